import { checkOptions, checkRange, isBytes, textOf, wrongType } from '@enumbers/core/internal';
import { codesOf } from './codes.js';
import type { JSONNumber, JSONNumberOfMode, NumberMode } from './modes.js';
import { NumberReader } from './number-reader.js';
import { type JSONNumberOptions, NUMBER_OPTIONS, numberSettings } from './options.js';

/**
 * Reads text, or ASCII bytes, that is one JSON number (RFC 8259) and nothing else. A negative zero is read as positive
 * unless `preserveNegativeZero` is set.
 * @returns null for anything else: white space, `+1`, `01`, `.5`, `NaN`, an empty input or null.
 * @throws LimitError for more than `maxDigits` digits.
 *
 * @example
 * ```ts
 * parseJSONNumber('1.10'); // => 1.10
 * parseJSONNumber('1.10', { numbers: 'double' }); // => 1.1
 * parseJSONNumber('01'); // => null
 * ```
 */
export function parseJSONNumber<Mode extends NumberMode = 'full'>(
  input: string | Uint8Array | null,
  options?: JSONNumberOptions<Mode> | null,
): JSONNumberOfMode[Mode] | null;
/**
 * Reads `count` characters or bytes, starting at `offset`, as one JSON number.
 * @throws RangeError if the range is not within the input.
 */
export function parseJSONNumber<Mode extends NumberMode = 'full'>(
  input: string | Uint8Array,
  offset: number,
  count: number,
  options?: JSONNumberOptions<Mode> | null,
): JSONNumberOfMode[Mode] | null;
export function parseJSONNumber(
  input: string | Uint8Array | null,
  second?: number | JSONNumberOptions | null,
  count?: number,
  fourth?: JSONNumberOptions | null,
): JSONNumber | null {
  const hasRange = typeof second === 'number' || count !== undefined;
  const options = (hasRange ? fourth : second) ?? {};
  checkOptions(options, NUMBER_OPTIONS);
  const settings = numberSettings(options, false);
  if (input === null && !hasRange) return null;
  if (typeof input !== 'string' && !isBytes(input)) throw wrongType('The input', 'a string or a Uint8Array', input);
  const offset = hasRange ? checkRange(second, 'The offset', 0, input.length) : 0;
  const length = hasRange ? checkRange(count, 'The count', 0, input.length - offset) : input.length;
  const text = textOf(input, offset, length);
  return new NumberReader(text, codesOf(text), settings).readAll() ?? null;
}
