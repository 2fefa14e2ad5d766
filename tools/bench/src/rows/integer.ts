import { GMP_OBJECTS } from '../libraries.js';
import { lines, type Random } from '../random.js';
import type { Row, Topic } from '../row.js';

export function bitsIn(digits: number): number {
  return Math.ceil(digits * Math.log2(10));
}

/** Two numbers of about so many digits, with a common factor so that the result says something. */
export function gcdOperands(random: Random, digits: number): string[] {
  const factor = random.bits(64);
  return [0, 1].map(() => (factor * random.bits(bitsIn(digits) - 64)).toString(16));
}

const INTEGER = { family: 'integer', native: 'GMP', spelling: 'text' } as const;

function gcdRow(digits: number, count: number): Row {
  return {
    ...INTEGER,
    id: `integers/gcd${digits}`,
    title: `gcd at ${digits.toLocaleString('en')} digits`,
    operation: 'gcd',
    // Euclid's method, which big-integer uses, would take seconds at the larger size.
    peers: ['bigint-gcd', GMP_OBJECTS, ...(digits < 1000 ? ['big-integer'] : [])],
    target: 1,
    operands: lines(count, (random) => gcdOperands(random, digits)),
  };
}

const integerRows: readonly Row[] = [
  gcdRow(600, 64),
  gcdRow(30_000, 2),
  {
    ...INTEGER,
    id: 'integers/modPow',
    title: 'modPow at 2,048 bits',
    operation: 'modPow',
    peers: ['gmp-wasm', GMP_OBJECTS, 'big-integer'],
    operands: lines(2, (random) =>
      [random.bits(2047), random.bits(2048), random.bits(2048) | 1n].map((n) => n.toString(16)),
    ),
  },
];

export const topics: readonly Topic[] = [{ title: 'Integers', order: 6, rows: integerRows }];
