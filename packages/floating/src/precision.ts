// What a context's precision means in a given radix.
import { leastExponent, type Rules } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import { absolute, checkSize, type Int, LOG10_2, radixPower, subtractInts } from '@enumbers/core/internal';
import { lengthOf, smallPower } from './mantissa.js';

/**
 * Up to this precision an operation simply works out every digit. Past it, looking first for a short exact result, an
 * overflow or an underflow costs little beside the digits that it may save.
 * @internal
 */
export const MODEST_PRECISION = 2000;

/** @internal */
export const USE_SMALLER_PRECISION = 'Pass a context with a smaller precision';

/**
 * The most digits that a mantissa can have; 0 if unlimited.
 * @internal
 */
export function precisionOf(rules: Rules, radix: Radix): number {
  return rules.precisionInBits && radix === 10 ? Math.ceil(rules.precision * LOG10_2) : rules.precision;
}

/** A guess at a mantissa's length. A long one is dear to measure, and mostly an earlier result of the full precision. */
export function likelyLength(coef: Int, rules: Rules, radix: Radix): number {
  return typeof coef === 'number' ? lengthOf(coef, radix) : rules.precision;
}

/** Whether a mantissa has at most so many digits. */
export function fitsDigits(coef: Int, digits: number, radix: Radix): boolean {
  if (typeof coef === 'number') return Math.abs(coef) < smallPower(radix, digits);
  return digits > MODEST_PRECISION ? lengthOf(coef, radix) <= digits : absolute(coef) < radixPower(radix, digits);
}

export function fitsPrecision(coef: Int, rules: Rules, radix: Radix): boolean {
  return rules.precision === 0 || fitsDigits(coef, rules.precision, rules.precisionInBits ? 2 : radix);
}

/** Whether a result whose first digit has at least this exponent is too large, however it is rounded. */
export function surelyOverflows(rules: Rules, radix: Radix, adjusted: Int): boolean {
  const precision = precisionOf(rules, radix);
  if (rules.adjustExponent) return adjusted > rules.eMax;
  return precision > 0 && subtractInts(adjusted, precision) >= rules.eMax;
}

/**
 * The greatest mantissa under a limited precision.
 * @internal
 */
export function greatestMantissa(rules: Rules, radix: Radix): bigint {
  const base = rules.precisionInBits ? 2 : radix;
  checkSize(rules.precision, base, USE_SMALLER_PRECISION);
  return radixPower(base, rules.precision) - 1n;
}

/**
 * How many leading digits of an inexact result `finish` needs, under a limited precision, when the exponent of the first
 * is `adjusted` or one more. It is fewer than a huge precision if the result overflows or underflows; otherwise a huge
 * precision is refused here.
 * @internal
 */
export function digitsNeeded(rules: Rules, radix: Radix, adjusted: Int): number {
  const precision = precisionOf(rules, radix);
  if (precision <= MODEST_PRECISION) return precision;
  if (surelyOverflows(rules, radix, adjusted)) return 1;
  const least = leastExponent(rules, precision);
  const room = least === -Infinity ? precision : Number(subtractInts(adjusted, least)) + 3;
  const needed = Math.max(1, Math.min(precision, room));
  checkSize(needed, radix, USE_SMALLER_PRECISION);
  return needed;
}

/**
 * Whether an exponent stays clear of both ends of the range as it rises by `count`, so that rounding needs no thought
 * of overflow, subnormals or clamping.
 * @internal
 */
export function isPlainExponent(rules: Rules, exponent: Int, count: number = 0): exponent is number {
  return typeof exponent === 'number' && exponent >= rules.plainLow && exponent + count <= rules.plainHigh;
}
