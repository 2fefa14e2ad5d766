import { LimitError } from './errors.js';
import { toBig } from './int.js';
import { bitLength, digitCount } from './length.js';
import { checkSize } from './limits.js';
import { scaleDown } from './powers.js';
import type { Radix } from './protocol.js';

// Each bit of the count costs a product at least as long as the count, so the time is worse than quadratic in it.
const MOST_COUNT_BITS = 4096;

/**
 * low × radix^shift ≤ the power ≤ high × radix^shift. The lower bound is strict unless `low` equals `high`.
 * @internal
 */
export interface PowerBounds {
  readonly low: bigint;
  readonly high: bigint;
  readonly shift: bigint;
}

/**
 * Encloses base^count without building it, for a base that the radix does not divide. The bounds are certain, and about
 * `digits` leading digits of them agree.
 * @internal
 */
export function powerBounds(base: bigint, count: bigint, digits: number, radix: Radix): PowerBounds {
  if (bitLength(count) > MOST_COUNT_BITS) {
    throw new LimitError(
      `This needs a power with a ${bitLength(count)}-bit exponent; the limit is ${MOST_COUNT_BITS}.`,
    );
  }
  checkSize(digits, radix, 'Use a smaller precision');
  // Each squaring doubles the relative error so far, which in all costs as many digits as the count has.
  const kept = digits + digitCount(count, radix) + 4;
  const cut = Math.max(digitCount(base, radix) - kept, 0);
  const factor = scaleDown(base, cut, radix);
  let low = 1n;
  let shift = 0n;
  for (const bit of count.toString(2)) {
    low *= bit === '1' ? low * factor : low;
    const excess = Math.max(digitCount(low, radix) - kept, 0);
    low = scaleDown(low, excess, radix);
    shift = 2n * shift + toBig(bit === '1' ? excess + cut : excess);
  }
  // A cut loses a share under δ = radix^(1 - kept), so by induction the kth power is short by under (3k - 1) δ. That is
  // far below 1/4, so the power exceeds `low` by under 4 × count × δ of it, and `low` is below radix^kept.
  return { low, high: shift > 0n ? low + count * toBig(4 * radix) : low, shift };
}
