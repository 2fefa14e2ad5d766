// The forms of a decimal's text.
import type { ERounding } from '@enumbers/context';
import { absolute, addInts, checkSize, type Int, isSafe, specialText, subtractInts } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import {
  exactValueOf,
  exponentText,
  isFiniteParts,
  isNegativeMantissa,
  isNegativeParts,
  isWrittenPlain,
  lengthOf,
  type Parts,
  plainText,
  TENS,
} from '@enumbers/floating/internal';
import { ratioAt } from './short.js';

// Pieces of text, since V8 takes 80 ns to print a number that it has not just printed. A fraction of up to three places,
// with its point, is stored under its digits after a leading 1.
const threes: string[] = /* @__PURE__ */ new Array(1000);
const fractions: string[] = /* @__PURE__ */ new Array(2000);

/** The digits of a safe integer that is not negative. */
function wholeText(value: number): string {
  if (value < 1000) return `${value}`;
  const high = Math.floor(value / 1000);
  const low = value - high * 1000;
  threes[low] ??= `${1000 + low}`.slice(1);
  return wholeText(high) + threes[low];
}

/** The digits of a finite mantissa. */
function digitsOf(coef: Int): string {
  return typeof coef === 'number' ? wholeText(Math.abs(coef)) : `${absolute(coef)}`;
}

/** The text of a short amount other than zero with up to three places, which is the same in every layout. */
function amountText(coef: Int, expo: Int): string | undefined {
  if (typeof coef !== 'number' || !(expo < 0 && expo > -4 && coef && isSafe(coef))) return undefined;
  const unit = TENS[-expo as number] as number;
  const whole = Math.floor(Math.abs(coef) / unit);
  const key = (Math.abs(coef) - whole * unit + unit) | 0;
  fractions[key] ??= `.${`${key}`.slice(1)}`;
  const text = wholeText(whole) + fractions[key];
  return coef < 0 ? `-${text}` : text;
}

/** A decimal's text in a layout for its digits. */
export function write(x: Parts, layout: (digits: string, exponent: Int) => string): string {
  return (
    amountText(x.coef, x.expo) ??
    (isFiniteParts(x)
      ? (isNegativeParts(x) ? '-' : '') + layout(digitsOf(x.coef), x.expo)
      : specialText(exactValueOf(x, 10)))
  );
}

/** Plain text that ends at this exponent, with no minus sign on a zero. */
export function fixedText(x: FloatingNumber, exponent: Int, rounding: ERounding): string {
  const short = x.expo === exponent ? x : ratioAt(x, 1, 0, exponent, rounding);
  return (short && amountText(short.coef, exponent)) ?? paddedText(short ?? x, exponent, rounding);
}

function paddedText(x: FloatingNumber, exponent: Int, rounding: ERounding): string {
  if (!isFiniteParts(x)) return write(x, plainText);
  const { coef, expo } = x.expo < exponent ? x.roundToExponent(exponent, rounding) : x;
  if (coef === 0) return plainText('0', exponent);
  const zeros = subtractInts(expo, exponent);
  // Zeros are far cheaper as text than as a power of ten.
  if (zeros > 0) checkSize(addInts(zeros, lengthOf(coef, 10)), 10, 'Ask for fewer places');
  return (isNegativeMantissa(coef) ? '-' : '') + plainText(digitsOf(coef) + '0'.repeat(zeros as number), exponent);
}

/** The specification's to-engineering-string, without the sign: any exponent is a multiple of three. */
export function engineeringText(digits: string, exponent: Int): string {
  if (isWrittenPlain(digits, exponent)) return plainText(digits, exponent);
  const adjusted = addInts(exponent, digits.length - 1);
  const excess = (Number(BigInt(adjusted) % 3n) + 3) % 3;
  // A zero has no digit to move before the point, so its exponent goes up instead.
  const moved = digits === '0' && excess > 0 ? excess - 3 : excess;
  const shown = addInts(adjusted, 0 - moved);
  return plainText(digits, moved + 1 - digits.length) + (shown === 0 ? '' : exponentText('E', shown));
}

/**
 * Exactly `count` significant digits, laid out as by `Number`'s `toExponential`, or by its `toPrecision` if
 * `preferPlain`.
 */
export function significantText(x: FloatingNumber, count: number, rounding: ERounding, preferPlain: boolean): string {
  checkSize(count, 10, 'Ask for fewer digits');
  const last = addInts(x.expo, lengthOf(x.coef, 10) - count);
  const { coef, expo } = x.roundToExponent(last, rounding);
  const digits = digitsOf(coef);
  const adjusted = coef === 0 ? 0 : addInts(expo, digits.length - 1);
  // A carry leaves one zero too many.
  const shown = digits.length > count ? digits.slice(0, count) : digits.padEnd(count, '0');
  const sign = coef !== 0 && isNegativeParts(x) ? '-' : '';
  if (preferPlain && adjusted >= -6 && adjusted < count) return sign + plainText(shown, addInts(adjusted, 1 - count));
  return sign + plainText(shown, 1 - count) + exponentText('e', adjusted);
}
