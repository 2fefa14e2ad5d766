// The arithmetic of slopes and error terms. They are decimals, so their range is unbounded and 0.1 + 0.2 is 0.3.
import { EContext } from '@enumbers/context';
import { type ExactSource, exactValue } from '@enumbers/core';
import { LOG10_2, magnitudeLog2 } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';

const WEIGHT_DIGITS = 60;
export const WEIGHT: EContext = /* @__PURE__ */ EContext.forPrecisionAndRounding(WEIGHT_DIGITS, 'halfEven');

/** Bounds are given out to far fewer digits than weights have, so the order of the work does not show in them. */
export const BOUND_DIGITS = 20;
const BOUND: EContext = /* @__PURE__ */ EContext.forPrecisionAndRounding(BOUND_DIGITS, 'halfEven');

/** For sums of sizes and squares, in which nothing cancels. */
export const TOTAL: EContext = /* @__PURE__ */ EContext.forPrecisionAndRounding(32, 'halfEven');

// What is left of a difference below this share of its terms is the noise of rounded weights, as in x / 3 * 3 - x.
const NOISE: EDecimal = /* @__PURE__ */ EDecimal.create(1, 6 - WEIGHT_DIGITS);

export const MINUS_ONE: EDecimal = /* @__PURE__ */ EDecimal.from(-1);

export function toWeight(value: ExactSource): EDecimal {
  return EDecimal.from(value, WEIGHT);
}

export function times(a: EDecimal, b: EDecimal): EDecimal {
  return a === EDecimal.One ? b : b === EDecimal.One ? a : a.multiply(b, WEIGHT);
}

export function over(a: EDecimal, b: EDecimal): EDecimal {
  return a.divide(b, WEIGHT);
}

/** The sum, which is zero where the terms cancel to within their own rounding. */
export function plus(a: EDecimal, b: EDecimal): EDecimal {
  if (a.isZero()) return b;
  const sum = a.add(b, WEIGHT);
  return a.sign !== b.sign && sum.abs().lt(a.abs().multiply(NOISE)) ? EDecimal.Zero : sum;
}

/** A figure as it is given out: rounded, and in one spelling, so that equal bounds are `equals`. */
export function published(figure: ExactSource): EDecimal {
  const reduced = EDecimal.from(figure, BOUND).reduce();
  if (reduced.isZero()) return EDecimal.Zero;
  return reduced.exponent > 0n && leadingPlace(reduced) < BOUND_DIGITS ? reduced.quantize(1) : reduced;
}

/** The power of ten of the first digit. */
export function leadingPlace(value: EDecimal): bigint {
  return value.exponent + BigInt(value.precision() - 1);
}

/** About log10 of a finite value's magnitude. */
export function roughLog10(value: ExactSource): number {
  return value === EDecimal.One || value === MINUS_ONE ? 0 : magnitudeLog2(value[exactValue]()) * LOG10_2;
}
