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

const OPTIONS: readonly string[] = /* @__PURE__ */ NUMBER_OPTIONS.concat('reviver', 'duplicateKeys', 'maxDepth');

function settingsOf(options: ParseJSONOptions): DocumentSettings {
  const { duplicateKeys = 'last' } = options;
  return {
    numbers: numberSettings(options, true),
    duplicateKeys: checkChoice(duplicateKeys, 'duplicateKeys', ['last', 'first', 'error']),
    maxDepth: depthLimit(options.maxDepth),
  };
}

/** Whether these are the arguments that a map over an object passes, such as lodash's `mapValues`. */
function isEntry(value: unknown, key: unknown, holder: object): boolean {
  return (typeof key === 'string' || typeof key === 'number') && Reflect.get(holder, key) === value;
}

const DEFAULTS: DocumentSettings = /* @__PURE__ */ settingsOf({});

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
  if (second === undefined && third === undefined) return new DocumentReader(sourceOf(input), DEFAULTS).read();
  // As in JSON.parse, a reviver that is not a function is ignored, so `texts.map(parseJSON)` works.
  const last = isOptions(third) && !isEntry(input, second, third as object) ? third : undefined;
  const options: ParseJSONOptions =
    isOptions(second) && last === undefined
      ? withArguments(second as ParseJSONOptions, OPTIONS, {})
      : withArguments(last, OPTIONS, {
          reviver: typeof second === 'function' || isOptions(second) ? (second as Reviver) : undefined,
        });
  const { reviver = null } = options;
  if (reviver !== null && typeof reviver !== 'function') throw wrongType('The reviver', 'a function', reviver);
  const settings = settingsOf(options);
  const value = new DocumentReader(sourceOf(input), settings).read();
  return reviver ? revive(value, reviver, settings.maxDepth) : value;
}
