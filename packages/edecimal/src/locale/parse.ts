import type { NumberSyntaxError } from '@enumbers/core';
import { outOfRange, wrongType } from '@enumbers/core/internal';
import { remember } from '../cache.js';
import { EDecimal } from '../edecimal.js';
import { type Options, plainOptions } from './formatter.js';
import { isCurrencySymbol, type LabelFinder, labelFinder } from './labels.js';
import { type Layout, Reader } from './reader.js';
import { checkLocale, type Symbols, symbolsOf, systemOf } from './symbols.js';

interface Convention {
  readonly symbols: Symbols;
  readonly findLabel: LabelFinder | undefined;
}

const NO_OPTIONS: Options = {};
const cache: Map<string, Convention> = /* @__PURE__ */ new Map();

function conventionOf(locale: string, options: Options): Convention {
  const key = options === NO_OPTIONS ? `{}${locale}` : JSON.stringify(options) + locale;
  return remember(cache, key, () => ({ symbols: symbolsOf(locale, options), findLabel: labelFinder(locale, options) }));
}

function readOptions(given: Options | undefined): Options {
  if (given === undefined) return NO_OPTIONS;
  if (typeof given !== 'object' || given === null) throw wrongType('The options', 'an object', given);
  return plainOptions(given);
}

/** The options that decide the symbols. */
function styleOf(options: Options): Options {
  if (options === NO_OPTIONS) return options;
  const { style, currency, currencyDisplay, currencySign, unit, unitDisplay, numberingSystem } = options;
  return { style, currency, currencyDisplay, currencySign, unit, unitDisplay, numberingSystem };
}

function layoutOf({ notation, minimumIntegerDigits = 1 }: Options): Layout {
  if (notation === 'compact') throw outOfRange('The notation', 'one that keeps the digits', notation);
  return { paddedTo: minimumIntegerDigits, isScientific: notation === 'scientific' || notation === 'engineering' };
}

/**
 * Reads one side of the digits, and gives which of these signs it has, or ''. Its labels join those found so far: a number
 * may have two that differ, as in `USD $5`. Spaces belong only in a style that has labels.
 */
function readSide(reader: Reader, signs: string, findLabel: LabelFinder | undefined, labels: string[]): string {
  for (let sign = ''; ; ) {
    if (findLabel) reader.skipSpace();
    const { next } = reader;
    const label = findLabel?.(reader.text, reader.index) ?? '';
    if (labels.length < 2 && label !== labels[0] && reader.take(label)) labels.push(label);
    else if (!sign && signs.includes(next) && reader.take(next)) sign = next;
    else return sign;
  }
}

/** A locale's separators can differ from script to script, so the first digit chooses them. */
function symbolsAt({ text, index }: Reader, locale: string, options: Options, own: Symbols): Symbols {
  if (own.digits.includes(text.charAt(index))) return own;
  const [, digit] = /^\P{Nd}?(\p{Nd})/u.exec(text.slice(index, index + 3)) ?? [];
  if (digit === undefined || own.digits.includes(digit)) return own;
  return conventionOf(locale, { ...options, numberingSystem: systemOf(digit) }).symbols;
}

function adviceFor({ text, index, locale }: Reader, { style, currency }: Options): string {
  const rest = text.slice(index);
  if (/[%٪]/.test(rest) && style !== 'percent') return " To read a percentage, pass { style: 'percent' }.";
  if (style === 'currency') return /^[\p{Sc}\p{L}]/u.test(rest) ? ` The currency must be ${currency}.` : '';
  const isMoney =
    /\p{Sc}|\b[A-Z]{3}\b|^\(|^ ?-$/u.test(rest) || isCurrencySymbol(locale, /\p{L}[\p{L}./]*/u.exec(rest)?.[0]);
  return isMoney ? " To read money, pass the options { style: 'currency', currency }." : '';
}

function unexpected(reader: Reader, options: Options, missing: string): NumberSyntaxError {
  if (reader.next === '') return reader.refuse(() => `${missing} is missing`);
  return reader.refuse((found) => `unexpected ${found}`, adviceFor(reader, options));
}

/**
 * Reads a decimal as a locale writes it, with every digit: the reverse of `toLocaleString`. Group separators are optional,
 * but must be where the locale puts them. Any space stands for a space and `'` for `’`, signs may be full-width, direction
 * marks are passed over, and the digits may be of any one script.
 *
 * @param options - Those of `toLocaleString`. The style `currency` allows that currency's symbol, code or name. The
 * style `percent` needs a percent sign, and gives the fraction. Both take brackets or a trailing minus for a negative.
 * @throws NumberSyntaxError for anything else, such as `1,23.4` in en-US, or another currency.
 * @throws RangeError for a locale that `Intl` does not know.
 * @example
 * ```ts
 * parseLocale('1.234,50', 'de-DE'); // => 1234.50
 * parseLocale('($12.00)', 'en-US', { style: 'currency', currency: 'USD' }); // => -12.00
 * parseLocale('0.70%', 'en-US', { style: 'percent' }); // => 0.0070
 * ```
 */
export function parseLocale(text: string, locale: string | Intl.Locale, options?: Intl.NumberFormatOptions): EDecimal {
  if (typeof text !== 'string') throw wrongType('The text', 'a string', text);
  const tag = checkLocale(locale);
  const given = readOptions(options);
  const layout = layoutOf(given);
  const chosen = styleOf(given);
  const { style } = chosen;
  const { symbols: own, findLabel } = conventionOf(tag, chosen);
  const reader = new Reader(text, tag);

  reader.skipSpace();
  const isOfAccounts = style === 'currency' || style === 'percent';
  const labels: string[] = [];
  const before = readSide(reader, isOfAccounts ? '+-(' : '+-', findLabel, labels);
  const symbols = symbolsAt(reader, tag, chosen, own);
  const isPointNext = symbols.decimals.includes(reader.next);
  // The point of Rs.500 ends an abbreviation, and must not start a fraction.
  if (isPointNext && /\p{L}/u.test(reader.text.charAt(reader.index - 1))) throw unexpected(reader, {}, 'a digit');
  const number = reader.readNumber(symbols, layout);
  if (number === '') throw unexpected(reader, chosen, 'a digit');

  // The dash of 12.- stands for no cents in some countries, so it is not taken for a minus.
  const mayTrail = isOfAccounts && !before && !symbols.decimals.includes(reader.text[reader.index - 1] as string);
  const after = readSide(reader, before === '(' ? ')' : mayTrail ? '+-' : '', findLabel, labels);
  if (reader.next !== '' || (before === '(' && !after)) throw unexpected(reader, chosen, 'a closing bracket');
  if (style === 'percent' && labels.length === 0) throw unexpected(reader, chosen, 'the percent sign');

  const sign = before || after;
  const value = EDecimal.from(sign === '-' || sign === '(' ? `-${number}` : number);
  return style === 'percent' ? value.movePointLeft(2) : value;
}
