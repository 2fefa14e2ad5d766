import { BELOW_HALF, CLAMPED, DIVIDE_BY_ZERO, leastExponent, type Rules, raise } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import {
  addInts,
  approximateLog2,
  bitLength,
  checkSize,
  compact,
  countFives,
  describe,
  type Int,
  LOG2_10,
  LOG10_2,
  lowBit,
  mayBeProduct,
  pow5,
  scaleUp,
  subtractInts,
  trailingZeros,
} from '@enumbers/core/internal';
import { finish, finishParts } from './finish.js';
import { lengthNear, productOf, quotientOf, remainderOf, unpadded, zerosOf } from './mantissa.js';
import {
  build,
  buildInfinity,
  type Format,
  isFiniteParts,
  isInfiniteParts,
  isNegativeParts,
  isOrdinary,
  magnitudeOf,
  type Parts,
} from './parts.js';
import { digitsNeeded, MODEST_PRECISION, precisionOf, USE_SMALLER_PRECISION } from './precision.js';
import { withoutFractionZeros } from './reduce.js';
import { invalid, nonTerminating, propagateNaN } from './specials.js';

/**
 * The exponent of the first digit of n / d, or up to one less.
 * @internal
 */
export function leadingPlace(n: bigint, d: bigint, radix: Radix): number {
  const bits = bitLength(n) - bitLength(d) - 1;
  return radix === 2 ? bits : Math.floor(bits * LOG10_2);
}

/**
 * The integer n × radix^places / d and those places, if n / d terminates within about `most` digits.
 * @internal
 */
export function terminating(
  n: bigint,
  d: bigint,
  radix: Radix,
  most: number = Infinity,
): [scaled: bigint, places: number] | undefined {
  let twos = lowBit(d);
  const odd = d >> BigInt(twos);
  // With this bound, which a power of five nearly reaches, counting starts near the end.
  let fives = radix === 10 ? countFives(odd, Math.floor(bitLength(odd) / (LOG2_10 - 1))) : 0;
  const rest = odd / pow5(fives);
  let reduced = n / rest;
  if (reduced * rest !== n) return undefined;
  if (radix === 2) return [reduced, twos];
  if (Math.abs(twos - fives) > MODEST_PRECISION) {
    // Factors that the dividend shares would only become zeros, and make the quotient look too long.
    const sharedTwos = Math.min(lowBit(reduced), Math.max(twos - fives, 0));
    const sharedFives = countFives(reduced, fives - twos);
    reduced = (reduced >> BigInt(sharedTwos)) / pow5(sharedFives);
    twos -= sharedTwos;
    fives -= sharedFives;
    const length = (approximateLog2(reduced) + fives - twos) * LOG10_2 + Math.max(twos - fives, 0);
    if (length - trailingZeros(reduced, radix) > most) return undefined;
    checkSize(length, radix, USE_SMALLER_PRECISION);
  }
  return twos > fives ? [reduced * pow5(twos - fives), twos] : [reduced << BigInt(fives - twos), fives];
}

/**
 * Finishes an exact result other than zero that was worked out to `places` digits past its ideal exponent, giving up the
 * zeros among them.
 */
export function finishExact<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  scaled: Int,
  places: number,
  ideal: Int,
): T {
  const zeros = zerosOf(scaled, format.radix, places);
  return finishParts(format, rules, unpadded(scaled, zeros, format.radix), addInts(ideal, zeros - places));
}

/** x / y × radix^ideal, if a short y lets it end within a few places, as 4 and 1,000 do. */
function shortQuotient<T extends Parts>(format: Format<T>, rules: Rules, x: Int, y: number, ideal: Int): T | undefined {
  const { radix } = format;
  // x / y is x / rest × factor / radix^places.
  let rest = y;
  let factor = 1;
  let places = 0;
  for (; places < 20; places++) {
    const shared = (Number.isInteger(rest / 2) ? 2 : 1) * (radix === 10 && Number.isInteger(rest / 5) ? 5 : 1);
    if (shared === 1) break;
    rest /= shared;
    factor *= radix / shared;
  }
  if (rest !== 1 && remainderOf(x, rest) !== 0) return undefined;
  return finishExact(format, rules, productOf(rest === 1 ? x : quotientOf(x, rest), factor), places, ideal);
}

/**
 * Rounds ±n / d × radix^ideal. Gives undefined if that does not terminate and the precision is unlimited.
 * @internal
 */
export function quotient<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  negative: boolean,
  n: bigint,
  d: bigint,
  ideal: Int,
): T | undefined {
  if (n === 0n || d === 1n) return finish(format, rules, negative, n, ideal);
  const { radix } = format;
  if (rules.precision === 0 || rules.precision > MODEST_PRECISION) {
    const exact = terminating(n, d, radix, rules.precision ? rules.precision + 1 : Infinity);
    if (exact) return finishExact(format, rules, compact(negative ? -exact[0] : exact[0]), exact[1], ideal);
    if (rules.precision === 0) return undefined;
  }
  const lead = lengthNear(n, rules.precision, radix) - lengthNear(d, rules.precision, radix) - 1;
  // With one digit more than is kept, all that matters of the remainder is whether it is zero.
  const places = Math.max(digitsNeeded(rules, radix, addInts(ideal, lead)) - lead, 0);
  const dividend = scaleUp(n, places, radix);
  const digits = dividend / d;
  if (mayBeProduct(dividend, digits, d) && digits * d === dividend)
    return finishExact(format, rules, compact(negative ? -digits : digits), places, ideal);
  return finish(format, rules, negative, digits, subtractInts(ideal, places), BELOW_HALF);
}

/**
 * The result of any kind of division that has a NaN, an infinite dividend or a zero divisor.
 * @internal
 */
export function specialQuotient<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T | undefined {
  if (isFiniteParts(a) && isOrdinary(b)) return undefined;
  const nan = propagateNaN(format, rules, a, b);
  if (nan) return nan;
  if (isInfiniteParts(b)) return isInfiniteParts(a) ? invalid(format, rules) : undefined;
  if (a.coef === 0) return invalid(format, rules);
  const infinity = buildInfinity(format, isNegativeParts(a) !== isNegativeParts(b));
  return raise(rules, isInfiniteParts(a) ? 0 : DIVIDE_BY_ZERO, infinity);
}

/** @internal */
export function divide<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T {
  const special = specialQuotient(format, rules, a, b);
  if (special) return special;
  const negative = isNegativeParts(a) !== isNegativeParts(b);
  if (isInfiniteParts(b)) {
    const least = leastExponent(rules, precisionOf(rules, format.radix));
    if (least === -Infinity) return build(format, negative, 0n, 0);
    return raise(rules, CLAMPED, build(format, negative, 0n, least));
  }
  const ideal = subtractInts(a.expo, b.expo);
  const result =
    (typeof b.coef === 'number' && isOrdinary(a) ? shortQuotient(format, rules, a.coef, b.coef, ideal) : undefined) ??
    quotient(format, rules, negative, magnitudeOf(a), magnitudeOf(b), ideal);
  if (!result) {
    const alternative = format.radix === 10 ? ', or use divideToPlaces(divisor, places)' : '';
    return nonTerminating(format, rules, `${describe(a)} / ${describe(b)}`, undefined, alternative);
  }
  return rules.simplified ? withoutFractionZeros(format, rules, result) : result;
}
