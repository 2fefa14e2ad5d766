import { NumberSyntaxError } from '@enumbers/core';
import { describe } from '@enumbers/core/internal';

/** Thrown by `parseJSON` for input that is not JSON. Its `position` counts bytes if the input was bytes. */
export class JSONSyntaxError extends NumberSyntaxError {
  /** The name of the class, which survives minifying. */
  override name: string = 'JSONSyntaxError';

  /** The line of the fault, from 1. */
  readonly line: number;

  /** The column of the fault, from 1, in UTF-16 code units. */
  readonly column: number;

  constructor(message: string, position: number, line: number, column: number) {
    super(message, position);
    this.line = line;
    this.column = column;
  }
}

/** A line ends at LF, CR or CRLF. */
export function placeOf(text: string, index: number): [line: number, column: number] {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < index; at++) {
    const character = text[at];
    if (character !== '\n' && (character !== '\r' || text[at + 1] === '\n')) continue;
    line++;
    lineStart = at + 1;
  }
  return [line, index - lineStart + 1];
}

function describeFound(rest: string): string {
  const code = rest.codePointAt(0);
  if (code === undefined) return 'the end';
  const printable = /^(?:[a-z]+|[!-~])/i.exec(rest);
  return printable ? describe(printable[0]) : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

function likelyCause(before: string, rest: string): string | undefined {
  if (before === '' && rest === '') return 'The input is empty';
  if (before.length < 2 && (rest[0] === '\0' || rest[0] === '\uFFFD')) {
    return 'If this is UTF-16 that was decoded as UTF-8, pass the bytes instead';
  }
  if (/^\/[/*]/.test(rest)) return 'JSON has no comments';
  if (/^[\]}]/.test(rest) && before.endsWith(',')) return 'JSON has no trailing commas';
  if (before === '[' && rest.startsWith('object ')) return 'Pass a string or a Uint8Array';
  return /^(?:NaN|Infinity)/.test(rest) ? 'JSON numbers are finite, unless nonFinite is set' : undefined;
}

/** Says what should be at an index and what is there, and why if it is a common slip. */
export function mismatch(text: string, index: number, expected: string): string {
  const rest = text.slice(index, index + 20);
  const cause = likelyCause(text.slice(0, index).trimEnd(), rest);
  return `expected ${expected}, but found ${describeFound(rest)}${cause ? `. ${cause}` : ''}`;
}
