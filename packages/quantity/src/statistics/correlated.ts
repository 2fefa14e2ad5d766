// Makes quantities from a covariance matrix.
import type { Numeric } from '@enumbers/core';
import { outOfRange, wrongType } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { settledDeviation } from '../propagation/deviation.js';
import type { State } from '../propagation/estimate.js';
import { newSource, scaleTerms, sumTerms, type Terms } from '../propagation/terms.js';
import { over, plus, published, TOTAL, times, toWeight, WEIGHT } from '../propagation/weights.js';
import { measuredState, readValue } from '../state.js';
import { readExact, sourceOf } from '../text/parse.js';

// A fault this small, as a share of the variances, is put down to a matrix that was rounded or computed in doubles.
const SLACK = '1e-12';
// What is left of a variance below this share of it may be nothing but that rounding.
const LEAST_SHARE = 1e-16;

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

type Matrix = readonly (readonly EDecimal[])[];

/** An entry of a symmetric matrix, from its lower triangle. */
function entry(rows: Matrix, i: number, j: number): EDecimal {
  return rows[Math.max(i, j)]?.[Math.min(i, j)] as EDecimal;
}

function isNegligible(amount: EDecimal, matrix: Matrix, i: number, j: number): boolean {
  const scale = times(entry(matrix, i, i), entry(matrix, j, j));
  return amount.abs().lte(scale.abs().sqrt(TOTAL).multiply(SLACK));
}

/**
 * The columns of an L with L·Lᵀ equal to the matrix (Cholesky), or else the place where there is none. A column is empty
 * where a row adds nothing new. With `pivoting`, the row that adds the most goes next, so that the rounding of the entries
 * is never magnified by a small pivot.
 */
function factor(matrix: Matrix, pivoting: boolean): EDecimal[][] | string {
  const rest = matrix.map((row) => [...row]);
  const columns: EDecimal[][] = matrix.map(() => []);
  const shareLeft = (i: number): number => over(entry(rest, i, i), entry(matrix, i, i).abs()).toDouble() || 0;
  for (let open = [...matrix.keys()]; open.length > 0; ) {
    const k = open.reduce((best, i) => (pivoting && shareLeft(i) > shareLeft(best) ? i : best));
    const column = columns[k] as EDecimal[];
    const pivot = entry(rest, k, k);
    if (pivot.lte(0) || (pivoting && shareLeft(k) < LEAST_SHARE)) {
      const fault = open.find((i) => !isNegligible(entry(rest, i, k), matrix, i, k));
      if (fault !== undefined) return `[${fault}][${k}]`;
    } else {
      const root = pivot.sqrt(WEIGHT);
      for (const i of open) column[i] = i === k ? root : over(entry(rest, i, k), root);
    }
    open = open.filter((i) => i !== k);
    for (const [count, i] of column.length > 0 ? open.entries() : []) {
      const row = rest[i] as EDecimal[];
      for (const j of open.slice(0, count + 1)) {
        row[j] = plus(row[j] as EDecimal, times(column[i] as EDecimal, column[j] as EDecimal).negate());
      }
    }
  }
  return columns;
}

function refusal(place: string): RangeError {
  return new RangeError(
    `A covariance matrix must be symmetric and positive semidefinite, and this one fails at ${place}.`,
  );
}

function columnsOf(matrix: Matrix): EDecimal[][] {
  for (const [i, row] of matrix.entries()) {
    const j = row.findIndex(
      (item, at) => at > i && !isNegligible(item.subtract(entry(matrix, i, at), TOTAL), matrix, i, at),
    );
    if (j >= 0) throw refusal(`[${j}][${i}]`);
  }
  // In the order given, a value depends on no later component, which keeps budgets plain.
  const ordered = factor(matrix, false);
  const columns = typeof ordered === 'string' ? factor(matrix, true) : ordered;
  if (typeof columns === 'string') throw refusal(columns);
  return columns;
}

/** Gaussian estimates with the given covariances, as mixtures of new independent sources. */
export function correlated(given: readonly Numeric[], covariances: readonly (readonly Numeric[])[]): State[] {
  if (!Array.isArray(given)) throw wrongType('The values', 'an array', given);
  const values = Array.from(given, readValue);
  const matrix = readRow(covariances, values.length).map((row) => readRow(row, values.length).map(readCovariance));
  const sources = values.map((_, index) => newSource(EDecimal.One, 'gaussian', `component ${index + 1}`));
  const columns = columnsOf(matrix);
  return values.map((value, index) => {
    const size = published(entry(matrix, index, index).sqrt(TOTAL));
    const alone = measuredState(value, size, 'gaussian');
    const parts = columns.flatMap(({ [index]: weight }, k) =>
      !weight || weight.isZero() ? [] : [scaleTerms(sources[k] as Terms, weight)],
    );
    return {
      ...alone,
      isMeasurement: false,
      deviation: alone.deviation && settledDeviation(sumTerms(parts), alone.deviation),
    };
  });
}
