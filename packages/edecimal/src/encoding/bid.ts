// Binary integer decimal: the exponent, then the coefficient as a binary integer. A coefficient too long for that
// starts with the bits 100, which are left out; the mark 11 before the exponent stands for them.
import type { Numeric } from '@enumbers/core';
import type { EDecimal } from '../edecimal.js';
import { type DecimalWidth, decode, encode, lowBits, type Packing } from './interchange.js';

const BID: Packing = {
  littleEndian: true,
  pack(coefficient, biasedExponent, { exponentBits, trailingBits }) {
    if (coefficient >> (trailingBits + 3n) === 0n) return (biasedExponent << (trailingBits + 3n)) | coefficient;
    const marked = (0b11n << (exponentBits + 2n)) | biasedExponent;
    return (marked << (trailingBits + 1n)) | lowBits(coefficient, trailingBits + 1n);
  },
  unpack(bits, { exponentBits, trailingBits }) {
    const top = bits >> (trailingBits + 3n);
    if (top >> exponentBits !== 0b11n) return [lowBits(bits, trailingBits + 3n), top];
    const coefficient = (0b100n << (trailingBits + 1n)) | lowBits(bits, trailingBits + 1n);
    return [coefficient, lowBits(bits >> (trailingBits + 1n), exponentBits + 2n)];
  },
};

/**
 * A value as an IEEE 754 decimal in the binary integer encoding, low byte first. At 128 bits this is BSON's Decimal128.
 * The exponent is kept if the format has room for it, and otherwise moved by adding or dropping trailing zeros.
 * @throws RangeError if the value would have to be rounded, or is too large.
 *
 * @example
 * ```ts
 * encodeBID('7.50', 32).join(' '); // => '238 2 128 49'
 * encodeBID('0.12345678', 32); // throws RangeError
 * ```
 */
export function encodeBID(value: Numeric, width: DecimalWidth): Uint8Array<ArrayBuffer> {
  return encode(value, width, BID);
}

/**
 * Reads 4, 8 or 16 bytes in the binary integer encoding, low byte first. Every bit pattern has a value.
 * @throws RangeError for any other number of bytes.
 */
export function decodeBID(bytes: Uint8Array): EDecimal {
  return decode(bytes, BID);
}
