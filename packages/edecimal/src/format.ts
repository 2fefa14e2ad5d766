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

const CENTS: readonly string[] = /* @__PURE__ */ Array.from(
  { length: 100 },
  (_, cents) => `.${cents < 10 ? 0 : ''}${cents}`,
);

/** The digits of a finite mantissa. */
export function digitsOf(coef: Int): string {
  return `${coef < 0 ? -coef : coef}`;
}

/** A fast path for amounts of money other than zero: one join, where the general path cuts and joins twice. */
export function centsText(coef: Int, expo: Int): string | undefined {
  if (expo !== -2 || typeof coef !== 'number' || coef === 0 || !Number.isFinite(coef)) return undefined;
  const cents = Math.abs(coef);
  const whole = Math.floor(cents / 100);
  const text = whole + (CENTS[cents - whole * 100] as string);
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
