// The logarithm of the gamma function, by Stirling's series:
//   log Γ(z) = (z - 1/2) log z - z + log √(2π) + the sum of B(2k) / (2k (2k - 1) z^(2k - 1)).
// For a positive z, what any partial sum leaves out is less than the next term (DLMF 5.11(ii)). The terms only shrink
// far enough for a large z, which Γ(x + 1) = x Γ(x) reaches from any other.
import { absolute, approximateLog2, bitLength, pow2, toBig } from '@enumbers/core/internal';
import { add, type Ball, ball, constantBall, divide, multiply, negate, ONE, topOf, withBits } from './ball.js';
import { stirlingCoefficients } from './bernoulli.js';
import { type Constant, PI, remembered } from './constants.js';
import { fillWords, shift } from './fixed.js';
import { logBall } from './log.js';
import { termsToGain } from './series.js';
import { sinBall } from './sine.js';

const LOG_ROOT_TWO_PI: Constant = /* @__PURE__ */ remembered(
  (bits) => withBits(logBall(ball(PI(bits), 2n, bits - 1), bits), bits - 1).middle,
  262_144,
);

/** Just under log2(4π²). */
const LOG2_TURN_SQUARED = 5.3;

/**
 * The sum in Stirling's series, for z of at least bits / 5. The first term is below 1, and the next after the kth is at
 * most 2k (2k - 1) / (2πz)² of it.
 *
 * In Horner's rule, each later term keeps `taper` fewer bits, and `ratio` is 2^taper / z², which is at most 1. So no step
 * enlarges the error before it. The partial sums are below 1, and a step adds under 3 units.
 */
function stirlingSum(z: bigint, bits: number): Ball {
  const log2 = approximateLog2(z) - bits;
  const count = termsToGain((k) => 2 * log2 + LOG2_TURN_SQUARED - Math.log2(2 * k * (2 * k - 1)), 0, bits);
  const point = toBig(bits);
  const taper = 2 * (bitLength(z) - bits - 1);
  const ratio = shift(1n, 3 * bits + taper) / (z * z);
  let places = bits - (count - 1) * taper;
  let sum = 0n;
  for (const { numerator, denominator } of stirlingCoefficients(count)) {
    sum = shift(numerator, places) / denominator - ((sum * ratio) >> point);
    places += taper;
  }
  return ball((sum << point) / z, toBig(3 * count + 2), bits);
}

/** The coefficients, from the constant up, of the product of y + i (last - i) for i from `start` to before `end`. */
function pairPolynomial(start: number, end: number, last: number): bigint[] {
  const coefficients = [toBig(start * (last - start)), 1n];
  for (let i = start + 1; i < end; i++) {
    const constant = toBig(i * (last - i));
    let lower = 0n;
    for (let j = 0; j < coefficients.length; j++) {
      const old = coefficients[j] as bigint;
      coefficients[j] = old * constant + lower;
      lower = old;
    }
    coefficients.push(1n);
  }
  return coefficients;
}

/**
 * x (x + 1) … (x + last) for x of at least 1/2 and an odd `last` above 1. Factors from opposite ends pair up as
 * y + i (last - i), where y is x (x + last). A block of pairs is a polynomial in y with short coefficients, so it takes
 * one long product.
 *
 * Nothing is negative or below 1, and each rounding loses a share under 2^-bits. There are at most three for a pair, and
 * the product is kept below 2^(bits + 1) units.
 */
function risingProduct(x: bigint, last: number, bits: number): Ball {
  const pairs = (last + 1) / 2;
  const point = toBig(bits);
  const y = ((x * x) >> point) + x * toBig(last);
  const width = Math.ceil(Math.sqrt(bits) / 8) + 2;
  const powers = [pow2(bits), y];
  for (let i = 1; i < width; i++) powers.push(((powers[i] as bigint) * y) >> point);
  let product = 1n;
  let places = 0;
  for (let start = 0; start < pairs; start += width) {
    const coefficients = pairPolynomial(start, Math.min(start + width, pairs), last);
    product *= coefficients.reduce((sum, coefficient, i) => sum + coefficient * (powers[i] as bigint), 0n);
    const excess = bitLength(product) - bits - 1;
    product = shift(product, -excess);
    places += bits - excess;
  }
  return ball(product, toBig(8 * pairs), places);
}

/** A larger z takes more factors and fewer terms, and the terms' coefficients grow dear with the precision. */
function leastArgument(bits: number): number {
  return bits * Math.max(1 / 5, Math.sqrt(bits) / 128);
}

/** log Γ(x) for x from about 1/2 up. It is worked out at the middle, and its slope is below 3 + log2(x). */
function byStirling(x: Ball, precision: number): Ball {
  // The two large logarithms cancel to about as many bits as the count of steps has.
  const bits = fillWords(precision + 32 - Math.clz32(precision));
  const { middle, error } = withBits(x, bits);
  const point = toBig(bits);
  const missing = leastArgument(bits) - Number(middle >> point);
  const steps = missing > 0 ? 2 * Math.ceil(missing / 2) + 2 : 0;
  const z = middle + (toBig(steps) << point);
  const log = logBall(ball(z, 0n, bits), bits);
  const sum = stirlingSum(z, bits);
  const rise = steps > 0 ? logBall(risingProduct(middle, steps - 1, bits), bits) : ball(0n, 0n, bits);
  const value = (((z - pow2(bits - 1)) * log.middle) >> point) - z + LOG_ROOT_TWO_PI(bits) + sum.middle - rise.middle;
  const inherited = error * toBig(bitLength(middle) - bits + 4);
  return ball(value, ((log.error * z) >> point) + sum.error + rise.error + inherited + 4n, bits);
}

/** x less the whole number nearest to its middle. */
function offsetFromWhole({ middle, error, bits }: Ball): Ball {
  return ball(BigInt.asIntN(bits, middle), error, bits);
}

/**
 * log |Γ(x)|, within about 2^-precision times the greater of 1 and itself. The error of x must be below 1/8 of its distance
 * from a pole. A negative x goes through |Γ(x)| Γ(1 - x) = π / |sin πx|, and may come with its `offset` from the nearest
 * whole number, if that is known better than x shows.
 */
export function logGammaBall(x: Ball, precision: number, offset?: Ball): Ball {
  if (x.middle > 0n) {
    if (topOf(x) >= 0) return byStirling(x, precision);
    return add(byStirling(add(x, ONE, precision), precision), negate(logBall(x, precision)), precision);
  }
  const { middle, error, bits } = offset ?? offsetFromWhole(x);
  const pi = constantBall(PI, precision);
  const sine = sinBall(multiply(pi, ball(absolute(middle), error, bits), precision), precision);
  const mirrored = byStirling(add(ONE, negate(x), precision), precision);
  return add(logBall(divide(pi, sine, precision), precision), negate(mirrored), precision);
}
