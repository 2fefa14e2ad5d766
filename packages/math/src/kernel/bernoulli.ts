// The coefficients of Stirling's series, as exact fractions. They come from the Genocchi numbers 2 (4^k - 1) |B(2k)|,
// which are whole, and equal to 4 (2k)! / π^2k times the sum of j^-2k over the odd j. So it is enough to find that
// product to within 1/2.
import { pow2, toBig } from '@enumbers/core/internal';
import { factorial } from '@enumbers/integer/bigint';
import { type Ball, ball, constantBall, divide, multiply, ONE, topOf, withBits } from './ball.js';
import { PI } from './constants.js';
import { shift } from './fixed.js';

/** |B(2k)| / (2k (2k - 1)), where B(2k) is a Bernoulli number. */
export interface Coefficient {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/**
 * A step down multiplies the error of j^-2k by j², and its unit by 2k (2k - 1) / π². The second is the greater from
 * k = 14 up, and below that the error gains under 2^26 in all. The factor gains a few units a step.
 */
const GUARD = 64;

/** This many odd j from 3 up reach k/4 + 3. The factor is about (0.234 k)^2k, so the rest of them add under 1/4. */
function oddCount(k: number): number {
  return Math.ceil(k / 8) + 1;
}

function power(base: Ball, count: number, precision: number): Ball {
  if (count === 0) return ONE;
  const root = power(base, count >> 1, precision);
  const square = multiply(root, root, precision);
  return count & 1 ? multiply(square, base, precision) : square;
}

/** Works downward, where each power comes from the last by a short product, and fewer bits are needed at each step. */
function* workOut(count: number): Generator<Coefficient> {
  let bits = Math.ceil(2 * count * Math.log2(count / 4 + 1)) + 2 * GUARD;
  const piSquared = power(constantBall(PI, bits), 2, bits);
  let factor = divide(ball(factorial(toBig(2 * count)), 0n, -2), power(piSquared, count, bits), bits);
  const powers = Array.from({ length: oddCount(count) }, (_, i) => pow2(bits) / toBig(2 * i + 3) ** toBig(2 * count));
  for (let k = count; k > 0; k--) {
    const sum = powers.reduceRight((total, term) => total + term);
    const product = factor.middle + shift(factor.middle * sum, -bits);
    const divisor = toBig(2 * k * (2 * k - 1));
    yield {
      numerator: (shift(product, 1 - factor.bits) + 1n) >> 1n,
      denominator: ((2n << toBig(2 * k)) - 2n) * divisor,
    };
    factor = divide(multiply(factor, withBits(piSquared, bits), bits), ball(divisor, 0n, 0), bits);
    const dropped = bits - Math.max(topOf(factor), 0) - GUARD;
    powers.length = oddCount(k - 1);
    powers.forEach((term, i) => {
      powers[i] = shift(term * toBig((2 * i + 3) ** 2), -dropped);
    });
    bits -= dropped;
  }
}

/** These serve about 3,500 digits, and hold about 1.3 MB. */
const MOST_KEPT = 1024;

let kept: Coefficient[] = [];

/** The coefficients from the one for k = count down to the first. */
export function stirlingCoefficients(count: number): Iterable<Coefficient> {
  if (count > MOST_KEPT) return workOut(count);
  // Some to spare, as the next request is often for slightly more.
  if (count > kept.length) kept = [...workOut(Math.min(count + (count >> 2) + 8, MOST_KEPT))];
  return kept.slice(kept.length - count);
}
