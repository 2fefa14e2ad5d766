import { wrongType } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { termsOf } from '../propagation/deviation.js';
import { isExpression, type Label } from '../propagation/label.js';
import { type Branch, isSource, type Source, scaleTerms, type Terms } from '../propagation/terms.js';
import { valueText } from '../text/format.js';
import { numeralText } from '../text/identifier.js';
import { type QuantityLike, stateOf } from '../uncertain-number.js';
import { FORMAT, type StoredDocument, type StoredLabel, type StoredTerm, VERSION } from './document.js';

// A sum of up to this many sources is written out wherever it is used.
const LONGEST_REPEATED = 16;

/** A sum as the sources and long sums that it is written in. */
function partsOf(terms: Terms | undefined): Terms[] {
  if (!terms) return [];
  const { tree, weight } = terms;
  return isSource(tree) || tree.count > LONGEST_REPEATED ? [terms] : halvesOf(tree, weight);
}

function halvesOf({ low, high }: Branch, weight: EDecimal = EDecimal.One): Terms[] {
  return [low, high].flatMap((half) => partsOf(scaleTerms(half, weight)));
}

function storedLabel(label: Label): StoredLabel {
  if (typeof label === 'string') return label;
  if (!isExpression(label)) return { number: numeralText(label) };
  const { operator, left, right } = label;
  return right === undefined ? [operator, storedLabel(left)] : [operator, storedLabel(left), storedLabel(right)];
}

function documentOf(quantities: Iterable<QuantityLike>): StoredDocument {
  const states = Array.from(quantities, stateOf);
  const found = new Set<Source>();
  // Each comes after the sums that it uses.
  const sums = new Map<Branch, Terms[]>();
  const collect = (parts: Terms[]): Terms[] => {
    for (const { tree } of parts) {
      if (isSource(tree)) found.add(tree);
      else if (!sums.has(tree)) sums.set(tree, collect(halvesOf(tree)));
    }
    return parts;
  };
  const errors = states.map(({ deviation }) => collect(partsOf(termsOf(deviation))));

  const sources = [...found].sort((a, b) => a.start - b.start);
  const indexes = new Map([...sources, ...sums.keys()].map((tree, index) => [tree, index]));
  const storedTerms = (parts: Terms[]): StoredTerm[] =>
    parts.map(({ tree, weight }) => [indexes.get(tree) as number, weight.reduce().toString()]);
  let id = -1;
  return {
    format: FORMAT,
    version: VERSION,
    sources: sources.map(({ start, kind, label, level }, index) => ({
      id: start === sources[index - 1]?.start ? id : ++id,
      model: kind,
      label: storedLabel(label),
      level: level || undefined,
    })),
    sums: Array.from(sums.values(), storedTerms),
    quantities: states.map(({ value, label, deviation, isMeasurement, chosenModel }, index) => ({
      value: value.isFinite() ? valueText(value) : value.toString(),
      label: storedLabel(label),
      error: deviation
        ? { terms: storedTerms(errors[index] as Terms[]), reach: `${deviation.reach}`, digits: deviation.digits }
        : null,
      isMeasurement: isMeasurement || undefined,
      chosenModel,
    })),
  };
}

/**
 * Versioned JSON text that keeps the values, sources, slopes, models and names of quantities, so that what is worked out
 * after `deserializeQuantities` is what would have been before. Store correlated quantities in one list.
 *
 * @example
 * ```ts
 * const x = Quantity.from('1.0(1)');
 * const [a, b] = deserializeQuantities(serializeQuantities([x, x.add('2.000[1]')]));
 * b.subtract(a); // => 2.0000[10]
 * ```
 */
export function serializeQuantities(quantities: Iterable<QuantityLike>): string {
  if (typeof quantities !== 'object' || typeof quantities?.[Symbol.iterator] !== 'function') {
    throw wrongType('The quantities', 'a list', quantities);
  }
  // In ASCII, names survive being saved in any code page.
  return JSON.stringify(documentOf(quantities)).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
