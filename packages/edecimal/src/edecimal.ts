import type { EContext, ERounding } from '@enumbers/context';
import { checkRounding, requiredRules, rulesOf } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import {
  attempt,
  checkNoRadix,
  checkRange,
  describe,
  exactOf,
  fromFloat,
  fromFloatBits,
  MAX_SAFE,
  outOfRange,
  wholeNumber,
} from '@enumbers/core/internal';
import { FloatingNumber, type Operands } from '@enumbers/floating';
import {
  convert,
  convertIfPossible,
  create,
  createNaN,
  extremeOf,
  type Format,
  plainText,
  readArguments,
  roundToPrecision,
  scientificText,
  sum,
  type TextArguments,
} from '@enumbers/floating/internal';
import { choose, modulo, order, over, plus, times } from './arithmetic.js';
import { engineeringText, fixedText, significantText, write } from './format.js';
import { Instance, make } from './instance.js';
import { localeText } from './intl.js';
import { parsePlain, readCommon } from './parse.js';
import { exponentFor, movePoint, PLACES, placesNeeded } from './places.js';
import { alignedSum, exactProduct, ratioAt } from './short.js';
import { doubleOf } from './wide.js';

// V8 folds this away, as it does not a constant that is exported.
const decimals: Format<EDecimal> = {
  radix: 10,
  make,
  from: (value) => (value instanceof EDecimal ? value : EDecimal.from(value)),
};

/**
 * An immutable decimal of any size: `mantissa` × 10^`exponent`, an infinity or a NaN. It keeps trailing zeros, and
 * follows the General Decimal Arithmetic specification.
 *
 * @example
 * ```ts
 * EDecimal.from('0.1').add('0.2'); // => 0.3
 * EDecimal.from('19.99').multiply('1.0825').round(2); // => 21.64
 * EDecimal.from(1).divide(3, EContext.forPrecision(5)); // => 0.33333
 * ```
 */
export class EDecimal extends FloatingNumber {
  static {
    Instance.prototype = EDecimal.prototype;
    // Having held bigints, the fields store values as they come. Otherwise the -0 below would have V8 box every mantissa
    // as a double, at 16 bytes and one more allocation a number.
    make(0n, 0n);
  }

  /**
   * The radix and constructor of this type.
   * @internal
   */
  static readonly format: Format<EDecimal> = decimals;

  /** Zero. */
  static readonly Zero: EDecimal = make(0, 0);
  /** One. */
  static readonly One: EDecimal = make(1, 0);
  /** Ten. */
  static readonly Ten: EDecimal = make(10, 0);
  /** Negative zero, which is `eq` to zero. */
  static readonly NegativeZero: EDecimal = make(-0, 0);
  /** Positive infinity. */
  static readonly PositiveInfinity: EDecimal = make(Infinity, 0);
  /** Negative infinity. */
  static readonly NegativeInfinity: EDecimal = make(-Infinity, 0);
  /** A quiet NaN. */
  static readonly NaN: EDecimal = make(NaN, 0);
  /** A signaling NaN, which raises Invalid when it is an operand. */
  static readonly SignalingNaN: EDecimal = make(NaN, 2);

  /**
   * The radix and constructor of this type.
   * @internal
   */
  get format(): Format<this> {
    return decimals as Format<this>;
  }

  /**
   * Reads any number: exactly, or rounded under the context. A JS number is the decimal that it prints as. Text may have
   * surrounding white space, `+` or `−`, `_` between digits, or a `0x`, `0o` or `0b` prefix.
   * @throws NumberSyntaxError for text that is not a number.
   * @throws PrecisionRequiredError for a fraction such as 1/3, if there is no context.
   */
  static from(value: Numeric, ctx?: EContext | null): EDecimal {
    const common = readCommon<EDecimal>(value);
    if (common && ctx === undefined) return common;
    const rules = rulesOf(ctx);
    return common?.isFinite()
      ? roundToPrecision(decimals, rules, common)
      : convert(decimals, rules, exactOf(value), value);
  }

  /** `from`, but `undefined` where that would throw for the value. A bad context or a trap still throws. */
  static tryFrom(value: unknown, ctx?: EContext | null): EDecimal | undefined {
    rulesOf(ctx);
    return attempt(() => EDecimal.from(value as Numeric, ctx));
  }

  /** mantissa × 10^exponent, exactly as given. Both are whole numbers. */
  static create(mantissa: Numeric, exponent: Numeric): EDecimal {
    return create(decimals, mantissa, exponent);
  }

  /** A NaN that carries a payload, which is a whole number, 0 or more. */
  static createNaN(payload: Numeric = 0, signaling: boolean = false, negative: boolean = false): EDecimal {
    return createNaN(decimals, payload, signaling, negative);
  }

  /**
   * Reads text, or ASCII bytes, by the strict grammar of the specification, such as `-1.20E+3`, `Infinity` or `sNaN12`.
   * @throws NumberSyntaxError for anything else, white space included.
   */
  static fromString(text: string | Uint8Array, ctx?: EContext | null): EDecimal;
  /** Reads `length` characters or bytes, starting at `offset`. */
  static fromString(text: string | Uint8Array, offset: number, length: number, ctx?: EContext | null): EDecimal;
  static fromString(text: string | Uint8Array, ...rest: TextArguments): EDecimal {
    const plain = typeof text === 'string' && rest.length === 0 ? parsePlain<EDecimal>(text) : undefined;
    if (plain) return plain;
    const [value, rules] = readArguments(text, rest);
    return convert(decimals, rules, value);
  }

  /** The exact value where it terminates, however long it is; otherwise rounded under the context. */
  static fromExactIfPossible(value: Numeric, ctx: EContext): EDecimal {
    return convertIfPossible(decimals, requiredRules(ctx), exactOf(value), value);
  }

  /** The exact binary value of a JS number: 0.1 gives 0.1000000000000000055511151231257827…. */
  static fromDouble(value: number, ctx?: EContext | null): EDecimal {
    return convert(decimals, rulesOf(ctx), fromFloat(value, 64));
  }

  /** The exact value of the single-precision float nearest to a JS number. */
  static fromSingle(value: number, ctx?: EContext | null): EDecimal {
    return convert(decimals, rulesOf(ctx), fromFloat(value, 32));
  }

  /** The exact value of a double's IEEE 754 bits, signed or unsigned. */
  static fromDoubleBits(bits: bigint, ctx?: EContext | null): EDecimal {
    return convert(decimals, rulesOf(ctx), fromFloatBits(bits, 64));
  }

  /** The exact value of a single-precision float's IEEE 754 bits, signed or unsigned. */
  static fromSingleBits(bits: number, ctx?: EContext | null): EDecimal {
    return convert(decimals, rulesOf(ctx), fromFloatBits(bits, 32));
  }

  /** The exact value of a half-precision float's IEEE 754 bits, signed or unsigned. */
  static fromHalfBits(bits: number, ctx?: EContext | null): EDecimal {
    return convert(decimals, rulesOf(ctx), fromFloatBits(bits, 16));
  }

  /** The least value, rounded under any context. A quiet NaN is passed over; `compareToTotal` breaks ties. */
  static min(...operands: Operands): EDecimal {
    return choose(decimals, operands, -1);
  }

  /** The greatest value, rounded under any context. A quiet NaN is passed over; `compareToTotal` breaks ties. */
  static max(...operands: Operands): EDecimal {
    return choose(decimals, operands, 1);
  }

  /** The value nearest zero; `min` breaks ties. */
  static minMagnitude(...operands: Operands): EDecimal {
    return extremeOf(decimals, operands, -1, true);
  }

  /** The value furthest from zero; `max` breaks ties. */
  static maxMagnitude(...operands: Operands): EDecimal {
    return extremeOf(decimals, operands, 1, true);
  }

  /** The exact sum, rounded once under any context; 0 for no values. */
  static sum(...operands: Operands): EDecimal {
    return sum(decimals, operands);
  }

  /** The sum: exact, or rounded under the context. */
  override add(other: Numeric, ctx?: EContext | null): this {
    const b = (other instanceof EDecimal ? other : EDecimal.from(other)) as this;
    return (ctx === undefined ? alignedSum(this, b, 1) : undefined) ?? plus(this, b, 1, ctx);
  }

  /** The difference: exact, or rounded under the context. */
  override subtract(other: Numeric, ctx?: EContext | null): this {
    const b = (other instanceof EDecimal ? other : EDecimal.from(other)) as this;
    return (ctx === undefined ? alignedSum(this, b, -1) : undefined) ?? plus(this, b, -1, ctx);
  }

  /** The product: exact, or rounded under the context. */
  override multiply(other: Numeric, ctx?: EContext | null): this {
    const b = (other instanceof EDecimal ? other : EDecimal.from(other)) as this;
    return (ctx === undefined ? exactProduct(this, b, true) : undefined) ?? times(this, b, ctx);
  }

  /**
   * The quotient: exact, or rounded under the context. Dividing by zero gives an infinity, or NaN for 0/0, unless the
   * context traps it.
   * @throws PrecisionRequiredError if the quotient does not terminate and there is no context.
   */
  override divide(divisor: Numeric, ctx?: EContext | null): this {
    return over(this, decimals.from(divisor) as this, ctx);
  }

  /**
   * Compares with a fast path for decimals.
   * @internal
   */
  protected override order(other: Numeric): number {
    const b = other instanceof EDecimal ? other : readCommon(other);
    return b === undefined ? super.order(other) : order(this, b);
  }

  /**
   * Tries doubles, when only a mode is given.
   * @internal
   */
  override roundToExponent(exponent: Numeric, rounding: ERounding | EContext | null = 'halfExpand'): this {
    const isShort = typeof rounding === 'string' && typeof exponent === 'number' && this.expo < exponent;
    return (
      (isShort && ratioAt(this, 1, 0, exponent, checkRounding(rounding))) || super.roundToExponent(exponent, rounding)
    );
  }

  /**
   * Tries doubles, when only a mode is given.
   * @internal
   */
  override divideToExponent(
    divisor: Numeric,
    exponent: Numeric,
    rounding: ERounding | EContext | null = 'halfExpand',
  ): this {
    const b = divisor instanceof EDecimal ? divisor : EDecimal.from(divisor);
    const short = typeof rounding === 'string' && ratioAt(this, b.coef, b.expo, exponent, checkRounding(rounding));
    return short || super.divideToExponent(b, exponent, rounding);
  }

  /**
   * Rounds to at most this many decimal places; a negative count rounds to tens, hundreds and so on. It never pads:
   * use `quantize` or `toFixed` for that.
   * @param rounding - A mode, half up by default, or a context, whose precision then applies too.
   */
  round(places: Numeric = 0, rounding: ERounding | EContext | null = 'halfExpand'): EDecimal {
    return this.roundToExponent(exponentFor(places), rounding);
  }

  /** `round` toward negative infinity. */
  floor(places?: Numeric): EDecimal {
    return this.round(places, 'floor');
  }

  /** `round` toward positive infinity. */
  ceil(places?: Numeric): EDecimal {
    return this.round(places, 'ceil');
  }

  /** `round` toward zero. */
  trunc(places?: Numeric): EDecimal {
    return this.round(places, 'trunc');
  }

  /**
   * Rounds to a whole multiple of the unit, half up by default: 7.83 to a multiple of 0.05 is 7.85. The result has the
   * unit's places. It is NaN for a unit that is zero or not finite.
   */
  roundToMultiple(unit: Numeric, rounding: ERounding = 'halfExpand'): EDecimal {
    const step = decimals.from(unit).abs();
    return this.divideToPlaces(step, 0, checkRounding(rounding)).multiply(step);
  }

  /**
   * What is left after a division that rounds down, which has the sign of the divisor: -7 mod 3 is 2. It is exact, or
   * rounded under the context, and NaN for a zero divisor.
   */
  mod(divisor: Numeric, ctx?: EContext | null): EDecimal {
    return modulo(this, decimals.from(divisor), ctx);
  }

  /**
   * This number, or the bound that it passes. A NaN is returned as it is.
   * @throws RangeError if `min` is above `max`, or either is a NaN.
   */
  clamp(min: Numeric, max: Numeric): EDecimal {
    const least = decimals.from(min);
    const most = decimals.from(max);
    if (!least.lte(most)) throw outOfRange('The least value', `at most ${describe(most)}`, least);
    return this.lt(least) ? least : this.gt(most) ? most : this;
  }

  /**
   * How many places the value needs, not counting trailing zeros: 1 for 1.50, and 0 for NaN and the infinities.
   * @throws RangeError if that is past 2^53.
   */
  decimalPlaces(): number {
    return placesNeeded(decimals, this);
  }

  /**
   * The quotient, rounded once to exactly this many decimal places.
   * @param rounding - A mode, half up by default, or a context, under which a result that does not fit is invalid.
   */
  divideToPlaces(divisor: Numeric, places: Numeric, rounding: ERounding | EContext | null = 'halfExpand'): EDecimal {
    return this.divideToExponent(divisor, exponentFor(places), rounding);
  }

  /** This number divided by 10^places. Only the exponent changes, so 1500 moved left by 2 is 15.00. */
  movePointLeft(places: Numeric, ctx?: EContext | null): EDecimal {
    return movePoint(this, exponentFor(places), ctx);
  }

  /** This number times 10^places. Zeros are written out as the point passes the digits, so 1.5 moved by 3 is 1500. */
  movePointRight(places: Numeric, ctx?: EContext | null): EDecimal {
    return movePoint(this, wholeNumber(places, PLACES), ctx);
  }

  /** The nearest double, ties to even. */
  override toDouble(): number {
    const value = doubleOf(this);
    return Number.isNaN(value) ? super.toDouble() : value;
  }

  /** The specification's scientific string, which keeps every digit: `1.20`, `1.2E+3`, `1E-7`, `-0`, `NaN`. */
  toString(): string;
  toString(radix?: unknown): string {
    checkNoRadix(radix);
    return write(this, scientificText);
  }

  /** Like `toString`, but any exponent is a multiple of three: `12E+3`. */
  toEngineeringString(): string {
    return write(this, engineeringText);
  }

  /**
   * Every digit, with no exponent part.
   * @throws LimitError if that takes more than 10,000,000 digits.
   */
  toPlainString(): string {
    return this.expo > 0 && !this.isZero() ? fixedText(this, 0, 'trunc') : write(this, plainText);
  }

  /** Text with exactly this many decimal places, rounded (half up by default) or padded. A zero has no minus sign. */
  toFixed(places: Numeric, rounding: ERounding = 'halfExpand'): string {
    return fixedText(this, exponentFor(places), checkRounding(rounding));
  }

  /** Text with exactly this many significant digits, rounded (half up by default) or padded, laid out as by `Number`. */
  toPrecision(digits: number, rounding: ERounding = 'halfExpand'): string {
    checkRange(digits, 'The number of digits', 1, MAX_SAFE);
    checkRounding(rounding);
    return this.isFinite() ? significantText(this, digits, rounding, true) : this.toString();
  }

  /** Text such as `1.23e+4` with this many places, rounded (half up by default) or padded; by default, every digit. */
  toExponential(places?: number, rounding: ERounding = 'halfExpand'): string {
    const digits = places === undefined ? this.precision() : checkRange(places, PLACES, 0, MAX_SAFE) + 1;
    checkRounding(rounding);
    return this.isFinite() ? significantText(this, digits, rounding, false) : this.toString();
  }

  /**
   * Text for a locale, with the options of `Intl.NumberFormat`. Every digit is shown, in a currency too, unless
   * `maximumFractionDigits` asks for fewer. Under significant digits, an increment or a notation other than the standard
   * one, `Intl` decides how many are shown. A zero has no minus sign.
   */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
    return localeText(this, locales, options);
  }
}

export const format: Format<EDecimal> = EDecimal.format;
