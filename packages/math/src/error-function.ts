import type { EContext } from '@enumbers/context';
import { addInts } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import { isFiniteParts, type Parts } from '@enumbers/floating/internal';
import { type Call, finiteOperand, itself, unary, whole } from './call.js';
import { exponentOf } from './exponential.js';
import { roundGrowing, scaledExp } from './growth.js';
import { type Ball, constantBall, multiply, widened } from './kernel/ball.js';
import { decayBits, ERF_SLOPE, erfBall, erfcBall, hasTailSeries, tailBall } from './kernel/erf.js';
import { checkWorkingPrecision } from './limits.js';
import { type Operand, operand, toBall, unit } from './operand.js';
import { isNegligible, type Neighbour, roundInexact, type Scaled, scaled, timesOperand } from './round.js';

/** Just over 50,000 digits, which take about a minute for the dearest argument. */
const MOST_BITS = 170_000;

/** x as the kernels need it: exp(-x²) magnifies its error. */
function argumentOf(call: Call, x: Operand, precision: number): Ball {
  checkWorkingPrecision(call, precision, MOST_BITS);
  return toBall(x, precision + Math.max(Math.ceil(2 * x.log2), 0));
}

/** For a result within erfc|x| of a limit, on the side of zero. */
function besideLimit(limit: Operand, x: Operand): Neighbour {
  return { value: limit, above: false, log2Gap: -decayBits(x.log2) };
}

function evaluateErf(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return whole(call, argument.coef < 0 ? -1 : 1);
  if (argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  const approximate = (precision: number): Scaled =>
    isNegligible(2 * x.log2, precision)
      ? timesOperand(x, widened(constantBall(ERF_SLOPE, precision)), precision)
      : erfBall(argumentOf(call, x, precision), precision);
  return roundInexact(call, approximate, besideLimit(unit(x.negative, x.radix), x));
}

function evaluateErfc(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return whole(call, argument.coef < 0 ? 2 : 0);
  if (argument.coef === 0) return whole(call, 1);
  const x = finiteOperand(call, argument);
  const { radix } = x;
  const direct = (precision: number): Ball => erfcBall(argumentOf(call, x, precision), precision);
  if (x.log2 < 0)
    return roundInexact(call, direct, { value: unit(false, radix), above: x.negative, log2Gap: x.log2 + 1 });
  if (x.negative) return roundInexact(call, direct, besideLimit(operand(false, 2n, 0, radix), x));
  const t = exponentOf(operand(true, x.magnitude * x.magnitude, addInts(x.exponent, x.exponent), radix));
  return roundGrowing(call, t, false, (precision) => {
    if (!hasTailSeries(x.log2 - 1e-3, precision)) return direct(precision);
    checkWorkingPrecision(call, precision, MOST_BITS);
    const power = scaledExp(t, radix, precision);
    const tail = tailBall(toBall(x, precision), precision);
    return scaled(multiply(power, tail, precision), power.scale ?? 0);
  });
}

/**
 * The error function: 2/√π times the integral of exp(-t²) from 0 to x.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if it needs more than about 50,000 digits of working precision.
 * @example
 * ```ts
 * erf(EDecimal.One, EContext.forPrecision(10)); // => 0.8427007929
 * ```
 */
export function erf<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('erf', x, ctx, evaluateErf);
}

/**
 * 1 - erf(x), with every digit right for a large x too.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if it needs more than about 50,000 digits of working precision, or x² is past 2^4194304.
 * @example
 * ```ts
 * erfc(EDecimal.Ten, EContext.forPrecision(10)); // => 2.088487584E-45
 * ```
 */
export function erfc<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('erfc', x, ctx, evaluateErfc);
}
