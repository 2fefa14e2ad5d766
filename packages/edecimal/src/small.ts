// Fast paths on mantissas that are JS numbers. Each gives the parts that the general path would, or undefined to leave
// the work to it. Infinities and NaN need no test of their own: they fail the final range check.
import type { ERounding } from '@enumbers/context';
import { ABOVE_HALF, BELOW_HALF, HALF, type Rules, roundsAway } from '@enumbers/context/internal';
import { type Int, isSafe, MAX_SAFE, SMALL_TENS } from '@enumbers/core/internal';
import type { Format, Parts } from '@enumbers/floating/internal';

/**
 * coef × 10^count, exact if it is safe. A product that is not safe stays too large or becomes NaN, and still compares
 * rightly with a safe number unless it is NaN.
 */
function scaled(coef: number, count: number): number {
  return count <= 22 ? coef * (SMALL_TENS[count] as number) : NaN;
}

/** Whether the rules leave an exact result as it is and raise nothing. */
export function isPlain(rules: Rules, coef: number, expo: number): boolean {
  const bound = rules.precision > 0 && rules.precision < 16 ? (SMALL_TENS[rules.precision] as number) - 1 : MAX_SAFE;
  return Math.abs(coef) <= bound && expo >= rules.plainLow && expo <= rules.plainHigh;
}

/** a + sign × b. The hardware's sign for a zero sum is right in every mode but `floor`. */
export function addSmall<T extends Parts>(
  format: Format<T>,
  rules: Rules | undefined,
  a: T,
  b: T,
  sign: number,
): T | undefined {
  const { coef: x, expo: xExpo } = a;
  const { coef: y, expo: yExpo } = b;
  if (typeof x !== 'number' || typeof y !== 'number' || typeof xExpo !== 'number' || typeof yExpo !== 'number')
    return undefined;
  let sum: number;
  let expo = xExpo;
  // A scaled term is even, and so exact up to 2^54; past that the sum cannot be safe.
  if (xExpo === yExpo) sum = x + sign * y;
  else if (xExpo < yExpo) sum = x + sign * scaled(y, yExpo - xExpo);
  else {
    sum = scaled(x, xExpo - yExpo) + sign * y;
    expo = yExpo;
  }
  return (rules === undefined ? isSafe(sum) : sum !== 0 && isPlain(rules, sum, expo))
    ? format.make(sum, expo)
    : undefined;
}

export function multiplySmall<T extends Parts>(format: Format<T>, rules: Rules | undefined, a: T, b: T): T | undefined {
  const { coef: x, expo: xExpo } = a;
  const { coef: y, expo: yExpo } = b;
  if (typeof x !== 'number' || typeof y !== 'number' || typeof xExpo !== 'number' || typeof yExpo !== 'number')
    return undefined;
  const product = x * y;
  const expo = xExpo + yExpo;
  return (rules === undefined ? isSafe(product) && isSafe(expo) : isPlain(rules, product, expo))
    ? format.make(product, expo)
    : undefined;
}

/** -1, 0 or 1, or NaN if this path cannot tell. */
export function compareSmall(a: Parts, b: Parts): number {
  let { coef: x, expo: xExpo } = a;
  let { coef: y, expo: yExpo } = b;
  if (typeof x !== 'number' || typeof y !== 'number' || typeof xExpo !== 'number' || typeof yExpo !== 'number')
    return NaN;
  if (xExpo > yExpo) x = scaled(x, xExpo - yExpo);
  else if (xExpo < yExpo) y = scaled(y, yExpo - xExpo);
  return x < y ? -1 : x > y ? 1 : x === y ? 0 : NaN;
}

/** dividend / divisor rounded to a whole number, or NaN if either is not safe, the divisor is 0 or the mode refuses. */
function roundedRatio(dividend: number, divisor: number, rounding: ERounding): number {
  if (!isSafe(dividend) || !isSafe(divisor) || divisor === 0) return NaN;
  // The rounded ratio of safe integers never reaches the next whole number, so truncating it is exact.
  const whole = Math.trunc(dividend / divisor);
  const twice = 2 * Math.abs(dividend - whole * divisor);
  if (twice === 0) return whole;
  if (rounding === 'none') return NaN;
  const unit = Math.abs(divisor);
  const negative = dividend < 0 !== divisor < 0;
  const tail = twice < unit ? BELOW_HALF : twice > unit ? ABOVE_HALF : HALF;
  if (!roundsAway(rounding, negative, Math.abs(whole), tail, 10)) return whole;
  return negative ? whole - 1 : whole + 1;
}

/** The mantissa of x / (divisor × 10^divisorExpo) at this exponent, or NaN if this path cannot tell. */
export function mantissaAt(x: Parts, divisor: Int, divisorExpo: Int, exponent: number, rounding: ERounding): number {
  const { coef, expo } = x;
  if (
    typeof coef !== 'number' ||
    typeof expo !== 'number' ||
    typeof divisor !== 'number' ||
    typeof divisorExpo !== 'number'
  )
    return NaN;
  if (!isSafe(expo - divisorExpo)) return NaN;
  const gap = expo - divisorExpo - exponent;
  if (gap < 0) return roundedRatio(coef, scaled(divisor, -gap), rounding);
  return roundedRatio(scaled(coef, gap), divisor, rounding);
}

/** The nearest double, or NaN if this path cannot tell: with exact operands, the hardware rounds only once. */
export function toDoubleSmall({ coef, expo }: Parts): number {
  if (typeof coef !== 'number' || typeof expo !== 'number') return NaN;
  return expo < 0 ? coef / scaled(1, -expo) : scaled(coef, expo);
}
