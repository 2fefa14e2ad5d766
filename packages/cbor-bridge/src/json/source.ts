// From the caller's input to text, and from a place in that text back to the input.
import { isBytes } from '@enumbers/core/internal';
import { JSONSyntaxError, placeOf } from './syntax-error.js';

// Every runtime has these, but they are not part of the language's own declarations.
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean; ignoreBOM: boolean },
) => { decode(bytes: Uint8Array, options: { stream: boolean }): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

export interface Source {
  /** Without any byte-order mark. */
  readonly text: string;
  readonly hasMark: boolean;
  /** Undefined if the input was a string. */
  readonly encoding: Encoding | undefined;
}

const MARK = '\uFEFF';

function sourceFrom(text: string, encoding: Encoding | undefined): Source {
  const hasMark = text[0] === MARK;
  return { text: hasMark ? text.slice(1) : text, hasMark, encoding };
}

function positionOf({ text, hasMark, encoding }: Source, index: number): number {
  const before = (hasMark ? MARK : '') + text.slice(0, index);
  if (encoding === 'UTF-8') return new TextEncoder().encode(before).length;
  return encoding === undefined ? before.length : 2 * before.length;
}

export function syntaxErrorAt(source: Source, index: number, cause: string): JSONSyntaxError {
  const [line, column] = placeOf(source.text, index);
  const message = `Cannot read the JSON at line ${line}, column ${column}: ${cause}.`;
  return new JSONSyntaxError(message, positionOf(source, index), line, column);
}

/** JSON starts with an ASCII character and holds no NUL, so without a mark the first zero bytes tell the encoding. */
function encodingOf([first, second, third, fourth]: Uint8Array): Encoding {
  const isLittleEndian = second === 0 || (first === 0xff && second === 0xfe);
  if (isLittleEndian && fourth !== undefined && (first === 0 || (third === 0 && fourth === 0))) {
    throw syntaxErrorAt(sourceFrom('', undefined), 0, 'the bytes are UTF-32, or not text. Save them as UTF-8');
  }
  if (isLittleEndian) return 'UTF-16LE';
  return first === 0 || (first === 0xfe && second === 0xff) ? 'UTF-16BE' : 'UTF-8';
}

/** Gives undefined for bad bytes. If `partial`, a character that the end cuts short is dropped and is no fault. */
function tryDecode(bytes: Uint8Array, encoding: Encoding, partial: boolean): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  try {
    return decoder.decode(bytes, { stream: partial });
  } catch (error) {
    // Not `instanceof`: under Jest the decoder's errors come from another realm.
    if ((error as Error).name === 'TypeError') return undefined;
    throw error;
  }
}

/** The text before the first bad character. A decoder does not say where it failed, so the place is found by halving. */
function textBeforeFault(bytes: Uint8Array, encoding: Encoding): string {
  let text = '';
  for (let good = 0, bad = bytes.length + 1; bad - good > 1; ) {
    const middle = Math.floor((good + bad) / 2);
    const decoded = tryDecode(bytes.subarray(0, middle), encoding, true);
    if (decoded === undefined) bad = middle;
    else [good, text] = [middle, decoded];
  }
  return text;
}

export function sourceOf(input: string | Uint8Array): Source {
  // As in JSON.parse, anything else is read as its text, so null gives null.
  if (typeof input === 'string' || !isBytes(input)) return sourceFrom(`${input}`, undefined);
  const encoding = encodingOf(input);
  const text = tryDecode(input, encoding, false);
  if (text !== undefined) return sourceFrom(text, encoding);
  const before = sourceFrom(textBeforeFault(input, encoding), encoding);
  const cause = `the bytes are not valid ${encoding}. If they are in another encoding, decode them and pass the string`;
  throw syntaxErrorAt(before, before.text.length, cause);
}
