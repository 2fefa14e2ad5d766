/**
 * Options that make the `cbor2` package write and read enumbers values in whole documents. Nothing global changes.
 * @packageDocumentation
 */
import type { ExactSource } from '@enumbers/core';
import { isBytes, isExactSource, wrongType } from '@enumbers/core/internal';
import { type DecodeOptions, type EncodeOptions, Tag, TypeEncoderMap, type Writer } from 'cbor2';
import { NEGATIVE_BIGNUM, POSITIVE_BIGNUM } from './cbor/bignum.js';
import { bignumFromContents, numberFromContents } from './cbor/contents.js';
import { encodeCBORNumber } from './cbor/encode.js';
import { ARRAY_TAGS } from './cbor/tags.js';

type Decoders = NonNullable<DecodeOptions['tags']>;
type Decoder = NonNullable<ReturnType<Decoders['get']>>;

// cbor2 reads a bignum in quadratic time, so longer ones are read here.
const LONGEST_OWN_BIGNUM = 64;

function checkObject(options: unknown): void {
  if (typeof options !== 'object' || options === null) throw wrongType('The options', 'an object', options);
}

function writeNumber(value: unknown, writer: Writer): undefined {
  writer.write(encodeCBORNumber(value as ExactSource));
}

function bignumDecoder(tag: number): Decoder {
  const own = Tag.getDecoder(tag);
  return ({ contents }, options) => {
    if (isBytes(contents) && own) {
      if (contents.length <= LONGEST_OWN_BIGNUM) return own(new Tag(tag, contents), options);
      // The start is enough for it to apply options such as rejectBigInts and requirePreferred.
      own(new Tag(tag, contents.subarray(0, LONGEST_OWN_BIGNUM)), options);
    }
    return bignumFromContents(tag, contents);
  };
}

function arrayDecoder(tag: number): Decoder {
  return ({ contents }, { convertUnsafeIntsToFloat }) => {
    const itemOf = (given: unknown): unknown => {
      const item = given instanceof Number || given instanceof BigInt ? given.valueOf() : given;
      // The one unsafe integer that cbor2 gives as a number. It is exact unless cbor2 was told to round.
      return item === -(2 ** 53) && !convertUnsafeIntsToFloat ? BigInt(item) : item;
    };
    return numberFromContents(tag, Array.isArray(contents) ? contents.map(itemOf) : contents);
  };
}

/**
 * Options for cbor2's `encode`, under which every enumbers value is written as `encodeCBORNumber` writes it.
 * @param options - Other options of cbor2 to keep. An encoder in its `types` comes before ours.
 *
 * @example
 * ```ts
 * import { encodeOptions } from '@enumbers/cbor-bridge/cbor2';
 * import { encode } from 'cbor2';
 *
 * encode([EDecimal.from('1.5')], encodeOptions()).join(' '); // => '129 196 130 32 15'
 * ```
 */
export function encodeOptions(options: EncodeOptions = {}): EncodeOptions {
  checkObject(options);
  const types = new TypeEncoderMap();
  const registered = types.get.bind(types);
  // Classes are matched by the protocol and not by identity, so that those of another installed copy are written too.
  types.get = (type) =>
    registered(type) ?? options.types?.get(type) ?? (isExactSource(type.prototype) ? writeNumber : undefined);
  return { ...options, types };
}

/**
 * Options for cbor2's `decode` and `decodeSequence`, under which the tags of decimals, binary floats and rationals give
 * an EDecimal, EFloat or ERational. Integers stay the numbers and bigints that cbor2 makes of them.
 * @param options - Other options of cbor2 to keep. A decoder in its `tags` comes before ours.
 */
export function decodeOptions(options: DecodeOptions = {}): DecodeOptions {
  checkObject(options);
  const tags: Decoders = new Map();
  for (const tag of [POSITIVE_BIGNUM, NEGATIVE_BIGNUM]) tags.set(tag, bignumDecoder(tag));
  for (const tag of ARRAY_TAGS) tags.set(tag, arrayDecoder(tag));
  for (const [tag, decoder] of options.tags ?? []) tags.set(tag, decoder);
  return { ...options, tags };
}
