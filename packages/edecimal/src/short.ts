// Work on mantissas that needs no thought of the rules. These take 10 to 25 ns, where reading the rules would double
// that. Each is flat, since V8 inlines only so much and boxes the doubles of a call that is left. Each gives what the
// rules would without a context, or undefined. Infinities and NaN need no test of their own: they fail the range check.
import type { ERounding } from '@enumbers/context';
import { roundsAway, type Tail } from '@enumbers/context/internal';
import { compact, type Int, isShort } from '@enumbers/core/internal';
import { type Parts, TENS } from '@enumbers/floating/internal';
import { make } from './instance.js';

/** a + sign × b, for safe integers, or bigints at one exponent as token amounts have. */
export function exactSum<T extends Parts>(
  { coef: x, expo }: T,
  { coef: y, expo: yExpo }: T,
  sign: number,
): T | undefined {
  if (typeof x === 'number' && typeof y === 'number') {
    if (expo !== yExpo) {
      if (typeof expo !== 'number' || typeof yExpo !== 'number' || Math.abs(expo - yExpo) > 22) return undefined;
      // A term that is scaled is even, and so exact up to 2^54; past that the sum cannot be safe.
      if (expo < yExpo) y *= TENS[yExpo - expo] as number;
      else {
        x *= TENS[expo - yExpo] as number;
        expo = yExpo;
      }
    }
    const sum = sign > 0 ? x + y : x - y;
    return Math.abs(sum) <= Number.MAX_SAFE_INTEGER ? make(sum, expo) : undefined;
  }
  return typeof x === 'bigint' && typeof y === 'bigint' && expo === yExpo
    ? make(compact(sign > 0 ? x + y : x - y), expo)
    : undefined;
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

/** a / (divisor × 10^scale), rounded at this exponent, if safe integers can do it. */
export function ratioAt<T extends Parts>(
  { coef, expo }: T,
  divisor: Int,
  scale: Int,
  exponent: Int,
  rounding: ERounding,
): T | undefined {
  if (
    typeof coef !== 'number' ||
    typeof expo !== 'number' ||
    typeof divisor !== 'number' ||
    typeof scale !== 'number' ||
    typeof exponent !== 'number'
  )
    return undefined;
  const gap = expo - scale - exponent;
  if (Math.abs(gap) > 22 || exponent !== (exponent | 0) || rounding === 'none') return undefined;
  const x = gap > 0 ? coef * (TENS[gap] as number) : coef;
  const y = gap < 0 ? divisor * (TENS[-gap] as number) : divisor;
  if (!(Math.abs(x) + Math.abs(y) <= Number.MAX_SAFE_INTEGER) || y === 0) return undefined;
  // The rounded ratio of safe integers never reaches the next whole number, so truncating it is exact.
  const ratio = x / y;
  let kept = Math.trunc(ratio);
  const past = 2 * Math.abs(x - kept * y) - Math.abs(y);
  // The usual case has no branch on the way it rounds, which a processor cannot predict.
  if (past !== 0 && (rounding === 'halfEven' || rounding === 'halfExpand')) kept += Math.sign(ratio) * +(past > 0);
  else if (kept !== ratio && roundsAway(rounding, ratio < 0, kept, (2 + Math.sign(past)) as Tail, 10))
    kept += Math.sign(ratio);
  return make(kept, exponent);
}
