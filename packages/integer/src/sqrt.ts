import { bitLength } from '@enumbers/core/internal';

/** The square root of a positive integer of `bits` bits, rounded down or one more than that. */
function nearSqrt(value: bigint, bits: number): bigint {
  // A double's root of up to 100 bits is off by under 1/4, so rounding it to the nearest is enough.
  if (bits <= 100) return BigInt(Math.round(Math.sqrt(Number(value))));
  // The root of the top half, scaled, is within 2^shift of the truth. A Newton step never lands below the root, and
  // overshoots it by at most 2^(2 shift) / (2 root), which this shift keeps under 1.
  const shift = (bits >> 2) - 1;
  const top = nearSqrt(value >> BigInt(2 * shift), bits - 2 * shift);
  return (top << BigInt(shift - 1)) + (value >> BigInt(shift + 1)) / top;
}

/** The square root rounded down, and what is left over. Both are 0 for a value that is not positive. */
export function sqrtRem(value: bigint): [root: bigint, remainder: bigint] {
  if (value <= 0n) return [0n, 0n];
  const root = nearSqrt(value, bitLength(value));
  const remainder = value - root * root;
  return remainder < 0n ? [root - 1n, remainder + root + root - 1n] : [root, remainder];
}
