import { checkChoice, wrongType } from '@enumbers/core/internal';
import { DocumentReader, type DocumentSettings } from './document-reader.js';
import {
  depthLimit,
  isOptions,
  NUMBER_OPTIONS,
  numberSettings,
  type ParseJSONOptions,
  type Reviver,
  withArguments,
} from './options.js';
import { revive } from './revive.js';
import { sourceOf } from './source.js';

/**
 * `JSON.parse`, but every number keeps its digits: by default as an EInteger or an EDecimal. Bytes may be UTF-8 or
 * UTF-16, with or without a byte-order mark. Objects are ordinary, and `__proto__` is an ordinary key.
 * @throws JSONSyntaxError, with a line and column, for input that is not JSON.
 * @throws LimitError past `maxDepth` or `maxDigits`.
 *
 * @example
 * ```ts
 * parseJSON('[9007199254740993, 1.10]'); // => [9007199254740993, 1.10]
 * typeof parseJSON('0.1', { numbers: 'auto' }); // => 'number'
 * ```
 */
export function parseJSON(input: string | Uint8Array, options?: ParseJSONOptions): unknown;
/** With the reviver where `JSON.parse` takes it. */
export function parseJSON(input: string | Uint8Array, reviver?: Reviver | null, options?: ParseJSONOptions): unknown;
export function parseJSON(
  input: string | Uint8Array,
  second?: ParseJSONOptions | Reviver | null,
  third?: ParseJSONOptions,
): unknown {
  const known = [...NUMBER_OPTIONS, 'reviver', 'duplicateKeys', 'maxDepth'];
  const options: ParseJSONOptions =
    isOptions(second) && third === undefined
      ? withArguments(second as ParseJSONOptions, known, {})
      : withArguments(third, known, { reviver: second as Reviver });
  const { reviver = null, duplicateKeys = 'last' } = options;
  if (reviver !== null && typeof reviver !== 'function') throw wrongType('The reviver', 'a function', reviver);
  const settings: DocumentSettings = {
    numbers: numberSettings(options, true),
    duplicateKeys: checkChoice(duplicateKeys, 'duplicateKeys', ['last', 'first', 'error']),
    maxDepth: depthLimit(options.maxDepth),
  };
  const value = new DocumentReader(sourceOf(input), settings).read();
  return reviver ? revive(value, reviver, settings.maxDepth) : value;
}
