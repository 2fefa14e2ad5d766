import { absolute, bitLength, checkedProduct, compact, smallGcd, toBig } from '@enumbers/core/internal';
import { checkBigInt } from './check.js';
import { type Rows, shorten } from './half-gcd.js';
import { lehmer } from './lehmer.js';

// Below this, Lehmer's method alone is faster.
const HALF_GCD_BITS = 32_000n;
const UNSAFE = 0x20000000000000n;

/** The greatest common divisor, which is never negative; 0 if both are 0. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = absolute(checkBigInt(first));
  let b = absolute(checkBigInt(second));
  if (a < b) [a, b] = [b, a];
  if (b >= UNSAFE) {
    // A fifth at a time measured best.
    while (b >> HALF_GCD_BITS) [[a], [b]] = shorten([[a], [b]], (bitLength(a) / 5) | 0, 1n);
    [a, b] = lehmer(a, b, UNSAFE);
  }
  return b === 0n ? a : toBig(smallGcd(compact(b) as number, compact(a % b) as number));
}

/**
 * The least common multiple, which is never negative; 0 if either is 0.
 * @throws LimitError if it is past the size limit.
 */
export function lcm(first: bigint, second: bigint): bigint {
  const divisor = gcd(first, second);
  return divisor && absolute(checkedProduct(first / divisor, second));
}

/** For a > b ≥ 0: their gcd, and an x such that b × x leaves the gcd modulo a. */
export function gcdWithCofactor(a: bigint, b: bigint): [divisor: bigint, cofactor: bigint] {
  let rows: Rows = [
    [a, 0n],
    [b, 1n],
  ];
  while (rows[1][0] > 0n && rows[0][0] >= UNSAFE) rows = shorten(rows, bitLength(rows[0][0]), 1n);
  const [[larger, first], [smaller, second]] = rows as [[bigint, bigint], [bigint, bigint]];
  if (smaller === 0n) return [larger, first];
  // x is p × larger + q × smaller, and y likewise by r and s. No cofactor exceeds `larger`, so all are exact.
  let [x, y, p, q, r, s] = [Number(larger), Number(smaller), 1, 0, 0, 1];
  while (y > 0) {
    const quotient = Math.floor(x / y);
    [x, y, p, q, r, s] = [y, x - quotient * y, r, s, p - quotient * r, q - quotient * s];
  }
  return [toBig(x), toBig(p) * first + toBig(q) * second];
}
