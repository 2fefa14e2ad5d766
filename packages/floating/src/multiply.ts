import { DEFAULT_SETTINGS, EXACT, type Rules, raise, scratchRules } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import { addInts, checkProduct, type Int, maxDigits } from '@enumbers/core/internal';
import { add } from './add.js';
import { finishParts } from './finish.js';
import { productOf } from './mantissa.js';
import { buildInfinity, type Format, isFiniteParts, isNegativeParts, type Parts } from './parts.js';
import { likelyLength } from './precision.js';
import { invalid, propagateNaN } from './specials.js';

/** The product of two finite numbers' mantissas. It is refused past the size limit, unless it will be rounded to below it. */
function exactProduct(rules: Rules, a: Parts, b: Parts, radix: Radix): Int {
  if (rules.precision === 0 || rules.precision > maxDigits(radix)) checkProduct(a.coef, b.coef);
  return productOf(a.coef, b.coef);
}

function multiplySpecial<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  const negative = isNegativeParts(a) !== isNegativeParts(b);
  return (
    propagateNaN(format, rules, a, b) ??
    (a.coef === 0 || b.coef === 0 ? invalid(format, rules) : buildInfinity(format, negative))
  );
}

/** @internal */
export function multiply<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  if (!isFiniteParts(a) || !isFiniteParts(b)) return multiplySpecial(format, rules, a, b);
  const { radix } = format;
  const guess = likelyLength(a.coef, rules, radix) + likelyLength(b.coef, rules, radix) - 1;
  return finishParts(format, rules, exactProduct(rules, a, b, radix), addInts(a.expo, b.expo), EXACT, guess);
}

/** a × b + c with a single rounding. */
export function multiplyAndAdd<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T, c: T): T {
  // The simplified arithmetic has no such operation.
  if (rules.simplified) return invalid(format, rules);
  if (isFiniteParts(a) && isFiniteParts(b))
    return add(format, rules, format.make(exactProduct(rules, a, b, format.radix), addInts(a.expo, b.expo)), c);
  const exact = scratchRules(DEFAULT_SETTINGS);
  const product = multiplySpecial(format, exact, a, b);
  // An invalid product is the result, whatever was to be added.
  if (exact.status.flags)
    return raise(rules, exact.status.flags, propagateNaN(format, scratchRules(rules), product) as T);
  return add(format, rules, product, c);
}
