// Reading by the strict grammar, and writing decimal digits.
import type { EContext } from '@enumbers/context';
import { type Rules, rulesOf } from '@enumbers/context/internal';
import type { ExactValue } from '@enumbers/core';
import {
  addInts,
  checkNumber,
  checkSize,
  type Int,
  isNaNValue,
  readStrict,
  scanDecimal,
} from '@enumbers/core/internal';
import { fitPayload } from './specials.js';

/**
 * What follows the text in a call of `fromString`.
 * @internal
 */
export type TextArguments =
  [ctx?: EContext | null | undefined] | [offset: number, length: number, ctx?: EContext | null | undefined];

/**
 * The exact value of the text in a call of `fromString`, and the rules to round it under.
 * @internal
 */
export function readArguments(text: string | Uint8Array, rest: TextArguments): [ExactValue, Rules] {
  const hasRange = rest.length > 1;
  const rules = rulesOf(rest[hasRange ? 2 : 0] as EContext | undefined);
  const range = hasRange ? [checkNumber(rest[0], 'The offset'), checkNumber(rest[1], 'The length')] : [];
  const scan = (input: string): ExactValue | number => {
    const value = scanDecimal(input);
    if (typeof value === 'number' || value.kind === 'finite') return value;
    // The specification makes these syntax errors: a special value where there are none, and a payload with no room.
    if (rules.simplified) return input.search(/[a-z]/i);
    return isNaNValue(value) && fitPayload(value.numerator, rules, 10) !== value.numerator ? input.length - 1 : value;
  };
  return [readStrict(scan, text, ...range), rules];
}

/**
 * digits × 10^exponent with no exponent part.
 * @internal
 */
export function plainText(digits: string, exponent: Int): string {
  if (exponent === 0 || (exponent > 0 && digits === '0')) return digits;
  const point = addInts(exponent, digits.length);
  if (point > 0 && exponent < 0) return `${digits.slice(0, point as number)}.${digits.slice(point as number)}`;
  checkSize(exponent < 0 ? -exponent : point, 10, 'Use toString, which writes an exponent');
  return exponent < 0 ? `0.${'0'.repeat(-(point as number))}${digits}` : digits + '0'.repeat(exponent as number);
}

/**
 * The exponent part of a number's text, such as `E+3`.
 * @internal
 */
export function exponentText(letter: string, exponent: Int): string {
  return `${letter}${exponent < 0 ? '' : '+'}${exponent}`;
}

/**
 * Whether the specification writes digits × 10^exponent with no exponent part.
 * @internal
 */
export function isWrittenPlain(digits: string, exponent: Int): boolean {
  return exponent <= 0 && exponent >= -5 - digits.length;
}

/**
 * digits × 10^exponent as the specification's to-scientific-string writes it.
 * @internal
 */
export function scientificText(digits: string, exponent: Int): string {
  if (isWrittenPlain(digits, exponent)) return plainText(digits, exponent);
  return plainText(digits, 1 - digits.length) + exponentText('E', addInts(exponent, digits.length - 1));
}
