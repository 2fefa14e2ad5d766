import { GMP_OBJECTS } from '../libraries.js';
import { lines, smallFraction } from '../random.js';
import type { Row, Topic } from '../row.js';

const RATIONAL = {
  family: 'rational',
  peers: ['fraction.js', 'exactnumber', GMP_OBJECTS],
  beside: 'fraction.js',
  spelling: 'fraction',
} as const;

const rationalRows: readonly Row[] = [
  {
    ...RATIONAL,
    id: 'rationals/small',
    title: 'small rationals: multiply and add',
    operation: 'multiplyAndAdd',
    target: 2,
    operands: lines(10_000, (random) => [0, 1, 2].map(() => smallFraction(random))),
  },
  {
    ...RATIONAL,
    id: 'rationals/harmonic',
    title: 'the sum of 1/k to k = 1,500',
    operation: 'harmonicSum',
    target: 100,
    operands: () => [['1500']],
  },
];

export const topics: readonly Topic[] = [{ title: 'Rationals', order: 7, rows: rationalRows }];
