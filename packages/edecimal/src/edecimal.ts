import type { EContext, ERounding } from '@enumbers/context';
import { checkRounding, requiredRules, rulesOf, rulesOfRounding } from '@enumbers/context/internal';
import { exactValue, type Numeric } from '@enumbers/core';
import {
  addInts,
  attempt,
  checkNoRadix,
  checkRange,
  compact,
  describe,
  exactOf,
  fromFloat,
  fromFloatBits,
  type Int,
  MAX_SAFE,
  outOfRange,
  specialText,
  subtractInts,
  wholeNumber,
} from '@enumbers/core/internal';
import { FloatingNumber, type Operands } from '@enumbers/floating';
import {
  compareValues,
  convert,
  convertIfPossible,
  create,
  createNaN,
  extremeOf,
  type Format,
  isNegativeParts,
  modulo,
  operate,
  plainText,
  readArguments,
  rescale,
  scientificText,
  stripZeros,
  sum,
  type TextArguments,
} from '@enumbers/floating/internal';
import { centsText, digitsOf, engineeringText, significantText } from './format.js';
import { localeText } from './intl.js';
import { addNearest, areShort, divideNearest, multiplyNearest } from './nearest.js';
import { parseDouble, parsePlain } from './parse.js';
import { addSmall, compareSmall, divideSmall, mantissaAt, multiplySmall, toDoubleSmall } from './small.js';

// Makes the instances. V8 always inlines a constructor this short, but not the chain of a derived class's, and that would
// add a tenth to the quickest operations.
const Instance = function (this: Record<string, Int>, coef: Int, expo: Int): void {
  this.coef = coef;
  this.expo = expo;
} as unknown as new (
  coef: Int,
  expo: Int,
) => EDecimal;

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
    new Instance(0n, 0n);
  }

  /**
   * The radix and constructor of this type. V8 folds it away here, as it does not an exported constant.
   * @internal
   */
  static readonly format: Format<EDecimal> = {
    radix: 10,
    make: (coef, expo) => new Instance(coef, expo),
    from: (value) => (value instanceof EDecimal ? value : EDecimal.from(value)),
  };

  /** Zero. */
  static readonly Zero: EDecimal = new Instance(0, 0);
  /** One. */
  static readonly One: EDecimal = new Instance(1, 0);
  /** Ten. */
  static readonly Ten: EDecimal = new Instance(10, 0);
  /** Negative zero, which is `eq` to zero. */
  static readonly NegativeZero: EDecimal = new Instance(-0, 0);
  /** Positive infinity. */
  static readonly PositiveInfinity: EDecimal = new Instance(Infinity, 0);
  /** Negative infinity. */
  static readonly NegativeInfinity: EDecimal = new Instance(-Infinity, 0);
  /** A quiet NaN. */
  static readonly NaN: EDecimal = new Instance(NaN, 0);
  /** A signaling NaN, which raises Invalid when it is an operand. */
  static readonly SignalingNaN: EDecimal = new Instance(NaN, 2);

  /**
   * The radix and constructor of this type.
   * @internal
   */
  get format(): Format<this> {
    return format as Format<this>;
  }

  /**
   * Reads any number: exactly, or rounded under the context. A JS number is the decimal that it prints as. Text may have
   * surrounding white space, `+` or `−`, `_` between digits, or a `0x`, `0o` or `0b` prefix.
   * @throws NumberSyntaxError for text that is not a number.
   * @throws PrecisionRequiredError for a fraction such as 1/3, if there is no context.
   */
  static from(value: Numeric, ctx?: EContext | null): EDecimal {
    return (ctx === undefined ? fromCommon(value) : undefined) ?? convert(format, rulesOf(ctx), exactOf(value), value);
  }

  /** `from`, but `undefined` where that would throw for the value. A bad context or a trap still throws. */
  static tryFrom(value: unknown, ctx?: EContext | null): EDecimal | undefined {
    rulesOf(ctx);
    return attempt(() => EDecimal.from(value as Numeric, ctx));
  }

  /** mantissa × 10^exponent, exactly as given. Both are whole numbers. */
  static create(mantissa: Numeric, exponent: Numeric): EDecimal {
    return create(format, mantissa, exponent);
  }

  /** A NaN that carries a payload, which is a whole number, 0 or more. */
  static createNaN(payload: Numeric = 0, signaling: boolean = false, negative: boolean = false): EDecimal {
    return createNaN(format, payload, signaling, negative);
  }

  /**
   * Reads text, or ASCII bytes, by the strict grammar of the specification, such as `-1.20E+3`, `Infinity` or `sNaN12`.
   * @throws NumberSyntaxError for anything else, white space included.
   */
  static fromString(text: string | Uint8Array, ctx?: EContext | null): EDecimal;
  /** Reads `length` characters or bytes, starting at `offset`. */
  static fromString(text: string | Uint8Array, offset: number, length: number, ctx?: EContext | null): EDecimal;
  static fromString(text: string | Uint8Array, ...rest: TextArguments): EDecimal {
    const plain = typeof text === 'string' && rest.length === 0 ? parsePlain(EDecimal.format, text) : undefined;
    if (plain !== undefined) return plain;
    const [value, rules] = readArguments(text, rest);
    return convert(format, rules, value);
  }

  /** The exact value where it terminates, however long it is; otherwise rounded under the context. */
  static fromExactIfPossible(value: Numeric, ctx: EContext): EDecimal {
    return convertIfPossible(format, requiredRules(ctx), exactOf(value), value);
  }

  /** The exact binary value of a JS number: 0.1 gives 0.1000000000000000055511151231257827…. */
  static fromDouble(value: number, ctx?: EContext | null): EDecimal {
    return convert(format, rulesOf(ctx), fromFloat(value, 64));
  }

  /** The exact value of the single-precision float nearest to a JS number. */
  static fromSingle(value: number, ctx?: EContext | null): EDecimal {
    return convert(format, rulesOf(ctx), fromFloat(value, 32));
  }

  /** The exact value of a double's IEEE 754 bits, signed or unsigned. */
  static fromDoubleBits(bits: bigint, ctx?: EContext | null): EDecimal {
    return convert(format, rulesOf(ctx), fromFloatBits(bits, 64));
  }

  /** The exact value of a single-precision float's IEEE 754 bits, signed or unsigned. */
  static fromSingleBits(bits: number, ctx?: EContext | null): EDecimal {
    return convert(format, rulesOf(ctx), fromFloatBits(bits, 32));
  }

  /** The exact value of a half-precision float's IEEE 754 bits, signed or unsigned. */
  static fromHalfBits(bits: number, ctx?: EContext | null): EDecimal {
    return convert(format, rulesOf(ctx), fromFloatBits(bits, 16));
  }

  /** The least value, rounded under any context. A quiet NaN is passed over; `compareToTotal` breaks ties. */
  static min(...operands: Operands): EDecimal {
    return extremeOf(format, operands, -1, false);
  }

  /** The greatest value, rounded under any context. A quiet NaN is passed over; `compareToTotal` breaks ties. */
  static max(...operands: Operands): EDecimal {
    return extremeOf(format, operands, 1, false);
  }

  /** The value nearest zero; `min` breaks ties. */
  static minMagnitude(...operands: Operands): EDecimal {
    return extremeOf(format, operands, -1, true);
  }

  /** The value furthest from zero; `max` breaks ties. */
  static maxMagnitude(...operands: Operands): EDecimal {
    return extremeOf(format, operands, 1, true);
  }

  /** The exact sum, rounded once under any context; 0 for no values. */
  static sum(...operands: Operands): EDecimal {
    return sum(format, operands);
  }

  /** The sum: exact, or rounded under the context. */
  override add(other: Numeric, ctx?: EContext | null): this {
    const b = other instanceof EDecimal ? other : EDecimal.from(other);
    return ((ctx === undefined ? addAligned(this, b, 1) : undefined) ??
      addQuickly(ctx, this, b, 1) ??
      super.add(b, ctx)) as this;
  }

  /** The difference: exact, or rounded under the context. */
  override subtract(other: Numeric, ctx?: EContext | null): this {
    const b = other instanceof EDecimal ? other : EDecimal.from(other);
    return ((ctx === undefined ? addAligned(this, b, -1) : undefined) ??
      addQuickly(ctx, this, b, -1) ??
      super.subtract(b, ctx)) as this;
  }

  /** The product: exact, or rounded under the context. */
  override multiply(other: Numeric, ctx?: EContext | null): this {
    const b = other instanceof EDecimal ? other : EDecimal.from(other);
    return ((ctx === undefined ? multiplyAlike(this, b) : undefined) ??
      multiplySmall(EDecimal.format, ctx, this, b) ??
      multiplyNearest(EDecimal.format, rulesOf(ctx), this, b) ??
      super.multiply(b, ctx)) as this;
  }

  /**
   * The quotient: exact, or rounded under the context. Dividing by zero gives an infinity, or NaN for 0/0, unless the
   * context traps it.
   * @throws PrecisionRequiredError if the quotient does not terminate and there is no context.
   */
  override divide(divisor: Numeric, ctx?: EContext | null): this {
    const b = format.from(divisor);
    return (
      ((divideSmall(EDecimal.format, ctx, this, b) ?? divideNearest(EDecimal.format, rulesOf(ctx), this, b)) as this) ??
      super.divide(b, ctx)
    );
  }

  /**
   * Compares with a fast path for decimals.
   * @internal
   */
  protected override order(other: Numeric): number {
    const b = other instanceof EDecimal ? other : fromCommon(other);
    if (b === undefined) return super.order(other);
    const order = compareAligned(this, b);
    return Number.isNaN(order) ? compareValues(this, b, 10) : order;
  }

  /**
   * Rounds to at most this many decimal places; a negative count rounds to tens, hundreds and so on. It never pads:
   * use `quantize` or `toFixed` for that.
   * @param rounding - A mode, half up by default, or a context, whose precision then applies too.
   */
  round(places: Numeric = 0, rounding: ERounding | EContext | null = 'halfExpand'): EDecimal {
    const exponent = exponentFor(places);
    if (typeof rounding === 'string' && this.expo < exponent) {
      const coef = mantissaAt(this, 1, 0, exponent, checkRounding(rounding));
      if (!Number.isNaN(coef)) return new Instance(coef, exponent);
    }
    return this.roundToExponent(exponent, rounding);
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
    const step = format.from(unit).abs();
    return this.divideToPlaces(step, 0, checkRounding(rounding)).multiply(step);
  }

  /**
   * What is left after a division that rounds down, which has the sign of the divisor: -7 mod 3 is 2. It is exact, or
   * rounded under the context, and NaN for a zero divisor.
   */
  mod(divisor: Numeric, ctx?: EContext | null): EDecimal {
    return operate(modulo, format, rulesOf(ctx), this, format.from(divisor));
  }

  /**
   * This number, or the bound that it passes. A NaN is returned as it is.
   * @throws RangeError if `min` is above `max`, or either is a NaN.
   */
  clamp(min: Numeric, max: Numeric): EDecimal {
    const least = format.from(min);
    const most = format.from(max);
    if (!least.lte(most)) throw outOfRange('The least value', `at most ${describe(most)}`, least);
    return this.lt(least) ? least : this.gt(most) ? most : this;
  }

  /**
   * How many places the value needs, not counting trailing zeros: 1 for 1.50, and 0 for NaN and the infinities.
   * @throws RangeError if that is past 2^53.
   */
  decimalPlaces(): number {
    const { expo } = stripZeros(format, this, 0);
    if (expo >= 0 || !this.isFinite()) return 0;
    if (typeof expo === 'bigint') throw outOfRange(PLACES, 'below 2^53', -expo);
    return -expo;
  }

  /**
   * The quotient, rounded once to exactly this many decimal places.
   * @param rounding - A mode, half up by default, or a context, under which a result that does not fit is invalid.
   */
  divideToPlaces(divisor: Numeric, places: Numeric, rounding: ERounding | EContext | null = 'halfExpand'): EDecimal {
    const b = format.from(divisor);
    const exponent = exponentFor(places);
    if (typeof rounding === 'string') {
      const coef = mantissaAt(this, b.coef, b.expo, exponent, checkRounding(rounding));
      if (!Number.isNaN(coef)) return new Instance(coef, exponent);
    }
    return this.divideToExponent(b, exponent, rounding);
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
    const value = toDoubleSmall(this);
    return Number.isNaN(value) ? super.toDouble() : value;
  }

  /** The specification's scientific string, which keeps every digit: `1.20`, `1.2E+3`, `1E-7`, `-0`, `NaN`. */
  toString(): string;
  toString(radix?: unknown): string {
    checkNoRadix(radix);
    return centsText(this.coef, this.expo) ?? write(this, scientificText);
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
    return centsText(this.coef, this.expo) ?? write(this, plainText);
  }

  /** Text with exactly this many decimal places, rounded (half up by default) or padded. A zero has no minus sign. */
  toFixed(places: Numeric, rounding: ERounding = 'halfExpand'): string {
    const exponent = exponentFor(places);
    const mode = checkRounding(rounding);
    const small = this.expo === exponent ? this.coef : mantissaAt(this, 1, 0, exponent, mode);
    return centsText(small, exponent) ?? fixedText(this, small, exponent, mode);
  }

  /** Text with exactly this many significant digits, rounded (half up by default) or padded, laid out as by `Number`. */
  toPrecision(digits: number, rounding: ERounding = 'halfExpand'): string {
    checkRange(digits, 'The number of digits', 1, MAX_SAFE);
    checkRounding(rounding);
    return this.isFinite() ? significantText(format, this, digits, rounding, true) : this.toString();
  }

  /** Text such as `1.23e+4` with this many places, rounded (half up by default) or padded; by default, every digit. */
  toExponential(places?: number, rounding: ERounding = 'halfExpand'): string {
    const digits = places === undefined ? this.precision() : checkRange(places, PLACES, 0, MAX_SAFE) + 1;
    checkRounding(rounding);
    return this.isFinite() ? significantText(format, this, digits, rounding, false) : this.toString();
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

const PLACES = 'The number of places';
// A point moved further than this past the digits leaves an exponent, and builds nothing.
const MOST_WRITTEN_ZEROS = 1000;

export const format: Format<EDecimal> = EDecimal.format;

/** The fast paths of `from`. */
function fromCommon(value: unknown): EDecimal | undefined {
  if (typeof value === 'string') return parsePlain(EDecimal.format, value);
  if (typeof value === 'number') return parseDouble(EDecimal.format, value);
  if (typeof value === 'bigint') return new Instance(compact(value), 0);
  return value instanceof EDecimal ? value : undefined;
}

// The three commonest cases stand here, beside `Instance`. They take 10 ns, and V8 checks every call into another module.

/** The exact a + sign × b, for mantissas of one kind at one exponent, as prices or token amounts have. */
function addAligned(
  { coef: x, expo }: EDecimal,
  { coef: y, expo: yExpo }: EDecimal,
  sign: number,
): EDecimal | undefined {
  if (expo !== yExpo) return undefined;
  if (typeof x === 'number' && typeof y === 'number') {
    const sum = sign > 0 ? x + y : x - y;
    return Math.abs(sum) <= Number.MAX_SAFE_INTEGER ? new Instance(sum, expo) : undefined;
  }
  return typeof x === 'bigint' && typeof y === 'bigint'
    ? new Instance(compact(sign > 0 ? x + y : x - y), expo)
    : undefined;
}

/** The exact a × b, for mantissas of one kind. */
function multiplyAlike({ coef: x, expo: xExpo }: EDecimal, { coef: y, expo: yExpo }: EDecimal): EDecimal | undefined {
  if (typeof xExpo !== 'number' || typeof yExpo !== 'number') return undefined;
  const expo = xExpo + yExpo;
  if (expo !== (expo | 0)) return undefined;
  if (typeof x === 'number' && typeof y === 'number') {
    const product = x * y;
    return Math.abs(product) <= Number.MAX_SAFE_INTEGER ? new Instance(product, expo) : undefined;
  }
  return typeof x === 'bigint' && typeof y === 'bigint' && areShort(x, y) ? new Instance(x * y, expo) : undefined;
}

/** A number with the sign of a - b, found at once for mantissas that are numbers at one exponent; or NaN. */
function compareAligned(a: EDecimal, b: EDecimal): number {
  const { coef: x } = a;
  const { coef: y } = b;
  return typeof x === 'number' && typeof y === 'number' && a.expo === b.expo ? x - y : compareSmall(a, b);
}

function addQuickly(ctx: EContext | null | undefined, a: EDecimal, b: EDecimal, sign: number): EDecimal | undefined {
  return addSmall(EDecimal.format, ctx, a, b, sign) ?? addNearest(EDecimal.format, rulesOf(ctx), a, b, sign);
}

function exponentFor(places: Numeric): Int {
  return Number.isSafeInteger(places) ? 0 - (places as number) : subtractInts(0, wholeNumber(places, PLACES));
}

function movePoint(x: EDecimal, places: Int, ctx: EContext | null | undefined): EDecimal {
  let moved = x.isFinite() ? new Instance(x.coef, addInts(x.expo, places)) : x;
  if (x.isFinite() && places > 0 && moved.expo > 0 && moved.expo <= MOST_WRITTEN_ZEROS) moved = moved.quantize(1);
  return ctx === undefined || ctx === null ? moved : moved.roundToPrecision(ctx);
}

/** `known` is the mantissa at this exponent, or NaN if it is yet to be found. */
function fixedText(x: EDecimal, known: Int, exponent: Int, rounding: ERounding): string {
  if (!x.isFinite()) return x.toString();
  const coef = Number.isNaN(known) ? rescale(format, rulesOfRounding(rounding), x, exponent).coef : known;
  return (coef < 0 ? '-' : '') + plainText(digitsOf(coef), exponent);
}

function write(x: EDecimal, layout: (digits: string, exponent: Int) => string): string {
  if (!x.isFinite()) return specialText(x[exactValue]());
  const text = layout(digitsOf(x.coef), x.expo);
  return isNegativeParts(x) ? `-${text}` : text;
}
