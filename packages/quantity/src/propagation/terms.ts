// An error as a weighted sum of independent sources, held in a persistent binary trie on the sources' serial numbers.
//
// Weights sit on the edges, so scaling a sum is one multiplication, and two sums that share a subtree add without
// entering it. A branch keeps its totals, so a bound costs only the branches that are new. Serial numbers have 53 bits,
// which is as deep as a walk can go, however long the sum is.
import { EDecimal } from '@enumbers/edecimal';
import type { Label } from './label.js';
import { plus, TOTAL, times } from './weights.js';

/** A rounding error is uniform, but is told apart so that many of them can be merged. */
export type SourceKind = 'gaussian' | 'uniform' | 'rounding';

/** An independent error with a bound of 1. Renaming copies it, so `start`, the serial number, is its identity. */
export interface Source {
  readonly start: number;
  readonly span: 1;
  readonly count: 1;
  readonly roundings: number;
  readonly kind: SourceKind;
  readonly label: Label;
  /** For a rounding error, the most merges that any part of it has been through. */
  readonly level: number;
}

/** The sources in the aligned range of `span` serial numbers from `start`. Each half has some. */
export interface Branch {
  readonly start: number;
  readonly span: number;
  readonly count: number;
  readonly roundings: number;
  readonly low: Terms;
  readonly high: Terms;
  totals: Totals | undefined;
}

/** A sum of at least one source. The sum of none is `undefined`. */
export interface Terms {
  readonly weight: EDecimal;
  readonly tree: Source | Branch;
}

export interface Totals {
  readonly gaussianSquares: EDecimal;
  /** Of uniform sources and rounding errors. */
  readonly uniformSquares: EDecimal;
  readonly uniformSum: EDecimal;
  readonly roundingSum: EDecimal;
}

// Most branches are smaller than this, and their totals would be nearly half the memory of a long sum.
const LEAST_KEPT = 8;

let sourceCount = 0;

export function newSource(bound: EDecimal, kind: SourceKind, label: Label, level: number = 0): Terms {
  const roundings = kind === 'rounding' ? 1 : 0;
  return { weight: bound, tree: { start: sourceCount++, span: 1, count: 1, roundings, kind, label, level } };
}

export function isSource(tree: Source | Branch): tree is Source {
  return tree.span === 1;
}

export function scaleTerms(terms: Terms, factor: EDecimal): Terms {
  return factor === EDecimal.One ? terms : { weight: times(terms.weight, factor), tree: terms.tree };
}

function branch(start: number, span: number, low: Terms | undefined, high: Terms | undefined): Terms | undefined {
  if (!low || !high) return low ?? high;
  const count = low.tree.count + high.tree.count;
  const roundings = low.tree.roundings + high.tree.roundings;
  return { weight: EDecimal.One, tree: { start, span, count, roundings, low, high, totals: undefined } };
}

/** The part of a sum in the lower or the upper half of a range that holds all of it. */
function half(terms: Terms, start: number, span: number, upper: boolean): Terms | undefined {
  const { tree, weight } = terms;
  if (tree.span === span && !isSource(tree)) return scaleTerms(upper ? tree.high : tree.low, weight);
  return tree.start >= start + span / 2 === upper ? terms : undefined;
}

export function addTerms(a: Terms | undefined, b: Terms | undefined): Terms | undefined {
  if (!a || !b) return a ?? b;
  if (a.tree === b.tree || (isSource(a.tree) && isSource(b.tree) && a.tree.start === b.tree.start)) {
    const weight = plus(a.weight, b.weight);
    const isNamed = isSource(a.tree) && typeof a.tree.label === 'string';
    return weight.isZero() ? undefined : { weight, tree: isNamed ? a.tree : b.tree };
  }
  let span = Math.max(a.tree.span, b.tree.span);
  while (Math.floor(a.tree.start / span) !== Math.floor(b.tree.start / span)) span *= 2;
  const start = Math.floor(a.tree.start / span) * span;
  const low = addTerms(half(a, start, span, false), half(b, start, span, false));
  return branch(start, span, low, addTerms(half(a, start, span, true), half(b, start, span, true)));
}

/** Adds neighbours in rounds, which takes linear time for separate sources. It reorders the list. */
export function sumTerms(list: Terms[]): Terms | undefined {
  const sums: (Terms | undefined)[] = list.sort((a, b) => a.tree.start - b.tree.start);
  for (let step = 1; step < sums.length; step *= 2) {
    for (let index = 0; index + step < sums.length; index += 2 * step) {
      sums[index] = addTerms(sums[index], sums[index + step]);
    }
  }
  return sums[0];
}

/** How many rounding errors a sum has at each level. */
export function countRoundings({ tree }: Terms, counts: number[] = []): number[] {
  if (tree.roundings === 0) return counts;
  if (!isSource(tree)) return countRoundings(tree.high, countRoundings(tree.low, counts));
  counts[tree.level] = (counts[tree.level] ?? 0) + 1;
  return counts;
}

/** Takes the rounding errors up to a level out of a sum. Gives the rest, and their half-width together. */
export function takeRoundings(terms: Terms, level: number): [rest: Terms | undefined, halfWidth: EDecimal] {
  const { tree, weight } = terms;
  if (tree.roundings === 0 || (isSource(tree) && tree.level > level)) return [terms, EDecimal.Zero];
  if (isSource(tree)) return [undefined, weight.abs(TOTAL)];
  const [low, lowWidth] = takeRoundings(tree.low, level);
  const [high, highWidth] = takeRoundings(tree.high, level);
  const rest = branch(tree.start, tree.span, low, high);
  return [rest && scaleTerms(rest, weight), scaleTotal(addTotal(lowWidth, highWidth), weight.abs(TOTAL))];
}

/** Visits the sources, oldest first, each with its whole weight. */
export function forEachSource(terms: Terms | undefined, visit: (source: Source, weight: EDecimal) => void): void {
  if (!terms) return;
  const { tree, weight } = terms;
  if (isSource(tree)) visit(tree, weight);
  else for (const part of [tree.low, tree.high]) forEachSource(scaleTerms(part, weight), visit);
}

/** The weight of one source in a sum. */
export function weightOf(terms: Terms | undefined, source: Source): EDecimal {
  let rest = terms;
  while (rest && !isSource(rest.tree)) {
    const { start, span } = rest.tree;
    rest = half(rest, start, span, source.start >= start + span / 2);
  }
  return rest?.tree.start === source.start ? rest.weight : EDecimal.Zero;
}

function addTotal(a: EDecimal, b: EDecimal): EDecimal {
  return a === EDecimal.Zero ? b : b === EDecimal.Zero ? a : a.add(b, TOTAL);
}

function scaleTotal(total: EDecimal, factor: EDecimal): EDecimal {
  return total === EDecimal.Zero ? total : total === EDecimal.One ? factor : total.multiply(factor, TOTAL);
}

function unweightedTotals(tree: Source | Branch): Totals {
  if (isSource(tree)) {
    const { Zero, One } = EDecimal;
    return {
      gaussianSquares: tree.kind === 'gaussian' ? One : Zero,
      uniformSquares: tree.kind === 'gaussian' ? Zero : One,
      uniformSum: tree.kind === 'uniform' ? One : Zero,
      roundingSum: tree.kind === 'rounding' ? One : Zero,
    };
  }
  if (tree.totals) return tree.totals;
  const low = totalsOf(tree.low);
  const high = totalsOf(tree.high);
  const totals = {
    gaussianSquares: addTotal(low.gaussianSquares, high.gaussianSquares),
    uniformSquares: addTotal(low.uniformSquares, high.uniformSquares),
    uniformSum: addTotal(low.uniformSum, high.uniformSum),
    roundingSum: addTotal(low.roundingSum, high.roundingSum),
  };
  if (tree.count >= LEAST_KEPT) tree.totals = totals;
  return totals;
}

export function totalsOf({ tree, weight }: Terms): Totals {
  const totals = unweightedTotals(tree);
  if (weight === EDecimal.One) return totals;
  const size = weight.abs(TOTAL);
  const square = size.multiply(size, TOTAL);
  return {
    gaussianSquares: scaleTotal(totals.gaussianSquares, square),
    uniformSquares: scaleTotal(totals.uniformSquares, square),
    uniformSum: scaleTotal(totals.uniformSum, size),
    roundingSum: scaleTotal(totals.roundingSum, size),
  };
}
