// Arithmetic on terms of either form. Long sums and products mostly pair a long term with a short one or with 1.
import { absolute, checkProduct, compact, type Int, isSafe, smallGcd, toBig } from '@enumbers/core/internal';
import { gcd } from '@enumbers/integer/bigint';

/** The gcd of any term and a positive one. */
export function gcdOfTerms(a: Int, b: Int): Int {
  if (b === 1) return 1;
  if (typeof b === 'number')
    return smallGcd(b, Math.abs(typeof a === 'number' ? a : (compact(a % toBig(b)) as number)));
  return typeof a === 'number' && a !== 0 ? gcdOfTerms(b, Math.abs(a)) : compact(gcd(toBig(a), b));
}

/** The product, with the sign of a zero as in JS. */
export function times(a: Int, b: Int): Int {
  if (b === 1) return a;
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a * b)) return a * b;
  if (a === 0 || b === 0) return Math.sign(Number(a)) * Math.sign(Number(b));
  // A safe factor cannot blow up the other.
  if (typeof a === 'bigint' && typeof b === 'bigint') checkProduct(absolute(a), absolute(b));
  return toBig(a) * toBig(b);
}

/** The quotient by a positive factor of the term. */
export function divideOut(term: Int, factor: Int): Int {
  if (factor === 1 || term === 0) return term;
  return typeof term === 'number' ? term / (factor as number) : compact(term / toBig(factor));
}

/** The quotient rounded down, and the remainder, which is not negative. The divisor is positive. */
export function floorDivide(dividend: bigint, divisor: bigint): [bigint, bigint] {
  const quotient = dividend / divisor;
  const rest = dividend - quotient * divisor;
  return rest < 0n ? [quotient - 1n, rest + divisor] : [quotient, rest];
}
