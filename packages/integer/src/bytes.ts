// Integers as bytes. Hexadecimal text is the only linear-time way into and out of a bigint.
import { checkBoolean, checkBytes, checkSize } from '@enumbers/core/internal';
import { bitLength, signedBitLength } from './bits.js';
import { checkAtLeast } from './check.js';

function ordered(bytes: Uint8Array, littleEndian: boolean): Uint8Array {
  return checkBoolean(littleEndian, 'littleEndian') ? new Uint8Array(bytes).reverse() : bytes;
}

/** Leading bytes that only repeat the sign are skipped, and do not count toward the size limit. */
function read(input: Uint8Array, littleEndian: boolean, signed: boolean): bigint {
  const bytes = ordered(checkBytes(input, 'The bytes'), littleEndian);
  const fill = signed && (bytes[0] as number) > 127 ? 255 : 0;
  let start = 0;
  while (bytes[start] === fill) start++;
  checkSize(8 * (bytes.length - start) - 7, 2, 'Pass fewer bytes');
  let hex = '0x0';
  // Three bytes at a time, counted from the end.
  for (let index = start, word = 0; index < bytes.length; ) {
    word = word * 256 + ((bytes[index++] as number) ^ fill);
    if ((bytes.length - index) % 3) continue;
    hex += word.toString(16).padStart(6, '0');
    word = 0;
  }
  return fill ? ~BigInt(hex) : BigInt(hex);
}

function write(value: bigint, length: number, littleEndian: boolean): Uint8Array {
  const hex = BigInt.asUintN(8 * length, value)
    .toString(16)
    .padStart(2 * length, '0');
  const bytes = new Uint8Array(length).map((_, index) => parseInt(hex.slice(2 * index, 2 * index + 2), 16));
  return ordered(bytes, littleEndian);
}

/**
 * Reads two's-complement bytes, most significant first unless `littleEndian`; 0 for no bytes.
 * @throws LimitError if the value is past the size limit.
 */
export function fromBytes(bytes: Uint8Array, littleEndian: boolean = false): bigint {
  return read(bytes, littleEndian, true);
}

/**
 * Reads bytes that have no sign, most significant first unless `littleEndian`; 0 for no bytes.
 * @throws LimitError if the value is past the size limit.
 */
export function fromUnsignedBytes(bytes: Uint8Array, littleEndian: boolean = false): bigint {
  return read(bytes, littleEndian, false);
}

/** The shortest two's-complement bytes, most significant first unless `littleEndian`. Zero is one byte. */
export function toBytes(value: bigint, littleEndian: boolean = false): Uint8Array {
  return write(value, (signedBitLength(value) >> 3) + 1, littleEndian);
}

/**
 * The shortest bytes with no sign, most significant first unless `littleEndian`. Zero is one byte.
 * @throws RangeError for a negative value.
 */
export function toUnsignedBytes(value: bigint, littleEndian: boolean = false): Uint8Array {
  return write(value, (bitLength(checkAtLeast(value, 'The value', 0)) + 7) >> 3 || 1, littleEndian);
}
