// Exact arithmetic on values of any length. Each operation first counts its cost, and throws `TOO_LONG` if it is too dear.
import { LOG2_10, pow10 } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { rootRem } from '@enumbers/integer/bigint';
import { beyondLimit } from './errors.js';
import {
  bottomOf,
  digitsIn,
  type Exact,
  exponentOf,
  lengthOf,
  product,
  Ratio,
  ratio,
  signOf,
  sum,
  termsOf,
  topOf,
  wholePower,
} from './exact.js';
import { productCost, type Work } from './work.js';

/** Made once, as it never reaches a caller and a stack trace would cost more than most of the work that it stops. */
export const TOO_LONG: Error = /* @__PURE__ */ new Error('Too long');

// Measured, in products of the same length.
const DIVISION = 4;
const GCD = 30;

/** The cost of a product of two numbers with these counts of digits. */
function costOf(first: number, second: number): number {
  const shorter = Math.max(Math.min(first, second), 100);
  return (Math.max(first, second) / shorter) * productCost(shorter * LOG2_10);
}

/** Counts this many products, for a result of this many digits. */
export function spend(work: Work, products: number, digits: number, otherDigits: number = digits): void {
  if (!work.allowsLength(digits) || !work.affordsExact(1 + products * costOf(digits, otherDigits))) throw TOO_LONG;
}

/** Counts a gcd and the divisions that go with it. */
export function spendOnGcd(work: Work, first: number, second: number): void {
  const shorter = Math.min(first, second);
  spend(work, DIVISION, Math.max(first, second), shorter);
  spend(work, GCD, shorter);
}

export function unlessTooLong<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error === TOO_LONG) return undefined;
    throw error;
  }
}

/** For exact work that nothing else can stand in for. */
export function withinLimit<T>(work: Work, compute: () => T): T {
  const result = unlessTooLong(compute);
  if (result === undefined) throw beyondLimit(work.maxDigits);
  return result;
}

export function plus(a: Exact, b: Exact, work: Work): Exact {
  const gap = Number(topOf(a).exponent - topOf(b).exponent);
  const padding = signOf(gap > 0 ? a : b) === 0 ? 0 : Math.abs(gap);
  const length = Math.max(lengthOf(a) + (gap > 0 ? padding : 0), lengthOf(b) + (gap > 0 ? 0 : padding));
  const [first, second] = [digitsIn(bottomOf(a)), digitsIn(bottomOf(b))];
  spend(work, 2, length + Math.min(first, second), padding + first + second);
  if (a instanceof Ratio && b instanceof Ratio) {
    spendOnGcd(work, length, Math.min(first, second));
    spendOnBottom(a.bottom, work);
    spendOnBottom(b.bottom, work);
  }
  return sum(a, b);
}

/** Telling whether a quotient by a round number ends, and writing it out, takes long powers of two or five. */
function spendOnBottom(bottom: bigint, work: Work): void {
  if (bottom % 2n ** 32n === 0n || bottom % 5n ** 13n === 0n) spend(work, 2 * DIVISION, digitsIn(bottom));
}

/** Counts the product of `a` and top / bottom. */
function spendOnProduct(a: Exact, top: bigint, bottom: bigint, work: Work): void {
  const length = digitsIn(top) + digitsIn(bottom);
  spend(work, 1, lengthOf(a) + length, Math.min(lengthOf(a), length));
  if (bottom !== 1n) spendOnGcd(work, digitsIn(topOf(a).mantissa), digitsIn(bottom));
  if (a instanceof Ratio) spendOnGcd(work, digitsIn(top), digitsIn(a.bottom));
  spendOnBottom(bottom, work);
  spendOnBottom(bottomOf(a), work);
}

export function times(a: Exact, b: Exact, work: Work): Exact {
  spendOnProduct(a, topOf(b).mantissa, bottomOf(b), work);
  return product(a, b);
}

export function over(a: Exact, b: Exact, work: Work): Exact {
  spendOnProduct(a, bottomOf(b), topOf(b).mantissa, work);
  return ratio(a, b);
}

/** For a positive count. */
export function raised(x: Exact, count: bigint, work: Work): Exact {
  spend(work, 1, Math.max(lengthOf(x) * Number(count), digitsIn(count)) || 0);
  return wholePower(x, count);
}

/** The root of a positive decimal, with its share of the trailing zeros, if it is rational. */
export function decimalRoot(x: EDecimal, degree: bigint, work: Work): EDecimal | undefined {
  const zeros = ((x.exponent % degree) + degree) % degree;
  spend(work, 2 * DIVISION, lengthOf(x) + Number(zeros));
  const [root, rest] = rootRem(x.mantissa * pow10(Number(zeros)), degree);
  return rest === 0n ? EDecimal.create(root, (x.exponent - zeros) / degree) : undefined;
}

export function lowestTerms(x: Exact, work: Work): [numerator: bigint, denominator: bigint] {
  const exponent = signOf(x) === 0 ? 0 : exponentOf(x);
  spend(work, 1, Math.abs(exponent));
  spendOnGcd(work, digitsIn(topOf(x).mantissa) + Math.max(exponent, 0), digitsIn(bottomOf(x)) - Math.min(exponent, 0));
  return termsOf(x);
}

/** Counts the rounding of `x` to a whole multiple of 10^exponent. */
export function spendOnRounding(x: Exact, exponent: number, work: Work): void {
  const padding = exponentOf(x) - exponent;
  const length = lengthOf(x);
  if (x instanceof Ratio) spend(work, DIVISION, length + Math.max(padding, 0));
  else if (padding < 0) spend(work, DIVISION, length, Math.min(-padding, length));
}
