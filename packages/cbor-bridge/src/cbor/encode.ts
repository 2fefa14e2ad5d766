import { type ExactSource, type ExactValue, exactValue, type Numeric } from '@enumbers/core';
import {
  checkBoolean,
  checkNumber,
  checkOptions,
  describe,
  exactOf,
  type FloatWidth,
  fromFloat,
  outOfRange,
  wrongType,
} from '@enumbers/core/internal';
import { isPlainInteger, toBignum } from './bignum.js';
import { exactFloatBits } from './floats.js';
import { ARRAY, BYTES, FLOAT_OR_SIMPLE, integerHead, shortestHead, sizedHead, TAG } from './head.js';
import { toTagged } from './tags.js';

/** How a number is written as CBOR. */
export interface EncodeCBOROptions {
  /** The bits in a float. By default it has the fewest that hold the value exactly. */
  readonly floatWidth?: 16 | 32 | 64 | undefined;
  /** Writes an EFloat as a plain float, which it must fit exactly, in place of a tag. A NaN keeps its sign and payload. */
  readonly untaggedFloats?: boolean | undefined;
}

const WIDTHS: readonly FloatWidth[] = [16, 32, 64];

function integerPieces(integer: bigint): ArrayLike<number>[] {
  if (isPlainInteger(integer)) return [integerHead(integer)];
  const [tag, bytes] = toBignum(integer);
  return [shortestHead(TAG, tag), shortestHead(BYTES, bytes.length), bytes];
}

function exactPieces(source: ExactSource): ArrayLike<number>[] {
  const form = toTagged(source);
  if (typeof form === 'bigint') return integerPieces(form);
  return [shortestHead(TAG, form.tag), shortestHead(ARRAY, form.items.length), ...form.items.flatMap(integerPieces)];
}

function floatItem(value: ExactValue, fixedWidth: FloatWidth | undefined, given: unknown): Uint8Array<ArrayBuffer> {
  for (const width of fixedWidth ? [fixedWidth] : WIDTHS) {
    const bits = exactFloatBits(value, width);
    if (bits !== undefined) return new Uint8Array(sizedHead(FLOAT_OR_SIMPLE, bits, width / 8));
  }
  const width = fixedWidth ?? 64;
  throw new RangeError(
    `${describe(given)} does not fit in a ${width}-bit float. Round it under EContext.Binary${width} first, or leave out the option.`,
  );
}

function concatenate(pieces: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

/**
 * One number as a CBOR data item (RFC 8949), in the shortest form from which `decodeCBORNumber` gives the same type and
 * representation back. A JS number is always a float, so pass a bigint or an EInteger for an integer. An EDecimal has
 * tag 4, an EFloat 5 and an ERational 30; a huge exponent takes 264 or 265, and -0, infinities and NaNs 268 to 270.
 * @throws RangeError if `floatWidth` or `untaggedFloats` would round the value.
 *
 * @example
 * ```ts
 * encodeCBORNumber(EDecimal.from('273.15')).join(' '); // => '196 130 33 25 106 179'
 * encodeCBORNumber(1.5).length; // => 3
 * encodeCBORNumber(1.5, { floatWidth: 64 }).length; // => 9
 * ```
 */
export function encodeCBORNumber(
  value: Exclude<Numeric, string>,
  options: EncodeCBOROptions = {},
): Uint8Array<ArrayBuffer> {
  checkOptions(options, ['floatWidth', 'untaggedFloats']);
  const { floatWidth, untaggedFloats = false } = options;
  checkBoolean(untaggedFloats, 'untaggedFloats');
  if (floatWidth !== undefined && !WIDTHS.includes(checkNumber(floatWidth, 'floatWidth') as FloatWidth)) {
    throw outOfRange('floatWidth', '16, 32 or 64', floatWidth);
  }
  if (typeof value === 'number') return floatItem(fromFloat(value, 64), floatWidth, value);
  if (typeof value === 'bigint') return concatenate(integerPieces(value));
  if (typeof value === 'string') throw wrongType('The value', 'a number, bigint or enumbers value', value);
  const exact = exactOf(value, 'The value');
  if (untaggedFloats && exact.type === 'binary') return floatItem(exact, floatWidth, value);
  return concatenate(exactPieces({ [exactValue]: () => exact }));
}
