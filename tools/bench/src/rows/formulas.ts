import { lines, type Random } from '../random.js';
import type { Row, Topic } from '../row.js';

const FORMULA = { family: 'formulas', spelling: 'text' } as const;

function rate(random: Random): string {
  return `0.0${random.digits(3)}`;
}

const invoice = lines(500, (random) => [
  random.price(),
  `${random.between(1, 50)}`,
  `0.${random.digits(2)}`,
  rate(random),
  random.decimal(2, 2),
]);

function besideMathjs(operation: string, title: string, operands: Row['operands']): Row {
  return { ...FORMULA, id: `formulas/${operation}`, title, operation, peers: ['mathjs'], target: 3, operands };
}

export const topics: readonly Topic[] = [
  {
    title: 'Formulas',
    about:
      'A compiled formula, from operands as text to `toFixed(2)`. mathjs rounds every step, with BigNumbers of 34 digits.',
    rows: [
      besideMathjs('invoice', 'invoice: discount, tax and shipping', invoice),
      besideMathjs(
        'loan',
        'a loan payment',
        lines(40, (random) => [random.decimal(6, 2), rate(random), `${12 * random.between(1, 30)}`]),
      ),
      besideMathjs(
        'growth',
        'sqrt, exp and log',
        lines(10, (random) => [random.price(), random.price(), rate(random), random.decimal(1, 2)]),
      ),
    ],
  },
  {
    title: 'What a formula costs',
    about: 'The invoice line again, beside the same methods of `EDecimal` called by hand.',
    aside: true,
    rows: [
      {
        ...FORMULA,
        id: 'formulas/by-hand',
        title: 'an invoice line',
        operation: 'invoice',
        peers: ['enumbers:by-hand'],
        target: 1 / 2,
        operands: invoice,
      },
    ],
  },
];
