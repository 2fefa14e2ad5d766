// The functions of real numbers, each written with the few operations of a recipe in a way that does not cancel.
import { EDecimal } from '@enumbers/edecimal';
import * as integers from '@enumbers/integer/bigint';
import { add, multiply, negate, outsideDomain, quotient, subtract, withSign } from './arithmetic.js';
import { quickSign, type Sign, sign } from './decide.js';
import { HALF, ONE, TWO, ZERO } from './exact.js';
import { sqrt } from './powers.js';
import { apply, type Real, Term } from './term.js';
import type { Work } from './work.js';

/** @internal */
export const PI: Real = /* @__PURE__ */ new Term('pi', []);

/** @internal */
export const E: Real = /* @__PURE__ */ apply('exp', ONE);

/** The sign of `margin`, which must be at least `least` for x to be in the domain of the function. */
function checkDomain(name: string, expected: string, x: Real, margin: Real, least: 0 | 1, work: Work): Sign {
  const subject = margin === x ? `The argument of ${name}` : `The distance from the edge of the domain of ${name}`;
  const side = sign(margin, work, subject);
  if (side < least) throw outsideDomain(`The argument of ${name}`, expected, x);
  return side;
}

/** @internal */
export function exp(x: Real): Real {
  return apply('exp', x);
}

/** @internal */
export function expm1(x: Real): Real {
  return apply('expm1', x);
}

/** @internal */
export function log(x: Real, work: Work): Real {
  checkDomain('a logarithm', 'above 0', x, x, 1, work);
  // Next to 1, an exact argument has more digits that matter than a working precision keeps.
  const excess = x instanceof EDecimal && x.lt(TWO) && x.gt(HALF) ? subtract(x, ONE) : undefined;
  return excess ? apply('log1p', excess) : apply('log', x);
}

/** @internal */
export function log1p(x: Real, work: Work): Real {
  checkDomain('log1p', 'above -1', x, add(x, ONE), 1, work);
  return apply('log1p', x);
}

/** @internal */
export function logBase(x: Real, base: Real, work: Work): Real {
  const name = 'The base of a logarithm';
  if (sign(base, work, name) <= 0 || sign(subtract(base, ONE), work, `${name}, less 1,`) === 0) {
    throw outsideDomain(name, 'above 0 and not 1', base);
  }
  return quotient(log(x, work), log(base, work));
}

/** @internal */
export function log2(x: Real, work: Work): Real {
  return logBase(x, TWO, work);
}

/** @internal */
export function log10(x: Real, work: Work): Real {
  return logBase(x, EDecimal.Ten, work);
}

/** @internal */
export function degrees(x: Real): Real {
  return multiply(quotient(x, EDecimal.from(180)), PI);
}

/** @internal */
export function sin(x: Real): Real {
  return apply('sin', x);
}

/** @internal */
export function cos(x: Real): Real {
  return apply('cos', x);
}

/** @internal */
export function tan(x: Real, work: Work): Real {
  const cosine = cos(x);
  if (sign(cosine, work, 'The cosine that a tangent divides by') === 0) {
    throw new RangeError('There is no tangent of an odd multiple of 90°.');
  }
  return quotient(sin(x), cosine);
}

/** @internal */
export function sinPi(x: Real): Real {
  return sin(multiply(x, PI));
}

/** @internal */
export function cosPi(x: Real): Real {
  return cos(multiply(x, PI));
}

/** @internal */
export function tanPi(x: Real, work: Work): Real {
  return tan(multiply(x, PI), work);
}

/** @internal */
export function atan(x: Real): Real {
  return apply('atan', x);
}

/**
 * From -π, excluded, to π. It is 0 at the origin. Only the cut along the negative axis forces a decision.
 * @internal
 */
export function atan2(y: Real, x: Real, work: Work): Real {
  if (quickSign(x, work) === 1) return atan(quotient(y, x));
  const side = sign(y, work, 'The first argument of atan2');
  if (side === 0) return sign(x, work, 'The second argument of atan2') < 0 ? PI : ZERO;
  return subtract(withSign(side, multiply(HALF, PI)), atan(quotient(x, y)));
}

/** √(1 - x²). */
function otherLeg(name: string, x: Real, work: Work): Real {
  const square = multiply(subtract(ONE, x), add(ONE, x));
  checkDomain(name, 'from -1 to 1', x, square, 0, work);
  return sqrt(square, work);
}

/** @internal */
export function asin(x: Real, work: Work): Real {
  return atan2(x, otherLeg('asin', x, work), work);
}

/** @internal */
export function acos(x: Real, work: Work): Real {
  return atan2(otherLeg('acos', x, work), x, work);
}

/** @internal */
export function sinh(x: Real): Real {
  return quotient(subtract(expm1(x), expm1(negate(x))), TWO);
}

/** @internal */
export function cosh(x: Real): Real {
  return quotient(add(exp(x), exp(negate(x))), TWO);
}

/** An odd function, from a formula that is right everywhere but cancels below zero. */
function odd(x: Real, work: Work, formula: (size: Real) => Real): Real {
  const side = quickSign(x, work) ?? 1;
  return withSign(side, formula(withSign(side, x)));
}

/**
 * With m = exp(2x) - 1, it is m / (m + 2). Further out, 1 - 2d / (1 + d) with d = exp(-2x) shows that it is below 1
 * however close it is, and has no part that grows.
 * @internal
 */
export function tanh(x: Real, work: Work): Real {
  return odd(x, work, (size) => {
    const doubled = multiply(size, TWO);
    if (quickSign(subtract(size, ONE), work) === 1) {
      const d = exp(negate(doubled));
      return subtract(ONE, quotient(multiply(d, TWO), add(d, ONE)));
    }
    const m = expm1(doubled);
    return quotient(m, add(m, TWO));
  });
}

/**
 * log1p(x + x² / (1 + √(1 + x²))).
 * @internal
 */
export function asinh(x: Real, work: Work): Real {
  return odd(x, work, (size) => {
    const square = multiply(size, size);
    return apply('log1p', add(size, quotient(square, add(ONE, sqrt(add(ONE, square), work)))));
  });
}

/**
 * log1p(x - 1 + √((x - 1)(x + 1))).
 * @internal
 */
export function acosh(x: Real, work: Work): Real {
  const excess = subtract(x, ONE);
  if (checkDomain('acosh', '1 or more', x, excess, 0, work) === 0) return ZERO;
  return apply('log1p', add(excess, sqrt(multiply(excess, add(x, ONE)), work)));
}

/**
 * log1p(2x / (1 - x)) / 2.
 * @internal
 */
export function atanh(x: Real, work: Work): Real {
  checkDomain('atanh', 'between -1 and 1', x, multiply(subtract(ONE, x), add(ONE, x)), 1, work);
  return odd(x, work, (size) => quotient(apply('log1p', quotient(multiply(size, TWO), subtract(ONE, size))), TWO));
}

/** For x of 0 or less: π / sin(πx), which is Γ(x) Γ(1 - x), and its sign. Undefined for a positive x. */
function reflection(name: string, x: Real, work: Work): [product: Real, side: Sign] | undefined {
  if (sign(x, work, `The argument of ${name}`) > 0) return undefined;
  const sine = sinPi(x);
  const side = sign(sine, work, `The distance from a pole of ${name}`);
  if (side === 0) throw outsideDomain(`The argument of ${name}`, 'other than 0 or a negative whole number', x);
  return [quotient(PI, sine), side];
}

/** @internal */
export function gamma(x: Real, work: Work): Real {
  const [product] = reflection('gamma', x, work) ?? [];
  return product ? quotient(product, apply('gamma', subtract(ONE, x))) : apply('gamma', x);
}

/** @internal */
export function logGamma(x: Real, work: Work): Real {
  const reflected = reflection('logGamma', x, work);
  if (!reflected) return apply('logGamma', x);
  const [product, side] = reflected;
  return subtract(apply('log', withSign(side, product)), apply('logGamma', subtract(ONE, x)));
}

/** The factorial of this is still a short decimal. */
const MOST_DIRECT_FACTORIAL = 160;

/** @internal */
export function factorial(x: Real, work: Work): Real {
  if (x instanceof EDecimal && x.lte(MOST_DIRECT_FACTORIAL) && x.isInteger()) {
    if (x.sign < 0) throw outsideDomain('The argument of a factorial', 'other than a negative whole number', x);
    return EDecimal.from(integers.factorial(x.toBigInt()));
  }
  return gamma(add(x, ONE), work);
}

/** @internal */
export function erf(x: Real): Real {
  return apply('erf', x);
}

/** @internal */
export function erfc(x: Real): Real {
  return apply('erfc', x);
}
