// Tags 2 and 3: an integer as big-endian bytes. Both directions go through hexadecimal text, which takes linear time.
import { bitLength, checkSize, textOf } from '@enumbers/core/internal';

export const POSITIVE_BIGNUM = 2;
export const NEGATIVE_BIGNUM = 3;

/** What CBOR stores of an integer: a negative n is held as -1 - n. */
export function argumentOf(integer: bigint): bigint {
  return integer < 0n ? ~integer : integer;
}

/** Whether an integer fits in major type 0 or 1, and so needs no tag. */
export function isPlainInteger(integer: bigint): boolean {
  return argumentOf(integer) <= 0xffffffffffffffffn;
}

function digitOf(code: number): number {
  return code < 97 ? code - 48 : code - 87;
}

function codeOf(digit: number): number {
  return digit < 10 ? digit + 48 : digit + 87;
}

/** What could not be read back is not written. */
export function checkStorable(integer: bigint): bigint {
  checkSize(bitLength(argumentOf(integer)), 2, 'Store a smaller number');
  return integer;
}

export function toBignum(integer: bigint): [tag: number, bytes: Uint8Array<ArrayBuffer>] {
  const hex = argumentOf(checkStorable(integer)).toString(16);
  const even = hex.length % 2 === 0 ? hex : `0${hex}`;
  const bytes = new Uint8Array(even.length / 2);
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = (digitOf(even.charCodeAt(2 * index)) << 4) | digitOf(even.charCodeAt(2 * index + 1));
  }
  return [integer < 0n ? NEGATIVE_BIGNUM : POSITIVE_BIGNUM, bytes];
}

export function fromBignum(tag: number, bytes: Uint8Array): bigint {
  let start = 0;
  while (bytes[start] === 0) start++;
  const length = bytes.length - start;
  checkSize(8 * length - (Math.clz32(bytes[start] ?? 0) - 24), 2, 'Pass a shorter bignum');
  const hex = new Uint8Array(2 * length);
  for (let index = 0; index < length; index++) {
    const byte = bytes[start + index] as number;
    hex[2 * index] = codeOf(byte >> 4);
    hex[2 * index + 1] = codeOf(byte & 15);
  }
  const argument = BigInt(`0x0${textOf(hex)}`);
  return tag === NEGATIVE_BIGNUM ? ~argument : argument;
}
