/**
 * Options that make the `cbor2` package write and read enumbers values in whole documents. Nothing global changes.
 * @packageDocumentation
 */
import type { ExactSource } from '@enumbers/core';
import { isBytes, isExactSource, wrongType } from '@enumbers/core/internal';
import {
  type DecodeOptions,
  defaultDecodeOptions,
  type EncodeOptions,
  encode,
  Tag,
  TypeEncoderMap,
  type Writer,
} from 'cbor2';
import { checkStorable, isPlainInteger, NEGATIVE_BIGNUM, POSITIVE_BIGNUM } from './cbor/bignum.js';
import { bignumFromContents, numberFromContents, refusal } from './cbor/contents.js';
import { ARRAY, FLOAT_OR_SIMPLE, integerHead, shortestHead, TAG } from './cbor/head.js';
import { ARRAY_TAGS, toTagged } from './cbor/tags.js';

type Decoders = NonNullable<DecodeOptions['tags']>;
type Decoder = NonNullable<ReturnType<Decoders['get']>>;
type Container = NonNullable<DecodeOptions['ParentType']>;

// cbor2 reads a bignum in quadratic time, so longer ones are read here.
const LONGEST_OWN_BIGNUM = 64;

function checkObject(options: unknown): void {
  if (typeof options !== 'object' || options === null) throw wrongType('The options', 'an object', options);
}

/** Integers that are not plain go through cbor2, so that `dcbor`, `rejectBigInts` and the like hold for them. */
function writeNumber(value: unknown, writer: Writer, options: EncodeOptions): [number, bigint] | undefined {
  const isPlain = (integer: bigint): boolean =>
    isPlainInteger(integer) && !(options.largeNegativeAsBigInt && integer < -(2n ** 63n));
  const form = toTagged(value as ExactSource, isPlain);
  // NaN stands for no tag.
  if (typeof form === 'bigint') return [NaN, checkStorable(form)];
  writer.write(Uint8Array.of(...shortestHead(TAG, form.tag), ...shortestHead(ARRAY, form.items.length)));
  for (const item of form.items) {
    writer.write(isPlain(item) ? Uint8Array.from(integerHead(item)) : encode(checkStorable(item), options));
  }
  return undefined;
}

/** The contents of tags in which a float was written. */
const withFloats: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** A decoder is given the float 5.0 and the integer 5 alike. Only cbor2's containers see the bytes. */
function noticingFloats(Base: Container): Container {
  return class extends Base {
    override push(child: unknown, stream: { toHere(start?: number): Uint8Array }, offset: number): number {
      // A tag such as 55799 hands on the number that it holds.
      let list: InstanceType<Container> = this;
      while (list.children instanceof Tag && list.parent) list = list.parent;
      const isItem = list.parent?.children instanceof Tag && (typeof child === 'number' || child instanceof Number);
      if (isItem && (stream.toHere(offset)[0] as number) >> 5 === FLOAT_OR_SIMPLE) withFloats.add(list.children);
      return super.push(child, stream, offset);
    }
  };
}

const FloatNoticer: Container = /* @__PURE__ */ noticingFloats(defaultDecodeOptions.ParentType);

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
  return ({ contents }, { convertUnsafeIntsToFloat, saveOriginal }) => {
    if (withFloats.has(contents as object)) throw refusal(`the items of tag ${tag} must be exact integers, not floats`);
    const itemOf = (given: unknown): unknown => {
      const item = given instanceof Number || given instanceof BigInt ? given.valueOf() : given;
      // The one unsafe integer that cbor2 gives as a number. It is exact unless cbor2 was told to round.
      return item === -(2 ** 53) && !convertUnsafeIntsToFloat ? BigInt(item) : item;
    };
    const value = numberFromContents(tag, Array.isArray(contents) ? contents.map(itemOf) : contents);
    // cbor2 will attach the bytes to it, so it must not be a shared constant.
    return saveOriginal ? Object.assign(Object.create(Object.getPrototypeOf(value)), value) : value;
  };
}

/**
 * Options for cbor2's `encode`, under which every enumbers value is written as `encodeCBORNumber` writes it. Its
 * options for bigints hold for an EInteger, and those that refuse or widen one hold within other numbers too.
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
  // cbor2 asks with a value's `constructor`, which in data can be anything.
  types.get = (type) =>
    registered(type) ??
    options.types?.get(type) ??
    (typeof type === 'function' && isExactSource(type.prototype) ? writeNumber : undefined);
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
  return { ParentType: FloatNoticer, ...options, tags };
}
