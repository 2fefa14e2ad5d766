// Fast paths for decimals that need bigints: exact or rounded to the nearest, far from the ends of the exponent range.
// Each gives the parts and flags that the general path would, or undefined to leave the work to it.
//
// A bigint operation costs 25 ns or more whatever it does, so these learn what they can from comparisons and low words,
// which cost 5. V8 works out what `asIntN(64)` encloses in registers.
import { INEXACT, ROUNDED, type Rules, raise } from '@enumbers/context/internal';
import {
  absolute,
  compact,
  digitCount,
  LOG2_10,
  lowWord,
  mayBeProduct,
  pow10,
  scaleDown,
  scaleUp,
} from '@enumbers/core/internal';
import {
  type Format,
  finishProduct,
  isNearest,
  isPlainExponent,
  type Parts,
  SHORT_GAP,
  signedMantissa,
} from '@enumbers/floating/internal';

// Up to here, a product's powers of ten are stored ones.
const MOST_PRECISION = 1090;
// Twice a remainder of this many digits fits in 64 signed bits.
const WORD_DIGITS = 18;
const SHORT: bigint = 1n << 1024n;
const NEGATIVE_SHORT: bigint = -SHORT;

// By the count of digits that each drops. Filled, the table holds 1 MB.
const reciprocals: bigint[] = /* @__PURE__ */ new Array(2 * MOST_PRECISION);

/** Whether a product is sure to be far below the size limit. */
export function areShort(x: bigint, y: bigint): boolean {
  return x < SHORT && y < SHORT && x > NEGATIVE_SHORT && y > NEGATIVE_SHORT;
}

/** The number of digits in a value, found by comparing if it is the guess or one more. */
function lengthNear(value: bigint, guess: number): number {
  const magnitude = absolute(value);
  if (magnitude < pow10(guess)) return magnitude >= pow10(guess - 1) ? guess : digitCount(magnitude, 10);
  return magnitude < pow10(guess + 1) ? guess + 1 : digitCount(magnitude, 10);
}

/**
 * The whole number nearest to value / 10^count, if that has at most count + 1 digits and is not on or beside a multiple of
 * a half. V8 multiplies three times as fast as it divides, so this uses a stored reciprocal.
 */
function dropMany(value: bigint, count: number, precision: number): bigint | undefined {
  if (precision > count + 1 || count >= reciprocals.length) return undefined;
  const bits = Math.ceil(count * LOG2_10);
  reciprocals[count] ??= scaleUp(1n, 2 * bits + 38, 2) / pow10(count);
  // The quotient with 32 fraction bits. Cutting the value is worth under 1/2 of the last of them, cutting the reciprocal
  // under 1/4, and cutting their product under 1.
  const quotient = scaleDown(scaleDown(value, bits - 34, 2) * reciprocals[count], bits + 40, 2);
  const fraction = lowWord(quotient);
  if (((fraction + 2) & 0x7ffffffc) === 0) return undefined;
  return fraction < 0 ? (quotient >> 32n) + 1n : quotient >> 32n;
}

/** Whether rounding has made the mantissa ±10^precision. That has as many factors of two, which the low word shows. */
function hasCarried(kept: bigint, precision: number): boolean {
  return lowWord(kept) << Math.max(32 - precision, 0) === 0 && lengthNear(kept, precision) > precision;
}

/** Rounds value × 10^exponent. If `isCut`, the true value is further from zero, by less than a unit. */
function round<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  value: bigint,
  exponent: number,
  guess: number,
  isCut: boolean,
): T | undefined {
  const { precision } = rules;
  const count = precision && Math.max(lengthNear(value, guess) - precision, 0);
  if (!isPlainExponent(rules, exponent, count)) return undefined;
  let kept: bigint | undefined = value;
  let flags = count > 0 ? INEXACT | ROUNDED : 0;
  if (count > WORD_DIGITS) kept = dropMany(value, count, precision);
  else if (count > 0) {
    const unit = pow10(count);
    kept = value / unit;
    const remainder = BigInt.asIntN(64, value - kept * unit);
    const negative = remainder < 0n;
    const excess = negative
      ? BigInt.asIntN(64, -remainder - remainder - unit)
      : BigInt.asIntN(64, remainder + remainder - unit);
    if (remainder === 0n && !isCut) flags = ROUNDED;
    const goesAway = excess === 0n ? isCut || rules.rounding !== 'halfEven' || lowWord(kept) & 1 : excess > 0n;
    if (goesAway) kept += negative ? -1n : 1n;
  }
  if (kept === undefined || (count > 0 && hasCarried(kept, precision))) return undefined;
  const coef = compact(kept);
  // The sign of a zero depends on the operands.
  return coef === 0 ? undefined : raise(rules, flags, format.make(coef, exponent + count));
}

/** a + sign × b. */
export function addNearest<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T, sign: number): T | undefined {
  const { expo: xExpo } = a;
  const { expo: yExpo } = b;
  if (typeof xExpo !== 'number' || typeof yExpo !== 'number' || !isNearest(rules, MOST_PRECISION)) return undefined;
  const gap = Math.abs(xExpo - yExpo);
  let x = signedMantissa(a);
  let y = signedMantissa(b);
  if (x === undefined || y === undefined || gap > SHORT_GAP) return undefined;
  if (xExpo > yExpo) x *= pow10(gap);
  else if (gap > 0) y *= pow10(gap);
  return round(format, rules, sign > 0 ? x + y : x - y, Math.min(xExpo, yExpo), rules.precision + gap, false);
}

/** a × b. */
export function multiplyNearest<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T | undefined {
  const { expo: xExpo } = a;
  const { expo: yExpo } = b;
  const x = signedMantissa(a);
  const y = signedMantissa(b);
  if (
    typeof xExpo !== 'number' ||
    typeof yExpo !== 'number' ||
    x === undefined ||
    y === undefined ||
    !isNearest(rules, MOST_PRECISION)
  )
    return undefined;
  if (rules.precision === 0 && !areShort(x, y)) return undefined;
  const product = x * y;
  // The product may be too dear to work out again.
  return (
    round(format, rules, product, xExpo + yExpo, 2 * rules.precision - 1, false) ??
    finishProduct(format, rules, product, a, b)
  );
}

/** An inexact a / b. */
export function divideNearest<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T | undefined {
  const { precision } = rules;
  const { expo: xExpo } = a;
  const { expo: yExpo } = b;
  const x = signedMantissa(a);
  const y = signedMantissa(b);
  if (
    typeof xExpo !== 'number' ||
    typeof yExpo !== 'number' ||
    !x ||
    !y ||
    !precision ||
    !isNearest(rules, MOST_PRECISION)
  )
    return undefined;
  // With a digit or two past the precision, all that matters of the remainder is whether it is zero.
  const places = precision + 1 - lengthNear(x, precision) + lengthNear(y, precision);
  if (places < 0) return undefined;
  const dividend = x * pow10(places);
  const digits = dividend / y;
  if (mayBeProduct(dividend, digits, y)) return undefined;
  return round(format, rules, digits, xExpo - yExpo - places, precision + 1, true);
}
