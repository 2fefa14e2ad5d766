// The one form that a value has in a Decimal: within minE and maxE, with no trailing zeros, and with a single NaN. So equal
// values are deeply equal, however they were reached.
import { lowWord } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { adjustedExponent, lengthOf, stripZeros } from '@enumbers/floating/internal';
import { MOST_DIGITS } from './errors.js';
import type { Settings } from './settings.js';

export function isOrdinary(x: EDecimal): boolean {
  return x.isFinite() && !x.isZero();
}

function measured({ minE, maxE }: Settings, x: EDecimal): EDecimal {
  if (!isOrdinary(x)) return x;
  const exponent = adjustedExponent(x, 10);
  if (exponent > maxE) return EDecimal.PositiveInfinity.copySign(x);
  return exponent < minE ? EDecimal.Zero.copySign(x) : x;
}

/** The value, or an infinity or a zero if it is out of range. */
export function limited(settings: Settings, x: EDecimal): EDecimal {
  const { expo } = x;
  // No bigint has `MOST_DIGITS` digits, so the default range is nearly always met without counting them.
  const isClear = typeof expo === 'number' && expo >= settings.minE && expo + MOST_DIGITS <= settings.maxE;
  return isClear ? x : measured(settings, x);
}

function stripped(x: EDecimal): EDecimal {
  return x.isNaN() ? EDecimal.NaN : stripZeros(EDecimal.format, x, Infinity);
}

/** Nine results in ten end in another digit, and V8 inlines this test for that. */
export function trimmed(x: EDecimal): EDecimal {
  const { coef } = x;
  const isTrim =
    typeof coef === 'number' ? coef / 10 > Math.floor(coef / 10) : (lowWord(coef) & 1) === 1 || coef % 5n !== 0n;
  return isTrim ? x : stripped(x);
}

/** The exponent of the first digit of a finite value that is in range. */
export function exponentOf({ coef, expo }: EDecimal): number {
  return Number(expo) + lengthOf(coef, 10) - 1;
}

/** The digits of a finite value. */
export function digitsOf({ coef }: EDecimal): string {
  return typeof coef === 'number' ? `${Math.abs(coef)}` : `${coef < 0n ? -coef : coef}`;
}

/** -1 or 1, for a zero too; or NaN. */
export function signOf({ coef }: EDecimal): number {
  if (typeof coef === 'bigint') return 1 - 2 * +(coef < 0n);
  return +(coef > 0) - +(coef < 0) || Math.sign(1 / coef);
}
