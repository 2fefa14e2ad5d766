// Numbers that carry their own error bound. Each operation here encloses every result that its operands allow, so a
// formula built from them needs no further argument to be right, only to be tight.
import { absolute, approximateLog2, bitLength } from '@enumbers/core/internal';
import { sqrtRem } from '@enumbers/integer/bigint';
import type { Constant } from './constants.js';
import { fillWords, shift } from './fixed.js';
import { SERIES_ERROR, type Series, sumSeries } from './series.js';

/** Some number within `error` units of `middle`, a unit being 2^-bits. `bits` may be negative. */
export interface Ball {
  readonly middle: bigint;
  readonly error: bigint;
  readonly bits: number;
}

export function ball(middle: bigint, error: bigint, bits: number): Ball {
  return { middle, error, bits };
}

export const ONE: Ball = /* @__PURE__ */ ball(1n, 0n, 0);

/** A ball around zero, which settles nothing. */
export const UNKNOWN: Ball = /* @__PURE__ */ ball(0n, 1n, 0);

export function constantBall(constant: Constant, bits: number): Ball {
  return ball(constant(bits), 2n, bits);
}

export function excludesZero(a: Ball): boolean {
  return absolute(a.middle) > a.error;
}

/** The middle's magnitude is below 2 to this power, and at least half of that unless it is zero. */
export function topOf(a: Ball): number {
  return bitLength(absolute(a.middle)) - a.bits;
}

/** About the base-2 logarithm of the middle's magnitude. */
export function log2Of(a: Ball): number {
  return approximateLog2(absolute(a.middle)) - a.bits;
}

/** The same number in other units. Rounding the middle and the error down loses under a unit each. */
export function withBits(a: Ball, bits: number): Ball {
  if (bits === a.bits) return a;
  const error = shift(a.error, bits - a.bits);
  return ball(shift(a.middle, bits - a.bits), bits < a.bits ? error + 2n : error, bits);
}

/** One unit wider. */
export function widened(a: Ball): Ball {
  return ball(a.middle, a.error + 1n, a.bits);
}

export function negate(a: Ball): Ball {
  return ball(-a.middle, a.error, a.bits);
}

export function negateIf(condition: boolean, a: Ball): Ball {
  return condition ? negate(a) : a;
}

/** a × 2^count. */
export function doubled(a: Ball, count: number): Ball {
  return ball(a.middle, a.error, a.bits - count);
}

/** The sum, keeping `precision` bits of the larger operand. */
export function add(a: Ball, b: Ball, precision: number): Ball {
  const bits = precision - Math.max(topOf(a), topOf(b));
  const left = withBits(a, bits);
  const right = withBits(b, bits);
  return ball(left.middle + right.middle, left.error + right.error, bits);
}

export function multiply(a: Ball, b: Ball, precision: number): Ball {
  const error = absolute(a.middle) * b.error + (absolute(b.middle) + b.error) * a.error;
  const product = ball(a.middle * b.middle, error, a.bits + b.bits);
  return withBits(product, Math.min(product.bits, precision - topOf(product)));
}

/** For a divisor that excludes zero. The quotient q moves by at most (a.error + |q| b.error) / (|b| - b.error). */
export function divide(a: Ball, b: Ball, precision: number): Ball {
  const bits = precision - topOf(a) + topOf(b);
  const dividend = withBits(a, bits + b.bits);
  const middle = dividend.middle / b.middle;
  const error = (dividend.error + (absolute(middle) + 1n) * b.error) / (absolute(b.middle) - b.error);
  return ball(middle, error + 2n, bits);
}

/** For a ball above zero. As |√u - √v| is |u - v| / (√u + √v), the root moves by at most the error over the root. */
export function squareRoot(a: Ball, precision: number): Ball {
  const bits = precision - Math.floor(topOf(a) / 2);
  const square = withBits(a, 2 * bits);
  const [root] = sqrtRem(square.middle);
  return ball(root, square.error / root + 2n, bits);
}

/** Whether a number is so small that its plain series, of at most 256 terms, beats any reduction. */
export function isSmall(a: Ball, precision: number): boolean {
  return -topOf(a) >= Math.max(16, precision / 256);
}

/** x × the series at a small z, accurate relative to x. There the series has a slope below 2. */
export function timesSeries(x: Ball, series: Series, z: Ball, precision: number): Ball {
  const bits = fillWords(precision);
  const { middle, error } = withBits(z, bits);
  return multiply(x, ball(sumSeries(series, middle, bits), SERIES_ERROR + 2n * error, bits), precision);
}

/** x × the series at -x², for a small x. */
export function timesOddSeries(x: Ball, series: Series, precision: number): Ball {
  return timesSeries(x, series, negate(multiply(x, x, precision)), precision);
}
