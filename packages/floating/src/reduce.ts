// Removing trailing zeros.
import { type Rules, raise, scratchRules } from '@enumbers/context/internal';
import { addInts, type Int, subtractInts } from '@enumbers/core/internal';
import { greatestExponent, roundToPrecision } from './finish.js';
import { unpadded, zerosOf } from './mantissa.js';
import { type Format, isOrdinary, type Parts } from './parts.js';
import { precisionOf } from './precision.js';

/**
 * The same value without trailing zeros, as far as the exponent stays at most `greatest`. A zero gets exponent 0.
 * @internal
 */
export function stripZeros<T extends Parts>(format: Format<T>, x: T, greatest: Int): T {
  const { coef, expo } = x;
  if (!isOrdinary(x)) return coef === 0 ? format.make(coef, 0) : x;
  const most = greatest === Infinity ? greatest : Math.max(Number(subtractInts(greatest, expo)), 0);
  const zeros = zerosOf(coef, format.radix, most);
  return zeros === 0 ? x : format.make(unpadded(coef, zeros, format.radix), addInts(expo, zeros));
}

export function reduce<T extends Parts>(format: Format<T>, rules: Rules, x: T): T {
  // A trap must wait for the result, and the simplified arithmetic must not pad it.
  if (rules.traps || rules.writesOutWhole) {
    const scratch = scratchRules(rules, { writesOutWhole: false });
    const result = reduce(format, scratch, x);
    return raise(rules, scratch.status.flags, result);
  }
  const greatest = greatestExponent(rules, precisionOf(rules, format.radix));
  return stripZeros(format, roundToPrecision(format, rules, x), greatest);
}

/**
 * A rounded quotient or power as the simplified arithmetic gives it: with no trailing zeros but those of a whole number
 * that fits the precision.
 * @internal
 */
export function withoutFractionZeros<T extends Parts>(format: Format<T>, rules: Rules, x: T): T {
  return roundToPrecision(format, rules, stripZeros(format, x, Infinity));
}
