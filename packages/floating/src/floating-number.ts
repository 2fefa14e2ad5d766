import type { EContext, ERounding } from '@enumbers/context';
import { NO_CONTEXT, requiredRules, rulesOf } from '@enumbers/context/internal';
import { ExactNumber, type ExactValue, exactValue, type Numeric } from '@enumbers/core';
import { exactOf, type Int, toBig, wholeNumber } from '@enumbers/core/internal';
import { add, subtract } from './add.js';
import { divide } from './divide.js';
import { roundToPrecision } from './finish.js';
import { endsInZeros, lengthOf, padded, SHORT_GAP, smallPower } from './mantissa.js';
import { rulesOfRounding } from './mode-rules.js';
import { multiply, multiplyAndAdd } from './multiply.js';
import { next, nextToward } from './next.js';
import { type Operation, operate } from './operation.js';
import { compareTotal } from './order.js';
import {
  exactValueOf,
  type Format,
  isFiniteParts,
  isInfiniteParts,
  isNaNParts,
  isNegativeParts,
  kindOf,
  magnitudeOf,
  negated,
  withSign,
} from './parts.js';
import { countOf, powWhole } from './pow.js';
import { divideToExponent, quantize, roundToExponent } from './quantize.js';
import { reduce, stripZeros } from './reduce.js';
import { divideToInteger, remainder, remainderNear } from './remainder.js';
import { roundWithSign } from './sign.js';
import { sqrt } from './sqrt.js';

function binary<T extends FloatingNumber>(
  operation: Operation<T>,
  a: T,
  b: Numeric,
  ctx: EContext | null | undefined,
): T {
  const format = a.format as Format<T>;
  const rules = rulesOf(ctx);
  return operate(operation, format, rules, a, format.from(b, rules));
}

/**
 * The vocabulary that EDecimal and EFloat share. A value is `mantissa` × radix ^ `exponent`, an infinity or a NaN.
 *
 * Every operand goes through the type's `from`. With a context, a result is rounded once under it, and raises its flags.
 * Without one, a result is exact or the call throws.
 */
export abstract class FloatingNumber extends ExactNumber {
  /**
   * The signed mantissa, as `Parts` describes it.
   * @internal
   */
  declare readonly coef: Int;

  /**
   * The exponent, as `Parts` describes it.
   * @internal
   */
  declare readonly expo: Int;

  /** Not for use: numbers come from `from` and the other static methods. */
  constructor() {
    super();
    throw new TypeError('This constructor is private. Use from(value) to make a number.');
  }

  /**
   * The radix and constructor of this number's type.
   * @internal
   */
  abstract get format(): Format<this>;

  /** Describes the exact value, for conversion and comparison between types. */
  [exactValue](): ExactValue {
    return exactValueOf(this, this.format.radix);
  }

  /**
   * The value without its fraction, unless the exponent is far from zero.
   * @internal
   */
  override integerPart(exactOnly: boolean): Int | undefined {
    const { coef, expo } = this;
    if (!isFiniteParts(this) || expo > SHORT_GAP || expo < -SHORT_GAP || (exactOnly && !this.isInteger()))
      return undefined;
    const { radix } = this.format;
    if (expo >= 0) return padded(coef, expo, radix) || 0;
    return (
      (typeof coef === 'number'
        ? Math.trunc(coef / smallPower(radix, -expo))
        : this.roundToExponent(0, 'trunc').coef) || 0
    );
  }

  /**
   * Compares the fields of a number of this type.
   * @internal
   */
  override equals(other: unknown): boolean {
    if (!(other instanceof FloatingNumber && other.format === this.format)) return super.equals(other);
    return this.expo === other.expo && Object.is(this.coef, other.coef);
  }

  /** The signed integer that the exponent scales. For a NaN it is the payload, and for an infinity 0. */
  get mantissa(): bigint {
    return isFiniteParts(this) ? toBig(this.coef) : isNegativeParts(this) ? -magnitudeOf(this) : magnitudeOf(this);
  }

  /** The mantissa without its sign. */
  get unsignedMantissa(): bigint {
    return magnitudeOf(this);
  }

  /** The power of the radix that scales the mantissa; 0 for NaN and the infinities. */
  get exponent(): bigint {
    return isFiniteParts(this) ? toBig(this.expo) : 0n;
  }

  /** 0 for either zero; otherwise -1 or 1 by the sign, which a NaN has too. */
  get sign(): -1 | 0 | 1 {
    return this.isZero() ? 0 : ((1 - 2 * +isNegativeParts(this)) as -1 | 1);
  }

  /** Whether this is zero, of either sign. */
  isZero(): boolean {
    return typeof this.coef === 'number' && this.coef === 0;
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
    return isFiniteParts(this) && (this.expo >= 0 || endsInZeros(this.coef, -this.expo, this.format.radix));
  }

  /** Whether this is an infinity, of either sign. */
  isInfinity(): boolean {
    return isInfiniteParts(this);
  }

  /** Whether this is positive infinity. */
  isPositiveInfinity(): boolean {
    return this.coef === Infinity;
  }

  /** Whether this is negative infinity. */
  isNegativeInfinity(): boolean {
    return this.coef === -Infinity;
  }

  /** Whether this is a NaN, quiet or signaling. */
  isNaN(): boolean {
    return isNaNParts(this);
  }

  /** Whether this is a quiet NaN. */
  isQuietNaN(): boolean {
    return kindOf(this) === 'nan';
  }

  /** Whether this is a signaling NaN, which raises Invalid when it is an operand. */
  isSignalingNaN(): boolean {
    return kindOf(this) === 'snan';
  }

  /** The number of digits in the mantissa (bits, for EFloat): 1 for zero, and 0 for NaN and the infinities. */
  precision(): number {
    return isFiniteParts(this) ? lengthOf(this.coef, this.format.radix) : 0;
  }

  /** One unit of the mantissa's last digit; 1 for NaN and the infinities. */
  ulp(): this {
    return this.format.make(1, isFiniteParts(this) ? this.expo : 0);
  }

  /** The sum. */
  add(other: Numeric, ctx?: EContext | null): this {
    return binary(add, this, other, ctx);
  }

  /** The difference. */
  subtract(other: Numeric, ctx?: EContext | null): this {
    return binary(subtract, this, other, ctx);
  }

  /** The product. */
  multiply(other: Numeric, ctx?: EContext | null): this {
    return binary(multiply, this, other, ctx);
  }

  /**
   * The quotient. Dividing by zero gives an infinity, or NaN for 0/0, unless the context traps it.
   * @throws PrecisionRequiredError if the quotient does not terminate and there is no context.
   */
  divide(divisor: Numeric, ctx?: EContext | null): this {
    return binary(divide, this, divisor, ctx);
  }

  /** The quotient without its fraction, at exponent 0. It is invalid if it does not fit the precision. */
  divideToInteger(divisor: Numeric, ctx?: EContext | null): this {
    return binary(divideToInteger, this, divisor, ctx);
  }

  /**
   * The quotient, rounded once at exactly this exponent.
   * @param rounding - A mode, half up by default, or a context, under which a result that does not fit is invalid.
   */
  divideToExponent(divisor: Numeric, exponent: Numeric, rounding?: ERounding | EContext | null): this {
    const { format } = this;
    const target = wholeNumber(exponent, 'The exponent');
    const rules = rulesOfRounding(rounding);
    return operate(divideToExponent, format, rules, this, format.from(divisor, rules), target);
  }

  /**
   * What `divideToInteger` leaves over. It has the sign of this number, like the `%` operator. For EDecimal, it is invalid
   * if the integer quotient does not fit the precision.
   */
  remainder(divisor: Numeric, ctx?: EContext | null): this {
    return binary(remainder, this, divisor, ctx);
  }

  /** The remainder of IEEE 754: what is left after taking the nearest multiple of the divisor, ties to even. */
  remainderNear(divisor: Numeric, ctx?: EContext | null): this {
    return binary(remainderNear, this, divisor, ctx);
  }

  /** this × multiplicand + augend, rounded once. */
  multiplyAndAdd(multiplicand: Numeric, augend: Numeric, ctx?: EContext | null): this {
    const { format } = this;
    const rules = rulesOf(ctx);
    return multiplyAndAdd(format, rules, this, format.from(multiplicand, rules), format.from(augend, rules));
  }

  /**
   * The square root, rounded in the context's mode. It is invalid for a number below zero.
   * @throws PrecisionRequiredError if the root does not terminate and there is no context.
   */
  sqrt(ctx?: EContext | null): this {
    return operate(sqrt, this.format, rulesOf(ctx), this);
  }

  /**
   * A power with a whole exponent, rounded once. For other exponents, use `pow` from `@enumbers/math`.
   * @throws PrecisionRequiredError if a negative power does not terminate and there is no context.
   */
  pow(exponent: Numeric, ctx?: EContext | null): this {
    const { format } = this;
    const rules = rulesOf(ctx);
    return operate(powWhole, format, rules, this, countOf(format, rules, this, exponent));
  }

  /** The absolute value. Without a context it only clears the sign, of a NaN too. */
  abs(ctx?: EContext | null): this {
    const rules = rulesOf(ctx);
    return rules === NO_CONTEXT ? withSign(this.format, this, false) : roundWithSign(this.format, rules, this, false);
  }

  /**
   * The negation. Without a context it only flips the sign, so 0 becomes -0. With one it is 0 - x for EDecimal, as in the
   * decimal specification, and the rounded sign flip for EFloat.
   */
  negate(ctx?: EContext | null): this {
    const rules = rulesOf(ctx);
    return rules === NO_CONTEXT
      ? negated(this.format, this)
      : roundWithSign(this.format, rules, this, !isNegativeParts(this));
  }

  /** This number with the sign of the other. */
  copySign(other: Numeric): this {
    return withSign(
      this.format,
      this,
      other instanceof FloatingNumber ? isNegativeParts(other) : exactOf(other).negative,
    );
  }

  /** This number, rounded to the context's precision and exponent range. */
  roundToPrecision(ctx: EContext): this {
    return operate(roundToPrecision, this.format, requiredRules(ctx), this);
  }

  /**
   * Rounds away the digits below radix ^ `exponent`. It never pads.
   * @param rounding - A mode, half up by default, or a context, whose precision then applies too.
   */
  roundToExponent(exponent: Numeric, rounding?: ERounding | EContext | null): this {
    const target = wholeNumber(exponent, 'The exponent');
    return operate(roundToExponent, this.format, rulesOfRounding(rounding), this, target);
  }

  /**
   * This value, rounded or padded to the exponent of the other.
   * @param rounding - A mode, half up by default, or a context, under which a result that does not fit is invalid.
   */
  quantize(other: Numeric, rounding?: ERounding | EContext | null): this {
    return operate(quantize, this.format, rulesOfRounding(rounding), this, this.format.from(other));
  }

  /** The same value, rounded under any context, with no trailing zeros in its mantissa. */
  reduce(ctx?: EContext | null): this {
    if (ctx === undefined && isFiniteParts(this)) return stripZeros(this.format, this, Infinity);
    return operate(reduce, this.format, rulesOf(ctx), this);
  }

  /** The least number of the context that is greater than this one. */
  nextPlus(ctx: EContext): this {
    return next(this.format, requiredRules(ctx), this, 1);
  }

  /** The greatest number of the context that is less than this one. */
  nextMinus(ctx: EContext): this {
    return next(this.format, requiredRules(ctx), this, -1);
  }

  /** The next number of the context in the direction of the target. Raises the flags of an overflow or underflow. */
  nextToward(target: Numeric, ctx: EContext): this {
    return nextToward(this.format, requiredRules(ctx), this, this.format.from(target));
  }

  /** The total order of IEEE 754: -NaN, -sNaN, -∞, …, -0, 0, 1.00, 1.0, …, ∞, sNaN, NaN. */
  compareToTotal(other: Numeric): -1 | 0 | 1 {
    return compareTotal(this, this.format.from(other), this.format.radix);
  }

  /** `compareToTotal` without the signs. */
  compareToTotalMagnitude(other: Numeric): -1 | 0 | 1 {
    return this.abs().compareToTotal(this.format.from(other).abs());
  }

  /**
   * The exact value in decimal, with no exponent part.
   * @throws LimitError if that takes more than 10,000,000 digits.
   */
  abstract toPlainString(): string;
}
