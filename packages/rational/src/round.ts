// Rounding to a count of decimal places.
import type { ERounding } from '@enumbers/context';
import { roundsAway, type Tail } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import {
  addInts,
  bitLength,
  compareInts,
  countFives,
  describe,
  type Int,
  lowBit,
  toBig,
  wholeNumber,
} from '@enumbers/core/internal';
import { lowestTerms } from './arithmetic.js';
import { isFiniteParts, isNegativeParts, type Parts, parts, propagateNaN } from './parts.js';
import { magnitudeOf, quotientOf, remainderOf, withZeros } from './terms.js';

/** The powers of 2 and 5 in a denominator decide how many decimal places come before any repeating ones. */
export function splitDenominator(denominator: bigint): [places: number, rest: bigint] {
  const twos = lowBit(denominator);
  const fives = countFives(denominator);
  return [Math.max(twos, fives), (denominator >> BigInt(twos)) / 5n ** BigInt(fives)];
}

/** The error for an inexact result under the mode `none`. */
export function roundingRefused(value: unknown): RangeError {
  return new RangeError(`The result for ${describe(value)} is not exact, and the rounding mode is "none".`);
}

export function placesOf(count: Numeric): Int {
  return wholeNumber(count, 'The number of places');
}

/** The magnitude of a finite value in whole units of 10^-places. An error names the source. */
export function unitsOf(x: Parts, places: Int, rounding: ERounding, source: unknown = x): Int {
  const num = withZeros(magnitudeOf(x.num), places);
  // Any unit above twice the numerator leaves the same tail, so a huge one is not built.
  const den = places < 0 ? withZeros(x.den, Math.min(-Number(places), (bitLength(toBig(num)) * 0.302 + 2) | 0)) : x.den;
  const kept = quotientOf(num, den);
  const rest = remainderOf(num, den);
  if (rest === 0) return kept;
  if (rounding === 'none') throw roundingRefused(source);
  const tail = (2 + compareInts(addInts(rest, rest), den)) as Tail;
  return roundsAway(rounding, isNegativeParts(x), kept, tail, 10) ? addInts(kept, 1) : kept;
}

/** The value rounded to decimal places, in lowest terms. */
export function roundToPlaces(x: Parts, places: Int, rounding: ERounding, source?: unknown): Parts {
  if (!isFiniteParts(x)) return propagateNaN(x) ?? x;
  // Past the length of the denominator, a value that terminates has no digits left to round.
  if (places > 1000 && places > bitLength(toBig(x.den))) {
    const lowest = lowestTerms(x);
    if (x.num && splitDenominator(toBig(lowest.den))[1] === 1n) return lowest;
  }
  const units = unitsOf(x, places, rounding, source);
  if (units === 0) return parts(0);
  const num = isNegativeParts(x) ? -units : units;
  return places > 0 ? lowestTerms(parts(num, withZeros(1, places))) : parts(withZeros(num, -places));
}
