import { checkBoolean, wrongType } from '@enumbers/core/internal';
import { primitiveType, unboxed } from './boxes.js';
import { DocumentWriter, type WriterSettings } from './document-writer.js';
import { depthLimit, isOptions, type Replacer, type StringifyJSONOptions, withArguments } from './options.js';

const OPTIONS: readonly string[] = ['replacer', 'space', 'nonFinite', 'maxDepth'];
const LONGEST_INDENT = 10;

function indentOf(space: unknown): string {
  if (typeof space === 'string') return space.slice(0, LONGEST_INDENT);
  return typeof space === 'number' ? ' '.repeat(Math.max(0, Math.min(space, LONGEST_INDENT))) : '';
}

function keysOf(list: readonly unknown[]): string[] {
  const keys = list.filter((key) => ['string', 'number'].includes(primitiveType(key)));
  return [...new Set(keys.map(String))];
}

function settingsOf({ replacer = null, space, nonFinite = false, maxDepth }: StringifyJSONOptions): WriterSettings {
  if (replacer !== null && typeof replacer !== 'function' && !Array.isArray(replacer)) {
    throw wrongType('The replacer', 'a function or an array of keys', replacer);
  }
  return {
    replace: typeof replacer === 'function' ? replacer : undefined,
    onlyKeys: Array.isArray(replacer) ? keysOf(replacer) : undefined,
    indent: indentOf(unboxed(space)),
    nonFinite: checkBoolean(nonFinite, 'nonFinite'),
    maxDepth: depthLimit(maxDepth),
  };
}

/**
 * `JSON.stringify`, but a bigint or an enumbers value is written as a JSON number with all its digits, and a negative
 * zero keeps its sign. Like the original, it gives `undefined` for a lone `undefined`, function or symbol.
 * @throws RangeError for NaN or an infinity, which `JSON.stringify` would turn into `null`, unless `nonFinite` is set.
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
  // As in JSON.stringify, a replacer that is neither a function nor an array is ignored.
  const replacer = typeof second === 'function' || Array.isArray(second) || isOptions(second) ? second : undefined;
  const last = isOptions(fourth) ? fourth : undefined;
  const options: StringifyJSONOptions =
    isOptions(second) && last === undefined
      ? withArguments(second as StringifyJSONOptions, OPTIONS, { space })
      : withArguments(last, OPTIONS, { replacer: replacer as Replacer, space });
  return new DocumentWriter(settingsOf(options)).write(value);
}
