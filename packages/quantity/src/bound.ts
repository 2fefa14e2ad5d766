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

// Merging forgets how rounding errors would cancel later, so each merge can widen a bound. They are kept apart for
// longer where they are large enough to show in it.
const MOST_HIDDEN_ROUNDINGS = 32;
const MOST_ROUNDINGS = 256;
const HIDDEN_SHARE = '1e-22';
const HELD_SHARE = '1e-30';

function measuredPart({ gaussianSquares, uniformSum }: Totals): EDecimal {
  return gaussianSquares.sqrt(TOTAL).add(uniformSum, TOTAL);
}

function isRoundingHidden(totals: Totals): boolean {
  return totals.roundingSum.lt(measuredPart(totals).multiply(HIDDEN_SHARE));
}

/** The totals to give out. What a merge withheld counts once the measurements no longer hide the rounding. */
export function shownTotals(terms: Terms): Totals {
  const totals = totalsOf(terms);
  const { uniformSquares, roundingSum, withheldSum } = totals;
  if (withheldSum.isZero() || isRoundingHidden(totals)) return totals;
  return {
    ...totals,
    uniformSquares: withheldSum.multiplyAndAdd(withheldSum, uniformSquares, TOTAL),
    roundingSum: roundingSum.add(withheldSum, TOTAL),
    withheldSum: EDecimal.Zero,
  };
}

/** A uniform error of half-width a has the variance a² / 3. */
export function varianceOf({ gaussianSquares, uniformSquares }: Totals): EDecimal {
  return uniformSquares.isZero() ? gaussianSquares : gaussianSquares.add(uniformSquares.divide(3, TOTAL), TOTAL);
}

export function boundOf(terms: Terms | undefined): Bound {
  if (!terms) return NO_BOUND;
  if (isSource(terms.tree) && terms.tree.kind !== 'rounding') {
    return { size: published(terms.weight.abs()), model: terms.tree.kind };
  }
  const totals = shownTotals(terms);
  if (!totals.gaussianSquares.isZero()) return { size: published(varianceOf(totals).sqrt(TOTAL)), model: 'gaussian' };
  return { size: published(totals.uniformSum.add(totals.roundingSum, TOTAL)), model: 'uniform' };
}

export function roundingError(halfWidth: EDecimal, withheld?: EDecimal): Terms {
  return newSource(halfWidth, 'rounding', 'rounding', withheld);
}

/** Merges many rounding errors into one, so that a long iteration takes constant space and time a step. */
export function mergeRoundings(terms: Terms | undefined): Terms | undefined {
  if (!terms || terms.tree.roundings <= MOST_HIDDEN_ROUNDINGS) return terms;
  const totals = totalsOf(terms);
  const isHidden = isRoundingHidden(totals);
  if (!isHidden && terms.tree.roundings <= MOST_ROUNDINGS) return terms;
  const whole = totals.roundingSum.add(totals.withheldSum, TOTAL);
  // A part below the bound's last digit is held there. Otherwise the widening would compound, in a system of several
  // variables, until it swamped the measurements.
  const held = isHidden ? EDecimal.min(whole, measuredPart(totals).multiply(HELD_SHARE, TOTAL)) : whole;
  return addTerms(withoutRoundings(terms), roundingError(held, whole.subtract(held, TOTAL).divide(held, TOTAL)));
}
