import type { Numeric } from '@enumbers/core';
import { attempt, describe } from '@enumbers/core/internal';
import type { ErrorModel } from './propagation/model.js';
import { Quantity } from './quantity.js';
import { readExact, sourceOf } from './text/parse.js';
import { type QuantityLike, stateOfArguments, UncertainNumber } from './uncertain-number.js';

/**
 * A {@link Quantity} that changes in place. Each change returns this number, and one that fails leaves it as it was.
 * Whatever was made from it earlier keeps its value.
 *
 * @example
 * ```ts
 * const total = MutableNumber.from(0);
 * total.add('1.0(3)').add('2.0(4)').scale(2); // => 6.0(10)
 * total.setConstant().negate(); // throws TypeError
 * ```
 */
export class MutableNumber extends UncertainNumber {
  /**
   * The name of the class.
   * @internal
   */
  get typeName(): string {
    return 'MutableNumber';
  }

  /** A new mutable number from anything that `Quantity.from` reads. It keeps the sources of a number that it is given. */
  static from(value: QuantityLike): MutableNumber;
  /** Reads a number that is not trusted, as `Quantity.from` does. */
  static from(value: QuantityLike, options: { readonly maxDigits?: number | undefined } | null): MutableNumber;
  static from(value: QuantityLike, ...rest: unknown[]): MutableNumber {
    // biome-ignore lint/complexity/noThisInStatic: it tells a call from a callback.
    return new MutableNumber(stateOfArguments(this, value, rest[0]));
  }

  /** `from`, but `undefined` where that would throw. */
  static tryFrom(value: unknown): MutableNumber | undefined {
    return attempt(() => MutableNumber.from(value as QuantityLike));
  }

  /** A new mutable number from the arguments of `Quantity.measured`. */
  static measured(value: Numeric, bound: Numeric, model?: ErrorModel): MutableNumber {
    return MutableNumber.from(Quantity.measured(value, bound, model));
  }

  /** A mutable copy with the same sources and name, even of a constant. */
  clone(): MutableNumber {
    return MutableNumber.from(this);
  }

  /** The number as it is now, with the same sources. Later changes do not reach it. */
  toQuantity(): Quantity {
    return Quantity.from(this);
  }

  /** Whether this number can still change. */
  isMutable(): boolean {
    return !Object.isFrozen(this);
  }

  /** Makes every later change throw a TypeError. */
  setConstant(): this {
    return Object.freeze(this);
  }

  /** Takes the value, sources and identifier of another number. */
  set(value: QuantityLike): this {
    return change(this, () => Quantity.from(value));
  }

  /** Names this number. Arithmetic then builds on the name, as in `x + 1`. */
  setIdentifier(name: string): this {
    return change(this, (now) => now.named(name));
  }

  /** Makes this a new independent measurement with this bound, as `Quantity`'s `withAbsoluteBound` does. */
  setAbsoluteBound(bound: Numeric, model?: ErrorModel): this {
    return change(this, (now) => now.withAbsoluteBound(bound, model));
  }

  /** `setAbsoluteBound`, for a bound given as a share of the value's magnitude. */
  setRelativeBound(bound: Numeric, model?: ErrorModel): this {
    return change(this, (now) => now.withRelativeBound(bound, model));
  }

  /** Keeps the bound under another model; `none` drops it. An exact number keeps the model for its next bound. */
  setModel(model: ErrorModel): this {
    return change(this, (now) => now.withModel(model));
  }

  /** Adds a number to this one. */
  add(other: QuantityLike): this {
    return change(this, (now) => now.add(other));
  }

  /** Takes a number from this one. */
  subtract(other: QuantityLike): this {
    return change(this, (now) => now.subtract(other));
  }

  /** Multiplies this number by another. */
  multiply(other: QuantityLike): this {
    return change(this, (now) => now.multiply(other));
  }

  /** Divides this number by another. */
  divide(divisor: QuantityLike): this {
    return change(this, (now) => now.divide(divisor));
  }

  /** Multiplies this number by a factor that has no bound. */
  scale(factor: Numeric): this {
    return change(this, (now) => now.multiply(sourceOf(readExact(factor, 'The factor'))));
  }

  /** Changes the sign. */
  negate(): this {
    return change(this, (now) => now.negate());
  }

  /** Replaces this number with 1 over it. */
  invert(): this {
    return change(this, (now) => now.inverse());
  }

  /** Raises this number to a power, as `Quantity`'s `pow` does. */
  raiseToPower(exponent: QuantityLike): this {
    return change(this, (now) => now.pow(exponent));
  }

  /** Replaces this number with its magnitude. */
  forcePositive(): this {
    return change(this, (now) => now.abs());
  }
}

function change<T extends MutableNumber>(number: T, next: (now: Quantity) => Quantity): T {
  if (!number.isMutable()) {
    throw new TypeError(`${describe(number.identifier)} is a constant and cannot change. Change a clone() of it.`);
  }
  const state = next(number.toQuantity()).state();
  const changed = { ...state, chosenModel: state.chosenModel ?? number.state().chosenModel };
  number.state = () => changed;
  return number;
}
