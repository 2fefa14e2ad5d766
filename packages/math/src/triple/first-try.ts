// At everyday precisions, a try on triples comes before all else. It only settles a result that is strictly between two
// boundaries of rounding, so exact results and ties are left, with the hard cases, to the general way.
import { ABOVE_HALF, BELOW_HALF, type Rules } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import { absolute, highWord, LOG10_2, lowWord, pow2, toBig } from '@enumbers/core/internal';
import { type Format, finish, type Parts, precisionOf } from '@enumbers/floating/internal';
import { ball } from '../kernel/ball.js';
import {
  carried,
  exactly,
  FAILED,
  hasClearSign,
  multiply,
  rescaled,
  slackOf,
  sumError,
  type Triple,
} from './arithmetic.js';
import { fromBall, mostPlaces, powerOfRadix } from './tables.js';

/** A function of one or two operands. It gives no finite error outside its domain. */
export type Formula = (a: Triple, b: Triple) => Triple;

/** The formulas are good to about 138 bits, so at this many, under one try in a hundred fails. */
function mostDigits(radix: Radix): number {
  return radix === 2 ? 128 : 38;
}

function fromMagnitude(magnitude: bigint): Triple {
  if (magnitude >= pow2(128)) return magnitude < pow2(600) ? fromBall(ball(magnitude, 0n, 0)) : FAILED;
  // Three pieces of 48, 48 and 32 bits.
  const upper = magnitude >> 64n;
  const shared = lowWord(upper);
  const first = (highWord(upper) >>> 0) * 2 ** 96 + (shared >>> 16) * 2 ** 80;
  const second = (shared & 0xffff) * 2 ** 64 + (highWord(magnitude) >>> 0) * 2 ** 32;
  const third = lowWord(magnitude) >>> 0;
  return carried(first, second + third, sumError(second, third, second + third), 0);
}

/** Zeros and what is not finite fail, as their results have rules of their own. */
export function fromParts({ coef, expo }: Parts, radix: Radix): Triple {
  if (typeof expo !== 'number' || Math.abs(expo) > mostPlaces(radix) || coef === 0) return FAILED;
  const mantissa =
    typeof coef === 'number' ? exactly(coef) : rescaled(fromMagnitude(absolute(coef)), coef < 0n ? -1 : 1);
  return multiply(mantissa, powerOfRadix(radix, expo));
}

function wholeOf(value: number): bigint {
  return Math.abs(value) < 2 ** 53 ? toBig(value) : BigInt(value);
}

function settle(format: Format<Parts>, rules: Rules, value: Triple, digits: number): Parts | undefined {
  if (!hasClearSign(value)) return undefined;
  const { radix } = format;
  const negative = value[0] < 0;
  const least = Math.abs(value[0]) - slackOf(value);
  const places = digits - 1 - Math.floor(Math.log2(least) * (radix === 2 ? 1 : LOG10_2) - 1e-9);
  if (!(Math.abs(places) <= mostPlaces(radix))) return undefined;
  const scaled = multiply(value, rescaled(powerOfRadix(radix, places), negative ? -1 : 1));
  const high = Math.floor(scaled[0]);
  const middle = Math.floor(scaled[1]);
  const low = Math.floor(scaled[2]);
  const fractions = scaled[0] - high + (scaled[1] - middle) + (scaled[2] - low);
  const carry = Math.floor(fractions);
  const fromHalf = Math.abs(fractions - carry - 0.5);
  const margin = 2 * scaled[3] + 2 ** -49;
  if (!(fromHalf > margin && fromHalf < 0.5 - margin)) return undefined;
  const whole = wholeOf(high) + wholeOf(middle) + wholeOf(low + carry);
  return finish(format, rules, negative, whole, 0 - places, fractions - carry < 0.5 ? BELOW_HALF : ABOVE_HALF);
}

/** The rounded result of the formula, if triples are enough to be certain of it. */
export function firstTry(
  format: Format<Parts>,
  rules: Rules,
  formula: Formula,
  a: Parts,
  b?: Parts,
): Parts | undefined {
  const { radix } = format;
  const digits = precisionOf(rules, radix);
  if (digits === 0 || digits > mostDigits(radix)) return undefined;
  const first = fromParts(a, radix);
  const second = b ? fromParts(b, radix) : first;
  return hasClearSign(first) && hasClearSign(second)
    ? settle(format, rules, formula(first, second), digits)
    : undefined;
}
