// How a locale writes numbers, learnt from what Intl prints.
import { outOfRange, wrongType } from '@enumbers/core/internal';
import { localDigits } from '../intl.js';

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
}

const LOOKALIKES: readonly string[] = [
  ' \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000',
  "'\u2019\u02bc",
];

// Making a formatter takes many times longer than reading a number.
const MOST_CACHED = 64;
const cache: Map<string, Symbols> = /* @__PURE__ */ new Map();

function learn(locale: string, latin: boolean): Symbols {
  // Intl would fall back to the machine's own locale, and so misread silently.
  if (Intl.NumberFormat.supportedLocalesOf(locale).length === 0)
    throw outOfRange('The locale', 'one that Intl knows', locale);
  const formatter = new Intl.NumberFormat(locale, latin ? { numberingSystem: 'latn' } : {});
  const parts = formatter.formatToParts(1234567890123.5);
  const textsOf = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => part.value);
  const [group = ''] = textsOf('group');
  const sizes = textsOf('integer').map((digits) => [...digits].length);
  return {
    locale,
    digits: localDigits(formatter.resolvedOptions().numberingSystem),
    decimal: textsOf('decimal').join(''),
    groups: (group && LOOKALIKES.find((family) => family.includes(group))) || group,
    lastGroup: sizes.at(-1) ?? 0,
    otherGroups: sizes.at(-2) ?? 0,
    nan: formatter.format(NaN),
  };
}

/** The symbols that go with the locale's own digits, or if `latin` with 0 to 9, which can differ. */
export function symbolsOf(locale: string | Intl.Locale, latin: boolean): Symbols {
  if (typeof locale !== 'string' && !(locale instanceof Intl.Locale))
    throw wrongType('The locale', 'a tag such as "en-US"', locale);
  const key = `${latin} ${locale}`;
  const symbols = cache.get(key) ?? learn(String(locale), latin);
  if (cache.size > MOST_CACHED) cache.clear();
  cache.set(key, symbols);
  return symbols;
}
