// The natural logarithm.
import { pow2, toBig } from '@enumbers/core/internal';
import { add, type Ball, ball, isSmall, negate, ONE, timesSeries, topOf, withBits } from './ball.js';
import { LN2, multipleOf } from './constants.js';
import { expKernel } from './exp.js';
import { estimate, fillWords, KERNEL_ERROR, shift } from './fixed.js';
import { LOG1P, sumSeries } from './series.js';
import { factorNear, TABLE_BITS } from './tables.js';

/** log(x) for x next to 1, within 2 units. */
function logNearOne(x: bigint, bits: number): bigint {
  const below = pow2(bits) - x;
  return -((below * sumSeries(LOG1P, below, bits)) >> toBig(bits));
}

/** log(x) is log(x × factor) - log factor: within 2 units for the series, 2 for the product and 13 for the table. */
function logByTable(x: bigint, bits: number): bigint {
  const { numerator, twos, log } = factorNear(1 / estimate(x, bits), bits);
  return logNearOne((x * numerator) >> toBig(twos), bits) - log;
}

/**
 * A Newton step of high order: for any guess g, log(x) is g + log(x exp(-g)), and a guess with a 32nd of the bits leaves
 * a series of 32 terms. The exponential is within 2 units at this size, so the result is within 6.
 */
function logByNewton(x: bigint, bits: number): bigint {
  const rough = fillWords(bits >> 5);
  const guess = shift(logKernel(shift(x, rough - bits), rough), bits - rough);
  return guess + logNearOne((x * expKernel(-guess, bits)) >> toBig(bits), bits);
}

/** log(x) for x from 1/2 to 1, within `KERNEL_ERROR` units. */
function logKernel(x: bigint, bits: number): bigint {
  return bits <= TABLE_BITS ? logByTable(x, bits) : logByNewton(x, bits);
}

/**
 * log(x) to `precision` fraction bits, for a positive x with a relative error below 1/4, as k log 2 + log(x / 2^k). The
 * slope of the second term is below 3.
 */
export function logBall(x: Ball, precision: number): Ball {
  const bits = fillWords(precision);
  const twos = topOf(x);
  const { middle, error } = withBits(x, bits - twos);
  return ball(logKernel(middle, bits) + multipleOf(LN2, toBig(twos), bits), KERNEL_ERROR + 3n + 3n * error, bits);
}

/** log(1 + x) for x above about -1/2, accurate relative to itself. */
export function log1pBall(x: Ball, precision: number): Ball {
  if (isSmall(x, precision)) return timesSeries(x, LOG1P, negate(x), precision);
  const wider = precision + Math.max(-topOf(x), 0);
  return logBall(add(ONE, x, wider), wider);
}
