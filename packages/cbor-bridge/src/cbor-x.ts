/**
 * Makes the `cbor-x` package write and read enumbers values in whole documents. Importing this changes nothing.
 * @packageDocumentation
 */
import type { ExactSource } from '@enumbers/core';
import { isExactSource, wrongType } from '@enumbers/core/internal';
import * as cborX from 'cbor-x';
import { isPlainInteger, NEGATIVE_BIGNUM, POSITIVE_BIGNUM, toBignum } from './cbor/bignum.js';
import { bignumFromContents, numberFromContents } from './cbor/contents.js';
import { ARRAY_TAGS, toTagged } from './cbor/tags.js';

/** The exports of one copy of cbor-x that `registerNumbers` uses. */
export type CBORXModule = Pick<typeof cborX, 'addExtension' | 'Tag'>;

// cbor-x writes -2^64 as a bignum, though it would just fit without.
function isWrittenPlain(integer: bigint): boolean {
  return isPlainInteger(integer) && integer !== -(2n ** 64n);
}

/** What to hand cbor-x so that it writes an integer, whatever its options. A bigint always takes it nine bytes. */
function integerItem({ Tag }: CBORXModule, integer: bigint, options: cborX.Options): unknown {
  if (integer >= -(2 ** 31) && integer < 2 ** 32 && !options.alwaysUseFloat) return Number(integer);
  if (isWrittenPlain(integer)) return integer;
  const [tag, bytes] = toBignum(integer);
  // A Uint8Array would get a tag of its own.
  return new Tag(bytes.buffer, tag);
}

function itemOf(codec: CBORXModule, value: ExactSource, options: cborX.Options): unknown {
  const form = toTagged(value, isWrittenPlain);
  if (typeof form === 'bigint') return integerItem(codec, form, options);
  const items = form.items.map((item) => integerItem(codec, item, options));
  return new codec.Tag(items, form.tag);
}

const registered: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/**
 * Makes cbor-x write every enumbers value with the tags of `encodeCBORNumber`, and read those tags as an EDecimal, EFloat
 * or ERational. Integers stay the numbers and bigints that cbor-x makes of them. Its extensions are global, so this holds
 * for all its users in the process: tags 4 and 5 no longer give them a rounded JS number. Calling it again does nothing.
 * @param codec - The copy of cbor-x to extend, by default the one that `import` gives. `require('cbor-x')` and
 * `cbor-x/index-no-eval` are separate copies.
 *
 * @example
 * ```ts
 * import { registerNumbers } from '@enumbers/cbor-bridge/cbor-x';
 * import { decode, encode } from 'cbor-x';
 *
 * registerNumbers();
 * decode(encode({ price: EDecimal.from('1.10') })).price; // => 1.10
 * ```
 */
export function registerNumbers(codec: CBORXModule = cborX): void {
  if (typeof codec?.addExtension !== 'function' || typeof codec.Tag !== 'function') {
    throw wrongType('The codec', 'the cbor-x module', codec);
  }
  if (registered.has(codec.addExtension)) return;
  registered.add(codec.addExtension);
  // Its declarations ask for all fields, but it takes an extension that only reads or only writes.
  const add = codec.addExtension as (extension: object) => void;
  add({
    // cbor-x asks `instanceof`. Answering by the protocol takes in the numbers of another installed copy too.
    Class: { [Symbol.hasInstance]: isExactSource },
    encode(this: cborX.Options, value: ExactSource, write: (item: unknown) => void): void {
      write(itemOf(codec, value, this));
    },
  });
  // Its own reading of bignums takes quadratic time.
  for (const tag of [POSITIVE_BIGNUM, NEGATIVE_BIGNUM]) {
    add({ tag, decode: (contents: unknown) => bignumFromContents(tag, contents) });
  }
  for (const tag of ARRAY_TAGS) add({ tag, decode: (contents: unknown) => numberFromContents(tag, contents) });
}
