import { wrongType } from '@enumbers/core/internal';
import { DocumentWriter, unboxed } from './document-writer.js';
import { depthLimit, isOptions, type Replacer, type StringifyJSONOptions, withArguments } from './options.js';

const OPTIONS: readonly string[] = ['replacer', 'space', 'maxDepth'];
const LONGEST_INDENT = 10;

function indentOf(space: unknown): string {
  if (typeof space === 'string') return space.slice(0, LONGEST_INDENT);
  if (typeof space === 'number') return ' '.repeat(Math.max(0, Math.min(space, LONGEST_INDENT)));
  throw wrongType('The indentation', 'a number or a string', space);
}

function keysOf(list: readonly unknown[]): string[] {
  const keys = list.map(unboxed).filter((key) => typeof key === 'string' || typeof key === 'number');
  return [...new Set(keys.map(String))];
}

/**
 * `JSON.stringify`, but a bigint or an enumbers value is written as a JSON number with all its digits, and a negative
 * zero keeps its sign. Like the original, it gives `undefined` for a lone `undefined`, function or symbol.
 * @throws RangeError for NaN or an infinity, which `JSON.stringify` would turn into `null`.
 * @throws PrecisionRequiredError for a fraction such as 1/3.
 * @throws LimitError past `maxDepth`, and TypeError for a cycle.
 *
 * @example
 * ```ts
 * stringifyJSON({ id: 2n ** 64n, price: EDecimal.from('1.10') }); // => '{"id":18446744073709551616,"price":1.10}'
 * stringifyJSON([Number.NaN]); // throws RangeError
 * ```
 */
export function stringifyJSON(value: unknown, options?: StringifyJSONOptions): string;
/** With the replacer and the indentation where `JSON.stringify` takes them. */
export function stringifyJSON(
  value: unknown,
  replacer?: Replacer | null,
  space?: string | number | null,
  options?: StringifyJSONOptions,
): string;
export function stringifyJSON(
  value: unknown,
  second?: StringifyJSONOptions | Replacer | null,
  space?: string | number | null,
  fourth?: StringifyJSONOptions,
): string | undefined {
  const options: StringifyJSONOptions =
    isOptions(second) && fourth === undefined
      ? withArguments(second as StringifyJSONOptions, OPTIONS, { space })
      : withArguments(fourth, OPTIONS, { replacer: second as Replacer, space });
  const { replacer = null } = options;
  if (replacer !== null && typeof replacer !== 'function' && !Array.isArray(replacer)) {
    throw wrongType('The replacer', 'a function or an array of keys', replacer);
  }
  return new DocumentWriter({
    replace: typeof replacer === 'function' ? replacer : undefined,
    onlyKeys: Array.isArray(replacer) ? keysOf(replacer) : undefined,
    indent: indentOf(unboxed(options.space ?? '')),
    maxDepth: depthLimit(options.maxDepth),
  }).write(value);
}
