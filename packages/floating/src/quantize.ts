// Results with a chosen exponent.
import { INEXACT, leastExponent, OVERFLOW, ROUNDED, type Rules, scratchRules } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import { addInts, type Int, subtractInts } from '@enumbers/core/internal';
import { specialQuotient } from './divide.js';
import { deliver, finishAgain, finishParts, roundToPrecision } from './finish.js';
import { padded, SHORT_GAP } from './mantissa.js';
import { adjustedExponent, type Format, isFiniteParts, isNegativeParts, isOrdinary, type Parts } from './parts.js';
import { fitsPrecision, isPlainExponent, precisionOf } from './precision.js';
import { quotientPlace } from './remainder.js';
import { type Rounded, roundedRatio, roundOff } from './round-off.js';
import { invalid, propagateNaN } from './specials.js';

/** Whether a result at this exponent, with its first digit at `place` or higher, is sure to break the rules. */
function isOutOfReach(rules: Rules, exponent: Int, place: Int, radix: Radix): boolean {
  const precision = precisionOf(rules, radix);
  const least = rules.simplified ? rules.eMin : leastExponent(rules, precision);
  if (exponent < least || exponent > rules.eMax) return true;
  return precision > 0 && place >= addInts(exponent, precision);
}

/** Gives a result already rounded at its exponent. One that does not fit is invalid, since it cannot be rounded more. */
function finishAt<T extends Parts>(format: Format<T>, rules: Rules, kept: Int, exponent: Int, flags: number): T {
  if (!fitsPrecision(kept, rules, format.radix)) return invalid(format, rules);
  if (isPlainExponent(rules, exponent)) return deliver(format, rules, flags, format.make(kept, exponent));
  const scratch = scratchRules(rules, { simplified: false, writesOutWhole: false });
  const result = finishParts(format, scratch, rules.simplified && kept === 0 ? 0 : kept, exponent);
  if (scratch.status.flags & OVERFLOW) return invalid(format, rules);
  return deliver(format, rules, flags | scratch.status.flags, result);
}

/** The flags for dropping digits of x. */
function flagsOf(x: Parts, { inexact }: Rounded): number {
  return inexact ? INEXACT | ROUNDED : x.coef === 0 ? 0 : ROUNDED;
}

/**
 * The value at exactly this exponent, rounded or padded.
 * @internal
 */
export function rescale<T extends Parts>(format: Format<T>, rules: Rules, x: T, exponent: Int): T {
  if (!isFiniteParts(x)) return propagateNaN(format, rules, x) ?? invalid(format, rules);
  const { radix } = format;
  const gap = subtractInts(x.expo, exponent);
  if (gap > SHORT_GAP || !isPlainExponent(rules, exponent)) {
    const place = x.coef === 0 ? -Infinity : adjustedExponent(x, radix);
    if (isOutOfReach(rules, exponent, place, radix)) return invalid(format, rules);
  }
  if (gap >= 0) return finishAt(format, rules, padded(x.coef, gap, radix, 'Ask for fewer places'), exponent, 0);
  const rounded = roundOff(x.coef, -gap, rules.rounding, radix);
  return finishAt(format, rules, rounded.kept, exponent, flagsOf(x, rounded));
}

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
  const rounded = roundOff(x.coef, subtractInts(exponent, x.expo), rules.rounding, radix);
  if (!fitsPrecision(rounded.kept, rules, radix) || exponent < leastExponent(rules, precisionOf(rules, radix)))
    return roundToPrecision(format, rules, x);
  return finishAgain(format, rules, rounded.kept, exponent, flagsOf(x, rounded));
}

/** a / b, rounded once at exactly this exponent. */
export function divideToExponent<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T, exponent: Int): T {
  const { radix } = format;
  let { coef: x } = a;
  let { coef: y } = b;
  let gap = subtractInts(subtractInts(a.expo, b.expo), exponent);
  if (
    !isFiniteParts(a) ||
    !isOrdinary(b) ||
    gap < -SHORT_GAP ||
    rules.precision > 0 ||
    !isPlainExponent(rules, exponent)
  ) {
    const special = specialQuotient(format, rules, a, b);
    if (special) return special;
    const place = quotientPlace(a, b, radix);
    const isZero = place === -Infinity;
    if (isOutOfReach(rules, exponent, isZero ? place : addInts(place, -1), radix)) return invalid(format, rules);
    // Far below the last place, it rounds as a quarter does.
    if (place < addInts(exponent, -2)) [x, y, gap] = [+!isZero, isNegativeParts(a) === isNegativeParts(b) ? 4 : -4, 0];
  }
  const { kept, inexact } = roundedRatio(
    padded(x, gap, radix),
    padded(y, subtractInts(0, gap), radix),
    rules.rounding,
    radix,
  );
  return finishAt(format, rules, kept, exponent, inexact ? INEXACT | ROUNDED : 0);
}
