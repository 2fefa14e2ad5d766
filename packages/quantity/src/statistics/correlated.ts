// Makes quantities from a covariance matrix.
import type { Numeric } from '@enumbers/core';
import { outOfRange, wrongType } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import type { ERational } from '@enumbers/rational';
import { settledDeviation } from '../propagation/deviation.js';
import type { State } from '../propagation/estimate.js';
import { newSource, scaleTerms, sumTerms, type Terms } from '../propagation/terms.js';
import { over, plus, published, TOTAL, times, toWeight, WEIGHT } from '../propagation/weights.js';
import { measuredState, readValue } from '../state.js';
import { readExact, sourceOf } from '../text/parse.js';

// A pivot this far below zero, as a share of its variance, is put down to a matrix that was computed in doubles.
const PIVOT_SLACK = '1e-12';

function readRow<T>(row: readonly T[], length: number): T[] {
  const expected = `${length} arrays of ${length} numbers`;
  if (!Array.isArray(row)) throw wrongType('The covariances', expected, row);
  if (row.length !== length)
    throw new RangeError(`The covariances must be ${expected}, and one list has ${row.length}.`);
  return [...row];
}

function readCovariance(entry: Numeric): EDecimal {
  const weight = toWeight(sourceOf(readExact(entry, 'A covariance')));
  if (!weight.isFinite()) throw outOfRange('A covariance', 'finite', entry);
  return weight;
}

function entry(rows: readonly (readonly EDecimal[])[], i: number, j: number): EDecimal {
  return rows[i]?.[j] as EDecimal;
}

/** The lower triangle L with L·Lᵀ equal to the matrix (Cholesky). A column is zero where a row adds nothing new. */
function lowerFactor(matrix: readonly (readonly EDecimal[])[]): EDecimal[][] {
  const lower: EDecimal[][] = [];
  for (let i = 0; i < matrix.length; i++) {
    const row: EDecimal[] = [];
    lower.push(row);
    for (let j = 0; j <= i; j++) {
      const slack = times(entry(matrix, i, i), entry(matrix, j, j))
        .abs()
        .sqrt(TOTAL)
        .multiply(PIVOT_SLACK);
      let rest = entry(matrix, i, j);
      const isSymmetric = rest
        .subtract(entry(matrix, j, i), TOTAL)
        .abs()
        .lte(slack);
      for (let k = 0; k < j; k++) rest = plus(rest, times(entry(lower, i, k), entry(lower, j, k)).negate());
      const isSpent = j === i ? rest.lte(0) : entry(lower, j, j).isZero();
      if (!isSymmetric || (isSpent && rest.abs().gt(slack))) {
        throw new RangeError(
          `A covariance matrix must be symmetric and positive semidefinite, and this one fails at [${i}][${j}].`,
        );
      }
      row.push(isSpent ? EDecimal.Zero : j === i ? rest.sqrt(WEIGHT) : over(rest, entry(lower, j, j)));
    }
  }
  return lower;
}

/** Gaussian estimates with the given covariances, as mixtures of new independent sources. */
export function correlated(given: readonly Numeric[], covariances: readonly (readonly Numeric[])[]): State[] {
  if (!Array.isArray(given)) throw wrongType('The values', 'an array', given);
  const values = Array.from(given, readValue);
  const matrix = readRow(covariances, values.length).map((row) => readRow(row, values.length).map(readCovariance));
  const sources = values.map((_, index) => newSource(EDecimal.One, 'gaussian', `component ${index + 1}`));
  return lowerFactor(matrix).map((row, index) => {
    const size = published(entry(matrix, index, index).sqrt(TOTAL));
    const alone = measuredState(values[index] as ERational, size, 'gaussian');
    const parts = row.flatMap((weight, k) => (weight.isZero() ? [] : [scaleTerms(sources[k] as Terms, weight)]));
    return {
      ...alone,
      isMeasurement: false,
      deviation: alone.deviation && settledDeviation(sumTerms(parts), alone.deviation),
    };
  });
}
