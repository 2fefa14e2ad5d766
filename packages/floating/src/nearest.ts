// Fast paths for the usual rounding of a long result: to the nearest, far from the ends of the exponent range.
// A bigint operation costs 30 ns or more whatever it does, so rounding here uses three: a conversion to a double for the
// length, adding half a unit, and one shift or division. The general path takes eight or more.
import { INEXACT, ROUNDED, type Rules, raise } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import {
  floatBytes,
  type Int,
  isSafe,
  LOG10_2,
  radixPower,
  SMALL_TENS,
  scaleDown,
  scaleUp,
  subtractInts,
  toBig,
} from '@enumbers/core/internal';
import type { Format, Parts } from './parts.js';
import { isPlainExponent } from './precision.js';

/**
 * Digits of a quotient past the precision. Its low bits then show, for all but one in 2^9, that the digits to drop are
 * neither zero nor a half. The remainder, which costs a product to find, can then change nothing.
 * @internal
 */
export const GUARD_DIGITS = 10;

const WORD_DIGITS = 9;
// Half of each power of the radix within the range of doubles.
const binaryHalves: bigint[] = /* @__PURE__ */ new Array(1025);
const decimalHalves: bigint[] = /* @__PURE__ */ new Array(310);

/** From these precisions on, every rounded mantissa is a bigint, and a carry needs a value near a power of the radix. */
function isUsual({ precision, rounding }: Rules, radix: Radix): boolean {
  return precision > (radix === 2 ? 53 : 16) && (rounding === 'halfEven' || rounding === 'halfExpand');
}

/**
 * The digits before the point of a value, from a double within a few units of it. It is NaN for one near a power of the
 * radix, whose length the double may misjudge or rounding may change, and for one that is not finite.
 */
function clearLength(estimate: number, radix: Radix): number {
  floatBytes.setFloat64(0, estimate);
  const high = floatBytes.getInt32(0);
  const bits = ((high >> 20) & 2047) - 1022;
  if (radix === 2) return ((high + 1) & 0xffffe) === 0 ? NaN : bits;
  const least = Math.floor((bits - 1) * LOG10_2) + 1;
  const ratio = Math.abs(estimate) / (SMALL_TENS[least] as number);
  return Math.abs(ratio - 1) > 1e-12 ? least + +(ratio > 1) : NaN;
}

function lowWord(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

/** Whether the last `count` digits could be zero or a half, both of which are multiples of 2^(count - 1). */
function mayBeRound(low: number, count: number): boolean {
  return low << Math.max(33 - count, 0) === 0;
}

/** Drops the last `count` digits, whose tie goes up in binary and away from zero in decimal. */
function dropDigits(value: bigint, negative: boolean, count: number, radix: Radix): bigint {
  const halves = radix === 2 ? binaryHalves : decimalHalves;
  halves[count] ??= radixPower(radix, count) >> 1n;
  return scaleDown(radix === 10 && negative ? value - halves[count] : value + halves[count], count, radix);
}

/**
 * Rounds value × radix^exponent, which is not zero, or gives undefined to leave that to the general path.
 * @internal
 */
export function roundNearest<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  value: bigint,
  exponent: Int,
): T | undefined {
  const { radix } = format;
  if (!isUsual(rules, radix)) return undefined;
  const estimate = Number(value);
  const count = Math.max(clearLength(estimate, radix) - rules.precision, 0);
  if (!isPlainExponent(rules, exponent, count)) return undefined;
  if (count === 0) return format.make(isSafe(estimate) ? estimate : value, exponent);
  const low = lowWord(value);
  if (count > WORD_DIGITS && mayBeRound(low, count)) return undefined;
  let kept = dropDigits(value, estimate < 0, count, radix);
  if (count > WORD_DIGITS) return raise(rules, INEXACT | ROUNDED, format.make(kept, exponent + count));
  // Rounding moved the value by less than a word holds, so the low words tell how far.
  const unit = radix === 2 ? 1 << count : (SMALL_TENS[count] as number);
  const keptLow = lowWord(kept);
  const moved = (Math.imul(keptLow, unit) - low) | 0;
  const isWrongTie =
    2 * Math.abs(moved) === unit && (rules.rounding === 'halfEven' ? keptLow & 1 : moved * estimate < 0);
  if (isWrongTie) kept += moved > 0 ? -1n : 1n;
  return raise(rules, moved === 0 ? ROUNDED : INEXACT | ROUNDED, format.make(kept, exponent + count));
}

/**
 * Rounds a / b, or gives undefined to leave that to the general path. Doubles tell the quotient's length beforehand.
 * @internal
 */
export function divideNearest<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T | undefined {
  const { radix } = format;
  if (!isUsual(rules, radix) || rules.precision > (radix === 2 ? 1000 : 300)) return undefined;
  const ratio = Number(a.coef) / Number(b.coef);
  // Scaled, so that a ratio down to 10^-100 has digits before the point. Zeros and special values fail here.
  const lift = radix === 2 ? 400 : 100;
  const length = Math.abs(ratio) > 1e-100 ? clearLength(ratio * (radix === 2 ? 2 ** 400 : 1e100), radix) - lift : NaN;
  const places = rules.precision + GUARD_DIGITS - length;
  if (!(places >= 0)) return undefined;
  const exponent = subtractInts(subtractInts(a.expo, b.expo), places);
  if (!isPlainExponent(rules, exponent, GUARD_DIGITS)) return undefined;
  const digits = scaleUp(toBig(a.coef), places, radix) / toBig(b.coef);
  if (mayBeRound(lowWord(digits), GUARD_DIGITS)) return undefined;
  return raise(
    rules,
    INEXACT | ROUNDED,
    format.make(dropDigits(digits, ratio < 0, GUARD_DIGITS, radix), exponent + GUARD_DIGITS),
  );
}
