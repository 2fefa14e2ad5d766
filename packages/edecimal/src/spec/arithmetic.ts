// Signs and comparisons as arithmetic operations: with decimal results, flags and NaNs.
import type { EContext } from '@enumbers/context';
import { INVALID, raise, rulesOf, scratchRules } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import { compareValues, type Operation, operate, propagateNaN, roundWithSign } from '@enumbers/floating/internal';
import { EDecimal, format } from '../edecimal.js';

/** 0 + x: the value rounded under the context. Negative zero becomes 0, except when rounding to the floor. */
export function plus(x: Numeric, ctx?: EContext | null): EDecimal {
  const value = EDecimal.from(x);
  return roundWithSign(format, rulesOf(ctx), value, value.isNegative());
}

/** 0 - x, rounded under the context. */
export function minus(x: Numeric, ctx?: EContext | null): EDecimal {
  const value = EDecimal.from(x);
  return roundWithSign(format, rulesOf(ctx), value, !value.isNegative());
}

/** -1, 0 or 1 as a decimal, or a NaN if either operand is one. Only a signaling NaN raises Invalid. */
export function compare(a: Numeric, b: Numeric, ctx?: EContext | null): EDecimal {
  return operate(
    (_, rules, x, y) => propagateNaN(format, rules, x, y) ?? format.make(compareValues(x, y, 10), 0),
    format,
    rulesOf(ctx),
    EDecimal.from(a),
    EDecimal.from(b),
  );
}

/** `compare`, but any NaN raises Invalid. */
export function compareSignal(a: Numeric, b: Numeric, ctx?: EContext | null): EDecimal {
  const rules = rulesOf(ctx);
  const nan = propagateNaN(format, scratchRules(rules), EDecimal.from(a), EDecimal.from(b));
  return nan ? raise(rules, INVALID, nan) : compare(a, b, ctx);
}

/** The method `compareToTotal`, with a decimal result. Only the simplified arithmetic makes use of the context. */
export function compareTotal(a: Numeric, b: Numeric, ctx?: EContext | null): EDecimal {
  const operation: Operation<EDecimal> = (_, _rules, x, y) => format.make(x.compareToTotal(y), 0);
  return operate(operation, format, rulesOf(ctx), EDecimal.from(a), EDecimal.from(b));
}

/** `compareTotal` without the signs. */
export function compareTotalMagnitude(a: Numeric, b: Numeric, ctx?: EContext | null): EDecimal {
  return compareTotal(EDecimal.from(a).abs(), EDecimal.from(b).abs(), ctx);
}
