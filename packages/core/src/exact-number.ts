import { compareExact } from './compare.js';
import { describe, inspect } from './describe.js';
import { toFloat, toFloatBits } from './ieee.js';
import { narrow, wrapped } from './narrow.js';
import { exactOf } from './operand.js';
import { type ExactSource, type ExactValue, exactValue, isExactSource, isNaNValue, type Numeric } from './protocol.js';
import { lowWord } from './words.js';

/** What follows from a number's exact value alone: comparison, equality, and conversion to JS primitives. */
export abstract class ExactNumber implements ExactSource {
  /** Describes the exact value, for conversion and comparison between types. */
  abstract [exactValue](): ExactValue;

  /** The value as text that `from` reads. */
  abstract toString(): string;

  /**
   * What an operand of a comparison means to this type.
   * @internal
   */
  protected comparand(other: Numeric): ExactValue {
    return exactOf(other);
  }

  /**
   * A number with the sign of the difference, or NaN if either side is a NaN. Types override it with a fast path for their own kind.
   * @internal
   */
  protected order(other: Numeric): number {
    return compareExact(this[exactValue](), this.comparand(other));
  }

  /**
   * The value without its fraction, as an `Int` other than -0, if a type has a cheap way to it. Undefined leaves the work,
   * and any error, to the general way, as it must for a fraction if `exactOnly`.
   * @internal
   */
  integerPart(_exactOnly: boolean): number | bigint | undefined {
    return undefined;
  }

  /** Compares exact values of any type: -1, 0 or 1. A NaN is greater than every number, and equal to every NaN. */
  compareTo(other: Numeric): -1 | 0 | 1 {
    const order = this.order(other);
    if (Number.isNaN(order))
      return (+isNaNValue(this[exactValue]()) - +isNaNValue(this.comparand(other))) as -1 | 0 | 1;
    return order < 0 ? -1 : order > 0 ? 1 : 0;
  }

  /** Whether the values are equal, so 1.0 `eq` 1.00. False if either is a NaN. */
  eq(other: Numeric): boolean {
    return this.order(other) === 0;
  }

  /** Whether this value is less than the other. False if either is a NaN. */
  lt(other: Numeric): boolean {
    return this.order(other) < 0;
  }

  /** Whether this value is less than or equal to the other. False if either is a NaN. */
  lte(other: Numeric): boolean {
    return this.order(other) <= 0;
  }

  /** Whether this value is greater than the other. False if either is a NaN. */
  gt(other: Numeric): boolean {
    return this.order(other) > 0;
  }

  /** Whether this value is greater than or equal to the other. False if either is a NaN. */
  gte(other: Numeric): boolean {
    return this.order(other) >= 0;
  }

  /**
   * Always false, since text and JS numbers are of another type.
   * @deprecated Use `eq` to compare values.
   */
  equals(other: string | number | bigint): boolean;
  /** Whether the other has the same type and representation: 1.0 is not 1.00, nor 1/2 5/10. For values, use `eq`. */
  equals(other: unknown): boolean;
  equals(other: unknown): boolean {
    if (!isExactSource(other)) return false;
    const a = this[exactValue]();
    const b = other[exactValue]();
    return (Object.keys(a) as (keyof ExactValue)[]).every((key) => a[key] === b[key]);
  }

  /** A 32-bit hash that is the same for numbers that are `equals`. */
  hashCode(): number {
    const { kind, negative, numerator, denominator, exponent } = this[exactValue]();
    let hash = kind.length * 2 + +negative;
    for (const part of [numerator, denominator, exponent]) {
      hash = Math.imul(hash, 0x9e3779b1) ^ Number(part % 2147483647n);
    }
    return hash;
  }

  /**
   * Always throws, so that `a < b` and `a + b` cannot silently work on text or on a rounded double.
   * @throws TypeError naming the methods to use.
   */
  valueOf(): never {
    throw new TypeError(
      `JavaScript operators and Intl do not work on ${describe(this)}. Use add, multiply, lt, compareTo, toDouble, toString or toLocaleString.`,
    );
  }

  /**
   * Always throws, where MongoDB's driver would store the fields.
   * @internal
   */
  toBSON(): never {
    throw new TypeError(`Cannot convert ${describe(this)} to BSON. Use encodeBID or toJSON.`);
  }

  /**
   * The same as `toString` for a type that has no local forms.
   * @throws TypeError if it is given a locale or options that it would have to ignore.
   */
  toLocaleString(locales?: Intl.LocalesArgument, options?: object): string {
    if (locales === undefined && options === undefined) return this.toString();
    throw new TypeError(`To format ${describe(this)} for a locale, convert it with EDecimal.from(value, context).`);
  }

  /** A string that `from` reads back to the same value. */
  toJSON(): string {
    return this.toString();
  }

  /**
   * What `console.log` shows.
   * @internal
   */
  [inspect](): string {
    return `${this.constructor.name}(${this.toJSON()})`;
  }

  /** The nearest double, ties to even. */
  toDouble(): number {
    return toFloat(this[exactValue](), 64);
  }

  /** The nearest single-precision float, rounded once, ties to even. */
  toSingle(): number {
    return toFloat(this[exactValue](), 32);
  }

  /** The IEEE 754 bits of the nearest double, unsigned. A NaN keeps its sign and the low bits of its payload. */
  toDoubleBits(): bigint {
    return toFloatBits(this[exactValue](), 64);
  }

  /** The IEEE 754 bits of the nearest single-precision float, unsigned. */
  toSingleBits(): number {
    return Number(toFloatBits(this[exactValue](), 32));
  }

  /** The IEEE 754 bits of the nearest half-precision float, unsigned. */
  toHalfBits(): number {
    return Number(toFloatBits(this[exactValue](), 16));
  }

  /**
   * The integer part: the fraction is dropped.
   * @throws RangeError for NaN and the infinities.
   */
  toBigInt(): bigint {
    return narrow(this, false);
  }

  /**
   * The value as a bigint.
   * @throws RangeError unless it is a whole number.
   */
  toBigIntIfExact(): bigint {
    return narrow(this, true);
  }

  /**
   * The integer part.
   * @throws RangeError unless that is a number from 0 to 255.
   */
  toByteChecked(): number {
    return lowWord(narrow(this, false, 8, false));
  }

  /**
   * The value, unchanged.
   * @throws RangeError unless it is a whole number from 0 to 255.
   */
  toByteIfExact(): number {
    return lowWord(narrow(this, true, 8, false));
  }

  /** The low 8 bits of the integer part, unsigned; 0 for NaN and the infinities. */
  toByteUnchecked(): number {
    return lowWord(wrapped(this)) & 255;
  }

  /**
   * The integer part.
   * @throws RangeError unless that is a number that fits in 16 signed bits.
   */
  toInt16Checked(): number {
    return lowWord(narrow(this, false, 16));
  }

  /**
   * The value, unchanged.
   * @throws RangeError unless it is a whole number that fits in 16 signed bits.
   */
  toInt16IfExact(): number {
    return lowWord(narrow(this, true, 16));
  }

  /** The low 16 bits of the integer part, signed; 0 for NaN and the infinities. */
  toInt16Unchecked(): number {
    return (lowWord(wrapped(this)) << 16) >> 16;
  }

  /**
   * The integer part.
   * @throws RangeError unless that is a number that fits in 32 signed bits.
   */
  toInt32Checked(): number {
    return lowWord(narrow(this, false, 32));
  }

  /**
   * The value, unchanged.
   * @throws RangeError unless it is a whole number that fits in 32 signed bits.
   */
  toInt32IfExact(): number {
    return lowWord(narrow(this, true, 32));
  }

  /** The low 32 bits of the integer part, signed; 0 for NaN and the infinities. */
  toInt32Unchecked(): number {
    return lowWord(wrapped(this));
  }

  /**
   * The integer part.
   * @throws RangeError unless that is a number that fits in 64 signed bits.
   */
  toInt64Checked(): bigint {
    return narrow(this, false, 64);
  }

  /**
   * The value, unchanged.
   * @throws RangeError unless it is a whole number that fits in 64 signed bits.
   */
  toInt64IfExact(): bigint {
    return narrow(this, true, 64);
  }

  /** The low 64 bits of the integer part, signed; 0 for NaN and the infinities. */
  toInt64Unchecked(): bigint {
    return BigInt.asIntN(64, wrapped(this));
  }
}
