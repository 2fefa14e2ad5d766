// The forms of a decimal's text.
import type { ERounding } from '@enumbers/context';
import { addInts, checkSize, type Int, specialText, subtractInts } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import {
  exactValueOf,
  exponentText,
  isFiniteParts,
  isNegativeParts,
  isWrittenPlain,
  lengthOf,
  type Parts,
  padded,
  plainText,
  smallPower,
} from '@enumbers/floating/internal';
import { make } from './instance.js';

// Pieces of text, since V8 takes 80 ns to print a number that it has not just printed. A fraction of up to three places,
// with its point, is stored under its digits after a leading 1.
const threes: string[] = /* @__PURE__ */ new Array(1000);
const fractions: string[] = /* @__PURE__ */ new Array(2000);

function threeDigits(value: number): string {
  threes[value] ??= `${1000 + value}`.slice(1);
  return threes[value];
}

/** A safe integer that is not negative, with a point before its last `places` digits. */
function shortText(value: number, places: number): string {
  if (places === 0 && value < 1000) return `${value}`;
  const isFraction = places > 0 && places <= 3;
  const unit = isFraction ? smallPower(10, places) : 1000;
  const high = Math.floor(value / unit);
  const low = (value - high * unit) | 0;
  if (!isFraction) return shortText(high, Math.max(places - 3, 0)) + threeDigits(low);
  const key = (unit + low) | 0;
  fractions[key] ??= `.${`${key}`.slice(1)}`;
  return shortText(high, 0) + fractions[key];
}

/** The digits of a finite mantissa. */
function digitsOf(coef: Int): string {
  return typeof coef === 'number' ? shortText(Math.abs(coef), 0) : `${coef < 0n ? -coef : coef}`;
}

/** A decimal's text in a layout for its digits. With up to six places, all layouts are the plain one. */
export function write(x: Parts, layout: (digits: string, exponent: Int) => string): string {
  if (!isFiniteParts(x)) return specialText(exactValueOf(x, 10));
  const { coef, expo } = x;
  const isShort = typeof coef === 'number' && typeof expo === 'number' && expo <= 0 && expo >= -6;
  const text = isShort ? shortText(Math.abs(coef), 0 - expo) : layout(digitsOf(coef), expo);
  return isNegativeParts(x) ? `-${text}` : text;
}

/** Plain text that ends at this exponent, with no minus sign on a zero. */
export function fixedText(x: FloatingNumber, exponent: Int, rounding: ERounding): string {
  if (!isFiniteParts(x)) return write(x, plainText);
  const rounded = x.expo < exponent ? x.roundToExponent(exponent, rounding) : x;
  const { coef, expo } = rounded;
  const zeros = subtractInts(expo, exponent);
  if (zeros <= 6)
    return write(zeros === 0 && coef !== 0 ? rounded : make(padded(coef, zeros, 10) || 0, exponent), plainText);
  if (coef === 0) return plainText('0', exponent);
  // Zeros are far cheaper as text than as a power of ten.
  checkSize(addInts(zeros, lengthOf(coef, 10)), 10, 'Ask for fewer places');
  return (coef < 0 ? '-' : '') + plainText(digitsOf(coef) + '0'.repeat(zeros as number), exponent);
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
