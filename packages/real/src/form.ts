// Known forms: a value as a sum of rational multiples of products of atoms, such as 3 + π/2 - √2 × log 5. Values with one
// form are equal, which proves what no enclosure can. The converse does not hold, and nothing here assumes it.
import { EDecimal } from '@enumbers/edecimal';
import {
  type Exact,
  isOne,
  isShort,
  lengthOf,
  magnitudeOf,
  negated,
  ONE,
  SHORT_DIGITS,
  signOf,
  termsOf,
  ZERO,
} from './exact.js';
import { over, plus, raised, TOO_LONG, times, unlessTooLong } from './long-exact.js';
import {
  type Bound,
  powerBound,
  productBound,
  rationalBound,
  separationOf,
  sumBound,
  withRadical,
} from './separation.js';
import type { Work } from './work.js';

/** A number that is not taken apart any further. */
export interface Atom {
  /** Atoms with one name have one value. */
  readonly name: string;
  /** False if the sign is not known. Only a positive atom has a power that is not whole. */
  readonly isPositive: boolean;
  /** Given for an atom that is known to be algebraic. */
  readonly bound?: Bound | undefined;
  /** The atom is this whole number, which is above 1. */
  readonly whole?: bigint;
  /** The atom is this sum. */
  readonly sum?: Form;
  /** The atom is π, or the value of this function at `argument`. */
  readonly operation?: 'pi' | 'abs' | 'exp' | 'log' | 'sin' | 'atan' | 'gamma' | 'erfc';
  readonly argument?: Form;
  /** The argument of a logarithm, which is always one atom. */
  readonly logOf?: Atom;
}

export interface Factor {
  readonly atom: Atom;
  readonly power: Exact;
}

export interface Monomial {
  /** Names the product of the factors; empty if there are none. */
  readonly name: string;
  /** Not zero. */
  readonly coefficient: Exact;
  /** In order of name, with no power of zero. */
  readonly factors: readonly Factor[];
}

/** In order of name. Zero has no monomials. */
export type Form = readonly Monomial[];

// Past these sizes a form is sealed into one atom, so that each step of a recipe takes bounded work.
const MOST_MONOMIALS = 48;
const MOST_PRODUCTS = 256;
const MOST_FACTORS = 32;
const MOST_EXPANDED_POWER = 32n;
const LONGEST_NAME = 2000;

let namesGiven = 0;

/** A name that nothing else has. */
export function uniqueName(): string {
  return `#${namesGiven++}`;
}

function nameOfExact(x: Exact): string {
  if (x === ONE) return '1';
  if (!(x instanceof EDecimal)) return isShort(x) ? termsOf(x).join('/') : uniqueName();
  return lengthOf(x) < SHORT_DIGITS && Math.abs(Number(x.exponent)) < 1e100 ? `${x.reduce()}` : uniqueName();
}

/** The name of a function's value at this form. */
export function nameOfCall(call: string, form: Form): string {
  let name = `${call}(`;
  for (const monomial of form) {
    name += `+${nameOfExact(monomial.coefficient)}${monomial.name}`;
    if (name.length > LONGEST_NAME) return uniqueName();
  }
  return `${name})`;
}

function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

export function constant(value: Exact): Form {
  return signOf(value) === 0 ? [] : [{ name: '', coefficient: value, factors: [] }];
}

export function constantOf(form: Form): Exact | undefined {
  const [first] = form;
  return first === undefined ? ZERO : form.length === 1 && first.name === '' ? first.coefficient : undefined;
}

function monomialOf(coefficient: Exact, factors: readonly Factor[]): Monomial {
  return {
    name: factors.map(({ atom, power }) => `*${atom.name}^${nameOfExact(power)}`).join(''),
    coefficient,
    factors,
  };
}

export function formOfAtom(atom: Atom, coefficient: Exact = ONE): Form {
  return [monomialOf(coefficient, [{ atom, power: ONE }])];
}

/** The atom that a monomial is a multiple of, if it is one. */
export function soleAtom({ factors: [first, second] }: Monomial): Atom | undefined {
  return first && !second && isOne(first.power) ? first.atom : undefined;
}

/** The sign of a form whose atoms are all positive and whose coefficients agree. */
export function evidentSign(form: Form): -1 | 0 | 1 | undefined {
  const sign = form[0] ? signOf(form[0].coefficient) : 0;
  const agrees = ({ coefficient, factors }: Monomial): boolean =>
    signOf(coefficient) === sign && factors.every(({ atom }) => atom.isPositive);
  return form.every(agrees) ? sign : undefined;
}

export function isAlgebraic(form: Form): boolean {
  return form.every(({ factors }) => factors.every(({ atom }) => atom.bound));
}

function boundOfMonomial({ coefficient, factors }: Monomial): Bound | undefined {
  let result = rationalBound(coefficient);
  const radical = new Map<string, [bigint, bigint]>();
  for (const { atom, power } of factors) {
    if (!result || !atom.bound || !isShort(power)) return undefined;
    const [numerator, denominator] = termsOf(power);
    if (denominator > 1n) radical.set(atom.name, [numerator % denominator, denominator]);
    const factor = powerBound(atom.bound, numerator, denominator);
    result = factor && productBound(result, factor);
  }
  return result && withRadical(result, radical);
}

export function boundOf(form: Form): Bound | undefined {
  let result = isAlgebraic(form) ? rationalBound(ZERO) : undefined;
  for (const [index, monomial] of form.entries()) {
    const next: Bound | undefined = result && boundOfMonomial(monomial);
    result = index === 0 ? next : next && sumBound(result as Bound, next);
  }
  return result;
}

/** The form is zero if its magnitude is below 2 to the minus this power, which is infinite unless it is algebraic. */
export function separationOfForm(form: Form): number {
  const bound = boundOf(form);
  return bound ? separationOf(bound) : Infinity;
}

export function scaled(form: Form, factor: Exact, work: Work): Form {
  if (signOf(factor) === 0) return [];
  return form.map((monomial) => ({ ...monomial, coefficient: times(monomial.coefficient, factor, work) }));
}

export function negatedForm(form: Form): Form {
  return form.map((monomial) => ({ ...monomial, coefficient: negated(monomial.coefficient) }));
}

/** A form other than zero as a multiple of one atom, which its other multiples share. */
export function folded(form: Form, isPositive: boolean, work: Work): Monomial {
  const { coefficient } = form[0] as Monomial;
  const lead = isPositive ? magnitudeOf(coefficient) : coefficient;
  const sum = isOne(lead) ? form : scaled(form, over(ONE, lead, work), work);
  spendOnNames(sum, work);
  const atom = {
    name: nameOfCall('', sum),
    isPositive: isPositive || evidentSign(sum) === 1,
    bound: boundOf(sum),
    sum,
  };
  return monomialOf(lead, [{ atom, power: ONE }]);
}

/** One atom that is never expanded again. */
function sealed(form: Form): Form {
  return formOfAtom({ name: nameOfCall('sealed', form), isPositive: evidentSign(form) === 1, bound: boundOf(form) });
}

function spendOnNames(form: Form, work: Work): void {
  const cost = form.reduce((total, { name, factors }) => total + 1 + 3 * factors.length + name.length / 200, 0);
  if (!work.affordsExact(cost)) throw TOO_LONG;
}

/** Gathers like monomials. */
export function total(monomials: readonly Monomial[], work: Work): Form {
  if (!work.affordsExact(monomials.length / 4)) throw TOO_LONG;
  const result: Monomial[] = [];
  for (const monomial of [...monomials].sort(byName)) {
    const last = result.at(-1);
    if (last?.name !== monomial.name) result.push(monomial);
    else {
      const coefficient = plus(last.coefficient, monomial.coefficient, work);
      result.pop();
      if (signOf(coefficient) !== 0) result.push({ ...last, coefficient });
    }
  }
  return result.length > MOST_MONOMIALS ? sealed(result) : result;
}

export function addForms(a: Form, b: Form, work: Work): Form {
  return total([...a, ...b], work);
}

/** Joins the powers of each atom. */
function gathered(factors: readonly Factor[], work: Work): Factor[] {
  const result: Factor[] = [];
  for (const factor of [...factors].sort((a, b) => byName(a.atom, b.atom))) {
    const last = result.at(-1);
    if (last?.atom.name !== factor.atom.name) result.push(factor);
    else {
      const atom = last.atom.isPositive ? last.atom : factor.atom;
      result[result.length - 1] = { atom, power: plus(last.power, factor.power, work) };
    }
  }
  return result;
}

/** The whole part of an atom's power that can be multiplied out, and its value. */
function expansionOf({ atom, power }: Factor, work: Work): [count: bigint, value: Form] | undefined {
  if (!(atom.whole || atom.sum) || !isShort(power)) return undefined;
  const [numerator, denominator] = termsOf(power);
  const count = (numerator < 0n ? numerator - denominator + 1n : numerator) / denominator;
  if (count === 0n) return undefined;
  if (atom.whole) {
    const value = unlessTooLong(() => signedPower(EDecimal.from(atom.whole as bigint), count, work));
    return value && [count, constant(value)];
  }
  if (count < 0n || count > MOST_EXPANDED_POWER) return undefined;
  let value = atom.sum as Form;
  for (let done = 1n; done < count; done++) value = multiplyForms(value, atom.sum as Form, work);
  return [count, value];
}

function signedPower(x: Exact, count: bigint, work: Work): Exact {
  // Without its trailing zeros, a power of ten is short at any size.
  const base = x instanceof EDecimal && isShort(x) ? x.reduce() : x;
  return count < 0n ? over(ONE, raised(base, -count, work), work) : raised(base, count, work);
}

/** The form of a product of powers, so that √2 × √6 comes out as 2√3. */
export function productOf(coefficient: Exact, factors: readonly Factor[], work: Work): Form {
  const kept: Factor[] = [];
  const expansions: Form[] = [];
  for (const factor of gathered(factors, work)) {
    const [count, value] = expansionOf(factor, work) ?? [];
    if (value) expansions.push(value);
    const power = count ? plus(factor.power, EDecimal.from(-count), work) : factor.power;
    if (signOf(power) !== 0) kept.push({ atom: factor.atom, power });
  }
  const product = [monomialOf(coefficient, kept)];
  spendOnNames(product, work);
  return expansions.reduce((a, b) => multiplyForms(a, b, work), kept.length > MOST_FACTORS ? sealed(product) : product);
}

/** `form` as one monomial if that cancels against a divisor in `other`, as in (1 + π) / (1 + π). */
function foldedAgainst(form: Form, other: Form, work: Work): Form {
  if (form.length < 2) return form;
  const divisors = other.flatMap(({ factors }) => factors.filter(({ atom, power }) => atom.sum && signOf(power) < 0));
  if (divisors.length === 0) return form;
  const monomial = folded(form, false, work);
  const { name } = soleAtom(monomial) as Atom;
  return divisors.some(({ atom }) => atom.name === name) ? [monomial] : form;
}

export function multiplyForms(a: Form, b: Form, work: Work): Form {
  const factor = constantOf(a) ?? constantOf(b);
  if (factor) return scaled(constantOf(a) ? b : a, factor, work);
  const isLarge = a.length * b.length > MOST_PRODUCTS;
  const left = isLarge ? sealed(a) : foldedAgainst(a, b, work);
  const right = isLarge ? sealed(b) : foldedAgainst(b, a, work);
  const products = left.flatMap((x) =>
    right.flatMap((y) => productOf(times(x.coefficient, y.coefficient, work), [...x.factors, ...y.factors], work)),
  );
  return total(products, work);
}

export function raisedFactors(factors: readonly Factor[], exponent: Exact, work: Work): Factor[] {
  return factors.map(({ atom, power }) => ({ atom, power: times(power, exponent, work) }));
}

/** A whole power of either sign. The form is not zero if the count is negative. */
export function powerOfForm(form: Form, count: bigint, work: Work): Form {
  if (form.length === 0) return form;
  const { coefficient, factors } = form.length === 1 ? (form[0] as Monomial) : folded(form, false, work);
  return productOf(signedPower(coefficient, count, work), raisedFactors(factors, EDecimal.from(count), work), work);
}

export function divideForms(a: Form, b: Form, work: Work): Form {
  return multiplyForms(a, powerOfForm(b, -1n, work), work);
}
