import type { Preparer } from '../job.js';

// What is shown is a sum worked out by the module, to prove that it loaded.
export const preparers: Record<string, Preparer> = {
  enumbers: async ({ operation }) => ({
    count: 1,
    step: () => import(operation),
    show: ({ EDecimal }: typeof import('@enumbers/edecimal')) => EDecimal.from('0.1').add('0.2').toString(),
  }),
  'decimal.js': async () => ({
    count: 1,
    step: () => import('decimal.js'),
    show: ({ Decimal }: typeof import('decimal.js')) => Decimal.add('0.1', '0.2').toString(),
  }),
};
