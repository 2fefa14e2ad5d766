import type { ERounding } from '@enumbers/context';
import { checkRounding } from '@enumbers/context/internal';
import { ExactNumber, type ExactValue, exactValue, type Numeric } from '@enumbers/core';
import {
  absolute,
  attempt,
  checkBoolean,
  checkNoRadix,
  checkOneValue,
  checkRange,
  compact,
  digitLimit,
  fromFloat,
  fromFloatBits,
  guardMagnitude,
  guardTerms,
  guardText,
  type Int,
  MAX_SAFE,
  narrow,
  outOfRange,
  readStrict,
  toBig,
  wholeNumber,
} from '@enumbers/core/internal';
import { EInteger } from '@enumbers/integer';
import { add, common, inverse, isMultiple, lowestTerms, modulo, multiply, remainder, subtract } from './arithmetic.js';
import { continuedFraction, firstWithin, limitDenominator } from './continued.js';
import { compareTotal, compareTotalMagnitude, compareValues, extremeOf } from './order.js';
import {
  build,
  exactValueOf,
  Instance,
  isFiniteParts,
  isNaNParts,
  isNegativeParts,
  kindOf,
  negated,
  type Parts,
  parts,
  propagateNaN,
  withSign,
} from './parts.js';
import { logarithm, power, rationalOnly } from './power.js';
import { partsOf, readOperand, readPlain, scanStrict } from './read.js';
import { repeatingText } from './repeating.js';
import { placesOf, roundToPlaces, splitDenominator } from './round.js';
import { addSmall, multiplySmall } from './small.js';
import { quotientOf, remainderOf } from './terms.js';
import { fixedText, fractionText, latexLayout, mixedText, write } from './write.js';

/**
 * An immutable fraction of any size, an infinity or a NaN. Every operand goes through `from`. Arithmetic is exact, and
 * gives lowest terms from operands in lowest terms.
 *
 * @example
 * ```ts
 * ERational.from('1/3').multiply(3); // => 1/1
 * ERational.from('0.1(6)').add('1 1/2').toMixedString(); // => '1 2/3'
 * ERational.fromDouble(Math.PI).limitDenominator(1000); // => 355/113
 * ```
 */
export class ERational extends ExactNumber {
  static {
    Instance.prototype = ERational.prototype;
    // Having held bigints, the fields store values as they come. Otherwise V8 would box each as a double.
    parts(0n, 0n);
  }

  /** Zero. */
  static readonly Zero: ERational = wrap(parts(0));
  /** One. */
  static readonly One: ERational = wrap(parts(1));
  /** Ten. */
  static readonly Ten: ERational = wrap(parts(10));
  /** Negative zero, which is `eq` to zero. */
  static readonly NegativeZero: ERational = wrap(parts(-0));
  /** Positive infinity. */
  static readonly PositiveInfinity: ERational = wrap(parts(Infinity));
  /** Negative infinity. */
  static readonly NegativeInfinity: ERational = wrap(parts(-Infinity));
  /** A quiet NaN. */
  static readonly NaN: ERational = wrap(parts(NaN, 0));
  /** A signaling NaN. Arithmetic turns it into a quiet one. */
  static readonly SignalingNaN: ERational = wrap(parts(NaN, 2));

  /**
   * The signed numerator, as `Parts` describes it.
   * @internal
   */
  declare readonly num: Int;

  /**
   * The denominator, as `Parts` describes it.
   * @internal
   */
  declare readonly den: Int;

  /**
   * Not for use: `new ERational(1, -2)` would make a broken number.
   * @internal
   */
  constructor() {
    super();
    throw new TypeError('This constructor is private. Use create(numerator, denominator).');
  }

  /**
   * Reads any number exactly. A JS number is the decimal that it prints as. Text may be a fraction (`3/4`), a decimal
   * (`0.75`, `1e-3`), a repeating decimal (`0.1(6)`) or a mixed number (`1 1/2`, `1½`). A plain fraction keeps its terms, and
   * everything else comes out in lowest terms.
   * @throws NumberSyntaxError for text that is not a number, such as `1/0`.
   * @throws LimitError if an exponent makes a term too long, as in `1e999999999`.
   */
  static from(value: Numeric): ERational;
  /**
   * For untrusted input: refuses a term of more than `maxDigits` digits, and overlong text, before it builds them.
   * @throws LimitError for either.
   */
  static from(value: Numeric, options: { readonly maxDigits?: number | undefined }): ERational;
  /** The form that the floating-point types have. The result is exact, so the context has nothing to round. */
  static from(value: Numeric, ctx: object | null | undefined): ERational;
  static from(value: Numeric, ...rest: unknown[]): ERational {
    if (rest.length === 0) return operand(value);
    // biome-ignore lint/complexity/noThisInStatic: it tells a call from a callback.
    checkOneValue(this, rest[0], 'For two terms, use create(numerator, denominator)');
    const most = digitLimit(rest[0]);
    if (!most) return operand(value);
    guardText(value, most);
    const result = convert(guardMagnitude(value, most, readOperand(value)));
    guardTerms(value, most, result.numerator, result.denominator);
    return result;
  }

  /** `from`, but `undefined` where that would throw. */
  static tryFrom(value: unknown): ERational | undefined;
  /** Also `undefined` for a value that is too long for `maxDigits`. Bad options still throw. */
  static tryFrom(value: unknown, options: { readonly maxDigits?: number | undefined }): ERational | undefined;
  static tryFrom(value: unknown, ...rest: unknown[]): ERational | undefined {
    const maxDigits = digitLimit(rest[0]);
    return attempt(() => ERational.from(value as Numeric, maxDigits ? { maxDigits } : null));
  }

  /**
   * A fraction of two whole numbers, kept as they are given but for the sign: `create(2, -4)` is -2/4.
   * @throws RangeError if the denominator is 0, or a term is not whole.
   */
  static create(numerator: Numeric, denominator: Numeric): ERational {
    const num = wholeNumber(numerator, 'The numerator');
    const den = wholeNumber(denominator, 'The denominator');
    if (den === 0) throw outOfRange('The denominator', 'a number other than zero', den);
    return den < 0 ? wrap(parts(num && -num, -den)) : wrap(parts(num, den));
  }

  /** A NaN that carries a payload, which is a whole number, 0 or more. */
  static createNaN(payload: Numeric = 0, signaling: boolean = false, negative: boolean = false): ERational {
    const kind = checkBoolean(signaling, 'signaling') ? 'snan' : 'nan';
    return wrap(build(checkBoolean(negative, 'negative'), atLeast(payload, 'The payload', 0), 1n, kind));
  }

  /**
   * Reads text or ASCII bytes, or `length` of them from `offset`, by the strict grammar: `-3/4`, `+5`, `Infinity`,
   * `sNaN12`. The terms are kept as they are written.
   * @throws NumberSyntaxError for anything else, white space and a zero denominator included.
   */
  static fromString(text: string | Uint8Array, offset?: number, length?: number): ERational {
    return convert(readStrict(scanStrict, text, offset, length));
  }

  /** The exact binary value of a JS number: 0.1 gives 3602879701896397/36028797018963968. */
  static fromDouble(value: number): ERational {
    return convert(fromFloat(value, 64));
  }

  /** The exact value of the single-precision float nearest to a JS number. */
  static fromSingle(value: number): ERational {
    return convert(fromFloat(value, 32));
  }

  /** The exact value of a double's IEEE 754 bits, signed or unsigned. */
  static fromDoubleBits(bits: bigint): ERational {
    return convert(fromFloatBits(bits, 64));
  }

  /** The exact value of a single-precision float's IEEE 754 bits, signed or unsigned. */
  static fromSingleBits(bits: number): ERational {
    return convert(fromFloatBits(bits, 32));
  }

  /** The exact value of a half-precision float's IEEE 754 bits, signed or unsigned. */
  static fromHalfBits(bits: number): ERational {
    return convert(fromFloatBits(bits, 16));
  }

  /** 1 for true and 0 for false. */
  static fromBoolean(value: boolean): ERational {
    return operand(EInteger.fromBoolean(value));
  }

  /**
   * `from`, with a check of the range.
   * @throws RangeError unless the value is a whole number from 0 to 255.
   */
  static fromByte(value: number): ERational {
    return operand(EInteger.fromByte(value));
  }

  /**
   * `from`, with a check of the range.
   * @throws RangeError unless the value is a whole number that fits in 16 signed bits.
   */
  static fromInt16(value: number): ERational {
    return operand(EInteger.fromInt16(value));
  }

  /**
   * `from`, with a check of the range.
   * @throws RangeError unless the value is a whole number that fits in 32 signed bits.
   */
  static fromInt32(value: number): ERational {
    return operand(EInteger.fromInt32(value));
  }

  /**
   * `from`, with a check of the range.
   * @throws RangeError unless the value is a whole number that fits in 64 signed bits.
   */
  static fromInt64(value: bigint | number): ERational {
    return operand(EInteger.fromInt64(value));
  }

  /**
   * A signed 64-bit integer read as unsigned, so -1 gives 2^64 - 1.
   * @throws RangeError unless the value is a whole number that fits in 64 signed bits.
   */
  static fromInt64AsUnsigned(value: bigint | number): ERational {
    return operand(BigInt.asUintN(64, EInteger.fromInt64(value).toBigInt()));
  }

  /** The same as `from`, which takes an EInteger as it does any number. */
  static fromEInteger(value: Numeric): ERational {
    return operand(value);
  }

  /** The same as `from`, which takes an EDecimal as it does any number. */
  static fromEDecimal(value: Numeric): ERational {
    return operand(value);
  }

  /** The same as `from`, which takes an EFloat as it does any number. */
  static fromEFloat(value: Numeric): ERational {
    return operand(value);
  }

  /** The least value, with a NaN above every number as in `compareTo`. `compareToTotal` breaks ties. */
  static min(first: Numeric, ...rest: Numeric[]): ERational {
    return extreme(first, rest, -1, false);
  }

  /** The greatest value, with a NaN above every number as in `compareTo`. `compareToTotal` breaks ties. */
  static max(first: Numeric, ...rest: Numeric[]): ERational {
    return extreme(first, rest, 1, false);
  }

  /** The value nearest zero; `min` breaks ties. */
  static minMagnitude(first: Numeric, ...rest: Numeric[]): ERational {
    return extreme(first, rest, -1, true);
  }

  /** The value furthest from zero; `max` breaks ties. */
  static maxMagnitude(first: Numeric, ...rest: Numeric[]): ERational {
    return extreme(first, rest, 1, true);
  }

  /** Describes the exact value, for conversion and comparison between types. */
  [exactValue](): ExactValue {
    return exactValueOf(this);
  }

  /**
   * Lets comparisons read fractions as text.
   * @internal
   */
  protected override comparand(other: Numeric): ExactValue {
    return readOperand(other);
  }

  /**
   * Compares by terms, but for operands whose exponent may be too large to multiply out.
   * @internal
   */
  protected override order(other: Numeric): number {
    const b = commonOperand(other);
    return b ? compareValues(this, b) : super.order(other);
  }

  /**
   * Compares the fields of a rational of this type.
   * @internal
   */
  override equals(other: unknown): boolean {
    return other instanceof ERational ? Object.is(this.num, other.num) && this.den === other.den : super.equals(other);
  }

  /** The signed numerator. For a NaN it is the payload, and for an infinity 0. */
  get numerator(): bigint {
    return this.isFinite() ? toBig(this.num) : exactValueOf(this).numerator * toBig(this.sign);
  }

  /** The numerator without its sign. */
  get unsignedNumerator(): bigint {
    return absolute(this.numerator);
  }

  /** The denominator, which is positive; 1 for NaN and the infinities. */
  get denominator(): bigint {
    return this.isFinite() ? toBig(this.den) : 1n;
  }

  /** 0 for either zero; otherwise -1 or 1 by the sign, which a NaN has too. */
  get sign(): -1 | 0 | 1 {
    return this.isZero() ? 0 : this.isNegative() ? -1 : 1;
  }

  /** `sign`, as a method. */
  signum(): -1 | 0 | 1 {
    return this.sign;
  }

  /** Whether this is zero, of either sign. */
  isZero(): boolean {
    return this.num === 0;
  }

  /** Whether the sign is negative, as it is for -0 and can be for a NaN. */
  isNegative(): boolean {
    return isNegativeParts(this);
  }

  /** Whether this is neither an infinity nor a NaN. */
  isFinite(): boolean {
    return isFiniteParts(this);
  }

  /** Whether this is a whole number, however it is written. */
  isInteger(): boolean {
    return this.isFinite() && remainderOf(this.num, this.den) === 0;
  }

  /** Whether this is an infinity, of either sign. */
  isInfinity(): boolean {
    return kindOf(this) === 'infinity';
  }

  /** Whether this is positive infinity. */
  isPositiveInfinity(): boolean {
    return this.num === Infinity;
  }

  /** Whether this is negative infinity. */
  isNegativeInfinity(): boolean {
    return this.num === -Infinity;
  }

  /** Whether this is a NaN, quiet or signaling. */
  isNaN(): boolean {
    return isNaNParts(this);
  }

  /** Whether this is a quiet NaN. */
  isQuietNaN(): boolean {
    return kindOf(this) === 'nan';
  }

  /** Whether this is a signaling NaN. */
  isSignalingNaN(): boolean {
    return kindOf(this) === 'snan';
  }

  /** Whether this is a whole multiple of the divisor. Nothing is divisible by zero. */
  isDivisibleBy(divisor: Numeric): boolean {
    return isMultiple(this, operand(divisor));
  }

  /** This same number, since it is immutable. */
  copy(): ERational {
    return this;
  }

  /** The absolute value. It only clears the sign, of a NaN too. */
  abs(): ERational {
    return wrap(withSign(this, false));
  }

  /** The negation. It only flips the sign, so 0 becomes -0. */
  negate(): ERational {
    return wrap(negated(this));
  }

  /** This number with the sign of the other. */
  copySign(other: Numeric): ERational {
    return wrap(withSign(this, readOperand(other).negative));
  }

  /** The sum. */
  add(other: Numeric): ERational {
    const b = operand(other);
    return wrap(addSmall(this, b, 1) ?? add(this, b));
  }

  /** The difference. */
  subtract(other: Numeric): ERational {
    const b = operand(other);
    return wrap(addSmall(this, b, -1) ?? subtract(this, b));
  }

  /** The product. */
  multiply(other: Numeric): ERational {
    const b = operand(other);
    return wrap(multiplySmall(this, b) ?? multiply(this, b));
  }

  /** The quotient. Dividing by zero gives an infinity, or NaN for 0/0. */
  divide(divisor: Numeric): ERational {
    const b = inverse(operand(divisor));
    return wrap(multiplySmall(this, b) ?? multiply(this, b));
  }

  /** What is left after taking out whole divisors. It has the sign of this number, like `%`; NaN for a zero divisor. */
  remainder(divisor: Numeric): ERational {
    return wrap(remainder(this, operand(divisor)));
  }

  /** What is left after a division that rounds down, which has the sign of the divisor: -7/2 by 1 leaves 1/2. */
  mod(divisor: Numeric): ERational {
    return wrap(modulo(this, operand(divisor)));
  }

  /** This number plus one. */
  increment(): ERational {
    return this.add(1);
  }

  /** This number minus one. */
  decrement(): ERational {
    return this.subtract(1);
  }

  /** One divided by this number; an infinity for zero. */
  inverse(): ERational {
    return wrap(propagateNaN(this) ?? inverse(this));
  }

  /**
   * A power with a whole or fractional exponent: 8/27 to the 2/3 is 4/9. It is NaN for an even root of a negative
   * number or an infinite exponent, and 1 for 0^0.
   * @throws PrecisionRequiredError if the result is irrational.
   * @throws LimitError if the result is past the size limit.
   */
  pow(exponent: Numeric): ERational {
    const y = operand(exponent);
    return wrap(rationalOnly(power(this, y), 'pow', this, y));
  }

  /**
   * The exact square root; NaN for a number below zero.
   * @throws PrecisionRequiredError if the result is irrational.
   */
  sqrt(): ERational {
    return this.root(2);
  }

  /**
   * The exact root of a whole degree, 1 or more; NaN for an even root of a number below zero.
   * @throws PrecisionRequiredError if the result is irrational.
   */
  root(degree: Numeric): ERational {
    return this.pow(ERational.create(1, atLeast(degree, 'The degree', 1)));
  }

  /**
   * The exact logarithm: that of 8 in base 4 is 3/2. It is NaN unless both are finite and positive and the base is not 1.
   * @throws PrecisionRequiredError if the result is irrational.
   */
  log(base: Numeric): ERational {
    const y = operand(base);
    return wrap(rationalOnly(logarithm(this, y), 'log', this, y));
  }

  /** The greatest fraction of which both are whole multiples; 0 if both are 0, and NaN unless both are finite. */
  gcd(other: Numeric): ERational {
    return wrap(common(this, operand(other), false));
  }

  /** The least positive fraction that is a whole multiple of both; 0 if either is 0, and NaN unless both are finite. */
  lcm(other: Numeric): ERational {
    return wrap(common(this, operand(other), true));
  }

  /**
   * Rounds to this many decimal places, half up by default; a negative count rounds to tens, hundreds and so on. The
   * result is in lowest terms, and a zero has no minus sign.
   * @throws RangeError if the mode is `none` and the value would change.
   */
  round(places: Numeric = 0, rounding: ERounding = 'halfExpand'): ERational {
    return wrap(roundToPlaces(this, placesOf(places), checkRounding(rounding)));
  }

  /** `round` toward negative infinity. */
  floor(places?: Numeric): ERational {
    return wrap(roundToPlaces(this, places === undefined ? 0 : placesOf(places), 'floor'));
  }

  /** `round` toward positive infinity. */
  ceil(places?: Numeric): ERational {
    return wrap(roundToPlaces(this, places === undefined ? 0 : placesOf(places), 'ceil'));
  }

  /** Rounds to a whole multiple of the unit, such as the nearest 1/16, half up by default. NaN for a zero unit. */
  roundToMultiple(unit: Numeric, rounding?: ERounding): ERational {
    const step = operand(unit).toLowestTerms().abs();
    return this.divide(step).round(0, rounding).multiply(step);
  }

  /**
   * The nearest fraction whose denominator is at most `limit`, in lowest terms. A tie goes to the smaller denominator,
   * then down. NaN and the infinities are returned as they are.
   * @throws RangeError for a limit below 1.
   */
  limitDenominator(limit: Numeric): ERational {
    const most = atLeast(limit, 'The limit', 1);
    return this.isFinite() ? wrap(limitDenominator(this, most)) : this;
  }

  /**
   * The first convergent of the continued fraction that is within the tolerance of this number: 0.333 gives 1/3. NaN and
   * the infinities are returned as they are.
   * @throws RangeError unless the tolerance is finite, and 0 or more.
   */
  simplify(tolerance: Numeric = 0.001): ERational {
    const bound = operand(tolerance);
    if (!bound.isFinite() || bound.num < 0) throw outOfRange('The tolerance', 'finite, and 0 or more', tolerance);
    return this.isFinite() ? wrap(firstWithin(this, bound.numerator, bound.denominator)) : this;
  }

  /**
   * The terms of the shortest continued fraction: the floor, then positive numbers. 415/93 gives 4, 2, 6, 7.
   * @throws RangeError for NaN and the infinities.
   */
  continuedFraction(): bigint[] {
    if (!this.isFinite()) throw outOfRange('The value', 'finite', this);
    return continuedFraction(this);
  }

  /** The total order: -NaN, -sNaN, -∞, …, -0, 0, 1/2, 2/4, …, ∞, sNaN, NaN. Only `equals` numbers give 0. */
  compareToTotal(other: Numeric): -1 | 0 | 1 {
    return compareTotal(this, operand(other));
  }

  /** `compareToTotal` without the signs. */
  compareToTotalMagnitude(other: Numeric): -1 | 0 | 1 {
    return compareTotalMagnitude(this, operand(other));
  }

  /** The same as `compareTo`. */
  compareToValue(other: Numeric): -1 | 0 | 1 {
    return this.compareTo(other);
  }

  /** The same as `compareTo`, which takes an EFloat as it does any number. */
  compareToBinary(other: Numeric): -1 | 0 | 1 {
    return this.compareTo(other);
  }

  /** The same as `compareTo`, which takes an EDecimal as it does any number. */
  compareToDecimal(other: Numeric): -1 | 0 | 1 {
    return this.compareTo(other);
  }

  /** The same value with no factor common to its terms. NaN and the infinities are returned as they are. */
  toLowestTerms(): ERational {
    return wrap(lowestTerms(this));
  }

  /**
   * The cheap way to the integer part.
   * @internal
   */
  override integerPart(exactOnly: boolean): Int | undefined {
    return (exactOnly ? this.isInteger() : this.isFinite()) ? quotientOf(this.num, this.den) || 0 : undefined;
  }

  /**
   * The integer part: the fraction is dropped.
   * @throws RangeError for NaN and the infinities.
   */
  toEInteger(): EInteger {
    return EInteger.from(this.toBigInt());
  }

  /**
   * The value as an EInteger.
   * @throws RangeError unless it is a whole number.
   */
  toEIntegerIfExact(): EInteger {
    return EInteger.from(this.toBigIntIfExact());
  }

  /**
   * The integer part.
   * @throws RangeError unless that is from -2^maxBitLength to 2^maxBitLength - 1.
   */
  toSizedEInteger(maxBitLength: number): EInteger {
    return sized(this, false, maxBitLength);
  }

  /**
   * The value as an EInteger.
   * @throws RangeError unless it is a whole number from -2^maxBitLength to 2^maxBitLength - 1.
   */
  toSizedEIntegerIfExact(maxBitLength: number): EInteger {
    return sized(this, true, maxBitLength);
  }

  /** The nearest double, ties to even. */
  override toDouble(): number {
    const { num, den } = this;
    // Safe terms are exact as doubles, so their quotient is rounded once.
    return typeof num === 'number' && typeof den === 'number' ? num / den : super.toDouble();
  }

  /** Both terms as they are, such as `-3/4` or `4/1`; or `Infinity`, `NaN` or `sNaN` with any sign and payload. */
  toString(): string;
  toString(radix?: unknown): string {
    checkNoRadix(radix);
    return this.num && this.isFinite() ? fractionText(this.num, this.den) : write(this, fractionText);
  }

  /**
   * Text with exactly this many decimal places, rounded (half up by default) or padded. A zero has no minus sign.
   * @throws RangeError if the mode is `none` and the value would change.
   */
  toFixed(places: Numeric, rounding: ERounding = 'halfExpand'): string {
    return fixedText(this, placesOf(places), checkRounding(rounding));
  }

  /** A mixed number in lowest terms: `-1 1/2`, `3/4` or `4`. */
  toMixedString(): string {
    return write(lowestTerms(this), (n, d) => mixedText(n, d, ' ', fractionText));
  }

  /**
   * The exact value in decimal, with any repeating digits in parentheses: `0.1(6)`, `0.75` or `4`.
   * @throws LimitError if that takes more than 10,000,000 decimal places.
   */
  toRepeatingString(): string {
    return write(lowestTerms(this), (n, d) => repeatingText(n, d, 10, splitDenominator));
  }

  /** LaTeX for the value in lowest terms, such as `-\frac{3}{2}`, or `-1\frac{1}{2}` if `mixed`. */
  toLatex(mixed: boolean = false): string {
    return write(lowestTerms(this), latexLayout(checkBoolean(mixed, 'mixed'))).replace('Infinity', '\\infty');
  }
}

/** All parts are instances. */
export function wrap(x: Parts): ERational {
  return x as ERational;
}

function convert(value: ExactValue): ERational {
  return wrap(partsOf(value));
}

/** The operands that need no exact-value record to be read. */
function commonOperand(value: Numeric): Parts | undefined {
  if (value instanceof ERational) return value;
  if (typeof value === 'string') return readPlain(value);
  if (typeof value === 'number') return Number.isSafeInteger(value) ? parts(value) : readPlain(`${value}`);
  return typeof value === 'bigint' ? parts(compact(value)) : undefined;
}

function operand(value: Numeric): ERational {
  return wrap(commonOperand(value) ?? partsOf(readOperand(value)));
}

function extreme(first: Numeric, rest: Numeric[], side: -1 | 1, byMagnitude: boolean): ERational {
  let best: Parts = operand(first);
  for (const value of rest) best = extremeOf(best, operand(value), side, byMagnitude);
  return wrap(best);
}

export function atLeast(value: Numeric, name: string, least: 0 | 1): bigint {
  const whole = wholeNumber(value, name);
  if (whole < least) throw outOfRange(name, `${least} or more`, value);
  return BigInt(whole);
}

function sized(x: ERational, exactOnly: boolean, maxBitLength: number): EInteger {
  return EInteger.from(narrow(x, exactOnly, checkRange(maxBitLength, 'maxBitLength', 0, MAX_SAFE) + 1));
}
