// The arithmetic of formulas: real numbers, with every digit right.
import { LimitError } from '@enumbers/core';
import { describe } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { UndecidedError } from '@enumbers/real';
import type { Real, Work } from '@enumbers/real/internal';
import * as real from '@enumbers/real/internal';
import { type Arithmetic, type Binary, folding } from './arithmetic.js';
import { wholeFunctions } from './whole.js';

/**
 * The value of an operand that must be whole.
 * @internal
 */
export function wholeDecimal(x: Real, name: string, work: Work): EDecimal {
  const value = real.exactDecimal(x, work);
  if (value?.isInteger()) return value;
  throw new RangeError(`${name} must be a whole number${value ? `, not ${describe(value)}` : ', and exactly so'}.`);
}

function checkDigits(digits: number | bigint, { maxDigits }: Work): void {
  if (digits <= maxDigits) return;
  const needed = describe(typeof digits === 'number' ? Math.ceil(digits) : digits);
  throw new LimitError(`This needs ${needed} working digits, and the limit is ${maxDigits}. Raise maxDigits.`);
}

function toBigInt(x: Real, work: Work): bigint {
  const value = wholeDecimal(x, 'The argument', work);
  if (!value.isZero()) checkDigits(value.exponent + BigInt(value.precision()), work);
  return value.toBigInt();
}

/** The lesser or greater of two values; the first, if they are equal. */
function extreme(side: -1 | 1): Binary<Real, Work> {
  return (a, b, work) => {
    try {
      return real.compare(b, a, work) === side ? b : a;
    } catch (error) {
      if (!(error instanceof UndecidedError)) throw error;
      // (a + b ± |a - b|) / 2 is right whichever of them it is.
      const gap = real.multiply(real.abs(real.subtract(a, b), work), EDecimal.from(side));
      return real.divide(real.add(real.add(a, b), gap), EDecimal.from(2), work);
    }
  };
}

function create(): Arithmetic<Real, Work> {
  const { abs, acos, acosh, asin, asinh, atan, atan2, atanh, cbrt, compare, cos, cosh, cosPi, erf, erfc, exp } = real;
  const { expm1, factorial, gamma, hypot, log, log10, log1p, log2, logBase, logGamma, negate, pow, root, round } = real;
  const { sin, sinh, sinPi, sqrt, tan, tanh, tanPi } = real;
  return {
    // An operand may be a fraction such as 0.1(6), but in a formula that could be meant as a product.
    read: (text) => real.realOf(text.includes('(') ? EDecimal.from(text) : text),
    compare,
    constants: { pi: () => real.PI, e: () => real.E },
    unary: {
      ...{ negate, abs, sqrt, cbrt, exp, expm1, log, ln: log, log1p, log2, log10 },
      ...{ sin, cos, tan, sinPi, cosPi, tanPi, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh },
      ...{ factorial, gamma, logGamma, erf, erfc },
      '°': real.degrees,
      floor: (x, work) => round(x, 0, 'floor', work),
      ceil: (x, work) => round(x, 0, 'ceil', work),
      round: (x, work) => round(x, 0, 'halfExpand', work),
    },
    binary: {
      '+': real.add,
      '-': real.subtract,
      '*': real.multiply,
      '/': real.divide,
      '%': real.remainder,
      '^': pow,
      ...{ pow, root, hypot, atan2, log: logBase, logBase },
      round: (x, places, work) => round(x, wholeDecimal(places, 'The number of places', work), 'halfExpand', work),
    },
    lists: {
      ...wholeFunctions({ toBigInt, from: real.realOf, checkDigits }),
      min: folding(extreme(-1)),
      max: folding(extreme(1)),
      // These two count towards the work of the whole formula.
      gcd: folding(real.gcd),
      lcm: folding(real.lcm),
    },
  };
}

/** @internal */
export const realArithmetic: Arithmetic<Real, Work> = /* @__PURE__ */ create();
