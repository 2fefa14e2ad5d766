// Exact comparison of any two values. Magnitudes decide first, and no power longer than the operands is built.
import { absolute, compareInts } from './int.js';
import { bitLength } from './length.js';
import { powerBounds } from './power-bounds.js';
import { pow5 } from './powers.js';
import { type ExactValue, isNaNValue } from './protocol.js';

/** Compares left × 2^twos with right. */
function compareShifted(left: bigint, twos: bigint, right: bigint): number {
  return (
    compareInts(BigInt(bitLength(left) - bitLength(right)), -twos) ||
    (twos < 0n ? compareInts(left, right << -twos) : compareInts(left << twos, right))
  );
}

/** Compares left × 2^twos × 5^fives with right, for fives ≥ 0. */
function compareScaled(left: bigint, twos: bigint, fives: bigint, right: bigint): number {
  const rightBits = bitLength(right);
  if (fives <= rightBits + 400) return compareShifted(left * pow5(Number(fives)), twos, right);
  // The power of five exceeds `right` and so cannot divide it: the sides differ, and enough bits of it will show how.
  for (let bits = 64; ; bits *= 2) {
    const { low, high, shift } = powerBounds(5n, fives, bits, 2);
    const order = compareShifted(left * low, twos + shift, right);
    if (order === compareShifted(left * high, twos + shift, right)) return order;
  }
}

/** Compares the magnitudes of two finite values other than zero. */
function compareMagnitudes(a: ExactValue, b: ExactValue): number {
  const twos = a.exponent - b.exponent;
  const fives = (a.radix === 10 ? a.exponent : 0n) - (b.radix === 10 ? b.exponent : 0n);
  // log2(a / b), off by under 2 from the bit lengths, 1 from the division and 2^-50 of `fives` from log2(5).
  const lengths = bitLength(a.numerator) - bitLength(a.denominator) - bitLength(b.numerator) + bitLength(b.denominator);
  const log = BigInt(lengths) + twos + (fives * 2321928094887362n) / 1000000000000000n;
  if (absolute(log) > 4n + (absolute(fives) >> 50n)) return log < 0n ? -1 : 1;
  const left = a.numerator * b.denominator;
  const right = b.numerator * a.denominator;
  return fives < 0n ? 0 - compareScaled(right, -twos, -fives, left) : compareScaled(left, twos, fives, right);
}

/** -2 to 2 for negative infinity, negative, zero, positive and positive infinity. */
function rank({ kind, negative, numerator }: ExactValue): number {
  const size = kind === 'infinity' ? 2 : numerator === 0n ? 0 : 1;
  return negative ? -size : size;
}

/**
 * -1, 0 or 1, or NaN if either value is a NaN.
 * @internal
 */
export function compareExact(a: ExactValue, b: ExactValue): number {
  if (isNaNValue(a) || isNaNValue(b)) return NaN;
  const side = rank(a);
  if (side !== rank(b) || Math.abs(side) !== 1) return compareInts(side, rank(b));
  return side > 0 ? compareMagnitudes(a, b) : compareMagnitudes(b, a);
}
