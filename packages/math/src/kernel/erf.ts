// The error function and its complement, from two series (DLMF 7.6.2 and 7.12.1):
//   erf(x)  = exp(-x²) × 2x / √π × the sum of (2x²)^k / (1 × 3 × … × (2k + 1)), in which nothing cancels;
//   erfc(x) = exp(-x²) / (x √π) × the sum of 1 × 3 × … × (2k - 1) / (-2x²)^k, for a positive x.
// The second diverges, but what any partial sum leaves out is less than the next term. The least is about exp(-x²).
// Every argument here has an error below 2^-8 / max(1, |x|).
import { absolute, pow2, toBig } from '@enumbers/core/internal';
import { sqrtRem } from '@enumbers/integer/bigint';
import {
  add,
  type Ball,
  ball,
  constantBall,
  divide,
  doubled,
  log2Of,
  multiply,
  negate,
  negateIf,
  ONE,
  withBits,
} from './ball.js';
import { type Constant, PI, remembered } from './constants.js';
import { expBall } from './exp.js';
import { estimate, fillWords, leadingZeros, shift } from './fixed.js';
import { byRectangles, ERF, SERIES_ERROR, sumSeries, termsToGain } from './series.js';

/** 2 / √π, the slope of erf at 0. */
export const ERF_SLOPE: Constant = /* @__PURE__ */ remembered(
  (bits) => sqrtRem(shift(4n, 3 * bits) / PI(bits))[0],
  262_144,
);

/** For |x| = 2^log2, erfc|x| is below exp(-x²), and that is below 2 to the minus this. 1.44 is a little under log2(e). */
export function decayBits(log2: number): number {
  return 1.44 * 4 ** log2;
}

/** Whether the terms of the second series fall far enough for this precision. */
export function hasTailSeries(log2: number, precision: number): boolean {
  return decayBits(log2) > precision + 8;
}

/**
 * The first sum at z = 2x². Its logarithm has a slope below 1/2. The terms rise to a peak, and from the zth each is under
 * half of the one before, so those left out are a share below 2^-bits. `byRectangles` loses as much and 2 units.
 */
function risingSum(z: Ball, precision: number): Ball {
  const bits = fillWords(precision);
  const { middle, error } = withBits(z, bits);
  if (leadingZeros(middle, bits) > 0) return ball(sumSeries(ERF, middle, bits), SERIES_ERROR + error, bits);
  const size = estimate(middle, bits);
  const needed = termsToGain((k) => Math.log2((2 * k + 1) / size), Math.floor(size / 2), bits + 1);
  const sum = byRectangles(ERF, middle, bits, Math.max(needed, Math.ceil(size)), 0);
  return ball(sum, shift(sum * (error + 3n), -bits) + 3n, bits);
}

function bySeries(x: Ball, precision: number): Ball {
  const wider = precision + Math.max(Math.ceil(2 * log2Of(x)), 0);
  const square = multiply(x, x, wider);
  const damped = multiply(risingSum(doubled(square, 1), wider), expBall(negate(square), precision), precision);
  return multiply(multiply(x, constantBall(ERF_SLOPE, precision), precision), damped, precision);
}

/**
 * erfc(x) × exp(x²) for a positive x that `hasTailSeries`. The count is at most x², so with 2 × count moved from the
 * coefficients to the argument, neither that nor any ratio is above 1. The function's slope in that argument is below 1.
 */
export function tailBall(x: Ball, precision: number): Ball {
  const log2 = log2Of(x);
  const count = termsToGain((k) => 2 * log2 + 1 - Math.log2(2 * k - 1), 0, precision);
  const inverse = divide(ONE, x, precision);
  const z = withBits(multiply(multiply(inverse, inverse, precision), ball(toBig(count), 0n, 0), precision), precision);
  const ratios = { top: (k: number) => 2 * k - 1, bottom: () => 2 * count };
  const sum = byRectangles(ratios, -z.middle, precision, count, leadingZeros(z.middle, precision));
  const factor = multiply(inverse, constantBall(ERF_SLOPE, precision), precision);
  return multiply(doubled(factor, -1), ball(sum, z.error + 3n, precision), precision);
}

function byTail(x: Ball, precision: number): Ball {
  const square = multiply(x, x, precision + Math.ceil(2 * log2Of(x)));
  return multiply(expBall(negate(square), precision), tailBall(x, precision), precision);
}

/** erf(x), accurate relative to itself. */
export function erfBall(x: Ball, precision: number): Ball {
  const log2 = log2Of(x);
  // Beside 1, the complement needs only the bits that are left after its leading zeros.
  const left = precision - Math.floor(decayBits(log2));
  if (left < -2) return negateIf(x.middle < 0n, ball(pow2(precision), 1n, precision));
  const tailBits = Math.max(left, 32);
  if (!hasTailSeries(log2, tailBits)) return bySeries(x, precision);
  const complement = byTail(ball(absolute(x.middle), x.error, x.bits), tailBits);
  return negateIf(x.middle < 0n, add(ONE, negate(complement), precision));
}

/** erfc(x) for x below 2^14, accurate relative to itself. */
export function erfcBall(x: Ball, precision: number): Ball {
  if (x.middle <= 0n) return add(ONE, negate(erfBall(x, precision)), precision);
  const log2 = log2Of(x);
  if (hasTailSeries(log2, precision)) return byTail(x, precision);
  // The subtraction cancels the leading bits. They are worked out at the middle, so that they do not magnify the error of
  // x. The slope of erfc over the ball is below (2x + 2) × 1.01 times its value.
  const wider = precision + Math.ceil(1.002 * decayBits(log2) + Math.max(log2, 0));
  const { middle, error, bits } = add(ONE, negate(bySeries(ball(x.middle, 0n, x.bits), wider)), wider);
  const inherited = shift((middle + error) * x.error * toBig(Math.ceil(3 * 2 ** log2) + 3), -x.bits);
  return ball(middle, error + inherited + 1n, bits);
}
