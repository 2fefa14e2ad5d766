// Bit and digit counts of magnitudes (bigints that are not negative), found without printing them.
import { pow2, pow10 } from './powers.js';
import type { Radix } from './protocol.js';
import { highWord, lowWord } from './words.js';

/** @internal */
export const LOG10_2 = 0.3010299956639812;

/** @internal */
export const LOG2_10 = 3.321928094887362;

/**
 * Scratch space for reading and writing the bits of floats.
 * @internal
 */
export const floatBytes: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** How many low bits to drop so that between 1 and 512 are left. */
function excessBits(magnitude: bigint): number {
  let dropped = 0;
  let rest = magnitude;
  // From the top down, a shift past the end costs nothing and each other one at least halves what is left.
  if (rest >= pow2(16_384)) {
    for (let step = 2 ** 30; step >= 16_384; step /= 2) {
      const top = rest >> BigInt(step);
      if (top === 0n) continue;
      rest = top;
      dropped += step;
    }
  }
  let low = 0;
  for (let step = 8192; step >= 512; step /= 2) if (rest >= pow2(low + step)) low += step;
  return dropped + low;
}

/**
 * 0 for zero.
 * @internal
 */
export function bitLength(magnitude: bigint): number {
  if (magnitude <= 0xffffffffffffffffn) {
    const high = highWord(magnitude);
    return high === 0 ? 32 - Math.clz32(lowWord(magnitude)) : 64 - Math.clz32(high);
  }
  const nearest = Number(magnitude);
  if (nearest === Infinity) {
    const dropped = excessBits(magnitude);
    return dropped + bitLength(magnitude >> BigInt(dropped));
  }
  floatBytes.setFloat64(0, nearest);
  const high = floatBytes.getUint32(0);
  const bits = (high >>> 20) - 1022;
  // The conversion may have rounded up to a power of two.
  return high << 12 === 0 && magnitude < pow2(bits - 1) ? bits - 1 : bits;
}

/**
 * The base-2 logarithm, to a relative error below 2^-50.
 * @internal
 */
export function approximateLog2(magnitude: bigint): number {
  const nearest = Number(magnitude);
  if (nearest < Infinity) return Math.log2(nearest);
  const dropped = excessBits(magnitude) - 64;
  return dropped + Math.log2(Number(magnitude >> BigInt(dropped)));
}

/**
 * The number of digits in the radix; 1 for zero.
 * @internal
 */
export function digitCount(magnitude: bigint, radix: Radix): number {
  const bits = bitLength(magnitude) || 1;
  if (radix === 2) return bits;
  if (bits > 7000) {
    // Here a power of ten is dear, and only needed when the logarithm is too near a whole number to trust.
    const log = approximateLog2(magnitude) * LOG10_2;
    const nearest = Math.round(log);
    if (Math.abs(log - nearest) > 1e-6) return Math.ceil(log);
    return magnitude < pow10(nearest) ? nearest : nearest + 1;
  }
  const least = Math.floor((bits - 1) * LOG10_2) + 1;
  return magnitude < pow10(least) ? least : least + 1;
}

/**
 * The index of the lowest set bit of an integer of either sign; -1 for zero.
 * @internal
 */
export function lowBit(value: bigint): number {
  const word = lowWord(value);
  return word === 0 ? bitLength(value & -value) - 1 : 31 - Math.clz32(word & -word);
}
