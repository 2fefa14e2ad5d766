import { lines, type Random } from '../random.js';
import type { Row } from '../row.js';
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
    peers: ['gmp-wasm'],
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

export const binaryRows: readonly Row[] = [
  floatRow(256, 'add', 0.2, 2000),
  floatRow(256, 'multiply', 0.6, 2000),
  floatRow(256, 'divide', 0.6, 2000),
  floatRow(256, 'sqrt', 0.3, 2000),
  ...['exp', 'log', 'sin'].map((operation) => floatRow(256, operation, 1, 200)),
  floatRow(8192, 'multiply', 0.6, 64),
  floatRow(8192, 'divide', 0.6, 64),
  ...['exp', 'log'].map((operation) => floatRow(8192, operation, 0.6, 6)),
  ...[10_000, 100_000].flatMap((digits) => [hugeRow(digits, 'exp'), hugeRow(digits, 'log')]),
];
