// Powers, and roots of any degree.
import { absolute, approximateLog2, bitLength, checkSize, isShort, LOG10_2, outOfRange } from '@enumbers/core/internal';
import { checkAtLeast, checkBigInt } from './check.js';
import { sqrtRem } from './sqrt.js';

/**
 * base^exponent; 1 for 0^0. Unlike `**`, it refuses an oversized result before it starts.
 * @throws RangeError for a negative exponent.
 * @throws LimitError if the result is past the size limit.
 */
export function pow(base: bigint, exponent: bigint): bigint {
  const magnitude = absolute(checkBigInt(base));
  // A low power of a short base is far within the limit.
  if (checkAtLeast(exponent, 'The exponent', 0) < (isShort(base) ? 1000n : 2n)) return base ** exponent;
  if (magnitude < 2n) return exponent & 1n ? base : magnitude;
  // Just above the logarithm, so that 10^n counts as the n + 1 digits that it has.
  checkSize(approximateLog2(magnitude) * LOG10_2 * Number(exponent) + 1e-8, 10);
  return base ** exponent;
}

/** The root of a positive value, rounded down or one more than that. */
function nearRoot(value: bigint, degree: bigint): bigint {
  const log = approximateLog2(value) / Number(degree);
  // The estimate of a root this short is off by under 2^-8.
  if (log < 36) return BigInt(Math.round(2 ** log));
  // The root of the top part gives a start above the root by e ≤ 2^(shift + 1). A Newton step stays above, by at most
  // degree × e² / (2 root), which this shift keeps under 1.
  const shift = BigInt((log - bitLength(degree) - 2) >> 1);
  const top = nearRoot(value >> (shift * degree), degree) + 1n;
  const less = degree - 1n;
  return (((less * top) << shift) + (value >> (shift * less)) / top ** less) / degree;
}

/**
 * The root of any degree, rounded toward zero, and value − root^degree.
 * @throws RangeError for a degree below 1, or an even root of a negative value.
 */
export function rootRem(value: bigint, degree: bigint): [root: bigint, remainder: bigint] {
  const magnitude = absolute(checkBigInt(value));
  const isEven = checkAtLeast(degree, 'The degree', 1) % 2n === 0n;
  if (value < 0n && isEven) throw outOfRange('The value under an even root', '0 or more', value);
  if (degree === 2n) return sqrtRem(value);
  if (degree === 1n || value === 0n) return [value, 0n];
  const sign = value < 0n ? -1n : 1n;
  if (degree >= bitLength(magnitude)) return [sign, value - sign];
  let result = nearRoot(magnitude, degree);
  let power = result ** degree;
  if (power > magnitude) power = (--result) ** degree;
  return [sign * result, value - sign * power];
}

/**
 * The root of any degree, rounded toward zero.
 * @throws RangeError for a degree below 1, or an even root of a negative value.
 */
export function root(value: bigint, degree: bigint): bigint {
  return rootRem(value, degree)[0];
}
