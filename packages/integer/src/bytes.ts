// Integers as bytes, joined and split by halves so that long values take little more than linear time.
import { checkBoolean, checkBytes, checkSize, highWord, lowWord, pow2, toBig } from '@enumbers/core/internal';
import { bitLength, signedBitLength } from './bits.js';
import { checkAtLeast } from './check.js';

// As many as a safe integer holds.
const WORD_BYTES = 6;

function ordered(bytes: Uint8Array, littleEndian: boolean): Uint8Array {
  return checkBoolean(littleEndian, 'littleEndian') ? new Uint8Array(bytes).reverse() : bytes;
}

/** The unsigned value of the bytes from index `low` to before `high`. */
export function joinBytes(bytes: Uint8Array, low: number, high: number): bigint {
  if (high - low > WORD_BYTES) {
    const middle = (low + high) >> 1;
    return (joinBytes(bytes, low, middle) << toBig(8 * (high - middle))) | joinBytes(bytes, middle, high);
  }
  let word = 0;
  for (let index = low; index < high; index++) word = word * 256 + (bytes[index] as number);
  return toBig(word);
}

/** Fills the bytes from index `low` to before `high` with the low bits of a value. */
function splitBytes(value: bigint, bytes: Uint8Array, low: number, high: number): void {
  if (high - low > 8) {
    const middle = (low + high) >> 1;
    splitBytes(value >> toBig(8 * (high - middle)), bytes, low, middle);
    splitBytes(high - middle > 8 ? BigInt.asUintN(8 * (high - middle), value) : value, bytes, middle, high);
    return;
  }
  for (let place = 0; place < high - low; place++) {
    bytes[high - 1 - place] = (place < 4 ? lowWord(value) : highWord(value)) >> (8 * (place & 3));
  }
}

/** Leading bytes that only repeat the sign are skipped, and do not count toward the size limit. */
function read(input: Uint8Array, littleEndian: boolean, signed: boolean): bigint {
  const bytes = ordered(checkBytes(input, 'The bytes'), littleEndian);
  const fill = signed && (bytes[0] as number) > 127 ? 255 : 0;
  let start = 0;
  while (bytes[start] === fill) start++;
  const bits = 8 * (bytes.length - start);
  checkSize(bits - 7, 2, 'Pass fewer bytes');
  const unsigned = joinBytes(bytes, start, bytes.length);
  return fill ? unsigned - pow2(bits) : unsigned;
}

function write(value: bigint, length: number, littleEndian: boolean): Uint8Array {
  const bytes = new Uint8Array(length);
  splitBytes(value, bytes, 0, length);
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
