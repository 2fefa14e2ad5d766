// The grammars of rational text, and the way from any exact value to terms.
import type { ExactValue, Numeric } from '@enumbers/core';
import {
  addInts,
  checkedProduct,
  compact,
  exactOf,
  padWithZeros,
  parseDigits,
  plainDigits,
  readTyped,
  scanDecimal,
  scanNumber,
} from '@enumbers/core/internal';
import { lowestTerms } from './arithmetic.js';
import { build, type Parts, parts } from './parts.js';
import { times, withZeros } from './terms.js';

// As in core's grammars, a pattern's end is the position of any error.
const STRICT = /^([+-]?)(?:(\d+)(?:\/(\d*))?)?/;
const FRACTION = /^([+-]?)(?:(\d+)\s+(?=[1-9]))?(\d+)\s*[/⁄∕]\s*([+-]?)(\d*)/;
// One character such as ¾, or a numerator in superscripts. Either shows where a whole part ends.
const TYPESET = /^([+-]?)(?:(\d+)\s*)?([¼-¾⅐-⅞↉]|(?:[⁰¹²³⁴-⁹]+[/⁄∕]|⅟)(?:[₀-₉]+|\d+))/;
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

/** What was read of the text, then the pieces of a fraction or a mixed number. */
type Pieces = [read: string, sign: string, whole: string | undefined, top: string, bottomSign: string, bottom: string];

function scanFraction(text: string, [read, sign, whole, top, bottomSign, bottom]: Pieces): ExactValue | number {
  if (read !== text) return read.length;
  const numerator = parseDigits(top);
  const denominator = parseDigits(bottom);
  if (!denominator) return text.length - bottom.length;
  if (!whole) return fraction('rational', (sign === '-') !== (bottomSign === '-'), numerator, denominator);
  // With an improper fraction, as in `1 500/3`, the space may be a thousands separator.
  if (bottomSign || numerator >= denominator) return sign.length + whole.length;
  return fraction('decimal', sign === '-', checkedProduct(parseDigits(whole), denominator) + numerator, denominator);
}

/** Fractions, mixed numbers and repeating decimals, and the forms that every type reads. */
function scanTyped(text: string): ExactValue | number {
  const match = FRACTION.exec(text);
  if (match) return scanFraction(text, match as unknown as Pieces);
  const typeset = TYPESET.exec(text);
  if (typeset) {
    const [top, bottom] = (typeset.pop() as string).normalize('NFKD').split(/\D/);
    return scanFraction(text, [...typeset, top, '', bottom] as Pieces);
  }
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
  const result = build(negative, scale(numerator, exponent), scale(denominator, -exponent), kind);
  return type === 'rational' ? result : lowestTerms(result);
}

/** Reads the commonest text as the scanners would: `-12`, `3/4` or `0.75`. Any other gives undefined. */
export function readPlain(text: string): Parts | undefined {
  const { length } = text;
  const start = +(text[0] === '-');
  const slash = text.indexOf('/');
  const mark = slash < 0 ? text.indexOf('.') : slash;
  const first = plainDigits(text, start, mark < 0 ? length : mark);
  const second = mark < 0 ? 1 : plainDigits(text, mark + 1, length);
  if (first === undefined || second === undefined) return undefined;
  if (mark === slash) return second ? parts(start ? -first : first, second) : undefined;
  const den = withZeros(1, length - mark - 1);
  const num = addInts(times(first, den), second);
  return lowestTerms(parts(start ? -num : num, den));
}
