// The way of EDecimal's four operations and its comparison. Each tries the one case that needs no thought, where even
// reading the rules would double its 10 ns; then doubles, for a result of up to 38 rounded digits; then the general rules.
import type { EContext } from '@enumbers/context';
import { rulesOf } from '@enumbers/context/internal';
import { compact, isShort } from '@enumbers/core/internal';
import type { FloatingNumber, Operands } from '@enumbers/floating';
import {
  add,
  compareValues,
  divide,
  extremeOf,
  type Format,
  multiply,
  operate,
  type Parts,
  subtract,
} from '@enumbers/floating/internal';
import { Instance, make } from './instance.js';
import { divideWide, multiplyWide } from './wide.js';

type Context = EContext | null | undefined;

/** The exact a + sign × b, for mantissas of one kind at one exponent, as prices or token amounts have. */
function addAlike<T extends Parts>({ coef: x, expo }: T, { coef: y, expo: yExpo }: T, sign: number): T | undefined {
  if (expo !== yExpo) return undefined;
  if (typeof x === 'number' && typeof y === 'number') {
    const sum = sign > 0 ? x + y : x - y;
    return Math.abs(sum) <= Number.MAX_SAFE_INTEGER ? make(sum, expo) : undefined;
  }
  return typeof x === 'bigint' && typeof y === 'bigint' ? make(compact(sign > 0 ? x + y : x - y), expo) : undefined;
}

/** The exact a × b, for mantissas of one kind. */
function multiplyAlike<T extends Parts>({ coef: x, expo: xExpo }: T, { coef: y, expo: yExpo }: T): T | undefined {
  if (typeof xExpo !== 'number' || typeof yExpo !== 'number') return undefined;
  const expo = xExpo + yExpo;
  if (expo !== (expo | 0)) return undefined;
  if (typeof x === 'number' && typeof y === 'number') {
    const product = x * y;
    return Math.abs(product) <= Number.MAX_SAFE_INTEGER ? make(product, expo) : undefined;
  }
  if (typeof x !== 'bigint' || typeof y !== 'bigint') return undefined;
  return isShort(x) && isShort(y) ? make(x * y, expo) : undefined;
}

/** a + sign × b. */
export const plus = <T extends FloatingNumber>(a: T, b: T, sign: number, ctx: Context): T =>
  (ctx === undefined ? addAlike(a, b, sign) : undefined) ??
  operate(sign > 0 ? add : subtract, a.format as Format<T>, rulesOf(ctx), a, b);

export const times = <T extends FloatingNumber>(a: T, b: T, ctx: Context): T =>
  (ctx === undefined ? multiplyAlike(a, b) : multiplyWide(rulesOf(ctx), a, b)) ??
  operate(multiply, a.format as Format<T>, rulesOf(ctx), a, b);

export const over = <T extends FloatingNumber>(a: T, b: T, ctx: Context): T =>
  divideWide(rulesOf(ctx), a, b) ?? operate(divide, a.format as Format<T>, rulesOf(ctx), a, b);

/** A number with the sign of a - b, or NaN if either is a NaN. */
export function order(a: Parts, b: Parts): number {
  const { coef: x } = a;
  const { coef: y } = b;
  if (a.expo === b.expo) {
    if (typeof x === 'number' && typeof y === 'number') return x === y ? 0 : x - y;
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
