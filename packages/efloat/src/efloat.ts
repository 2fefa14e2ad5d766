import type { EContext } from '@enumbers/context';
import { requiredRules, rulesOf } from '@enumbers/context/internal';
import { type ExactValue, exactValue, type Numeric } from '@enumbers/core';
import {
  attempt,
  checkNoRadix,
  exactOf,
  fromFloat,
  fromFloatBits,
  type Int,
  readStrict,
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
  plainText,
  readArguments,
  scientificText,
  sum,
  type TextArguments,
} from '@enumbers/floating/internal';
import { decimalText, hexText } from './format.js';
import { addNearest, divideNearest, multiplyNearest } from './nearest.js';
import { fromBinary, fromOperandText, fromText, scanHex } from './read.js';
import { shortestText } from './shortest.js';

// Past this exponent the decimal form runs to tens of thousands of digits, and toJSON writes hexadecimal instead.
const LARGEST_DECIMAL_JSON = 65_536;

// Makes the instances. V8 always inlines a constructor this short, but not the chain of a derived class's, and that would
// add a tenth to the quickest operations.
const Instance = function (this: Record<string, Int>, coef: Int, expo: Int): void {
  this.coef = coef;
  this.expo = expo;
  // A field that EDecimal lacks. A test runner's `toEqual` ignores classes, and would take 1 × 2^-1 for 1 × 10^-1.
  this.radix = 2;
} as unknown as new (
  coef: Int,
  expo: Int,
) => EFloat;

/**
 * An immutable binary float of any size: `mantissa` × 2^`exponent`, an infinity or a NaN. Under `EContext.Binary64` and
 * its siblings, the arithmetic is that of IEEE 754.
 *
 * @example
 * ```ts
 * EFloat.from(0.1).add(0.2, EContext.Binary64).toDouble(); // => 0.30000000000000004
 * EFloat.from(2).sqrt(EContext.Binary32).toHexString(); // => '0x1.6a09e6p+0'
 * ```
 */
export class EFloat extends FloatingNumber {
  static {
    Instance.prototype = EFloat.prototype;
    // Having held bigints, the fields store values as they come. Otherwise the -0 below would have V8 box every mantissa
    // as a double, at 16 bytes and one more allocation a number.
    new Instance(0n, 0n);
  }

  /** Zero. */
  static readonly Zero: EFloat = new Instance(0, 0);
  /** One. */
  static readonly One: EFloat = new Instance(1, 0);
  /** Ten. */
  static readonly Ten: EFloat = new Instance(10, 0);
  /** Negative zero, which is `eq` to zero. */
  static readonly NegativeZero: EFloat = new Instance(-0, 0);
  /** Positive infinity. */
  static readonly PositiveInfinity: EFloat = new Instance(Infinity, 0);
  /** Negative infinity. */
  static readonly NegativeInfinity: EFloat = new Instance(-Infinity, 0);
  /** A quiet NaN. */
  static readonly NaN: EFloat = new Instance(NaN, 0);
  /** A signaling NaN, which raises Invalid when it is an operand. */
  static readonly SignalingNaN: EFloat = new Instance(NaN, 2);

  /**
   * The radix and constructor of this type.
   * @internal
   */
  get format(): Format<this> {
    return format as Format<this>;
  }

  /**
   * Reads any number: exactly, or rounded under the context. A JS number is the double itself. Text may be decimal or
   * hexadecimal, as people type it. Without a context, text with no exact binary form is rounded to 53 bits, or to as
   * many more as tell its digits apart.
   * @throws NumberSyntaxError for text that is not a number.
   * @throws PrecisionRequiredError for a decimal or fraction with no exact binary form, if there is no context.
   */
  static from(value: Numeric, ctx?: EContext | null): EFloat {
    if (ctx == null && value instanceof EFloat) return value;
    if (typeof value === 'number') return EFloat.fromDouble(value, ctx);
    return (typeof value === 'string' ? fromText : convert)(format, rulesOf(ctx), exactOf(value), value);
  }

  /** `from`, but `undefined` where that would throw for the value. A bad context or a trap still throws. */
  static tryFrom(value: unknown, ctx?: EContext | null): EFloat | undefined {
    rulesOf(ctx);
    return attempt(() => EFloat.from(value as Numeric, ctx));
  }

  /** mantissa × 2^exponent, exactly as given. Both are whole numbers. */
  static create(mantissa: Numeric, exponent: Numeric): EFloat {
    return create(format, mantissa, exponent);
  }

  /** A NaN that carries a payload, which is a whole number, 0 or more. */
  static createNaN(payload: Numeric = 0, signaling: boolean = false, negative: boolean = false): EFloat {
    return createNaN(format, payload, signaling, negative);
  }

  /**
   * Reads decimal text, or ASCII bytes, by the strict grammar that EDecimal has, and rounds as `from` does.
   * @throws NumberSyntaxError for anything else, white space included.
   */
  static fromString(text: string | Uint8Array, ctx?: EContext | null): EFloat;
  /** Reads `length` characters or bytes, starting at `offset`. */
  static fromString(text: string | Uint8Array, offset: number, length: number, ctx?: EContext | null): EFloat;
  static fromString(text: string | Uint8Array, ...rest: TextArguments): EFloat {
    const [value, rules] = readArguments(text, rest);
    return fromText(format, rules, value);
  }

  /**
   * Reads what `toHexString` writes: text such as `0x1.8p+3`, an infinity or a NaN.
   * @throws NumberSyntaxError for anything else.
   */
  static fromHexString(text: string | Uint8Array, ctx?: EContext | null): EFloat {
    return fromBinary(format, rulesOf(ctx), readStrict(scanHex, text));
  }

  /** The exact value where it terminates in binary, however long it is; otherwise rounded under the context. */
  static fromExactIfPossible(value: Numeric, ctx: EContext): EFloat {
    return convertIfPossible(format, requiredRules(ctx), meaning(value), value);
  }

  /** The value of a JS number. */
  static fromDouble(value: number, ctx?: EContext | null): EFloat {
    if (ctx == null && Number.isSafeInteger(value)) return new Instance(value, 0);
    return fromBinary(format, rulesOf(ctx), fromFloat(value, 64));
  }

  /** The single-precision float nearest to a JS number. */
  static fromSingle(value: number, ctx?: EContext | null): EFloat {
    return fromBinary(format, rulesOf(ctx), fromFloat(value, 32));
  }

  /** The value of a double's IEEE 754 bits, signed or unsigned. A NaN keeps its sign, kind and payload. */
  static fromDoubleBits(bits: bigint, ctx?: EContext | null): EFloat {
    return fromBinary(format, rulesOf(ctx), fromFloatBits(bits, 64));
  }

  /** The value of a single-precision float's IEEE 754 bits, signed or unsigned. */
  static fromSingleBits(bits: number, ctx?: EContext | null): EFloat {
    return fromBinary(format, rulesOf(ctx), fromFloatBits(bits, 32));
  }

  /** The value of a half-precision float's IEEE 754 bits, signed or unsigned. */
  static fromHalfBits(bits: number, ctx?: EContext | null): EFloat {
    return fromBinary(format, rulesOf(ctx), fromFloatBits(bits, 16));
  }

  /** The least value, rounded under any context. A quiet NaN is passed over; `compareToTotal` breaks ties. */
  static min(...operands: Operands): EFloat {
    return extremeOf(format, operands, -1, false);
  }

  /** The greatest value, rounded under any context. A quiet NaN is passed over; `compareToTotal` breaks ties. */
  static max(...operands: Operands): EFloat {
    return extremeOf(format, operands, 1, false);
  }

  /** The value nearest zero; `min` breaks ties. */
  static minMagnitude(...operands: Operands): EFloat {
    return extremeOf(format, operands, -1, true);
  }

  /** The value furthest from zero; `max` breaks ties. */
  static maxMagnitude(...operands: Operands): EFloat {
    return extremeOf(format, operands, 1, true);
  }

  /** The exact sum, rounded once under any context; 0 for no values. */
  static sum(...operands: Operands): EFloat {
    return sum(format, operands);
  }

  /** The sum: exact, or rounded under the context. */
  override add(other: Numeric, ctx?: EContext | null): this {
    const rules = rulesOf(ctx);
    const b = other instanceof EFloat ? other : format.from(other, rules);
    return (addNearest(format, rules, this, b, 1) as this) ?? super.add(b, ctx);
  }

  /** The difference: exact, or rounded under the context. */
  override subtract(other: Numeric, ctx?: EContext | null): this {
    const rules = rulesOf(ctx);
    const b = other instanceof EFloat ? other : format.from(other, rules);
    return (addNearest(format, rules, this, b, -1) as this) ?? super.subtract(b, ctx);
  }

  /** The product: exact, or rounded under the context. */
  override multiply(other: Numeric, ctx?: EContext | null): this {
    const rules = rulesOf(ctx);
    const b = other instanceof EFloat ? other : format.from(other, rules);
    return (multiplyNearest(format, rules, this, b) as this) ?? super.multiply(b, ctx);
  }

  /**
   * The quotient: exact, or rounded under the context. Dividing by zero gives an infinity, or NaN for 0/0, unless the
   * context traps it.
   * @throws PrecisionRequiredError if the quotient does not terminate and there is no context.
   */
  override divide(divisor: Numeric, ctx?: EContext | null): this {
    const rules = rulesOf(ctx);
    const b = divisor instanceof EFloat ? divisor : format.from(divisor, rules);
    return (divideNearest(format, rules, this, b) as this) ?? super.divide(b, ctx);
  }

  /**
   * A JS number is the double itself. Text is its exact value, since a comparison never rounds.
   * @internal
   */
  protected override comparand(other: Numeric): ExactValue {
    return meaning(other);
  }

  /**
   * Compares with a fast path for binary floats.
   * @internal
   */
  protected override order(other: Numeric): number {
    return other instanceof EFloat ? compareValues(this, other, 2) : super.order(other);
  }

  /**
   * The exact value in decimal, laid out as EDecimal does it. The double 0.1 takes 55 digits; see `toShortestString`.
   * @throws LimitError if that takes more than 10,000,000 digits.
   */
  toString(): string;
  toString(radix?: unknown): string {
    checkNoRadix(radix);
    return decimalText(this[exactValue](), scientificText);
  }

  /**
   * The exact value in decimal, with no exponent part.
   * @throws LimitError if that takes more than 10,000,000 digits.
   */
  toPlainString(): string {
    return decimalText(this[exactValue](), plainText);
  }

  /**
   * The fewest decimal digits that `fromString` reads, under the context, as this number rounded under it. Under
   * `EContext.Binary64` they are the digits that JavaScript prints. It raises no flags.
   */
  toShortestString(ctx: EContext): string {
    return shortestText(format, requiredRules(ctx), this);
  }

  /** The exact value in hexadecimal with a binary exponent, such as `0x1.8p+3` for 12. */
  toHexString(): string {
    return hexText(this[exactValue]());
  }

  /** A string that `from` reads back to the same value: `toString`, or `toHexString` for an exponent past ±65,536. */
  override toJSON(): string {
    return Math.abs(Number(this.exponent)) > LARGEST_DECIMAL_JSON ? this.toHexString() : this.toString();
  }
}

const format: Format<EFloat> = {
  radix: 2,
  make: (coef, expo) => new Instance(coef, expo),
  from(value, rules) {
    if (value instanceof EFloat) return value;
    return typeof value === 'string' && rules ? fromOperandText(format, rules, exactOf(value)) : EFloat.from(value);
  },
};

function meaning(value: Numeric): ExactValue {
  return typeof value === 'number' ? fromFloat(value, 64) : exactOf(value);
}
