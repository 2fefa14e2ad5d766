// Operations that read or set an exponent.
import type { EContext } from '@enumbers/context';
import { DEFAULT_SETTINGS, DIVIDE_BY_ZERO, hasRange, raise, rulesOf, scratchRules } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import { addInts, wholeNumber } from '@enumbers/core/internal';
import {
  adjustedExponent,
  deliver,
  greatestExponent,
  invalid,
  type Operation,
  operate,
  precisionOf,
  propagateNaN,
  rescale as rescaleParts,
  roundToExponent,
  roundToPrecision,
  stripZeros,
} from '@enumbers/floating/internal';
import { EDecimal, format } from '../edecimal.js';

/** The exponent of the first digit, as a decimal. For zero it is -Infinity, and raises DivideByZero. */
export function logB(x: Numeric, ctx?: EContext | null): EDecimal {
  const rules = rulesOf(ctx);
  const value = EDecimal.from(x);
  if (!value.isFinite()) return propagateNaN(format, rules, value) ?? EDecimal.PositiveInfinity;
  if (value.isZero()) return raise(rules, DIVIDE_BY_ZERO, EDecimal.NegativeInfinity);
  return roundToPrecision(format, rules, format.make(adjustedExponent(value, 10), 0));
}

/** x × 10^places, rounded. It is invalid unless `places` has exponent 0 and is within ±2 × (eMax + precision). */
export function scaleB(x: Numeric, places: Numeric, ctx?: EContext | null): EDecimal {
  const rules = rulesOf(ctx);
  const value = EDecimal.from(x);
  const count = EDecimal.from(places);
  const nan = propagateNaN(format, rules, value, count);
  if (nan) return nan;
  const isTooFar = hasRange(rules) && count.unsignedMantissa > 2n * BigInt(addInts(rules.eMax, precisionOf(rules, 10)));
  if (count.isInfinity() || count.expo !== 0 || isTooFar) return invalid(format, rules);
  if (value.isInfinity()) return value;
  return roundToPrecision(format, rules, format.make(value.coef, addInts(value.expo, count.coef)));
}

/** `quantize`, given the exponent itself: the value rounded or padded to it. */
export function rescale(x: Numeric, exponent: Numeric, ctx?: EContext | null): EDecimal {
  const given = EDecimal.from(exponent);
  const operation: Operation<EDecimal> = (_, rules, value, target) => {
    const nan = propagateNaN(format, rules, value, target);
    if (nan) return nan;
    if (value.isInfinity() && target.isInfinity()) return value;
    if (!given.isInteger() || (hasRange(rules) && target.gt(rules.eMax))) return invalid(format, rules);
    return rescaleParts(format, rules, value, wholeNumber(target, 'The exponent'));
  };
  return operate(operation, format, rulesOf(ctx), EDecimal.from(x), given);
}

/**
 * The same value without insignificant zeros: those of its fraction, or all trailing ones if the exponent is positive.
 * It never rounds; a context only keeps the exponent within its range.
 */
export function trim(x: Numeric, ctx?: EContext | null): EDecimal {
  const rules = rulesOf(ctx);
  const value = EDecimal.from(x);
  if (rules.simplified && value.isZero()) return EDecimal.Zero;
  return stripZeros(format, value, value.expo > 0 ? greatestExponent(rules, precisionOf(rules, 10)) : 0);
}

function toIntegral(x: Numeric, ctx: EContext | null | undefined, reportsRounding: boolean): EDecimal {
  const operation: Operation<EDecimal> = (_, rules, value) => {
    if (!value.isFinite()) return roundToPrecision(format, rules, value);
    // The precision does not apply: a whole number stays as it is.
    const unlimited = scratchRules(DEFAULT_SETTINGS, { rounding: rules.rounding });
    const whole = roundToExponent(format, unlimited, value, 0);
    const flags = reportsRounding || whole.isNaN() ? unlimited.status.flags : 0;
    return deliver(format, rules, flags, rules.simplified && whole.isZero() ? EDecimal.Zero : whole);
  };
  return operate(operation, format, rulesOf(ctx), EDecimal.from(x));
}

/** The value rounded to a whole number in the context's mode, raising Inexact and Rounded as it drops digits. */
export function roundToIntegralExact(x: Numeric, ctx?: EContext | null): EDecimal {
  return toIntegral(x, ctx, true);
}

/** `roundToIntegralExact` without raising Inexact or Rounded. */
export function roundToIntegralValue(x: Numeric, ctx?: EContext | null): EDecimal {
  return toIntegral(x, ctx, false);
}
