// RFC 8259's grammar of numbers, read in one pass that also gathers the digits of all but very long ones.
import { LimitError } from '@enumbers/core';
import { compact, describe, type Int, isSafe, joinWords, subtractInts } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { isZero, type JSONNumber, type Token } from './modes.js';
import type { NumberSettings } from './options.js';

const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LOWER_E = 101;
const LOWER_CASE_BIT = 32;

const NON_FINITE: readonly string[] = ['NaN', 'Infinity', '-Infinity'];
export const A_DIGIT = 'a digit';
const AN_INTEGER = 'an integer, as integersOnly is set';

// A digit can be appended to a smaller number, and the result is still exact.
const HEAD_LIMIT = 9e14;
// With a head below 9e15, this many more digits stay within a signed 64-bit integer.
const MOST_TAIL_DIGITS = 3;
// The greatest power of ten that a double holds exactly.
const MOST_EXACT_PLACES = 22;

// Unlike `**`, this is exact on every engine.
function tenTo(count: number): number {
  let power = 1;
  for (let left = count; left > 0; left--) power *= 10;
  return power;
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** head × scale + tail, several times faster than `BigInt` on text. The double is within 2^11 of it. */
function join(head: number, scale: number, tail: number): Int {
  const nearest = head * scale + tail;
  return isSafe(nearest) ? nearest : joinWords(nearest, Math.imul(head, scale) + tail);
}

export class NumberReader implements Token {
  /** After a read, where the number ends or where it stops fitting the grammar. */
  index: number = 0;
  /** What should have been at `index`, after a read that failed. */
  expected: string = '';

  private readonly text: string;
  private readonly codes: Uint8Array;
  private readonly settings: NumberSettings;
  private start: number = 0;
  private mantissaEnd: number = 0;
  private negative: boolean = false;
  private places: number = 0;
  /** The first 15 or 16 significant digits; the rest are the tail. */
  private head: number = 0;
  private tail: number = 0;
  private tailDigits: number = 0;

  constructor(text: string, codes: Uint8Array, settings: NumberSettings) {
    this.text = text;
    this.codes = codes;
    this.settings = settings;
  }

  /** The number that starts here, or undefined if there is none. */
  read(start: number): JSONNumber | undefined {
    return this.scan(start) ? this.value() : this.readNonFinite(start);
  }

  /** The number that is the whole text, or undefined if that is anything else. */
  readAll(): JSONNumber | undefined {
    if (this.scan(0)) return this.index === this.text.length ? this.value() : undefined;
    const value = this.readNonFinite(0);
    return this.index === this.text.length ? value : undefined;
  }

  private readNonFinite(start: number): JSONNumber | undefined {
    const { nonFinite, integersOnly, positiveOnly, usesDoubles } = this.settings;
    const word = NON_FINITE.find((name) => this.text.startsWith(name, start));
    if (word === undefined || !nonFinite || (this.negative && positiveOnly)) return undefined;
    if (integersOnly) {
      this.fail(start, AN_INTEGER);
      return undefined;
    }
    this.index = start + word.length;
    return usesDoubles ? Number(word) : EDecimal.from(word);
  }

  /** Finds the end of the digits that start here. Gives false if they are no number. */
  private scan(start: number): boolean {
    const { settings } = this;
    this.start = start;
    this.negative = this.codeAt(start) === MINUS;
    if (this.negative && settings.positiveOnly) return this.fail(start, 'no minus sign, as positiveOnly is set');
    const first = this.negative ? start + 1 : start;
    this.head = this.tail = this.tailDigits = this.places = 0;
    const wholeEnd = this.gatherDigits(first);
    if (wholeEnd === first) return this.fail(first, A_DIGIT);
    if (wholeEnd > first + 1 && this.codeAt(first) === ZERO) return this.fail(first + 1, 'no digit after a leading 0');
    let index = wholeEnd;
    if (this.codeAt(index) === POINT) {
      index = this.gatherDigits(index + 1);
      this.places = index - wholeEnd - 1;
      if (this.places === 0) return this.fail(index, A_DIGIT);
    }
    this.mantissaEnd = index;
    if ((this.codeAt(index) | LOWER_CASE_BIT) === LOWER_E) {
      const sign = this.codeAt(++index);
      if (sign === PLUS || sign === MINUS) index++;
      if (!isDigit(this.codeAt(index))) return this.fail(index, A_DIGIT);
      while (isDigit(this.codeAt(index))) index++;
    }
    if (index > wholeEnd && settings.integersOnly) return this.fail(wholeEnd, AN_INTEGER);
    this.index = index;
    return true;
  }

  /** The number that was scanned last. */
  private value(): JSONNumber {
    const { convert, preserveNegativeZero, maxDigits } = this.settings;
    if (this.index - this.start > maxDigits) this.checkLength();
    const value = convert(this);
    if (preserveNegativeZero || !this.negative || !isZero(value)) return value;
    this.negative = false;
    this.start++;
    return convert(this);
  }

  coefficient(): Int {
    const { head, tail, tailDigits, negative } = this;
    if (tailDigits === 0) return negative ? -head : head;
    if (tailDigits > MOST_TAIL_DIGITS) return BigInt(this.signedDigits());
    const scale = tenTo(tailDigits);
    return negative ? join(-head, scale, -tail) : join(head, scale, tail);
  }

  exponent(): Int {
    if (this.index === this.mantissaEnd) return 0 - this.places;
    const written = this.text.slice(this.mantissaEnd + 1, this.index);
    return subtractInts(written.length < 16 ? Number(written) + 0 : compact(BigInt(written)), this.places);
  }

  nearestDouble(): number {
    if (this.tailDigits === 0 && this.index === this.mantissaEnd && this.places <= MOST_EXACT_PLACES) {
      // Both operands are exact, so the one rounding of the division is the right one.
      return (this.negative ? -this.head : this.head) / tenTo(this.places);
    }
    return Number(this.written());
  }

  written(): string {
    return this.text.slice(this.start, this.index);
  }

  private codeAt(index: number): number {
    return this.codes[index] as number;
  }

  private gatherDigits(start: number): number {
    const { codes } = this;
    let { head, tail, tailDigits } = this;
    let index = start;
    for (; ; index++) {
      const digit = (codes[index] as number) - ZERO;
      if (digit < 0 || digit > 9) break;
      if (head < HEAD_LIMIT) head = head * 10 + digit;
      else if (++tailDigits <= MOST_TAIL_DIGITS) tail = tail * 10 + digit;
    }
    this.head = head;
    this.tail = tail;
    this.tailDigits = tailDigits;
    return index;
  }

  private signedDigits(): string {
    const { text, start, mantissaEnd: end, places } = this;
    return places === 0 ? text.slice(start, end) : text.slice(start, end - places - 1) + text.slice(end - places, end);
  }

  private checkLength(): void {
    const exponent = this.text.slice(this.mantissaEnd, this.index).replace(/^e[+-]?0*/i, '');
    const count = Math.max(`${this.head}`.length + this.tailDigits, exponent.length);
    if (count <= this.settings.maxDigits) return;
    const number = describe(this.written());
    throw new LimitError(`The number ${number} has ${count} digits, and maxDigits is ${this.settings.maxDigits}.`);
  }

  private fail(index: number, expected: string): false {
    this.index = index;
    this.expected = expected;
    return false;
  }
}
