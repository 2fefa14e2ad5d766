// The steps of a recipe, and the walk that works them out.
import type { Enclosure } from './enclosure.js';
import * as estimates from './estimate.js';
import type { Exact } from './exact.js';
import type { Form } from './form.js';

/** Every other function is built from these. Whoever makes a term has checked that its operands are in the domain. */
export type Operation =
  | 'exact'
  | 'pi'
  | 'add'
  | 'multiply'
  | 'divide'
  | 'negate'
  | 'abs'
  | 'power'
  | 'root'
  | 'exp'
  | 'expm1'
  | 'log'
  | 'log1p'
  | 'sin'
  | 'cos'
  | 'atan'
  | 'gamma'
  | 'logGamma'
  | 'erf'
  | 'erfc';

/** An operation on earlier terms, with what has been found out about its value. */
export class Term {
  declare operation: Operation;
  declare operands: readonly Term[];
  /** The positive exponent of a power, or degree of a root. */
  declare count: bigint;
  /** The length of the longest chain of steps below. */
  declare readonly depth: number;
  /** Whether the steps alone show that the value is rational, however long it is. */
  declare readonly isRational: boolean;
  declare readonly estimate: estimates.Estimate;
  /** The value, once it is known to be rational. */
  declare exact: Exact | undefined;
  /** Undefined where `precision` was too little to give one. */
  declare enclosure: Enclosure | undefined;
  declare precision: number;
  /** How many terms have this one as an operand, and how many of those have yet to use `enclosure`. */
  declare users: number;
  declare waiting: number;
  declare form: Form | undefined;
  /** The limit on digits under which `form` was found. */
  declare formDigits: number;

  constructor(operation: Operation, operands: readonly Term[], count: bigint = 0n, exact?: Exact) {
    this.operation = operation;
    this.operands = operands;
    this.count = count;
    this.depth = Math.max(operands[0]?.depth ?? -1, operands[1]?.depth ?? -1) + 1;
    this.isRational = keepsRational(operation) && operands.every((operand) => operand.isRational);
    this.estimate = exact ? estimates.ofExact(exact) : estimateOf(operation, operands as [Term, Term], count);
    this.exact = exact;
    this.enclosure = undefined;
    this.precision = 0;
    this.users = 0;
    this.waiting = 0;
    for (const operand of operands) operand.users++;
    this.form = undefined;
    this.formDigits = 0;
  }

  /** Takes over another recipe for the same value. */
  become({ operation, operands, count, enclosure, precision }: Term): void {
    Object.assign(this, { operation, operands, count, enclosure, precision });
  }
}

function keepsRational(operation: Operation): boolean {
  switch (operation) {
    case 'exact':
    case 'add':
    case 'multiply':
    case 'divide':
    case 'negate':
    case 'abs':
    case 'power':
      return true;
    default:
      return false;
  }
}

function estimateOf(operation: Operation, operands: readonly [Term, Term], count: bigint): estimates.Estimate {
  switch (operation) {
    case 'add':
      return estimates.add(operands[0].estimate, operands[1].estimate);
    case 'multiply':
      return estimates.multiply(operands[0].estimate, operands[1].estimate);
    case 'divide':
      return estimates.divide(operands[0].estimate, operands[1].estimate);
    case 'negate':
      return estimates.negate(operands[0].estimate);
    case 'power':
      return estimates.power(operands[0].estimate, Number(count));
    default:
      return estimates.NO_ESTIMATE;
  }
}

/** @internal */
export type Real = Exact | Term;

const NONE: readonly Term[] = [];

export function termOf(x: Real): Term {
  return x instanceof Term ? x : new Term('exact', NONE, 0n, x);
}

export function apply(operation: Operation, a: Real, b?: Real): Term {
  return new Term(operation, b ? [termOf(a), termOf(b)] : [termOf(a)]);
}

/**
 * Whether the value is made from rationals by the four operations and whole powers alone.
 * @internal
 */
export function isRational(x: Real): boolean {
  return !(x instanceof Term) || x.isRational;
}

/** The value in its plainest known form. */
export function known(x: Real): Real {
  return x instanceof Term ? (x.exact ?? x) : x;
}

/**
 * Calls `step` on each term under `root` that is not done, operands first, until it gives false. The stack is a list,
 * since a recipe may be deeper than the call stack. The operands of an exact term no longer matter.
 */
export function walk(root: Term, isDone: (term: Term) => boolean, step: (term: Term) => boolean): void {
  const pending = [root];
  while (pending.length > 0) {
    const term = pending[pending.length - 1] as Term;
    if (!isDone(term)) {
      // The deeper operand goes first, so that the results of a chain's side steps do not all wait at once.
      let next: Term | undefined;
      if (!term.exact) {
        for (const operand of term.operands)
          if (!isDone(operand) && operand.depth >= (next?.depth ?? 0)) next = operand;
      }
      if (next) {
        pending.push(next);
        continue;
      }
      if (!step(term)) return;
    }
    pending.pop();
  }
}
