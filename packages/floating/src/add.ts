import { EXACT, INEXACT, ROUNDED, type Rules, scratchRules } from '@enumbers/context/internal';
import { absolute, addInts, digitCount, type Int, padWithZeros, subtractInts, toBig } from '@enumbers/core/internal';
import { deliver, finish, finishSigned, roundToPrecision } from './finish.js';
import {
  adjustedExponent,
  type Format,
  isFiniteParts,
  isNaNParts,
  isNegativeParts,
  magnitudeOf,
  type Parts,
  withSign,
} from './parts.js';
import { precisionOf, USE_SMALLER_PRECISION } from './precision.js';
import { roundOff } from './round-off.js';
import { invalid, propagateNaN } from './specials.js';

/**
 * Aligning across a gap up to this costs less than measuring the operands to avoid it.
 * @internal
 */
export const SHORT_GAP = 128;

/**
 * The operand with the lower exponent, or a stand-in for it that rounds the same way. If it lies wholly below both the
 * last digit of `high` and the digits that decide the rounding, only its sign matters.
 */
function nearStandIn<T extends Parts>(format: Format<T>, rules: Rules, high: T, low: T): Parts {
  const { radix } = format;
  // Three places: one for a borrow, one for the halfway digit, one to stay clear of it.
  const depth = Math.min(-1, digitCount(magnitudeOf(high), radix) - precisionOf(rules, radix) - 3);
  const floor = addInts(high.expo, depth);
  if (adjustedExponent(low, radix) >= floor) return low;
  return { coef: Math.sign(Number(low.coef)), expo: floor };
}

/** The simplified arithmetic counts the precision from the first digit of the larger operand, even if that cancels. */
function finishSimplified<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  sum: bigint,
  exponent: Int,
  operandLength: number,
): T {
  const length = Math.max(operandLength, digitCount(absolute(sum), format.radix));
  const count = rules.precision ? Math.max(length - precisionOf(rules, format.radix), 0) : 0;
  const { kept, inexact } = roundOff(sum < 0n, absolute(sum), EXACT, count, rules.rounding, format.radix);
  const scratch = scratchRules(rules);
  const result = finish(format, scratch, sum < 0n, kept, addInts(exponent, count));
  return deliver(format, rules, scratch.status.flags | (count > 0 ? ROUNDED : 0) | (inexact ? INEXACT : 0), result);
}

/** @internal */
export function add<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  if (!isFiniteParts(a) || !isFiniteParts(b)) {
    if (a.coef === -b.coef) return invalid(format, rules);
    return propagateNaN(format, rules, a, b) ?? (isFiniteParts(a) ? b : a);
  }
  if (rules.simplified && (a.coef === 0 || b.coef === 0)) return roundToPrecision(format, rules, a.coef ? a : b);
  const { radix } = format;
  const high = a.expo < b.expo ? b : a;
  let low: Parts = high === a ? b : a;
  let gap = subtractInts(high.expo, low.expo);
  if (gap > SHORT_GAP && rules.precision > 0 && high.coef !== 0) {
    low = nearStandIn(format, rules, high, low as T);
    gap = subtractInts(high.expo, low.expo);
  }
  const aligned = padWithZeros(toBig(high.coef), gap, radix, USE_SMALLER_PRECISION);
  const sum = aligned + toBig(low.coef);
  if (rules.simplified) {
    const length = Math.max(digitCount(absolute(aligned), radix), digitCount(magnitudeOf(low), radix));
    return finishSimplified(format, rules, sum, low.expo, length);
  }
  if (sum !== 0n) return finishSigned(format, rules, sum, low.expo);
  const negative = isNegativeParts(a);
  return finish(format, rules, negative === isNegativeParts(b) ? negative : rules.rounding === 'floor', 0n, low.expo);
}

/** @internal */
export function subtract<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  return add(format, rules, a, isNaNParts(b) ? b : withSign(format, b, !isNegativeParts(b)));
}
