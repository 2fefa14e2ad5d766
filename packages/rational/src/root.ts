import type { ERounding } from '@enumbers/context';
import { checkRounding } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import { checkedProduct, checkSize, compact, toBig } from '@enumbers/core/internal';
import { pow, root } from '@enumbers/integer/bigint';
import { atLeast, ERational, wrap } from './erational.js';
import { build, parts } from './parts.js';
import { power } from './power.js';
import { placesOf, roundToPlaces } from './round.js';
import { withZeros } from './terms.js';

/**
 * The root of a whole degree, rounded once to this many decimal places, half up by default. The result is as `round` gives
 * it: in lowest terms, with no minus sign on a zero. It is NaN for an even root of a number below zero.
 * @throws RangeError for a degree below 1, or if the mode is `none` and the root has more places.
 * @throws LimitError if the degree times the places is past the size limit.
 *
 * @example
 * ```ts
 * rootToPlaces(2, 2, 5).toFixed(5); // => '1.41421'
 * rootToPlaces('-1/9', 3, 2, 'floor'); // => -49/100
 * ```
 */
export function rootToPlaces(
  value: Numeric,
  degree: Numeric,
  places: Numeric,
  rounding: ERounding = 'halfExpand',
): ERational {
  const x = ERational.from(value);
  const order = atLeast(degree, 'The degree', 1);
  const count = placesOf(places);
  checkRounding(rounding);
  const exact = power(x, parts(1, compact(order)));
  if (exact) return wrap(roundToPlaces(exact, count, rounding, x));
  checkSize(Number(count) * Number(order) || 0, 10, 'Ask for fewer places');
  // An irrational root lies strictly between two multiples of half a unit, and rounds as their midpoint does.
  const halves = 2n * toBig(withZeros(1, count));
  const below = root(checkedProduct(x.unsignedNumerator, pow(halves, order)) / x.denominator, order);
  return wrap(roundToPlaces(build(x.isNegative(), 2n * below + 1n, 2n * halves), count, rounding, x));
}
