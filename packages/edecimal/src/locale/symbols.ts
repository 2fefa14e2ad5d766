// How a locale writes the number itself, learnt from what Intl prints.
import { outOfRange, wrongType } from '@enumbers/core/internal';
import { fold } from './fold.js';
import { formatterFor, type Options } from './formatter.js';

/** Every text in it is folded. */
export interface Symbols {
  /** 0 to 9. */
  readonly digits: readonly string[];
  /** The decimal separators, of one character each. The locale's own for this style is the first. */
  readonly decimals: string;
  /** The group separators, likewise. */
  readonly groups: string;
  /** The size of the group next to the decimal separator. */
  readonly lastGroup: number;
  /** The size of the other groups: 2 in India. */
  readonly otherGroups: number;
  /** What stands before an exponent: `E`, or `×10^` in Swedish. */
  readonly exponent: string;
  readonly nan: string;
  readonly infinity: string;
}

export function checkLocale(locale: unknown): string {
  if (typeof locale === 'string' || locale instanceof Intl.Locale) return String(locale);
  throw wrongType('The locale', 'a tag such as "en-US"', locale);
}

function learn(locale: string, options: Options): Symbols {
  // Intl would fall back to the machine's own locale, and so misread silently.
  if (Intl.NumberFormat.supportedLocalesOf(locale).length === 0)
    throw outOfRange('The locale', 'one that Intl knows', locale);
  const { intl, digits } = formatterFor(locale, { ...options, minimumFractionDigits: 1 });
  const textsOf = (value: number, type: string): string[] =>
    intl.formatToParts(value).flatMap((part) => (part.type === type ? fold(part.value) : []));
  const first = (value: number, type: string): string => textsOf(value, type)[0] ?? '';
  const sizes = textsOf(1e12, 'integer').map((run) => [...run].length);
  const scientific = formatterFor(locale, { numberingSystem: options.numberingSystem, notation: 'scientific' }).intl;
  return {
    digits,
    decimals: first(1, 'decimal'),
    groups: first(1e12, 'group'),
    lastGroup: sizes.at(-1) ?? 0,
    otherGroups: sizes.at(-2) ?? 0,
    exponent: fold(scientific.formatToParts(1).find(({ type }) => type === 'exponentSeparator')?.value ?? ''),
    nan: first(NaN, 'nan').trim(),
    // V8 calls Dzongkha's word for infinity an integer.
    infinity: first(Infinity, 'infinity') || first(Infinity, 'integer'),
  };
}

/** Where money has separators of its own, people type the plain ones too. Those are read unless the two sets clash. */
export function symbolsOf(locale: string, options: Options): Symbols {
  const own = learn(locale, options);
  const plain = learn(locale, { numberingSystem: options.numberingSystem });
  if (own.decimals === plain.groups || own.groups === plain.decimals) return own;
  return { ...own, decimals: own.decimals + plain.decimals, groups: own.groups + plain.groups };
}

const systems: Map<string, string> = /* @__PURE__ */ new Map();

/** The numbering system that a decimal digit belongs to. */
export function systemOf(digit: string): string | undefined {
  if (/\d/.test(digit)) return 'latn';
  if (systems.size === 0) {
    for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
      for (const each of formatterFor('en', { numberingSystem }).digits) systems.set(each, numberingSystem);
    }
  }
  return systems.get(digit);
}
