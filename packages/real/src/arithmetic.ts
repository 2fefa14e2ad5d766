// Arithmetic on real numbers. Short exact operands give an exact result at once; anything else adds a step to the recipe.
// A domain is checked here and now, so an error comes from the call that causes it, and no later step can hide it.
import { outOfRange } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import * as integers from '@enumbers/integer/bigint';
import { exactOf, quickSign, type Sign, sign } from './decide.js';
import * as exact from './exact.js';
import { digitsIn, type Exact, isShortDecimal, isSmall, Ratio, ZERO } from './exact.js';
import { lowestTerms, spendOnGcd, withinLimit } from './long-exact.js';
import { round } from './rounding.js';
import { apply, known, type Real, Term } from './term.js';
import type { Work } from './work.js';

/** A ratio with a longer bottom than this takes longer to reduce than to enclose. */
const LONGEST_BOTTOM = 2n ** 64n;

export function isShortExact(x: Real): x is Exact {
  return x instanceof Ratio
    ? x.bottom < LONGEST_BOTTOM && isShortDecimal(x.top)
    : x instanceof EDecimal && isShortDecimal(x);
}

/** @internal */
export function add(a: Real, b: Real): Real {
  return isSmall(a) && isSmall(b) ? a.add(b) : addAny(a, b);
}

function addAny(a: Real, b: Real): Real {
  return isShortExact(a) && isShortExact(b) ? exact.sum(a, b) : apply('add', a, b);
}

/** @internal */
export function subtract(a: Real, b: Real): Real {
  return isSmall(a) && isSmall(b) ? a.subtract(b) : addAny(a, negate(b));
}

/** @internal */
export function multiply(a: Real, b: Real): Real {
  return isSmall(a) && isSmall(b) ? a.multiply(b) : multiplyAny(a, b);
}

function multiplyAny(a: Real, b: Real): Real {
  return isShortExact(a) && isShortExact(b) ? exact.product(a, b) : apply('multiply', a, b);
}

/** For a divisor that is known not to be zero. */
export function quotient(a: Real, b: Real): Real {
  return isShortExact(a) && isShortExact(b) && isSmall(exact.topOf(b)) ? exact.ratio(a, b) : apply('divide', a, b);
}

/** @internal */
export function divide(a: Real, b: Real, work: Work): Real {
  const small = exact.smallQuotient(a, b);
  if (small) return small;
  if (sign(b, work, 'The divisor') === 0) throw new RangeError('Cannot divide by zero.');
  return quotient(a, b);
}

/** @internal */
export function negate(x: Real): Real {
  return x instanceof Term ? apply('negate', x) : exact.negated(x);
}

export function withSign(side: Sign, x: Real): Real {
  return side < 0 ? negate(x) : x;
}

/**
 * It needs no decision, so the magnitude of an undecided difference can still be compared with a tolerance.
 * @internal
 */
export function abs(x: Real, work: Work): Real {
  if (!(x instanceof Term)) return exact.magnitudeOf(x);
  const side = quickSign(x, work);
  return side ? withSign(side, x) : apply('abs', x);
}

/** @internal */
export function compare(a: Real, b: Real, work: Work): Sign {
  if (a instanceof EDecimal && b instanceof EDecimal) return a.compareTo(b);
  return a === b ? 0 : sign(subtract(a, b), work, 'The difference');
}

/**
 * It has the sign of the dividend.
 * @internal
 */
export function remainder(a: Real, b: Real, work: Work): Real {
  if (isShortExact(a) && isShortExact(b) && exact.signOf(b) !== 0) return exact.remainder(a, b);
  const count = round(divide(a, b, work), 0, 'trunc', work);
  // A count that ends in zeros may leave them out, and the last term restores the divisor's scale.
  return add(subtract(a, multiply(count, b)), multiply(ZERO, b));
}

/** The error for an operand outside a domain. Only a rational one is shown, as any other would have to be worked out. */
export function outsideDomain(name: string, expected: string, x: Real): RangeError {
  const value = known(x);
  return value instanceof Term ? new RangeError(`${name} must be ${expected}.`) : outOfRange(name, expected, value);
}

/** Undefined if the value is not known to be rational, and is certainly not whole. */
export function termsIfRational(x: Real, work: Work): [numerator: bigint, denominator: bigint] | undefined {
  const value = exactOf(x, work) ?? round(x, 0, 'floor', work);
  if (value !== known(x) && compare(x, value, work) !== 0) return undefined;
  return withinLimit(work, () => lowestTerms(value, work));
}

export function wholeOf(x: Real, name: string, work: Work): bigint {
  const terms = termsIfRational(x, work);
  if (terms?.[1] !== 1n) throw outsideDomain(name, 'a whole number', x);
  return terms[0];
}

function onWholes(name: 'gcd' | 'lcm', a: Real, b: Real, work: Work): Real {
  const [first, second] = [a, b].map((x) => wholeOf(x, `An argument of ${name}`, work)) as [bigint, bigint];
  return withinLimit(work, () => {
    spendOnGcd(work, digitsIn(first), digitsIn(second));
    return EDecimal.from(name === 'gcd' ? integers.gcd(first, second) : integers.lcm(first, second));
  });
}

/** @internal */
export function gcd(a: Real, b: Real, work: Work): Real {
  return onWholes('gcd', a, b, work);
}

/** @internal */
export function lcm(a: Real, b: Real, work: Work): Real {
  return onWholes('lcm', a, b, work);
}
