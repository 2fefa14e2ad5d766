import type { Rules } from '@enumbers/context/internal';
import { roundToPrecision } from './finish.js';
import { operate } from './operation.js';
import { type Format, isNaNParts, type Parts, withSign } from './parts.js';

/**
 * x with this sign, as an arithmetic operation: it rounds, and a NaN passes through with its own sign. The decimal
 * specification defines it as a sum with 0, so there a zero is negative only when rounding to the floor.
 * @internal
 */
export function roundWithSign<T extends Parts>(format: Format<T>, rules: Rules, x: T, negative: boolean): T {
  const losesSign = x.coef === 0 && format.radix === 10 && rules.rounding !== 'floor';
  return operate(roundToPrecision, format, rules, isNaNParts(x) ? x : withSign(format, x, negative && !losesSign));
}
