// The option `maxDigits` of the types that hold every digit of their value. A reader checks the text before it scans,
// and the magnitude before it multiplies out an exponent. That bounds its work, and it then checks what it has built.
import { checkRange } from './arguments.js';
import { describe, wrongType } from './describe.js';
import { LimitError } from './errors.js';
import { magnitudeLog2 } from './fraction.js';
import { absolute, type Int, MAX_SAFE } from './int.js';
import { digitCount, LOG10_2 } from './length.js';
import type { ExactValue } from './protocol.js';

/**
 * The limit in the second argument of `from`, or 0 for none. Any object may stand there as a context, and so may the
 * index that `map` passes, so only what looks like a misspelling is refused.
 * @internal
 */
export function digitLimit(options: unknown): number {
  if (typeof options !== 'object' || !options) return 0;
  const { maxDigits } = options as { maxDigits?: unknown };
  for (const key in options) {
    if (key !== 'maxDigits' && /^max|digit/i.test(key)) throw wrongType('The option', 'maxDigits', key);
  }
  return maxDigits === undefined ? 0 : checkRange(maxDigits, 'maxDigits', 1, MAX_SAFE);
}

function refuse(source: unknown, most: number): never {
  throw new LimitError(`${describe(source)} is too long for maxDigits, which is ${most}.`);
}

/**
 * Refuses overlong text unread. Four characters a digit leave room for binary, for separators and for several terms.
 * @internal
 */
export function guardText(source: unknown, most: number): void {
  if (typeof source === 'string' && source.length > 4 * most + 100) refuse(source, most);
}

/**
 * Hands on a value, unless it is so large or small that a term of its fraction must be too long.
 * @internal
 */
export function guardMagnitude(source: unknown, most: number, value: ExactValue): ExactValue {
  if (value.numerator && Math.abs(magnitudeLog2(value)) * LOG10_2 > most + 1) refuse(source, most);
  return value;
}

/**
 * Refuses a term that has too many digits.
 * @internal
 */
export function guardTerms(source: unknown, most: number, ...terms: Int[]): void {
  if (terms.some((term) => digitCount(absolute(BigInt(term)), 10) > most)) refuse(source, most);
}
