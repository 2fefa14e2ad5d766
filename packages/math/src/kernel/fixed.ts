// Binary fixed point: a bigint n with `bits` fraction bits stands for n / 2^bits, and a "unit" is 2^-bits.
import { absolute, bitLength, toBig } from '@enumbers/core/internal';

/** Every kernel's result is within this many units of the function of its argument, taken as exact. */
export const KERNEL_ERROR = 64n;

/** value × 2^count, rounded down. */
export function shift(value: bigint, count: number): bigint {
  return count === 0 ? value : count < 0 ? value >> toBig(-count) : value << toBig(count);
}

/** At least `bits`, and as many more as fit in the same number of 64-bit words beside a short whole part. */
export function fillWords(bits: number): number {
  return Math.ceil((bits + 4) / 64) * 64 - 4;
}

/** The greatest count for which the magnitude is below 2^-count; `bits` for zero. */
export function leadingZeros(value: bigint, bits: number): number {
  return bits - bitLength(absolute(value));
}

/** A nearby double. It steers argument reduction, and no error bound rests on it. */
export function estimate(value: bigint, bits: number): number {
  return Number(shift(value, 60 - bits)) * 2 ** -60;
}
