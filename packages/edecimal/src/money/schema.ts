import { EContext, type ERounding } from '@enumbers/context';
import { checkRounding } from '@enumbers/context/internal';
import { MAX_DIGITS, NumberSyntaxError, type Numeric } from '@enumbers/core';
import { checkOptions, checkRange, outOfRange } from '@enumbers/core/internal';
import { EDecimal } from '../edecimal.js';
import { parseLocale } from '../locale/parse.js';

/** What `decimalSchema` accepts. `precision` and `scale` mean what they do in SQL's `NUMERIC(precision, scale)`. */
export interface DecimalSchemaOptions {
  /** The most digits, before and after the point together. The default is 38. */
  readonly precision?: number | undefined;
  /** The decimal places of every value. Without it, a value keeps the places that it was written with. */
  readonly scale?: number | undefined;
  /** The least value, after any rounding. */
  readonly min?: Numeric | undefined;
  /** The greatest value, after any rounding. */
  readonly max?: Numeric | undefined;
  /** How to round to the scale. Without it, a value with more places is refused. */
  readonly rounding?: ERounding | undefined;
  /** Reads text by `parseLocale`, with this locale's separators. */
  readonly locale?: string | Intl.Locale | undefined;
}

/** The value, or what is wrong with it in words fit to show. */
export type DecimalResult =
  | { readonly value: EDecimal; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** A check of amounts, which also serves wherever a [Standard Schema](https://standardschema.dev) does. */
export interface DecimalSchema {
  /**
   * The value at the schema's scale.
   * @throws NumberSyntaxError for text that is no decimal, TypeError for another value that is none, and RangeError for
   * a value out of bounds.
   */
  readonly parse: (value: unknown) => EDecimal;
  /** Version 1 of Standard Schema. */
  readonly '~standard': {
    /** The version of the standard. */
    readonly version: 1;
    /** This library. */
    readonly vendor: 'enumbers';
    /** `parse`, with issues in place of errors. */
    readonly validate: (value: unknown) => DecimalResult;
    /** For type inference only. */
    readonly types?: { readonly input: Numeric; readonly output: EDecimal } | undefined;
  };
}

const OPTIONS: readonly string[] = ['precision', 'scale', 'min', 'max', 'rounding', 'locale'];
// The most that SQL Server, Oracle and Spark hold.
const DEFAULT_PRECISION = 38;
// Beside the digits and their separators, text has room for this much white space, exponent and places to round away.
const SPARE_LENGTH = 64;

type Locale = DecimalSchemaOptions['locale'];

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

function show(x: EDecimal, locale: Locale): string {
  return locale === undefined ? x.toPlainString() : x.toLocaleString(locale);
}

/** A finite number. Text must be decimal: `from` would also read `0x10` and `1_0`. */
function readFinite(input: unknown, locale: Locale, sticky: EContext, notNumber: string): EDecimal {
  if (typeof input !== 'string') {
    const value = EDecimal.tryFrom(input, sticky);
    if (value?.isFinite()) return value;
    throw value ? new RangeError(notNumber) : new TypeError(notNumber);
  }
  let position = 0;
  try {
    const text = input.trim().replaceAll('−', '-');
    const value = locale === undefined ? EDecimal.fromString(text) : parseLocale(input, locale);
    if (value.isFinite()) return value;
  } catch (error) {
    if (!(error instanceof NumberSyntaxError)) throw error;
    position = error.position + (locale === undefined ? input.length - input.trimStart().length : 0);
  }
  throw new NumberSyntaxError(notNumber, position);
}

/** The digits before the point, found without building them. A value below 1 has none. */
function wholeDigits(x: EDecimal): number {
  return x.isZero() ? 0 : Math.max(Number(x.exponent) + x.precision(), 0);
}

function checkWholeDigits(x: EDecimal, most: number): void {
  if (wholeDigits(x) <= most) return;
  if (most === 0) throw new RangeError('Must be above -1 and below 1.');
  throw new RangeError(`Must have at most ${count(most, 'digit')} before any decimals.`);
}

/** The value at its scale, with no minus on a zero. */
function fit(x: EDecimal, precision: number, scale: number | undefined, rounding: ERounding): EDecimal {
  const mostWhole = precision - (scale ?? 0);
  checkWholeDigits(x, mostWhole);
  const places = scale ?? Math.min(Math.max(-Number(x.exponent), 0), precision - wholeDigits(x));
  const fitted = x.quantize(EDecimal.create(1, -places), rounding === 'none' ? 'trunc' : rounding);
  if (rounding === 'none' && !fitted.eq(x)) {
    if (scale === undefined) throw new RangeError(`Must have at most ${count(precision, 'digit')}.`);
    throw new RangeError(scale ? `Must have at most ${count(scale, 'decimal place')}.` : 'Must be a whole number.');
  }
  // Rounding can carry into one more digit.
  checkWholeDigits(fitted, mostWhole);
  return fitted.isZero() ? fitted.abs() : fitted;
}

function isRefusal(error: unknown): error is Error {
  return error instanceof SyntaxError || error instanceof RangeError || error instanceof TypeError;
}

function readBound(name: string, bound: Numeric | undefined): EDecimal | undefined {
  const value = bound === undefined ? undefined : EDecimal.from(bound);
  if (value?.isNaN()) throw outOfRange(name, 'a number', bound);
  return value;
}

/**
 * A check for amounts from forms and APIs. It takes decimal text or any number, and gives a finite `EDecimal` at the scale,
 * with no negative zero. Anything else is refused at once, with a message that is fit to show and never repeats the input.
 *
 * @example
 * ```ts
 * const amount = decimalSchema({ precision: 12, scale: 2, min: 0 });
 * amount.parse('2e2'); // => 200.00
 * amount.parse('1.005'); // throws RangeError
 * amount['~standard'].validate('-1').issues?.[0]?.message; // => 'Must be at least 0.'
 * ```
 */
export function decimalSchema(options: DecimalSchemaOptions = {}): DecimalSchema {
  checkOptions(options, OPTIONS);
  const { precision = DEFAULT_PRECISION, scale, rounding = 'none', locale } = options;
  checkRange(precision, 'precision', 1, MAX_DIGITS);
  if (scale !== undefined) checkRange(scale, 'scale', 0, precision);
  if (checkRounding(rounding) !== 'none' && scale === undefined) throw new TypeError('To round, pass a scale too.');
  const [min, max] = [readBound('min', options.min), readBound('max', options.max)];
  if (min && max && min.gt(max)) throw outOfRange('min', 'at most max', options.min);
  // A bad locale is the program's fault, so it shows now and not with the first form.
  if (locale !== undefined) parseLocale('0', locale);
  const longest = 2 * precision + SPARE_LENGTH;
  // A number such as 1/3 or 2^-9000000 is cut short first, in the mode that leaves a later rounding as it would have been.
  const sticky = EContext.forPrecisionAndRounding(precision + 2, 'zeroFiveUp');
  const example = EDecimal.from('12.50').round(scale ?? 2, 'trunc');
  const notNumber = `Must be a number, such as ${show(example, locale)}.`;

  const parse = (input: unknown): EDecimal => {
    if (typeof input === 'string' && input.length > longest)
      throw new RangeError(`Must be at most ${longest} characters long.`);
    const value = fit(readFinite(input, locale, sticky, notNumber), precision, scale, rounding);
    if (min?.gt(value)) throw new RangeError(`Must be at least ${show(min, locale)}.`);
    if (max?.lt(value)) throw new RangeError(`Must be at most ${show(max, locale)}.`);
    return value;
  };
  const validate = (input: unknown): DecimalResult => {
    try {
      return { value: parse(input) };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return { issues: [{ message: error.message }] };
    }
  };
  return { parse, '~standard': { version: 1, vendor: 'enumbers', validate } };
}
