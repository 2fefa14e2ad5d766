// The exponential function.
import { toBig } from '@enumbers/core/internal';
import { add, type Ball, ball, isSmall, negate, ONE, timesSeries, topOf, withBits } from './ball.js';
import { LN2, multipleOf } from './constants.js';
import { estimate, fillWords, KERNEL_ERROR, shift } from './fixed.js';
import { EXP, EXPM1, sumSeries } from './series.js';
import { burst, sumAtFraction } from './splitting.js';
import { factorNear, TABLE_BITS } from './tables.js';

/**
 * exp(x) is factor × exp(x - log factor). The second is within 8 units for the series and 14 for the logarithm, and the
 * factor at most doubles that: 45 in all.
 */
function expByTable(x: bigint, bits: number): bigint {
  const { numerator, twos, log } = factorNear(Math.exp(estimate(x, bits)), bits);
  return (sumSeries(EXP, x - log, bits) * numerator) >> toBig(twos);
}

/**
 * The product over the pieces is within 2^8 of its finer units. Each squaring doubles the relative error and adds a unit,
 * which the guard bits absorb, so the result is within 2.
 */
function expByBurst(x: bigint, bits: number): bigint {
  const { halvings, bits: wide, pieces, rest } = burst(x, bits);
  const point = toBig(wide);
  let result = sumSeries(EXP, rest, wide);
  for (const [numerator, twos] of pieces) result = (result * sumAtFraction(EXP, numerator, 1n, twos, wide)) >> point;
  for (let i = 0; i < halvings; i++) result = (result * result) >> point;
  return shift(result, bits - wide);
}

/** exp(x) for x from 0 to log 2, or a little outside, within `KERNEL_ERROR` units. */
export function expKernel(x: bigint, bits: number): bigint {
  return bits <= TABLE_BITS ? expByTable(x, bits) : expByBurst(x, bits);
}

/**
 * exp(x) for |x| below 2^30, with an error below 1/4, as 2^k × exp(x - k log 2). The slope of the second factor is below 3,
 * and its argument is off by the error of x and 3 units more.
 */
export function expBall(x: Ball, precision: number): Ball {
  const bits = fillWords(precision);
  const { middle, error } = withBits(x, bits);
  // The nudge keeps a tiny negative argument from turning into one next to log 2.
  const twos = Math.floor(estimate(middle, bits) * Math.LOG2E + 2 ** -40);
  const rest = middle - multipleOf(LN2, toBig(twos), bits);
  return ball(expKernel(rest, bits), KERNEL_ERROR + 9n + 3n * error, bits - twos);
}

/** exp(x) - 1, accurate relative to itself. */
export function expm1Ball(x: Ball, precision: number): Ball {
  if (isSmall(x, precision)) return timesSeries(x, EXPM1, x, precision);
  const wider = precision + Math.max(-topOf(x), 0);
  return add(expBall(x, wider), negate(ONE), wider);
}
