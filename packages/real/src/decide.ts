// Signs and exact values. An enclosure settles a sign unless the value is zero or next to it; then its known form is
// consulted, and the separation bound of that or of its witness.
import { absolute, pow2 } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { excludesZero, withBits } from '@enumbers/math/internal';
import { ERational } from '@enumbers/rational';
import { enclose } from './enclose.js';
import { errorSizeOf, isSharp, placeBelow, sizeOf } from './enclosure.js';
import { beyondLimit, UndecidedError } from './errors.js';
import { estimatedSign } from './estimate.js';
import { type Exact, fraction, negated, shortest, signOf, ZERO } from './exact.js';
import { boundOf, evidentSign, type Form, isAlgebraic, separationOfForm } from './form.js';
import { unlessTooLong } from './long-exact.js';
import { recipeBesideOne, recipeOf } from './recipe.js';
import { formOf, settle, simplifyFurther, simplifyStep, unknownForm } from './simplify.js';
import { apply, type Operation, type Real, Term, walk } from './term.js';
import { witnessOf } from './witness.js';
import { FORMULA_DEPTH, type Work } from './work.js';

/** @internal */
export type Sign = -1 | 0 | 1;

/** These give algebraic results from algebraic operands. */
const ALGEBRAIC: readonly Operation[] = ['add', 'multiply', 'divide', 'negate', 'abs', 'power', 'root'];

/**
 * Finds the known form of each term under `root`, and the value of those that are rational by their form. It stops after
 * `mostForms` terms that are not.
 */
export function simplify(root: Term, work: Work, mostForms: number = Infinity): void {
  if (root.depth > FORMULA_DEPTH) simplifyLastSteps(root, work);
  let forms = 0;
  walk(
    root,
    (term) => term.exact !== undefined || term.formDigits >= work.reach,
    (term) => {
      // The bound is lost at this step, so it is the last chance to find that an operand is rational.
      if (!ALGEBRAIC.includes(term.operation) || term.operands.some(({ form }) => form && !isAlgebraic(form))) {
        for (const operand of term.operands) recognise(operand, work);
      }
      simplifyStep(term, work);
      return term.exact !== undefined || ++forms < mostForms;
    },
  );
  simplifyFurther(root, work);
}

/** How many of the last steps of a long chain are tried alone. */
const LAST_STEPS = 8;

/**
 * Settles a deep term if its last steps show a rational value whatever the earlier ones give, as in (x + 1) - x. The forms
 * found here say less than those of `simplify`, so they are not marked as final.
 */
function simplifyLastSteps(root: Term, work: Work): void {
  const seen = new Set<Term>();
  const isEarlier = ({ depth }: Term): boolean => depth < root.depth - LAST_STEPS && depth > FORMULA_DEPTH / 2;
  walk(
    root,
    (term) => term.exact !== undefined || term.formDigits >= work.reach || seen.has(term) || isEarlier(term),
    (term) => {
      for (const operand of term.operands) if (!operand.exact) operand.form ??= unknownForm();
      simplifyStep(term, work);
      term.formDigits = 0;
      seen.add(term);
      return true;
    },
  );
}

/** The sign as far as the enclosure in hand shows it. */
function enclosedSign({ enclosure }: Term): -1 | 1 | undefined {
  return enclosure && excludesZero(enclosure) ? (enclosure.middle < 0n ? -1 : 1) : undefined;
}

/** The sign, if the first precision shows it. */
export function quickSign(x: Real, work: Work): Sign | undefined {
  if (!(x instanceof Term)) return signOf(x);
  if (x.exact) return signOf(x.exact);
  const estimated = estimatedSign(x.estimate);
  if (estimated) return estimated;
  enclose(x, work.first(), work);
  return enclosedSign(x);
}

/** For a simplified term that has lost its digits to cancellation: its form becomes its recipe, if that has not. */
export function avoidCancellation(x: Term, work: Work): void {
  const { form } = x;
  if (!form || (x.enclosure && isSharp(x.enclosure))) return;
  for (const make of [recipeOf, recipeBesideOne]) {
    const recipe = unlessTooLong(() => make(form, work));
    if (recipe && enclose(recipe, work.first(), work) && recipe.enclosure && isSharp(recipe.enclosure)) {
      x.become(recipe);
      return;
    }
  }
}

/** Narrows the enclosure until it excludes zero, or is below 2^-separation. */
function narrowedSign(x: Term, separation: number, work: Work): Sign | undefined {
  for (let precision = work.first(); precision > 0 && enclose(x, precision, work); precision = work.next(precision)) {
    const found = enclosedSign(x);
    if (found) return found;
    if (x.enclosure && sizeOf(x.enclosure) < -separation) return 0;
  }
  return undefined;
}

function isZeroByWitness(form: Form, work: Work): boolean {
  const witness = witnessOf(form, work);
  if (!witness) return false;
  return witness.length === 0 || narrowedSign(recipeOf(witness, work), separationOfForm(witness), work) === 0;
}

/** For a simplified term that is not known to be rational. */
function signByForm(x: Term, form: Form, work: Work, provableOnly: boolean): Sign | undefined {
  const evident = evidentSign(form);
  if (evident !== undefined) return evident;
  avoidCancellation(x, work);
  const separation = separationOfForm(form);
  if (separation > work.mostBits && !enclosedSign(x)) {
    if (unlessTooLong(() => isZeroByWitness(form, work))) return 0;
    if (provableOnly) return undefined;
  }
  return narrowedSign(x, separation, work);
}

/** The sign, if the limits allow it to be found; with `provableOnly`, a search that could not prove a zero is not begun. */
export function trySign(x: Real, work: Work, provableOnly: boolean = false): Sign | undefined {
  const quick = quickSign(x, work);
  if (quick !== undefined || !(x instanceof Term)) return quick;
  simplify(x, work);
  if (x.exact) return signOf(x.exact);
  const found = signByForm(x, formOf(x), work, provableOnly);
  if (found === 0) settle(x, ZERO);
  return found;
}

/** The error for a difference from `near` whose sign was not found. One that is not even small lacks digits. */
export function undecided(difference: Term, subject: string, near: EDecimal, work: Work): RangeError {
  const x = difference.enclosure;
  const place = x && placeBelow(absolute(x.middle) + x.error + 1n, x, 10) + (x.twos ? 5n : 2n);
  if (place === undefined || place >= (near.isZero() ? 0n : near.exponent + BigInt(near.precision()))) {
    return beyondLimit(work.maxDigits);
  }
  return new UndecidedError(subject, near, EDecimal.create(1, place));
}

/**
 * `subject` names the value in the error.
 * @internal
 */
export function sign(x: Real, work: Work, subject: string = 'The value'): Sign {
  const found = trySign(x, work);
  if (found === undefined) throw undecided(x as Term, subject, ZERO, work);
  return found;
}

export function differenceFrom(x: Term, value: Exact): Term {
  return signOf(value) === 0 ? x : apply('add', x, negated(value));
}

/** The longest denominator, in bits, that is sought for an algebraic number. */
const MOST_SOUGHT_BITS = 2000;

/** Where nothing bounds the denominator, one of this many bits is tried, at no more than this precision. */
const GUESSED_BITS = 40;
const GUESSING_PRECISION = 508;

/** Tests the one fraction with a denominator of this many bits that the term can be: two such are 2^(-2 × length) apart. */
function settleIfFraction(term: Term, length: number, mostPrecision: number, work: Work): void {
  const bits = 2 * length + 64;
  for (let precision = work.first(); precision > 0 && precision <= mostPrecision; precision = work.next(precision)) {
    if (!enclose(term, precision, work)) return;
    if (!term.enclosure || errorSizeOf(term.enclosure) > -bits) continue;
    if (term.enclosure.twos) return;
    const { middle, error } = withBits(term.enclosure, bits);
    const { numerator, denominator } = ERational.create(middle, pow2(bits)).limitDenominator(pow2(length));
    if (absolute(middle * denominator - numerator * pow2(bits)) > error * denominator) return;
    const candidate = fraction(numerator, denominator);
    if (trySign(differenceFrom(term, candidate), work, true) === 0) settle(term, shortest(candidate));
    return;
  }
}

/**
 * Settles a simplified term that is algebraic and in fact rational. If α/β is p/q in lowest terms, q divides β, so it is
 * at most the bound on the conjugates of β.
 */
function recognise(term: Term, work: Work): void {
  const bound = term.form && boundOf(term.form);
  if (!bound || bound.lower > MOST_SOUGHT_BITS || bound.upper > work.mostBits) return;
  const length = Math.ceil(bound.lower);
  if (work.affordsExact(20 + length + bound.upper / 100)) settleIfFraction(term, length, Infinity, work);
}

/** The value, if it is proved rational and is not too long. */
export function exactOf(x: Real, work: Work, mostForms?: number): Exact | undefined {
  if (!(x instanceof Term)) return x;
  simplify(x, work, mostForms);
  if (x.form && !isAlgebraic(x.form)) settleIfFraction(x, GUESSED_BITS, GUESSING_PRECISION, work);
  else recognise(x, work);
  return x.exact;
}
