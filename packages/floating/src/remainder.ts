// Division to an integer, and the remainders that it leaves.
import { NO_CONTEXT, type Rules } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import { type Int, padWithZeros, scaleUp, subtractInts } from '@enumbers/core/internal';
import { add } from './add.js';
import { specialQuotient } from './divide.js';
import { finish, roundToPrecision } from './finish.js';
import {
  adjustedExponent,
  type Format,
  isFiniteParts,
  isInfiniteParts,
  isNaNParts,
  isNegativeParts,
  magnitudeOf,
  type Parts,
} from './parts.js';
import { fitsPrecision, MODEST_PRECISION, precisionOf } from './precision.js';
import { invalid, propagateNaN } from './specials.js';

/**
 * Integers whose ratio is |a / b| / radix^exponent.
 * @internal
 */
export function alignedRatio(a: Parts, b: Parts, exponent: Int, radix: Radix): [dividend: bigint, divisor: bigint] {
  const gap = subtractInts(subtractInts(a.expo, b.expo), exponent);
  if (gap < 0) return [magnitudeOf(a), padWithZeros(magnitudeOf(b), -gap, radix)];
  return [padWithZeros(magnitudeOf(a), gap, radix), magnitudeOf(b)];
}

/**
 * The exponent of the first digit of a / b, or one more; -Infinity if that is zero. No power is built to find it.
 * @internal
 */
export function quotientPlace(a: Parts, b: Parts, radix: Radix): Int {
  if (a.coef === 0 || isInfiniteParts(b)) return -Infinity;
  return subtractInts(adjustedExponent(a, radix), adjustedExponent(b, radix));
}

function isPastPrecision(place: Int, rules: Rules, radix: Radix): boolean {
  return rules.precision > 0 && place > precisionOf(rules, radix);
}

/** @internal */
export function divideToInteger<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  const special = specialQuotient(format, rules, a, b);
  if (special) return special;
  const { radix } = format;
  const place = quotientPlace(a, b, radix);
  if (isPastPrecision(place, rules, radix)) return invalid(format, rules);
  const [dividend, divisor] = place < 0 ? [0n, 1n] : alignedRatio(a, b, 0, radix);
  const whole = dividend / divisor;
  if (!fitsPrecision(whole, rules, radix)) return invalid(format, rules);
  return finish(format, rules, isNegativeParts(a) !== isNegativeParts(b), whole, 0);
}

/** Not `modPow`, whose table of powers saves nothing for so short a base, and would add 150 bytes to a bundle. */
function radixPowerModulo(radix: Radix, count: Int, modulus: bigint): bigint {
  let power = 1n;
  for (const bit of count.toString(2)) power = scaleUp(power * power, +bit, radix) % modulus;
  return power;
}

/** a - b × n, where n is a / b without its fraction, or if `nearest` rounded to the nearest, ties to even. */
function remainderAfter<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T, nearest: boolean): T {
  if (!isFiniteParts(a) || !isFiniteParts(b) || b.coef === 0) {
    const isDefined = isFiniteParts(a) && b.coef !== 0;
    return (
      propagateNaN(format, rules, a, b) ?? (isDefined ? roundToPrecision(format, rules, a) : invalid(format, rules))
    );
  }
  const { radix } = format;
  const place = quotientPlace(a, b, radix);
  // The decimal specification wants the integer quotient to fit the precision. IEEE 754 does not.
  const quotientRules = radix === 10 ? rules : NO_CONTEXT;
  if (isPastPrecision(place, quotientRules, radix)) return invalid(format, rules);
  const gap = subtractInts(a.expo, b.expo);
  if (place < -2 && gap <= 0) return roundToPrecision(format, rules, a);
  let dividend: bigint;
  let divisor = magnitudeOf(b);
  if (gap > MODEST_PRECISION && (quotientRules.precision === 0 || place < precisionOf(rules, radix) - 1)) {
    // The quotient surely fits, so only its parity matters, and working modulo twice the divisor keeps that.
    dividend = (magnitudeOf(a) * radixPowerModulo(radix, gap, 2n * divisor)) % (2n * divisor);
  } else {
    [dividend, divisor] = alignedRatio(a, b, 0, radix);
  }
  const whole = dividend / divisor;
  const left = dividend - whole * divisor;
  const isPastHalf = nearest && 2n * left + (whole & 1n) > divisor;
  if (!fitsPrecision(isPastHalf ? whole + 1n : whole, quotientRules, radix)) return invalid(format, rules);
  const negative = isNegativeParts(a) !== isPastHalf;
  return finish(format, rules, negative, isPastHalf ? divisor - left : left, gap < 0 ? a.expo : b.expo);
}

/** @internal */
export function remainder<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  return remainderAfter(format, rules, a, b, false);
}

/** @internal */
export function remainderNear<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  return remainderAfter(format, rules, a, b, true);
}

/**
 * What a division that rounds down leaves: it has the sign of b, and a zero has none. The quotient may be of any size.
 * @internal
 */
export function modulo<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  if (!isFiniteParts(a) || isNaNParts(b) || b.coef === 0) return remainder(format, rules, a, b);
  const left = remainder(format, NO_CONTEXT, a, b);
  if (left.coef === 0) return finish(format, rules, false, 0n, left.expo);
  return left.coef < 0 === b.coef < 0 ? roundToPrecision(format, rules, left) : add(format, rules, left, b);
}
