// Removing trailing zeros.
import { type Rules, raise, scratchRules } from '@enumbers/context/internal';
import { addInts, type Int, scaleDown, subtractInts, trailingZeros } from '@enumbers/core/internal';
import { greatestExponent, roundToPrecision } from './finish.js';
import { build, type Format, isFiniteParts, isNegativeParts, magnitudeOf, type Parts } from './parts.js';
import { precisionOf } from './precision.js';

/**
 * The same value without trailing zeros, as far as the exponent stays at most `greatest`. A zero gets exponent 0.
 * @internal
 */
export function stripZeros<T extends Parts>(format: Format<T>, x: T, greatest: Int): T {
  if (!isFiniteParts(x)) return x;
  if (x.coef === 0) return format.make(x.coef, 0);
  const magnitude = magnitudeOf(x);
  const most = greatest === Infinity ? greatest : Math.max(Number(subtractInts(greatest, x.expo)), 0);
  const zeros = trailingZeros(magnitude, format.radix, most);
  return build(format, isNegativeParts(x), scaleDown(magnitude, zeros, format.radix), addInts(x.expo, zeros));
}

/** @internal */
export function reduce<T extends Parts>(format: Format<T>, rules: Rules, x: T): T {
  const scratch = scratchRules(rules, { writesOutWhole: false });
  const rounded = roundToPrecision(format, scratch, x);
  const result = stripZeros(format, rounded, greatestExponent(rules, precisionOf(rules, format.radix)));
  return raise(rules, scratch.status.flags, result);
}

/**
 * A rounded quotient or power as the simplified arithmetic gives it: with no trailing zeros but those of a whole number
 * that fits the precision.
 * @internal
 */
export function withoutFractionZeros<T extends Parts>(format: Format<T>, rules: Rules, x: T): T {
  return roundToPrecision(format, rules, stripZeros(format, x, Infinity));
}
