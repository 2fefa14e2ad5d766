import { bitLength } from '@enumbers/core/internal';
import { checkBigInt } from './check.js';

// Up to here, Newton's steps at full length cost less than splitting the value.
const NEWTON_BITS = 800;

/** The root and remainder of a positive value below 2^NEWTON_BITS, given the double nearest to it. */
function newtonSqrt(value: bigint, nearest: number): [bigint, bigint] {
  const estimate = Math.sqrt(nearest);
  let root = BigInt(Math.round(estimate));
  // The relative error starts below 2^-50, and a step at least squares it and never lands below the rounded-down root.
  // Once the error is under 1, `root` is right or one too many.
  for (let reach = 2 ** 50; reach < estimate; reach *= reach) root = (root + value / root) >> 1n;
  return corrected(root, value - root * root);
}

function corrected(root: bigint, remainder: bigint): [bigint, bigint] {
  return remainder < 0n ? [root - 1n, remainder + root + root - 1n] : [root, remainder];
}

/** Zimmermann's Karatsuba square root: the root of the top half, extended by one division of a quarter's length. */
function splitSqrt(value: bigint, bits: number): [bigint, bigint] {
  if (bits <= NEWTON_BITS) return newtonSqrt(value, Number(value));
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
  if (checkBigInt(value) <= 0n) return [0n, 0n];
  const nearest = Number(value);
  return nearest < 2 ** NEWTON_BITS ? newtonSqrt(value, nearest) : splitSqrt(value, bitLength(value));
}

/** The square root rounded down; 0 for a value that is not positive. */
export function sqrt(value: bigint): bigint {
  return sqrtRem(value)[0];
}
