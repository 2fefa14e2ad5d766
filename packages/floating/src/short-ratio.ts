// The common way of every operation that rounds a short mantissa or quotient at a known exponent. It is one flat function,
// since V8 inlines only so much, and the general way's calls would take three times as long as this work.
import { INEXACT, ROUNDED, type Rules, raise, roundsAway, type Tail } from '@enumbers/context/internal';
import { type Int, isSafe } from '@enumbers/core/internal';
import { smallPower } from './mantissa.js';
import type { Format, Parts } from './parts.js';
import { isPlainExponent } from './precision.js';

/**
 * The number at this exponent whose mantissa is dividend / divisor × radix^gap, rounded; if safe integers can do that and
 * the result fits the rules. `exactFlags` are those of an exact result other than zero.
 */
export function shortRatio<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  dividend: Int,
  divisor: Int,
  gap: Int,
  exponent: Int,
  exactFlags: number,
): T | undefined {
  if (typeof dividend !== 'number' || typeof divisor !== 'number' || typeof gap !== 'number') return undefined;
  const { radix } = format;
  const { precision, rounding } = rules;
  const unit = smallPower(radix, Math.abs(gap));
  const x = gap > 0 ? dividend * unit : dividend;
  const y = gap > 0 ? divisor : divisor * unit;
  const size = Math.abs(y);
  if (!isSafe(Math.abs(x) + size) || size === 0 || !isPlainExponent(rules, exponent) || rounding === 'none')
    return undefined;
  // The rounded ratio of safe integers never reaches the next whole number, so truncating it is exact.
  const ratio = x / y;
  let kept = Math.trunc(ratio);
  let flags = x === 0 ? 0 : exactFlags;
  if (kept !== ratio) {
    const past = 2 * Math.abs(x - kept * y) - size;
    flags = INEXACT | ROUNDED;
    // The usual case has no branch on the way it rounds, which a processor cannot predict.
    if (past !== 0 && (rounding === 'halfEven' || rounding === 'halfExpand')) kept += Math.sign(ratio) * +(past > 0);
    else if (roundsAway(rounding, ratio < 0, kept, (2 + Math.sign(past)) as Tail, radix)) kept += Math.sign(ratio);
  }
  if (precision > 0 && Math.abs(kept) >= smallPower(radix, precision)) return undefined;
  return raise(rules, flags, format.make(kept, exponent));
}
