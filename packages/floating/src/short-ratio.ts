// The common way of every operation that rounds a short mantissa or quotient at a known exponent. It is one flat function,
// since V8 inlines only so much, and the general way's calls would take three times as long as this work.
import { INEXACT, ROUNDED, type Rules, raise, roundsAway, type Tail } from '@enumbers/context/internal';
import { type Int, isSafe } from '@enumbers/core/internal';
import { smallPower } from './mantissa.js';
import type { Format, Parts } from './parts.js';
import { isPlainExponent } from './precision.js';

/**
 * a / (divisor × radix^scale), rounded at this exponent, if safe integers can do it and the result fits the rules.
 * `exactFlags` are those of an exact result other than zero.
 */
export function shortRatio<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  { coef, expo }: Parts,
  divisor: Int,
  scale: Int,
  exponent: Int,
  exactFlags: number,
): T | undefined {
  if (typeof coef !== 'number' || typeof expo !== 'number' || typeof divisor !== 'number' || typeof scale !== 'number')
    return undefined;
  const { radix } = format;
  const { precision, rounding } = rules;
  if (!isPlainExponent(rules, exponent) || rounding === 'none') return undefined;
  const gap = expo - scale - exponent;
  const unit = smallPower(radix, Math.abs(gap));
  const x = gap > 0 ? coef * unit : coef;
  const y = gap > 0 ? divisor : divisor * unit;
  if (!isSafe(Math.abs(x) + Math.abs(y)) || y === 0) return undefined;
  // The rounded ratio of safe integers never reaches the next whole number, so truncating it is exact.
  const ratio = x / y;
  const whole = Math.trunc(ratio);
  const past = 2 * Math.abs(x - whole * y) - Math.abs(y);
  const isExact = ratio === whole;
  // Comparisons are added up, since a processor cannot predict them.
  const away = !isExact && roundsAway(rounding, ratio < 0, whole, (1 + +(past >= 0) + +(past > 0)) as Tail, radix);
  const kept = whole + Math.sign(ratio) * +away;
  if (precision > 0 && Math.abs(kept) >= smallPower(radix, precision)) return undefined;
  return raise(rules, isExact ? (x === 0 ? 0 : exactFlags) : INEXACT | ROUNDED, format.make(kept, exponent));
}
