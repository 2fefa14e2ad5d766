import type { EContext } from '@enumbers/context';
import { absolute, checkSize, toBig } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import { isFiniteParts, type Parts } from '@enumbers/floating/internal';
import { type Call, finiteOperand, itself, outsideDomain, unary, whole } from './call.js';
import { type Ball, ball, divide, excludesZero, isSmall, timesOddSeries } from './kernel/ball.js';
import { multipleOf, PI, reduceBy } from './kernel/constants.js';
import { estimate, fillWords, KERNEL_ERROR } from './kernel/fixed.js';
import { coordinateAt, pointAt } from './kernel/rotation.js';
import { SIN } from './kernel/series.js';
import { type Operand, toBall, toFixed, unit } from './operand.js';
import { besideArgument, roundInexact, USE_SMALLER_ARGUMENT } from './round.js';

function halfPi(bits: number): bigint {
  return PI(bits - 1);
}

/**
 * An angle as quarter turns and a rest of at most about π/4. Sine and cosine have no slope above 1, so `error` covers
 * the rest and the kernel together. Next to a multiple of π/2 few of the bits are significant, and the rounding loop
 * asks for more.
 */
interface Reduced {
  readonly turns: number;
  readonly rest: bigint;
  readonly error: bigint;
  readonly bits: number;
}

function reduce(x: Operand, places: number): Reduced {
  checkSize(x.log2, 2, USE_SMALLER_ARGUMENT);
  const bits = fillWords(places);
  const angle = toFixed(x, bits);
  const error = KERNEL_ERROR + 3n + angle.error;
  if (x.log2 < 30) {
    const turns = Math.round(estimate(angle.middle, bits) / (Math.PI / 2));
    return { turns, rest: angle.middle - multipleOf(halfPi, toBig(turns), bits), error, bits };
  }
  const [count, rest] = reduceBy(halfPi, angle.middle, bits);
  return { turns: Number(count & 3n), rest, error, bits };
}

/** The sine of x and this many more quarter turns, to `places` fraction bits. */
function turnedSin(x: Operand, moreTurns: number, places: number): Ball {
  const { turns, rest, error, bits } = reduce(x, places);
  const quadrant = (turns + moreTurns) & 3;
  const isSine = quadrant % 2 === 0;
  const size = coordinateAt(absolute(rest), bits, isSine);
  return ball(quadrant >= 2 === (isSine && rest < 0n) ? size : -size, error, bits);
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
  if (small) return divide(small, turnedSin(x, 1, precision), precision);
  const { turns, rest, error, bits } = reduce(x, placesFor(x, precision));
  const [cos, sin] = pointAt(absolute(rest), bits);
  const [rise, run] = turns % 2 === 0 ? [sin, cos] : [-cos, sin];
  const divisor = ball(rest < 0n ? -run : run, error, bits);
  // A ball around zero settles nothing, which is all that can be said while the divisor might be zero.
  return excludesZero(divisor) ? divide(ball(rise, error, bits), divisor, precision) : divisor;
}

function evaluateSin(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  const approximate = (precision: number): Ball => smallSin(x, precision) ?? turnedSin(x, 0, placesFor(x, precision));
  return roundInexact(call, approximate, besideArgument(x, false, 2));
}

function evaluateCos(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return whole(call, 1);
  const x = finiteOperand(call, argument);
  const neighbour = { value: unit(false, x.radix), above: false, log2Gap: 2 * x.log2 };
  return roundInexact(call, (precision) => turnedSin(x, 1, precision), neighbour);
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
