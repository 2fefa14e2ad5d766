// What powers and roots share: telling whether x^(1/n) is a fraction, and x^y as an exponential when it is not.
import {
  absolute,
  bitLength,
  compact,
  countFives,
  lowBit,
  padWithZeros,
  pow5,
  radixPower,
} from '@enumbers/core/internal';
import { rootRem } from '@enumbers/integer/bigint';
import type { Exponent } from './growth.js';
import { type Ball, log2Of, multiply } from './kernel/ball.js';
import { USE_SMALLER_ARGUMENT } from './limits.js';
import { logOf } from './logarithm.js';
import { compareToOne, type Operand, operand, signed, stripped, toBall } from './operand.js';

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

/** A whole number as a bigint. */
export function countOf(y: Operand): bigint {
  return padWithZeros(y.negative ? -y.magnitude : y.magnitude, y.exponent, y.radix, USE_SMALLER_ARGUMENT);
}

/** x^y as root^count, for a y without trailing zeros and a positive x other than 1, if that is rational. */
export function rationalRoot(x: Operand, y: Operand): [root: Operand, count: bigint] | undefined {
  if (y.exponent >= 0) return [x, countOf(y)];
  // The denominator of y is at least 2^places, and the degree of a root is limited by the digits or exponent of x.
  const places = -y.exponent;
  const length = bitLength(x.magnitude);
  if (places > bitLength(absolute(BigInt(x.exponent)) + BigInt(length))) return undefined;
  const twos = Math.min(lowBit(y.magnitude), places as number);
  const common = pow5(y.radix === 10 ? countFives(y.magnitude, places as number) : 0) << BigInt(twos);
  const root = exactRoot(x, radixPower(y.radix, places as number) / common);
  return root && [root, (y.negative ? -y.magnitude : y.magnitude) / common];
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

/** y log|x|. */
export function logOfPower(x: Operand, y: Operand): Exponent {
  return timesLog({ negative: y.negative, log2: y.log2, at: (precision) => toBall(y, precision) }, signed(false, x));
}
