// What may stand beside a number to name its currency or unit, learnt from what Intl prints.
import { remember } from '../cache.js';
import { fold } from './fold.js';
import type { Options } from './formatter.js';

// Between them, with no, one or two places, these have every plural form of every language.
const PLURAL_SAMPLES: readonly number[] = [0, 1, 2, 3, 4, 6, 7, 11, 20, 21, 100, 1e6, 0.1, 0.2, 0.5, 1.1, 1.5];
const PERCENT_SIGNS: readonly string[] = ['%', '٪'];
// The English that marks every dollar and yen, as in US$.
const INTERNATIONAL = 'en-001';

/** The words before and after the digits, where there are digits. */
function labelsOf(intl: Intl.NumberFormat, value: number): string[] {
  const parts = intl.formatToParts(value);
  const start = parts.findIndex(({ type }) => type === 'integer');
  const end = parts.findLastIndex(({ type }) => type === 'integer' || type === 'fraction') + 1;
  const sides = start < 0 ? [] : [parts.slice(0, start), parts.slice(end)];
  return sides.map((side) => fold(side.map((part) => part.value).join('')).trim());
}

/** The labels that these options give to any number. */
function writtenLabels(locale: string, options: Options): string[] {
  const hasPlurals = options.style === 'unit' || options.currencyDisplay === 'name';
  return (hasPlurals ? [0, 1, 2] : [0]).flatMap((places) => {
    const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
    const intl = new Intl.NumberFormat(locale, { ...options, ...digits });
    return (hasPlurals ? PLURAL_SAMPLES : [1]).flatMap((value) => labelsOf(intl, value));
  });
}

function symbolOf(locale: string, currency: string | undefined, currencyDisplay?: 'narrowSymbol'): string {
  const parts = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay }).formatToParts(1);
  return fold(parts.find(({ type }) => type === 'currency')?.value ?? '');
}

const takenCache: Map<string, Set<string>> = /* @__PURE__ */ new Map();

/** The symbols that mean one certain currency in a locale, as `$` means the Canadian dollar in en-CA. */
function takenSymbols(locale: string): Set<string> {
  return remember(
    takenCache,
    locale,
    () => new Set(Intl.supportedValuesOf('currency').map((currency) => symbolOf(locale, currency))),
  );
}

/** Whether a word, such as `kr` or `zł`, names some currency in a locale. */
export function isCurrencySymbol(locale: string, word: string | undefined): boolean {
  return word !== undefined && (takenSymbols(locale).has(word) || takenSymbols(locale).has(`${word}.`));
}

/** Finds the longest label, if any, at an index of folded text. */
export type LabelFinder = (text: string, index: number) => string | undefined;

/** Gives undefined for a style with no labels. */
export function labelFinder(locale: string, options: Options): LabelFinder | undefined {
  const { style, currency, currencyDisplay } = options;
  const own = writtenLabels(locale, options);
  // Symbols that are written elsewhere, and may mean another currency here.
  let borrowed: string[] = [];
  if (style === 'percent') own.push(...PERCENT_SIGNS);
  if (style === 'currency') {
    const code = String(currency);
    const usual = symbolOf(locale, code);
    own.push(usual, code.toUpperCase(), code.toLowerCase());
    if (currencyDisplay !== 'name') own.push(...writtenLabels(locale, { ...options, currencyDisplay: 'name' }));
    // People type `$ US` as `$US`, and `kr.` as `kr`.
    const typed = usual.replace(/ |\.$/g, '');
    const others = [symbolOf(locale, code, 'narrowSymbol'), symbolOf(INTERNATIONAL, code), typed];
    borrowed = others.filter((symbol) => !own.includes(symbol));
  }
  const all = [...new Set([...own, ...borrowed])].filter(Boolean).sort((a, b) => b.length - a.length);
  if (all.length === 0) return undefined;
  return (text, index) =>
    all.find(
      (label) => text.startsWith(label, index) && !(borrowed.includes(label) && takenSymbols(locale).has(label)),
    );
}
