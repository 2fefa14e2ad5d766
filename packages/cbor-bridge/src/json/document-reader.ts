// RFC 8259's grammar of documents. Open arrays and objects are kept on a list, so that nesting uses no call stack.
import { LimitError } from '@enumbers/core';
import { describe } from '@enumbers/core/internal';
import { codesOf, OTHER } from './codes.js';
import { A_DIGIT, NumberReader } from './number-reader.js';
import type { NumberSettings } from './options.js';
import { type Source, syntaxErrorAt } from './source.js';
import { mismatch, placeOf } from './syntax-error.js';

const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const COLON = 58;
const OPEN_BRACKET = 91;
const BACKSLASH = 92;
const CLOSE_BRACKET = 93;
const LOWER_F = 102;
const LOWER_N = 110;
const LOWER_T = 116;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;
const END = -1;

const ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})$/;

// From this length, a slice in V8 is a view that keeps the whole document alive. JSON.parse makes a copy.
const SHORTEST_VIEW = 13;

const KEY_SLOTS = 128;

/** Whether the same ASCII characters follow two places. */
function repeats(codes: Uint8Array, earlier: number, later: number, count: number): boolean {
  for (let at = 1; at <= count; at++) {
    const code = codes[later + at];
    if (code !== codes[earlier + at] || code === OTHER) return false;
  }
  return true;
}

function isEscaped(codes: Uint8Array, index: number): boolean {
  let first = index;
  while (codes[first - 1] === BACKSLASH) first--;
  return (index - first) % 2 === 1;
}

export interface DocumentSettings {
  readonly numbers: NumberSettings;
  readonly duplicateKeys: 'last' | 'first' | 'error';
  readonly maxDepth: number;
}

/** Makes an own property even where assigning would not, as for `__proto__`. Gives false on a frozen object. */
export function defineMember(object: object, key: string | number, value: unknown): boolean {
  return Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

export class DocumentReader {
  private readonly source: Source;
  private readonly text: string;
  private readonly codes: Uint8Array;
  private readonly settings: DocumentSettings;
  private readonly numbers: NumberReader;
  private index: number = 0;
  /** By a hash of a key, the one that followed it last time. Records repeat their keys, and a used string is a faster name. */
  private readonly nextKeys: (string | undefined)[] = new Array(KEY_SLOTS);
  /** Where each of those stood. */
  private readonly nextStarts: number[] = new Array(KEY_SLOTS);
  private slot: number = 0;

  constructor(source: Source, settings: DocumentSettings) {
    this.source = source;
    this.text = source.text;
    this.codes = codesOf(source.text);
    this.settings = settings;
    this.numbers = new NumberReader(source.text, this.codes, settings.numbers);
  }

  read(): unknown {
    // The items of all open arrays, so that each is copied out once at its exact size; an object's key waits here too.
    const pending: unknown[] = [];
    let count = 0;
    // An open array is the index of its first item in `pending`.
    const parents: (Record<string, unknown> | number | undefined)[] = [];
    let open: Record<string, unknown> | number | undefined;
    for (;;) {
      if (typeof open === 'object') pending[count++] = this.readKey(open);
      let value: unknown;
      const code = this.peek();
      if (code === OPEN_BRACKET || code === OPEN_BRACE) {
        if (parents.length >= this.settings.maxDepth) throw this.tooDeep();
        this.index++;
        const isArray = code === OPEN_BRACKET;
        if (this.peek() !== (isArray ? CLOSE_BRACKET : CLOSE_BRACE)) {
          parents.push(open);
          open = isArray ? count : {};
          continue;
        }
        this.index++;
        value = isArray ? [] : {};
      } else value = this.readScalar(code);

      // Stores the value, and then each array or object that ends after it.
      for (;;) {
        const next = this.peek();
        if (open === undefined) {
          if (next !== END) throw this.unexpected('the end');
          return value;
        }
        if (typeof open === 'number') {
          if (next !== COMMA && next !== CLOSE_BRACKET) throw this.unexpected('"," or "]"');
          pending[count++] = value;
        } else {
          if (next !== COMMA && next !== CLOSE_BRACE) throw this.unexpected('"," or "}"');
          this.store(open, pending[--count] as string, value);
        }
        this.index++;
        if (next === COMMA) break;
        if (typeof open === 'number') {
          value = pending.slice(open, count);
          count = open;
        } else value = open;
        open = parents.pop();
      }
    }
  }

  /** Skips white space, and gives the code of the next character. */
  private peek(): number {
    const { codes } = this;
    let { index } = this;
    let code = codes[index] as number;
    if (code > SPACE) return code;
    while (code === SPACE || code === LINE_FEED || code === CARRIAGE_RETURN || code === TAB)
      code = codes[++index] as number;
    this.index = index;
    return index < this.text.length ? code : END;
  }

  private readScalar(code: number): unknown {
    if (code === QUOTE) return this.readString();
    if (code === LOWER_T) return this.readWord('true', true);
    if (code === LOWER_F) return this.readWord('false', false);
    if (code === LOWER_N) return this.readWord('null', null);
    const { numbers, index } = this;
    const value = numbers.read(index);
    this.index = numbers.index;
    if (value !== undefined) return value;
    throw this.unexpected(this.index === index && numbers.expected === A_DIGIT ? 'a value' : numbers.expected);
  }

  private readWord(word: string, value: boolean | null): boolean | null {
    if (!this.text.startsWith(word, this.index)) throw this.unexpected('a value');
    this.index += word.length;
    return value;
  }

  private readString(): string {
    const { text, codes, index: start } = this;
    for (let index = start + 1; index <= start + SHORTEST_VIEW; index++) {
      const code = codes[index] as number;
      if (code === QUOTE) {
        this.index = index + 1;
        return text.slice(start + 1, index);
      }
      if (code < SPACE || code === BACKSLASH) break;
    }
    let end = text.indexOf('"', start + 1);
    while (end > 0 && isEscaped(codes, end)) end = text.indexOf('"', end + 1);
    this.index = end + 1;
    try {
      return JSON.parse(text.slice(start, end + 1));
    } catch {
      throw this.faultInString(start);
    }
  }

  private faultInString(start: number): Error {
    const { text } = this;
    let index = start + 1;
    while (text.charCodeAt(index) >= SPACE) {
      if (text.charCodeAt(index++) !== BACKSLASH) continue;
      const written = text.slice(index - 1, index + (text[index] === 'u' ? 5 : 1));
      if (!ESCAPE.test(written)) {
        return syntaxErrorAt(this.source, index - 1, `${written} is not an escape. A backslash is written \\\\`);
      }
      index++;
    }
    this.index = index;
    return this.unexpected(
      index < text.length ? 'a closing quote, or an escape for this character' : 'a closing quote',
    );
  }

  private readKey(object: object): string {
    if (this.peek() !== QUOTE) throw this.unexpected('a key in double quotes');
    const { codes, index: start, slot } = this;
    const { duplicateKeys } = this.settings;
    let key = this.nextKeys[slot];
    const isForeseen = key !== undefined && repeats(codes, this.nextStarts[slot] as number, start, key.length + 1);
    if (key !== undefined && isForeseen) this.index += key.length + 2;
    else key = this.readString();
    if (duplicateKeys === 'error' && Object.hasOwn(object, key)) {
      throw syntaxErrorAt(this.source, start, `the key ${describe(key)} is repeated`);
    }
    if (!isForeseen && duplicateKeys !== 'first') {
      // An inherited name, such as `__proto__`, is made the object's own, so that assigning to it is safe.
      if (Object.hasOwn(Object.prototype, key)) defineMember(object, key, undefined);
      else if (key.length === this.index - start - 2) {
        this.nextKeys[slot] = key;
        this.nextStarts[slot] = start;
      }
    }
    this.slot =
      (key.length * 37 + (codes[start + 1] as number) * 7 + (codes[this.index - 2] as number)) & (KEY_SLOTS - 1);
    if (this.peek() !== COLON) throw this.unexpected('":"');
    this.index++;
    return key;
  }

  private store(object: Record<string, unknown>, key: string, value: unknown): void {
    if (this.settings.duplicateKeys !== 'first' || !(key in object)) object[key] = value;
    else if (!Object.hasOwn(object, key)) defineMember(object, key, value);
  }

  private unexpected(expected: string): Error {
    return syntaxErrorAt(this.source, this.index, mismatch(this.text, this.index, expected));
  }

  private tooDeep(): LimitError {
    const [line, column] = placeOf(this.text, this.index);
    return new LimitError(
      `The JSON at line ${line}, column ${column} is nested more than ${this.settings.maxDepth} deep. Raise maxDepth to read it.`,
    );
  }
}
