import { LimitError, NumberSyntaxError } from '@enumbers/core';
import {
  checkBoolean,
  checkChoice,
  checkRange,
  describe,
  MAX_SAFE,
  outOfRange,
  wrongType,
} from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { type Deviation, settledDeviation } from '../propagation/deviation.js';
import type { State } from '../propagation/estimate.js';
import { compose, type Label, MOST_PARTS } from '../propagation/label.js';
import { MODELS } from '../propagation/model.js';
import { newSource, type Source, scaleTerms, sumTerms, type Terms } from '../propagation/terms.js';
import { toWeight } from '../propagation/weights.js';
import { Quantity } from '../quantity.js';
import { readValue } from '../state.js';
import {
  FORMAT,
  type StoredDocument,
  type StoredError,
  type StoredQuantity,
  type StoredSource,
  VERSION,
} from './document.js';

// Each level of merging takes more than sixteen errors of the one below.
const HIGHEST_LEVEL = 64;

/** A source or a sum, and the ids of its first and last source. */
interface Entry {
  readonly terms: Terms | undefined;
  readonly first: number;
  readonly last: number;
}

function readFields<T>(item: unknown, path: string, known: readonly (keyof T & string)[]): Record<keyof T, unknown> {
  if (typeof item !== 'object' || item === null || Array.isArray(item)) throw wrongType(path, 'an object', item);
  const unknown = Object.keys(item).find((key) => !known.includes(key as keyof T & string));
  if (unknown !== undefined) throw new TypeError(`${path} has the unknown field ${describe(unknown)}.`);
  return item as Record<keyof T, unknown>;
}

function readArray(item: unknown, path: string): [item: unknown, path: string][] {
  if (!Array.isArray(item)) throw wrongType(path, 'an array', item);
  return item.map((member, index) => [member, `${path}[${index}]`]);
}

function readString(item: unknown, path: string): string {
  if (typeof item !== 'string') throw wrongType(path, 'a string', item);
  return item;
}

function readLabel(item: unknown, path: string, depth: number = 0): Label {
  if (typeof item === 'string') return item;
  if (!Array.isArray(item))
    return { text: readString(readFields<{ number: string }>(item, path, ['number']).number, `${path}.number`) };
  if (item.length < 2 || item.length > 3 || depth > MOST_PARTS) {
    throw new RangeError(`${path} must be an operator and one or two operands, nested at most ${MOST_PARTS} deep.`);
  }
  const [left, right] = item.slice(1).map((operand, index) => readLabel(operand, `${path}[${index + 1}]`, depth + 1));
  return compose(readString(item[0], `${path}[0]`), left as Label, right);
}

function readSource(item: unknown, path: string, previous: Entry | undefined): Entry {
  const { id, model, label, level = 0 } = readFields<StoredSource>(item, path, ['id', 'model', 'label', 'level']);
  const place = checkRange(id, `${path}.id`, previous?.last ?? 0, MAX_SAFE);
  const namesake = previous?.last === place ? (previous.terms?.tree as Source) : undefined;
  const kind = checkChoice(model, `${path}.model`, namesake ? [namesake.kind] : ['gaussian', 'uniform', 'rounding']);
  const name = readLabel(label, `${path}.label`);
  const terms = namesake
    ? { weight: EDecimal.One, tree: { ...namesake, label: name } }
    : newSource(EDecimal.One, kind, name, checkRange(level, `${path}.level`, 0, HIGHEST_LEVEL));
  return { terms, first: place, last: place };
}

/** Terms must cover separate, rising ranges of sources. Adding one then costs a logarithm, whatever a document says. */
function readSum(item: unknown, path: string, entries: readonly Entry[]): Entry {
  const parts: Terms[] = [];
  let first = Infinity;
  let last = -1;
  for (const [term, place] of readArray(item, path)) {
    if (!Array.isArray(term) || term.length !== 2) throw wrongType(place, 'an index and a weight', term);
    const entry = entries[checkRange(term[0], `${place}[0]`, 0, MAX_SAFE)];
    if (!entry?.terms || entry.first <= last) {
      throw outOfRange(`${place}[0]`, 'the index of a source or an earlier sum, in the order of the sources', term[0]);
    }
    const weight = EDecimal.tryFrom(readString(term[1], `${place}[1]`));
    if (!weight?.isFinite() || weight.isZero())
      throw outOfRange(`${place}[1]`, 'a finite decimal other than 0', term[1]);
    parts.push(scaleTerms(entry.terms, toWeight(weight)));
    first = Math.min(first, entry.first);
    last = entry.last;
  }
  return { terms: sumTerms(parts), first, last };
}

function readError(item: unknown, path: string, entries: readonly Entry[]): Deviation {
  const { terms, reach, digits } = readFields<StoredError>(item, path, ['terms', 'reach', 'digits']);
  if (`${Number(readString(reach, `${path}.reach`))}` !== reach) throw outOfRange(`${path}.reach`, 'a number', reach);
  return settledDeviation(readSum(terms, `${path}.terms`, entries).terms, {
    reach: Number(reach),
    digits: checkRange(digits, `${path}.digits`, 1, MAX_SAFE),
  });
}

function readQuantity(item: unknown, path: string, entries: readonly Entry[]): State {
  const fields = readFields<StoredQuantity>(item, path, ['value', 'label', 'error', 'isMeasurement', 'chosenModel']);
  const { error, isMeasurement = false, chosenModel } = fields;
  const value = readValue(readString(fields.value, `${path}.value`));
  if (error !== null && !value.isFinite()) throw outOfRange(`${path}.value`, 'finite, as it has an error', value);
  return {
    value,
    deviation: error === null ? undefined : readError(error, `${path}.error`, entries),
    label: readLabel(fields.label, `${path}.label`),
    isMeasurement: checkBoolean(isMeasurement, `${path}.isMeasurement`),
    chosenModel: chosenModel === undefined ? undefined : checkChoice(chosenModel, `${path}.chosenModel`, MODELS),
  };
}

function readDocument(text: string): Quantity[] {
  if (/^.?[\0\uFFFD]/su.test(text)) throw new SyntaxError('The text is UTF-16 that was decoded as UTF-8.');
  // Trimming drops a byte-order mark too.
  const item: Partial<Record<keyof StoredDocument, unknown>> | null = JSON.parse(text.trim());
  if (item?.format !== FORMAT) throw new SyntaxError('The JSON is not from serializeQuantities.');
  const version = checkRange(item.version, 'version', 1, MAX_SAFE);
  if (version > VERSION) {
    throw new RangeError(`They have version ${version}, and this release reads up to ${VERSION}. Upgrade it.`);
  }
  readFields<StoredDocument>(item, 'The document', ['format', 'version', 'sources', 'sums', 'quantities']);
  const entries: Entry[] = [];
  for (const source of readArray(item.sources, 'sources')) entries.push(readSource(...source, entries.at(-1)));
  for (const sum of readArray(item.sums, 'sums')) entries.push(readSum(...sum, entries));
  return readArray(item.quantities, 'quantities').map((quantity) => new Quantity(readQuantity(...quantity, entries)));
}

/**
 * The list that `serializeQuantities` was given, in this or any earlier release, each as a Quantity. They share sources with
 * each other as they did, but with nothing else: each call makes new ones.
 * @throws NumberSyntaxError, naming the field, for text that is damaged or has a later version.
 */
export function deserializeQuantities(text: string): Quantity[] {
  readString(text, 'The text');
  try {
    return readDocument(text);
  } catch (error) {
    if (error instanceof LimitError) throw error;
    throw new NumberSyntaxError(
      `Cannot read the stored quantities: ${(error as Error).message.replace(/\.$/, '')}.`,
      0,
    );
  }
}
