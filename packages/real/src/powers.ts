// Powers and roots.
import { absolute, describe, outOfRange } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import {
  add,
  isShortExact,
  multiply,
  outsideDomain,
  quotient,
  termsIfRational,
  wholeOf,
  withSign,
} from './arithmetic.js';
import { type Sign, sign } from './decide.js';
import * as exact from './exact.js';
import { ONE, ZERO } from './exact.js';
import { apply, known, type Real, Term, termOf } from './term.js';
import type { Work } from './work.js';

/** A power with more digits than this takes longer to build than to enclose. */
const LONGEST_POWER = 40;
/** Up to this exponent a power goes by squaring, and beyond by a logarithm. */
const MOST_SQUARED = 2n ** 64n;
/** Up to this denominator a power goes through a root, which keeps the scale of an exact result. */
const MOST_ROOTED = 64n;

/** For a base that is not zero if the count is negative, and a count of at most `MOST_SQUARED` either way. */
function wholePower(x: Real, count: bigint): Real {
  if (count === 0n) return ONE;
  if (count < 0n) {
    const inverse = exact.smallQuotient(ONE, x);
    return inverse ? wholePower(inverse, -count) : quotient(ONE, wholePower(x, -count));
  }
  if (count === 1n) return x;
  if (isShortExact(x) && exact.lengthOf(x) * Number(count) < LONGEST_POWER) return exact.wholePower(x, count);
  return new Term('power', [termOf(x)], count);
}

/** For a positive base. */
function powerByLog(x: Real, y: Real): Real {
  return apply('exp', multiply(y, apply('log', x)));
}

function powerOfZero(exponent: Sign): Real {
  if (exponent < 0) throw new RangeError('Cannot raise zero to a negative power, which divides by zero.');
  return exponent === 0 ? ONE : ZERO;
}

/** For a positive base. */
export function fractionalPower(x: Real, numerator: bigint, denominator: bigint, y: Real): Real {
  if (absolute(numerator) > MOST_SQUARED || denominator > MOST_ROOTED) return powerByLog(x, y);
  return wholePower(denominator === 1n ? x : new Term('root', [termOf(x)], denominator), numerator);
}

/** @internal */
export function pow(x: Real, y: Real, work: Work): Real {
  const short = isShortExact(y) ? exact.termsOf(y) : undefined;
  if (short?.[1] === 1n && short[0] >= 0n && short[0] <= MOST_SQUARED) return wholePower(x, short[0]);
  const side = sign(x, work, 'The base of a power');
  if (side === 0) return powerOfZero(sign(y, work, 'The exponent'));
  const terms = short ?? (side < 0 ? termsIfRational(y, work) : undefined);
  if (side < 0 && (!terms || terms[1] % 2n === 0n)) {
    throw outsideDomain('The exponent of a negative base', 'a fraction with an odd denominator', y);
  }
  if (!terms) return powerByLog(x, y);
  return withSign(terms[0] % 2n === 0n ? 1 : side, fractionalPower(withSign(side, x), ...terms, y));
}

function rootOfDegree(x: Real, degree: bigint, name: string, work: Work): Real {
  const side = sign(x, work, name);
  if (side < 0 && degree % 2n === 0n) throw outsideDomain(name, '0 or more', x);
  if (side === 0) return degree < 0n ? powerOfZero(-1) : rootOfZero(known(x), degree);
  const unit = degree < 0n ? -1n : 1n;
  const exponent = quotient(ONE, EDecimal.from(degree));
  return withSign(side, fractionalPower(withSign(side, x), unit, unit * degree, exponent));
}

/** Like any exact root, it keeps its share of the places. */
function rootOfZero(zero: Real, degree: bigint): Real {
  const { exponent } = zero as EDecimal;
  return EDecimal.create(0, (exponent < 0n ? exponent - degree + 1n : exponent) / degree);
}

/** @internal */
export function root(x: Real, n: Real, work: Work): Real {
  const degree = wholeOf(n, 'The degree of a root', work);
  if (degree === 0n) throw outOfRange('The degree of a root', 'a whole number other than 0', 0);
  return rootOfDegree(x, degree, `The argument of a root of degree ${describe(degree)}`, work);
}

/** @internal */
export function sqrt(x: Real, work: Work): Real {
  return rootOfDegree(x, 2n, 'The argument of sqrt', work);
}

/** @internal */
export function cbrt(x: Real, work: Work): Real {
  return rootOfDegree(x, 3n, 'The argument of cbrt', work);
}

/** @internal */
export function hypot(a: Real, b: Real, work: Work): Real {
  return sqrt(add(multiply(a, a), multiply(b, b)), work);
}
