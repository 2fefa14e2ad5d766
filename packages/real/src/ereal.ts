import { EContext, type ERounding } from '@enumbers/context';
import { MAX_DIGITS, type Numeric, PrecisionRequiredError } from '@enumbers/core';
import { checkNoRadix, checkOptions, checkRange, checkSize, inspect, MAX_SAFE } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import type { ERational } from '@enumbers/rational';
import * as arithmetic from './arithmetic.js';
import { sign } from './decide.js';
import { type Exact, isSmall, smallQuotient, unsigned } from './exact.js';
import * as functions from './functions.js';
import { readNumber, readText } from './operand.js';
import * as powers from './powers.js';
import { exactDecimal, toDecimal, toFloat, toRational, toText } from './reading.js';
import { checkPlaces, round, toContext, toFixed } from './rounding.js';
import { known, type Real } from './term.js';
import { checkMaxDigits, DEFAULT_MAX_DIGITS, Work } from './work.js';

/** What `EReal.from` and every operand of an EReal accept. */
export type RealOperand = Numeric | EReal;

/** The options of `EReal.from`. */
export interface ERealOptions {
  /**
   * The limit on working digits, beyond those that a question asks for; 10,000 by default. Results inherit it, and of two
   * limits that were given, the greater.
   */
  readonly maxDigits?: number | undefined;
}

const KEY: unique symbol = /* @__PURE__ */ Symbol();

/**
 * A real number, kept as the recipe that makes it and worked out to as many digits as each question needs. What is read
 * is the true value of the whole recipe, rounded once.
 *
 * A method that must know on which side of a boundary a value lies, such as `floor`, a comparison, or `divide` for the
 * sign of its divisor, throws an {@link UndecidedError} if it cannot tell. One that needs more than `maxDigits` working
 * digits throws a `LimitError`.
 *
 * @example
 * ```ts
 * EReal.from('1e40').add(1).sqrt().subtract('1e20').toPrecision(5); // => '5.0000e-21'
 * EReal.Pi.divide(6).sin().toString(); // => '0.5'
 * EReal.from(2).sqrt().pow(2).eq(2); // => true
 * ```
 */
export class EReal {
  /** π. */
  static readonly Pi: EReal = new EReal(hidden(functions.PI), 0, KEY);
  /** The base of the natural logarithm. */
  static readonly E: EReal = new EReal(hidden(functions.E), 0, KEY);

  /**
   * An exact value, or a function that gives a recipe. A recipe keeps what it finds out, and freezing, copying and proxies
   * do not reach it there.
   * @internal
   */
  declare readonly state: object;

  /**
   * The `maxDigits` that was given, or 0.
   * @internal
   */
  declare readonly limit: number;

  /** @internal */
  constructor(state: object, limit: number, key: symbol) {
    if (key !== KEY) throw new TypeError('This constructor is private. Use EReal.from(value).');
    this.state = state;
    this.limit = limit;
  }

  /**
   * Reads any finite number exactly. A JS number is the decimal that it prints as, and text may be a fraction, as `1/3`.
   * @throws NumberSyntaxError for text that is not a number.
   * @throws RangeError for NaN and the infinities.
   */
  static from(value: RealOperand, options?: ERealOptions | null): EReal {
    // biome-ignore lint/complexity/noThisInStatic: it tells a call from a callback, which `map` gives an index.
    if (options !== undefined && options !== null && (this !== undefined || typeof options !== 'number')) {
      checkOptions(options, ['maxDigits']);
      if (options.maxDigits !== undefined) return toEReal(realOf(value), checkMaxDigits(options.maxDigits));
    }
    return isEReal(value) ? value : toEReal(realOf(value));
  }

  /** The sum. */
  add(other: RealOperand): EReal {
    return toEReal(arithmetic.add(realIn(this), realOf(other)), limitOf(this, other));
  }

  /** The difference. */
  subtract(other: RealOperand): EReal {
    return toEReal(arithmetic.subtract(realIn(this), realOf(other)), limitOf(this, other));
  }

  /** The product. */
  multiply(other: RealOperand): EReal {
    return toEReal(arithmetic.multiply(realIn(this), realOf(other)), limitOf(this, other));
  }

  /**
   * The quotient.
   * @throws RangeError if the divisor is zero.
   */
  divide(divisor: RealOperand): EReal {
    const a = realIn(this);
    const b = realOf(divisor);
    const limit = limitOf(this, divisor);
    return toEReal(smallQuotient(a, b) ?? arithmetic.divide(a, b, workFor(limit)), limit);
  }

  /**
   * What is left after taking out a whole multiple of the divisor. It has the sign of this number.
   * @throws RangeError if the divisor is zero.
   */
  remainder(divisor: RealOperand): EReal {
    return binary(arithmetic.remainder, this, divisor);
  }

  /**
   * This number to any power. A negative base takes a fraction with an odd denominator, and 0^0 is 1.
   * @throws RangeError for any other power of a negative base, or a negative power of zero.
   */
  pow(exponent: RealOperand): EReal {
    return binary(powers.pow, this, exponent);
  }

  /**
   * The root of a whole degree, of either sign.
   * @throws RangeError for a degree of zero, or an even root of a negative number.
   */
  root(degree: RealOperand): EReal {
    return binary(powers.root, this, degree);
  }

  /** √(x² + y²). */
  hypot(other: RealOperand): EReal {
    return binary(powers.hypot, this, other);
  }

  /** The same as `log(base)`. */
  logBase(base: RealOperand): EReal {
    return binary(functions.logBase, this, base);
  }

  /** The angle of the point (x, this number), above -π and up to π. It is 0 at the origin. */
  atan2(x: RealOperand): EReal {
    return binary(functions.atan2, this, x);
  }

  /** The number with the opposite sign. */
  negate(): EReal {
    return unary(arithmetic.negate, this);
  }

  /** The magnitude. */
  abs(): EReal {
    return unary(arithmetic.abs, this);
  }

  /**
   * The square root.
   * @throws RangeError below zero.
   */
  sqrt(): EReal {
    return unary(powers.sqrt, this);
  }

  /** The cube root, of a negative number too. */
  cbrt(): EReal {
    return unary(powers.cbrt, this);
  }

  /** e to the power of this number. */
  exp(): EReal {
    return unary(functions.exp, this);
  }

  /** exp(x) - 1. */
  expm1(): EReal {
    return unary(functions.expm1, this);
  }

  /**
   * log(1 + x).
   * @throws RangeError unless this number is above -1.
   */
  log1p(): EReal {
    return unary(functions.log1p, this);
  }

  /**
   * The logarithm to base 2.
   * @throws RangeError unless this number is above 0.
   */
  log2(): EReal {
    return unary(functions.log2, this);
  }

  /**
   * The logarithm to base 10.
   * @throws RangeError unless this number is above 0.
   */
  log10(): EReal {
    return unary(functions.log10, this);
  }

  /** The sine of an angle in radians. */
  sin(): EReal {
    return unary(functions.sin, this);
  }

  /** The cosine of an angle in radians. */
  cos(): EReal {
    return unary(functions.cos, this);
  }

  /**
   * The tangent of an angle in radians.
   * @throws RangeError at an odd multiple of π/2.
   */
  tan(): EReal {
    return unary(functions.tan, this);
  }

  /** sin(πx). */
  sinPi(): EReal {
    return unary(functions.sinPi, this);
  }

  /** cos(πx). */
  cosPi(): EReal {
    return unary(functions.cosPi, this);
  }

  /**
   * tan(πx).
   * @throws RangeError at an odd multiple of 1/2.
   */
  tanPi(): EReal {
    return unary(functions.tanPi, this);
  }

  /**
   * The arcsine, from -π/2 to π/2.
   * @throws RangeError outside -1 to 1.
   */
  asin(): EReal {
    return unary(functions.asin, this);
  }

  /**
   * The arccosine, from 0 to π.
   * @throws RangeError outside -1 to 1.
   */
  acos(): EReal {
    return unary(functions.acos, this);
  }

  /** The arctangent, between -π/2 and π/2. */
  atan(): EReal {
    return unary(functions.atan, this);
  }

  /** The hyperbolic sine. */
  sinh(): EReal {
    return unary(functions.sinh, this);
  }

  /** The hyperbolic cosine. */
  cosh(): EReal {
    return unary(functions.cosh, this);
  }

  /** The hyperbolic tangent. */
  tanh(): EReal {
    return unary(functions.tanh, this);
  }

  /** The inverse hyperbolic sine. */
  asinh(): EReal {
    return unary(functions.asinh, this);
  }

  /**
   * The inverse hyperbolic cosine.
   * @throws RangeError below 1.
   */
  acosh(): EReal {
    return unary(functions.acosh, this);
  }

  /**
   * The inverse hyperbolic tangent.
   * @throws RangeError unless this number is between -1 and 1.
   */
  atanh(): EReal {
    return unary(functions.atanh, this);
  }

  /**
   * The gamma function, which is (x - 1)! for a whole x.
   * @throws RangeError at 0 and the negative whole numbers.
   */
  gamma(): EReal {
    return unary(functions.gamma, this);
  }

  /**
   * The logarithm of the magnitude of the gamma function.
   * @throws RangeError at 0 and the negative whole numbers.
   */
  logGamma(): EReal {
    return unary(functions.logGamma, this);
  }

  /** The error function. */
  erf(): EReal {
    return unary(functions.erf, this);
  }

  /** 1 - erf(x). */
  erfc(): EReal {
    return unary(functions.erfc, this);
  }

  /**
   * The logarithm: natural, or to the base.
   * @throws RangeError unless this number and the base are above 0, and the base is not 1.
   */
  log(base?: RealOperand): EReal {
    return base === undefined ? unary(functions.log, this) : this.logBase(base);
  }

  /** Rounds down to a whole number, or to this many decimal places. */
  floor(places: Numeric = 0): EReal {
    return toEReal(this.round(places, 'floor'), this.limit);
  }

  /** Rounds up to a whole number, or to this many decimal places. */
  ceil(places: Numeric = 0): EReal {
    return toEReal(this.round(places, 'ceil'), this.limit);
  }

  /** -1, 0 or 1. */
  get sign(): -1 | 0 | 1 {
    return sign(realIn(this), workFor(this.limit));
  }

  /** -1, 0 or 1 as this value is less than, equal to or greater than the other. */
  compareTo(other: RealOperand): -1 | 0 | 1 {
    return arithmetic.compare(realIn(this), realOf(other), workFor(limitOf(this, other)));
  }

  /** Whether this value is equal to the other. */
  eq(other: RealOperand): boolean {
    return this.compareTo(other) === 0;
  }

  /** Whether this value is less than the other. */
  lt(other: RealOperand): boolean {
    return this.compareTo(other) < 0;
  }

  /** Whether this value is less than or equal to the other. */
  lte(other: RealOperand): boolean {
    return this.compareTo(other) <= 0;
  }

  /** Whether this value is greater than the other. */
  gt(other: RealOperand): boolean {
    return this.compareTo(other) > 0;
  }

  /** Whether this value is greater than or equal to the other. */
  gte(other: RealOperand): boolean {
    return this.compareTo(other) >= 0;
  }

  /**
   * Rounds to at most this many decimal places, half up by default; a negative count rounds to tens, hundreds and so on.
   * It never pads an exact value.
   */
  round(places: Numeric = 0, rounding: ERounding = 'halfExpand'): EDecimal {
    const x = realIn(this);
    if (isSmall(x) && x.coef !== 0 && typeof rounding === 'string') return x.round(places, rounding);
    return round(unsigned(x), places, rounding, workForPlaces(this.limit, checkPlaces(places)));
  }

  /** Text with exactly this many decimal places, rounded (half up by default) or padded. A zero has no minus sign. */
  toFixed(places: Numeric, rounding: ERounding = 'halfExpand'): string {
    const x = realIn(this);
    if (isSmall(x)) return x.toFixed(places, rounding);
    const count = checkPlaces(places);
    return toFixed(x, count, rounding, workForPlaces(this.limit, count));
  }

  /** Text with exactly this many significant digits, rounded (half up by default) or padded, laid out as by `Number`. */
  toPrecision(digits: number, rounding: ERounding = 'halfExpand'): string {
    checkSize(checkRange(digits, 'The number of digits', 1, MAX_SAFE), 10, 'Ask for fewer digits');
    const ctx = EContext.forPrecisionAndRounding(digits, rounding);
    const rounded = toContext(realIn(this), EDecimal, ctx, false, workFor(this.limit));
    if (rounded.isNaN()) throw new RangeError('The result is inexact, and the rounding mode is "none".');
    return rounded.toPrecision(digits);
  }

  /** The nearest double, ties to even. */
  toDouble(): number {
    const x = unsigned(realIn(this));
    return (x instanceof EDecimal ? x : toContext(x, EFloat, EContext.Binary64, true, workFor(this.limit))).toDouble();
  }

  /**
   * The value as a decimal: exact, or rounded under the context. Inexact is raised unless the result is proved exact.
   * @throws PrecisionRequiredError if there is no context, and the value is not known to be a terminating decimal.
   */
  toEDecimal(ctx?: EContext | null): EDecimal {
    return toDecimal(unsigned(realIn(this)), ctx, workFor(this.limit));
  }

  /**
   * The value as a binary float: exact, or rounded under the context. Inexact is raised unless the result is proved exact.
   * @throws PrecisionRequiredError if there is no context, and the value is not known to terminate in binary.
   */
  toEFloat(ctx?: EContext | null): EFloat {
    return toFloat(unsigned(realIn(this)), ctx, workFor(this.limit));
  }

  /**
   * The exact value, in lowest terms.
   * @throws PrecisionRequiredError unless it is known to be rational.
   */
  toERational(): ERational {
    return toRational(realIn(this), workFor(this.limit));
  }

  /** An exact decimal whole, and any other value rounded to 34 digits and followed by `…`. */
  toString(): string;
  toString(radix?: unknown): string {
    checkNoRadix(radix);
    return toText(realIn(this), workFor(this.limit));
  }

  /**
   * The same as `toString`.
   * @throws TypeError if it is given a locale that it would have to ignore.
   */
  toLocaleString(locales?: Intl.LocalesArgument): string {
    if (locales === undefined) return this.toString();
    throw new TypeError('To format an EReal for a locale, round it first, as in round(2).toLocaleString(locale).');
  }

  /**
   * The text of an exact decimal, which `from` reads back.
   * @throws PrecisionRequiredError for any other value, whose text would lose digits.
   */
  toJSON(): string {
    const value = exactDecimal(realIn(this), workFor(this.limit));
    if (value) return `${unsigned(value)}`;
    throw new PrecisionRequiredError(
      'JSON would lose digits of this real number. Round it first, with round(places) or toEDecimal(context).',
    );
  }

  /**
   * Always throws, so that `a < b` and `a + b` cannot silently work on text.
   * @throws TypeError naming the methods to use.
   */
  valueOf(): never {
    throw new TypeError(
      'JavaScript operators do not work on an EReal. Use add, multiply, lt, compareTo, toDouble or toString.',
    );
  }

  /**
   * What `console.log` shows.
   * @internal
   */
  [inspect](): string {
    try {
      return `EReal(${this.toString()})`;
    } catch (error) {
      return `EReal(${String(error)})`;
    }
  }
}

/**
 * A limit of 0 stands for none given.
 * @internal
 */
export function toEReal(x: Real, limit: number = 0): EReal {
  // Only a term has an operation, and this is quicker than `instanceof`.
  return new EReal('operation' in x ? hidden(x) : x, limit, KEY);
}

/** The first test spares text and numbers the second, which takes a tenth of an operation. */
function isEReal(value: RealOperand): value is EReal {
  return typeof value === 'object' && value instanceof EReal;
}

function hidden(recipe: Real): () => Real {
  return () => recipe;
}

function realIn({ state }: EReal): Real {
  return typeof state === 'function' ? known(state() as Real) : (state as Exact);
}

/** @internal */
export function realOf(value: RealOperand): Real {
  if (typeof value === 'string') return readText(value);
  return isEReal(value) ? realIn(value) : readNumber(value);
}

function limitOf(x: EReal, other: RealOperand): number {
  return isEReal(other) ? Math.max(x.limit, other.limit) : x.limit;
}

function workFor(limit: number): Work {
  return new Work(limit || DEFAULT_MAX_DIGITS);
}

function workForPlaces(limit: number, places: number | bigint): Work {
  return workFor(limit).ask(places > MAX_DIGITS ? 0 : Number(places));
}

function unary(operation: (x: Real, work: Work) => Real, x: EReal): EReal {
  return toEReal(operation(realIn(x), workFor(x.limit)), x.limit);
}

function binary(operation: (a: Real, b: Real, work: Work) => Real, x: EReal, other: RealOperand): EReal {
  const limit = limitOf(x, other);
  return toEReal(operation(realIn(x), realOf(other), workFor(limit)), limit);
}
