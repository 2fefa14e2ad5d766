// Which way each mode rounds.
import type { Radix } from '@enumbers/core';
import { type Int, lowWord } from '@enumbers/core/internal';
import type { ERounding } from './rounding.js';

/**
 * What lies beyond the last digit kept, as a part of one unit of that digit.
 * @internal
 */
export type Tail = typeof EXACT | typeof BELOW_HALF | typeof HALF | typeof ABOVE_HALF;

/** @internal */
export const EXACT = 0;
/** @internal */
export const BELOW_HALF = 1;
/** @internal */
export const HALF = 2;
/** @internal */
export const ABOVE_HALF = 3;

/**
 * The tail that a division leaves, from the magnitudes of its remainder and divisor.
 * @internal
 */
export function tailOf(remainder: bigint, divisor: bigint): Tail {
  if (remainder === 0n) return EXACT;
  const twice = remainder + remainder;
  return twice < divisor ? BELOW_HALF : twice === divisor ? HALF : ABOVE_HALF;
}

function isOdd(kept: Int): boolean {
  return ((typeof kept === 'number' ? kept : lowWord(kept)) & 1) === 1;
}

function endsInZeroOrFive(kept: Int): boolean {
  return typeof kept === 'number' ? kept % 5 === 0 : kept % 5n === 0n;
}

/**
 * Whether `kept`, cut short of a tail that is not exact, goes away from zero by one. Its own sign is not read. The caller deals with `none`.
 * @internal
 */
export function roundsAway(rounding: ERounding, negative: boolean, kept: Int, tail: Tail, radix: Radix): boolean {
  switch (rounding) {
    case 'halfExpand':
      return tail >= HALF;
    case 'halfEven':
      return tail === HALF ? isOdd(kept) : tail > HALF;
    case 'trunc':
    case 'none':
      return false;
    case 'expand':
      return true;
    case 'ceil':
      return !negative;
    case 'floor':
      return negative;
    case 'halfTrunc':
      return tail > HALF;
    case 'halfCeil':
      return tail === HALF ? !negative : tail > HALF;
    case 'halfFloor':
      return tail === HALF ? negative : tail > HALF;
    case 'odd':
      return !isOdd(kept);
    case 'zeroFiveUp':
      // Every binary digit is 0 or half the radix.
      return radix === 2 || endsInZeroOrFive(kept);
    case 'oddOrZeroFiveUp':
      return radix === 2 ? !isOdd(kept) : endsInZeroOrFive(kept);
  }
}
