import { EContext } from '@enumbers/context';
import type { Numeric } from '@enumbers/core';
import { checkRange, outOfRange, scaledValue, wrongType } from '@enumbers/core/internal';
import type { EDecimal } from '../edecimal.js';
import { decimalOf, doesNotFit, fit } from './fit.js';

/**
 * A .NET `decimal` as the signed 32-bit integers of `decimal.GetBits`: a 96-bit coefficient, low part first, then the
 * number of decimal places (bits 16 to 23) and the sign (bit 31).
 */
export type DotNetDecimal = [low: number, middle: number, high: number, flags: number];

const MOST_PLACES = 28;
const RESERVED_FLAGS = 0x7f00ffff;

/**
 * A value as the four integers that .NET's `new decimal(int[])` takes. The exponent is kept if it is from -28 to 0 and
 * the digits have room, and otherwise moved by adding or dropping trailing zeros.
 * @throws RangeError if the value would have to be rounded, is too large, or is not finite.
 *
 * @example
 * ```ts
 * encodeDotNetDecimal('1.50'); // => [150, 0, 0, 131072]
 * ```
 */
export function encodeDotNetDecimal(value: Numeric): DotNetDecimal {
  const target = { name: 'a .NET decimal', preset: 'CliDecimal', context: EContext.CliDecimal };
  const { kind, negative, numerator, exponent } = fit(value, target);
  if (kind !== 'finite') throw doesNotFit(value, target, 'it is not finite');
  const word = (shift: bigint): number => Number(BigInt.asIntN(32, numerator >> shift));
  return [word(0n), word(32n), word(64n), (Number(negative) << 31) | (Number(-exponent) << 16)];
}

/**
 * Reads the four integers of .NET's `decimal.GetBits`, signed or unsigned, from an array or a typed array.
 * @throws RangeError for flags that .NET refuses: more than 28 places, or a reserved bit set.
 */
export function decodeDotNetDecimal(bits: ArrayLike<number>): EDecimal {
  if (typeof bits !== 'object' || typeof bits?.length !== 'number') throw wrongType('The bits', 'an array', bits);
  if (bits.length !== 4) throw outOfRange('The number of integers', '4', bits.length);
  const word = (index: number): number => checkRange(bits[index], `Integer ${index}`, -(2 ** 31), 2 ** 32 - 1) >>> 0;
  const flags = word(3);
  const places = (flags >>> 16) & 0xff;
  if (flags & RESERVED_FLAGS || places > MOST_PLACES) {
    throw outOfRange('The flags', `a sign in bit 31 and 0 to ${MOST_PLACES} places in bits 16 to 23`, bits[3]);
  }
  const coefficient = (BigInt(word(2)) << 64n) | (BigInt(word(1)) << 32n) | BigInt(word(0));
  return decimalOf(scaledValue(10, flags >>> 31 === 1, coefficient, BigInt(-places)));
}
