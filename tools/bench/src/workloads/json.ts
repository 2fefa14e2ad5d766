import { type Job, type Preparer, unary, type Workload } from '../job.js';

/** The text of every number in a document, in order. */
function numbersIn(value: unknown, isNumber: (value: object) => boolean): string[] {
  if (typeof value === 'number') return [String(value)];
  if (typeof value !== 'object' || value === null) return [];
  return isNumber(value) ? [String(value)] : Object.values(value).flatMap((member) => numbersIn(member, isNumber));
}

function parsing(job: Job, parse: (text: string) => unknown, isNumber: (value: object) => boolean): Workload {
  return unary(job, String, parse, (document) => numbersIn(document, isNumber).join(' '));
}

export const preparers: Record<string, Preparer> = {
  enumbers: async (job) => {
    const { parseJSON } = await import('@enumbers/cbor-bridge');
    const { EDecimal } = await import('@enumbers/edecimal');
    const { EInteger } = await import('@enumbers/integer');
    return parsing(job, parseJSON, (value) => value instanceof EDecimal || value instanceof EInteger);
  },
  'lossless-json': async (job) => {
    const { parse, isLosslessNumber } = await import('lossless-json');
    return parsing(job, parse, isLosslessNumber);
  },
  'json-bigint': async (job) => {
    const { default: json } = await import('json-bigint');
    // It has its own copy of bignumber.js, whose values carry this mark.
    return parsing(job, json.parse, (value) => '_isBigNumber' in value);
  },
};
