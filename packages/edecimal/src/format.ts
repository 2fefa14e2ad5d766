// The forms of a finite decimal's text, other than the scientific one that EFloat shares.
import type { ERounding } from '@enumbers/context';
import { DEFAULT_SETTINGS, makeRules } from '@enumbers/context/internal';
import { addInts, checkSize, type Int } from '@enumbers/core/internal';
import {
  exponentText,
  type Format,
  isWrittenPlain,
  type Parts,
  plainText,
  roundToPrecision,
} from '@enumbers/floating/internal';

const cents: string[] = /* @__PURE__ */ new Array(100);
const threes: string[] = /* @__PURE__ */ new Array(1000);

/** A safe integer's digits, joined from stored threes: V8 takes 80 ns to print a number that it has not just printed. */
function wholeText(value: number): string {
  if (value < 1000) return `${value}`;
  const high = Math.floor(value / 1000);
  const low = value - high * 1000;
  threes[low] ??= `${1000 + low}`.slice(1);
  return wholeText(high) + threes[low];
}

/** The digits of a finite mantissa. */
export function digitsOf(coef: Int): string {
  return `${coef < 0 ? -coef : coef}`;
}

/** A fast path for amounts of money other than zero: it joins stored pieces, where the general path prints and cuts. */
export function centsText(coef: Int, expo: Int): string | undefined {
  if (expo !== -2 || typeof coef !== 'number' || coef === 0 || !Number.isFinite(coef)) return undefined;
  const whole = Math.floor(Math.abs(coef) / 100);
  const part = Math.abs(coef) - whole * 100;
  cents[part] ??= `.${`${100 + part}`.slice(1)}`;
  const text = wholeText(whole) + cents[part];
  return coef < 0 ? `-${text}` : text;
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
export function significantText<T extends Parts>(
  format: Format<T>,
  x: T,
  count: number,
  rounding: ERounding,
  preferPlain: boolean,
): string {
  checkSize(count, 10, 'Ask for fewer digits');
  const rounded = roundToPrecision(format, makeRules({ ...DEFAULT_SETTINGS, precision: count, rounding }), x);
  const digits = digitsOf(rounded.coef);
  const adjusted = x.coef === 0 ? 0 : addInts(rounded.expo, digits.length - 1);
  const padded = digits.padEnd(count, '0');
  const sign = x.coef < 0 ? '-' : '';
  if (preferPlain && adjusted >= -6 && adjusted < count) return sign + plainText(padded, addInts(adjusted, 1 - count));
  return sign + plainText(padded, 1 - count) + exponentText('e', adjusted);
}
