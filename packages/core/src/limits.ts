import { describe } from './describe.js';
import { LimitError } from './errors.js';
import { absolute, addInts, type Int, toBig } from './int.js';
import { approximateLog2, digitCount, LOG10_2 } from './length.js';
import { scaleUp } from './powers.js';
import type { Radix } from './protocol.js';

/** The most decimal digits that an operation builds from smaller operands, or reads from text. */
export const MAX_DIGITS = 10_000_000;

/** {@link MAX_DIGITS} in bits. */
export const MAX_BITS = 33_219_281;

/** @internal */
export function maxDigits(radix: Radix): number {
  return radix === 2 ? MAX_BITS : MAX_DIGITS;
}

/**
 * Refuses to build a number of `size` digits in the radix when that is past the limit.
 * @internal
 */
export function checkSize(size: Int, radix: Radix, advice: string = 'Use smaller operands'): void {
  if (size <= maxDigits(radix)) return;
  const count = size === Infinity ? 'over 1e308' : describe(typeof size === 'number' ? Math.ceil(size) : size);
  throw new LimitError(
    `This needs a number of ${count} ${radix === 2 ? 'bits' : 'digits'}, and the limit is ${maxDigits(radix)}. ${advice}.`,
  );
}

const SHORT: bigint = 1n << 4096n;
const NEGATIVE_SHORT: bigint = -SHORT;

/**
 * Whether an integer is of modest length, and so far from the limit. Comparing is much cheaper than measuring.
 * @internal
 */
export function isShort(value: Int): boolean {
  return typeof value === 'number' || (value < SHORT && value > NEGATIVE_SHORT);
}

/**
 * value × radix^count, refused when the result would be past the limit.
 * @internal
 */
export function padWithZeros(value: bigint, count: Int, radix: Radix, advice?: string): bigint {
  if (count > 1000 || (count > 0 && !isShort(value))) {
    if (value === 0n) return 0n;
    checkSize(addInts(count, digitCount(absolute(value), radix)), radix, advice);
  }
  return scaleUp(value, count as number, radix);
}

/**
 * Refuses a product that would be past the limit.
 * @internal
 */
export function checkProduct(a: Int, b: Int): void {
  if (isShort(a) && isShort(b)) return;
  checkSize((approximateLog2(absolute(toBig(a))) + approximateLog2(absolute(toBig(b)))) * LOG10_2, 10);
}
