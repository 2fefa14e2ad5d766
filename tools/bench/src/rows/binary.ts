import { GMP_OBJECTS } from '../libraries.js';
import { lines, type Random } from '../random.js';
import type { Row, Topic } from '../row.js';
import { bitsIn } from './integer.js';

const TWO_OPERANDS: readonly string[] = ['add', 'multiply', 'divide'];

/** A full mantissa, scaled to between 1/4 and 32. */
function float(random: Random, bits: number): string {
  return `${random.bits(bits).toString(16)}p${random.between(-1, 5) - bits}`;
}

function floatRow(bits: number, operation: string, target: number | undefined, count: number): Row {
  return {
    id: `bits${bits}/${operation}`,
    title: `${bits.toLocaleString('en')} bits: ${operation}`,
    family: 'binary',
    operation,
    precision: bits,
    peers: ['gmp-wasm', GMP_OBJECTS],
    beside: GMP_OBJECTS,
    native: 'MPFR',
    target,
    spelling: 'binary',
    operands: lines(count, (random) =>
      TWO_OPERANDS.includes(operation)
        ? [random.sign() + float(random, bits), random.sign() + float(random, bits)]
        : [float(random, bits)],
    ),
  };
}

function hugeRow(digits: number, operation: string): Row {
  return {
    ...floatRow(bitsIn(digits), operation, undefined, 1),
    id: `digits${digits}/${operation}`,
    title: `${digits.toLocaleString('en')} digits, in binary: ${operation}`,
  };
}

/** A pair of doubles has at least this many bits. */
const PAIR_BITS: number = 106;

function pairRow(operation: string): Row {
  return {
    ...floatRow(PAIR_BITS, operation, undefined, 1),
    id: `pairs/${operation}`,
    peers: ['double.js'],
    native: undefined,
    approximate: ['double.js'],
    agreesTo: 100,
    // Its error in a sum is relative to the operands, so they have one sign.
    operands: lines(1000, (random) => [0, 1].map(() => float(random, PAIR_BITS))),
  };
}

const binaryRows: readonly Row[] = [
  floatRow(256, 'add', 0.2, 2000),
  floatRow(256, 'multiply', 0.6, 2000),
  floatRow(256, 'divide', 0.6, 2000),
  floatRow(256, 'sqrt', 0.3, 2000),
  ...['exp', 'log', 'sin'].map((operation) => floatRow(256, operation, 1, 200)),
  ...['gamma', 'erf', 'erfc'].map((operation) => floatRow(256, operation, 1, 50)),
  floatRow(8192, 'multiply', 0.6, 64),
  floatRow(8192, 'divide', 0.6, 64),
  ...['exp', 'log'].map((operation) => floatRow(8192, operation, 0.6, 6)),
  { ...hugeRow(1000, 'gamma'), title: '1,000 digits, in binary: gamma, first call', firstCallOnly: true },
  ...[10_000, 100_000].flatMap((digits) => [hugeRow(digits, 'exp'), hugeRow(digits, 'log')]),
];

export const topics: readonly Topic[] = [
  { title: 'Binary floats', order: 4, rows: binaryRows },
  {
    title: 'Double-double libraries',
    about:
      'These hold about 31 digits as the sum of two doubles. Their arithmetic is faster than ours, but their precision ' +
      'is fixed, they cannot hold 0.1, and their results are not correctly rounded, so they are not counted as peers. ' +
      'Here double.js runs beside `EFloat` at 106 bits, and its results are rounded to that length to be compared.',
    order: 5,
    aside: true,
    rows: ['add', 'multiply', 'divide', 'sqrt'].map(pairRow),
  },
];
