// Turns input into text for a scanner, and a scanner's failure into an error. The grammars are elsewhere.
import { checkRange, isBytes } from './arguments.js';
import { describe, wrongType } from './describe.js';
import { NumberSyntaxError } from './errors.js';

/**
 * Reads a whole text. It gives the value, or else the index of the first character that does not fit its grammar.
 * @internal
 */
export type Scanner<T extends object> = (text: string) => T | number;

/**
 * A range of a string, or of bytes with one character a byte.
 * @internal
 */
export function textOf(input: string | Uint8Array, offset: number = 0, length?: number): string {
  if (typeof input !== 'string' && !isBytes(input)) throw wrongType('The text', 'a string or a Uint8Array', input);
  const rest = input.length - checkRange(offset, 'The offset', 0, input.length);
  const end = offset + (length === undefined ? rest : checkRange(length, 'The length', 0, rest));
  if (typeof input === 'string') return input.slice(offset, end);
  let text = '';
  // In pieces, because engines limit the number of arguments.
  for (let start = offset; start < end; start += 4096) {
    text += String.fromCharCode.apply(null, input.subarray(start, Math.min(start + 4096, end)) as unknown as number[]);
  }
  return text;
}

/** The error for `text[index]`, where `text` starts at `offset` in the caller's input. */
function syntaxError(text: string, index: number, offset: number = 0): NumberSyntaxError {
  const [found] = text.slice(index, index + 2);
  let cause = 'it ends where a digit should be';
  if (found !== undefined) {
    const code = found.codePointAt(0) as number;
    const name = code > 126 ? ` (U+${code.toString(16).toUpperCase().padStart(4, '0')})` : '';
    cause = `unexpected ${found === ',' ? 'comma' : describe(found)}${name} at position ${offset + index}`;
    if (/,|\d['’\s]\d|[^\P{Nd}\d]/u.test(text.slice(Math.max(index - 1, 0), index + 2)))
      cause += '. For local separators and digits, use parseLocale';
  }
  return new NumberSyntaxError(`Cannot read ${describe(text)} as a number: ${cause}.`, offset + index);
}

/**
 * Reads a range of a string or of bytes by the scanner's grammar and nothing else.
 * @internal
 */
export function readStrict<T extends object>(
  scan: Scanner<T>,
  input: string | Uint8Array,
  offset?: number,
  length?: number,
): T {
  const text = textOf(input, offset, length);
  const result = scan(text);
  if (typeof result === 'number') throw syntaxError(text, result, offset);
  return result;
}

/**
 * Reads text as people type it. The scanner sees it without surrounding white space, without underscores between
 * digits, and with hyphens for minus signs (U+2212).
 * @internal
 */
export function readTyped<T extends object>(scan: Scanner<T>, text: string): T {
  let result = scan(text);
  if (typeof result !== 'number') return result;
  const trimmed = text.trim().replaceAll('−', '-');
  const separator = /^[+-]?0x/i.test(trimmed) ? /(?<=[\da-f])_(?=[\da-f])/gi : /(?<=\d)_(?=\d)/g;
  result = scan(trimmed.replace(separator, ''));
  if (typeof result !== 'number') return result;
  for (const { index } of trimmed.matchAll(separator)) if (index <= result) result++;
  const start = text.length - text.trimStart().length;
  throw syntaxError(text, result < trimmed.length ? start + result : text.length);
}
