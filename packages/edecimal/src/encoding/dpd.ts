// Densely packed decimal: the first digit shares five bits with the top of the exponent, and the other digits go three
// to a declet of ten bits.
import type { Numeric } from '@enumbers/core';
import type { EDecimal } from '../edecimal.js';
import { type DecimalWidth, decode, encode, lowBits, type Packing } from './interchange.js';

/** Each digit's low bit has a fixed place. An 8 or 9 needs no others, which frees bits to say which digits those are. */
function decletOf(digits: number): number {
  const [a, b, c] = [Math.floor(digits / 100), Math.floor(digits / 10) % 10, digits % 10];
  const place = (first: number, second: number, third: number): number =>
    ((first & 6) << 7) | ((second & 6) << 4) | (third & 14) | ((a & 1) << 7) | ((b & 1) << 4) | (c & 1);
  if (a < 8 && b < 8) return place(a, b, c);
  if (c < 8 && a < 8) return place(a, c, 0b1010);
  if (c < 8) return b < 8 ? place(c, b, 0b1100) : place(c, 0b000, 0b1110);
  if (a < 8) return place(a, 0b100, 0b1110);
  return b < 8 ? place(b, 0b010, 0b1110) : place(0, 0b110, 0b1110);
}

// With these bits set all three digits are 8 or 9, and a reader ignores the top two bits.
const ALL_LARGE = 0b0001101110;

let digitsByDeclet: Uint16Array | undefined;

function digitsOf(declet: number): number {
  if (digitsByDeclet === undefined) {
    digitsByDeclet = new Uint16Array(1024);
    for (let digits = 0; digits < 1000; digits++) digitsByDeclet[decletOf(digits)] = digits;
  }
  return digitsByDeclet[(declet & ALL_LARGE) === ALL_LARGE ? declet & 0xff : declet] as number;
}

const DPD: Packing = {
  littleEndian: false,
  pack(coefficient, biasedExponent, { exponentBits, trailingBits }) {
    let declets = 0n;
    let rest = coefficient;
    for (let at = 0n; at < trailingBits; at += 10n, rest /= 1000n) {
      declets |= BigInt(decletOf(Number(rest % 1000n))) << at;
    }
    const exponentTop = biasedExponent >> exponentBits;
    const combination = rest < 8n ? (exponentTop << 3n) | rest : 0b11000n | (exponentTop << 1n) | (rest & 1n);
    return (((combination << exponentBits) | lowBits(biasedExponent, exponentBits)) << trailingBits) | declets;
  },
  unpack(bits, { exponentBits, trailingBits }) {
    const combination = bits >> (trailingBits + exponentBits);
    const isLarge = combination >= 0b11000n;
    const exponentTop = (combination >> (isLarge ? 1n : 3n)) & 3n;
    let coefficient = isLarge ? 8n | (combination & 1n) : combination & 7n;
    for (let at = trailingBits - 10n; at >= 0n; at -= 10n) {
      coefficient = coefficient * 1000n + BigInt(digitsOf(Number(lowBits(bits >> at, 10n))));
    }
    return [coefficient, (exponentTop << exponentBits) | lowBits(bits >> trailingBits, exponentBits)];
  },
};

/**
 * A value as an IEEE 754 decimal in the densely packed encoding, high byte first. The exponent is kept if the format
 * has room for it, and otherwise moved by adding or dropping trailing zeros.
 * @throws RangeError if the value would have to be rounded, or is too large.
 *
 * @example
 * ```ts
 * encodeDPD('-7.50', 32).join(' '); // => '162 48 3 208'
 * ```
 */
export function encodeDPD(value: Numeric, width: DecimalWidth): Uint8Array<ArrayBuffer> {
  return encode(value, width, DPD);
}

/**
 * Reads 4, 8 or 16 bytes in the densely packed encoding, high byte first. Every bit pattern has a value.
 * @throws RangeError for any other number of bytes.
 */
export function decodeDPD(bytes: Uint8Array): EDecimal {
  return decode(bytes, DPD);
}
