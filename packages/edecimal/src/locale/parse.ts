import { NumberSyntaxError } from '@enumbers/core';
import { describe, wrongType } from '@enumbers/core/internal';
import { EDecimal } from '../edecimal.js';
import { type Symbols, symbolsOf } from './symbols.js';

// White space, and the direction marks that Intl puts round a sign in right-to-left scripts.
const LEAD = /^[\s\u061c\u200e\u200f]*([-+\u2212]?)[\u061c\u200e\u200f]*/;
const EXPONENT = /^e[-+\u2212]?\d+$/i;

function refuse(text: string, position: number, { locale }: Symbols, cause: string): NumberSyntaxError {
  const message = `Cannot read ${describe(text)} as a number in ${locale}: ${cause} at position ${position}.`;
  return new NumberSyntaxError(message, position);
}

/** The ASCII form of the run of digits at `start`, and where the run ends. */
function readDigits(text: string, start: number, { digits }: Symbols): [ascii: string, end: number] {
  const width = (digits[0] as string).length;
  const values: number[] = [];
  for (let end = start; ; end += width) {
    const value = digits.indexOf(text.slice(end, end + width));
    if (value < 0) return [values.join(''), end];
    values.push(value);
  }
}

/** The digits before the decimal separator: in no groups, or all in the locale's groups. */
function readWhole(text: string, start: number, symbols: Symbols): [ascii: string, end: number] {
  const { groups, lastGroup, otherGroups } = symbols;
  const isSeparator = (index: number): boolean => index < text.length && groups.includes(text[index] as string);
  let [whole, end] = readDigits(text, start, symbols);
  // A leading zero, as in 0,125, shows that the writer meant a decimal separator.
  let isWellPlaced = /^[1-9]/.test(whole) && whole.length <= otherGroups;
  while (isSeparator(end)) {
    const [group, next] = readDigits(text, end + 1, symbols);
    isWellPlaced &&= group.length === (isSeparator(next) ? otherGroups : lastGroup);
    if (!isWellPlaced) {
      const hint = `decimals follow ${describe(symbols.decimal)} there`;
      throw refuse(text, end, symbols, `${hint}, and the group separator ${describe(text[end])} is misplaced`);
    }
    whole += group;
    end = next;
  }
  return [whole, end];
}

/**
 * Reads a decimal as a locale writes it, with every digit: the reverse of `toLocaleString`. Group separators are optional,
 * but must be where the locale puts them. Any space stands for a space and `'` for `’`, and the digits may be of any one
 * script. Currency and percent signs are not read.
 *
 * @throws NumberSyntaxError for anything else, such as `1,23.4` in en-US.
 * @throws RangeError for a locale that `Intl` does not know.
 * @example
 * ```ts
 * parseLocale('1.234,50', 'de-DE'); // => 1234.50
 * parseLocale('12,34,567.89', 'en-IN'); // => 1234567.89
 * ```
 */
export function parseLocale(text: string, locale: string | Intl.Locale): EDecimal {
  if (typeof text !== 'string') throw wrongType('The text', 'a string', text);
  const input = text.trimEnd();
  const symbols = symbolsOf(locale, input);
  const [lead, written] = LEAD.exec(input) as RegExpExecArray;
  const sign = written === '' || written === '+' ? '' : '-';
  if (input.slice(lead.length) === symbols.infinity.trim()) return EDecimal.from(`${sign}Infinity`);
  if (input.trim() === symbols.nan.trim()) return EDecimal.NaN;
  const [whole, wholeEnd] = readWhole(input, lead.length, symbols);
  const hasFraction = input.startsWith(symbols.decimal, wholeEnd);
  const [fraction, end] = hasFraction ? readDigits(input, wholeEnd + symbols.decimal.length, symbols) : ['', wholeEnd];
  const [found] = input.slice(end, end + 2);
  const rest = input.slice(end);
  if (whole + fraction === '' || (found !== undefined && !EXPONENT.test(rest))) {
    throw refuse(text, end, symbols, found === undefined ? 'a digit is missing' : `unexpected ${describe(found)}`);
  }
  return EDecimal.from(`${sign}${whole}.${fraction}${rest}`);
}
