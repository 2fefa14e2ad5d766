import { exactValue } from '@enumbers/core';
import { checkBoolean, checkBytes, checkOptions, type FloatWidth, isNaNValue, toFloat } from '@enumbers/core/internal';
import type { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import { EInteger } from '@enumbers/integer';
import type { ERational } from '@enumbers/rational';
import { floatValue } from './floats.js';
import { FLOAT_OR_SIMPLE, TAG } from './head.js';
import { type Head, ItemReader, malformed, unexpected } from './item-reader.js';
import { ARRAY_TAGS, fromTagged } from './tags.js';

/** A number read from CBOR. A plain float is a JS number. */
export type CBORNumber = EInteger | EDecimal | EFloat | ERational | number;

/** How a number is read from CBOR. */
export interface DecodeCBOROptions {
  /**
   * Gives an EFloat for a plain float NaN that is negative, signaling or has a payload, none of which a JS number can be
   * relied on to hold. The payload is that of the NaN as a double. `untaggedFloats` writes it back.
   */
  readonly keepNaNPayloads?: boolean | undefined;
}

// Marks bytes as CBOR, and means nothing else.
const SELF_DESCRIBED = 55799n;

function floatOf({ argument, size }: Head, keepNaNPayloads: boolean): EFloat | number {
  const value = floatValue(argument, (8 * size) as FloatWidth);
  if (!isNaNValue(value)) return toFloat(value, 64);
  // A signaling NaN always has a payload.
  return keepNaNPayloads && (value.negative || value.numerator !== 0n)
    ? EFloat.from({ [exactValue]: () => value })
    : NaN;
}

function readNumber(reader: ItemReader, keepNaNPayloads: boolean): CBORNumber {
  let head = reader.head();
  while (head.major === TAG && head.argument === SELF_DESCRIBED) head = reader.head();
  if (head.major === FLOAT_OR_SIMPLE && head.size > 1) return floatOf(head, keepNaNPayloads);
  const integer = reader.integer(head);
  if (integer !== undefined) return EInteger.from(integer);
  const tag = Number(head.argument);
  if (head.major !== TAG || !ARRAY_TAGS.includes(tag)) throw unexpected(head, 'a number');
  const value = fromTagged({ tag, items: reader.items(tag) });
  if (typeof value === 'string') throw malformed(head.position, value);
  return value;
}

/**
 * Reads bytes that are one CBOR number (RFC 8949) and nothing else, in any legal form. Integers and tags 2 and 3 give an
 * EInteger; tags 4, 264 and 268 an EDecimal; 5, 265 and 269 an EFloat; 30 and 270 an ERational; and floats a JS number.
 * @throws NumberSyntaxError, with the position of the byte, for input that is cut short, ill-formed or not a number.
 * @throws LimitError for a bignum of more than 10,000,000 digits' worth of bits.
 *
 * @example
 * ```ts
 * decodeCBORNumber(Uint8Array.of(0xc4, 0x82, 0x21, 0x19, 0x6a, 0xb3)); // => 273.15
 * decodeCBORNumber(Uint8Array.of(0x19, 0x01)); // throws NumberSyntaxError
 * ```
 */
export function decodeCBORNumber(bytes: Uint8Array, options: DecodeCBOROptions = {}): CBORNumber {
  checkOptions(options, ['keepNaNPayloads']);
  const { keepNaNPayloads = false } = options;
  const reader = new ItemReader(checkBytes(bytes, 'The CBOR'));
  const value = readNumber(reader, checkBoolean(keepNaNPayloads, 'keepNaNPayloads'));
  reader.expectEnd();
  return value;
}
