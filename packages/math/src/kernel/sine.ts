// The sine and tangent of any angle.
import { absolute, toBig } from '@enumbers/core/internal';
import { type Ball, ball, divide, excludesZero, isSmall, negateIf, timesOddSeries, topOf, withBits } from './ball.js';
import { multipleOf, PI, reduceBy } from './constants.js';
import { estimate, fillWords, KERNEL_ERROR } from './fixed.js';
import { coordinateAt, pointAt } from './rotation.js';
import { SIN } from './series.js';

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

function reduce(x: Ball, top: number, places: number): Reduced {
  const bits = fillWords(places);
  const angle = withBits(x, bits);
  const error = KERNEL_ERROR + 3n + angle.error;
  if (top < 30) {
    const turns = Math.round(estimate(angle.middle, bits) / (Math.PI / 2));
    return { turns, rest: angle.middle - multipleOf(halfPi, toBig(turns), bits), error, bits };
  }
  const [count, rest] = reduceBy(halfPi, angle.middle, bits);
  return { turns: Number(count & 3n), rest, error, bits };
}

/** Whether the plain series serves, which also takes a ball that is narrow beside its middle. */
function isSmallAngle(x: Ball, top: number, precision: number): boolean {
  return top < 0 && isSmall(x, precision) && excludesZero(x);
}

/** The sine of x and this many quarter turns, so the cosine for 1. Next to x = 0 it is accurate relative to itself. */
export function sinBall(x: Ball, precision: number, quarterTurns: number = 0): Ball {
  const top = topOf(x);
  const vanishes = (quarterTurns & 1) === 0;
  if (vanishes && isSmallAngle(x, top, precision))
    return negateIf((quarterTurns & 2) !== 0, timesOddSeries(x, SIN, precision));
  const { turns, rest, error, bits } = reduce(x, top, precision + (vanishes ? Math.max(-top, 0) : 0));
  const quadrant = (turns + quarterTurns) & 3;
  const isSine = quadrant % 2 === 0;
  const size = coordinateAt(absolute(rest), bits, isSine);
  return ball(quadrant >= 2 === (isSine && rest < 0n) ? size : -size, error, bits);
}

function ratio(rise: Ball, run: Ball, precision: number): Ball | undefined {
  return excludesZero(run) ? divide(rise, run, precision) : undefined;
}

/** The tangent of x and this many quarter turns; undefined while that might be a pole. */
export function tanBall(x: Ball, precision: number, quarterTurns: number = 0): Ball | undefined {
  const top = topOf(x);
  if (isSmallAngle(x, top, precision))
    return ratio(sinBall(x, precision, quarterTurns), sinBall(x, precision, quarterTurns + 1), precision);
  const { turns, rest, error, bits } = reduce(x, top, precision + Math.max(-top, 0));
  const [cos, sin] = pointAt(absolute(rest), bits);
  const [rise, run] = (turns + quarterTurns) % 2 === 0 ? [sin, cos] : [-cos, sin];
  return ratio(ball(rise, error, bits), ball(rest < 0n ? -run : run, error, bits), precision);
}
