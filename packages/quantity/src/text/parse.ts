// Reads a value and its bound from text. Each pattern is anchored where the last one ended, so reading takes one pass.
import { type ExactSource, type ExactValue, exactValue, NumberSyntaxError, type Numeric } from '@enumbers/core';
import {
  exactOf,
  outOfRange,
  parseDigits,
  readStrict,
  readTyped,
  scaledValue,
  scanNumber,
} from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { boundOf } from '../propagation/bound.js';
import type { ErrorModel } from '../propagation/model.js';
import { newSource, sumTerms } from '../propagation/terms.js';
import { published, times, toWeight } from '../propagation/weights.js';

/** What text says. Exponents are not multiplied out, so a huge one costs nothing yet. */
export interface Reading {
  readonly value: ExactValue;
  readonly size: ExactValue | undefined;
  readonly model: ErrorModel;
  /** Whether the bound was worked out from several, and so depends on their models. */
  readonly isCombined?: boolean;
}

/** One written bound. */
interface Part {
  readonly size: ExactValue;
  readonly model: Exclude<ErrorModel, 'none'>;
}

const SPACE = /[^\S\r\n]*/y;
const SIGN = /[+-]/y;
const DIGITS = /\d+/y;
// Tables print digits in threes. The last group of a fraction may have one to four.
const NEXT_GROUP = /[^\S\r\n\t]\d{3}(?![\d/⁄∕])/y;
const LAST_GROUP = /[^\S\r\n\t]\d{1,4}(?![\d/⁄∕])/y;
const POINT = /\.(?!\.\.)/y;
const ELLIPSIS = /\.\.\.|…/y;
const EXPONENT_MARK = /[^\S\r\n]*(?:e|[×x*·⋅][^\S\r\n]*10(?:\^|\*\*|(?=[⁺⁻⁰¹²³⁴-⁹])))/iy;
const EXPONENT = /[+-]?\d+|[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const PLUS_MINUS = /[^\S\r\n]*(?:±|\+\/?-)[^\S\r\n]*/y;
const BRACKET = /[^\S\r\n]*[([]/y;
const MODEL = /[^\S\r\n]+(?:uniform|gaussian)/y;
const PERCENT = /[^\S\r\n]*%/y;
const MIXED = /\d+[^\S\r\n]+(?=\d+[/⁄∕]\d)/y;
const SLASH = /[^\S\r\n]*[/⁄∕][^\S\r\n]*/y;
// One character such as ¾, or a numerator in superscripts. Either shows where a whole part ends.
const TYPESET_WHOLE = /\d+[^\S\r\n]*(?=[¼-¾⅐-⅟↉]|[⁰¹²³⁴-⁹]+[/⁄∕])/y;
const TYPESET = /[¼-¾⅐-⅞↉]|(?:[⁰¹²³⁴-⁹]+[/⁄∕]|⅟)(?:[₀-₉]+|\d+)/y;
// Papers mark the statistical and the systematic part of a bound.
const PART_NAME = /[^\S\r\n]*(?:\((?:stat|syst?)\.?\)|(?:stat|syst?)\.?)/y;
// The bound of `1.5e3(2)` could be 2, 200 or 2000, and `1(1/2)` could be a mixed number.
const BARE = /^[\d.\s/⁄∕¼-¾⅐-⅟↉⁰¹²³⁴-⁹₀-₉]*$/;
const OPEN = /\(/y;
const CLOSE = /\)/y;
const CLOSE_SQUARE = /\]/y;

function mixedNumber(whole: bigint, numerator: bigint, denominator: bigint): ExactValue {
  return { ...scaledValue(10, false, whole * denominator + numerator, 0n), type: 'rational', denominator };
}

/** A place in a text. A method that fails returns undefined and leaves `position` at the fault. */
class Cursor {
  position: number = 0;
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  /** Any groups of three digits, without their spaces. */
  groups(): string {
    let digits = '';
    for (let group = this.take(NEXT_GROUP); group; group = this.take(NEXT_GROUP)) digits += group.slice(1);
    return digits;
  }

  /** Digits with an optional point, and no sign or exponent. */
  digits(): ExactValue | undefined {
    let whole = this.take(DIGITS) ?? '';
    if (/^[1-9]\d?\d?$/.test(whole)) whole += this.groups();
    let fraction = this.take(POINT) ? (this.take(DIGITS) ?? '') : '';
    if (fraction.length === 3) fraction += this.groups() + (this.take(LAST_GROUP)?.slice(1) ?? '');
    return whole || fraction
      ? scaledValue(10, false, parseDigits(whole + fraction), BigInt(-fraction.length))
      : undefined;
  }

  /** An optional exponent; 0 if there is none. */
  exponent(): bigint | undefined {
    if (!this.take(EXPONENT_MARK)) return 0n;
    // Compatibility normalization turns superscripts into plain digits and signs.
    const text = this.take(EXPONENT)?.normalize('NFKC');
    if (text === undefined) return undefined;
    const magnitude = parseDigits(text.replace(/^\D/, ''));
    return /^[-−]/.test(text) ? -magnitude : magnitude;
  }

  /** A fraction such as `1¾` or `²²⁄₇`. Without one, the position stays. */
  typeset(): ExactValue | undefined {
    const start = this.position;
    const whole = this.take(TYPESET_WHOLE)?.trimEnd();
    // Compatibility normalization spells ¾ as 3⁄4, and gives plain digits.
    const terms = this.take(TYPESET)?.normalize('NFKC').split(/\D/) ?? [];
    const [above = 0n, below = 0n] = terms.map((term) => parseDigits(term));
    // In `10²/2`, the superscript may be a power.
    if (below > (whole ? above : 0n)) return mixedNumber(parseDigits(whole ?? ''), above, below);
    this.position = start;
    return undefined;
  }

  /** What follows `1` in `1/2`, as that fraction plus a whole number. */
  ratio(whole: bigint, numerator: bigint): ExactValue | undefined {
    const start = this.position;
    const denominator = parseDigits(this.take(DIGITS) ?? '');
    if (denominator > 0n) return mixedNumber(whole, numerator, denominator);
    this.position = start;
    return undefined;
  }
}

function shifted({ value, size, model }: Reading, places: bigint): Reading {
  const shift = (part: ExactValue): ExactValue => ({ ...part, exponent: part.exponent + places });
  return { value: shift(value), size: size && shift(size), model };
}

function withExponent(cursor: Cursor, reading: Reading | undefined): Reading | undefined {
  const exponent = reading && cursor.exponent();
  return reading && exponent !== undefined ? shifted(reading, exponent) : undefined;
}

function exact(value: ExactValue | undefined): Reading | undefined {
  return value && { value, size: undefined, model: 'none' };
}

/** A value with the bounds that were written for it. Several are independent parts of one, and combine as sources do. */
function withParts(value: ExactValue, parts: readonly Part[]): Reading {
  if (parts.length < 2) return { value, size: undefined, model: 'none', ...parts[0] };
  const sources = parts.flatMap(({ size, model }) =>
    size.numerator === 0n ? [] : [newSource(toWeight(sourceOf(size)), model, '')],
  );
  const { size, model } = boundOf(sumTerms(sources));
  return { value, size: size[exactValue](), model, isCombined: true };
}

/** The bounds that follow digits directly, such as `(56)`, `[1]`, `(1.2)` and `(5)(12)`, or an ellipsis. */
function attachedBounds(cursor: Cursor, value: ExactValue): Reading {
  if (cursor.take(ELLIPSIS)) return { value, size: { ...value, numerator: 1n }, model: 'uniform' };
  const parts: Part[] = [];
  for (;;) {
    const start = cursor.position;
    const isSquare = cursor.take(BRACKET)?.endsWith('[');
    const size = isSquare === undefined ? undefined : cursor.digits();
    if (!size || !cursor.take(isSquare ? CLOSE_SQUARE : CLOSE)) {
      cursor.position = start;
      return withParts(value, parts);
    }
    // Digits with no point count in the value's last place.
    const hasPoint = size.exponent < 0n || cursor.text[cursor.position - 2] === '.';
    parts.push({
      size: hasPoint ? size : { ...size, exponent: value.exponent },
      model: isSquare ? 'uniform' : 'gaussian',
    });
    cursor.take(PART_NAME);
  }
}

/** An unsigned decimal, ratio or mixed number; with `mayHaveBound`, also the bracket form. */
function magnitude(cursor: Cursor, mayHaveBound: boolean): Reading | undefined {
  const wholeStart = cursor.position;
  const typeset = cursor.typeset();
  if (typeset) return exact(typeset);
  const whole = cursor.take(MIXED)?.trimEnd() ?? '';
  const start = cursor.position;
  const value = cursor.digits();
  if (!value) return undefined;
  if (!cursor.text.slice(start, cursor.position).includes('.') && cursor.take(SLASH)) {
    const ratio = cursor.ratio(parseDigits(whole), value.numerator);
    // In `1 500/3` and `1 000/3`, the space may be a thousands separator.
    if (!ratio || !whole || (value.numerator < ratio.denominator && cursor.text[start] !== '0')) return exact(ratio);
    cursor.position = wholeStart + whole.length;
    return undefined;
  }
  return withExponent(cursor, mayHaveBound ? attachedBounds(cursor, value) : exact(value));
}

function negated(reading: Reading | undefined, sign: string | undefined): Reading | undefined {
  if (!reading || sign !== '-') return reading;
  return { ...reading, value: { ...reading.value, negative: !reading.value.negative } };
}

/** A bound that is a number of its own, or a percentage of the value. */
function amount(cursor: Cursor, value: ExactValue): ExactValue | undefined {
  const size = magnitude(cursor, false)?.value;
  if (!size || !cursor.take(PERCENT)) return size;
  const product = times(toWeight(sourceOf(size)), toWeight(sourceOf(value)));
  return product.abs().multiply('0.01')[exactValue]();
}

/** `(±0.005)`, `(2%)` or `[1.5e-15]`. */
function bracketedBound(cursor: Cursor, value: ExactValue, bracket: string): Reading | undefined {
  const start = cursor.position;
  const hasSign = cursor.take(PLUS_MINUS) !== undefined;
  const size = amount(cursor, value);
  const isSquare = bracket.endsWith('[');
  if (!size || !cursor.take(isSquare ? CLOSE_SQUARE : CLOSE)) return undefined;
  const written = cursor.text.slice(start, cursor.position - 1);
  // Set close, as in `1.234(±5)`, a whole number may well count in the last place.
  const isAmbiguous = hasSign
    ? bracket.length === 1 && value.exponent < 0n && /^\D[^.\d]*\d+$/.test(written)
    : BARE.test(written);
  if (!isAmbiguous) return { value, size, model: isSquare ? 'uniform' : 'gaussian' };
  cursor.position = start - 1;
  return undefined;
}

/** A signed number, and its bounds. */
function measured(cursor: Cursor): Reading | undefined {
  const sign = cursor.take(SIGN);
  const reading = negated(magnitude(cursor, true), sign);
  if (!reading || reading.size) return reading;
  const bracket = cursor.take(BRACKET);
  if (bracket) return bracketedBound(cursor, reading.value, bracket);
  const parts: Part[] = [];
  while (cursor.take(PLUS_MINUS)) {
    const size = amount(cursor, reading.value);
    if (!size) return undefined;
    parts.push({ size, model: (cursor.take(MODEL)?.trim() ?? 'gaussian') as Part['model'] });
    cursor.take(PART_NAME);
  }
  return withParts(reading.value, parts);
}

/** `(1.5 ± 0.1)e3`, from just inside the parenthesis. */
function parenthesized(cursor: Cursor): Reading | undefined {
  cursor.take(SPACE);
  const inner = measured(cursor);
  const hasModel = inner?.isCombined || /\p{L}/u.test(cursor.text.charAt(cursor.position - 1));
  cursor.take(SPACE);
  // In accounts, parentheses round a plain number make it negative, so that is not guessed at.
  const reading = withExponent(cursor, inner?.size && cursor.take(CLOSE) ? inner : undefined);
  const model = reading?.model === 'gaussian' && !hasModel && cursor.take(MODEL)?.trim();
  return reading && model ? { ...reading, model: model as ErrorModel } : reading;
}

function scanQuantity(text: string): Reading | number {
  const plain = scanNumber(text);
  if (typeof plain !== 'number') return exact(plain) as Reading;
  const cursor = new Cursor(text);
  const sign = /^[+-]\(/.test(text) ? cursor.take(SIGN) : undefined;
  const reading = cursor.take(OPEN) ? negated(parenthesized(cursor), sign) : measured(cursor);
  return reading && cursor.position === text.length ? reading : Math.max(cursor.position, plain);
}

/** Reads a comma as the point. A point is then a fault, since it may separate thousands. */
function scanWithComma(text: string): Reading | number {
  return scanQuantity(text.replace(/\.\.\.|[.,]/g, (mark) => (mark === ',' ? '.' : mark === '.' ? ',' : mark)));
}

export function sourceOf(value: ExactValue): ExactSource {
  return { [exactValue]: () => value };
}

/** Puts advice on quantities in place of a syntax error's advice on locales, whose reader knows no bounds. */
function withAdvice(read: () => Reading): Reading {
  try {
    return read();
  } catch (error) {
    if (error instanceof NumberSyntaxError) {
      const advice = error.message.includes(': unexpected comma')
        ? 'For a decimal comma, use Quantity.fromString(text, { decimalComma: true })'
        : 'Write a quantity as 1.50(10), 1.50[10], 1.5 ± 0.1 or 22/7, with no unit';
      error.message = `${error.message.replace(/ For local [^"]*$/, '')} ${advice}.`;
    }
    throw error;
  }
}

export function readText(text: string | Uint8Array, decimalComma: boolean): Reading {
  return withAdvice(() => readStrict(decimalComma ? scanWithComma : scanQuantity, text));
}

export function readNumeric(value: Numeric, name?: string): Reading {
  if (typeof value === 'string') return withAdvice(() => readTyped(scanQuantity, value));
  return exact(exactOf(value, name)) as Reading;
}

/** An argument that may not have a bound of its own. */
export function readExact(value: Numeric, name: string): ExactValue {
  const reading = readNumeric(value, name);
  if (reading.size) throw outOfRange(name, 'a number with no bound of its own', value);
  return reading.value;
}

/** A bound or a tolerance. */
export function readSize(value: Numeric, name: string): EDecimal {
  if (typeof value === 'number' && value >= 0 && value < Infinity) return published(EDecimal.from(value));
  const size = readExact(value, name);
  if (size.kind !== 'finite' || (size.negative && size.numerator > 0n)) {
    throw outOfRange(name, 'finite and not negative', value);
  }
  return published(sourceOf(size));
}
