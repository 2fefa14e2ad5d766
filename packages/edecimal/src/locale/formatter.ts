// Intl's formatters, kept for reuse.
import { remember } from '../cache.js';

export type Locales = Intl.LocalesArgument;
export type Options = Intl.NumberFormatOptions;

export interface Formatter {
  readonly intl: Intl.NumberFormat;
  readonly resolved: Intl.ResolvedNumberFormatOptions;
  /** 0 to 9 in its numbering system. */
  readonly digits: readonly string[];
}

// Making a formatter takes fifty times as long as using one.
const cache: Map<string, Formatter> = /* @__PURE__ */ new Map();
const optionNames: string[] = [];

/** A plain copy of the options that Intl reads, among which are inherited ones and getters. */
export function plainOptions(options: Options = {}): Options {
  if (optionNames.length === 0)
    new Intl.NumberFormat('en', new Proxy({}, { get: (_, name: string) => void optionNames.push(name) }));
  const copy: Record<string, unknown> = {};
  for (const name of optionNames) {
    const value = options[name as keyof Options];
    if (value !== undefined) copy[name] = name.endsWith('Digits') ? Math.floor(value as number) : value;
  }
  return copy;
}

/** The options must be plain. */
export function formatterFor(locales: Locales, options: Options): Formatter {
  const tags = typeof locales === 'object' ? Intl.getCanonicalLocales(locales as string[]) : locales;
  return remember(cache, JSON.stringify([tags, options]), () => {
    const intl = new Intl.NumberFormat(locales, options);
    // In some locales, such as en-DE, ICU writes a currency's name after its code, and among the digits. Keep to the code.
    const types = `${intl.formatToParts(1).map((part) => part.type)}`;
    if (options.currencyDisplay === 'name' && /currency.*currency,/.test(types))
      return formatterFor(locales, { ...options, currencyDisplay: 'code' });
    const resolved = intl.resolvedOptions();
    const plain = new Intl.NumberFormat('en', { numberingSystem: resolved.numberingSystem, useGrouping: false });
    return { intl, resolved, digits: [...plain.format(9876543210)].reverse() };
  });
}
