// RFC 8259's grammar of documents. Open arrays and objects are kept on a list, so that nesting uses no call stack.
import { LimitError } from '@enumbers/core';
import { describe } from '@enumbers/core/internal';
import { NumberReader } from './number-reader.js';
import type { NumberSettings } from './options.js';
import { type Source, syntaxErrorAt } from './source.js';
import { mismatch, placeOf } from './syntax-error.js';

const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const MINUS = 45;
const ZERO = 48;
const COLON = 58;
const OPEN_BRACKET = 91;
const BACKSLASH = 92;
const CLOSE_BRACKET = 93;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;
const END = -1;

const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const LITERALS: readonly (readonly [string, boolean | null])[] = [
  ['true', true],
  ['false', false],
  ['null', null],
];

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
  private readonly settings: DocumentSettings;
  private readonly numbers: NumberReader;
  private index: number = 0;

  constructor(source: Source, settings: DocumentSettings) {
    this.source = source;
    this.text = source.text;
    this.settings = settings;
    this.numbers = new NumberReader(source.text, settings.numbers);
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
    const { text } = this;
    for (; this.index < text.length; this.index++) {
      const code = text.charCodeAt(this.index);
      if (code > SPACE || (code !== SPACE && code !== LINE_FEED && code !== CARRIAGE_RETURN && code !== TAB))
        return code;
    }
    return END;
  }

  private readScalar(code: number): unknown {
    if (code === QUOTE) return this.readString();
    if (code === MINUS || (code >= ZERO && code <= ZERO + 9)) {
      const { numbers } = this;
      const isNumber = numbers.scan(this.index);
      this.index = numbers.index;
      if (!isNumber) throw this.unexpected(numbers.expected);
      return numbers.value();
    }
    for (const [word, value] of LITERALS) {
      if (!this.text.startsWith(word, this.index)) continue;
      this.index += word.length;
      return value;
    }
    throw this.unexpected('a value');
  }

  private readString(): string {
    const { text, index: start } = this;
    let hasEscape = false;
    let index = start + 1;
    while (index < text.length) {
      const code = text.charCodeAt(index);
      if (code === QUOTE) {
        this.index = index + 1;
        return hasEscape ? JSON.parse(text.slice(start, index + 1)) : text.slice(start + 1, index);
      }
      if (code < SPACE) break;
      if (code === BACKSLASH) {
        hasEscape = true;
        index = this.skipEscape(index);
      } else index++;
    }
    this.index = index;
    throw this.unexpected(index < text.length ? 'a closing quote, or an escape for this character' : 'a closing quote');
  }

  private skipEscape(index: number): number {
    ESCAPE.lastIndex = index;
    if (ESCAPE.test(this.text)) return ESCAPE.lastIndex;
    const escapeText = this.text.slice(index, index + (this.text[index + 1] === 'u' ? 6 : 2));
    throw syntaxErrorAt(this.source, index, `${escapeText} is not an escape. A backslash is written \\\\`);
  }

  private readKey(object: object): string {
    if (this.peek() !== QUOTE) throw this.unexpected('a key in double quotes');
    const start = this.index;
    const key = this.readString();
    if (this.settings.duplicateKeys === 'error' && Object.hasOwn(object, key)) {
      throw syntaxErrorAt(this.source, start, `the key ${describe(key)} is repeated`);
    }
    if (this.peek() !== COLON) throw this.unexpected('":"');
    this.index++;
    return key;
  }

  private store(object: Record<string, unknown>, key: string, value: unknown): void {
    if (!(key in object)) object[key] = value;
    else if (this.settings.duplicateKeys === 'last' || !Object.hasOwn(object, key)) defineMember(object, key, value);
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
