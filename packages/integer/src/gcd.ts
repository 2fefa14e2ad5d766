import { absolute, bitLength, checkProduct, pow2 } from '@enumbers/core/internal';
import { checkBigInt } from './check.js';
import { divisionStep, type Rows, stepsFor, transform } from './half-gcd.js';
import { lehmer } from './lehmer.js';

// Below this length, Lehmer's method alone is faster.
const HALF_GCD_BITS = 16_000;

/** The greatest common divisor, which is never negative; 0 if both are 0. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = absolute(checkBigInt(first));
  let b = absolute(checkBigInt(second));
  if (a < b) [a, b] = [b, a];
  while (b >= pow2(HALF_GCD_BITS)) {
    const rows: Rows = [[a], [b]];
    [[a], [b]] = divisionStep(transform(rows, stepsFor(rows, bitLength(a) >> 2)), 1n);
  }
  if (b > 0xffffffffn) [a, b] = lehmer(a, b, 0xffffn);
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}

/**
 * The least common multiple, which is never negative; 0 if either is 0.
 * @throws LimitError if it is past the size limit.
 */
export function lcm(first: bigint, second: bigint): bigint {
  const divisor = gcd(first, second);
  const factor = divisor && absolute(first) / divisor;
  checkProduct(factor, absolute(second));
  return factor * absolute(second);
}

/** For a > b ≥ 0: their gcd, and an x such that b × x leaves the gcd modulo a. */
export function gcdWithCofactor(a: bigint, b: bigint): [divisor: bigint, cofactor: bigint] {
  let rows: Rows = [
    [a, 0n],
    [b, 1n],
  ];
  while (rows[1][0] > 0n) rows = divisionStep(transform(rows, stepsFor(rows, bitLength(rows[0][0]))), 1n);
  return rows[0] as [bigint, bigint];
}
