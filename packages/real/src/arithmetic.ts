// Arithmetic on real numbers. Short exact operands give an exact result at once; anything else adds a step to the recipe.
// A domain is checked here and now, so an error comes from the call that causes it, and no later step can hide it.
import { NumberSyntaxError, type Numeric } from '@enumbers/core';
import { absolute, describe, exactOf as exactValueOf, outOfRange } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import * as integers from '@enumbers/integer/bigint';
import { ERational } from '@enumbers/rational';
import { exactOf, quickSign, type Sign, sign } from './decide.js';
import * as exact from './exact.js';
import { digitsIn, type Exact, isShort, isShortDecimal, ONE, Ratio, SHORT_DIGITS, ZERO } from './exact.js';
import { lowestTerms, spendOnGcd, withinLimit } from './long-exact.js';
import { round } from './rounding.js';
import { apply, known, type Real, Term, termOf } from './term.js';
import type { Work } from './work.js';

function isShortExact(x: Real): x is Exact {
  return x instanceof EDecimal ? isShortDecimal(x) : x instanceof Ratio && isShort(x);
}

/** @internal */
export function add(a: Real, b: Real): Real {
  return isShortExact(a) && isShortExact(b) ? exact.sum(a, b) : apply('add', a, b);
}

/** @internal */
export function subtract(a: Real, b: Real): Real {
  if (a instanceof EDecimal && b instanceof EDecimal && isShortDecimal(a) && isShortDecimal(b)) return a.subtract(b);
  return add(a, negate(b));
}

/** @internal */
export function multiply(a: Real, b: Real): Real {
  return isShortExact(a) && isShortExact(b) ? exact.product(a, b) : apply('multiply', a, b);
}

/** For a divisor that is known not to be zero. */
export function quotient(a: Real, b: Real): Real {
  return isShortExact(a) && isShortExact(b) ? exact.ratio(a, b) : apply('divide', a, b);
}

/** @internal */
export function divide(a: Real, b: Real, work: Work): Real {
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
  const isDirect = a instanceof EDecimal && b instanceof EDecimal && isShortDecimal(a) && isShortDecimal(b);
  if (isDirect && !b.isZero()) return a.remainder(b);
  const count = round(divide(a, b, work), 0, 'trunc', work);
  return subtract(a, multiply(count, b));
}

/** The error for an operand outside a domain. Only a rational one is shown, as any other would have to be worked out. */
export function outsideDomain(name: string, expected: string, x: Real): RangeError {
  const value = known(x);
  return value instanceof Term ? new RangeError(`${name} must be ${expected}.`) : outOfRange(name, expected, value);
}

function termsIfRational(x: Real, work: Work): [numerator: bigint, denominator: bigint] | undefined {
  const value = exactOf(x, work);
  return value && withinLimit(work, () => lowestTerms(value, work));
}

function wholeOf(x: Real, name: string, work: Work): bigint {
  const terms = termsIfRational(x, work) ?? wholeByRounding(x, work);
  if (terms?.[1] !== 1n) throw outsideDomain(name, 'a whole number', x);
  return terms[0];
}

/** For a value that is not known to be rational: tells one that is not whole from one that is undecided or too long. */
function wholeByRounding(x: Real, work: Work): [bigint, bigint] | undefined {
  const whole = round(x, 0, 'floor', work);
  return compare(x, whole, work) === 0 ? termsIfRational(whole, work) : undefined;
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

/** Up to this exponent a power goes by squaring, and beyond by a logarithm. */
const MOST_SQUARED = 2n ** 64n;
/** Up to this denominator a power goes through a root, which keeps the scale of an exact result. */
const MOST_ROOTED = 64n;

/** For a base that is not zero if the count is negative, and a count of at most `MOST_SQUARED` either way. */
function wholePower(x: Real, count: bigint): Real {
  if (count <= 0n) return count === 0n ? ONE : quotient(ONE, wholePower(x, -count));
  if (count === 1n) return x;
  if (isShortExact(x) && exact.lengthOf(x) * Number(count) < SHORT_DIGITS) return exact.wholePower(x, count);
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
function fractionalPower(x: Real, numerator: bigint, denominator: bigint, y: Real): Real {
  if (absolute(numerator) > MOST_SQUARED || denominator > MOST_ROOTED) return powerByLog(x, y);
  return wholePower(denominator === 1n ? x : new Term('root', [termOf(x)], denominator), numerator);
}

/** @internal */
export function pow(x: Real, y: Real, work: Work): Real {
  const short = isShortExact(y) ? exact.termsOf(y) : undefined;
  if (short?.[1] === 1n && short[0] >= 0n && short[0] <= MOST_SQUARED) return wholePower(x, short[0]);
  const side = sign(x, work, 'The base of a power');
  if (side === 0) return powerOfZero(sign(y, work, 'The exponent'));
  const terms = short ?? (side < 0 ? (termsIfRational(y, work) ?? wholeByRounding(y, work)) : undefined);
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

/** Up to this exponent, a binary number is written out as a decimal at once. */
const MOST_WRITTEN_TWOS = 4096n;

function readText(text: string): Real {
  try {
    return /p/i.test(text) ? readValue(text) : EDecimal.from(text);
  } catch (error) {
    const asFraction = error instanceof NumberSyntaxError ? ERational.tryFrom(text) : undefined;
    if (!asFraction) throw error;
    return readValue(asFraction);
  }
}

function readValue(operand: Numeric): Real {
  const { kind, negative, numerator, denominator, radix, exponent } = exactValueOf(operand);
  const isDirect = denominator === 1n && (radix === 10 || absolute(exponent) <= MOST_WRITTEN_TWOS);
  if (kind !== 'finite' || isDirect) return EDecimal.from(operand);
  const top = EDecimal.create(negative ? -numerator : numerator, radix === 10 ? exponent : 0);
  const scaled = radix === 10 ? top : multiply(top, fractionalPower(exact.TWO, exponent, 1n, EDecimal.from(exponent)));
  return quotient(scaled, EDecimal.from(denominator));
}

/** Reads any finite operand but an EReal. */
export function read(operand: Numeric): Real {
  let value: Real;
  if (operand instanceof EDecimal) value = operand;
  else if (typeof operand === 'string') value = readText(operand);
  else value = typeof operand === 'number' ? EDecimal.from(operand) : readValue(operand);
  if (value instanceof EDecimal && !value.isFinite()) throw outOfRange('A real number', 'finite', operand);
  return value;
}
