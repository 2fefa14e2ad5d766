// Reads the parts of CBOR that numbers are made of.
import { NumberSyntaxError } from '@enumbers/core';
import { fromBignum, NEGATIVE_BIGNUM, POSITIVE_BIGNUM } from './bignum.js';
import { ARRAY, BREAK, BYTES, EIGHT_BYTES, INDEFINITE, NEGATIVE, ONE_BYTE, TAG, UNSIGNED } from './head.js';
import { itemCount, mustBePlain } from './tags.js';

export interface Head {
  readonly position: number;
  readonly major: number;
  /** The bytes of argument after the first byte. */
  readonly size: number;
  /** 0 if the length is indefinite. */
  readonly argument: bigint;
  readonly isIndefinite: boolean;
}

const MAJOR_NAMES: readonly string[] = [
  'an integer',
  'an integer',
  'a byte string',
  'a text string',
  'an array',
  'a map',
];

function nameOf({ major, size, argument }: Head): string {
  return MAJOR_NAMES[major] ?? (major === TAG ? `tag ${argument}` : size > 1 ? 'a float' : 'a simple value');
}

export function malformed(position: number, cause: string): NumberSyntaxError {
  return new NumberSyntaxError(`Cannot read a CBOR number at byte ${position}: ${cause}.`, position);
}

export function unexpected(head: Head, expected: string): NumberSyntaxError {
  return malformed(head.position, `expected ${expected}, but found ${nameOf(head)}`);
}

export class ItemReader {
  private readonly bytes: Uint8Array;
  private index: number = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  head(): Head {
    const position = this.skip(1);
    const first = this.bytes[position] as number;
    const major = first >> 5;
    const information = first & 31;
    const isIndefinite = information === INDEFINITE && major >= BYTES && major < TAG;
    if (information > EIGHT_BYTES && !isIndefinite) {
      throw malformed(position, `no data item starts with the byte 0x${first.toString(16)}`);
    }
    const size = information < ONE_BYTE || isIndefinite ? 0 : 1 << (information - ONE_BYTE);
    let argument = information < ONE_BYTE ? BigInt(information) : 0n;
    for (let at = this.skip(size); at < this.index; at++)
      argument = (argument << 8n) | BigInt(this.bytes[at] as number);
    return { position, major, size, argument, isIndefinite };
  }

  /** The integer or bignum that starts with this head; undefined if it starts something else. */
  integer({ major, argument }: Head): bigint | undefined {
    if (major === UNSIGNED) return argument;
    if (major === NEGATIVE) return ~argument;
    const tag = major === TAG ? Number(argument) : undefined;
    return tag === POSITIVE_BIGNUM || tag === NEGATIVE_BIGNUM ? fromBignum(tag, this.byteString()) : undefined;
  }

  /** The array of integers in a tag. */
  items(tag: number): bigint[] {
    const count = itemCount(tag);
    const array = this.head();
    if (array.major !== ARRAY) throw unexpected(array, `an array in tag ${tag}`);
    const wrongCount = (): Error => malformed(array.position, `the array in tag ${tag} must have ${count} items`);
    if (!array.isIndefinite && array.argument !== BigInt(count)) throw wrongCount();
    const items: bigint[] = [];
    while (array.isIndefinite ? !this.skipBreak() : items.length < count) {
      const head = this.head();
      if (items.length === count) throw wrongCount();
      const plainOnly = mustBePlain(tag, items.length);
      const item = plainOnly && head.major === TAG ? undefined : this.integer(head);
      if (item === undefined) throw unexpected(head, `${plainOnly ? 'an untagged' : 'an'} integer in tag ${tag}`);
      items.push(item);
    }
    if (items.length < count) throw wrongCount();
    return items;
  }

  expectEnd(): void {
    const rest = this.bytes.length - this.index;
    if (rest > 0) throw malformed(this.index, `${rest === 1 ? '1 byte follows' : `${rest} bytes follow`} the number`);
  }

  private byteString(): Uint8Array {
    const head = this.head();
    if (head.major !== BYTES) throw unexpected(head, 'the byte string of a bignum');
    if (!head.isIndefinite) return this.bytes.subarray(this.skip(head.argument), this.index);
    // The chunks cannot hold more than is left of the input.
    const joined = new Uint8Array(this.bytes.length - this.index);
    let length = 0;
    while (!this.skipBreak()) {
      const chunk = this.head();
      if (chunk.major !== BYTES || chunk.isIndefinite) {
        throw malformed(chunk.position, 'each chunk of a bignum must be a byte string of definite length');
      }
      for (let at = this.skip(chunk.argument); at < this.index; at++) joined[length++] = this.bytes[at] as number;
    }
    return joined.subarray(0, length);
  }

  private skipBreak(): boolean {
    const isBreak = this.bytes[this.index] === BREAK;
    if (isBreak) this.index++;
    return isBreak;
  }

  /** Passes over bytes that must be there, and gives the index of the first. */
  private skip(count: number | bigint): number {
    const { index, bytes } = this;
    if (count > bytes.length - index) throw malformed(bytes.length, 'the input ends before the number does');
    this.index += Number(count);
    return index;
  }
}
