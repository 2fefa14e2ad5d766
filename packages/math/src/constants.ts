import type { EContext } from '@enumbers/context';
import { rulesOf } from '@enumbers/context/internal';
import { wrongType } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import type { Parts } from '@enumbers/floating/internal';
import { type Call, tryFormatOf } from './call.js';
import { ball, multiply } from './kernel/ball.js';
import { PI } from './kernel/constants.js';
import { EXP } from './kernel/series.js';
import { sumAtFraction } from './kernel/splitting.js';
import { roundInexact } from './round.js';

/** The class `EDecimal` or `EFloat`, which says what type a constant should have. */
export interface FloatingType<T extends FloatingNumber> {
  /** The type's zero. */
  readonly Zero: T;
}

function constantCall(name: string, type: FloatingType<FloatingNumber>, ctx: EContext): Call {
  const format = tryFormatOf((type as typeof type | null | undefined)?.Zero);
  if (!format) throw wrongType(`The first argument of ${name}`, 'the class EDecimal or EFloat', type);
  return { format, rules: rulesOf(ctx), name, args: [] };
}

/** Rounds ±count × π/4. */
export function roundQuarterPis(call: Call, count: number, negative: boolean): Parts {
  const factor = BigInt(negative ? -count : count);
  return roundInexact({ ...call, isQuick: true }, (bits) => ball(PI(bits) * factor, BigInt(2 * count), bits + 2));
}

/**
 * π as an EDecimal or an EFloat, rounded under the context.
 * @throws PrecisionRequiredError if there is no context.
 * @example
 * ```ts
 * pi(EDecimal, EContext.forPrecision(20)); // => 3.1415926535897932385
 * ```
 */
export function pi<T extends FloatingNumber>(type: FloatingType<T>, ctx: EContext): T {
  return roundQuarterPis(constantCall('pi', type, ctx), 4, false) as T;
}

/**
 * The base of the natural logarithm as an EDecimal or an EFloat, rounded under the context.
 * @throws PrecisionRequiredError if there is no context.
 * @example
 * ```ts
 * e(EFloat, EContext.Binary64).toDouble(); // => 2.718281828459045
 * ```
 */
export function e<T extends FloatingNumber>(type: FloatingType<T>, ctx: EContext): T {
  // The bound on a series holds for arguments up to 1/2, so this squares exp(1/2).
  return roundInexact({ ...constantCall('e', type, ctx), isQuick: true }, (bits) => {
    const root = ball(sumAtFraction(EXP, 1n, 1n, 1, bits), 5n, bits);
    return multiply(root, root, bits);
  }) as T;
}
