// The half-gcd: the steps that take k bits off a pair depend only on its leading 2k bits, so they are found by recursion
// on short numbers and applied by fast multiplication.
import { bitLength } from '@enumbers/core/internal';
import { lehmer } from './lehmer.js';

/** A remainder, then any cofactors that follow it through the steps. */
export type Row = [remainder: bigint, ...cofactors: bigint[]];
export type Rows = [larger: Row, smaller: Row];
type Matrix = [bigint, bigint, bigint, bigint];

// Lehmer's method is faster for taking off fewer bits than this.
const LEAST_RECURSION = 1200;
// A step of Lehmer's overshoots by up to 51 bits, which shrinks the remainders and grows the cofactors by as much.
const GUARD_BITS = 128;

function combine([first, second]: Rows, p: bigint, q: bigint): Row {
  return first.map((entry, index) => p * entry + q * (second[index] as bigint)) as Row;
}

function positive(row: Row): Row {
  return row[0] < 0n ? (row.map((entry) => -entry) as Row) : row;
}

/** Applies steps, and restores the signs and order that steps found from leading bits may leave wrong. */
export function transform(rows: Rows, [p, q, r, s]: Matrix): Rows {
  const first = positive(combine(rows, p, q));
  const second = positive(combine(rows, r, s));
  return first[0] < second[0] ? [second, first] : [first, second];
}

/** One step of Euclid's, unless the smaller remainder is already below the bound. */
export function divisionStep(rows: Rows, bound: bigint): Rows {
  const [[a], [b]] = rows;
  return b < bound ? rows : [rows[1], combine(rows, 1n, -a / b)];
}

/** Runs Lehmer's method with the cofactors packed below the remainders, so that one product updates all three. */
function packedSteps(a: bigint, b: bigint, bound: bigint, width: number): Matrix {
  const shift = BigInt(width);
  const pair = lehmer(((a << shift) + 1n) << shift, (b << (2n * shift)) + 1n, bound << (2n * shift));
  const [p, q, r, s] = pair.flatMap((packed) => {
    const low = BigInt.asIntN(width, packed);
    return [BigInt.asIntN(width, (packed - low) >> shift), low];
  }) as Matrix;
  // The determinant proves that the steps keep the gcd, with no reliance on a bound for the cofactors.
  return (p * s - q * r) ** 2n === 1n ? [p, q, r, s] : packedSteps(a, b, bound, 2 * width);
}

/** The steps that make the smaller remainder about `count` bits shorter than the larger is now. */
export function stepsFor([[larger], [smaller]]: Rows, count: number): Matrix {
  const bits = bitLength(larger);
  const kept = Math.min(bits, 2 * count + GUARD_BITS);
  const a = larger >> BigInt(bits - kept);
  const b = smaller >> BigInt(bits - kept);
  const bound = 1n << BigInt(kept - count);
  if (b < bound) return [1n, 0n, 0n, 1n];
  if (count < LEAST_RECURSION) return packedSteps(a, b, bound, count + GUARD_BITS);
  const start: Rows = [
    [a, 1n, 0n],
    [b, 0n, 1n],
  ];
  // The division gets past a large quotient, at which the first half would have stopped short.
  const rows = divisionStep(transform(start, stepsFor(start, count >> 1)), bound);
  const firstHalf = rows.map((row) => row.slice(1)) as Rows;
  if (rows[1][0] < bound) return firstHalf.flat() as Matrix;
  const [p, q, r, s] = stepsFor(rows, bitLength(rows[0][0]) - kept + count);
  return [...combine(firstHalf, p, q), ...combine(firstHalf, r, s)] as Matrix;
}
