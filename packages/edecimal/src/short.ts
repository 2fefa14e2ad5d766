// Exact results, and roundings at a given exponent, that need no thought of the rules. These take 10 to 25 ns, and reading
// the rules would double that. Each function is flat, since V8 inlines only so much and boxes the doubles of a call that is
// left. Each gives what the rules would without a context, or undefined. Infinities and NaN fail the range checks.
import type { ERounding } from '@enumbers/context';
import { HALF, roundsAway, type Tail } from '@enumbers/context/internal';
import { compact, type Int, isShort, pow10, toBig } from '@enumbers/core/internal';
import { isOrdinary, type Parts, TENS } from '@enumbers/floating/internal';
import { make } from './instance.js';

/** a + sign × b, for mantissas of one kind at one exponent, as prices or token amounts have. */
export function alignedSum<T extends Parts>(
  { coef: x, expo }: T,
  { coef: y, expo: yExpo }: T,
  sign: number,
): T | undefined {
  if (expo !== yExpo) return undefined;
  if (typeof x === 'number' && typeof y === 'number') {
    const sum = sign > 0 ? x + y : x - y;
    return Math.abs(sum) <= Number.MAX_SAFE_INTEGER ? make(sum, expo) : undefined;
  }
  return typeof x === 'bigint' && typeof y === 'bigint' ? make(compact(sign > 0 ? x + y : x - y), expo) : undefined;
}

/** a + sign × b, for exponents near each other, and for safe integers or, if `takesLong`, bigints. */
export function paddedSum<T extends Parts>(a: T, b: T, sign: number, takesLong: boolean): T | undefined {
  const { coef: x, expo } = a;
  const { coef: y, expo: yExpo } = b;
  if (typeof expo !== 'number' || typeof yExpo !== 'number' || Math.abs(expo - yExpo) > 99) return undefined;
  const gap = Math.abs(expo - yExpo);
  if (typeof x === 'number' && typeof y === 'number') {
    const unit = TENS[gap] as number;
    // A term that is scaled is even, and so exact up to 2^54; past that the sum cannot be safe.
    const sum = expo > yExpo ? x * unit + sign * y : x + sign * y * unit;
    if (Math.abs(sum) <= Number.MAX_SAFE_INTEGER) return make(sum, Math.min(expo, yExpo));
  }
  if (!takesLong || !isOrdinary(a) || !isOrdinary(b) || !isShort(expo > yExpo ? x : y)) return undefined;
  const left = expo > yExpo ? toBig(x) * pow10(gap) : toBig(x);
  const right = expo > yExpo ? toBig(y) : toBig(y) * pow10(gap);
  return make(compact(sign > 0 ? left + right : left - right), Math.min(expo, yExpo));
}

/** a × b, for safe integers, or if `takesLong` for bigints. */
export function exactProduct<T extends Parts>(
  { coef: x, expo: xExpo }: T,
  { coef: y, expo: yExpo }: T,
  takesLong: boolean,
): T | undefined {
  if (typeof xExpo !== 'number' || typeof yExpo !== 'number') return undefined;
  const expo = xExpo + yExpo;
  if (expo !== (expo | 0)) return undefined;
  if (typeof x === 'number' && typeof y === 'number') {
    const product = x * y;
    return Math.abs(product) <= Number.MAX_SAFE_INTEGER ? make(product, expo) : undefined;
  }
  return takesLong && typeof x === 'bigint' && typeof y === 'bigint' && isShort(x) && isShort(y)
    ? make(x * y, expo)
    : undefined;
}

/** a / b for safe integers, if it ends within a few places, as a quotient by 4 or by 1,000 does. */
export function exactQuotient<T extends Parts>(
  { coef: x, expo: xExpo }: T,
  { coef: y, expo: yExpo }: T,
): T | undefined {
  if (typeof x !== 'number' || typeof y !== 'number' || typeof xExpo !== 'number' || typeof yExpo !== 'number')
    return undefined;
  let expo = xExpo - yExpo;
  if (expo !== (expo | 0) || !Number.isFinite(y) || !Number.isInteger((x * 10_000) / y)) return undefined;
  // The rounded ratio of safe integers is whole only if the true one is.
  for (; Math.abs(x) <= Number.MAX_SAFE_INTEGER; x *= 10, expo--) if (Number.isInteger(x / y)) return make(x / y, expo);
  return undefined;
}

/**
 * Whether an estimated ratio rounds as the true one does. Its few roundings leave one below 2^40 within 2^-10 of the truth.
 * `lean` runs from -1 to 1 as its fraction does from 0 to 1.
 */
function isClear(ratio: number, lean: number): boolean {
  return Math.abs(ratio) < 2 ** 40 && Math.abs(Math.abs(lean) - 0.5) < 0.496;
}

/** a / (divisor × 10^scale), rounded at this exponent, if doubles can do it. */
export function ratioAt<T extends Parts>(
  { coef, expo }: T,
  divisor: Int,
  scale: Int,
  exponent: unknown,
  rounding: ERounding,
): T | undefined {
  if (typeof expo !== 'number' || typeof scale !== 'number' || typeof exponent !== 'number') return undefined;
  const gap = expo - scale - exponent;
  if (Math.abs(gap) > 99 || exponent !== (exponent | 0) || rounding === 'none') return undefined;
  let x = typeof coef === 'number' ? coef : Number(coef);
  let y = typeof divisor === 'number' ? divisor : Number(divisor);
  if (gap > 0) x *= TENS[gap] as number;
  else y *= TENS[0 - gap] as number;
  // The rounded ratio of safe integers never reaches the next whole number, so truncating it is exact.
  const ratio = x / y;
  const whole = Math.trunc(ratio);
  const size = Math.abs(y);
  const past = 2 * Math.abs(x - whole * y) - size;
  if (!(Math.abs(x) + size <= Number.MAX_SAFE_INTEGER && size > 0) && !isClear(ratio, past / size)) return undefined;
  // The usual case has no branch on the way it rounds, which a processor cannot predict.
  const isUsual = past !== 0 && (rounding === 'halfEven' || rounding === 'halfExpand');
  const away = isUsual
    ? +(past > 0)
    : whole !== ratio && roundsAway(rounding, ratio < 0, whole, (HALF + Math.sign(past)) as Tail, 10)
      ? 1
      : 0;
  return make(whole + Math.sign(ratio) * away, exponent | 0);
}
