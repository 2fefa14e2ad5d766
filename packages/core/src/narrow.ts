// From exact values to integers, unbounded or of a fixed width.
import { describe } from './describe.js';
import { magnitudeLog2, plainFraction } from './fraction.js';
import { type Int, toBig } from './int.js';
import { LOG10_2 } from './length.js';
import { checkSize } from './limits.js';
import { type ExactSource, type ExactValue, exactValue } from './protocol.js';

/** @internal */
export interface Narrowable extends ExactSource {
  integerPart(exactOnly: boolean): Int | undefined;
}

export interface Truncated {
  /** The value without its fraction. */
  readonly integer: bigint;
  /** Whether there was no fraction. */
  readonly exact: boolean;
}

/** Drops the fraction of a finite value. */
export function truncate(value: ExactValue): Truncated {
  if (value.exponent !== 0n) {
    const log = magnitudeLog2(value);
    if (log < -1) return { integer: 0n, exact: value.numerator === 0n };
    // Just above the logarithm, so that 10^n counts as the n + 1 digits that it has.
    if (value.exponent > 0n) checkSize(log * LOG10_2 + 1e-8, 10);
  }
  const [numerator, denominator] = plainFraction(value);
  const quotient = numerator / denominator;
  return { integer: value.negative ? -quotient : quotient, exact: quotient * denominator === numerator };
}

/**
 * The integer part of a number. Throws a RangeError for NaN and the infinities, for a fraction if `exactOnly`, and for
 * a result outside `bits` bits, which is seen before a huge one is built.
 * @internal
 */
export function narrow(source: Narrowable, exactOnly: boolean, bits: number = Infinity, signed = true): bigint {
  const known = source.integerPart(exactOnly);
  // The general way has the rarer cases of the range, and its error.
  const fits = bits === Infinity || (typeof known === 'number' && signed && Math.abs(known) < 2 ** (bits - 1));
  if (known !== undefined && fits) return toBig(known);
  const value = source[exactValue]();
  let cause =
    value.kind === 'finite' ? `it does not fit in ${bits} ${signed ? '' : 'un'}signed bits` : 'it is not finite';
  if (value.kind === 'finite' && !(magnitudeLog2(value) > bits + 1)) {
    const { integer, exact } = truncate(value);
    if (exactOnly && !exact) cause = 'it has a fraction. Round it first';
    else if (bits > 2 ** 30 || integer === (signed ? BigInt.asIntN : BigInt.asUintN)(bits, integer)) return integer;
  }
  throw new RangeError(`Cannot convert ${describe(source)} to an integer: ${cause}.`);
}

/** An integer that ends in the same 64 bits as a number's integer part; 0 for NaN and the infinities. */
export function wrapped(source: Narrowable): bigint {
  const known = source.integerPart(false);
  if (known !== undefined) return toBig(known);
  const value = source[exactValue]();
  // Either radix is even, so 64 or more factors of it leave no low bit set.
  return value.kind !== 'finite' || (value.exponent >= 64n && value.denominator === 1n) ? 0n : truncate(value).integer;
}
