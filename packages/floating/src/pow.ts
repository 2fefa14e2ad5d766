// Powers with whole exponents.
import { DIVIDE_BY_ZERO, type Rules, raise } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import {
  absolute,
  checkSize,
  compact,
  describe,
  exactOf,
  type Int,
  isSafe,
  pow2,
  pow10,
  subtractInts,
  toBig,
  wholeNumber,
} from '@enumbers/core/internal';
import { finishParts, pastRange } from './finish.js';
import { productOf } from './mantissa.js';
import {
  build,
  buildInfinity,
  type Format,
  isNegativeParts,
  isOrdinary,
  kindOf,
  magnitudeOf,
  type Parts,
} from './parts.js';
import { fitsDigits, MODEST_PRECISION, precisionOf, USE_SMALLER_PRECISION } from './precision.js';
import { stripZeros, withoutFractionZeros } from './reduce.js';
import { powerLength, roundScaledPower } from './scaled-power.js';
import { invalid, nonTerminating, propagateNaN } from './specials.js';

/**
 * Powers of zero, infinity and NaN. The decimal specification and IEEE 754 differ: in binary, 0^0 and NaN^0 are 1, and
 * a negative power of zero raises DivideByZero.
 */
function specialPower<T extends Parts>(format: Format<T>, rules: Rules, x: T, count: bigint, negative: boolean): T {
  const isBinary = format.radix === 2;
  if (count === 0n && (isBinary || rules.simplified) && kindOf(x) !== 'snan') return format.make(1, 0);
  const nan = propagateNaN(format, rules, x);
  if (nan) return nan;
  if (count === 0n) return x.coef === 0 ? invalid(format, rules) : format.make(1, 0);
  if ((x.coef === 0) === count > 0n) return build(format, negative && !rules.simplified, 0n, 0);
  if (rules.simplified) return invalid(format, rules);
  return raise(rules, isBinary && x.coef === 0 ? DIVIDE_BY_ZERO : 0, buildInfinity(format, negative));
}

/** Up to this many digits, building the whole power is quicker than looking at its zeros or enclosing it. */
const SHORT_POWER = 115;

/** A fast path for a short decimal power with a positive count, such as a square: multiplying out. */
function powShort<T extends Parts>(format: Format<T>, rules: Rules, x: T, count: number): T | undefined {
  const { coef, expo } = x;
  if (format.radix === 2 || rules.simplified || !isOrdinary(x) || count < 1) return undefined;
  if (typeof expo !== 'number' || !isSafe(expo * count)) return undefined;
  if (!fitsDigits(coef, (SHORT_POWER / count) | 0, 10)) return undefined;
  let power = coef;
  // V8 multiplies much faster than it squares with `**`.
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    power = productOf(power, power);
    if ((count >> bit) & 1) power = productOf(power, coef);
  }
  return finishParts(format, rules, power, expo * count);
}

const EXPONENT = "The exponent of this method, unlike math's pow,";

/**
 * The argument of `pow` as a whole number. One with many zeros is even, and the powers of 1, -1, zero and the special
 * values need no more of it than that, so it is not written out for them.
 */
export function countOf<T extends Parts>(format: Format<T>, rules: Rules, x: T, exponent: Numeric): Int {
  if (typeof exponent !== 'number') {
    const { negative, numerator, denominator, exponent: scale } = exactOf(exponent, EXPONENT);
    // The zeros of 1.0 multiply until a precision stops them.
    const { coef, expo } = rules.precision ? stripZeros(format, x, Infinity) : x;
    const isFixed = !isOrdinary(x) || (expo === 0 && (coef === 1 || coef === -1));
    if (isFixed && scale > 64n && numerator > 0n && denominator === 1n) return negative ? -pow2(64) : pow2(64);
  }
  return wholeNumber(exponent, EXPONENT);
}

/**
 * x^count, rounded once. An exact result for a positive count has the exponent that repeated multiplication would give,
 * as far as the precision allows.
 * @internal
 */
export function powWhole<T extends Parts>(format: Format<T>, rules: Rules, x: T, count: Int): T {
  return powShort(format, rules, x, Number(count)) ?? powGeneral(format, rules, x, toBig(count));
}

/** `powWhole` without its fast path. */
export function powGeneral<T extends Parts>(format: Format<T>, rules: Rules, x: T, count: bigint): T {
  const negative = isNegativeParts(x) && (count & 1n) === 1n;
  if (!isOrdinary(x)) return specialPower(format, rules, x, count, negative);
  const { radix } = format;
  const precision = precisionOf(rules, radix);
  const stripped = stripZeros(format, x, Infinity);
  const base = magnitudeOf(stripped);
  const length = powerLength(base, count, radix);
  // The zeros that the result would end in, up to one past the precision, which is enough to raise Rounded. The
  // simplified arithmetic raises it for a negative count too, as it takes the positive power first.
  const hasZeros = (count > 0n || rules.simplified) && radix === 10;
  let padding = hasZeros ? toBig(subtractInts(stripped.expo, x.expo)) * absolute(count) : 0n;
  if (precision > 0 && padding > precision + 1 - length)
    padding = BigInt(Math.ceil(Math.max(precision + 1 - length, 0)));
  if (padding > MODEST_PRECISION) {
    const beyond = pastRange(format, rules, (under) => powGeneral(format, under, x, count));
    if (beyond) return beyond;
    checkSize(Number(padding) + (length || 1), radix, USE_SMALLER_PRECISION);
  }
  const n = pow10(Number(padding));
  const exponent = compact(toBig(stripped.expo) * count - padding);
  const result = roundScaledPower(format, rules, { negative, n, d: 1n, base, count, exponent });
  if (!result) return nonTerminating(format, rules, `${describe(x)} ^ ${describe(count)}`);
  return rules.simplified ? withoutFractionZeros(format, rules, result) : result;
}
