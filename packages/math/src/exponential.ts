import type { EContext } from '@enumbers/context';
import type { Radix } from '@enumbers/core';
import { type Int, subtractInts } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import { isFiniteParts, type Parts } from '@enumbers/floating/internal';
import { type Call, finiteOperand, itself, unary, whole } from './call.js';
import { type Exponent, roundExp, roundGrowing, scaledExp } from './growth.js';
import { add, type Ball } from './kernel/ball.js';
import { expm1Ball } from './kernel/exp.js';
import { type Operand, operand, toBall, toFixed, unit } from './operand.js';
import { besideArgument, type Neighbour, roundInexact, type Scaled, scaled } from './round.js';
import * as formulas from './triple/formulas.js';

export function exponentOf(x: Operand): Exponent {
  return { negative: x.negative, log2: x.log2, at: (bits) => toFixed(x, bits) };
}

/** ±radix^-scale, to set beside a scaled ball. */
export function inverseScale(negative: boolean, scale: Int, radix: Radix, precision: number): Ball {
  return toBall(operand(negative, 1n, subtractInts(0, scale), radix), precision);
}

/** For a result within 2 exp(-rate × |x|) of ±1, on the side of zero. 1.44 is a little under log2(e). */
export function besideLimit(x: Operand, rate: number): Neighbour {
  return { value: unit(x.negative, x.radix), above: false, log2Gap: 1 - rate * 1.44 * 2 ** x.log2 };
}

/** exp(x) - 1 for |x| < 2^30. The argument's whole bits are extra, as the exponential needs it to a fixed place. */
export function expm1Of(x: Operand, precision: number): Ball {
  return expm1Ball(toBall(x, precision + Math.max(Math.ceil(x.log2), 0)), precision);
}

function evaluateExp(call: Call, x: Parts): Parts {
  if (!isFiniteParts(x)) return x.coef > 0 ? x : call.format.make(0, 0);
  return x.coef === 0 ? whole(call, 1) : roundExp(call, exponentOf(finiteOperand(call, x)), false);
}

function evaluateExpm1(call: Call, argument: Parts): Parts {
  if (argument.coef === -Infinity) return whole(call, -1);
  if (argument.coef === Infinity || argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  if (x.log2 < 0 || x.negative) {
    const neighbour = x.log2 < 0 ? besideArgument(x, !x.negative, 1) : besideLimit(x, 1);
    return roundInexact(call, (precision) => expm1Of(x, precision), neighbour);
  }
  const t = exponentOf(x);
  const approximate = (precision: number): Scaled => {
    const power = scaledExp(t, x.radix, precision);
    const { scale = 0 } = power;
    return scaled(add(power, inverseScale(true, scale, x.radix, precision), precision), scale);
  };
  return roundGrowing(call, t, false, approximate);
}

/**
 * e to the power x.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if x is past 2^4194304 in size, and the context's range does not settle the result.
 * @example
 * ```ts
 * exp(EDecimal.One, EContext.forPrecision(10)); // => 2.718281828
 * ```
 */
export function exp<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('exp', x, ctx, evaluateExp, formulas.exp);
}

/**
 * exp(x) - 1, with every digit right for a small x too.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if x is past 2^4194304 in size, and the context's range does not settle the result.
 */
export function expm1<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('expm1', x, ctx, evaluateExpm1, formulas.expm1);
}
