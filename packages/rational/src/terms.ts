// Arithmetic on terms of either form. Long sums and products mostly pair a long term with a short one or with 1.
import {
  absolute,
  approximateLog2,
  checkedProduct,
  compact,
  countFives,
  type Int,
  isSafe,
  LOG2_10,
  lowBit,
  padWithZeros,
  pow5,
  smallGcd,
  toBig,
} from '@enumbers/core/internal';
import { gcd } from '@enumbers/integer/bigint';

/** What is left of a term after taking out a positive one. It has the sign of the first, unless it is zero. */
export function remainderOf(a: Int, b: Int): Int {
  // `%` is slow on doubles, and the whole part of a quotient of safe integers is exact.
  if (typeof a === 'number') return typeof b === 'number' ? a - Math.trunc(a / b) * b : a;
  return compact(a % toBig(b));
}

/** The quotient by a positive term, rounded toward zero. */
export function quotientOf(a: Int, b: Int): Int {
  if (typeof a === 'number') return typeof b === 'number' ? Math.trunc(a / b) : a * 0;
  return b === 1 ? a : compact(a / toBig(b));
}

export function magnitudeOf(term: Int): Int {
  return typeof term === 'number' ? Math.abs(term) : absolute(term);
}

/** The gcd, if b is made of twos and fives, as a decimal's or a float's denominator is. Counting those is far cheaper. */
function gcdWithPowers(a: bigint, b: bigint): bigint | undefined {
  const twos = lowBit(b);
  const estimate = (approximateLog2(b) - twos) / (LOG2_10 - 1);
  const fives = (estimate + 0.5) | 0;
  if (Math.abs(estimate - fives) > 1e-6 || b >> toBig(twos) !== pow5(fives)) return undefined;
  // Up to 5^22, which is safe, a gcd takes one bigint division where counting takes several.
  const odd = a % 5n ? 1n : fives > 22 ? pow5(countFives(absolute(a), fives)) : gcd(a, pow5(fives));
  return odd << toBig(Math.min(lowBit(a), twos));
}

/** The gcd of any term and a positive one. */
export function gcdOfTerms(a: Int, b: Int): Int {
  if (b === 1) return 1;
  if (typeof b === 'number') return smallGcd(b, Math.abs(typeof a === 'number' ? a : (remainderOf(a, b) as number)));
  if (typeof a === 'number') return a === 0 ? b : gcdOfTerms(b, Math.abs(a));
  return a === b ? b : compact(gcdWithPowers(a, b) ?? gcd(a, b));
}

/** The product, with the sign of a zero as in JS. */
export function times(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a * b)) return a * b;
  if (a === 1 || b === 1) return a === 1 ? b : a;
  if (a === 0 || b === 0) return Math.sign(Number(a)) * Math.sign(Number(b));
  return checkedProduct(toBig(a), toBig(b));
}

/** term × 10^count, refused at once when that is past the size limit. A count below zero counts as none. */
export function withZeros(term: Int, count: Int): Int {
  if (count <= 0) return term;
  if (count > 15) return term && padWithZeros(toBig(term), count, 10);
  let power = 1;
  for (let step = 0; step < count; step++) power *= 10;
  return times(term, power);
}

/** The quotient rounded down, and the remainder, which is not negative. The divisor is positive. */
export function floorDivide(dividend: bigint, divisor: bigint): [bigint, bigint] {
  const quotient = dividend / divisor;
  const rest = dividend - quotient * divisor;
  return rest < 0n ? [quotient - 1n, rest + divisor] : [quotient, rest];
}
