// From a known form back to a recipe. It has the same value, without the terms that cancel: 1 - erf(100) is erfc(100).
import { absolute } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { type Exact, HALF, isShort, negated, ONE, signOf, TWO, termsOf, ZERO } from './exact.js';
import { type Atom, addForms, type Factor, type Form, type Monomial, scaled, soleAtom } from './form.js';
import { piTimes } from './identities.js';
import { plus, TOO_LONG } from './long-exact.js';
import { apply, Term, termOf } from './term.js';
import type { Work } from './work.js';

/** It also bounds the depth of the calls. */
const MOST_ATOMS = 64;
/** About what a function costs at the first precision, where `enclose` counts nothing. */
const FACTOR_COST = 30;
const MOST_SQUARED = 2n ** 32n;

/** Whether the monomial is a multiple of 1, of a sine or of an exponential. */
function mayBeBesideOne(monomial: Monomial): boolean {
  return soleAtom(monomial)?.operation === 'sin' || monomial.factors.every(({ atom }) => atom.operation === 'exp');
}

/**
 * For a form such as cos x - 1 or exp x - exp y, which vanishes where each function is 1: a recipe from their distances
 * to 1. Those are expm1 x for exp x, and -2 sin²((x - π/2) / 2) for sin x.
 */
export function recipeBesideOne(form: Form, work: Work): Term | undefined {
  if (!form.every(mayBeBesideOne)) return undefined;
  if (signOf(form.reduce((sum: Exact, { coefficient }) => plus(sum, coefficient, work), ZERO)) !== 0) return undefined;
  const excessOf = (monomial: Monomial): Term => {
    const atom = soleAtom(monomial);
    if (atom?.operation !== 'sin') {
      const parts = monomial.factors.flatMap(({ atom, power }) => scaled(atom.argument as Form, power, work));
      return apply('expm1', recipeOf(parts, work));
    }
    const angle = addForms(atom.argument as Form, piTimes(negated(HALF)), work);
    const sine = apply('sin', recipeOf(scaled(angle, HALF, work), work));
    return apply('multiply', negated(TWO), apply('multiply', sine, sine));
  };
  return form
    .filter(({ factors }) => factors.length > 0)
    .reduce(
      (sum, monomial) => apply('add', sum, apply('multiply', monomial.coefficient, excessOf(monomial))),
      termOf(ZERO),
    );
}

/** Throws `TOO_LONG` for a large form, or one with an atom whose making is forgotten. */
export function recipeOf(root: Form, work: Work): Term {
  const atoms = new Map<string, Term>();
  let begun = 0;

  function ofAtom({ name, whole, sum, operation, argument }: Atom): Term {
    let term = whole ? termOf(EDecimal.from(whole)) : atoms.get(name);
    if (term) return term;
    if (++begun > MOST_ATOMS) throw TOO_LONG;
    if (sum) term = ofForm(sum);
    else if (operation) term = new Term(operation, argument ? [ofForm(argument)] : []);
    else throw TOO_LONG;
    atoms.set(name, term);
    return term;
  }

  function ofFactor({ atom, power }: Factor): Term {
    if (!work.affordsExact(FACTOR_COST)) throw TOO_LONG;
    const base = ofAtom(atom);
    const [numerator, denominator] = isShort(power) ? termsOf(power) : [];
    if (!numerator || !denominator || absolute(numerator) > MOST_SQUARED) {
      if (!atom.isPositive) throw TOO_LONG;
      return apply('exp', apply('multiply', power, apply('log', base)));
    }
    const rooted = denominator === 1n ? base : new Term('root', [base], denominator);
    const raised = new Term('power', [rooted], absolute(numerator));
    return numerator < 0n ? apply('divide', ONE, raised) : raised;
  }

  function ofForm(form: Form): Term {
    const products = form.map(({ coefficient, factors }) =>
      factors.reduce((product, factor) => apply('multiply', product, ofFactor(factor)), termOf(coefficient)),
    );
    return products.reduce((sum, product) => apply('add', sum, product), termOf(ZERO));
  }

  return ofForm(root);
}
