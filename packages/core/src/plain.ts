import { type Int, isSafe } from './int.js';

// Longer text is left to the scanners, which check the size limit.
const LONGEST = 2000;

/**
 * The value of the decimal digits from index `start` to before `end`. It is undefined if there are none, if they are
 * many, or if anything else stands among them. This is several times faster than a scanner.
 * @internal
 */
export function plainDigits(text: string, start: number, end: number): Int | undefined {
  if (end <= start || end > LONGEST) return undefined;
  let sum = 0;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return undefined;
    sum = sum * 10 + digit;
  }
  return isSafe(sum) ? sum : BigInt(text.slice(start, end));
}
