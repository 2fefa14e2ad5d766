// From a sum of sources to one bound and model.
import { EDecimal } from '@enumbers/edecimal';
import { addTerms, isSource, newSource, type Terms, type Totals, totalsOf, withoutRoundings } from './terms.js';
import { published, TOTAL } from './weights.js';

/** How an error is spread: `none` for an exact value, `uniform` for a half-width, `gaussian` for a standard deviation. */
export type ErrorModel = 'none' | 'uniform' | 'gaussian';

export const MODELS: readonly ErrorModel[] = ['none', 'uniform', 'gaussian'];

export interface Bound {
  readonly size: EDecimal;
  readonly model: ErrorModel;
}

export const NO_BOUND: Bound = { size: EDecimal.Zero, model: 'none' };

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

export function roundingError(halfWidth: EDecimal): Terms {
  return newSource(halfWidth, 'rounding', 'rounding');
}

// Merging forgets how rounding errors would cancel later, so each merge can widen a bound. They are kept apart for
// longer where they are large enough to show in it.
const MOST_HIDDEN_ROUNDINGS = 32;
const MOST_ROUNDINGS = 256;
const HIDDEN_SHARE = '1e-22';
const HELD_SHARE = '1e-30';

/** Merges many rounding errors into one, so that a long iteration takes constant space and time a step. */
export function mergeRoundings(terms: Terms | undefined): Terms | undefined {
  if (!terms || terms.tree.roundings <= MOST_HIDDEN_ROUNDINGS) return terms;
  const { gaussianSquares, uniformSum, roundingSum } = totalsOf(terms);
  const measured = gaussianSquares.sqrt(TOTAL).add(uniformSum, TOTAL);
  const isHidden = roundingSum.lt(measured.multiply(HIDDEN_SHARE));
  if (!isHidden && terms.tree.roundings <= MOST_ROUNDINGS) return terms;
  // A part below the bound's last digit is held there. Otherwise the widening would compound, in a system of several
  // variables, until it swamped the measurements.
  const halfWidth = isHidden ? EDecimal.min(roundingSum, measured.multiply(HELD_SHARE, TOTAL)) : roundingSum;
  return addTerms(withoutRoundings(terms), roundingError(halfWidth));
}
