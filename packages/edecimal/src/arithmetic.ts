// The way of EDecimal's operations: an exact result that is at hand, rounded if need be; else a rounded one that can be
// found without the exact one; else the general rules. The methods try the commonest exact case before they come here, since
// V8 inlines their own calls first, and in a varied program would not reach it.
import type { EContext } from '@enumbers/context';
import { type Rules, rulesOf } from '@enumbers/context/internal';
import type { FloatingNumber, Operands } from '@enumbers/floating';
import {
  add,
  compareValues,
  divide,
  extremeOf,
  type Format,
  isPlainExponent,
  multiply,
  type Operation,
  operate,
  type Parts,
  roundToPrecision,
  subtract,
} from '@enumbers/floating/internal';
import { addToFull, subtractFromFull } from './full-sum.js';
import { Instance } from './instance.js';
import { alignedSum, exactProduct, exactQuotient, paddedSum } from './short.js';
import { divideWide, multiplyWide } from './wide.js';

type Context = EContext | null | undefined;

/**
 * The steps that follow when there is a context, or no `exact` result. They are passed in, so that V8 compiles each as a
 * whole: inlined here, a rounded quotient takes a tenth longer.
 */
function complete<T extends FloatingNumber>(
  exact: T | undefined,
  rounded: (rules: Rules, a: T, b: T) => T | undefined,
  general: Operation<T>,
  a: T,
  b: T,
  ctx: Context,
): T {
  const rules = rulesOf(ctx);
  const format = a.format as Format<T>;
  // The sign of a zero depends on the rules.
  if (exact && !exact.isZero() && !rules.simplified) {
    // Any safe integer fits 16 digits.
    const fits = typeof exact.coef === 'number' && rules.precision > 15 && isPlainExponent(rules, exact.expo);
    return fits ? exact : roundToPrecision(format, rules, exact);
  }
  return rounded(rules, a, b) ?? operate(general, format, rules, a, b);
}

/** a + sign × b. */
export function plus<T extends FloatingNumber>(a: T, b: T, sign: number, ctx: Context): T {
  const exact = alignedSum(a, b, sign) ?? paddedSum(a, b, sign, ctx === undefined);
  if (exact && ctx === undefined) return exact;
  return sign > 0 ? complete(exact, addToFull, add, a, b, ctx) : complete(exact, subtractFromFull, subtract, a, b, ctx);
}

export function times<T extends FloatingNumber>(a: T, b: T, ctx: Context): T {
  return complete(exactProduct(a, b, false), multiplyWide, multiply, a, b, ctx);
}

export function over<T extends FloatingNumber>(a: T, b: T, ctx: Context): T {
  const exact = exactQuotient(a, b);
  return exact && ctx === undefined ? exact : complete(exact, divideWide, divide, a, b, ctx);
}

/** What a division that rounds down leaves: it has the sign of b, and a zero has none. The quotient may be of any size. */
export function modulo<T extends FloatingNumber>(a: T, b: T, ctx: Context): T {
  const left = a.remainder(b);
  if (left.isNaN()) return a.remainder(b, ctx);
  if (left.isZero()) return left.abs(ctx);
  return left.sign === b.sign ? roundToPrecision(a.format as Format<T>, rulesOf(ctx), left) : left.add(b, ctx);
}

/** The sign of a - b, or NaN if either is a NaN. */
export function order(a: Parts, b: Parts): number {
  const { coef: x } = a;
  const { coef: y } = b;
  if (a.expo === b.expo) {
    // Returning the difference itself would have V8 box it, and double the time.
    if (typeof x === 'number' && typeof y === 'number' && !Number.isNaN(x - y)) return +(x > y) - +(x < y);
    if (typeof x === 'bigint' && typeof y === 'bigint') return x === y ? 0 : 1 - 2 * +(x < y);
  }
  return compareValues(a, b, 10);
}

/** `min` (`side` -1) or `max` (1). Of two decimals that differ, it is one of them. */
export function choose<T extends Parts>(format: Format<T>, operands: Operands, side: number): T {
  const a: unknown = operands[0];
  const b: unknown = operands[1];
  if (operands.length !== 2 || !(a instanceof Instance && b instanceof Instance))
    return extremeOf(format, operands, side, false);
  const lead = side * order(a, b);
  // With a list of its own here, V8 need not build that of the arguments.
  return lead > 0 ? (a as T) : lead < 0 ? (b as T) : extremeOf(format, [a, b] as never, side, false);
}
