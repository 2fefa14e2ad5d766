// The first byte of a data item: its major type in the top three bits, and additional information in the other five.
import { argumentOf } from './bignum.js';

export const UNSIGNED = 0;
export const NEGATIVE = 1;
export const BYTES = 2;
export const ARRAY = 4;
export const TAG = 6;
export const FLOAT_OR_SIMPLE = 7;

/** Additional information below this is the argument itself. From here, 1, 2, 4 or 8 bytes of argument follow. */
export const ONE_BYTE = 24;
export const EIGHT_BYTES = 27;
export const INDEFINITE = 31;
export const BREAK = 0xff;

/** A head whose argument takes `size` bytes after the first. */
export function sizedHead(major: number, argument: bigint, size: number): number[] {
  const head = [(major << 5) | (ONE_BYTE + 31 - Math.clz32(size))];
  for (let shift = 8 * size - 8; shift >= 0; shift -= 8) head.push(Number((argument >> BigInt(shift)) & 0xffn));
  return head;
}

/** An integer of major type 0 or 1. */
export function integerHead(integer: bigint): number[] {
  return shortestHead(integer < 0n ? NEGATIVE : UNSIGNED, argumentOf(integer));
}

export function shortestHead(major: number, argument: bigint | number): number[] {
  if (argument < ONE_BYTE) return [(major << 5) | Number(argument)];
  return sizedHead(
    major,
    BigInt(argument),
    argument < 2 ** 8 ? 1 : argument < 2 ** 16 ? 2 : argument < 2 ** 32 ? 4 : 8,
  );
}
