// Rationals as text.
import type { ERounding } from '@enumbers/context';
import { checkSize, type Int, specialText } from '@enumbers/core/internal';
import { exactValueOf, isFiniteParts, isNegativeParts, type Parts } from './parts.js';
import { unitsOf } from './round.js';
import { magnitudeOf, quotientOf, remainderOf } from './terms.js';

type Layout = (numerator: Int, denominator: Int) => string;

/** The sign, then a layout of the magnitudes or the name of a special value. */
export function write(x: Parts, layout: Layout): string {
  if (!isFiniteParts(x)) return specialText(exactValueOf(x));
  return (isNegativeParts(x) ? '-' : '') + layout(magnitudeOf(x.num), x.den);
}

export function fractionText(numerator: Int, denominator: Int): string {
  return `${numerator}/${denominator}`;
}

/** The whole part and a proper fraction, leaving out whichever is zero. */
export function mixedText(numerator: Int, denominator: Int, space: string, layout: Layout): string {
  const whole = quotientOf(numerator, denominator);
  const rest = remainderOf(numerator, denominator);
  return rest ? (whole ? whole + space : '') + layout(rest, denominator) : `${whole}`;
}

export function latexLayout(mixed: boolean): Layout {
  const stacked: Layout = (n, d) => `\\frac{${n}}{${d}}`;
  return (n, d) => (mixed || d === 1 ? mixedText(n, d, '', stacked) : stacked(n, d));
}

/** Rounded digits whose last is at this place, in any radix. A zero has no minus sign. */
export function placedText(negative: boolean, digits: string, places: Int): string {
  const count = Number(places);
  if (digits === '0' && count < 0) return digits;
  checkSize(Math.max(count, digits.length - count), 10);
  const padded = count > 0 ? digits.padStart(count + 1, '0') : digits + '0'.repeat(-count);
  const sign = negative && digits !== '0' ? '-' : '';
  return count > 0 ? `${sign}${padded.slice(0, -count)}.${padded.slice(-count)}` : sign + padded;
}

export function fixedText(x: Parts, places: Int, rounding: ERounding): string {
  return isFiniteParts(x) ? placedText(isNegativeParts(x), `${unitsOf(x, places, rounding)}`, places) : `${x}`;
}
