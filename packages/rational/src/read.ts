// The grammars of rational text, and the way from any exact value to terms.
import type { ExactValue, Numeric } from '@enumbers/core';
import {
  compact,
  countFives,
  exactOf,
  lowBit,
  MAX_SAFE,
  padWithZeros,
  parseDigits,
  readTyped,
  scanDecimal,
  scanNumber,
} from '@enumbers/core/internal';
import { lowestTerms } from './arithmetic.js';
import { build, type Parts } from './parts.js';

// As in core's grammars, a pattern's end is the position of any error.
const STRICT = /^([+-]?)(?:(\d+)(?:\/(\d*))?)?/;
const FRACTION = /^([+-]?)(?:(\d+)\s+(?=[1-9]))?(\d+)\s*[/⁄]\s*([+-]?)(\d*)/;
const REPEATING = /^([+-]?)(\d*)\.(\d*)\((?:(\d+)(\))?)?/;

/** Only the type `rational` keeps its terms in `partsOf`. */
function fraction(type: 'rational' | 'decimal', negative: boolean, numerator: bigint, denominator: bigint): ExactValue {
  return { type, kind: 'finite', negative, numerator, denominator, radix: 10, exponent: 0n };
}

/** A whole number or `numerator/denominator`, an infinity or a NaN. */
export function scanStrict(text: string): ExactValue | number {
  if (/^[+-]?[ins]/i.test(text)) return scanDecimal(text);
  const [read, sign, top, bottom = '1'] = STRICT.exec(text) as RegExpExecArray;
  if (read !== text || !top) return read.length;
  const denominator = parseDigits(bottom);
  return denominator ? fraction('rational', sign === '-', parseDigits(top), denominator) : text.length - bottom.length;
}

function scanFraction(text: string, match: RegExpExecArray): ExactValue | number {
  const [read, sign, whole, top, bottomSign, bottom] = match as unknown as [
    string,
    string,
    string,
    string,
    string,
    string,
  ];
  if (read !== text) return read.length;
  const numerator = parseDigits(top);
  const denominator = parseDigits(bottom);
  if (!denominator) return text.length - bottom.length;
  if (!whole) return fraction('rational', (sign === '-') !== (bottomSign === '-'), numerator, denominator);
  // With an improper fraction, as in `1 500/3`, the space may be a thousands separator.
  if (bottomSign || numerator >= denominator) return sign.length + whole.length;
  return fraction('decimal', sign === '-', parseDigits(whole) * denominator + numerator, denominator);
}

/** Fractions, mixed numbers and repeating decimals, and the forms that every type reads. */
function scanTyped(text: string): ExactValue | number {
  const match = FRACTION.exec(text);
  if (match) return scanFraction(text, match);
  const [read, sign, whole, places = '', period = '', close] = REPEATING.exec(text) ?? [];
  if (!read) return scanNumber(text);
  if (read !== text || !close) return read.length;
  const numerator = parseDigits(whole + places + period) - parseDigits(whole + places);
  return fraction(
    'decimal',
    sign === '-',
    numerator,
    padWithZeros(10n ** BigInt(period.length) - 1n, places.length, 10),
  );
}

/** The exact value of an operand. Its exponent is not multiplied out, so comparing with a huge one is cheap. */
export function readOperand(value: Numeric): ExactValue {
  return typeof value === 'string' ? readTyped(scanTyped, value) : exactOf(value);
}

/** A rational keeps its terms, and any other value comes out in lowest terms. */
export function partsOf({ type, kind, negative, numerator, denominator, radix, exponent }: ExactValue): Parts {
  const scale = (term: bigint, count: bigint): bigint =>
    count > 0n && numerator
      ? padWithZeros(term, compact(count), radix, 'Use EDecimal or EFloat for such a value')
      : term;
  const [above, below] = [scale(numerator, exponent), scale(denominator, -exponent)];
  if (type !== 'rational' && denominator === 1n && below > MAX_SAFE) {
    // A power of the radix shares only twos and fives, which are far cheaper to count than a long gcd.
    const places = Number(-exponent);
    const fives = radix === 10 ? countFives(above, places) : 0;
    const factor = (5n ** BigInt(fives)) << BigInt(Math.min(lowBit(above), places));
    return build(negative, above / factor, below / factor);
  }
  const result = build(negative, above, below, kind);
  return type === 'rational' ? result : lowestTerms(result);
}
