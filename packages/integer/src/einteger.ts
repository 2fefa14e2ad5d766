import { ExactNumber, type ExactValue, exactValue, type Numeric } from '@enumbers/core';
import {
  absolute,
  attempt,
  checkBoolean,
  checkedProduct,
  checkNumber,
  checkOneValue,
  checkRange,
  compact,
  digitLimit,
  exactOf,
  guardMagnitude,
  guardTerms,
  guardText,
  type Int,
  integerValue,
  lowWord,
  outOfRange,
  plainDigits,
  textOf,
  toBig,
  wholeNumber,
} from '@enumbers/core/internal';
import { bitAt, bitCount, bitLength, digitCount, lowBit, shift, signedBitLength } from './bits.js';
import { fromBytes, fromUnsignedBytes, toBytes, toUnsignedBytes } from './bytes.js';
import { factorial } from './factorial.js';
import { gcd, lcm } from './gcd.js';
import { mod, modInverse, modPow } from './modular.js';
import { pow, rootRem } from './power.js';
import { checkRadix, readInteger, toRadixString } from './radix.js';
import { sqrtRem } from './sqrt.js';

/**
 * An immutable integer of any size. Every operand goes through `from`, so it may be a string, a number, a bigint or any
 * enumbers value that is whole.
 *
 * @example
 * ```ts
 * EInteger.from(2).pow(67).subtract(1); // => 147573952589676412927
 * EInteger.from('0xff').modInverse(1009); // => 459
 * ```
 */
export class EInteger extends ExactNumber {
  /** Zero. */
  static readonly Zero: EInteger = new EInteger(0n);
  /** One. */
  static readonly One: EInteger = new EInteger(1n);
  /** Ten. */
  static readonly Ten: EInteger = new EInteger(10n);

  /**
   * The whole state.
   * @internal
   */
  declare readonly value: bigint;

  /**
   * Wraps a bigint.
   * @internal
   */
  constructor(value: bigint) {
    super();
    if (typeof value !== 'bigint')
      throw new TypeError('This constructor is private. Use from(value) to make a number.');
    this.value = value;
  }

  /**
   * Reads any whole number. Text may have surrounding white space, `+` or `−`, `_` between digits, an exponent, or a
   * `0x`, `0o` or `0b` prefix.
   * @throws NumberSyntaxError for text that is not a number.
   * @throws RangeError for a fraction, NaN, an infinity, or a JS number past 2^53, whose digits are already lost.
   */
  static from(value: Numeric): EInteger;
  /**
   * For untrusted input: refuses a number of more than `maxDigits` digits, and overlong text, before it builds them.
   * @throws LimitError for either.
   */
  static from(value: Numeric, options: { readonly maxDigits?: number | undefined }): EInteger;
  /** The form that the floating-point types have. The result is exact, so the context has nothing to round. */
  static from(value: Numeric, ctx: object | null | undefined): EInteger;
  static from(value: Numeric, ...rest: unknown[]): EInteger {
    if (rest.length > 0) {
      // biome-ignore lint/complexity/noThisInStatic: it tells a call from a callback.
      checkOneValue(this, rest[0], FOR_A_RADIX);
      const most = digitLimit(rest[0]);
      if (most) {
        guardText(value, most);
        guardMagnitude(value, most, exactOf(value, VALUE));
        const result = operand(value);
        guardTerms(value, most, result);
        return make(result);
      }
    }
    return value instanceof EInteger ? value : make(operand(value));
  }

  /** `from`, but `undefined` where that would throw. */
  static tryFrom(value: unknown): EInteger | undefined;
  /** Also `undefined` for a value that is too long for `maxDigits`. Bad options still throw. */
  static tryFrom(value: unknown, options: { readonly maxDigits?: number | undefined }): EInteger | undefined;
  static tryFrom(value: unknown, ...rest: unknown[]): EInteger | undefined {
    const maxDigits = digitLimit(rest[0]);
    return attempt(() => EInteger.from(value as Numeric, maxDigits ? { maxDigits } : null));
  }

  /**
   * The exact value of a whole JS number of any size: 1e29 gives 99999999999999991433150857216.
   * @throws RangeError for a fraction, NaN or an infinity.
   */
  static fromDouble(value: number): EInteger {
    if (!Number.isInteger(checkNumber(value, VALUE))) throw outOfRange(VALUE, 'a whole number', value);
    return make(BigInt(value));
  }

  /** 1 for true and 0 for false. */
  static fromBoolean(value: boolean): EInteger {
    return make(BigInt(checkBoolean(value, VALUE)));
  }

  /**
   * `from`, with a check of the range.
   * @throws RangeError unless the value is from 0 to 255.
   */
  static fromByte(value: number): EInteger {
    return EInteger.from(EInteger.from(value).toByteChecked());
  }

  /**
   * `from`, with a check of the range.
   * @throws RangeError unless the value fits in 16 signed bits.
   */
  static fromInt16(value: number): EInteger {
    return EInteger.from(EInteger.from(value).toInt16Checked());
  }

  /**
   * `from`, with a check of the range.
   * @throws RangeError unless the value fits in 32 signed bits.
   */
  static fromInt32(value: number): EInteger {
    return EInteger.from(EInteger.from(value).toInt32Checked());
  }

  /**
   * `from`, with a check of the range.
   * @throws RangeError unless the value fits in 64 signed bits.
   */
  static fromInt64(value: bigint | number): EInteger {
    return EInteger.from(EInteger.from(value).toInt64Checked());
  }

  /**
   * Reads text, or ASCII bytes, of decimal digits after an optional minus sign.
   * @throws NumberSyntaxError for anything else, white space included.
   */
  static fromString(text: string | Uint8Array): EInteger;
  static fromString(text: string | Uint8Array, ...rest: unknown[]): EInteger {
    // biome-ignore lint/complexity/noThisInStatic: it tells a call from a callback.
    checkOneValue(this, rest[0], FOR_A_RADIX);
    return make(readPlain(text) ?? readInteger(text, 10));
  }

  /** `fromString` of the part from `index` up to, but not including, `endIndex`. */
  static fromSubstring(text: string | Uint8Array, index: number, endIndex: number): EInteger {
    return EInteger.fromRadixSubstring(text, 10, index, endIndex);
  }

  /**
   * Reads digits and letters of either case in a radix from 2 to 36, after an optional minus sign.
   * @throws NumberSyntaxError for anything else, white space included.
   */
  static fromRadixString(text: string | Uint8Array, radix: number): EInteger {
    return make(readInteger(text, radix));
  }

  /** `fromRadixString` of the part from `index` up to, but not including, `endIndex`. */
  static fromRadixSubstring(text: string | Uint8Array, radix: number, index: number, endIndex: number): EInteger {
    // An empty range checks the text and the index without copying anything.
    textOf(text, checkNumber(index, 'The index'), 0);
    return make(readInteger(text, radix, index, checkRange(endIndex, 'The end index', index, text.length) - index));
  }

  /** Reads two's-complement bytes, most significant first unless `littleEndian`; 0 for no bytes. */
  static fromBytes(bytes: Uint8Array, littleEndian?: boolean): EInteger {
    return make(fromBytes(bytes, littleEndian));
  }

  /** Reads bytes that have no sign, most significant first unless `littleEndian`; 0 for no bytes. */
  static fromUnsignedBytes(bytes: Uint8Array, littleEndian?: boolean): EInteger {
    return make(fromUnsignedBytes(bytes, littleEndian));
  }

  /** The least of the values. */
  static min(first: Numeric, ...rest: Numeric[]): EInteger {
    return extreme(first, rest, false);
  }

  /** The greatest of the values. */
  static max(first: Numeric, ...rest: Numeric[]): EInteger {
    return extreme(first, rest, true);
  }

  /** The same as `EInteger.from(value).factorial()`. */
  static factorial(value: Numeric): EInteger {
    return EInteger.from(value).factorial();
  }

  /** Describes the exact value, for conversion and comparison between types. */
  [exactValue](): ExactValue {
    return integerValue(this.value);
  }

  /**
   * Compares with a fast path for integers.
   * @internal
   */
  protected override order(other: Numeric): number {
    const b = commonOperand(other);
    return b === undefined ? super.order(other) : this.value < b ? -1 : +(this.value !== b);
  }

  /**
   * Compares the field of an integer of this type.
   * @internal
   */
  override equals(other: unknown): boolean {
    return other instanceof EInteger ? this.value === other.value : super.equals(other);
  }

  /** -1, 0 or 1. */
  get sign(): -1 | 0 | 1 {
    return this.value > 0n ? 1 : this.value < 0n ? -1 : 0;
  }

  /** `sign`, as a method. */
  signum(): -1 | 0 | 1 {
    return this.sign;
  }

  /** Whether this is 0. */
  isZero(): boolean {
    return this.value === 0n;
  }

  /** Whether this is below 0. */
  isNegative(): boolean {
    return this.value < 0n;
  }

  /** Whether 2 divides this. */
  isEven(): boolean {
    return (lowWord(this.value) & 1) === 0;
  }

  /** Whether this is one of 1, 2, 4, 8 and so on. */
  isPowerOfTwo(): boolean {
    return this.value > 0n && (this.value & (this.value - 1n)) === 0n;
  }

  /** Whether this is from -2^31 to 2^31 - 1. */
  canFitInInt32(): boolean {
    return BigInt.asIntN(32, this.value) === this.value;
  }

  /** Whether this is from -2^63 to 2^63 - 1. */
  canFitInInt64(): boolean {
    return BigInt.asIntN(64, this.value) === this.value;
  }

  /** The absolute value. */
  abs(): EInteger {
    return this.value < 0n ? make(-this.value) : this;
  }

  /** The negation. */
  negate(): EInteger {
    return make(-this.value);
  }

  /** The sum. */
  add(other: Numeric): EInteger {
    return make(this.value + operand(other));
  }

  /** The difference. */
  subtract(other: Numeric): EInteger {
    return make(this.value - operand(other));
  }

  /**
   * The product.
   * @throws LimitError if the result is past the size limit.
   */
  multiply(other: Numeric): EInteger {
    return make(checkedProduct(this.value, operand(other)));
  }

  /**
   * The quotient, rounded toward zero.
   * @throws RangeError if the divisor is 0.
   */
  divide(divisor: Numeric): EInteger {
    return make(this.value / divisorOf(divisor));
  }

  /**
   * What `divide` leaves over. It has the sign of this number, like the `%` operator.
   * @throws RangeError if the divisor is 0.
   */
  remainder(divisor: Numeric): EInteger {
    return make(this.value % divisorOf(divisor));
  }

  /**
   * `divide` and `remainder` together.
   * @throws RangeError if the divisor is 0.
   */
  divRem(divisor: Numeric): [quotient: EInteger, remainder: EInteger] {
    const b = divisorOf(divisor);
    const quotient = this.value / b;
    return [make(quotient), make(this.value - quotient * b)];
  }

  /**
   * The remainder from 0 up to the modulus, whatever the sign of this number.
   * @throws RangeError unless the modulus is positive.
   */
  mod(modulus: Numeric): EInteger {
    return make(mod(this.value, operand(modulus)));
  }

  /**
   * This number to a power, reduced as by `mod`. It does not run in constant time.
   * @throws RangeError for a negative exponent, or a modulus that is not positive.
   * @throws LimitError if it would take many minutes, as when the exponent and the modulus both pass 65,536 bits.
   */
  modPow(exponent: Numeric, modulus: Numeric): EInteger {
    return make(modPow(this.value, operand(exponent), operand(modulus)));
  }

  /**
   * The x from 0 up to the modulus for which this × x leaves 1.
   * @throws RangeError if this shares a factor with the modulus, or the modulus is not positive.
   */
  modInverse(modulus: Numeric): EInteger {
    return make(modInverse(this.value, operand(modulus)));
  }

  /** The greatest common divisor, which is never negative; 0 if both are 0. */
  gcd(other: Numeric): EInteger {
    return make(gcd(this.value, operand(other)));
  }

  /** The least common multiple, which is never negative; 0 if either is 0. */
  lcm(other: Numeric): EInteger {
    return make(lcm(this.value, operand(other)));
  }

  /**
   * This number to a power; 1 for 0^0.
   * @throws RangeError for a negative exponent.
   * @throws LimitError if the result is past the size limit.
   */
  pow(exponent: Numeric): EInteger {
    return make(pow(this.value, operand(exponent)));
  }

  /** The same as `pow`. */
  powBigIntVar(exponent: Numeric): EInteger {
    return this.pow(exponent);
  }

  /** The square root rounded down; 0 for a number that is not positive. */
  sqrt(): EInteger {
    return this.sqrtRem()[0];
  }

  /** The square root rounded down, and what is left over. Both are 0 for a number that is not positive. */
  sqrtRem(): [root: EInteger, remainder: EInteger] {
    return pair(sqrtRem(this.value));
  }

  /**
   * The root of any degree, rounded toward zero.
   * @throws RangeError for a degree below 1, or an even root of a negative number.
   */
  root(degree: Numeric): EInteger {
    return this.rootRem(degree)[0];
  }

  /**
   * `root`, and this − root^degree.
   * @throws RangeError for a degree below 1, or an even root of a negative number.
   */
  rootRem(degree: Numeric): [root: EInteger, remainder: EInteger] {
    return pair(rootRem(this.value, operand(degree)));
  }

  /**
   * 1 × 2 × … × this; 1 for 0.
   * @throws RangeError for a negative number.
   * @throws LimitError if the result is past the size limit.
   */
  factorial(): EInteger {
    return make(factorial(this.value));
  }

  /** Every bit of the two's-complement form flipped: -this - 1. */
  not(): EInteger {
    // V8 compiles a subtraction inline, but not `~`.
    return make(-1n - this.value);
  }

  /** The two's-complement bits that are set in both. */
  and(other: Numeric): EInteger {
    return make(this.value & operand(other));
  }

  /** The two's-complement bits that are set in either. */
  or(other: Numeric): EInteger {
    return make(this.value | operand(other));
  }

  /** The two's-complement bits that are set in just one. */
  xor(other: Numeric): EInteger {
    return make(this.value ^ operand(other));
  }

  /**
   * This number times 2^count. A negative count shifts right.
   * @throws LimitError if the result is past the size limit.
   */
  shiftLeft(count: Numeric): EInteger {
    return make(shift(this.value, compact(operand(count))));
  }

  /** This number divided by 2^count, rounded toward negative infinity. A negative count shifts left. */
  shiftRight(count: Numeric): EInteger {
    return make(shift(this.value, -compact(operand(count))));
  }

  /**
   * Whether a bit of the two's-complement form is set. Bit 0 is the lowest.
   * @throws RangeError for a negative index.
   */
  getSignedBit(index: Numeric): boolean {
    return bitAt(this.value, operand(index));
  }

  /**
   * Whether a bit of the absolute value is set. Bit 0 is the lowest.
   * @throws RangeError for a negative index.
   */
  getUnsignedBit(index: Numeric): boolean {
    return bitAt(absolute(this.value), operand(index));
  }

  /** The number of set bits. For a negative number, whose two's complement has endless ones, the number of clear bits. */
  bitCount(): number {
    return bitCount(this.value);
  }

  /** The number of bits in the shortest two's-complement form, not counting the sign bit; 0 for 0 and -1. */
  signedBitLength(): number {
    return signedBitLength(this.value);
  }

  /** The number of bits in the absolute value; 0 for 0. */
  unsignedBitLength(): number {
    return bitLength(this.value);
  }

  /** The number of decimal digits in the absolute value; 1 for 0. */
  digitCount(): number {
    return digitCount(this.value);
  }

  /** The index of the lowest set bit; -1 for 0. */
  lowBit(): number {
    return lowBit(this.value);
  }

  /** `signedBitLength` as an EInteger. */
  getSignedBitLengthAsEInteger(): EInteger {
    return EInteger.from(this.signedBitLength());
  }

  /** `unsignedBitLength` as an EInteger. */
  getUnsignedBitLengthAsEInteger(): EInteger {
    return EInteger.from(this.unsignedBitLength());
  }

  /** `digitCount` as an EInteger. */
  getDigitCountAsEInteger(): EInteger {
    return EInteger.from(this.digitCount());
  }

  /** `lowBit` as an EInteger. */
  getLowBitAsEInteger(): EInteger {
    return EInteger.from(this.lowBit());
  }

  /**
   * The cheap way to the value.
   * @internal
   */
  override integerPart(): Int {
    return compact(this.value);
  }

  /** The value as a native bigint. */
  override toBigInt(): bigint {
    return this.value;
  }

  /** The nearest double, ties to even. */
  override toDouble(): number {
    return Number(compact(this.value));
  }

  /** The shortest two's-complement bytes, most significant first unless `littleEndian`. Zero is one byte. */
  toBytes(littleEndian?: boolean): Uint8Array {
    return toBytes(this.value, littleEndian);
  }

  /**
   * The shortest bytes with no sign, most significant first unless `littleEndian`. Zero is one byte.
   * @throws RangeError for a negative number.
   */
  toUnsignedBytes(littleEndian?: boolean): Uint8Array {
    return toUnsignedBytes(this.value, littleEndian);
  }

  /** The value in a radix from 2 to 36, with capital letters. */
  toRadixString(radix: number): string {
    return toRadixString(this.value, radix);
  }

  /** The digits, in decimal unless a radix is given. Letters are small, as from a bigint's `toString`. */
  toString(radix?: number): string {
    return radix === undefined ? `${this.value}` : this.value.toString(checkRadix(radix));
  }

  /** Text for a locale, with the options of `Intl.NumberFormat` and no digit lost. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: BigIntToLocaleStringOptions): string {
    return this.value.toLocaleString(locales, options);
  }
}

const VALUE = 'The value';

function make(value: bigint): EInteger {
  return new EInteger(value);
}

function pair(values: [bigint, bigint]): [EInteger, EInteger] {
  return [make(values[0]), make(values[1])];
}

function extreme(first: Numeric, rest: Numeric[], greatest: boolean): EInteger {
  let best = operand(first);
  for (const item of rest) {
    const value = operand(item);
    if (value > best === greatest) best = value;
  }
  return make(best);
}

const FOR_A_RADIX: string = 'For a radix or a range, use fromRadixString or fromSubstring';

/** Short text that every reader here reads alike: digits after an optional minus sign. */
function readPlain(text: unknown): bigint | undefined {
  if (typeof text !== 'string') return undefined;
  const start = +(text[0] === '-');
  const magnitude = plainDigits(text, start, text.length);
  return magnitude === undefined ? magnitude : toBig(start ? -magnitude : magnitude);
}

/** The operands that need no exact-value record to be read. */
function commonOperand(value: Numeric): bigint | undefined {
  if (value instanceof EInteger) return value.value;
  if (typeof value === 'bigint') return value;
  return Number.isSafeInteger(value) ? toBig(value as number) : readPlain(value);
}

function operand(value: Numeric): bigint {
  return commonOperand(value) ?? toBig(wholeNumber(value, VALUE));
}

function divisorOf(value: Numeric): bigint {
  const divisor = operand(value);
  if (divisor === 0n) throw outOfRange('The divisor', 'a number other than zero', value);
  return divisor;
}
