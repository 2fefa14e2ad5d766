// Counts of bits and digits, and shifts that respect the size limit.
import * as core from '@enumbers/core/internal';
import { checkAtLeast, checkBigInt } from './check.js';

/** The bits that differ from the sign in two's complement, as a value that is not negative. */
function withoutSign(value: bigint): bigint {
  return checkBigInt(value) < 0n ? ~value : value;
}

/** The number of bits in the absolute value; 0 for 0. */
export function bitLength(value: bigint): number {
  return core.bitLength(core.absolute(checkBigInt(value)));
}

/** The number of bits in the shortest two's-complement form, not counting the sign bit; 0 for 0 and -1. */
export function signedBitLength(value: bigint): number {
  return core.bitLength(withoutSign(value));
}

/** The number of decimal digits in the absolute value; 1 for 0. */
export function digitCount(value: bigint): number {
  return core.digitCount(core.absolute(checkBigInt(value)), 10);
}

/** The index of the lowest set bit; -1 for 0. */
export function lowBit(value: bigint): number {
  return core.lowBit(checkBigInt(value));
}

/** The number of set bits. For a negative value, whose two's complement has endless ones, the number of clear bits. */
export function bitCount(value: bigint): number {
  const hex = withoutSign(value).toString(16);
  let count = 0;
  for (let index = 0; index < hex.length; index += 7) {
    for (let word = parseInt(hex.slice(index, index + 7), 16); word; word &= word - 1) count++;
  }
  return count;
}

/** value × 2^count, rounded down. */
export function shift(value: bigint, count: core.Int): bigint {
  // Engines differ on shift counts past their own limit for a bigint's length.
  if (count < -(2 ** 32)) return value < 0n ? -1n : 0n;
  if (count <= 0) return value >> core.toBig(-count);
  if (count > 1000 || !core.isShort(value)) {
    if (value === 0n) return value;
    core.checkSize(core.addInts(count, bitLength(value)), 2);
  }
  return value << core.toBig(count);
}

/** Whether a bit of the two's-complement form is set. */
export function bitAt(value: bigint, index: bigint): boolean {
  const place = core.compact(checkAtLeast(index, 'The index', 0));
  return (core.lowWord(shift(value, -place)) & 1) > 0;
}
