// The grammars of number text. Each pattern matches the longest prefix that could start a number and cannot fail, so
// it never backtracks and its end is the position of any error.
import { checkSize } from './limits.js';
import { type ExactValue, scaledValue } from './protocol.js';

const DECIMAL = /^([+-]?)(?:(inf(?:inity)?)|(s?)nan(\d*)|(\d*)(?:\.(\d*))?(?:(?<=\d\.?)e([+-]?)(\d*))?)/i;
const PREFIXED = /^([+-]?)0(?:x([\da-f]*)(?:\.([\da-f]*))?(?:(?<=[\da-f]\.?)p([+-]?)(\d*))?|(o[0-7]*|b[01]*))/i;

/**
 * The value of decimal digits, which may be none; refused past the size limit.
 * @internal
 */
export function parseDigits(digits: string): bigint {
  // Leading zeros cost nothing, so they do not count.
  const significant = digits.length > 1000 ? digits.replace(/^0+/, '') : digits;
  checkSize(significant.length, 10, 'Pass shorter text');
  return BigInt(significant);
}

function parseExponent(sign: string | undefined, digits: string = ''): bigint {
  return sign === '-' ? -parseDigits(digits) : parseDigits(digits);
}

/**
 * The numeric-string grammar of the General Decimal Arithmetic specification.
 * @internal
 */
export function scanDecimal(text: string): ExactValue | number {
  const [read, sign, infinity, signaling, payload, whole = '', fraction = '', exponentSign, exponent] = DECIMAL.exec(
    text,
  ) as RegExpExecArray;
  const negative = sign === '-';
  if (read.length < text.length || exponent === '') return read.length;
  if (infinity) return scaledValue(10, negative, 0n, 0n, 'infinity');
  if (payload !== undefined) return scaledValue(10, negative, parseDigits(payload), 0n, signaling ? 'snan' : 'nan');
  if (!whole && !fraction) return read.length;
  const scale = parseExponent(exponentSign, exponent) - BigInt(fraction.length);
  return scaledValue(10, negative, parseDigits(whole + fraction), scale);
}

/**
 * `0b` and `0o` integers, and `0x` numbers with an optional fraction and binary exponent, as in `0x1.8p+3`.
 * @internal
 */
export function scanPrefixed(text: string): ExactValue | number {
  const match = PREFIXED.exec(text);
  if (!match) return (/^[+-]?0?/.exec(text) as RegExpExecArray)[0].length;
  const [read, sign, whole, fraction = '', exponentSign, exponent, other] = match;
  const digits = other ?? `x${whole}${fraction}`;
  if (read.length < text.length || exponent === '' || digits.length < 2) return read.length;
  const bitsPerDigit = other ? (/^o/i.test(other) ? 3 : 1) : 4;
  checkSize(digits.replace(/^.0*/, '').length * bitsPerDigit, 2, 'Pass shorter text');
  const scale = parseExponent(exponentSign, exponent) - BigInt(4 * fraction.length);
  return scaledValue(2, sign === '-', BigInt(`0${digits}`), scale);
}

/**
 * Decimal or prefixed text: the forms that every type's `from` reads.
 * @internal
 */
export function scanNumber(text: string): ExactValue | number {
  return /^[+-]?0[xob]/i.test(text) ? scanPrefixed(text) : scanDecimal(text);
}
