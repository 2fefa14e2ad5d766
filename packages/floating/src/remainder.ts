// Division to an integer, and the remainders that it leaves.
import type { Rules } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import { bitLength, checkModularWork, compact, type Int, scaleUp, subtractInts, toBig } from '@enumbers/core/internal';
import { specialQuotient } from './divide.js';
import { finishParts, roundToPrecision } from './finish.js';
import { padded, productOf, quotientOf, remainderOf, SHORT_GAP, signedZero, sumOf } from './mantissa.js';
import {
  adjustedExponent,
  type Format,
  isFiniteParts,
  isInfiniteParts,
  isOrdinary,
  magnitudeOf,
  type Parts,
} from './parts.js';
import { fitsPrecision, MODEST_PRECISION, precisionOf } from './precision.js';
import { roundedRatio } from './round-off.js';
import { invalid, propagateNaN } from './specials.js';

/** The exponent of the first digit of a / b, or one more; -Infinity if that is zero. No power is built to find it. */
export function quotientPlace(a: Parts, b: Parts, radix: Radix): Int {
  if (a.coef === 0 || isInfiniteParts(b)) return -Infinity;
  return subtractInts(adjustedExponent(a, radix), adjustedExponent(b, radix));
}

function isPastPrecision(place: Int, rules: Rules, radix: Radix): boolean {
  return rules.precision > 0 && place > precisionOf(rules, radix);
}

export function divideToInteger<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  const { radix } = format;
  const gap = subtractInts(a.expo, b.expo);
  if (!isFiniteParts(a) || !isOrdinary(b) || rules.precision > 0 || gap < -SHORT_GAP) {
    const special = specialQuotient(format, rules, a, b);
    if (special) return special;
    const place = quotientPlace(a, b, radix);
    if (isPastPrecision(place, rules, radix)) return invalid(format, rules);
    if (place < 0) return finishParts(format, rules, signedZero(a.coef, b.coef), 0);
  }
  const whole = quotientOf(padded(a.coef, gap, radix), gap < 0 ? padded(b.coef, -gap, radix) : b.coef);
  return fitsPrecision(whole, rules, radix) ? finishParts(format, rules, whole, 0) : invalid(format, rules);
}

/**
 * A mantissa that leaves the same remainders, and a quotient of the same parity, as that of `a` padded across a wide gap.
 * It does not use `modPow`, whose table of powers saves nothing for so short a base, and would add 150 bytes to a bundle.
 */
function reducedDividend(a: Parts, b: Parts, gap: Int, radix: Radix): Int {
  const modulus = 2n * magnitudeOf(b);
  const bits = gap.toString(2);
  // The first squares are shorter than the modulus, and cost little.
  checkModularWork(bits.length - Math.log2(bitLength(modulus)), bitLength(modulus));
  let power = 1n;
  for (const bit of bits) power = scaleUp(power * power, +bit, radix) % modulus;
  return compact((toBig(a.coef) * power) % modulus);
}

/** a - b × n, where n is a / b without its fraction, or if `nearest` rounded to the nearest, ties to even. */
function remainderAfter<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T, nearest: boolean): T {
  if (!isFiniteParts(a) || !isOrdinary(b)) {
    const isDefined = isFiniteParts(a) && b.coef !== 0;
    return (
      propagateNaN(format, rules, a, b) ?? (isDefined ? roundToPrecision(format, rules, a) : invalid(format, rules))
    );
  }
  const { radix } = format;
  const gap = subtractInts(a.expo, b.expo);
  // The decimal specification wants the integer quotient to fit the precision. IEEE 754 does not.
  let mayNotFit = radix === 10 && rules.precision > 0;
  if (mayNotFit || gap < -SHORT_GAP) {
    const place = quotientPlace(a, b, radix);
    if (mayNotFit && isPastPrecision(place, rules, radix)) return invalid(format, rules);
    if (place < -2 && gap <= 0) return roundToPrecision(format, rules, a);
    mayNotFit &&= place >= precisionOf(rules, radix) - 1;
  }
  const x =
    gap > MODEST_PRECISION && !mayNotFit && a.coef !== 0
      ? reducedDividend(a, b, gap, radix)
      : padded(a.coef, gap, radix);
  const y = gap < 0 ? padded(b.coef, -gap, radix) : b.coef;
  const whole = nearest || mayNotFit ? roundedRatio(x, y, nearest ? 'halfEven' : 'trunc', radix).kept : undefined;
  if (mayNotFit && !fitsPrecision(whole as Int, rules, radix)) return invalid(format, rules);
  const left = whole === undefined ? remainderOf(x, y) : sumOf(x, -productOf(whole, y));
  return finishParts(format, rules, left || signedZero(a.coef, 1), gap < 0 ? a.expo : b.expo);
}

export function remainder<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  return remainderAfter(format, rules, a, b, false);
}

export function remainderNear<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  return remainderAfter(format, rules, a, b, true);
}
