import { EContext, type ERounding } from '@enumbers/context';
import { exactValue, type Numeric } from '@enumbers/core';
import {
  checkOneValue,
  describe,
  digitLimit,
  guardMagnitude,
  guardTerms,
  guardText,
  inspect,
  outOfRange,
  wrongType,
} from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import type { ERational } from '@enumbers/rational';
import { allowCopies, brokenCopy, hold } from './holding.js';
import { subtract } from './operations/arithmetic.js';
import { readBound } from './propagation/deviation.js';
import type { State } from './propagation/estimate.js';
import type { Bound, ErrorModel } from './propagation/model.js';
import { leadingPlace, over, published, toWeight } from './propagation/weights.js';
import { stateOfReading } from './state.js';
import {
  type BudgetEntry,
  budget,
  correlation,
  covariance,
  sensitivity,
  standardDeviation,
} from './statistics/sources.js';
import { decimalText, formatQuantity, fullText, type QuantityFormatOptions } from './text/format.js';
import { identifierOf } from './text/identifier.js';
import { readNumeric, readSize, sourceOf } from './text/parse.js';

/** What every operand accepts: any exact number, text with or without a bound, or a number with a bound. */
export type QuantityLike = Numeric | UncertainNumber;

const AUDITED_SOURCES = 10;

/**
 * What {@link Quantity}, {@link FuzzInt} and {@link MutableNumber} share: reading, comparing and writing a value with a
 * bound. These are not operands of the exact types, so that a bound is never dropped unasked: pass `value` there.
 */
export abstract class UncertainNumber {
  static {
    allowCopies(UncertainNumber.prototype);
  }

  /**
   * Wraps a state.
   * @internal
   */
  constructor(state: State) {
    if (state?.label === undefined)
      throw new TypeError('This constructor is private. Use from(value) to make a number.');
    hold(this, state);
  }

  /**
   * The value, its error and its label. `hold` gives each number its own version of this method.
   * @internal
   */
  state(): State {
    throw brokenCopy();
  }

  /**
   * The name of the class, which survives minifying.
   * @internal
   */
  abstract get typeName(): string;

  /** The best estimate, in lowest terms. */
  get value(): ERational {
    return this.state().value;
  }

  /** The half-width or the standard deviation, as `model` says, to 20 digits; 0 for an exact value. */
  get absoluteBound(): EDecimal {
    return boundOf(this).size;
  }

  /** The bound over the value's magnitude: 0 for an exact value, and Infinity for an uncertain zero. */
  get relativeBound(): EDecimal {
    if (this.isExact()) return EDecimal.Zero;
    return published(over(this.absoluteBound, toWeight(this.value).abs()));
  }

  /** `gaussian` if any source of the error is, else `uniform`; `none` if the bound is 0. */
  get model(): ErrorModel {
    return boundOf(this).model;
  }

  /** The standard deviation under either model: a uniform source of half-width a has a/√3. */
  get standardDeviation(): EDecimal {
    return standardDeviation(this.state());
  }

  /** The sign of the value: -1, 0 or 1. */
  get sign(): -1 | 0 | 1 {
    return this.value.sign;
  }

  /** The name that this number was given, if any. */
  get name(): string | undefined {
    const { label } = this.state();
    return typeof label === 'string' ? label : undefined;
  }

  /** The name, or else how the number came about, such as `L / T^2`, in at most 120 characters. */
  get identifier(): string {
    return identifierOf(this.state().label);
  }

  /** Whether the bound is 0. Infinities and NaN are exact. */
  isExact(): boolean {
    return this.model === 'none';
  }

  /** Whether the value is 0, whatever the bound. */
  isZero(): boolean {
    return this.value.isZero();
  }

  /** Whether the value is below 0. */
  isNegative(): boolean {
    return this.value.isNegative();
  }

  /** Whether this is exactly 1, with no bound. */
  isUnity(): boolean {
    return this.value.eq(1) && this.isExact();
  }

  /** Whether this is a whole number with no bound. */
  isInteger(): boolean {
    return this.value.isInteger() && this.isExact();
  }

  /** Whether `isInteger` holds and the value fits in 64 signed bits. */
  isLong(): boolean {
    return this.isInteger() && BigInt.asIntN(64, this.value.numerator) === this.value.numerator;
  }

  /** Whether the value is neither an infinity nor NaN. */
  isFinite(): boolean {
    return this.value.isFinite();
  }

  /** Whether the value is an infinity of either sign. */
  isInfinity(): boolean {
    return this.value.isInfinity();
  }

  /** Whether the value is NaN. */
  isNaN(): boolean {
    return this.value.isNaN();
  }

  /**
   * The power of ten of the value's first digit: 2 for 345, and -1 for 1/3.
   * @throws RangeError for zero, an infinity or NaN.
   */
  characteristic(): number {
    if (this.isZero() || !this.isFinite()) throw outOfRange('The value', 'finite and not zero', this.value);
    return Number(leadingPlace(EDecimal.from(this.value, EContext.forPrecisionAndRounding(1, 'trunc'))));
  }

  /** Compares values and ignores bounds: -1, 0 or 1. NaN is greater than every number. */
  compareTo(other: QuantityLike): -1 | 0 | 1 {
    return this.value.compareTo(comparand(other));
  }

  /** Whether the values are equal, whatever the bounds. To allow for them, use `agreesWith`. */
  eq(other: QuantityLike): boolean {
    return this.value.eq(comparand(other));
  }

  /** Whether this value is less than the other. False if either is NaN. */
  lt(other: QuantityLike): boolean {
    return this.value.lt(comparand(other));
  }

  /** Whether this value is less than or equal to the other. False if either is NaN. */
  lte(other: QuantityLike): boolean {
    return this.value.lte(comparand(other));
  }

  /** Whether this value is greater than the other. False if either is NaN. */
  gt(other: QuantityLike): boolean {
    return this.value.gt(comparand(other));
  }

  /** Whether this value is greater than or equal to the other. False if either is NaN. */
  gte(other: QuantityLike): boolean {
    return this.value.gte(comparand(other));
  }

  /**
   * Whether the difference is within `coverage` times its own bound, which allows for shared sources.
   * @example
   * ```ts
   * Quantity.from('9.79(2)').agreesWith('9.82'); // => false
   * Quantity.from('9.79(2)').agreesWith('9.82', 2); // => true
   * ```
   */
  agreesWith(other: QuantityLike, coverage: Numeric = 1): boolean {
    const factor = readSize(coverage, 'The coverage factor');
    const state = stateOf(other);
    if (!this.isFinite() || !state.value.isFinite()) return this.value.eq(state.value);
    const { value, deviation } = subtract(this.state(), state);
    return value.abs().lte(readBound(deviation).size.multiply(factor));
  }

  /**
   * Always false, since text and JS numbers are of another type.
   * @deprecated Use `eq` to compare values.
   */
  equals(other: string | number | bigint): boolean;
  /** Whether the other has the same class, value, bound and model. Names and correlation do not count. */
  equals(other: unknown): boolean;
  equals(other: unknown): boolean {
    return (
      other instanceof UncertainNumber &&
      other.typeName === this.typeName &&
      other.value.equals(this.value) &&
      other.model === this.model &&
      other.absoluteBound.eq(this.absoluteBound)
    );
  }

  /** A 32-bit hash that is the same for numbers that are `equals`. */
  hashCode(): number {
    return Math.imul(this.value.hashCode(), 31) ^ this.absoluteBound.hashCode() ^ this.model.length;
  }

  /** The covariance with another number, from the sources that they share. */
  covariance(other: QuantityLike): EDecimal {
    return covariance(this.state(), stateOf(other));
  }

  /** The correlation coefficient with another number, from -1 to 1; NaN if either is exact. */
  correlation(other: QuantityLike): number {
    return correlation(this.state(), stateOf(other));
  }

  /**
   * The derivative of this result by one of the measurements; 0 if it does not depend on it.
   * @throws RangeError if the argument is exact, or has several sources.
   */
  sensitivity(measurement: UncertainNumber): EDecimal {
    if (!(measurement instanceof UncertainNumber)) throw wrongType('The measurement', 'a Quantity', measurement);
    return sensitivity(this.state(), measurement.state());
  }

  /**
   * Each source's share of the uncertainty, largest first.
   * @example
   * ```ts
   * const sum = Quantity.from('10(3)').named('a').add(Quantity.from('20(4)').named('b'));
   * sum.budget().map(({ name, share }) => `${name} ${share}`); // => ['b 0.64', 'a 0.36']
   * ```
   */
  budget(): BudgetEntry[] {
    return budget(this.state());
  }

  /** Lines for people to read: the identifier, value, model, bounds and largest sources. The wording may change. */
  audit(label?: string): string {
    if (label !== undefined && typeof label !== 'string') throw wrongType('The label', 'a string', label);
    const text = this.toString();
    const heading = this.identifier === text ? text : `${this.identifier} = ${text}`;
    const lines = [
      label ? `${label}: ${heading}` : heading,
      `  value: ${describe(EDecimal.from(this.value, EContext.Decimal128))}`,
      `  model: ${this.model}`,
    ];
    if (this.isExact()) return lines.join('\n');
    lines.push(`  bound: ${briefly(this.absoluteBound)} (relative ${briefly(this.relativeBound)})`);
    const entries = this.budget();
    for (const { name, model, contribution, share } of entries.slice(0, AUDITED_SOURCES)) {
      lines.push(`  ${(100 * share).toFixed(1)}% from ${name}: ${briefly(contribution)} ${model}`);
    }
    if (entries.length > AUDITED_SOURCES) lines.push(`  and ${entries.length - AUDITED_SOURCES} more`);
    return lines.join('\n');
  }

  /** The double nearest to the value, without the bound. */
  toDouble(): number {
    return this.value.toDouble();
  }

  /** The single-precision float nearest to the value, without the bound. */
  toSingle(): number {
    return this.value.toSingle();
  }

  /**
   * The integer part of the value, without the bound.
   * @throws RangeError for NaN and the infinities.
   */
  toBigInt(): bigint {
    return this.value.toBigInt();
  }

  /**
   * The value as a bigint.
   * @throws RangeError if it has a fraction or a bound.
   */
  toBigIntIfExact(): bigint {
    if (this.isExact()) return this.value.toBigIntIfExact();
    throw new RangeError(
      `Cannot convert ${describe(this.toString())} to an exact integer. To drop its bound, use toBigInt.`,
    );
  }

  /**
   * Two digits of the bound, in parentheses if gaussian and square brackets if uniform, with the value rounded to match.
   * An exact value is written in full, as a decimal if it terminates and otherwise as a ratio.
   * @throws PrecisionRequiredError for a decimal notation of an exact value such as 1/3, with no places or tolerance.
   * @example
   * ```ts
   * const x = Quantity.measured('1.23456', '0.0123');
   * x.toString(); // => '1.235(12)'
   * x.toString({ form: 'plusMinus', boundDigits: 1, decimalComma: true }); // => '1,23 ± 0,01'
   * ```
   */
  toString(options?: QuantityFormatOptions): string {
    return formatQuantity(this.value, boundOf(this), options);
  }

  /**
   * The value alone, without the bound, to exactly this many places and half up by default. `toString({ places })` shows the
   * bound too.
   */
  toFixed(places: Numeric, rounding?: ERounding): string {
    return this.value.toFixed(places, rounding);
  }

  /**
   * The same as `toString()`, since no locale has a form for a bound.
   * @throws TypeError if it is given a locale or options that it would have to ignore.
   */
  toLocaleString(locales?: Intl.LocalesArgument, options?: object): string {
    if (locales === undefined && options === undefined) return this.toString();
    throw new TypeError(
      `A ${this.typeName} has no local forms. Use toString({ decimalComma: true }), or format its absoluteBound and ` +
        'EDecimal.from(value, context).',
    );
  }

  /** Text that `from` reads back with the same value, bound and model. The name and any correlation are dropped. */
  toJSON(): string {
    return fullText(this.value, boundOf(this));
  }

  /**
   * Always throws, so that `a < b` and `a + b` cannot silently work on text or drop a bound.
   * @throws TypeError naming the methods to use.
   */
  valueOf(): never {
    throw new TypeError(
      `JavaScript operators and Intl do not work on a ${this.typeName}. Use add, multiply, lt, compareTo, toDouble, toString or toLocaleString.`,
    );
  }

  /**
   * Always throws, where MongoDB's driver would store a summary that nothing reads.
   * @internal
   */
  toBSON(): never {
    throw new TypeError(`BSON cannot hold a ${this.typeName}. Store the text from toJSON or serializeQuantities.`);
  }

  /**
   * What `console.log` shows.
   * @internal
   */
  [inspect](): string {
    return `${this.typeName}(${this.name === undefined ? '' : `${this.name} = `}${this.toString()})`;
  }
}

function boundOf(number: UncertainNumber): Bound {
  return readBound(number.state().deviation);
}

function briefly(figure: EDecimal): string {
  return figure.isFinite() ? decimalText(figure.roundToPrecision(EContext.forPrecision(3))) : figure.toString();
}

/** The value of an operand, without multiplying out its exponent. */
function comparand(other: QuantityLike): Numeric {
  return other instanceof UncertainNumber ? other.value : sourceOf(readNumeric(other).value);
}

export function stateOf(value: QuantityLike): State {
  return value instanceof UncertainNumber ? value.state() : stateOfReading(readNumeric(value));
}

/** The state that a call of `from` asks for. */
export function stateOfArguments(receiver: unknown, value: QuantityLike, options: unknown): State {
  checkOneValue(receiver, options, 'For a bound, use measured(value, bound)');
  const most = digitLimit(options);
  if (most === 0) return stateOf(value);
  guardText(value, most);
  let state: State;
  if (value instanceof UncertainNumber) {
    guardMagnitude(value, most, value.absoluteBound[exactValue]());
    state = value.state();
  } else {
    const reading = readNumeric(value);
    for (const part of [reading.value, reading.size]) if (part) guardMagnitude(value, most, part);
    state = stateOfReading(reading);
  }
  guardTerms(value, most, state.value.numerator, state.value.denominator);
  return state;
}
