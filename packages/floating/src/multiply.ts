import { DEFAULT_SETTINGS, type Rules, raise, scratchRules } from '@enumbers/context/internal';
import { addInts, checkProduct, maxDigits, toBig } from '@enumbers/core/internal';
import { add } from './add.js';
import { finish, finishSigned } from './finish.js';
import {
  build,
  buildInfinity,
  type Format,
  isFiniteParts,
  isNegativeParts,
  isOrdinary,
  magnitudeOf,
  type Parts,
} from './parts.js';
import { invalid, propagateNaN } from './specials.js';

/**
 * Rounds a × b, given the product of their mantissas. Gives undefined if that is 0.
 * @internal
 */
export function finishProduct<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  product: bigint,
  a: T,
  b: T,
): T | undefined {
  return product === 0n ? undefined : finishSigned(format, rules, product, addInts(a.expo, b.expo));
}

/** @internal */
export function multiply<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  if (isOrdinary(a) && isOrdinary(b)) {
    if (rules.precision === 0 || rules.precision > maxDigits(format.radix))
      checkProduct(magnitudeOf(a), magnitudeOf(b));
    return finishProduct(format, rules, toBig(a.coef) * toBig(b.coef), a, b) as T;
  }
  const negative = isNegativeParts(a) !== isNegativeParts(b);
  if (isFiniteParts(a) && isFiniteParts(b)) return finish(format, rules, negative, 0n, addInts(a.expo, b.expo));
  return (
    propagateNaN(format, rules, a, b) ??
    (a.coef === 0 || b.coef === 0 ? invalid(format, rules) : buildInfinity(format, negative))
  );
}

/**
 * a × b + c with a single rounding.
 * @internal
 */
export function multiplyAndAdd<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T, c: T): T {
  // The simplified arithmetic has no such operation.
  if (rules.simplified) return invalid(format, rules);
  if (isFiniteParts(a) && isFiniteParts(b) && rules.precision > 0) {
    const negative = isNegativeParts(a) !== isNegativeParts(b);
    const product = build(format, negative, magnitudeOf(a) * magnitudeOf(b), addInts(a.expo, b.expo));
    return add(format, rules, product, c);
  }
  const exact = scratchRules(DEFAULT_SETTINGS);
  const product = multiply(format, exact, a, b);
  // An invalid product is the result, whatever was to be added.
  if (exact.status.flags)
    return raise(rules, exact.status.flags, propagateNaN(format, scratchRules(rules), product) as T);
  return add(format, rules, product, c);
}
