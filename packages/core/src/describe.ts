import { absolute } from './int.js';
import { digitCount } from './length.js';
import { type ExactValue, exactValue, isExactSource } from './protocol.js';

/**
 * The key of the method that Node, Deno and Bun call to show a value.
 * @internal
 */
export const inspect: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

const LONGEST = 60;

function shorten(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, 36)}…${text.slice(-16)}` : text;
}

// Printing a huge number only to shorten it would be slow, or past the size limit.
function isLong(value: bigint): boolean {
  return absolute(value) >> 4000n > 0n;
}

/**
 * A short account of any value, for an error message.
 * @internal
 */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'bigint' && isLong(value)) return `a ${digitCount(absolute(value), 10)}-digit number`;
  if (isExactSource(value)) {
    const { numerator, denominator, radix, exponent } = value[exactValue]();
    if (isLong(numerator) || isLong(denominator) || isLong(exponent)) return 'a very long number';
    if (radix === 10 || absolute(exponent) < 4000n) return shorten(String(value));
    return shorten(`a multiple of 2^${exponent}`);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return shorten(String(value));
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === 'string' && name !== 'Object' ? `an instance of ${name}` : 'an object';
}

/**
 * `Infinity`, `NaN` or `sNaN`, with its sign and payload.
 * @internal
 */
export function specialText({ kind, negative, numerator }: ExactValue): string {
  const name = kind === 'infinity' ? 'Infinity' : kind === 'nan' ? 'NaN' : 'sNaN';
  return `${negative ? '-' : ''}${name}${numerator || ''}`;
}

/**
 * The error for an argument of the wrong type: "`name` must be `expected`, not `value`."
 * @internal
 */
export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${describe(value)}.`);
}

/**
 * The error for an argument of the right type but a wrong value, worded like {@link wrongType}.
 * @internal
 */
export function outOfRange(name: string, expected: string, value: unknown): RangeError {
  return new RangeError(wrongType(name, expected, value).message);
}
