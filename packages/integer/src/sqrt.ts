import { bitLength, scaleDown, toBig } from '@enumbers/core/internal';
import { checkBigInt } from './check.js';

// Up to here, Newton's steps and one squaring cost less than carrying a remainder along.
const NEWTON_BITS = 2500;

/** The square root of the `bits` bits of a value above its lowest `dropped`, rounded down or one more than that. */
function nearSqrt(value: bigint, dropped: number, bits: number): bigint {
  // A double's root is off by under 1.5 × 2^-53 of itself, which here is under 1/2.
  if (bits <= 102) return toBig(Math.round(Math.sqrt(Number(scaleDown(value, dropped, 2)))));
  // The root of the top half, scaled, is within 2^shift of the truth. A Newton step from it never lands below the root,
  // and overshoots by at most 2^shift / (2 top), which is under 1 because top > 2^(shift - 1).
  const shift = bits >> 2;
  const top = nearSqrt(value, dropped + 2 * shift, bits - 2 * shift);
  return (top << toBig(shift - 1)) + (value >> toBig(dropped + shift + 1)) / top;
}

function corrected(root: bigint, remainder: bigint): [bigint, bigint] {
  return remainder < 0n ? [root - 1n, remainder + root + root - 1n] : [root, remainder];
}

/** Zimmermann's Karatsuba square root: the root of the top half, extended by one division of a quarter's length. */
function splitSqrt(value: bigint, bits: number): [bigint, bigint] {
  if (bits <= NEWTON_BITS) {
    const root = nearSqrt(value, 0, bits);
    return corrected(root, value - root * root);
  }
  const quarter = (bits - 1) >> 2;
  const shift = BigInt(quarter);
  const upper = value >> shift;
  const [top, rest] = splitSqrt(upper >> shift, bits - 2 * quarter);
  const dividend = (rest << shift) + BigInt.asUintN(quarter, upper);
  const divisor = top + top;
  const low = dividend / divisor;
  // low ≤ 2^quarter ≤ top, so low² is at most the root, and one correction is enough.
  const remainder = ((dividend - low * divisor) << shift) + BigInt.asUintN(quarter, value) - low * low;
  return corrected((top << shift) + low, remainder);
}

/** The square root rounded down, and what is left over. Both are 0 for a value that is not positive. */
export function sqrtRem(value: bigint): [root: bigint, remainder: bigint] {
  return checkBigInt(value) > 0n ? splitSqrt(value, bitLength(value)) : [0n, 0n];
}

/** The square root rounded down; 0 for a value that is not positive. */
export function sqrt(value: bigint): bigint {
  return sqrtRem(value)[0];
}
