// Results with a chosen exponent.
import {
  BELOW_HALF,
  EXACT,
  INEXACT,
  leastExponent,
  OVERFLOW,
  ROUNDED,
  type Rules,
  scratchRules,
  type Tail,
  tailOf,
} from '@enumbers/context/internal';
import { addInts, type Int, padWithZeros, subtractInts } from '@enumbers/core/internal';
import { specialQuotient } from './divide.js';
import { deliver, finish, roundToPrecision } from './finish.js';
import {
  adjustedExponent,
  build,
  type Format,
  isFiniteParts,
  isNegativeParts,
  magnitudeOf,
  type Parts,
} from './parts.js';
import { fitsPrecision, isPlainExponent, precisionOf } from './precision.js';
import { alignedRatio, quotientPlace } from './remainder.js';
import { type Rounded, roundOff } from './round-off.js';
import { invalid, propagateNaN } from './specials.js';

/** Whether a result at this exponent, with its first digit at `place` or higher, is sure to break the rules. */
function isOutOfReach(format: Format<Parts>, rules: Rules, exponent: Int, place: Int): boolean {
  const precision = precisionOf(rules, format.radix);
  const least = rules.simplified ? rules.eMin : leastExponent(rules, precision);
  if (exponent < least || exponent > rules.eMax) return true;
  return precision > 0 && place >= addInts(exponent, precision);
}

/** Gives a result already rounded at its exponent. One that does not fit is invalid, since it cannot be rounded more. */
function finishAt<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  negative: boolean,
  { kept, inexact }: Rounded,
  exponent: Int,
  flags: number,
): T {
  if (!fitsPrecision(kept, rules, format.radix)) return invalid(format, rules);
  const raised = inexact ? INEXACT | ROUNDED : flags;
  if (isPlainExponent(rules, exponent)) {
    return deliver(format, rules, raised, build(format, negative, kept, exponent));
  }
  const scratch = scratchRules(rules, { simplified: false, writesOutWhole: false });
  const result = finish(format, scratch, negative && !(rules.simplified && kept === 0n), kept, exponent);
  if (scratch.status.flags & OVERFLOW) return invalid(format, rules);
  return deliver(format, rules, raised | scratch.status.flags, result);
}

/**
 * The value at exactly this exponent, rounded or padded.
 * @internal
 */
export function rescale<T extends Parts>(format: Format<T>, rules: Rules, x: T, exponent: Int): T {
  if (!isFiniteParts(x)) return propagateNaN(format, rules, x) ?? invalid(format, rules);
  const { radix } = format;
  const place = x.coef === 0 || rules.precision === 0 ? -Infinity : adjustedExponent(x, radix);
  if (isOutOfReach(format, rules, exponent, place)) return invalid(format, rules);
  const negative = isNegativeParts(x);
  const count = subtractInts(exponent, x.expo);
  const magnitude = count < 0 ? padWithZeros(magnitudeOf(x), -count, radix, 'Ask for fewer places') : magnitudeOf(x);
  const rounded = roundOff(negative, magnitude, EXACT, count, rules.rounding, radix);
  return finishAt(format, rules, negative, rounded, exponent, count > 0 && x.coef !== 0 ? ROUNDED : 0);
}

/** @internal */
export function quantize<T extends Parts>(format: Format<T>, rules: Rules, x: T, pattern: T): T {
  if (isFiniteParts(pattern)) return rescale(format, rules, x, pattern.expo);
  return propagateNaN(format, rules, x, pattern) ?? (isFiniteParts(x) ? invalid(format, rules) : x);
}

/**
 * Rounds away the digits below this exponent, or more if the context has no room for the rest. Never pads.
 * @internal
 */
export function roundToExponent<T extends Parts>(format: Format<T>, rules: Rules, x: T, exponent: Int): T {
  if (!isFiniteParts(x) || x.expo >= exponent) return roundToPrecision(format, rules, x);
  const { radix } = format;
  const negative = isNegativeParts(x);
  const count = subtractInts(exponent, x.expo);
  const { kept, inexact } = roundOff(negative, magnitudeOf(x), EXACT, count, rules.rounding, radix);
  if (!fitsPrecision(kept, rules, radix) || exponent < leastExponent(rules, precisionOf(rules, radix))) {
    return roundToPrecision(format, rules, x);
  }
  const flags = inexact ? INEXACT | ROUNDED : x.coef === 0 ? 0 : ROUNDED;
  if (!rules.context && !rules.status) return deliver(format, rules, flags, build(format, negative, kept, exponent));
  const scratch = scratchRules(rules);
  const result = finish(format, scratch, negative, kept, exponent);
  return deliver(format, rules, flags | scratch.status.flags, result);
}

/**
 * a / b, rounded once at exactly this exponent.
 * @internal
 */
export function divideToExponent<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T, exponent: Int): T {
  const special = specialQuotient(format, rules, a, b);
  if (special) return special;
  const { radix } = format;
  const place = quotientPlace(a, b, radix);
  const isZero = place === -Infinity;
  if (isOutOfReach(format, rules, exponent, isZero ? place : addInts(place, -1))) return invalid(format, rules);
  const negative = isNegativeParts(a) !== isNegativeParts(b);
  let whole = 0n;
  let tail: Tail = isZero ? EXACT : BELOW_HALF;
  if (place >= addInts(exponent, -2)) {
    const [dividend, divisor] = alignedRatio(a, b, exponent, radix);
    whole = dividend / divisor;
    tail = tailOf(dividend - whole * divisor, divisor);
  }
  return finishAt(format, rules, negative, roundOff(negative, whole, tail, 0, rules.rounding, radix), exponent, 0);
}
