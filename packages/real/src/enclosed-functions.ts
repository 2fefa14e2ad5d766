// The kernels of the math package, applied to enclosures. Each function first checks what its kernel takes for granted.
import { absolute, bitLength, toBig } from '@enumbers/core/internal';
import * as kernels from '@enumbers/math/internal';
import { type Ball, ball, constantBall, doubled, LN2, LN10, multipleOf, ONE, PI } from '@enumbers/math/internal';
import {
  abs,
  add,
  divide,
  type Enclosure,
  EXACTLY_ZERO,
  errorSizeOf,
  isSharp,
  multiply,
  NEXT_TO_ZERO,
  negate,
  plain,
  sizeOf,
  squareRoot,
  tidy,
} from './enclosure.js';
import { type Exact, Ratio, topOf } from './exact.js';

type Result = Enclosure | undefined;

/** Whether 20 bits after the point are known, and fewer than `wholeBits` come before it. */
function isPlaced(x: Enclosure, wholeBits: number): boolean {
  return errorSizeOf(x) < -20 && sizeOf(x) < wholeBits;
}

/** For a function within x² of x near zero: its value, if x² is below a unit of x. */
function besideZero(x: Enclosure, precision: number): Result {
  const size = sizeOf(x);
  if (size > -precision || size > -bitLength(absolute(x.middle) + x.error)) return undefined;
  return tidy(ball(x.middle, x.error + 1n, x.bits), x.twos);
}

function withSignOf(x: Enclosure, result: Result): Result {
  return result && x.middle < 0n ? negate(result) : result;
}

function expOfBall(x: Ball, precision: number): Enclosure {
  if (sizeOf(x) < 28) return tidy(kernels.expBall(x, precision));
  const { middle, error } = kernels.withBits(x, precision);
  const [twos, rest] = kernels.reduceBy(LN2, middle, precision);
  return tidy(kernels.expBall(ball(rest, error + 3n, precision), precision), twos);
}

/** Below -2^(this - 1), an exponential is under the unit of `NEXT_TO_ZERO`. */
const VANISHING_SIZE = 42;

export function exp(x: Enclosure, precision: number, wholeBits: number = precision): Result {
  if (isPlaced(x, wholeBits)) return expOfBall(plain(x), precision);
  return x.middle < 0n && isSharp(x) && sizeOf(x) > VANISHING_SIZE ? NEXT_TO_ZERO : undefined;
}

export function expm1(x: Enclosure, precision: number, wholeBits: number = precision): Result {
  if (!isPlaced(x, wholeBits)) return exp(x, precision) && nearly(-1n, precision);
  if (sizeOf(x) > 0) return add(expOfBall(x, precision), negate(ONE), precision);
  return besideZero(x, precision) ?? tidy(kernels.expm1Ball(x, precision));
}

/** For a positive number. */
export function log(x: Enclosure, precision: number): Result {
  if (!isSharp(x)) return undefined;
  const result = tidy(kernels.logBall(x, precision));
  return x.twos ? add(result, ball(multipleOf(LN2, x.twos, precision), 3n, precision), precision) : result;
}

/** For a number above -1. */
export function log1p(x: Enclosure, precision: number): Result {
  if (sizeOf(x) > -2) return log(add(ONE, x, precision), precision);
  return besideZero(x, precision) ?? (isPlaced(x, precision) ? tidy(kernels.log1pBall(x, precision)) : undefined);
}

/** For a positive number. */
export function root(x: Enclosure, degree: bigint, precision: number): Result {
  if (degree === 2n) return squareRoot(x, precision);
  const logarithm = log(x, precision);
  return logarithm && exp(divide(logarithm, ball(degree, 0n, 0), precision) as Enclosure, precision);
}

export function sin(x: Enclosure, precision: number, wholeBits: number = precision): Result {
  if (!isPlaced(x, wholeBits)) return undefined;
  return besideZero(x, precision) ?? tidy(kernels.sinBall(x, precision));
}

export function cos(x: Enclosure, precision: number, wholeBits: number = precision): Result {
  return isPlaced(x, wholeBits) ? tidy(kernels.sinBall(plain(x), precision, 1)) : undefined;
}

export function atan(x: Enclosure, precision: number): Result {
  if (sizeOf(x) <= 0) return isPlaced(x, precision) ? withSignOf(x, atanUpToOne(abs(x), precision)) : undefined;
  if (!isSharp(x)) return undefined;
  const fromUpright = atanUpToOne(divide(ONE, abs(x), precision) as Enclosure, precision);
  return withSignOf(x, add(doubled(pi(precision), -1), negate(fromUpright), precision));
}

function atanUpToOne(x: Enclosure, precision: number): Enclosure {
  return besideZero(x, precision) ?? tidy(kernels.atanBall(x, precision));
}

/** For a positive number. Far out it is x (log x - 1) to a share below 1 / x, and near zero within x of -log x. */
export function logGamma(x: Enclosure, precision: number): Result {
  if (!isSharp(x)) return undefined;
  const size = sizeOf(x);
  if (Math.abs(size) < precision + 2) return tidy(kernels.logGammaBall(x, precision));
  const logarithm = log(x, precision) as Enclosure;
  const leading = size < 0 ? negate(logarithm) : multiply(x, add(logarithm, negate(ONE), precision), precision);
  return multiply(leading, nearly(1n, precision), precision);
}

/** For a positive number. */
export function gamma(x: Enclosure, precision: number): Result {
  const logarithm = logGamma(x, precision);
  return logarithm && exp(logarithm, precision);
}

/** Within 2^-precision of a whole number. */
function nearly(whole: bigint, precision: number): Ball {
  return ball(whole << toBig(precision), 1n, precision);
}

/** From this size on, erfc is below 2^-precision at any precision that there can be. */
const FLAT_SIZE = 15;

export function erf(x: Enclosure, precision: number): Result {
  if (sizeOf(x) >= FLAT_SIZE) return isSharp(x) ? withSignOf(x, nearly(1n, precision)) : undefined;
  if (errorSizeOf(x) > -24) return undefined;
  const tiny = besideZero(x, precision);
  return tiny
    ? multiply(tiny, constantBall(kernels.ERF_SLOPE, precision), precision)
    : tidy(kernels.erfBall(x, precision));
}

export function erfc(x: Enclosure, precision: number): Result {
  if (x.middle <= 0n || sizeOf(x) < 0) {
    const complement = erf(x, precision);
    return complement && add(ONE, negate(complement), precision);
  }
  if (errorSizeOf(x) > -24) return undefined;
  if (sizeOf(x) < FLAT_SIZE) return tidy(kernels.erfcBall(x, precision));
  const decay = exp(negate(multiply(x, x, precision)), precision);
  return decay && multiply(decay, kernels.tailBall(x, precision), precision);
}

export function pi(precision: number): Enclosure {
  return constantBall(PI, precision);
}

/** Past this exponent, a power of ten is found as an exponential. */
const MOST_DIRECT_EXPONENT = 2n ** 24n;

/** mantissa × 10^exponent, for an exponent of up to `exponentBits`. */
export function decimal(
  mantissa: bigint,
  exponent: bigint,
  precision: number,
  exponentBits: number = precision,
): Result {
  if (mantissa === 0n) return EXACTLY_ZERO;
  if (absolute(exponent) <= MOST_DIRECT_EXPONENT) {
    return kernels.toBall(kernels.operand(mantissa < 0n, absolute(mantissa), Number(exponent), 10), precision);
  }
  if (bitLength(absolute(exponent)) > exponentBits) return undefined;
  const scale = expOfBall(ball(multipleOf(LN10, exponent, precision), 3n, precision), precision);
  return multiply(ball(mantissa, 0n, 0), scale, precision);
}

export function exact(x: Exact, precision: number): Result {
  const { mantissa, exponent } = topOf(x);
  const top = decimal(mantissa, exponent, precision);
  if (!(top && x instanceof Ratio)) return top;
  return divide(top, decimal(x.bottom, 0n, precision) as Enclosure, precision);
}
