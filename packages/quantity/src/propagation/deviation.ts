// The error of a result, worked out only when it is read.
//
// An operation records its operands and their slopes, in constant time. Reading settles the record into a sum of
// sources by one backward sweep over the unsettled records under it, as in reverse-mode differentiation. Each is
// visited once, however often it is shared, and without recursion.
import { EDecimal } from '@enumbers/edecimal';
import { boundOf, mergeRoundings } from './bound.js';
import { type Bound, NO_BOUND } from './model.js';
import { scaleTerms, sumTerms, type Terms } from './terms.js';
import { plus, times } from './weights.js';

export interface Input {
  readonly deviation: Deviation;
  readonly slope: EDecimal;
}

/** What decides how many digits a rounded result needs. It is known without settling. */
export interface Fineness {
  /** log10 of the most that the measurements can add to the bound. */
  readonly reach: number;
  /** The most digits that any measurement or caller has asked for so far. */
  readonly digits: number;
}

// A class, because V8 would allocate an object literal among the old objects once it saw that measurements live long.
export class Deviation implements Fineness {
  readonly reach: number;
  readonly digits: number;
  /** Undefined once settled, which lets the operands go. */
  inputs: readonly Input[] | undefined;
  terms: Terms | undefined;
  bound: Bound | undefined;
  /** The longest chain of records from here that no sweep has passed. */
  backlog: number = 0;
  /** The number of sources in the largest settled sum at or under this record. */
  size: number;
  /** The last sweep that passed here; 0 for none. */
  sweep: number = 0;
  /** During a sweep: how many users are still to come, and the slope gathered from the others. */
  waiting: number = 0;
  gathered: EDecimal = EDecimal.Zero;

  constructor(inputs: readonly Input[] | undefined, terms: Terms | undefined, { reach, digits }: Fineness) {
    this.reach = reach;
    this.digits = digits;
    this.inputs = inputs;
    this.terms = terms;
    this.size = terms?.tree.count ?? 0;
  }
}

// A chain is settled when it passes this length, so that memory follows the number of sources and not the number of
// steps. The length grows with the sums, which keeps settling linear in all, but slowly, so that records die young.
const LONGEST_CHAIN = 1024;
const CHAIN_PER_SOURCE = 1 / 64;
// Sweeping this many records again is cheaper than settling them.
const MOST_REPEATS = 32;
// Settling a sum of this many sources is cheap enough to do unasked.
const FEW_SOURCES = 64;

let sweepCount = 0;

export function settledDeviation(terms: Terms | undefined, fineness: Fineness): Deviation {
  return new Deviation(undefined, terms, fineness);
}

export function linearDeviation(inputs: readonly Input[], fineness: Fineness): Deviation {
  const result = new Deviation(inputs, undefined, fineness);
  for (const { deviation } of inputs) {
    if (deviation.backlog > LONGEST_CHAIN + deviation.size * CHAIN_PER_SOURCE) termsOf(deviation);
    result.backlog = Math.max(result.backlog, deviation.backlog + 1);
    result.size = Math.max(result.size, deviation.size);
  }
  return result;
}

/** Counts the users of each record under the root. Returns the unsettled ones that an earlier sweep passed too. */
function countUsers(root: Deviation): Deviation[] {
  const mark = ++sweepCount;
  const repeated: Deviation[] = [];
  const stack = [root];
  for (let next = stack.pop(); next; next = stack.pop()) {
    for (const { deviation } of next.inputs as Input[]) {
      if (deviation.sweep !== mark) {
        if (deviation.inputs) stack.push(deviation);
        if (deviation.inputs && deviation.sweep > 0) repeated.push(deviation);
        deviation.sweep = mark;
        deviation.backlog = 0;
        deviation.waiting = 0;
        deviation.gathered = EDecimal.Zero;
      }
      deviation.waiting++;
    }
  }
  return repeated;
}

/** Settles a record whose users are counted. Returns the records at and under it, each before its operands. */
function sweep(root: Deviation): Deviation[] {
  const parts: Terms[] = [];
  const order = [root];
  root.gathered = EDecimal.One;
  for (const { terms, inputs, gathered } of order) {
    if (terms && !gathered.isZero()) parts.push(scaleTerms(terms, gathered));
    for (const { deviation, slope } of inputs ?? []) {
      deviation.gathered = plus(deviation.gathered, times(gathered, slope));
      if (--deviation.waiting === 0) order.push(deviation);
    }
  }
  root.terms = mergeRoundings(sumTerms(parts));
  root.inputs = undefined;
  root.backlog = 0;
  root.size = root.terms?.tree.count ?? 0;
  return order;
}

/**
 * The records to settle so that a loop of reads does not sweep the same ones again and again. The top one serves results
 * that share it, such as residuals from a mean. The middle one halves a chain that is read from its end.
 */
function landmarks(order: Deviation[], repeated: readonly Deviation[]): Deviation[] {
  const heights = new Map<Deviation, number>();
  const heightOf = (deviation: Deviation): number => heights.get(deviation) ?? 0;
  for (const next of order.reverse()) {
    if (next.inputs) heights.set(next, 1 + Math.max(0, ...next.inputs.map(({ deviation }) => heightOf(deviation))));
  }
  const top = repeated.reduce((a, b) => (heightOf(b) > heightOf(a) ? b : a));
  const halfway = Math.ceil(heightOf(top) / 2);
  return [repeated.find((deviation) => heightOf(deviation) === halfway) ?? top, top];
}

export function termsOf(deviation: Deviation | undefined): Terms | undefined {
  if (!deviation?.inputs) return deviation?.terms;
  const repeated = countUsers(deviation);
  const order = sweep(deviation);
  for (const landmark of repeated.length > MOST_REPEATS ? landmarks(order, repeated) : []) {
    if (!landmark.inputs) continue;
    countUsers(landmark);
    sweep(landmark);
  }
  return deviation.terms;
}

export function readBound(deviation: Deviation | undefined): Bound {
  if (!deviation) return NO_BOUND;
  deviation.bound ??= boundOf(termsOf(deviation));
  return deviation.bound;
}

/** Whether there is no error, or one from a few sources that has cancelled, as in x - x. */
export function isPlainlyExact(deviation: Deviation | undefined): boolean {
  return !deviation || (deviation.size <= FEW_SOURCES && !termsOf(deviation));
}
