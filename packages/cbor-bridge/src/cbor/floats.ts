// IEEE floats of the three widths. RFC 8949 widens a NaN by adding zeros on the right of its significand, so a payload
// here always means that of the double.
import type { ExactValue } from '@enumbers/core';
import { compareExact, type FloatWidth, fromFloatBits, isNaNValue, toFloatBits } from '@enumbers/core/internal';

/** How many fewer bits of significand a width has than a double. */
function shortfall(width: FloatWidth): bigint {
  return width === 16 ? 42n : width === 32 ? 29n : 0n;
}

export function floatValue(bits: bigint, width: FloatWidth): ExactValue {
  const value = fromFloatBits(bits, width);
  return isNaNValue(value) ? { ...value, numerator: value.numerator << shortfall(width) } : value;
}

/** The bits that hold a value in this width, or undefined if none hold it exactly. */
export function exactFloatBits(value: ExactValue, width: FloatWidth): bigint | undefined {
  const isNaNKind = isNaNValue(value);
  const bits = toFloatBits(isNaNKind ? { ...value, numerator: value.numerator >> shortfall(width) } : value, width);
  const stored = floatValue(bits, width);
  return (isNaNKind ? stored.numerator === value.numerator : compareExact(stored, value) === 0) ? bits : undefined;
}
