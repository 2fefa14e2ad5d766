import type { EContext } from '@enumbers/context';
import type { Numeric } from '@enumbers/core';
import { subtractInts } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import {
  finish,
  isFiniteParts,
  isInfiniteParts,
  isNegativeParts,
  type Parts,
  propagateNaN,
} from '@enumbers/floating/internal';
import { binary, type Call, finiteOperand, itself, outsideDomain, unary, whole } from './call.js';
import { roundQuarterPis } from './constants.js';
import { atanBall } from './kernel/atan.js';
import {
  add,
  type Ball,
  constantBall,
  divide,
  doubled,
  log2Of,
  multiply,
  negate,
  negateIf,
  ONE,
  squareRoot,
} from './kernel/ball.js';
import { PI } from './kernel/constants.js';
import { compareToOne, type Operand, operand, plusUnitBall, signed, toBall } from './operand.js';
import { besideArgument, roundInexact } from './round.js';
import * as formulas from './triple/formulas.js';

/** The angle of the point (±run, rise), from 0 to π. Both balls are above zero, and neither subtraction cancels. */
function angleOf(rise: Ball, run: Ball, leftward: boolean, precision: number): Ball {
  if (log2Of(rise) > log2Of(run)) {
    const fromUpright = atanBall(divide(run, rise, precision), precision);
    return add(doubled(constantBall(PI, precision), -1), negateIf(!leftward, fromUpright), precision);
  }
  const angle = atanBall(run === ONE ? rise : divide(rise, run, precision), precision);
  return leftward ? add(constantBall(PI, precision), negate(angle), precision) : angle;
}

function sizeOf(x: Operand, precision: number): Ball {
  return toBall(signed(false, x), precision);
}

/** √(1 - x²) for |x| < 1, from factors that are accurate next to ±1. */
function otherLeg(x: Operand, precision: number): Ball {
  const product = multiply(plusUnitBall(x, 1, precision), plusUnitBall(x, -1, precision), precision);
  return squareRoot(negate(product), precision);
}

function evaluateAsin(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  const side = compareToOne(x);
  if (side >= 0) return side > 0 ? outsideDomain(call) : roundQuarterPis(call, 2, x.negative);
  const approximate = (precision: number): Ball =>
    negateIf(x.negative, angleOf(sizeOf(x, precision), otherLeg(x, precision), false, precision));
  return roundInexact(call, approximate, besideArgument(x, true, 2));
}

function evaluateAcos(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return roundQuarterPis(call, 2, false);
  const x = finiteOperand(call, argument);
  const side = compareToOne(x);
  if (side > 0) return outsideDomain(call);
  if (side === 0) return x.negative ? roundQuarterPis(call, 4, false) : whole(call, 0);
  return roundInexact(call, (precision) =>
    angleOf(otherLeg(x, precision), sizeOf(x, precision), x.negative, precision),
  );
}

function evaluateAtan(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return roundQuarterPis(call, 2, argument.coef < 0);
  if (argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  const approximate = (precision: number): Ball =>
    negateIf(x.negative, angleOf(sizeOf(x, precision), ONE, false, precision));
  return roundInexact(call, approximate, besideArgument(x, false, 2));
}

/** The angle in quarters of π, where a coordinate is zero or infinite. */
function axisQuarters(y: Parts, x: Parts): number | undefined {
  const leftward = isNegativeParts(x);
  if (isInfiniteParts(y) && isInfiniteParts(x)) return leftward ? 3 : 1;
  if (y.coef === 0 || isInfiniteParts(x)) return leftward ? 4 : 0;
  return x.coef === 0 || isInfiniteParts(y) ? 2 : undefined;
}

function evaluateAtan2(call: Call, first: Parts, second: Parts): Parts {
  const { format, rules } = call;
  const nan = propagateNaN(format, rules, first, second);
  if (nan) return nan;
  const negative = isNegativeParts(first);
  const quarters = axisQuarters(first, second);
  if (quarters === 0) return finish(format, rules, negative, 0n, 0);
  if (quarters !== undefined) return roundQuarterPis(call, quarters, negative);
  // Only the ratio matters, so one exponent is taken out of both.
  const { negative: leftward, magnitude: divisor } = finiteOperand(call, second);
  const y = operand(
    negative,
    finiteOperand(call, first).magnitude,
    subtractInts(first.expo, second.expo),
    format.radix,
  );
  const x = operand(false, divisor, 0, format.radix);
  const approximate = (precision: number): Ball =>
    negateIf(negative, angleOf(sizeOf(y, precision), toBall(x, precision), leftward, precision));
  const neighbour = leftward ? undefined : { value: y, divisor, above: false, log2Gap: 2 * (y.log2 - x.log2) };
  return roundInexact(call, approximate, neighbour);
}

/**
 * The arcsine in radians, from -π/2 to π/2. It is invalid outside -1 to 1.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 */
export function asin<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('asin', x, ctx, evaluateAsin, formulas.asin);
}

/**
 * The arccosine in radians, from 0 to π. It is invalid outside -1 to 1.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 */
export function acos<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('acos', x, ctx, evaluateAcos, formulas.acos);
}

/**
 * The arctangent in radians, from -π/2 to π/2.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 */
export function atan<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('atan', x, ctx, evaluateAtan, formulas.atan);
}

/**
 * The angle of the point (x, y) in radians, from -π to π. Zeros and infinities count by their signs, as in `Math.atan2`.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @example
 * ```ts
 * atan2(EDecimal.One, -1, EContext.forPrecision(10)); // => 2.356194490
 * ```
 */
export function atan2<T extends FloatingNumber>(y: T, x: Numeric, ctx?: EContext | null): T {
  return binary('atan2', y, x, ctx, evaluateAtan2, formulas.atan2);
}
