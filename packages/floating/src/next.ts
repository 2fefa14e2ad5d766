// The neighbours of a number under a context.
import {
  CLAMPED,
  hasRange,
  INEXACT,
  leastExponent,
  OVERFLOW,
  ROUNDED,
  type Rules,
  raise,
  SUBNORMAL,
  scratchRules,
  UNDERFLOW,
} from '@enumbers/context/internal';
import { addInts } from '@enumbers/core/internal';
import { add } from './add.js';
import { greatestFinite } from './finish.js';
import { compareValues } from './order.js';
import { adjustedExponent, type Format, isFiniteParts, isNegativeParts, type Parts, withSign } from './parts.js';
import { precisionOf } from './precision.js';
import { invalid, propagateNaN } from './specials.js';

/**
 * The nearest number above x (`side` 1) or below it (-1). It is invalid where there is none: under an unlimited
 * precision, and next to zero or infinity without an exponent range.
 * @internal
 */
export function next<T extends Parts>(format: Format<T>, rules: Rules, x: T, side: number): T {
  const nan = propagateNaN(format, rules, x);
  if (nan) return nan;
  if (x.coef === side * Infinity) return x;
  const precision = precisionOf(rules, format.radix);
  if (precision === 0 || (!hasRange(rules) && (x.coef === 0 || !isFiniteParts(x)))) return invalid(format, rules);
  if (!isFiniteParts(x)) return greatestFinite(format, rules, side > 0);
  // Add less than any step that the context can take from here, and round in that direction.
  const place = x.coef === 0 ? leastExponent(rules, precision) : addInts(x.expo, -precision);
  const directed = scratchRules(rules, { rounding: side > 0 ? 'ceil' : 'floor', simplified: false });
  return add(format, directed, x, format.make(side, addInts(place, -2)));
}

/** @internal */
export function nextToward<T extends Parts>(format: Format<T>, rules: Rules, x: T, target: T): T {
  const nan = propagateNaN(format, rules, x, target);
  if (nan) return nan;
  const side = compareValues(target, x, format.radix);
  if (side === 0) return withSign(format, x, isNegativeParts(target));
  const result = next(format, rules, x, side);
  if (!isFiniteParts(result)) return raise(rules, Number.isNaN(result.coef) ? 0 : OVERFLOW | INEXACT | ROUNDED, result);
  const isTiny = result.coef === 0 || adjustedExponent(result, format.radix) < rules.eMin;
  const underflow = UNDERFLOW | SUBNORMAL | INEXACT | ROUNDED | (result.coef === 0 ? CLAMPED : 0);
  return raise(rules, isTiny ? underflow : 0, result);
}
