// From a sum of sources to one bound and model.
import type { EDecimal } from '@enumbers/edecimal';
import { type Bound, NO_BOUND } from './model.js';
import {
  addTerms,
  countRoundings,
  isSource,
  newSource,
  type Terms,
  type Totals,
  takeRoundings,
  totalsOf,
} from './terms.js';
import { published, TOTAL } from './weights.js';

/** A uniform error of half-width a has the variance a² / 3. */
export function varianceOf({ gaussianSquares, uniformSquares }: Totals): EDecimal {
  return uniformSquares.isZero() ? gaussianSquares : gaussianSquares.add(uniformSquares.divide(3, TOTAL), TOTAL);
}

export function boundOf(terms: Terms | undefined): Bound {
  if (!terms) return NO_BOUND;
  if (isSource(terms.tree)) {
    return { size: published(terms.weight.abs()), model: terms.tree.kind === 'gaussian' ? 'gaussian' : 'uniform' };
  }
  const totals = totalsOf(terms);
  if (!totals.gaussianSquares.isZero()) return { size: published(varianceOf(totals).sqrt(TOTAL)), model: 'gaussian' };
  return { size: published(totals.uniformSum.add(totals.roundingSum, TOTAL)), model: 'uniform' };
}

export function roundingError(halfWidth: EDecimal, level?: number): Terms {
  return newSource(halfWidth, 'rounding', 'rounding', level);
}

// Merging forgets how rounding errors would cancel later, so each merge can widen a bound. They are kept apart for
// longer where they are large enough to show in it.
const MOST_HIDDEN_ROUNDINGS = 32;
const MOST_ROUNDINGS = 256;
const HIDDEN_SHARE = '1e-22';
// Merged errors merge again only with this many of their level, so each of n errors goes through about log n merges.
// Merging them all each time would compound the widening, in a system of several variables, until it swamped the rest.
const MOST_OF_A_LEVEL = 16;

function isRoundingHidden(terms: Terms): boolean {
  const { gaussianSquares, uniformSum, roundingSum } = totalsOf(terms);
  return roundingSum.lt(gaussianSquares.sqrt(TOTAL).add(uniformSum, TOTAL).multiply(HIDDEN_SHARE));
}

/** Merges many rounding errors into one as wide as their sum, so that a long iteration keeps few sources. */
export function mergeRoundings(terms: Terms | undefined): Terms | undefined {
  if (!terms || terms.tree.roundings <= MOST_HIDDEN_ROUNDINGS) return terms;
  const counts = countRoundings(terms);
  const fresh = counts[0] ?? 0;
  let level = 0;
  counts.forEach((count, index) => {
    if (count > MOST_OF_A_LEVEL) level = index;
  });
  if (level === 0 && fresh <= MOST_ROUNDINGS && (fresh <= MOST_HIDDEN_ROUNDINGS || !isRoundingHidden(terms)))
    return terms;
  const [rest, halfWidth] = takeRoundings(terms, level);
  return addTerms(rest, roundingError(halfWidth, level + 1));
}
