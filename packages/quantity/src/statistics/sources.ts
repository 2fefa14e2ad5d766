// What the sources of errors say about one quantity, and about several together.
import { describe } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { varianceOf } from '../propagation/bound.js';
import { readBound, termsOf } from '../propagation/deviation.js';
import type { Estimate } from '../propagation/estimate.js';
import type { ErrorModel } from '../propagation/model.js';
import { forEachSource, isSource, type Source, totalsOf, weightOf } from '../propagation/terms.js';
import { BOUND_DIGITS, over, plus, published, TOTAL, times, WEIGHT } from '../propagation/weights.js';
import { identifierOf } from '../text/identifier.js';

/** One line of an uncertainty budget. */
export interface BudgetEntry {
  /** The measurement's name, or its text if it has none. All rounding errors together are named `rounding`. */
  readonly name: string;
  /** The model of this source. */
  readonly model: Exclude<ErrorModel, 'none'>;
  /** The bound that the result would have from this source alone. */
  readonly contribution: EDecimal;
  /** Its part, from 0 to 1, of a gaussian result's variance or of a uniform result's half-width. */
  readonly share: number;
}

function variance(source: Source, product: EDecimal): EDecimal {
  return source.kind === 'gaussian' ? product : product.divide(3, WEIGHT);
}

export function budget({ deviation }: Estimate): BudgetEntry[] {
  const terms = termsOf(deviation);
  if (!terms) return [];
  const totals = totalsOf(terms);
  const { size, model } = readBound(deviation);
  const whole = model === 'gaussian' ? varianceOf(totals) : totals.uniformSum.add(totals.roundingSum, TOTAL);
  const entries: BudgetEntry[] = [];
  const enter = (name: string, isGaussian: boolean, contribution: EDecimal, part: EDecimal): void => {
    const share = part.divide(whole, TOTAL).toDouble();
    entries.push({ name, model: isGaussian ? 'gaussian' : 'uniform', contribution: published(contribution), share });
  };
  let rounding = EDecimal.Zero;
  forEachSource(terms, (source, weight) => {
    const part = model === 'gaussian' ? variance(source, times(weight, weight)) : weight.abs();
    if (source.kind === 'rounding') rounding = plus(rounding, part);
    else enter(identifierOf(source.label), source.kind === 'gaussian', weight.abs(), part);
  });
  // Rounding is listed only where it shows in the bound.
  if (totals.roundingSum.gt(size.multiply(`1e-${BOUND_DIGITS}`)))
    enter('rounding', false, totals.roundingSum, rounding);
  return entries.sort((a, b) => b.share - a.share);
}

function covarianceOf(a: Estimate, b: Estimate): EDecimal {
  const first = termsOf(a.deviation);
  const second = termsOf(b.deviation);
  if (!first || !second) return EDecimal.Zero;
  if (a.deviation === b.deviation) return varianceOf(totalsOf(first));
  const [fewer, more] = first.tree.count < second.tree.count ? [first, second] : [second, first];
  let sum = EDecimal.Zero;
  forEachSource(fewer, (source, weight) => {
    const other = weightOf(more, source);
    if (!other.isZero()) sum = plus(sum, variance(source, times(weight, other)));
  });
  return sum;
}

export function covariance(a: Estimate, b: Estimate): EDecimal {
  return published(covarianceOf(a, b));
}

export function standardDeviation(a: Estimate): EDecimal {
  return published(covarianceOf(a, a).sqrt(TOTAL));
}

export function correlation(a: Estimate, b: Estimate): number {
  const scale = times(covarianceOf(a, a), covarianceOf(b, b)).sqrt(TOTAL);
  return over(covarianceOf(a, b), scale).toDouble() + 0;
}

export function sensitivity(output: Estimate, input: Estimate): EDecimal {
  const terms = termsOf(input.deviation);
  if (!terms || !isSource(terms.tree)) {
    throw new RangeError(
      `A sensitivity is to one measurement, and ${describe(published(input.value))} ${terms ? 'comes from several' : 'is exact'}.`,
    );
  }
  return published(over(weightOf(termsOf(output.deviation), terms.tree), terms.weight));
}
