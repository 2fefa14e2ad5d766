// Sine, cosine and tangent of πx. The whole quarter turns come off exactly, so x may have any size. By Niven's theorem the
// only rational results are 0, ±1 and ±1/2, and the last needs a third in x, which neither radix can write.
import type { EContext } from '@enumbers/context';
import type { FloatingNumber } from '@enumbers/floating';
import { finish, isFiniteParts, type Parts } from '@enumbers/floating/internal';
import { type Call, finiteOperand, itself, outsideDomain, pole, unary, whole } from './call.js';
import { type Ball, constantBall, multiply, negateIf, UNKNOWN, widened } from './kernel/ball.js';
import { PI } from './kernel/constants.js';
import { sinBall, tanBall } from './kernel/sine.js';
import { compareToOne, type Operand, operand, splitFraction, toBall, unit } from './operand.js';
import { isNegligible, roundInexact, type Scaled, timesOperand } from './round.js';
import * as formulas from './triple/formulas.js';

/** x as turns / 2 + rest, but for whole circles, with |rest| at most 1/4 and `turns` from 0 to 3. */
function quarterTurns(x: Operand): [turns: number, rest: Operand] {
  if (x.exponent >= 0) return [x.exponent === 0 ? 2 * Number(x.magnitude & 1n) : 0, operand(false, 0n, 0, x.radix)];
  const [count, rest] = splitFraction(x, 2n);
  return [Number(count & 3n), rest];
}

function angleOf(rest: Operand, precision: number): Ball {
  return multiply(constantBall(PI, precision), toBall(rest, precision), precision);
}

/** ±πx, which is the sine and the tangent of πx where x² is negligible. */
function linear(x: Operand, negative: boolean, precision: number): Scaled {
  return timesOperand(x, negateIf(negative, widened(constantBall(PI, precision))), precision);
}

/** Rounds the sine of quarter turns and π × rest. Next to a peak it is within (π × rest)² / 2 of ±1. */
function roundSine(call: Call, turns: number, rest: Operand, zeroIsNegative: boolean): Parts {
  const atPeak = (turns & 1) === 1;
  const negative = (turns & 2) !== 0;
  if (rest.magnitude === 0n)
    return finish(call.format, call.rules, atPeak ? negative : zeroIsNegative, atPeak ? 1n : 0n, 0);
  const approximate = (precision: number): Scaled =>
    !atPeak && isNegligible(2 * rest.log2, precision)
      ? linear(rest, negative, precision)
      : sinBall(angleOf(rest, precision), precision, turns);
  const peak = { value: unit(negative, rest.radix), above: false, log2Gap: 2 * rest.log2 + 3 };
  return roundInexact(call, approximate, atPeak ? peak : undefined);
}

function evaluateSinPi(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  return roundSine(call, ...quarterTurns(x), x.negative);
}

function evaluateCosPi(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  const [turns, rest] = quarterTurns(finiteOperand(call, argument));
  return roundSine(call, turns + 1, rest, false);
}

function evaluateTanPi(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  const [turns, rest] = quarterTurns(x);
  const atPole = (turns & 1) === 1;
  // The signs are those of sinPi(x) / cosPi(x).
  if (rest.magnitude === 0n)
    return atPole ? pole(call, turns === 3) : finish(call.format, call.rules, x.negative !== (turns === 2), 0n, 0);
  if (compareToOne(operand(false, 4n * rest.magnitude, rest.exponent, rest.radix)) === 0)
    return whole(call, rest.negative === atPole ? 1 : -1);
  return roundInexact(call, (precision) =>
    !atPole && isNegligible(2 * rest.log2, precision)
      ? linear(rest, false, precision)
      : (tanBall(angleOf(rest, precision), precision, turns) ?? UNKNOWN),
  );
}

/**
 * sin(πx), for an x of any size. At a whole number it is a zero with the sign of x. It is invalid for an infinity.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @example
 * ```ts
 * sinPi(EDecimal.from('1e30')); // => 0
 * sinPi(EDecimal.from('0.25'), EContext.forPrecision(10)); // => 0.7071067812
 * ```
 */
export function sinPi<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('sinPi', x, ctx, evaluateSinPi, formulas.sinPi);
}

/**
 * cos(πx), for an x of any size. Its zeros are positive. It is invalid for an infinity.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 */
export function cosPi<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('cosPi', x, ctx, evaluateCosPi, formulas.cosPi);
}

/**
 * tan(πx), for an x of any size. At n + 1/2 it is Infinity for an even n and -Infinity for an odd one. It is invalid for
 * an infinity.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 */
export function tanPi<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('tanPi', x, ctx, evaluateTanPi, formulas.tanPi);
}
