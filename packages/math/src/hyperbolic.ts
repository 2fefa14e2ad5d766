import type { EContext } from '@enumbers/context';
import { addInts } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import { buildInfinity, isFiniteParts, type Parts } from '@enumbers/floating/internal';
import { type Call, finiteOperand, itself, outsideDomain, pole, unary, whole } from './call.js';
import { besideLimit, expm1Of, exponentOf, inverseScale } from './exponential.js';
import { roundGrowing, scaledExp } from './growth.js';
import {
  add,
  type Ball,
  constantBall,
  divide,
  doubled,
  multiply,
  negate,
  negateIf,
  ONE,
  squareRoot,
} from './kernel/ball.js';
import { LN2 } from './kernel/constants.js';
import { log1pBall } from './kernel/log.js';
import { logOfAbout } from './logarithm.js';
import { compareToOne, type Operand, operand, plusUnitBall, signed, toBall, unit } from './operand.js';
import { besideArgument, isNegligible, type Neighbour, roundInexact, type Scaled, scaled } from './round.js';
import * as formulas from './triple/formulas.js';

/** Rounds cosh(x), or sinh(x) for an x that is not small, as (exp|x| ± 1 / exp|x|) / 2. */
function roundHalfSum(call: Call, x: Operand, isSinh: boolean, neighbour?: Neighbour): Parts {
  const t = exponentOf(signed(false, x));
  const negative = isSinh && x.negative;
  const approximate = (precision: number): Scaled => {
    const power = scaledExp(t, x.radix, precision);
    const { scale = 0 } = power;
    const inverse = divide(inverseScale(isSinh, addInts(scale, scale), x.radix, precision), power, precision);
    return scaled(negateIf(negative, doubled(add(power, inverse, precision), -1)), scale);
  };
  return roundGrowing(call, t, negative, approximate, neighbour);
}

function evaluateSinh(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument) || argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  if (x.log2 > -1) return roundHalfSum(call, x, true);
  // With m = exp(x) - 1, sinh(x) is (m + m / (m + 1)) / 2, in which nothing cancels.
  const approximate = (precision: number): Ball => {
    const m = expm1Of(x, precision);
    return doubled(add(m, divide(m, add(m, ONE, precision), precision), precision), -1);
  };
  return roundInexact(call, approximate, besideArgument(x, true, 2));
}

function evaluateCosh(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return buildInfinity(call.format, false);
  if (argument.coef === 0) return whole(call, 1);
  const x = finiteOperand(call, argument);
  return roundHalfSum(call, x, false, { value: unit(false, x.radix), above: true, log2Gap: 2 * x.log2 });
}

function evaluateTanh(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return whole(call, argument.coef < 0 ? -1 : 1);
  if (argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  // With m = exp(2|x|) - 1, tanh|x| is m / (m + 2).
  const approximate = (precision: number): Ball => {
    const m = expm1Of(operand(false, 2n * x.magnitude, x.exponent, x.radix), precision);
    return negateIf(x.negative, divide(m, add(m, doubled(ONE, 1), precision), precision));
  };
  return roundInexact(call, approximate, x.log2 < 0 ? besideArgument(x, false, 2) : besideLimit(x, 2));
}

/** For a huge x, asinh(x) and acosh(x) are the logarithms of numbers within 1 of 2x. */
function logOfTwice(x: Operand, precision: number): Ball {
  return add(logOfAbout(x, precision), constantBall(LN2, precision), precision);
}

/** asinh(x) for a positive x, as log1p(x + x² / (1 + √(1 + x²))). */
function asinhOf(x: Operand, precision: number): Ball {
  if (isNegligible(-x.log2, precision)) return logOfTwice(x, precision);
  const size = toBall(x, precision);
  const square = multiply(size, size, precision);
  const root = squareRoot(add(ONE, square, precision), precision);
  return log1pBall(add(size, divide(square, add(ONE, root, precision), precision), precision), precision);
}

/** acosh(x) for x above 1, as log1p(x - 1 + √((x - 1)(x + 1))). */
function acoshOf(x: Operand, precision: number): Ball {
  if (isNegligible(-x.log2, precision)) return logOfTwice(x, precision);
  const excess = plusUnitBall(x, -1, precision);
  const root = squareRoot(multiply(excess, plusUnitBall(x, 1, precision), precision), precision);
  return log1pBall(add(excess, root, precision), precision);
}

/** atanh(x) for x between 0 and 1, as log1p(2x / (1 - x)) / 2. */
function atanhOf(x: Operand, precision: number): Ball {
  const ratio = divide(toBall(x, precision), negate(plusUnitBall(x, -1, precision)), precision);
  return doubled(log1pBall(doubled(ratio, 1), precision), -1);
}

/** Rounds an odd function that is about x near zero, given its values for a positive x. */
function roundOdd(call: Call, x: Operand, positive: typeof asinhOf, above: boolean): Parts {
  const size = signed(false, x);
  return roundInexact(
    call,
    (precision) => negateIf(x.negative, positive(size, precision)),
    besideArgument(x, above, 2),
  );
}

function evaluateAsinh(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument) || argument.coef === 0) return itself(call, argument);
  return roundOdd(call, finiteOperand(call, argument), asinhOf, false);
}

function evaluateAcosh(call: Call, argument: Parts): Parts {
  if (argument.coef <= 0) return outsideDomain(call);
  if (argument.coef === Infinity) return argument;
  const x = finiteOperand(call, argument);
  const side = compareToOne(x);
  if (side <= 0) return side < 0 ? outsideDomain(call) : whole(call, 0);
  return roundInexact(call, (precision) => acoshOf(x, precision));
}

function evaluateAtanh(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  const side = compareToOne(x);
  if (side >= 0) return side > 0 ? outsideDomain(call) : pole(call, x.negative);
  return roundOdd(call, x, atanhOf, true);
}

/**
 * The hyperbolic sine.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if x is past 2^4194304 in size, and the context's range does not settle the result.
 */
export function sinh<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('sinh', x, ctx, evaluateSinh, formulas.sinh);
}

/**
 * The hyperbolic cosine.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if x is past 2^4194304 in size, and the context's range does not settle the result.
 */
export function cosh<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('cosh', x, ctx, evaluateCosh, formulas.cosh);
}

/**
 * The hyperbolic tangent.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @example
 * ```ts
 * tanh(EDecimal.from('1e30'), EContext.create({ precision: 5, rounding: 'floor' })); // => 0.99999
 * ```
 */
export function tanh<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('tanh', x, ctx, evaluateTanh, formulas.tanh);
}

/**
 * The inverse hyperbolic sine.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 */
export function asinh<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('asinh', x, ctx, evaluateAsinh, formulas.asinh);
}

/**
 * The inverse hyperbolic cosine. It is invalid below 1.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 */
export function acosh<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('acosh', x, ctx, evaluateAcosh, formulas.acosh);
}

/**
 * The inverse hyperbolic tangent. It is infinite at -1 and 1, and invalid beyond.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 */
export function atanh<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('atanh', x, ctx, evaluateAtanh, formulas.atanh);
}
