// Decimal text, of values with no trailing zeros. A zero has no minus sign, unless it comes from rounding.
import type { ERounding } from '@enumbers/context';
import { checkSize } from '@enumbers/core/internal';
import type { EDecimal } from '@enumbers/edecimal';
import { exponentText, plainText } from '@enumbers/floating/internal';
import { digitsOf, exponentOf, limited } from './form.js';
import type { Settings } from './settings.js';

function minusOf({ coef }: EDecimal): string {
  return (typeof coef === 'bigint' ? coef < 0n : coef < 0) ? '-' : '';
}

/** Exponential from `highest` up and from `lowest` down, and padded to `count` digits. */
export function decimalText(x: EDecimal, lowest: number, highest: number, count: number = 0): string {
  if (!x.isFinite()) return `${x.coef}`;
  let digits = digitsOf(x);
  const exponent = Number(x.expo) + digits.length - 1;
  if (count > digits.length) {
    checkSize(count, 10, 'Ask for fewer digits');
    digits = digits.padEnd(count, '0');
  }
  // This way round, a bound that was assigned undefined is never reached.
  const isExponential = exponent <= lowest || exponent >= highest;
  if (!isExponential) return minusOf(x) + plainText(digits, exponent + 1 - digits.length);
  return minusOf(x) + plainText(digits, 1 - digits.length) + exponentText('e', exponent);
}

export function usualText({ toExpNeg, toExpPos }: Settings, x: EDecimal): string {
  // EDecimal is quicker at short text.
  if (typeof x.coef === 'number' && x.coef !== 0) {
    const exponent = exponentOf(x);
    if (exponent > toExpNeg && exponent < toExpPos) return x.toPlainString();
  }
  return decimalText(x, toExpNeg, toExpPos);
}

export function fixedText(settings: Settings, x: EDecimal, places: number, mode: ERounding): string {
  const shown = limited(settings, x.expo < -places ? x.round(places, mode) : x);
  return shown.isZero() ? minusOf(x) + shown.toFixed(places) : shown.toFixed(places);
}
