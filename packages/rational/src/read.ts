// The grammars of rational text, and the way from any exact value to terms.
import type { ExactValue, Numeric } from '@enumbers/core';
import {
  checkedProduct,
  compact,
  exactOf,
  type Int,
  isSafe,
  padWithZeros,
  parseDigits,
  readTyped,
  scanDecimal,
  scanNumber,
} from '@enumbers/core/internal';
import { lowestTerms } from './arithmetic.js';
import { build, type Parts, parts } from './parts.js';
import { powerOfTen } from './terms.js';

// As in core's grammars, a pattern's end is the position of any error.
const STRICT = /^([+-]?)(?:(\d+)(?:\/(\d*))?)?/;
const FRACTION = /^([+-]?)(?:(\d+)\s+(?=[1-9]))?(\d+)\s*[/⁄∕]\s*([+-]?)(\d*)/;
// One character such as ¾, or a numerator in superscripts. Either shows where a whole part ends.
const TYPESET = /^([+-]?)(?:(\d+)\s*)?([¼-¾⅐-⅞↉]|(?:[⁰¹²³⁴-⁹]+[/⁄∕]|⅟)(?:[₀-₉]+|\d+))/;
const REPEATING = /^([+-]?)(\d*)\.(\d*)\((?:(\d+)(\))?)?/;

// Longer text goes to the scanners, which check the size limit.
const LONGEST_PLAIN = 2000;
// The code of a point less that of 0. The slash lies between them.
const POINT = -2;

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

/** The value of the digits from index `start` to before `end`, which is `sum` unless that is too long to be exact. */
function termOf(text: string, start: number, end: number, sum: number): Int {
  return isSafe(sum) ? sum : BigInt(text.slice(start, end).replace('.', ''));
}

/** Reads the commonest text in one pass, as the scanners would: `-12`, `3/4` or `0.75`. Any other gives undefined. */
export function readPlain(text: string): Parts | undefined {
  const { length } = text;
  const start = +(text[0] === '-');
  // The index of the point or the slash.
  let mark = 0;
  let above = 0;
  let sum = 0;
  if (length > LONGEST_PLAIN || length === start) return undefined;
  for (let index = start; index < length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) sum = sum * 10 + digit;
    else if (mark || index === start || digit > 0 || digit < POINT) return undefined;
    else {
      mark = index;
      above = sum;
      if (digit !== POINT) sum = 0;
    }
  }
  const isFraction = text[mark] === '/';
  if (isFraction && sum === 0) return undefined;
  const magnitude = isFraction ? termOf(text, start, mark, above) : termOf(text, start, length, sum);
  const num = start ? -magnitude : magnitude;
  return isFraction
    ? parts(num, termOf(text, mark + 1, length, sum))
    : lowestTerms(parts(num, powerOfTen(mark && length - mark - 1)));
}
