// How a locale writes numbers, learnt from what Intl prints.
import { outOfRange, wrongType } from '@enumbers/core/internal';
import { remember } from '../cache.js';
import { formatterFor } from '../intl.js';

export interface Symbols {
  readonly locale: string;
  /** 0 to 9. */
  readonly digits: readonly string[];
  readonly decimal: string;
  /** The group separator, and the characters that people type for it. */
  readonly groups: string;
  /** The size of the group next to the decimal separator. */
  readonly lastGroup: number;
  /** The size of the other groups: 2 in India. */
  readonly otherGroups: number;
  readonly nan: string;
  readonly infinity: string;
}

const LOOKALIKES: readonly string[] = [
  ' \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000',
  "'\u2019\u02bc",
];

const cache: Map<string, Symbols> = /* @__PURE__ */ new Map();

function learn(locale: string, numberingSystem: string | undefined): Symbols {
  // Intl would fall back to the machine's own locale, and so misread silently.
  if (Intl.NumberFormat.supportedLocalesOf(locale).length === 0)
    throw outOfRange('The locale', 'one that Intl knows', locale);
  const { intl: formatter, digits } = formatterFor(locale, { numberingSystem });
  const parts = formatter.formatToParts(1234567890123.5);
  const textsOf = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => part.value);
  const [group = ''] = textsOf('group');
  const sizes = textsOf('integer').map((run) => [...run].length);
  return {
    locale,
    digits,
    decimal: textsOf('decimal').join(''),
    groups: (group && LOOKALIKES.find((family) => family.includes(group))) || group,
    lastGroup: sizes.at(-1) ?? 0,
    otherGroups: sizes.at(-2) ?? 0,
    nan: formatter.format(NaN),
    infinity: formatter.format(Infinity),
  };
}

function cached(locale: string, numberingSystem?: string): Symbols {
  return remember(cache, `${numberingSystem} ${locale}`, () => learn(locale, numberingSystem));
}

const systems: Map<string, string> = /* @__PURE__ */ new Map();

/** The numbering system that a decimal digit belongs to. */
function systemOf(digit: string): string | undefined {
  if (/\d/.test(digit)) return 'latn';
  if (systems.size === 0) {
    for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
      for (const each of formatterFor('en', { numberingSystem }).digits) systems.set(each, numberingSystem);
    }
  }
  return systems.get(digit);
}

/** The locale's symbols for the script of the text's first digit. Its separators can differ from script to script. */
export function symbolsOf(locale: string | Intl.Locale, text: string): Symbols {
  if (typeof locale !== 'string' && !(locale instanceof Intl.Locale))
    throw wrongType('The locale', 'a tag such as "en-US"', locale);
  const own = cached(String(locale));
  const [digit] = /\p{Nd}/u.exec(text.replace(/e.*/is, '')) ?? [];
  return digit === undefined || own.digits.includes(digit) ? own : cached(String(locale), systemOf(digit));
}
