import { bitLength, lowBit } from './length.js';
import { pow5 } from './powers.js';
import type { Radix } from './protocol.js';

/**
 * How many times 5 divides a positive integer, counting no further than `most`.
 * @internal
 */
export function countFives(magnitude: bigint, most: number = Infinity): number {
  if (most < 1 || magnitude % 5n !== 0n) return 0;
  // A few fives, as nearly all numbers have, show in one short remainder.
  let rest = magnitude % pow5(27) || magnitude;
  let count = 0;
  // Bisection that keeps only the part still in question, so that all steps together cost a few long divisions.
  for (let range = Math.min(most, bitLength(rest) >> 1); range > 0; ) {
    // A count of twos is a `most` that the fives of a number ending in zeros nearly reach, so the first try is near it.
    const half = Math.max(Math.ceil(range / 2), range === most ? range - 32 : 0);
    const divisor = pow5(half);
    const quotient = rest / divisor;
    const remainder = rest - quotient * divisor;
    if (remainder === 0n) {
      rest = quotient;
      count += half;
      range -= half;
    } else {
      rest = remainder;
      range = half - 1;
    }
  }
  return count;
}

/**
 * How many zeros end a positive integer in the radix, counting no further than `most`.
 * @internal
 */
export function trailingZeros(magnitude: bigint, radix: Radix, most: number = Infinity): number {
  const twos = Math.min(lowBit(magnitude), most);
  return radix === 2 ? twos : countFives(magnitude, twos);
}
