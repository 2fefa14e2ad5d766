// The steps of a recipe, and the walk that works them out.
import type { Enclosure } from './enclosure.js';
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
  readonly operation: Operation;
  readonly operands: readonly Term[];
  /** The positive exponent of a power, or degree of a root. */
  readonly count: bigint;
  /** The value, once it is known to be rational. */
  exact: Exact | undefined = undefined;
  /** Undefined where `precision` was too little to give one. */
  enclosure: Enclosure | undefined = undefined;
  precision: number = 0;
  form: Form | undefined = undefined;
  /** The limit on digits under which `form` was found. */
  formDigits: number = 0;

  constructor(operation: Operation, operands: readonly Term[], count: bigint = 0n) {
    this.operation = operation;
    this.operands = operands;
    this.count = count;
  }
}

/** @internal */
export type Real = Exact | Term;

const NONE: readonly Term[] = [];

export function termOf(x: Real): Term {
  if (x instanceof Term) return x;
  const term = new Term('exact', NONE);
  term.exact = x;
  return term;
}

export function apply(operation: Operation, ...operands: Real[]): Term {
  return new Term(operation, operands.map(termOf));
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
    const height = pending.length;
    const term = pending[height - 1] as Term;
    if (!isDone(term)) {
      if (!term.exact) for (const operand of term.operands) if (!isDone(operand)) pending.push(operand);
      if (pending.length > height) continue;
      if (!step(term)) return;
    }
    pending.pop();
  }
}
