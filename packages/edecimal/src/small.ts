// Fast paths for exact results on mantissas that are JS numbers. Each gives the parts that the general path would, or
// undefined or NaN to leave the work to it. Infinities and NaN need no test of their own: they fail the range check.
import type { EContext, ERounding } from '@enumbers/context';
import { ABOVE_HALF, BELOW_HALF, HALF, roundsAway, rulesOf } from '@enumbers/context/internal';
import type { Int } from '@enumbers/core/internal';
import type { Format, Parts } from '@enumbers/floating/internal';

// The powers of ten that a double holds exactly.
const SMALL_TENS: readonly number[] = /* @__PURE__ */ Array.from({ length: 23 }, (_, count) => +`1e${count}`);

// Not the one in core: V8 checks an imported function at every call, which here costs a tenth of an operation.
function isSafe(value: number): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

/**
 * coef × 10^count, exact if it is safe. A product that is not safe stays too large or becomes NaN, and still compares
 * rightly with a safe number unless it is NaN.
 */
function scaled(coef: number, count: number): number {
  return count <= 22 ? coef * (SMALL_TENS[count] as number) : NaN;
}

/** Whether the context leaves an exact result as it is and raises nothing. A zero's sign can depend on the context. */
function isPlain(ctx: EContext | null, coef: number, expo: number): boolean {
  const { precision, plainLow, plainHigh } = rulesOf(ctx);
  const fits = precision > 0 && precision < 16 ? Math.abs(coef) < scaled(1, precision) : isSafe(coef);
  return fits && coef !== 0 && expo >= plainLow && expo <= plainHigh;
}

function makeIfExact<T extends Parts>(
  format: Format<T>,
  ctx: EContext | null | undefined,
  coef: number,
  expo: number,
): T | undefined {
  return (ctx === undefined ? isSafe(coef) && isSafe(expo) : isPlain(ctx, coef, expo))
    ? format.make(coef, expo)
    : undefined;
}

/** a + sign × b. */
export function addSmall<T extends Parts>(
  format: Format<T>,
  ctx: EContext | null | undefined,
  a: T,
  b: T,
  sign: number,
): T | undefined {
  const { coef: x, expo: xExpo } = a;
  const { coef: y, expo: yExpo } = b;
  if (typeof x !== 'number' || typeof y !== 'number' || typeof xExpo !== 'number' || typeof yExpo !== 'number')
    return undefined;
  const expo = Math.min(xExpo, yExpo);
  // A term that was scaled is even, and so exact up to 2^54; past that the sum cannot be safe.
  return makeIfExact(format, ctx, scaled(x, xExpo - expo) + sign * scaled(y, yExpo - expo), expo);
}

/** a × b. */
export function multiplySmall<T extends Parts>(
  format: Format<T>,
  ctx: EContext | null | undefined,
  a: T,
  b: T,
): T | undefined {
  const { coef: x, expo: xExpo } = a;
  const { coef: y, expo: yExpo } = b;
  if (typeof x !== 'number' || typeof y !== 'number' || typeof xExpo !== 'number' || typeof yExpo !== 'number')
    return undefined;
  return makeIfExact(format, ctx, x * y, xExpo + yExpo);
}

/** A quotient that ends within a few places, as one by 4 or by 1,000 does. */
export function divideSmall<T extends Parts>(
  format: Format<T>,
  ctx: EContext | null | undefined,
  a: T,
  b: T,
): T | undefined {
  const { coef: y, expo: yExpo } = b;
  let { coef: x, expo } = a;
  if (typeof x !== 'number' || typeof y !== 'number' || typeof expo !== 'number' || typeof yExpo !== 'number')
    return undefined;
  if (!isSafe(y) || !isSafe(expo - yExpo)) return undefined;
  // The rounded ratio of safe integers is whole only if the true one is.
  for (let places = 0; places <= 6 && isSafe(x); places++, x *= 10) {
    if (Number.isInteger(x / y)) return makeIfExact(format, ctx, x / y, expo - yExpo - places);
  }
  return undefined;
}

/** A number with the sign of a - b. */
export function compareSmall(a: Parts, b: Parts): number {
  let { coef: x, expo: xExpo } = a;
  let { coef: y, expo: yExpo } = b;
  if (typeof x !== 'number' || typeof y !== 'number' || typeof xExpo !== 'number' || typeof yExpo !== 'number')
    return NaN;
  if (xExpo > yExpo) x = scaled(x, xExpo - yExpo);
  else if (xExpo < yExpo) y = scaled(y, yExpo - xExpo);
  return x - y;
}

/** dividend / divisor rounded to a whole number, unless either is not safe, the divisor is 0 or the mode refuses. */
function roundedRatio(dividend: number, divisor: number, rounding: ERounding): number {
  if (!isSafe(dividend) || !isSafe(divisor) || divisor === 0) return NaN;
  // The rounded ratio of safe integers never reaches the next whole number, so truncating it is exact.
  const ratio = dividend / divisor;
  const whole = Math.trunc(ratio);
  const twice = 2 * Math.abs(dividend - whole * divisor);
  const unit = Math.abs(divisor);
  // The usual case has no branch on the way it rounds, which a processor cannot predict.
  if (twice !== unit && (rounding === 'halfExpand' || rounding === 'halfEven'))
    return whole + Math.sign(ratio) * +(twice > unit);
  return twice === 0 ? whole : roundedByMode(whole, ratio, twice, unit, rounding);
}

function roundedByMode(whole: number, ratio: number, twice: number, unit: number, rounding: ERounding): number {
  if (rounding === 'none') return NaN;
  const tail = twice < unit ? BELOW_HALF : twice > unit ? ABOVE_HALF : HALF;
  return roundsAway(rounding, ratio < 0, Math.abs(whole), tail, 10) ? whole + Math.sign(ratio) : whole;
}

/** The mantissa of x / (divisor × 10^divisorExpo) at this exponent. */
export function mantissaAt(x: Parts, divisor: Int, divisorExpo: Int, exponent: Int, rounding: ERounding): number {
  const { coef, expo } = x;
  if (typeof coef !== 'number' || typeof expo !== 'number' || typeof exponent !== 'number') return NaN;
  if (typeof divisor !== 'number' || typeof divisorExpo !== 'number' || !isSafe(expo - divisorExpo)) return NaN;
  const gap = expo - divisorExpo - exponent;
  return roundedRatio(gap > 0 ? scaled(coef, gap) : coef, gap < 0 ? scaled(divisor, -gap) : divisor, rounding);
}

/** The nearest double: with exact operands, the hardware rounds only once. */
export function toDoubleSmall({ coef, expo }: Parts): number {
  if (typeof coef !== 'number' || typeof expo !== 'number') return NaN;
  return expo < 0 ? coef / scaled(1, -expo) : scaled(coef, expo);
}
