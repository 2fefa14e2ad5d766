// The form of a function's value, given the form of its argument, which is in the function's domain.
import { EDecimal } from '@enumbers/edecimal';
import { factorial, gcd } from '@enumbers/integer/bigint';
import { digitsIn, type Exact, fraction, HALF, isShort, ONE, signOf, sum, TWO, termsOf, ZERO } from './exact.js';
import { factorsOf } from './factors.js';
import {
  type Atom,
  addForms,
  boundOf,
  constant,
  constantOf,
  evidentSign,
  type Factor,
  type Form,
  folded,
  formOfAtom,
  type Monomial,
  multiplyForms,
  nameOfCall,
  negatedForm,
  powerOfForm,
  productOf,
  raisedFactors,
  scaled,
  soleAtom,
  total,
} from './form.js';
import { lowestTerms, over, plus, spend, spendOnGcd, unlessTooLong } from './long-exact.js';
import { cosineBound } from './separation.js';
import type { Work } from './work.js';

const PI_ATOM: Atom = { name: 'π', isPositive: true, operation: 'pi' };

export function piTimes(multiple: Exact): Form {
  return formOfAtom(PI_ATOM, multiple);
}

function atomOfCall(operation: Required<Atom>['operation'], argument: Form, facts?: Partial<Atom>): Atom {
  return { name: nameOfCall(operation, argument), isPositive: false, operation, argument, ...facts };
}

function call(operation: Required<Atom>['operation'], argument: Form, facts?: Partial<Atom>): Form {
  return formOfAtom(atomOfCall(operation, argument, facts));
}

function leadsNegative(form: Form): boolean {
  return form[0] !== undefined && signOf(form[0].coefficient) < 0;
}

/** A positive form as a product of powers of positive atoms. */
function positiveFactors(form: Form, work: Work): Factor[] {
  const isProduct = form.length === 1 && evidentSign(form) === 1;
  const { coefficient, factors } = isProduct ? (form[0] as Monomial) : folded(form, true, work);
  return [...factorsOf(coefficient, work), ...factors];
}

export function rationalPower(form: Form, exponent: Exact, work: Work): Form {
  return productOf(ONE, raisedFactors(positiveFactors(form, work), exponent, work), work);
}

/** A positive number whose power is too long to write out keeps its factors, so that 9^9^9 still has a logarithm. */
export function wholePower(form: Form, count: bigint, work: Work): Form {
  if (evidentSign(form) !== 1) return powerOfForm(form, count, work);
  return unlessTooLong(() => powerOfForm(form, count, work)) ?? rationalPower(form, EDecimal.from(count), work);
}

export function abs(form: Form): Form {
  const positive = leadsNegative(form) ? negatedForm(form) : form;
  return evidentSign(form) === undefined ? call('abs', positive, { bound: boundOf(form) }) : positive;
}

/** exp(a + b) is exp(a) exp(b), and exp(c log x) is x^c. */
export function exp(form: Form, work: Work): Form {
  const factors = form.map((monomial): Factor => {
    const atom =
      soleAtom(monomial)?.logOf ?? atomOfCall('exp', [{ ...monomial, coefficient: ONE }], { isPositive: true });
    return { atom, power: monomial.coefficient };
  });
  return productOf(ONE, factors, work);
}

/** log(ab) is log a + log b, and log(exp x) is x. */
export function log(form: Form, work: Work): Form {
  const logs = positiveFactors(form, work).flatMap(({ atom, power }) => {
    const logarithm =
      atom.operation === 'exp'
        ? (atom.argument as Form)
        : call('log', formOfAtom(atom), { isPositive: !!atom.whole, logOf: atom });
    return scaled(logarithm, power, work);
  });
  return total(logs, work);
}

/** Splits the logarithms of whole numbers that share a factor too large for trial division, so that like ones gather. */
export function withCoprimeLogs(form: Form, work: Work): Form {
  const logs = form.filter((monomial) => soleAtom(monomial)?.logOf?.whole);
  const wholeOf = (monomial: Monomial): bigint => soleAtom(monomial)?.logOf?.whole as bigint;
  for (const [index, first] of logs.entries()) {
    for (const second of logs.slice(0, index)) {
      spendOnGcd(work, digitsIn(wholeOf(first)), digitsIn(wholeOf(second)));
      const shared = gcd(wholeOf(first), wholeOf(second));
      if (shared === 1n) continue;
      const split = (monomial: Monomial): Form =>
        [shared, wholeOf(monomial) / shared].flatMap((part) =>
          scaled(log(constant(EDecimal.from(part)), work), monomial.coefficient, work),
        );
      const parts = form.flatMap((monomial) =>
        monomial === first || monomial === second ? split(monomial) : monomial,
      );
      return withCoprimeLogs(total(parts, work), work);
    }
  }
  return form;
}

/** sin(kπ/n) for an angle from 0 to π/2. The multiples of 30° and 45° are written with square roots. */
function sinOfPiTimes(k: bigint, n: bigint, work: Work): Form {
  const squares: Record<string, string | undefined> = { '1/6': '0.25', '1/4': '0.5', '1/3': '0.75', '1/2': '1' };
  if (k === 0n) return [];
  const square = k === 1n && n <= 6n ? squares[`${k}/${n}`] : undefined;
  if (square) return rationalPower(constant(EDecimal.from(square)), HALF, work);
  return call('sin', piTimes(fraction(k, n)), {
    isPositive: true,
    bound: n < 2n ** 30n ? cosineBound(2n * n) : undefined,
  });
}

/** sin(form + halfTurns × π), with whole turns and the symmetries of the sine taken out. */
function turnedSin(form: Form, halfTurns: Exact, work: Work): Form {
  const multiple = form.find((monomial) => soleAtom(monomial) === PI_ATOM);
  const rest = form.filter((monomial) => monomial !== multiple);
  const [numerator, n] = lowestTerms(multiple ? plus(multiple.coefficient, halfTurns, work) : halfTurns, work);
  // sin(-x + a) is sin(x + π - a).
  const mirrored = leadsNegative(rest);
  const withinTurn = (((mirrored ? n - numerator : numerator) % (2n * n)) + 2n * n) % (2n * n);
  const value = sinWithinHalfTurn(mirrored ? negatedForm(rest) : rest, withinTurn % n, n, work);
  return withinTurn < n ? value : negatedForm(value);
}

/** sin(form + kπ/n) for k below n. */
function sinWithinHalfTurn(form: Form, k: bigint, n: bigint, work: Work): Form {
  if (form.length === 0) return sinOfPiTimes(2n * k > n ? n - k : k, n, work);
  return call('sin', addForms(form, scaled(piTimes(ONE), over(EDecimal.from(k), EDecimal.from(n), work), work), work));
}

/** The greatest multiple of an arctangent that is taken out of a sine. */
const MOST_ARCTANGENTS = 64;

function isArctangents(monomial: Monomial): boolean {
  const { coefficient: count } = monomial;
  const isFew = count instanceof EDecimal && count.abs().lte(MOST_ARCTANGENTS) && count.isInteger();
  return isFew && soleAtom(monomial)?.operation === 'atan';
}

/** sin(form + halfTurns × π). Adding atan t to an angle multiplies cos + i sin by (1 + it) / √(1 + t²). */
function shiftedSin(form: Form, halfTurns: Exact, work: Work): Form {
  const rest = form.filter((monomial) => !isArctangents(monomial));
  let sine = turnedSin(rest, halfTurns, work);
  if (rest.length === form.length) return sine;
  let cosine = turnedSin(rest, sum(halfTurns, HALF), work);
  let scale = constant(ONE);
  for (const monomial of form.filter(isArctangents)) {
    const count = monomial.coefficient as EDecimal;
    const tangent = soleAtom(monomial)?.argument as Form;
    const slope = count.isNegative() ? negatedForm(tangent) : tangent;
    for (let left = count.abs().toDouble(); left > 0; left--) {
      [sine, cosine] = [
        addForms(sine, multiplyForms(slope, cosine, work), work),
        addForms(cosine, negatedForm(multiplyForms(slope, sine, work)), work),
      ];
    }
    const square = addForms(constant(ONE), multiplyForms(slope, slope, work), work);
    scale = multiplyForms(scale, rationalPower(square, count.abs().divide(-2), work), work);
  }
  return multiplyForms(sine, scale, work);
}

export function sin(form: Form, work: Work): Form {
  return shiftedSin(form, ZERO, work);
}

export function cos(form: Form, work: Work): Form {
  return shiftedSin(form, HALF, work);
}

/** The angles of 30°, 45° and 60° are known by the squares of their tangents. */
export function atan(form: Form, work: Work): Form {
  if (form.length === 0) return form;
  if (leadsNegative(form)) return negatedForm(atan(negatedForm(form), work));
  const isPositive = evidentSign(form) === 1;
  const square = isPositive && form.length === 1 ? constantOf(multiplyForms(form, form, work)) : undefined;
  const parts: Record<string, bigint | undefined> = { '1/3': 6n, '1/1': 4n, '3/1': 3n };
  const part = square && isShort(square) ? parts[termsOf(square).join('/')] : undefined;
  return part ? piTimes(fraction(1n, part)) : call('atan', form, { isPositive });
}

function factorialOf(n: bigint, work: Work): EDecimal {
  spend(work, 3, n < 2n ? 1 : Number(n) * (Math.log10(Number(n)) - 0.43));
  return EDecimal.from(factorial(n));
}

/** The most steps of Γ(x + 1) = x Γ(x) that are taken. */
const MOST_GAMMA_STEPS = 200n;

/** Γ(n) is (n - 1)!, Γ(n + 1/2) is (2n)! √π / (4^n n!), and any other value is a multiple of one below 1. */
function gammaAt(x: Exact, work: Work): Form | undefined {
  const [numerator, denominator] = lowestTerms(x, work);
  if (denominator === 1n) return constant(factorialOf(numerator - 1n, work));
  const n = numerator / denominator;
  if (denominator !== 2n) {
    if (n > MOST_GAMMA_STEPS || !isShort(x)) return undefined;
    const part = (steps: bigint): Exact => fraction(numerator - steps * denominator, denominator);
    let form = call('gamma', constant(part(n)), { isPositive: true });
    for (let steps = n; steps > 0n; steps--) form = scaled(form, part(steps), work);
    return form;
  }
  const odd = over(factorialOf(2n * n, work), factorialOf(n, work), work);
  return productOf(over(odd, EDecimal.from(4n ** n), work), [{ atom: PI_ATOM, power: HALF }], work);
}

/** For a positive argument. */
export function gamma(form: Form, work: Work): Form {
  const x = constantOf(form);
  return (x && unlessTooLong(() => gammaAt(x, work))) ?? call('gamma', form, { isPositive: true });
}

/** erfc(-x) is 2 - erfc(x). */
export function erfc(form: Form, work: Work): Form {
  if (form.length === 0) return constant(ONE);
  if (!leadsNegative(form)) return call('erfc', form, { isPositive: true });
  return addForms(constant(TWO), negatedForm(erfc(negatedForm(form), work)), work);
}
