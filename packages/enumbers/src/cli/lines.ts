// From the bytes of a file, however an editor saved it, to its lines.
import { UsageError } from './errors.js';

const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;

/** By the byte-order mark, or else by the zero bytes of ASCII characters, which no UTF-8 text has. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  const zero = bytes.indexOf(0);
  return zero < 0 ? 'UTF-8' : zero % 2 === 1 ? 'UTF-16LE' : 'UTF-16BE';
}

export function linesOf(bytes: Uint8Array, name: string): string[] {
  const encoding = encodingOf(bytes);
  // DOS editors end a file with Ctrl-Z.
  const text = new TextDecoder(encoding).decode(bytes).replace(/\cZ$/, '');
  if (text.includes('\0')) throw new UsageError(`${name} is UTF-32, or not text. Save it as UTF-8.`);
  const lines = text.split(LINE_END);
  // Bytes in another encoding do no harm in a comment.
  const bad = lines.findIndex((line) => /^[^#]*\uFFFD/.test(line));
  if (bad >= 0) throw new UsageError(`Line ${bad + 1} of ${name} is not valid ${encoding}. Save it as UTF-8.`);
  return lines;
}
