// One step of finding a recipe's exact value or known form.
import { EDecimal } from '@enumbers/edecimal';
import { type Exact, fraction, MINUS_ONE, magnitudeOf, negated, ONE, shortest, unsigned } from './exact.js';
import {
  addForms,
  constant,
  constantOf,
  divideForms,
  type Form,
  formOfAtom,
  multiplyForms,
  negatedForm,
  uniqueName,
} from './form.js';
import * as identities from './identities.js';
import { decimalRoot, over, plus, raised, times, unlessTooLong } from './long-exact.js';
import type { Term } from './term.js';
import type { Work } from './work.js';

/** Arithmetic on exact operands, which keeps their scale. */
function exactStep({ operation, count }: Term, a: Exact, b: Exact, work: Work): Exact | undefined {
  switch (operation) {
    case 'add':
      return plus(a, b, work);
    case 'multiply':
      return times(a, b, work);
    case 'divide':
      return over(a, b, work);
    case 'negate':
      return negated(a);
    case 'abs':
      return magnitudeOf(a);
    case 'power':
      return raised(a, count, work);
    case 'root':
      return a instanceof EDecimal ? decimalRoot(a, count, work) : undefined;
    default:
      return undefined;
  }
}

function formStep({ operation, count }: Term, a: Form, b: Form, work: Work): Form {
  switch (operation) {
    case 'exact':
    case 'pi':
      return identities.piTimes(ONE);
    case 'add':
      return addForms(a, b, work);
    case 'multiply':
      return multiplyForms(a, b, work);
    case 'divide':
      return divideForms(a, b, work);
    case 'negate':
      return negatedForm(a);
    case 'abs':
      return identities.abs(a);
    case 'power':
      return identities.wholePower(a, count, work);
    case 'root':
      return identities.rationalPower(a, fraction(1n, count), work);
    case 'exp':
      return identities.exp(a, work);
    case 'expm1':
      return addForms(identities.exp(a, work), constant(MINUS_ONE), work);
    case 'log':
      return identities.log(a, work);
    case 'log1p':
      return identities.log(addForms(a, constant(ONE), work), work);
    case 'sin':
      return identities.sin(a, work);
    case 'cos':
      return identities.cos(a, work);
    case 'atan':
      return identities.atan(a, work);
    case 'gamma':
      return identities.gamma(a, work);
    case 'logGamma':
      return identities.log(identities.gamma(a, work), work);
    case 'erf':
      return addForms(constant(ONE), negatedForm(identities.erfc(a, work)), work);
    case 'erfc':
      return identities.erfc(a, work);
  }
}

export function formOf(term: Term): Form {
  return term.exact ? constant(term.exact) : (term.form as Form);
}

/** Records a proved value. Its enclosure is made afresh when it is next wanted, as the old one may be wide. */
export function settle(term: Term, value: Exact): void {
  term.exact = value;
  term.form = undefined;
  term.precision = 0;
}

/** An atom that nothing is known of. */
export function unknownForm(): Form {
  return formOfAtom({ name: uniqueName(), isPositive: false });
}

function record(term: Term, form: Form): void {
  const value = constantOf(form);
  if (value) settle(term, shortest(value));
  else term.form = form;
}

/** For a term whose operands have been simplified. One that is too long for this becomes an atom of its own. */
export function simplifyStep(term: Term, work: Work): void {
  work.beginExactStep();
  term.formDigits = work.reach;
  const [first, second = first] = term.operands;
  const [a, b] = [first?.exact, second?.exact];
  const exact = a && b && unlessTooLong(() => exactStep(term, a, b, work));
  if (exact) {
    settle(term, unsigned(exact));
    return;
  }
  const form = unlessTooLong(() => formStep(term, first ? formOf(first) : [], second ? formOf(second) : [], work));
  record(term, form ?? unknownForm());
}

/** What takes too long to try at every step, for the term that a question is about. */
export function simplifyFurther(term: Term, work: Work): void {
  const { form } = term;
  if (form) record(term, unlessTooLong(() => identities.withCoprimeLogs(form, work)) ?? form);
}
