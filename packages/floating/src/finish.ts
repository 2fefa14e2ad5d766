// The last step of every operation: one rounding to the context's precision and exponent range, and the flags for it.
import {
  ABOVE_HALF,
  BELOW_HALF,
  CLAMPED,
  DEFAULT_SETTINGS,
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
  scratchRules,
  type Tail,
  topExponent,
  UNDERFLOW,
} from '@enumbers/context/internal';
import { addInts, compact, type Int, lowWord, subtractInts } from '@enumbers/core/internal';
import { isNegativeMantissa, lengthNear, lengthOf, padded } from './mantissa.js';
import { build, buildInfinity, type Format, isFiniteParts, type Parts } from './parts.js';
import {
  fitsPrecision,
  greatestMantissa,
  isPlainExponent,
  MODEST_PRECISION,
  precisionOf,
  surelyOverflows,
  USE_SMALLER_PRECISION,
} from './precision.js';
import { cutOff, roundOff } from './round-off.js';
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

function finishZero<T extends Parts>(format: Format<T>, rules: Rules, zero: Int, exponent: Int): T {
  if (rules.simplified) return format.make(0, 0);
  const precision = precisionOf(rules, format.radix);
  const least = leastExponent(rules, precision);
  const greatest = greatestExponent(rules, precision);
  const clamped = exponent < least ? least : exponent > greatest ? greatest : exponent;
  return raise(rules, clamped === exponent ? 0 : CLAMPED, format.make(zero, clamped));
}

/** Deals with a rounded result that may be too large, or whose exponent may be. */
function fitTop<T extends Parts>(format: Format<T>, rules: Rules, kept: Int, exponent: Int, flags: number): T {
  const { radix } = format;
  const precision = precisionOf(rules, radix);
  const spare = precision - lengthOf(kept, radix);
  const negative = isNegativeMantissa(kept);
  if (hasRange(rules)) {
    const allowance = precision > 0 ? spare : rules.adjustExponent ? spare + 1 : 0;
    if (exponent > addInts(topExponent(rules, precision), allowance)) return overflow(format, rules, negative);
  }
  const greatest = greatestExponent(rules, precision);
  const target =
    rules.writesOutWhole && exponent > 0 && exponent <= spare ? 0 : exponent > greatest ? greatest : exponent;
  const coef = padded(kept, subtractInts(exponent, target), radix, USE_SMALLER_PRECISION);
  // A precision in bits can leave no room for a padding that has few enough digits.
  if (!fitsPrecision(coef, rules, radix)) return overflow(format, rules, negative);
  return deliver(format, rules, exponent > greatest ? flags | CLAMPED : flags, format.make(coef, target));
}

/** `finishParts` for any result under any rules. */
export function finishGeneral<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  coef: Int,
  exponent: Int,
  tail: Tail,
): T {
  if (coef === 0 && tail === EXACT) return finishZero(format, rules, coef, exponent);
  const { radix } = format;
  const precision = precisionOf(rules, radix);
  const length = lengthOf(coef, radix);
  let target = addInts(exponent, precision > 0 ? Math.max(length - precision, 0) : 0);
  const isTiny = (rules.adjustExponent ? addInts(exponent, length - 1) : target) < rules.eMin;
  if (isTiny && rules.simplified)
    return deliver(format, rules, SUBNORMAL | UNDERFLOW | INEXACT | ROUNDED, format.make(0, 0));
  const least = leastExponent(rules, precision);
  let overshot = false;
  for (target = target < least ? least : target; ; target = addInts(target, 1)) {
    const { kept, inexact } = roundOff(coef, subtractInts(target, exponent), rules.rounding, radix, tail);
    // After a carry, or past a precision in bits, start again with one digit fewer: rounding twice could err.
    if (!fitsPrecision(kept, rules, radix)) {
      overshot = true;
      continue;
    }
    // Rounded down to fewer digits than the greatest mantissa has, a value above that mantissa is nearer to it.
    if (rules.precisionInBits && overshot && fitsPrecision(padded(kept, 1, radix), rules, radix)) {
      const greatest = compact(greatestMantissa(rules, radix));
      return fitTop(format, rules, coef < 0 ? -greatest : greatest, addInts(target, -1), INEXACT | ROUNDED);
    }
    let flags = inexact ? INEXACT | ROUNDED : target > exponent ? ROUNDED : 0;
    if (isTiny) flags |= SUBNORMAL | (inexact ? UNDERFLOW : 0) | (kept === 0 ? CLAMPED : 0);
    return fitTop(format, rules, kept, target, flags);
  }
}

// Nearly all results are far from the ends of the exponent range, and round without a carry. The two functions below give
// undefined for the others. Each kind of mantissa has its own, as V8 compiles one for both to half the speed.
function finishShort<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  coef: number,
  exponent: number,
  tail: Tail,
): T | undefined {
  const { radix } = format;
  if (tail === EXACT && fitsPrecision(coef, rules, radix)) return format.make(coef, exponent);
  const count = Math.max(lengthOf(coef, radix) - rules.precision, 0);
  const { kept, inexact } = roundOff(coef, count, rules.rounding, radix, tail);
  if (!isPlainExponent(rules, exponent, count) || !fitsPrecision(kept, rules, radix)) return undefined;
  return deliver(format, rules, inexact ? INEXACT | ROUNDED : ROUNDED, format.make(kept, exponent + count));
}

function finishLong<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  coef: bigint,
  exponent: number,
  below: Tail,
  guess: number,
): T | undefined {
  const { radix } = format;
  const { precision } = rules;
  const negative = coef < 0n;
  const magnitude = negative && precision > 0 ? -coef : coef;
  const count = fitsPrecision(magnitude, rules, radix) ? 0 : lengthNear(magnitude, guess, radix) - precision;
  if (count === 0 && below === EXACT) return format.make(coef, exponent);
  const { whole, tail } = cutOff(magnitude, count, radix);
  const rest = count === 0 ? below : ((tail | +(below !== EXACT)) as Tail);
  const away = rest !== EXACT && roundsAway(rules.rounding, negative, whole, rest, radix);
  const kept = away ? (negative ? -1n - whole : whole + 1n) : negative ? -whole : whole;
  // A carry gives a power of the radix, whose factors of two show in the low word.
  const mayCarry = lowWord(kept) << Math.max(32 - precision, 0) === 0;
  if (!isPlainExponent(rules, exponent, count) || (mayCarry && !fitsPrecision(kept, rules, radix))) return undefined;
  return deliver(format, rules, rest ? INEXACT | ROUNDED : ROUNDED, format.make(compact(kept), exponent + count));
}

/**
 * Rounds coef × radix^exponent under the rules, and raises the flags for it. A tail lies further from zero, and then the
 * mantissa has at least `digitsNeeded` digits. It is quickest if the mantissa has `guess` digits, or one more.
 */
export function finishParts<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  coef: Int,
  exponent: Int,
  tail: Tail = EXACT,
  guess: number = rules.precision + 1,
): T {
  let result: T | undefined;
  if (isPlainExponent(rules, exponent))
    result =
      typeof coef === 'number'
        ? finishShort(format, rules, coef, exponent, tail)
        : finishLong(format, rules, coef, exponent, tail, guess);
  return result ?? finishGeneral(format, rules, coef, exponent, tail);
}

/** `finishParts` for a mantissa that has been rounded already, with the flags of that. */
export function finishAgain<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  kept: Int,
  exponent: Int,
  flags: number,
): T {
  if (isPlainExponent(rules, exponent) && fitsPrecision(kept, rules, format.radix))
    return deliver(format, rules, flags, format.make(kept, exponent));
  const scratch = scratchRules(rules);
  const result = finishParts(format, scratch, kept, exponent);
  return deliver(format, rules, flags | scratch.status.flags, result);
}

/**
 * The result under a precision that is huge or unlimited, if its first digit shows it to be beyond the exponent range, so
 * that the other digits need not be built. `work` is the operation.
 */
export function pastRange<T extends Parts>(format: Format<T>, rules: Rules, work: (rules: Rules) => T): T | undefined {
  const precision = precisionOf(rules, format.radix);
  if (!hasRange(rules) || rules.simplified || (precision > 0 && precision <= MODEST_PRECISION)) return undefined;
  const { coef, expo } = work(scratchRules(DEFAULT_SETTINGS, { precision: 1, rounding: 'trunc' }));
  if (coef === 0) return undefined;
  if (surelyOverflows(rules, format.radix, expo)) return overflow(format, rules, coef < 0);
  return addInts(expo, 1) < leastExponent(rules, precision)
    ? finishParts(format, rules, coef, expo, BELOW_HALF)
    : undefined;
}

/**
 * `finishParts` for a sign and a magnitude.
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
  const unsigned = compact(magnitude);
  return finishParts(format, rules, negative ? -unsigned : unsigned, exponent, tail);
}

/**
 * Any number, rounded under the rules. The sign of a zero stays.
 * @internal
 */
export function roundToPrecision<T extends Parts>(format: Format<T>, rules: Rules, x: T): T {
  return isFiniteParts(x) ? finishParts(format, rules, x.coef, x.expo) : (propagateNaN(format, rules, x) ?? x);
}
