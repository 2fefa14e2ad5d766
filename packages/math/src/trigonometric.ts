import type { EContext } from '@enumbers/context';
import type { FloatingNumber } from '@enumbers/floating';
import { isFiniteParts, type Parts } from '@enumbers/floating/internal';
import { type Call, finiteOperand, itself, outsideDomain, unary, whole } from './call.js';
import { type Ball, UNKNOWN } from './kernel/ball.js';
import { fillWords } from './kernel/fixed.js';
import { sinBall, tanBall } from './kernel/sine.js';
import { checkReducible } from './limits.js';
import { type Operand, toFixed, unit } from './operand.js';
import { besideArgument, roundInexact } from './round.js';
import * as formulas from './triple/formulas.js';

/** x to this many fraction bits, or significant ones if it is small. */
function angleOf(call: Call, x: Operand, precision: number): Ball {
  checkReducible(call, 'the angle', x.log2);
  return toFixed(x, fillWords(precision + Math.max(Math.floor(-x.log2), 0)));
}

function evaluateSin(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  const approximate = (precision: number): Ball => sinBall(angleOf(call, x, precision), precision);
  return roundInexact(call, approximate, besideArgument(x, false, 2));
}

function evaluateCos(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return whole(call, 1);
  const x = finiteOperand(call, argument);
  const neighbour = { value: unit(false, x.radix), above: false, log2Gap: 2 * x.log2 };
  return roundInexact(call, (precision) => sinBall(angleOf(call, x, precision), precision, 1), neighbour);
}

function evaluateTan(call: Call, argument: Parts): Parts {
  if (!isFiniteParts(argument)) return outsideDomain(call);
  if (argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  const approximate = (precision: number): Ball => tanBall(angleOf(call, x, precision), precision) ?? UNKNOWN;
  return roundInexact(call, approximate, besideArgument(x, true, 2));
}

/**
 * The sine of an angle in radians. It is invalid for an infinity.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if x is past 2^4194304 in size.
 * @example
 * ```ts
 * sin(EDecimal.from('1e22'), EContext.forPrecision(10)); // => -0.8522008498
 * ```
 */
export function sin<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('sin', x, ctx, evaluateSin, formulas.sin);
}

/**
 * The cosine of an angle in radians. It is invalid for an infinity.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if x is past 2^4194304 in size.
 */
export function cos<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('cos', x, ctx, evaluateCos, formulas.cos);
}

/**
 * The tangent of an angle in radians. It is invalid for an infinity.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if x is past 2^4194304 in size.
 */
export function tan<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('tan', x, ctx, evaluateTan, formulas.tan);
}
