// Reads operands of any accepted type as exact values.
import { describe, outOfRange, wrongType } from './describe.js';
import { foreignValue } from './foreign.js';
import type { Int } from './int.js';
import { compact } from './int.js';
import { truncate } from './narrow.js';
import { type ExactValue, exactValue, integerValue, isExactSource, type Numeric } from './protocol.js';
import { scanNumber } from './scan.js';
import { readTyped } from './text.js';

/**
 * The exact value of an operand. Text is read as people type it, and a JS number is the decimal that it prints as.
 * @internal
 */
export function exactOf(value: Numeric, name: string = 'A number'): ExactValue {
  if (typeof value === 'string') return readTyped(scanNumber, value);
  if (typeof value === 'number') return readTyped(scanNumber, Object.is(value, -0) ? '-0' : String(value));
  if (typeof value === 'bigint') return integerValue(value);
  if (isExactSource(value)) return value[exactValue]();
  const foreign = foreignValue(value);
  if (foreign) return foreign;
  const error = wrongType(name, 'a string, number, bigint or exact enumbers value', value);
  if (describe(value) === 'an object')
    error.message += ' A number does not survive structuredClone or postMessage: send the text from its toJSON.';
  throw error;
}

/**
 * An operand that must be a whole number, such as an exponent or a count. An unsafe JS number is refused, since its
 * digits are already lost.
 * @internal
 */
export function wholeNumber(value: Numeric, name: string): Int {
  return Number.isSafeInteger(value) ? (value as number) + 0 : readWhole(value, name);
}

function readWhole(value: Numeric, name: string): Int {
  if (typeof value === 'bigint') return compact(value);
  if (Number.isInteger(value)) throw outOfRange(name, 'a bigint or a string when it is past 2^53', value);
  const exact = exactOf(value, name);
  const whole = exact.kind === 'finite' ? truncate(exact) : undefined;
  if (!whole?.exact) throw outOfRange(name, 'a whole number', value);
  return compact(whole.integer);
}

/**
 * What `tryFrom` does: `undefined` in place of the errors that a bad value causes. Others, such as traps, pass through.
 * @internal
 */
export function attempt<T>(convert: () => T): T | undefined {
  try {
    return convert();
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError || error instanceof TypeError) return undefined;
    throw error;
  }
}
