/**
 * Makes the `cbor-x` package write and read enumbers values in whole documents. Importing this changes nothing.
 * @packageDocumentation
 */
import type { ExactSource } from '@enumbers/core';
import { isExactSource, wrongType } from '@enumbers/core/internal';
import * as cborX from 'cbor-x';
import { isPlainInteger, NEGATIVE_BIGNUM, POSITIVE_BIGNUM, toBignum } from './cbor/bignum.js';
import { bignumFromContents, numberFromContents } from './cbor/contents.js';
import { integerHead } from './cbor/head.js';
import { ARRAY_TAGS, toTagged } from './cbor/tags.js';

/** The exports of one copy of cbor-x that `registerNumbers` uses. */
export type CBORXModule = Pick<typeof cborX, 'addExtension' | 'Tag'>;

type Encoder = cborX.Options & { readonly int64AsNumber?: unknown; decode(bytes: Uint8Array): unknown };

/** `int64AsNumber` rounds an integer of eight bytes, and up to 1.6.8 keeps only the low 32 bits of a negative one. */
function survivesAsNumber(integer: bigint, encoder: Encoder): boolean {
  if (!Number.isSafeInteger(Number(integer))) return false;
  return integer >= -(2 ** 32) || encoder.decode(Uint8Array.from(integerHead(-(2n ** 40n)))) === -(2 ** 40);
}

/** Whether cbor-x can write an integer with no tag, and read it again. It writes -2^64 as a bignum, though that would fit. */
function isWrittenPlain(integer: bigint, encoder: Encoder): boolean {
  if (encoder.int64AsNumber) return survivesAsNumber(integer, encoder);
  return isPlainInteger(integer) && integer !== -(2n ** 64n);
}

/** What to hand cbor-x so that it writes an integer, whatever its options. A bigint always takes it nine bytes. */
function integerItem({ Tag }: CBORXModule, integer: bigint, encoder: Encoder): unknown {
  if (integer >= -(2 ** 32) && integer < 2 ** 32 && !encoder.alwaysUseFloat) return Number(integer);
  if (isWrittenPlain(integer, encoder)) return integer;
  const [tag, bytes] = toBignum(integer);
  // A Uint8Array would get a tag of its own.
  return new Tag(bytes.buffer, tag);
}

function itemOf(codec: CBORXModule, value: ExactSource, encoder: Encoder): unknown {
  const form = toTagged(value, (exponent) => isWrittenPlain(exponent, encoder));
  if (typeof form === 'bigint') return integerItem(codec, form, encoder);
  const items = form.items.map((item) => integerItem(codec, item, encoder));
  return new codec.Tag(items, form.tag);
}

/** Up to 1.6.6, cbor-x reads on past the end of its input as if zeros followed, and only afterwards finds it cut short. */
function isCutShort(contents: unknown, read: () => unknown): boolean {
  const last: unknown = Array.isArray(contents) ? contents.at(-1) : contents;
  if (last) return false;
  try {
    return read() === 0;
  } catch (error) {
    // 1.6.6 does so only within a byte string, which gives a bignum.
    return last === 0n && (error as { incomplete?: boolean }).incomplete === true;
  }
}

function decoderOf(tag: number, convert: (tag: number, contents: unknown) => unknown): object {
  const decode = (read: () => unknown): unknown => {
    const contents = read();
    try {
      return convert(tag, contents);
    } catch (error) {
      // A stream waits for more input at an error with this mark.
      throw isCutShort(contents, read) ? Object.assign(error as Error, { incomplete: true }) : error;
    }
  };
  return { tag, decode: Object.assign(decode, { handlesRead: true }) };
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
    encode(this: Encoder, value: ExactSource, write: (item: unknown) => void): void {
      write(itemOf(codec, value, this));
    },
  });
  // Its own reading of bignums takes quadratic time.
  for (const tag of [POSITIVE_BIGNUM, NEGATIVE_BIGNUM]) add(decoderOf(tag, bignumFromContents));
  for (const tag of ARRAY_TAGS) add(decoderOf(tag, numberFromContents));
}
