// The error of a result, worked out only when it is read.
//
// An operation records its operands and their slopes, in constant time. Reading settles the record into a sum of
// sources by one backward sweep over the unsettled records under it, as in reverse-mode differentiation. Each is
// visited once, however often it is shared, and without recursion.
import { EDecimal } from '@enumbers/edecimal';
import { type Bound, boundOf, mergeRoundings, NO_BOUND } from './bound.js';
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

export interface Deviation extends Fineness {
  /** Undefined once settled, which lets the operands go. */
  inputs: readonly Input[] | undefined;
  terms: Terms | undefined;
  bound: Bound | undefined;
  /** The longest chain of unsettled records from here, when this one was made. */
  depth: number;
  /** The number of sources in the largest settled sum at or under this record. */
  size: number;
  /** The last sweep that passed here; 0 for none. */
  sweep: number;
  /** During a sweep: how many users are still to come, and the slope gathered from the others. */
  waiting: number;
  gathered: EDecimal;
}

// A chain is settled when it is this much longer than its sums are large, so that memory follows the number of
// sources and not the number of steps.
const LONGEST_CHAIN = 1024;
// Sweeping this many records again is cheaper than settling them.
const MOST_REPEATS = 32;
// Settling a sum of this many sources is cheap enough to do unasked.
const FEW_SOURCES = 64;

let sweepCount = 0;

function record(inputs: readonly Input[] | undefined, terms: Terms | undefined, fineness: Fineness): Deviation {
  const { reach, digits } = fineness;
  const size = terms?.tree.count ?? 0;
  const gathered = EDecimal.Zero;
  return { inputs, terms, bound: undefined, reach, digits, depth: 0, size, sweep: 0, waiting: 0, gathered };
}

export function settledDeviation(terms: Terms | undefined, fineness: Fineness): Deviation {
  return record(undefined, terms, fineness);
}

export function linearDeviation(inputs: readonly Input[], fineness: Fineness): Deviation {
  const result = record(inputs, undefined, fineness);
  for (const { deviation } of inputs) {
    if (deviation.depth > LONGEST_CHAIN + deviation.size) termsOf(deviation);
    result.depth = Math.max(result.depth, deviation.depth + 1);
    result.size = Math.max(result.size, deviation.size);
  }
  return result;
}

/** Counts the users of each record under the root. Returns the unsettled ones that an earlier sweep passed too. */
function countUsers(root: Deviation): Deviation[] {
  const sweep = ++sweepCount;
  const repeated: Deviation[] = [];
  const stack = [root];
  for (let next = stack.pop(); next; next = stack.pop()) {
    for (const { deviation } of next.inputs as Input[]) {
      if (deviation.sweep !== sweep) {
        if (deviation.inputs) stack.push(deviation);
        if (deviation.inputs && deviation.sweep > 0) repeated.push(deviation);
        deviation.sweep = sweep;
        deviation.waiting = 0;
        deviation.gathered = EDecimal.Zero;
      }
      deviation.waiting++;
    }
  }
  return repeated;
}

function settle(root: Deviation): Deviation[] {
  const repeated = countUsers(root);
  const parts: Terms[] = [];
  const ready = [root];
  root.gathered = EDecimal.One;
  for (let next = ready.pop(); next; next = ready.pop()) {
    if (next.terms && !next.gathered.isZero()) parts.push(scaleTerms(next.terms, next.gathered));
    for (const { deviation, slope } of next.inputs ?? []) {
      deviation.gathered = plus(deviation.gathered, times(next.gathered, slope));
      if (--deviation.waiting === 0) ready.push(deviation);
    }
  }
  root.terms = mergeRoundings(sumTerms(parts));
  root.inputs = undefined;
  root.depth = 0;
  root.size = root.terms?.tree.count ?? 0;
  return repeated;
}

/**
 * Keeps a loop of reads from sweeping the same records again and again. Settling the top one serves results that share
 * it, such as residuals from a mean. Settling the middle one halves a chain that is read from its end.
 */
function settleLandmarks(repeated: Deviation[]): void {
  repeated.sort((a, b) => a.depth - b.depth);
  const top = repeated.at(-1) as Deviation;
  const halfway = ((repeated[0] as Deviation).depth + top.depth) / 2;
  settle(repeated.find(({ depth }) => depth >= halfway) as Deviation);
  if (top.inputs) settle(top);
}

export function termsOf(deviation: Deviation | undefined): Terms | undefined {
  if (deviation?.inputs) {
    const repeated = settle(deviation);
    if (repeated.length > MOST_REPEATS) settleLandmarks(repeated);
  }
  return deviation?.terms;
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
