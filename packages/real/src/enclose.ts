// Works out a whole recipe at one precision. Each term keeps its result, so a shared one is worked out once.
import { bitLength } from '@enumbers/core/internal';
import * as functions from './enclosed-functions.js';
import {
  abs,
  add,
  divide,
  type Enclosure,
  isAstronomical,
  multiply,
  negate,
  power,
  sizeOf,
  trimmed,
} from './enclosure.js';
import { exponentOf, SHORT_DIGITS } from './exact.js';
import { type Term, walk } from './term.js';
import { FORMULA_DEPTH, FREE_PRECISION, type Work } from './work.js';

const ELEMENTARY = 120;

/** About how many products of the working precision a step takes, as measured. */
function productsFor(term: Term, precision: number): number {
  if (term.exact) return Math.abs(exponentOf(term.exact)) < SHORT_DIGITS ? 0.2 : ELEMENTARY;
  switch (term.operation) {
    case 'add':
    case 'negate':
    case 'abs':
      return 0;
    case 'multiply':
    case 'pi':
      return 1;
    case 'divide':
      return 3;
    case 'power':
      return 3 * bitLength(term.count);
    case 'root':
      return term.count === 2n ? 4 : 2 * ELEMENTARY;
    case 'gamma':
    case 'logGamma':
      return precision / 2;
    case 'erf':
    case 'erfc':
      return precision / 4;
    default:
      return ELEMENTARY;
  }
}

function operandAt(term: Term, index: number, precision: number): Enclosure | undefined {
  const { enclosure, precision: found } = term.operands[index] as Term;
  return enclosure && found > precision ? trimmed(enclosure, precision) : enclosure;
}

function evaluate(term: Term, precision: number): Enclosure | undefined {
  const { operation } = term;
  if (term.exact || operation === 'exact') return term.exact && functions.exact(term.exact, precision);
  if (operation === 'pi') return functions.pi(precision);
  const x = operandAt(term, 0, precision);
  const y = term.operands.length > 1 ? operandAt(term, 1, precision) : x;
  if (!x || !y) return undefined;
  switch (operation) {
    case 'add':
      return add(x, y, precision);
    case 'multiply':
      return multiply(x, y, precision);
    case 'divide':
      return divide(x, y, precision);
    case 'negate':
      return negate(x);
    case 'abs':
      return abs(x);
    case 'power':
      return power(x, term.count, precision);
    case 'root':
      return functions.root(x, term.count, precision);
    default:
      return FUNCTIONS[operation](x, precision);
  }
}

const FUNCTIONS = {
  exp: functions.exp,
  expm1: functions.expm1,
  log: functions.log,
  log1p: functions.log1p,
  sin: functions.sin,
  cos: functions.cos,
  atan: functions.atan,
  gamma: functions.gamma,
  logGamma: functions.logGamma,
  erf: functions.erf,
  erfc: functions.erfc,
};

/** As in math, where reducing an argument of this size takes about ten seconds. */
const MOST_REDUCED_BITS = 2 ** 22;

/**
 * These functions need every digit before the point. An exact argument has them, and reducing it takes one long division,
 * so the rest of the recipe is spared that precision.
 */
function ofLargeArgument(
  { exact, operation, operands: [x] }: Term,
  precision: number,
  work: Work,
): Enclosure | undefined {
  if (exact || !x?.exact || !x.enclosure) return undefined;
  if (operation !== 'sin' && operation !== 'cos' && operation !== 'exp' && operation !== 'expm1') return undefined;
  const size = sizeOf(x.enclosure) + 2;
  if (size < precision / 2 || size > Math.min(work.mostBits, MOST_REDUCED_BITS)) return undefined;
  const argument = functions.exact(x.exact, precision + size);
  return argument && FUNCTIONS[operation](argument, precision, size);
}

/** The steps of a chain are taken in bands of this depth. */
const BAND = 64;

/**
 * Long enclosures for every step of a long chain would fill the memory, so one goes when all its users have had it. Those
 * that the next band starts from stay, so that a later question about any step works out one band at most.
 */
function releaseOperands({ operands, depth }: Term): void {
  for (const operand of operands) {
    if (--operand.waiting !== 0 || (operand.depth >= BAND && operand.depth < depth - (depth % BAND))) continue;
    operand.enclosure = undefined;
    operand.precision = 0;
  }
}

/** Brings the term's enclosure to this precision or better, and says whether the work allowed that. */
export function enclose(root: Term, precision: number, work: Work): boolean {
  walk(
    root,
    (term) => term.precision >= precision,
    (term) => {
      if (!work.affordsStep(precision, productsFor(term, precision), root.depth)) return false;
      const enclosure = ofLargeArgument(term, precision, work) ?? evaluate(term, precision);
      term.enclosure = enclosure && isAstronomical(enclosure, work.mostBits) ? undefined : enclosure;
      term.precision = precision;
      term.waiting = term.users;
      if (precision > FREE_PRECISION && term.depth > FORMULA_DEPTH && !term.exact) releaseOperands(term);
      return true;
    },
  );
  return root.precision >= precision;
}
