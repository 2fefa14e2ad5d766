// A first enclosure in doubles, for the four operations and whole powers, which every engine rounds correctly. It settles
// most signs and sums of money with no bigint at all. An overflow or any other operation leaves NaN, which settles nothing.
import { bottomOf, type Exact, isShort, isSmall, topOf } from './exact.js';

/** The number is less than `error` from `value`. */
export interface Estimate {
  readonly value: number;
  readonly error: number;
}

export const NO_ESTIMATE: Estimate = { value: NaN, error: NaN };

/**
 * Adds four times what rounding the value can lose. The factor covers the roundings within `error` itself, and the last
 * term any underflow.
 */
function rounded(value: number, error: number): Estimate {
  return { value, error: (error + Math.abs(value) * 2 * Number.EPSILON) * (1 + 1e-12) + 1e-300 };
}

export function ofExact(x: Exact): Estimate {
  if (isSmall(x)) return rounded(x.toDouble(), 0);
  if (!isShort(x)) return NO_ESTIMATE;
  // Up to five roundings, which take less time than one correct one.
  const top = topOf(x);
  const value = (isSmall(top) ? top.toDouble() : Number(top.mantissa) * +`1e${top.exponent}`) / Number(bottomOf(x));
  return rounded(value, Math.abs(value) * 2 * Number.EPSILON);
}

export function negate({ value, error }: Estimate): Estimate {
  return { value: -value, error };
}

export function add(a: Estimate, b: Estimate): Estimate {
  return rounded(a.value + b.value, a.error + b.error);
}

export function multiply(a: Estimate, b: Estimate): Estimate {
  return rounded(a.value * b.value, Math.abs(a.value) * b.error + (Math.abs(b.value) + b.error) * a.error);
}

export function divide(a: Estimate, b: Estimate): Estimate {
  const value = a.value / b.value;
  const least = Math.abs(b.value) - b.error;
  return least > b.error ? rounded(value, (a.error + Math.abs(value) * b.error) / least) : NO_ESTIMATE;
}

/** For a positive count. */
export function power(x: Estimate, count: number): Estimate {
  if (count >= 2 ** 31) return NO_ESTIMATE;
  let result = x;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    result = multiply(result, result);
    if ((count >> bit) & 1) result = multiply(result, x);
  }
  return result;
}

export function estimatedSign({ value, error }: Estimate): -1 | 1 | undefined {
  return value > error ? 1 : value < -error ? -1 : undefined;
}

const HALVES: readonly number[] = /* @__PURE__ */ Array.from({ length: 16 }, (_, places) => +`2e${places}`);

/** The count of half units of this decimal place such that the number is between it and the next, if that is certain. */
export function estimatedHalves(x: Estimate, places: number): number | undefined {
  const { value, error } = multiply(x, { value: HALVES[places] ?? NaN, error: 0 });
  const count = Math.floor(value - error);
  // The caller's quarters of this count must still be safe as hundredths.
  return count === Math.floor(value + error) && Math.abs(count) < 2 ** 46 ? count : undefined;
}
