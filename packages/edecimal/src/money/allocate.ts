import type { ExactValue, Numeric } from '@enumbers/core';
import {
  approximateLog2,
  checkSize,
  compareInts,
  describe,
  exactOf,
  type Int,
  LOG10_2,
  outOfRange,
  padWithZeros,
  wholeNumber,
  wrongType,
} from '@enumbers/core/internal';
import { EDecimal } from '../edecimal.js';

// Padding up to this costs no more than holding a share does. Beyond it, all the shares count toward one size limit.
const FREE_DIGITS = 1000;

function checkAllShares(addedDigits: Int, count: number): void {
  if (addedDigits <= FREE_DIGITS) return;
  checkSize(BigInt(addedDigits) * BigInt(count), 10, 'Use fewer places, or simpler weights nearer in size');
}

/** A weight as a decimal over a whole number, which is 1 for all but a fraction such as 1/3. */
function readWeight(given: Numeric): [top: EDecimal, bottom: bigint] {
  const exact: ExactValue | undefined = typeof given === 'object' ? exactOf(given, 'A weight') : undefined;
  const isFraction = exact?.kind === 'finite' && exact.type === 'rational';
  const top = EDecimal.from(isFraction ? (exact.negative ? -exact.numerator : exact.numerator) : given);
  if (!top.isFinite() || top.sign < 0) throw outOfRange('A weight', 'finite and not negative', given);
  return [top, isFraction ? exact.denominator : 1n];
}

/** Decimals in the same ratio. */
function readWeights(weights: Iterable<Numeric>): EDecimal[] {
  if (typeof weights !== 'object' || !weights?.[Symbol.iterator]) throw wrongType('The weights', 'a list', weights);
  const fractions = Array.from(weights, readWeight);
  const bottoms = [...new Set(fractions.map(([, bottom]) => bottom))];
  const commonDigits = bottoms.reduce((sum, bottom) => sum + approximateLog2(bottom) * LOG10_2, 0);
  checkAllShares(Math.ceil(commonDigits), fractions.length);
  const common = bottoms.reduce((a, b) => a * b, 1n);
  return fractions.map(([top, bottom]) => top.multiply(common / bottom));
}

/** The magnitude of `x` as a count of 10^exponent, which is at most its own exponent. `copies` of it must fit the limit. */
function unitsOf(x: EDecimal, exponent: bigint, copies: number): bigint {
  if (x.isZero()) return 0n;
  const zeros = x.exponent - exponent;
  checkAllShares(zeros, copies);
  return padWithZeros(x.unsignedMantissa, Number(zeros), 10);
}

/** Whole numbers in the same ratio. */
function wholeWeights(weights: readonly EDecimal[]): bigint[] {
  const exponents = weights.filter((weight) => !weight.isZero()).map((weight) => weight.exponent);
  if (exponents.length === 0) throw new RangeError('There is no weight above zero. Pass at least one.');
  const least = exponents.reduce((a, b) => (b < a ? b : a));
  return weights.map((weight) => unitsOf(weight, least, weights.length));
}

function byLargestRemainder(units: bigint, weights: readonly bigint[]): bigint[] {
  const sum = weights.reduce((a, b) => a + b);
  let left = units;
  const shares = weights.map((weight) => {
    const product = units * weight;
    const whole = product / sum;
    left -= whole;
    return { whole, rest: product - whole * sum };
  });
  // Sorting is stable, so a tie goes to the earlier share.
  const neediest = [...shares].sort((a, b) => compareInts(b.rest, a.rest)).slice(0, Number(left));
  for (const share of neediest) share.whole++;
  return shares.map(({ whole }) => whole);
}

/**
 * Splits a total in the ratio of the weights, into shares that add up to it exactly. Each share is first rounded toward
 * zero. The units left over go one each to the shares that lost most, and to the earlier share in a tie.
 *
 * @param places - The decimal places of every share. By default they are the total's, so pass them for a total such as 100.
 * @throws RangeError if the total does not fit the places, a weight is negative, or no weight is above zero.
 * @example
 * ```ts
 * allocate('100.00', [1, 1, 1]); // => [33.34, 33.33, 33.33]
 * allocate(-10, ['0.7', '0.3'], 2); // => [-7.00, -3.00]
 * ```
 */
export function allocate(total: Numeric, weights: Iterable<Numeric>, places?: Numeric): EDecimal[] {
  const amount = EDecimal.from(total);
  if (!amount.isFinite()) throw outOfRange('The total', 'finite', total);
  const own = amount.exponent < 0n ? amount.exponent : 0n;
  const exponent = places === undefined ? own : -BigInt(wholeNumber(places, 'The number of places'));
  const cut = amount.roundToExponent(exponent, 'trunc');
  if (!cut.eq(amount)) throw outOfRange('The total', `rounded to ${describe(places)} places first`, total);
  const ratio = wholeWeights(readWeights(weights));
  const shares = byLargestRemainder(unitsOf(cut, exponent, ratio.length), ratio);
  return shares.map((share) => EDecimal.create(amount.isNegative() ? -share : share, exponent));
}
