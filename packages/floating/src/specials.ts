// Results that are not numbers.
import { INVALID, NO_CONTEXT, type Rules, raise } from '@enumbers/context/internal';
import { PrecisionRequiredError, type Radix } from '@enumbers/core';
import { digitCount, radixPower } from '@enumbers/core/internal';
import { buildNaN, type Format, isNaNParts, isNegativeParts, kindOf, magnitudeOf, type Parts } from './parts.js';
import { precisionOf } from './precision.js';

/**
 * The result of an invalid operation.
 * @internal
 */
export function invalid<T extends Parts>(format: Format<T>, rules: Rules): T {
  return raise(rules, INVALID, format.make(NaN, 0));
}

/** The low digits of a NaN's payload that the context has room for. */
export function fitPayload(payload: bigint, rules: Rules, radix: Radix): bigint {
  const room = precisionOf(rules, radix) - +rules.clamp;
  return rules.precision === 0 || digitCount(payload, radix) <= room ? payload : payload % radixPower(radix, room);
}

/**
 * The result when any operand is a NaN: the first signaling one, made quiet, or else the first quiet one.
 * @internal
 */
export function propagateNaN<T extends Parts>(format: Format<T>, rules: Rules, ...operands: Parts[]): T | undefined {
  const signaling = operands.find((x) => kindOf(x) === 'snan');
  const source = signaling ?? operands.find(isNaNParts);
  if (!source) return undefined;
  const payload = fitPayload(magnitudeOf(source), rules, format.radix);
  return raise(rules, signaling ? INVALID : 0, buildNaN(format, isNegativeParts(source), payload, false));
}

/**
 * The outcome when `what` does not terminate and the precision is unlimited: an error without a context, and an invalid
 * operation with one.
 * @internal
 */
export function nonTerminating<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  what: string,
  advice: string = 'Pass a context',
  alternative: string = '',
): T {
  if (rules !== NO_CONTEXT) return invalid(format, rules);
  const [system, example] = format.radix === 10 ? ['decimal', 'forPrecision(34)'] : ['binary', 'Binary64'];
  throw new PrecisionRequiredError(
    `${what} has no exact ${system} form. ${advice}, such as EContext.${example}${alternative}.`,
  );
}
