import { EXACT, INEXACT, leastExponent, ROUNDED, type Rules } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import { addInts, type Int, subtractInts } from '@enumbers/core/internal';
import { finishAgain, finishParts, pastRange, roundToPrecision } from './finish.js';
import { lengthOf, padded, sumOf } from './mantissa.js';
import { adjustedExponent, type Format, isFiniteParts, isNaNParts, negated, type Parts, shortGap } from './parts.js';
import { precisionOf, USE_SMALLER_PRECISION } from './precision.js';
import { roundOff } from './round-off.js';
import { invalid, propagateNaN } from './specials.js';

/** The simplified arithmetic counts the precision from the first digit of the larger operand, even if that cancels. */
function finishSimplified<T extends Parts>(format: Format<T>, rules: Rules, x: Int, y: Int, exponent: Int): T {
  const { radix } = format;
  const sum = sumOf(x, y);
  const length = Math.max(lengthOf(x, radix), lengthOf(y, radix), lengthOf(sum, radix));
  const count = rules.precision ? Math.max(length - precisionOf(rules, radix), 0) : 0;
  const { kept, inexact } = roundOff(sum, count, rules.rounding, radix);
  return finishAgain(
    format,
    rules,
    kept,
    addInts(exponent, count),
    (count > 0 ? ROUNDED : 0) | (inexact ? INEXACT : 0),
  );
}

/** The sum of finite numbers whose exponents differ by `gap`, worked out at the lower one. */
function addAligned<T extends Parts>(format: Format<T>, rules: Rules, a: Parts, b: Parts, gap: Int): T {
  const x = gap > 0 ? padded(a.coef, gap, format.radix, USE_SMALLER_PRECISION) : a.coef;
  const y = gap < 0 ? padded(b.coef, -gap, format.radix, USE_SMALLER_PRECISION) : b.coef;
  const exponent = gap > 0 ? b.expo : a.expo;
  if (rules.simplified) return finishSimplified(format, rules, x, y, exponent);
  // Toward the floor, a zero is negative unless both terms are positive: it is the negation of the negations' sum.
  const sum = sumOf(x, y);
  const signed = rules.rounding === 'floor' && sum === 0 ? -sumOf(-x, -y) : sum;
  return finishParts(format, rules, signed, exponent, EXACT, rules.precision + Math.abs(Number(gap)));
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

/** The sum of any two numbers. A wide gap is filled with zeros only as far as they can show in the result. */
function addAny<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  if (!isFiniteParts(a) || !isFiniteParts(b)) {
    if (a.coef === -b.coef) return invalid(format, rules);
    return propagateNaN(format, rules, a, b) ?? (isFiniteParts(a) ? b : a);
  }
  if (rules.simplified && (a.coef === 0 || b.coef === 0)) return roundToPrecision(format, rules, a.coef ? a : b);
  const [high, low] = a.expo < b.expo ? [b, a] : [a, b];
  const work = (under: Rules): T => {
    const near = high.coef === 0 || shortGap(a, b) !== undefined ? low : nearStandIn(under, high, low, format.radix);
    return addAligned(format, under, high, near, subtractInts(high.expo, near.expo));
  };
  return pastRange(format, rules, work) ?? work(rules);
}

/** @internal */
export function add<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  const gap = shortGap(a, b);
  return gap === undefined || rules.simplified ? addAny(format, rules, a, b) : addAligned(format, rules, a, b, gap);
}

/** @internal */
export function subtract<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  return add(format, rules, a, isNaNParts(b) ? b : negated(format, b));
}
