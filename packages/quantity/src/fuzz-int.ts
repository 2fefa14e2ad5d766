import type { Numeric } from '@enumbers/core';
import { attempt, describe, outOfRange, wholeNumber } from '@enumbers/core/internal';
import type { ErrorModel } from './propagation/model.js';
import { Quantity } from './quantity.js';
import { nextModel } from './state.js';
import { type QuantityLike, stateOfArguments, UncertainNumber } from './uncertain-number.js';

/**
 * An immutable whole number with a bound, such as a count. Its value is never rounded, and its error propagates as a
 * {@link Quantity}'s does.
 *
 * @example
 * ```ts
 * const hits = FuzzInt.measured(480, 4);
 * hits.scale(3).add(60).factor(5); // => 300.0[24]
 * Quantity.ratio(hits, FuzzInt.measured(1000, 5)); // => 0.4800[64]
 * ```
 */
export class FuzzInt extends UncertainNumber {
  /**
   * The name of the class.
   * @internal
   */
  get typeName(): string {
    return 'FuzzInt';
  }

  /**
   * Reads what `Quantity.from` reads, such as `1200[50]`, and keeps the sources of any number that it is given.
   * @throws RangeError if the value is not whole, or is a JS number past 2^53, whose digits are already lost.
   */
  static from(value: QuantityLike): FuzzInt;
  /** Reads a number that is not trusted, as `Quantity.from` does. */
  static from(value: QuantityLike, options: { readonly maxDigits?: number | undefined } | null): FuzzInt;
  static from(value: QuantityLike, ...rest: unknown[]): FuzzInt {
    // biome-ignore lint/complexity/noThisInStatic: it tells a call from a callback.
    const state = stateOfArguments(this, typeof value === 'number' ? wholeNumber(value, VALUE) : value, rest[0]);
    if (!state.value.isInteger()) throw outOfRange(VALUE, 'a whole number', state.value);
    return value instanceof FuzzInt ? value : new FuzzInt(state);
  }

  /** `from`, but `undefined` where that would throw. */
  static tryFrom(value: unknown): FuzzInt | undefined {
    return attempt(() => FuzzInt.from(value as QuantityLike));
  }

  /**
   * A new independent count with an absolute bound. Unlike a Quantity's, the model is uniform by default.
   * @throws RangeError as for `from` and `Quantity.measured`.
   */
  static measured(value: Numeric, bound: Numeric, model: ErrorModel = 'uniform'): FuzzInt {
    return FuzzInt.from(Quantity.measured(typeof value === 'number' ? wholeNumber(value, VALUE) : value, bound, model));
  }

  /** Always true, whatever the bound. */
  override isInteger(): boolean {
    return true;
  }

  /** The same number as a Quantity, with the same sources. */
  toQuantity(): Quantity {
    return Quantity.from(this);
  }

  /** The same number, with the same sources, under a name. */
  named(name: string): FuzzInt {
    return FuzzInt.from(this.toQuantity().named(name));
  }

  /** A new independent count with this value and name. The model is by default this one's, or else uniform. */
  withAbsoluteBound(bound: Numeric, model: ErrorModel = nextModel(this.state(), 'uniform')): FuzzInt {
    return FuzzInt.from(this.toQuantity().withAbsoluteBound(bound, model));
  }

  /** `withAbsoluteBound`, for a bound given as a share of the value's magnitude. */
  withRelativeBound(bound: Numeric, model: ErrorModel = nextModel(this.state(), 'uniform')): FuzzInt {
    return FuzzInt.from(this.toQuantity().withRelativeBound(bound, model));
  }

  /** A new independent count with this value, name and bound under another model. `none` drops the bound. */
  withModel(model: ErrorModel): FuzzInt {
    return FuzzInt.from(this.toQuantity().withModel(model));
  }

  /** The sum with a whole number. */
  add(other: QuantityLike): FuzzInt {
    return FuzzInt.from(this.toQuantity().add(FuzzInt.from(other)));
  }

  /** The difference from a whole number. */
  subtract(other: QuantityLike): FuzzInt {
    return FuzzInt.from(this.toQuantity().subtract(FuzzInt.from(other)));
  }

  /** The product with a whole number. */
  multiply(other: QuantityLike): FuzzInt {
    return FuzzInt.from(this.toQuantity().multiply(FuzzInt.from(other)));
  }

  /** The product with a whole number that has no bound. */
  scale(factor: Numeric): FuzzInt {
    return this.multiply(wholeNumber(factor, 'The factor'));
  }

  /**
   * The quotient by a positive factor of the value. The bound is divided too.
   * @throws RangeError if the divisor is not positive, or leaves a remainder.
   */
  factor(divisor: Numeric): FuzzInt {
    const whole = BigInt(wholeNumber(divisor, 'The divisor'));
    if (whole > 0n && this.value.numerator % whole === 0n) return FuzzInt.from(this.divide(whole));
    throw new RangeError(
      `${describe(whole)} is not a positive factor of ${describe(this.value.numerator)}. For any quotient, use divide.`,
    );
  }

  /** The ratio to any number, which is a Quantity. */
  divide(divisor: QuantityLike): Quantity {
    return Quantity.ratio(this, divisor);
  }

  /**
   * This number to a whole power.
   * @throws RangeError if the exponent is negative.
   */
  pow(exponent: Numeric): FuzzInt {
    const whole = wholeNumber(exponent, 'The exponent');
    if (whole < 0) throw outOfRange('The exponent of a FuzzInt', '0 or more', exponent);
    return FuzzInt.from(this.toQuantity().pow(whole));
  }

  /** This number with the other sign. */
  negate(): FuzzInt {
    return FuzzInt.from(this.toQuantity().negate());
  }

  /** The magnitude. */
  abs(): FuzzInt {
    return FuzzInt.from(this.toQuantity().abs());
  }
}

const VALUE = 'The value of a FuzzInt';
