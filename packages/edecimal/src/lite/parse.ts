import { NumberSyntaxError } from '@enumbers/core';
import { compact, type Int } from '@enumbers/core/internal';
import { show } from './errors.js';
import { checkDigits } from './mantissa.js';

type Maker<T> = new (coef: Int, expo: number) => T;

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const SAFE_DIGITS = 15;
// It cannot fail, so its end is the position of any error. Underscores are matched with the digits and checked later, as a
// repeated group would take stack for each one.
const DECIMAL = /^\s*([-+−]?)(?:(?=\.?\d)([\d_]*)(?:\.([\d_]*))?(?:e([-+−]?[\d_]+))?\s*)?/i;

/** Reads decimal text. Short text such as `-12.50` is read directly, in a tenth of the time that the pattern takes. */
export function parse<T>(Decimal: Maker<T>, text: string): T {
  const { length } = text;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (length === start || length > SAFE_DIGITS) return parseAny(Decimal, text);
  let coef = 0;
  let expo = 0;
  for (let index = start; index < length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit >>> 0 <= 9) coef = coef * 10 + digit;
    else if (digit === POINT - ZERO && !expo && index + 1 < length) expo = index + 1 - length;
    else return parseAny(Decimal, text);
  }
  return new Decimal(start ? -coef : coef, expo);
}

function ascii(part: string): string {
  return part.replaceAll('_', '').replace('−', '-');
}

function parseAny<T>(Decimal: Maker<T>, text: string): T {
  const [read, sign, whole, fraction = '', exponent = ''] = DECIMAL.exec(text) as RegExpExecArray;
  const stray = read.search(/(?<!\d)_|_(?!\d)/);
  const position = stray < 0 ? read.length : stray;
  if (whole === undefined || position < text.length)
    throw new NumberSyntaxError(`Cannot read ${show(text)} as a finite decimal, at position ${position}.`, position);
  const digits = ascii(whole + fraction).replace(/^0+/, '');
  checkDigits(digits.length);
  const coef = compact(BigInt(digits));
  // Adding 0 turns the exponent -0 into 0.
  return new Decimal(sign && sign !== '+' ? -coef : coef, Number(ascii(exponent)) + 0 - ascii(fraction).length);
}
