// Arithmetic on signed mantissas: numbers while they are safe, -0 among them, and bigints beyond.
import { ABOVE_HALF, BELOW_HALF, HALF, roundsAway } from '@enumbers/context/internal';
import { LimitError, MAX_DIGITS } from '@enumbers/core';
import { addInts, compact, type Int, isSafe } from '@enumbers/core/internal';
import { badArgument } from './errors.js';

/** The rounding modes of `Intl.NumberFormat`. */
export type LiteRounding =
  'ceil' | 'floor' | 'expand' | 'trunc' | 'halfCeil' | 'halfFloor' | 'halfExpand' | 'halfTrunc' | 'halfEven';

const MODES: readonly LiteRounding[] = [
  'halfExpand',
  'halfEven',
  'halfCeil',
  'halfFloor',
  'halfTrunc',
  'expand',
  'ceil',
  'floor',
  'trunc',
];

// A table takes a tenth of the time of `10 ** count`.
const POWERS: readonly number[] = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

export function checkRounding(places: number, rounding: LiteRounding): void {
  if (!Number.isSafeInteger(places)) throw badArgument('The number of places', 'a whole number', places, 'number');
  if (!MODES.includes(rounding))
    throw badArgument('The rounding mode', `one of ${MODES.join(', ')}`, rounding, 'string');
}

export function checkDigits(count: number): void {
  if (count > MAX_DIGITS)
    throw new LimitError(`This needs a number of more than ${MAX_DIGITS} digits. Use smaller operands.`);
}

export function isMinus(x: Int): boolean {
  return x < 0 || Object.is(x, -0);
}

export function magnitude(x: Int): Int {
  return typeof x === 'number' ? Math.abs(x) : x < 0 ? -x : x;
}

/** log10 |x|, or up to two more for a value beyond a double. */
function logOf(x: Int): number {
  const log = Math.log10(Math.abs(Number(x)));
  return log < Infinity ? log : x.toString(16).length * 1.20412;
}

export function times(x: Int, y: Int): Int {
  if (typeof x === 'number' && typeof y === 'number' && isSafe(x * y)) return x * y;
  if (!x || !y) return isMinus(x) === isMinus(y) ? 0 : -0;
  checkDigits(logOf(x) + logOf(y));
  return BigInt(x) * BigInt(y);
}

/** x × 10^count, or x if the count is below one. */
export function padded(x: Int, count: number): Int {
  if (count < 1 || !x) return x;
  if (count < POWERS.length) return times(x, POWERS[count] as number);
  checkDigits(Math.floor(logOf(x)) + 1 + count);
  return BigInt(x) * 10n ** BigInt(count);
}

/** `padded`, but with no more zeros than it takes to pass ten times `other`. More change no order and no rounding. */
export function paddedPast(x: Int, count: number, other: Int): Int {
  if (count < POWERS.length || !x) return padded(x, count);
  return BigInt(x) * 10n ** BigInt(Math.min(count, Math.ceil(logOf(other || 1)) + 2));
}

/** x × 10^shift / y, rounded to a whole number. */
export function quotient(x: Int, y: Int, shift: number, rounding: LiteRounding): Int {
  const negative = isMinus(x) !== isMinus(y);
  const dividend = padded(magnitude(x), shift);
  const divisor = paddedPast(magnitude(y), -shift, x);
  let whole: Int;
  let twiceRest: Int;
  if (typeof dividend === 'number' && typeof divisor === 'number') {
    // The rounded ratio of safe integers never reaches the next whole number, so its floor is exact.
    whole = Math.floor(dividend / divisor);
    twiceRest = 2 * (dividend - whole * divisor);
  } else {
    const [a, b] = [BigInt(dividend), BigInt(divisor)];
    const ratio = a / b;
    whole = compact(ratio);
    twiceRest = 2n * (a - ratio * b);
  }
  const tail = twiceRest < divisor ? BELOW_HALF : twiceRest > divisor ? ABOVE_HALF : HALF;
  if (twiceRest && roundsAway(rounding, negative, whole, tail, 10)) whole = addInts(whole, 1);
  return negative ? -whole : whole;
}
