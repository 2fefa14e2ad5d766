// A witness of a form is another that is zero only if the first is, and is easier to decide. Each step takes away one thing
// that keeps like terms apart, as one would in solving an equation by hand.

import { gcd, lcm } from '@enumbers/integer/bigint';
import { excludesZero } from '@enumbers/math/internal';
import { enclose } from './enclose.js';
import { type Enclosure, sizeOf } from './enclosure.js';
import { type Exact, fraction, isShort, MINUS_ONE, negated, signOf, termsOf, ZERO } from './exact.js';
import {
  type Atom,
  addForms,
  constant,
  type Factor,
  type Form,
  type Monomial,
  multiplyForms,
  negatedForm,
  productOf,
  scaled,
  separationOfForm,
  soleAtom,
  total,
} from './form.js';
import * as identities from './identities.js';
import { plus } from './long-exact.js';
import { recipeOf } from './recipe.js';
import type { Work } from './work.js';

const MOST_STEPS = 12;

function roughly(form: Form, work: Work): Enclosure | undefined {
  const recipe = recipeOf(form, work);
  enclose(recipe, work.first(), work);
  return recipe.enclosure;
}

function powerIn({ factors }: Monomial, { name }: Atom): Exact {
  return factors.find(({ atom }) => atom.name === name)?.power ?? ZERO;
}

function atomsOf(form: Form): Atom[] {
  return [...new Map(form.flatMap(({ factors }) => factors.map(({ atom }) => [atom.name, atom]))).values()];
}

/** The form is the result times the least power of each atom. This clears the denominators. */
function withoutCommonFactor(form: Form, work: Work): Form | undefined {
  const lesser = (a: Exact, b: Exact): Exact => (signOf(plus(a, negated(b), work)) < 0 ? a : b);
  const inverse = atomsOf(form)
    .map((atom): Factor => ({ atom, power: negated(form.map((monomial) => powerIn(monomial, atom)).reduce(lesser)) }))
    .filter(({ power }) => signOf(power) !== 0);
  if (inverse.length === 0) return undefined;
  return total(
    form.flatMap(({ coefficient, factors }) => productOf(coefficient, [...factors, ...inverse], work)),
    work,
  );
}

/** The least multiple of the form in which this function's values have whole coefficients; undefined if it has none. */
function withWholeCalls(form: Form, operation: Atom['operation'], work: Work): Form | undefined {
  const calls = form.filter((monomial) => soleAtom(monomial)?.operation === operation);
  if (calls.length === 0 || !calls.every(({ coefficient }) => isShort(coefficient))) return undefined;
  const terms = calls.map(({ coefficient }) => termsOf(coefficient));
  const shared = terms.reduce((sofar, [numerator]) => gcd(sofar, numerator), 0n);
  const multiple = terms.reduce((sofar, [, denominator]) => lcm(sofar, denominator), 1n);
  return scaled(form, fraction(multiple, shared), work);
}

/** exp(x) is 1 only at 0. */
function withoutLogs(form: Form, work: Work): Form | undefined {
  const exponent = withWholeCalls(form, 'log', work);
  return exponent && addForms(identities.exp(exponent, work), constant(MINUS_ONE), work);
}

/** Between -2 and 2, sin(x) is 0 only at 0. */
function withoutArctangents(form: Form, work: Work): Form | undefined {
  const angle = withWholeCalls(form, 'atan', work);
  const enclosure = angle && roughly(angle, work);
  return enclosure && sizeOf(enclosure) <= 1 ? identities.sin(angle, work) : undefined;
}

/** a + b is 0 if a² - b² is and a - b is not. Here b has the outermost square root of a sum. */
function withoutSquareRoot(form: Form, work: Work): Form | undefined {
  const hasRoot = (monomial: Monomial, atom: Atom): boolean => {
    const power = powerIn(monomial, atom);
    return isShort(power) && termsOf(power)[1] === 2n;
  };
  const [radicand] = atomsOf(form)
    .filter((atom) => atom.sum && form.some((monomial) => hasRoot(monomial, atom)))
    .sort((a, b) => b.name.length - a.name.length);
  if (!radicand) return undefined;
  const a = form.filter((monomial) => !hasRoot(monomial, radicand));
  const b = form.filter((monomial) => hasRoot(monomial, radicand));
  const conjugate = roughly(addForms(a, negatedForm(b), work), work);
  if (!conjugate || !excludesZero(conjugate)) return undefined;
  return addForms(multiplyForms(a, a, work), negatedForm(multiplyForms(b, b, work)), work);
}

/** A witness that is zero by its form, or whose separation bound is within reach. */
export function witnessOf(start: Form, work: Work): Form | undefined {
  let form: Form | undefined = start;
  for (let step = 0; step < MOST_STEPS && form && form.length > 1; step++) {
    form =
      withoutCommonFactor(form, work) ??
      withoutLogs(form, work) ??
      withoutArctangents(form, work) ??
      withoutSquareRoot(form, work);
    if (form && separationOfForm(form) <= work.mostBits) return form;
  }
  return undefined;
}
