// The last step of every operation: one rounding to the context's precision and exponent range, and the flags for it.
import {
  ABOVE_HALF,
  CLAMPED,
  EXACT,
  hasRange,
  INEXACT,
  leastExponent,
  OVERFLOW,
  ROUNDED,
  type Rules,
  raise,
  roundsAway,
  SUBNORMAL,
  type Tail,
  topExponent,
  UNDERFLOW,
} from '@enumbers/context/internal';
import { absolute, addInts, digitCount, type Int, padWithZeros, subtractInts } from '@enumbers/core/internal';
import { build, buildInfinity, type Format, isFiniteParts, isNegativeParts, magnitudeOf, type Parts } from './parts.js';
import { fitsPrecision, greatestMantissa, isPlainExponent, precisionOf, USE_SMALLER_PRECISION } from './precision.js';
import { roundOff } from './round-off.js';
import { invalid, propagateNaN } from './specials.js';

/**
 * Raises the flags and gives the result, unless it is inexact and the rounding mode forbids that.
 * @internal
 */
export function deliver<T extends Parts>(format: Format<T>, rules: Rules, flags: number, result: T): T {
  if (rules.rounding !== 'none' || (flags & INEXACT) === 0) return raise(rules, flags, result);
  // With a bare rounding mode there is no context to flag it in, and a NaN would go unseen.
  if (!rules.context && !rules.status) throw new RangeError('The result is inexact, and the rounding mode is "none".');
  return invalid(format, rules);
}

/**
 * The finite number of the greatest magnitude, under a limited precision and range.
 * @internal
 */
export function greatestFinite<T extends Parts>(format: Format<T>, rules: Rules, negative: boolean): T {
  const top = topExponent(rules, precisionOf(rules, format.radix));
  return build(format, negative, greatestMantissa(rules, format.radix), top);
}

/** @internal */
export function overflow<T extends Parts>(format: Format<T>, rules: Rules, negative: boolean): T {
  const { radix } = format;
  const toInfinity = rules.precision === 0 || roundsAway(rules.rounding, negative, radix - 1, ABOVE_HALF, radix);
  const result = toInfinity ? buildInfinity(format, negative) : greatestFinite(format, rules, negative);
  return deliver(format, rules, OVERFLOW | INEXACT | ROUNDED, result);
}

/**
 * The greatest exponent that a result may have.
 * @internal
 */
export function greatestExponent(rules: Rules, precision: number): Int {
  return rules.clamp ? topExponent(rules, precision) : rules.eMax;
}

function finishZero<T extends Parts>(format: Format<T>, rules: Rules, negative: boolean, exponent: Int): T {
  if (rules.simplified) return format.make(0, 0);
  const precision = precisionOf(rules, format.radix);
  const least = leastExponent(rules, precision);
  const greatest = greatestExponent(rules, precision);
  const clamped = exponent < least ? least : exponent > greatest ? greatest : exponent;
  return raise(rules, clamped === exponent ? 0 : CLAMPED, build(format, negative, 0n, clamped));
}

/** Deals with a rounded result that may be too large, or whose exponent may be. */
function fitTop<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  negative: boolean,
  kept: bigint,
  exponent: Int,
  flags: number,
): T {
  const { radix } = format;
  const precision = precisionOf(rules, radix);
  const spare = precision - digitCount(kept, radix);
  if (hasRange(rules)) {
    const allowance = precision > 0 ? spare : rules.adjustExponent ? spare + 1 : 0;
    if (exponent > addInts(topExponent(rules, precision), allowance)) return overflow(format, rules, negative);
  }
  const greatest = greatestExponent(rules, precision);
  const target =
    rules.writesOutWhole && exponent > 0 && exponent <= spare ? 0 : exponent > greatest ? greatest : exponent;
  const padded = padWithZeros(kept, subtractInts(exponent, target), radix, USE_SMALLER_PRECISION);
  // A precision in bits can leave no room for a padding that has few enough digits.
  if (!fitsPrecision(padded, rules, radix)) return overflow(format, rules, negative);
  return deliver(format, rules, exponent > greatest ? flags | CLAMPED : flags, build(format, negative, padded, target));
}

/**
 * `finish` without its fast path.
 * @internal
 */
export function finishGeneral<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  negative: boolean,
  magnitude: bigint,
  exponent: Int,
  tail: Tail,
): T {
  if (magnitude === 0n && tail === EXACT) return finishZero(format, rules, negative, exponent);
  const { radix } = format;
  const precision = precisionOf(rules, radix);
  const length = digitCount(magnitude, radix);
  let target = addInts(exponent, precision > 0 ? Math.max(length - precision, 0) : 0);
  const isTiny = (rules.adjustExponent ? addInts(exponent, length - 1) : target) < rules.eMin;
  if (isTiny && rules.simplified)
    return deliver(format, rules, SUBNORMAL | UNDERFLOW | INEXACT | ROUNDED, format.make(0, 0));
  const least = leastExponent(rules, precision);
  let overshot = false;
  for (target = target < least ? least : target; ; target = addInts(target, 1)) {
    const { kept, inexact } = roundOff(
      negative,
      magnitude,
      tail,
      subtractInts(target, exponent),
      rules.rounding,
      radix,
    );
    // After a carry, or past a precision in bits, start again with one digit fewer: rounding twice could err.
    if (!fitsPrecision(kept, rules, radix)) {
      overshot = true;
      continue;
    }
    // Rounded down to fewer digits than the greatest mantissa has, a value above that mantissa is nearer to it.
    if (rules.precisionInBits && overshot && kept * BigInt(radix) < greatestMantissa(rules, radix)) {
      return fitTop(format, rules, negative, greatestMantissa(rules, radix), addInts(target, -1), INEXACT | ROUNDED);
    }
    let flags = inexact ? INEXACT | ROUNDED : target > exponent ? ROUNDED : 0;
    if (isTiny) flags |= SUBNORMAL | (inexact ? UNDERFLOW : 0) | (kept === 0n ? CLAMPED : 0);
    return fitTop(format, rules, negative, kept, target, flags);
  }
}

/**
 * Rounds ±(magnitude + tail) × radix^exponent under the rules, and raises the flags for it. With a tail, the magnitude
 * has at least `digitsNeeded` digits.
 * @internal
 */
export function finish<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  negative: boolean,
  magnitude: bigint,
  exponent: Int,
  tail: Tail = EXACT,
): T {
  // Nearly all results are far from the ends of the exponent range and round without a carry.
  if (isPlainExponent(rules, exponent)) {
    const { radix } = format;
    const fits = fitsPrecision(magnitude, rules, radix);
    if (fits && tail === EXACT) return build(format, negative, magnitude, exponent);
    const count = fits ? 0 : digitCount(magnitude, radix) - rules.precision;
    const { kept, inexact } = roundOff(negative, magnitude, tail, count, rules.rounding, radix);
    if (isPlainExponent(rules, exponent, count) && fitsPrecision(kept, rules, radix)) {
      const flags = inexact ? INEXACT | ROUNDED : ROUNDED;
      return deliver(format, rules, flags, build(format, negative, kept, exponent + count));
    }
  }
  return finishGeneral(format, rules, negative, magnitude, exponent, tail);
}

/**
 * `finish` for an exact value other than zero, with its sign.
 * @internal
 */
export function finishSigned<T extends Parts>(format: Format<T>, rules: Rules, value: bigint, exponent: Int): T {
  return finish(format, rules, value < 0n, absolute(value), exponent);
}

/**
 * Any number, rounded under the rules. The sign of a zero stays.
 * @internal
 */
export function roundToPrecision<T extends Parts>(format: Format<T>, rules: Rules, x: T): T {
  if (!isFiniteParts(x)) return propagateNaN(format, rules, x) ?? x;
  return finish(format, rules, isNegativeParts(x), magnitudeOf(x), x.expo);
}
