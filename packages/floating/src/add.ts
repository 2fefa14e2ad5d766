import { EXACT, goesByParity, INEXACT, leastExponent, ROUNDED, type Rules, roundsAway, scratchRules, type Tail } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import { addInts, type Int, lowWord, subtractInts } from '@enumbers/core/internal';
import { deliver, finishParts, pastRange, roundToPrecision } from './finish.js';
import { isNegativeMantissa, lengthOf, padded, sumOf } from './mantissa.js';
import { adjustedExponent, type Format, isFiniteParts, isNaNParts, negated, type Parts } from './parts.js';
import { isFull, isPlainExponent, MODEST_PRECISION, precisionOf, SHORT_GAP, USE_SMALLER_PRECISION } from './precision.js';
import { cutOff, roundOff } from './round-off.js';
import { invalid, propagateNaN } from './specials.js';

/** The simplified arithmetic counts the precision from the first digit of the larger operand, even if that cancels. */
function finishSimplified<T extends Parts>(format: Format<T>, rules: Rules, x: Int, y: Int, exponent: Int): T {
  const { radix } = format;
  const sum = sumOf(x, y);
  const length = Math.max(lengthOf(x, radix), lengthOf(y, radix), lengthOf(sum, radix));
  const count = rules.precision ? Math.max(length - precisionOf(rules, radix), 0) : 0;
  const { kept, inexact } = roundOff(sum, count, rules.rounding, radix);
  const scratch = scratchRules(rules);
  const result = finishParts(format, scratch, kept, addInts(exponent, count));
  return deliver(format, rules, scratch.status.flags | (count > 0 ? ROUNDED : 0) | (inexact ? INEXACT : 0), result);
}

/** The sum of finite numbers, worked out at the exponent of `low`. */
function addAligned<T extends Parts>(format: Format<T>, rules: Rules, high: Parts, low: Parts): T {
  const x = padded(high.coef, subtractInts(high.expo, low.expo), format.radix, USE_SMALLER_PRECISION);
  const y = low.coef;
  if (rules.simplified) return finishSimplified(format, rules, x, y, low.expo);
  const sum = sumOf(x, y);
  const cancelsDown = rules.rounding === 'floor' && sum === 0 && isNegativeMantissa(x) !== isNegativeMantissa(y);
  return finishParts(format, rules, cancelsDown ? -0 : sum, low.expo);
}

/**
 * The operand with the lower exponent, or a stand-in for it that rounds the same way. If it lies wholly below both the
 * last digit of `high` and the digits that decide the rounding, only its sign matters.
 */
function nearStandIn(rules: Rules, high: Parts, low: Parts, radix: Radix): Parts {
  const precision = precisionOf(rules, radix);
  const least = rules.simplified ? -Infinity : leastExponent(rules, precision);
  // Two places past the last one kept: one for the halfway digit, one to stay clear of it. A borrow can add one to those kept.
  let floor = precision ? addInts(adjustedExponent(high, radix), -precision - 2) : -Infinity;
  if (floor < least) floor = addInts(least, -2);
  if (floor >= high.expo) floor = addInts(high.expo, -1);
  return adjustedExponent(low, radix) < floor ? { coef: Math.sign(Number(low.coef)), expo: floor } : low;
}

/** The sum across a wide gap, which is filled with zeros only as far as they can show in the result. */
function addFar<T extends Parts>(format: Format<T>, rules: Rules, high: T, low: T): T {
  const work = (under: Rules): T => addAligned(format, under, high, nearStandIn(under, high, low, format.radix));
  return pastRange(format, rules, work) ?? work(rules);
}

/**
 * The sum, if it has all the digits of the precision at the exponent of `high`, as a running total has. Cutting the other
 * term to that exponent spares padding this one.
 */
function addToFull<T extends Parts>(format: Format<T>, rules: Rules, high: T, low: T, gap: Int): T | undefined {
  const { radix } = format;
  const { precision, rounding } = rules;
  const { coef, expo } = high;
  if (precision > MODEST_PRECISION || !isPlainExponent(rules, expo) || !goesByParity(rounding)) return undefined;
  if (!isFull(coef, precision, radix)) return undefined;
  const { whole, tail } = cutOff(low.coef, gap, radix);
  let kept = sumOf(coef, whole);
  if (tail !== EXACT) {
    const negative = isNegativeMantissa(kept);
    // A tail of the other sign borrows a unit, and leaves the rest of it.
    const borrow = +(isNegativeMantissa(low.coef) !== negative);
    const last = (typeof kept === 'number' ? kept : lowWord(kept)) ^ borrow;
    const step = +roundsAway(rounding, negative, last, (borrow ? 4 - tail : tail) as Tail, radix) - borrow;
    if (step !== 0) kept = sumOf(kept, negative ? -step : step);
  }
  if (!isFull(kept, precision, radix)) return undefined;
  return deliver(format, rules, tail === EXACT ? ROUNDED : INEXACT | ROUNDED, format.make(kept, expo));
}

function addSpecial<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  if (a.coef === -b.coef) return invalid(format, rules);
  return propagateNaN(format, rules, a, b) ?? (isFiniteParts(a) ? b : a);
}

/** @internal */
export function add<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  if (!isFiniteParts(a) || !isFiniteParts(b)) return addSpecial(format, rules, a, b);
  if (rules.simplified && (a.coef === 0 || b.coef === 0)) return roundToPrecision(format, rules, a.coef ? a : b);
  const high = a.expo < b.expo ? b : a;
  const low = high === a ? b : a;
  const gap = subtractInts(high.expo, low.expo);
  return (
    (gap > 0 && rules.precision > 0 ? addToFull(format, rules, high, low, gap) : undefined) ??
    (gap > SHORT_GAP && high.coef !== 0 ? addFar(format, rules, high, low) : addAligned(format, rules, high, low))
  );
}

/** @internal */
export function subtract<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  return add(format, rules, a, isNaNParts(b) ? b : negated(format, b));
}
