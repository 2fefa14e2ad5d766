import type { ERounding } from '@enumbers/context';
import { checkRounding, roundingRefused, roundsAway, tailOf } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import { absolute, bitLength, compact, countFives, lowBit, padWithZeros, wholeNumber } from '@enumbers/core/internal';
import { lowestTerms } from './arithmetic.js';
import { isFiniteParts, type Parts, parts, propagateNaN } from './parts.js';
import { floorDivide } from './terms.js';

/** The powers of 2 and 5 in a denominator decide how many decimal places come before any repeating ones. */
export function splitDenominator(denominator: bigint): [places: number, rest: bigint] {
  const twos = lowBit(denominator);
  const fives = countFives(denominator);
  return [Math.max(twos, fives), (denominator >> BigInt(twos)) / 5n ** BigInt(fives)];
}

/** The value rounded to decimal places, in lowest terms. */
export function roundToPlaces(x: Parts, count: Numeric, rounding: ERounding): Parts {
  const places = wholeNumber(count, 'The number of places');
  checkRounding(rounding);
  if (!isFiniteParts(x)) return propagateNaN(x) ?? x;
  let numerator = absolute(BigInt(x.num));
  let denominator = BigInt(x.den);
  if (places > 0) {
    // Past the length of the denominator, a value that terminates has no digits left to round.
    if (places > bitLength(denominator)) {
      const lowest = lowestTerms(x);
      if (splitDenominator(BigInt(lowest.den))[1] === 1n) return x.num === 0 ? parts(0) : lowest;
    }
    numerator = padWithZeros(numerator, places, 10);
  } else {
    // Any unit above twice the numerator leaves the same tail, so a huge one is not built.
    denominator = padWithZeros(denominator, Math.min(-Number(places), (bitLength(numerator) * 0.302 + 2) | 0), 10);
  }
  let [kept, rest] = floorDivide(numerator, denominator);
  if (rest > 0n) {
    if (rounding === 'none') throw roundingRefused(x);
    if (roundsAway(rounding, x.num < 0, kept, tailOf(rest, denominator), 10)) kept++;
  }
  if (places < 0) kept = padWithZeros(kept, -places, 10);
  return lowestTerms(parts(compact(x.num < 0 ? -kept : kept), places > 0 ? compact(padWithZeros(1n, places, 10)) : 1));
}
