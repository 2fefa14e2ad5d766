// Results of the form ±exp(t), which may be next to 1, or far outside the exponent range.
import { BELOW_HALF, hasRange, leastExponent } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import { absolute, addInts, approximateLog2, compact } from '@enumbers/core/internal';
import { finish, overflow, type Parts, precisionOf } from '@enumbers/floating/internal';
import type { Call } from './call.js';
import { type Ball, ball, negate, withBits } from './kernel/ball.js';
import { logOfRadix, reduceBy } from './kernel/constants.js';
import { expBall } from './kernel/exp.js';
import { fillWords } from './kernel/fixed.js';
import { checkReducible } from './limits.js';
import { unit } from './operand.js';
import { type Approximate, type Neighbour, roundInexact, type Scaled, type SeekNeighbour, scaled } from './round.js';

/** The t of exp(t). It is not zero. */
export interface Exponent {
  readonly negative: boolean;
  /** The base-2 logarithm of |t|, off by under 1/2. */
  readonly log2: number;
  /** Encloses t, to about this many fraction bits. */
  at(bits: number): Ball;
}

/** Below 2 to this power, exp(t) goes through binary whole, at the cost of a power of ten of up to 450 digits. */
const LOG2_UNSCALED = 10;

/** exp(t), with the whole powers of the radix taken out of a large t. */
export function scaledExp(t: Exponent, radix: Radix, precision: number): Scaled {
  const bits = fillWords(precision);
  if (t.log2 < LOG2_UNSCALED) return expBall(t.at(bits), bits);
  const argument = withBits(t.at(bits), bits);
  const [count, rest] = reduceBy(logOfRadix(radix), argument.middle, bits);
  return scaled(expBall(ball(rest, argument.error + 3n, bits), bits), compact(count));
}

/**
 * The overflow or underflow of about ±exp(t), where the size of t alone decides it: |t| is then over 5 times the reach
 * of the exponent range, and the logarithm of the radix is below 3.
 */
export function outOfReach(call: Call, t: Exponent, negative: boolean): Parts | undefined {
  const { format, rules } = call;
  if (t.log2 < LOG2_UNSCALED || !hasRange(rules) || rules.precision === 0) return undefined;
  const digits = t.negative || !rules.adjustExponent ? rules.precision : 0;
  const reach = absolute(BigInt(t.negative ? rules.eMin : rules.eMax)) + BigInt(digits + 2);
  if (t.log2 < approximateLog2(reach) + 3) return undefined;
  if (!t.negative) return overflow(format, rules, negative);
  const least = leastExponent(rules, precisionOf(rules, format.radix));
  return finish(format, rules, negative, 1n, addInts(least, -3), BELOW_HALF);
}

/** `roundInexact` for a result of about ±exp(t). */
export function roundGrowing(
  call: Call,
  t: Exponent,
  negative: boolean,
  approximate: Approximate,
  neighbour?: Neighbour,
  seek?: SeekNeighbour,
): Parts {
  const outside = outOfReach(call, t, negative);
  if (outside) return outside;
  if (call.rules.precision > 0) checkReducible(call, 'the logarithm of the result', t.log2);
  return roundInexact(call, approximate, neighbour, seek);
}

/** Encloses ±exp(t). */
export function signedExp(t: Exponent, radix: Radix, negative: boolean): Approximate {
  return (precision) => {
    const result = scaledExp(t, radix, precision);
    return negative ? scaled(negate(result), result.scale ?? 0) : result;
  };
}

/** Rounds ±exp(t), which has no finite expansion. For a small t, |exp(t) - 1| is below 2|t|. */
export function roundExp(call: Call, t: Exponent, negative: boolean, seek?: SeekNeighbour): Parts {
  const { radix } = call.format;
  const one = { value: unit(negative, radix), above: !t.negative, log2Gap: t.log2 + 2 };
  return roundGrowing(call, t, negative, signedExp(t, radix, negative), one, seek);
}
