// What powers and roots share: telling whether x^(1/n) is a fraction, and x^y as an exponential when it is not.
import { bitLength, compact } from '@enumbers/core/internal';
import { rootRem } from '@enumbers/integer/bigint';
import type { Exponent } from './growth.js';
import { type Ball, log2Of, multiply } from './kernel/ball.js';
import { logOf } from './logarithm.js';
import { compareToOne, type Operand, operand, stripped } from './operand.js';

/**
 * The root of |x|, without trailing zeros, if it is rational. No power of such a root has trailing zeros either, so the
 * digits and the exponent of x must each be divisible in their own way.
 */
export function exactRoot(x: Operand, degree: bigint): Operand | undefined {
  const { magnitude, exponent, radix } = stripped(x);
  if (BigInt(exponent) % degree !== 0n || (magnitude > 1n && degree >= bitLength(magnitude))) return undefined;
  const [digits, remainder] = magnitude === 1n ? [1n, 0n] : rootRem(magnitude, degree);
  return remainder === 0n ? operand(false, digits, compact(BigInt(exponent) / degree), radix) : undefined;
}

/** A factor y of a logarithm. */
export interface Multiplier {
  readonly negative: boolean;
  /** About the base-2 logarithm of |y|. */
  readonly log2: number;
  /** Encloses y, to about this many significant bits. */
  at(precision: number): Ball;
}

/** y log(x), for a positive x other than 1. */
export function timesLog(y: Multiplier, x: Operand): Exponent {
  const distance = Math.abs(x.log2);
  const log2 = y.log2 + (distance > 1e-3 && distance < 1e8 ? Math.log2(distance * Math.LN2) : log2Of(logOf(x, 60)));
  const at = (bits: number): Ball => {
    const precision = Math.max(bits + Math.ceil(log2), 60);
    return multiply(y.at(precision), logOf(x, precision), precision);
  };
  return { negative: y.negative !== compareToOne(x) < 0, log2, at };
}
