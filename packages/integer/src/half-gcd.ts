// The half-gcd: the steps that take k bits off a pair depend only on its leading 2k bits, so they are found by recursion
// on short numbers and applied by fast multiplication.
import { bitLength } from '@enumbers/core/internal';
import { lehmer } from './lehmer.js';

/** A remainder, then any cofactors that follow it through the steps. */
export type Row = [remainder: bigint, ...cofactors: bigint[]];
export type Rows = [larger: Row, smaller: Row];

// Lehmer's method is faster for taking off fewer bits than this.
const LEAST_RECURSION = 2500;
// Taking off k bits, each of Lehmer's steps adds under 2^(k + 64) to a cofactor, and the last may overshoot by 63 bits.
const GUARD_BITS = 128;

/** p × the first row + q × the second. */
export function combine([first, second]: Rows, p: bigint, q: bigint): Row {
  return first.map((entry, index) => p * entry + q * (second[index] as bigint)) as Row;
}

/** Runs Lehmer's method with the cofactors packed below the remainders, so that one product updates all three. */
function packedSteps(a: bigint, b: bigint, bound: bigint, width: number): Row[] {
  const shift = BigInt(width);
  return lehmer(((a << shift) + 1n) << shift, (b << (2n * shift)) + 1n, bound << (2n * shift)).map((packed) => {
    const q = BigInt.asIntN(width, packed);
    const rest = (packed - q) >> shift;
    const p = BigInt.asIntN(width, rest);
    return [(rest - p) >> shift, p, q];
  });
}

/**
 * Takes about `count` bits off the remainders, then makes one step of Euclid's unless the smaller is below `stop`.
 * That step gets past a large quotient, which leading bits cannot show.
 */
export function shorten(rows: Rows, count: number, stop: bigint): Rows {
  const [[a, ...first], [b, ...second]] = rows;
  const bits = bitLength(a);
  const dropped = Math.max(bits - 2 * count - GUARD_BITS, 0);
  const shift = BigInt(dropped);
  const kept = bits - dropped - count;
  const bound = 1n << BigInt(kept);
  let top: Rows = [
    [a >> shift, 1n, 0n],
    [b >> shift, 0n, 1n],
  ];
  if (count < LEAST_RECURSION) top = packedSteps(top[0][0], top[1][0], bound, count + GUARD_BITS) as Rows;
  else while (top[1][0] >= bound) top = shorten(top, Math.min(bitLength(top[0][0]) - kept, (count >> 1) + 1), bound);
  const low: Rows = [
    [BigInt.asUintN(dropped, a), ...first],
    [BigInt.asUintN(dropped, b), ...second],
  ];
  const next = top.map(([remainder, p, q]) => {
    const row = combine(low, p as bigint, q as bigint);
    row[0] += remainder << shift;
    // The dropped bits can leave a sign or the order wrong.
    return row[0] < 0n ? row.map((entry) => -entry) : row;
  }) as Rows;
  if (next[0][0] < next[1][0]) next.reverse();
  const [[x], [y]] = next;
  return y < stop ? next : [next[1], combine(next, 1n, -x / y)];
}
