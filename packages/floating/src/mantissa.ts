// Exact arithmetic on finite mantissas with their signs. Each function works on JS numbers while they hold the result and
// on bigints beyond, so no operation above this file and round-off.ts needs a version for each. A zero has the sign that
// the hardware gives it.
import type { Radix } from '@enumbers/core';
import {
  absolute,
  compact,
  digitCount,
  floatBytes,
  type Int,
  isSafe,
  isShort,
  lowBit,
  lowWord,
  padWithZeros,
  pow10,
  radixPower,
  scaleDown,
  toBig,
  trailingZeros,
} from '@enumbers/core/internal';

/** Aligning across a gap up to this costs less than measuring the operands to avoid it. */
export const SHORT_GAP = 128;

/** The powers of ten up to this one are stored as bigints. */
export const STORED_POWERS = 2199;

const LAST_POWER = 99;
const TWOS: readonly number[] = /* @__PURE__ */ Array.from({ length: LAST_POWER + 1 }, (_, count) => 2 ** count);
/**
 * The doubles nearest to 10^0 to 10^99.
 * @internal
 */
export const TENS: readonly number[] = /* @__PURE__ */ Array.from(
  { length: LAST_POWER + 1 },
  (_, count) => +`1e${count}`,
);

/**
 * The double nearest to radix^count, which is exact up to 10^22. The 99th power stands for all later ones, since it too
 * is far above any safe integer.
 */
export function smallPower(radix: Radix, count: Int): number {
  return (radix === 2 ? TWOS : TENS)[count < LAST_POWER ? (count as number) : LAST_POWER] as number;
}

/**
 * The number of digits; 1 for zero.
 * @internal
 */
export function lengthOf(coef: Int, radix: Radix): number {
  if (typeof coef === 'bigint') return digitCount(absolute(coef), radix);
  const size = Math.abs(coef);
  floatBytes.setFloat64(0, size || 1);
  const bits = (floatBytes.getUint32(0) >>> 20) - 1022;
  // 1233 / 4096 is just below log10(2).
  const least = (((bits - 1) * 1233) >> 12) + 1;
  return radix === 2 ? bits : least + +(size >= (TENS[least] as number));
}

/** The length of a magnitude, by comparing if it is the guess or one more. In decimal that costs a quarter of measuring. */
export function lengthNear(magnitude: bigint, guess: number, radix: Radix): number {
  if (radix === 10 && guess > 0 && guess < STORED_POWERS) {
    if (magnitude < pow10(guess)) return magnitude >= pow10(guess - 1) ? guess : digitCount(magnitude, radix);
    if (magnitude < pow10(guess + 1)) return guess + 1;
  }
  return digitCount(magnitude, radix);
}

/**
 * True for -0 too, by way of its reciprocal, which needs no branch.
 * @internal
 */
export function isNegativeMantissa(coef: Int): boolean {
  return typeof coef === 'bigint' ? coef < 0n : coef + 1 / coef < 0;
}

/** The zero with the sign of a product or quotient. */
export function signedZero(x: Int, y: Int): number {
  return isNegativeMantissa(x) === isNegativeMantissa(y) ? 0 : -0;
}

/** @internal */
export function sumOf(x: Int, y: Int): Int {
  return typeof x === 'number' && typeof y === 'number' && isSafe(x + y) ? x + y : compact(toBig(x) + toBig(y));
}

/** The caller has bounded its size. */
export function productOf(x: Int, y: Int): Int {
  if (typeof x === 'number' && typeof y === 'number' && isSafe(x * y)) return x * y;
  // Only a factor of zero brings it back to a safe integer.
  return toBig(x) * toBig(y) || signedZero(x, y);
}

/** x / y without its fraction, for a y that is not zero. */
export function quotientOf(x: Int, y: Int): Int {
  // The rounded ratio of safe integers never reaches the next whole number.
  if (typeof x === 'number' && typeof y === 'number') return Math.trunc(x / y);
  return compact(toBig(x) / toBig(y)) || signedZero(x, y);
}

/** x % y, for a y that is not zero; never -0. */
export function remainderOf(x: Int, y: Int): Int {
  // `%` is slow on doubles.
  return typeof x === 'number' && typeof y === 'number' ? x - Math.trunc(x / y) * y : compact(toBig(x) % toBig(y));
}

/**
 * The mantissa followed by `count` zeros, or by none for a count below 1. It is refused past the size limit.
 * @internal
 */
export function padded(coef: Int, count: Int, radix: Radix, advice?: string): Int {
  if (count <= 0) return coef;
  if (typeof coef === 'number') {
    const product = coef * smallPower(radix, count);
    if (isSafe(product)) return product;
  }
  return padWithZeros(toBig(coef), count, radix, advice);
}

/** The mantissa without `count` of its trailing zeros. */
export function unpadded(coef: Int, count: number, radix: Radix): Int {
  return typeof coef === 'number' ? coef / smallPower(radix, count) : compact(scaleDown(coef, count, radix));
}

function longZeros(coef: bigint, radix: Radix, most: number): number {
  if (lowWord(coef) & 1 || most < 1) return 0;
  if (radix === 10) {
    const end = compact(coef % pow10(15));
    if (end) return zerosOf(end, radix, most);
    if (most > 15 && isShort(coef)) return 15 + zerosOf(compact(coef / pow10(15)), radix, most - 15);
  }
  return trailingZeros(absolute(coef), radix, most);
}

/** How many zeros end a mantissa other than zero, counting no further than `most`. */
export function zerosOf(coef: Int, radix: Radix, most: number): number {
  if (typeof coef === 'bigint') return longZeros(coef, radix, most);
  let count = 0;
  for (let rest = coef / radix; count < most && Number.isInteger(rest); rest /= radix) count++;
  return count;
}

/** Whether a mantissa is a multiple of radix^count. */
export function endsInZeros(coef: Int, count: Int, radix: Radix): boolean {
  if (typeof coef === 'number') return Number.isInteger(coef / smallPower(radix, count));
  // It has as many factors of two, which nearly always shows that it is not.
  if (lowBit(coef) < count) return false;
  return count < SHORT_GAP
    ? coef % radixPower(radix, count as number) === 0n
    : zerosOf(coef, radix, count as number) === count;
}
