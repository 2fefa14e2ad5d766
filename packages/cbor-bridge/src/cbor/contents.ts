// Numbers from the contents of tags that another codec has decoded. It does not say where they were, so errors have the
// position 0.
import { NumberSyntaxError } from '@enumbers/core';
import { describe, isBytes } from '@enumbers/core/internal';
import type { EDecimal } from '@enumbers/edecimal';
import type { EFloat } from '@enumbers/efloat';
import type { ERational } from '@enumbers/rational';
import { fromBignum, isPlainInteger } from './bignum.js';
import { fromTagged, itemCount, mustBePlain } from './tags.js';

export function refusal(cause: string): NumberSyntaxError {
  return new NumberSyntaxError(`Cannot read a CBOR number: ${cause}.`, 0);
}

export function bignumFromContents(tag: number, contents: unknown): bigint {
  if (!isBytes(contents)) throw refusal(`tag ${tag} must hold a byte string, not ${describe(contents)}`);
  return fromBignum(tag, contents);
}

export function numberFromContents(tag: number, contents: unknown): EDecimal | EFloat | ERational {
  const count = itemCount(tag);
  if (!Array.isArray(contents) || contents.length !== count) {
    throw refusal(`tag ${tag} must hold an array of ${count} integers`);
  }
  const items = contents.map((item: unknown, index): bigint => {
    // An unsafe number was a float, or has been rounded by the codec; -0 was a float.
    if (typeof item !== 'bigint' && (!Number.isSafeInteger(item) || Object.is(item, -0))) {
      throw refusal(`the items of tag ${tag} must be exact integers, not ${describe(item)}`);
    }
    const integer = BigInt(item as number | bigint);
    if (mustBePlain(tag, index) && !isPlainInteger(integer)) {
      throw refusal(`item ${index + 1} of tag ${tag} must not be a bignum`);
    }
    return integer;
  });
  const value = fromTagged({ tag, items });
  if (typeof value === 'string') throw refusal(value);
  return value;
}
