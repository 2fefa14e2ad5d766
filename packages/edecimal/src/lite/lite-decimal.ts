import { type ExactSource, type ExactValue, exactValue, LimitError } from '@enumbers/core';
import { addInts, compact, type Int, inspect, scaledValue } from '@enumbers/core/internal';
import { badArgument } from './errors.js';
import {
  checkDigits,
  checkRounding,
  isMinus,
  type LiteRounding,
  magnitude,
  padded,
  paddedPast,
  quotient,
  times,
} from './mantissa.js';
import { parse } from './parse.js';

/** Decimal text, a JS number, a bigint, or a finite `LiteDecimal`, `EDecimal` or `EInteger`. */
export type LiteOperand = string | number | bigint | ExactSource;

// Sums of three such exponents are still exact.
const MAX_EXPONENT = 1e15;

/**
 * An immutable finite decimal, with the commonest members of `EDecimal` and the same results. It throws where that would
 * give an infinity or a NaN.
 *
 * @example
 * ```ts
 * LiteDecimal.from('19.99').multiply('1.0825').toFixed(2); // => '21.64'
 * LiteDecimal.from(100).divideToPlaces(3, 2); // => 33.33
 * ```
 */
export class LiteDecimal implements ExactSource {
  /**
   * The signed mantissa.
   * @internal
   */
  declare readonly coef: Int;

  /**
   * The exponent.
   * @internal
   */
  declare readonly expo: number;

  /** @internal */
  constructor(coef: Int, expo: number) {
    if (expo === undefined) throw new TypeError('Use LiteDecimal.from(value) to make a number.');
    if (Math.abs(expo) > MAX_EXPONENT) throw new LimitError('The exponent is beyond ±1e15. Use EDecimal.');
    this.coef = coef;
    this.expo = expo;
  }

  /**
   * Reads a number exactly. A JS number is the decimal that it prints as. Text may have an exponent, surrounding white
   * space, `+` or `−`, and `_` between digits.
   * @throws NumberSyntaxError for text that is not a finite decimal.
   * @throws RangeError for NaN and the infinities.
   */
  static from(value: LiteOperand): LiteDecimal {
    return read(value);
  }

  /** The exact sum. */
  add(other: LiteOperand): LiteDecimal {
    const { coef, expo } = read(other);
    const gap = this.expo - expo;
    return new LiteDecimal(addInts(padded(this.coef, gap), padded(coef, -gap)), gap < 0 ? this.expo : expo);
  }

  /** The exact difference. */
  subtract(other: LiteOperand): LiteDecimal {
    return this.add(read(other).negate());
  }

  /** The exact product. */
  multiply(other: LiteOperand): LiteDecimal {
    const { coef, expo } = read(other);
    return new LiteDecimal(times(this.coef, coef), this.expo + expo);
  }

  /**
   * The quotient, rounded once to exactly this many decimal places, half up by default.
   * @throws RangeError if the divisor is zero.
   */
  divideToPlaces(divisor: LiteOperand, places: number, rounding: LiteRounding = 'halfExpand'): LiteDecimal {
    const { coef, expo } = read(divisor);
    checkRounding(places, rounding);
    if (!coef) throw new RangeError('Cannot divide by zero.');
    return new LiteDecimal(quotient(this.coef, coef, this.expo - expo + places, rounding), 0 - places);
  }

  /** Rounds to at most this many decimal places, half up by default. It never pads: use `toFixed` for that. */
  round(places: number = 0, rounding: LiteRounding = 'halfExpand'): LiteDecimal {
    checkRounding(places, rounding);
    const shift = this.expo + places;
    return shift < 0 ? new LiteDecimal(quotient(this.coef, 1, shift, rounding), 0 - places) : this;
  }

  /** The absolute value. */
  abs(): LiteDecimal {
    return new LiteDecimal(magnitude(this.coef), this.expo);
  }

  /** The negation. It only flips the sign, so 0 becomes -0. */
  negate(): LiteDecimal {
    return new LiteDecimal(-this.coef, this.expo);
  }

  /** 0 for either zero; otherwise -1 or 1. */
  get sign(): -1 | 0 | 1 {
    return this.compareTo(0);
  }

  /** Whether the sign is negative, as it is for -0. */
  isNegative(): boolean {
    return isMinus(this.coef);
  }

  /** Whether this is zero, of either sign. */
  isZero(): boolean {
    return !this.coef;
  }

  /** Compares the values: -1, 0 or 1. */
  compareTo(other: LiteOperand): -1 | 0 | 1 {
    const { coef, expo } = read(other);
    const x = paddedPast(this.coef, this.expo - expo, coef);
    const y = paddedPast(coef, expo - this.expo, this.coef);
    return x < y ? -1 : x > y ? 1 : 0;
  }

  /** Whether the values are equal, so 1.0 `eq` 1.00. */
  eq(other: LiteOperand): boolean {
    return this.compareTo(other) === 0;
  }

  /** Whether this value is less than the other. */
  lt(other: LiteOperand): boolean {
    return this.compareTo(other) < 0;
  }

  /** Whether this value is less than or equal to the other. */
  lte(other: LiteOperand): boolean {
    return this.compareTo(other) <= 0;
  }

  /** Whether this value is greater than the other. */
  gt(other: LiteOperand): boolean {
    return this.compareTo(other) > 0;
  }

  /** Whether this value is greater than or equal to the other. */
  gte(other: LiteOperand): boolean {
    return this.compareTo(other) >= 0;
  }

  /** Text with exactly this many decimal places, rounded (half up by default) or padded. A zero has no minus sign. */
  toFixed(places: number, rounding: LiteRounding = 'halfExpand'): string {
    checkRounding(places, rounding);
    const { coef, expo } = this.round(places, rounding);
    const digits = `${magnitude(coef)}`;
    const zeros = coef ? expo + Math.max(places, 0) : 0;
    checkDigits(Math.max(digits.length + zeros, places));
    return (coef < 0 ? '-' : '') + withPoint(digits + '0'.repeat(zeros), places);
  }

  /** Text that keeps every digit, with an exponent where `EDecimal` writes one: `1.20`, `1.2E+3`, `1E-7`, `-0`. */
  toString(): string;
  toString(radix: unknown = 10): string {
    if (radix !== 10) throw badArgument('The radix', '10', radix, 'number');
    const { coef, expo } = this;
    const digits = `${magnitude(coef)}`;
    const adjusted = expo + digits.length - 1;
    const text =
      expo > 0 || adjusted < -6
        ? `${withPoint(digits, digits.length - 1)}E${adjusted < 0 ? '' : '+'}${adjusted}`
        : withPoint(digits, -expo);
    return (isMinus(coef) ? '-' : '') + text;
  }

  /** A string that `from` reads back to the same value. */
  toJSON(): string {
    return this.toString();
  }

  /** The nearest double, ties to even. */
  toDouble(): number {
    return Number(this.toString());
  }

  /**
   * Always throws, so that `a < b` and `a + b` cannot silently work on text or on a rounded double.
   * @throws TypeError naming the methods to use.
   */
  valueOf(): never {
    throw new TypeError('Operators do not work on a LiteDecimal. Use add, lt, toDouble or toString.');
  }

  /**
   * Always throws, where the inherited method would ignore the locale.
   * @internal
   */
  toLocaleString(): never {
    throw new TypeError('For a locale, pass toFixed(places) to Intl.NumberFormat, or use EDecimal.');
  }

  /**
   * Always throws, where MongoDB's driver would store the fields.
   * @internal
   */
  toBSON(): never {
    throw new TypeError('BSON cannot hold a LiteDecimal. Store its text from toJSON.');
  }

  /** Describes the exact value, which makes this an operand of every other type. */
  [exactValue](): ExactValue {
    return scaledValue(10, isMinus(this.coef), BigInt(magnitude(this.coef)), BigInt(this.expo));
  }

  /**
   * What `console.log` shows.
   * @internal
   */
  [inspect](): string {
    return `LiteDecimal(${this})`;
  }
}

function withPoint(digits: string, places: number): string {
  const point = digits.length - places;
  if (places < 1) return digits;
  return point > 0 ? `${digits.slice(0, point)}.${digits.slice(point)}` : `0.${digits.padStart(places, '0')}`;
}

function read(value: LiteOperand): LiteDecimal {
  if (value instanceof LiteDecimal) return value;
  if (typeof value === 'string') return parse(LiteDecimal, value);
  if (Number.isSafeInteger(value)) return new LiteDecimal(value as number, 0);
  if (Number.isFinite(value)) return parse(LiteDecimal, `${value}`);
  if (typeof value === 'bigint') return new LiteDecimal(compact(value), 0);
  const exact = (value as Partial<ExactSource> | undefined)?.[exactValue]?.();
  if (exact?.kind !== 'finite' || exact.radix !== 10 || exact.denominator > 1)
    throw badArgument('A number', 'a finite decimal, or its text from toJSON', value, exact ? 'object' : 'number');
  const coef = compact(exact.numerator);
  return new LiteDecimal(exact.negative ? -coef : coef, Number(exact.exponent));
}
