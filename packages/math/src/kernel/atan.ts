// The arctangent.
import { toBig } from '@enumbers/core/internal';
import { type Ball, ball, isSmall, timesOddSeries, topOf, withBits } from './ball.js';
import { estimate, fillWords, KERNEL_ERROR, shift } from './fixed.js';
import { pointAt } from './rotation.js';
import { ATANH, sumSeries } from './series.js';
import { type Direction, directionNear, TABLE_BITS } from './tables.js';

/** The direction at an angle that has a 32nd of the bits right. Its coordinates are within 2 units, so the angle is within 3. */
function directionByNewton(slope: bigint, bits: number): Direction {
  const rough = fillWords(bits >> 5);
  const angle = shift(atanKernel(shift(slope, rough - bits), rough), bits - rough);
  const [x, y] = pointAt(angle, bits);
  return { x, y, angle };
}

/**
 * atan(slope) for a slope from 0 to about 1. Turning (1, slope) back by a nearby direction leaves a small slope for the
 * series. The error is 7 units for that direction, 3 for the division and 6 for the series.
 */
function atanKernel(slope: bigint, bits: number): bigint {
  const point = toBig(bits);
  const byTable = bits <= TABLE_BITS;
  const { x, y, angle } = byTable ? directionNear(estimate(slope, bits), bits) : directionByNewton(slope, bits);
  const rise = slope * x - (y << point);
  const run = (x << point) + slope * y;
  const rest = byTable ? (rise << point) / run : rise / (run >> point);
  return angle + ((rest * sumSeries(ATANH, -((rest * rest) >> point), bits)) >> point);
}

/** atan(x) for x from 0 to about 1, accurate relative to itself. Its slope is at most 1. */
export function atanBall(x: Ball, precision: number): Ball {
  if (isSmall(x, precision)) return timesOddSeries(x, ATANH, precision);
  const bits = fillWords(precision - topOf(x));
  const { middle, error } = withBits(x, bits);
  return ball(atanKernel(middle, bits), KERNEL_ERROR + error, bits);
}
