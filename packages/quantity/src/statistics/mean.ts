// The mean of repeated readings, with its standard error.
import { describe, outOfRange } from '@enumbers/core/internal';
import { ERational } from '@enumbers/rational';
import { readBound } from '../propagation/deviation.js';
import type { Estimate, State } from '../propagation/estimate.js';
import { published, toWeight, WEIGHT } from '../propagation/weights.js';
import { measuredState } from '../state.js';

export function mean(readings: readonly Estimate[]): State {
  const count = readings.length;
  if (count < 2) throw new RangeError(`A mean needs two readings or more for its standard error, and has ${count}.`);
  let sum = ERational.Zero;
  let squares = ERational.Zero;
  for (const { value, deviation } of readings) {
    if (!value.isFinite()) throw outOfRange('A reading', 'finite', value);
    if (readBound(deviation).model !== 'none') {
      throw new RangeError(
        `The reading ${describe(published(value))} has a bound, which the scatter would replace. Pass each one's value, or ` +
          'carry the bounds through with Quantity.sum(readings).divide(count).',
      );
    }
    sum = sum.add(value);
    squares = squares.add(value.multiply(value));
  }
  // The sums are exact, so nothing is lost where they cancel.
  const average = sum.divide(count);
  const variance = squares
    .subtract(sum.multiply(average))
    .divide(count)
    .divide(count - 1);
  return measuredState(
    average.isZero() ? ERational.Zero : average,
    published(toWeight(variance).sqrt(WEIGHT)),
    'gaussian',
  );
}
