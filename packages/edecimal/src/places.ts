// Counts of decimal places, and moving the point.
import type { EContext } from '@enumbers/context';
import type { Numeric } from '@enumbers/core';
import { addInts, type Int, outOfRange, subtractInts, wholeNumber } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import { type Format, isFiniteParts, type Parts, padded, stripZeros } from '@enumbers/floating/internal';
import { make } from './instance.js';

export const PLACES = 'The number of places';
// A point moved further than this past the digits leaves an exponent, and builds nothing.
const MOST_WRITTEN_ZEROS = 1000;

/** The exponent of the last of so many places. */
export function exponentFor(places: Numeric): Int {
  return Number.isSafeInteger(places) ? 0 - (places as number) : subtractInts(0, wholeNumber(places, PLACES));
}

/** x × 10^count. Zeros are written out as the point passes the digits. */
export function movePoint<T extends FloatingNumber>(x: T, count: Int, ctx: EContext | null | undefined): T {
  const expo = addInts(x.expo, count);
  const zeros = count > 0 && expo > 0 && expo <= MOST_WRITTEN_ZEROS ? (expo as number) : 0;
  const moved = isFiniteParts(x) ? make<T>(padded(x.coef, zeros, 10), zeros > 0 ? 0 : expo) : x;
  return ctx === undefined || ctx === null ? moved : moved.roundToPrecision(ctx);
}

export function placesNeeded<T extends Parts>(format: Format<T>, x: T): number {
  const { expo } = stripZeros(format, x, 0);
  if (expo >= 0 || !isFiniteParts(x)) return 0;
  if (typeof expo === 'bigint') throw outOfRange(PLACES, 'below 2^53', -expo);
  return -expo;
}
