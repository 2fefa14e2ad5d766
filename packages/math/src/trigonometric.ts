import type { EContext } from '@enumbers/context';
import { absolute, checkSize } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import { isFiniteParts, type Parts } from '@enumbers/floating/internal';
import { type Call, finiteOperand, itself, outsideDomain, unary, whole } from './call.js';
import { type Ball, ball, divide, excludesZero, isSmall, negate, timesOddSeries } from './kernel/ball.js';
import { multipleOf, PI, reduceBy } from './kernel/constants.js';
import { big, estimate, fillWords, KERNEL_ERROR } from './kernel/fixed.js';
import { pointAt } from './kernel/rotation.js';
import { SIN } from './kernel/series.js';
import { type Operand, toBall, toFixed, unit } from './operand.js';
import { besideArgument, roundInexact, USE_SMALLER_ARGUMENT } from './round.js';

function halfPi(bits: number): bigint {
  return PI(bits - 1);
}

/** The nearest count of quarter turns, modulo 4, and what is left of the angle, within 3 units. */
function quarterTurns(angle: bigint, bits: number, log2: number): [turns: number, rest: bigint] {
  if (log2 < 30) {
    const count = Math.round(estimate(angle, bits) / (Math.PI / 2));
    return [count & 3, angle - multipleOf(halfPi, big(count), bits)];
  }
  const [count, rest] = reduceBy(halfPi, angle, bits);
  return [Number(count & 3n), rest];
}

/**
 * Both to `precision` fraction bits. Neither has a slope above 1, so the error of the reduced angle passes straight
 * through. Next to a multiple of π/2 few of those bits are significant, and the rounding loop asks for more.
 */
function cosAndSin(x: Operand, precision: number): [cos: Ball, sin: Ball] {
  checkSize(x.log2, 2, USE_SMALLER_ARGUMENT);
  const bits = fillWords(precision);
  const angle = toFixed(x, bits);
  const [turns, rest] = quarterTurns(angle.middle, bits, x.log2);
  const [across, up] = pointAt(absolute(rest), bits);
  const error = KERNEL_ERROR + 3n + angle.error;
  const backward = turns >= 2;
  const cos = ball(backward ? -across : across, error, bits);
  const sin = ball(backward === rest < 0n ? up : -up, error, bits);
  return turns % 2 === 0 ? [cos, sin] : [negate(sin), cos];
}

/** The sine of x next to zero, accurate relative to itself; undefined further out. */
function smallSin(x: Operand, precision: number): Ball | undefined {
  if (x.log2 > -16) return undefined;
  const angle = toBall(x, precision);
  return isSmall(angle, precision) ? timesOddSeries(angle, SIN, precision) : undefined;
}

/** The fraction bits that give the sine of a fairly small x this many significant ones. */
function placesFor(x: Operand, precision: number): number {
  return precision + Math.max(Math.floor(-x.log2), 0);
}

function tanOf(x: Operand, precision: number): Ball {
  const small = smallSin(x, precision);
  const [cos, sin] = cosAndSin(x, small ? precision : placesFor(x, precision));
  // A ball around zero settles nothing, which is all that can be said while the cosine might be zero.
  return excludesZero(cos) ? divide(small ?? sin, cos, precision) : cos;
}

function evaluateSin(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  const approximate = (precision: number): Ball => smallSin(x, precision) ?? cosAndSin(x, placesFor(x, precision))[1];
  return roundInexact(call, approximate, besideArgument(x, false, 2));
}

function evaluateCos(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return whole(call, 1);
  const x = finiteOperand(call, argument);
  const neighbour = { value: unit(false, x.radix), above: false, log2Gap: 2 * x.log2 };
  return roundInexact(call, (precision) => cosAndSin(x, precision)[0], neighbour);
}

function evaluateTan(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  return roundInexact(call, (precision) => tanOf(x, precision), besideArgument(x, true, 2));
}

/**
 * The sine of an angle in radians. It is invalid for an infinity.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if x has more than 10,000,000 digits before the point.
 * @example
 * ```ts
 * sin(EDecimal.from('1e22'), EContext.forPrecision(10)); // => -0.8522008498
 * ```
 */
export function sin<T extends FloatingNumber>(x: T, ctx?: EContext): T {
  return unary('sin', x, ctx, evaluateSin);
}

/**
 * The cosine of an angle in radians. It is invalid for an infinity.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if x has more than 10,000,000 digits before the point.
 */
export function cos<T extends FloatingNumber>(x: T, ctx?: EContext): T {
  return unary('cos', x, ctx, evaluateCos);
}

/**
 * The tangent of an angle in radians. It is invalid for an infinity.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if x has more than 10,000,000 digits before the point.
 */
export function tan<T extends FloatingNumber>(x: T, ctx?: EContext): T {
  return unary('tan', x, ctx, evaluateTan);
}
