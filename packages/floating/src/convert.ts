// From the exact value of any number to a floating-point one.
import { NO_CONTEXT, type Rules } from '@enumbers/context/internal';
import type { ExactValue, Numeric } from '@enumbers/core';
import { checkBoolean, compact, describe, lowBit, outOfRange, wholeNumber } from '@enumbers/core/internal';
import { quotient } from './divide.js';
import { buildInfinity, buildNaN, type Format, type Parts } from './parts.js';
import { roundScaledPower } from './scaled-power.js';
import { fitPayload, invalid, nonTerminating } from './specials.js';

/**
 * Gives undefined if the value does not terminate and the precision is unlimited. A signaling NaN stays signaling.
 * @internal
 */
export function tryConvert<T extends Parts>(format: Format<T>, rules: Rules, value: ExactValue): T | undefined {
  const { kind, negative, numerator, denominator: d } = value;
  if (kind !== 'finite') {
    if (rules.simplified) return invalid(format, rules);
    if (kind === 'infinity') return buildInfinity(format, negative);
    return buildNaN(format, negative, fitPayload(numerator, rules, format.radix), kind === 'snan');
  }
  if (value.radix === format.radix) return quotient(format, rules, negative, numerator, d, compact(value.exponent));
  if (numerator === 0n || value.exponent === 0n) return quotient(format, rules, negative, numerator, d, 0);
  // Factors of two cancel first, so that a fraction comes out with no trailing zeros.
  const cancelled = value.exponent < 0n ? BigInt(Math.min(lowBit(numerator), -Number(value.exponent))) : 0n;
  const n = numerator >> cancelled;
  const twos = value.exponent + cancelled;
  // 10^e is 5^e × 2^e, and 2^-e is 5^e × 10^-e.
  const [base, count, exponent] =
    format.radix === 2 ? [5n, value.exponent, twos] : twos < 0n ? [5n, -twos, twos] : [2n, twos, 0n];
  return roundScaledPower(format, rules, { negative, n, d, base, count, exponent: compact(exponent) });
}

/**
 * The exact value of `source`, rounded under the rules.
 * @internal
 */
export function convert<T extends Parts>(format: Format<T>, rules: Rules, value: ExactValue, source?: unknown): T {
  return (
    tryConvert(format, rules, value) ??
    nonTerminating(format, rules, describe(source), 'Round it with from(value, context)')
  );
}

/**
 * Exact if the value terminates, and rounded under the rules only if it does not.
 * @internal
 */
export function convertIfPossible<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  value: ExactValue,
  source: unknown,
): T {
  return tryConvert(format, NO_CONTEXT, value) ?? convert(format, rules, value, source);
}

/** @internal */
export function create<T extends Parts>(format: Format<T>, mantissa: Numeric, exponent: Numeric): T {
  return format.make(wholeNumber(mantissa, 'The mantissa'), wholeNumber(exponent, 'The exponent'));
}

/** @internal */
export function createNaN<T extends Parts>(
  format: Format<T>,
  payload: Numeric,
  signaling: boolean,
  negative: boolean,
): T {
  const digits = wholeNumber(payload, 'The payload');
  if (digits < 0) throw outOfRange('The payload', '0 or more', payload);
  return buildNaN(format, checkBoolean(negative, 'negative'), BigInt(digits), checkBoolean(signaling, 'signaling'));
}
