// decimal.js's `d`: the digits in words of seven, which break at the point.
import { EDecimal } from '@enumbers/edecimal';
import { digitsOf, exponentOf } from './form.js';

const WORD_DIGITS = 7;

export function wordsOf(x: EDecimal): number[] | null {
  if (!x.isFinite()) return null;
  const digits = digitsOf(x);
  const first = (((exponentOf(x) % WORD_DIGITS) + WORD_DIGITS) % WORD_DIGITS) + 1;
  const words = [+digits.slice(0, first).padEnd(first, '0')];
  for (let start = first; start < digits.length; start += WORD_DIGITS) {
    words.push(+digits.slice(start, start + WORD_DIGITS).padEnd(WORD_DIGITS, '0'));
  }
  return words;
}

function isWord(word: unknown): boolean {
  return Number.isInteger(word) && (word as number) >= 0 && (word as number) < 10 ** WORD_DIGITS;
}

export function areWords(d: unknown): d is number[] {
  return Array.isArray(d) && d.length > 0 && d.every(isWord);
}

/** The value that `s`, `e` and `d` describe, or undefined if they are not of their kinds. */
export function fromWords(s: unknown, e: unknown, d: unknown): EDecimal | undefined {
  if (s !== 1 && s !== -1) return d === null ? EDecimal.NaN : undefined;
  if (d === null) return EDecimal.from(s * Infinity);
  if (!areWords(d) || !Number.isSafeInteger(e)) return undefined;
  const digits = d.map((word, index) => `${word}`.padStart(index && WORD_DIGITS, '0')).join('');
  return EDecimal.from(`${s < 0 ? '-' : ''}${digits}e${(e as number) + 1 - digits.length}`);
}
