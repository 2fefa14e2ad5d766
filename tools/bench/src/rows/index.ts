import type { Growth, Row } from '../row.js';
import { binaryRows } from './binary.js';
import { decimalRows } from './decimal.js';
import { digitGrowths } from './growth.js';
import { integerRows } from './integer.js';
import { jsonRows } from './json.js';
import { quantityGrowth } from './quantity.js';
import { rationalRows } from './rational.js';

/** The rows that are compared with peers. */
export const comparisons: readonly Row[] = [
  ...decimalRows,
  ...binaryRows,
  ...integerRows,
  ...rationalRows,
  ...jsonRows,
];

export const growths: readonly Growth[] = [...digitGrowths, quantityGrowth];

export const rows: readonly Row[] = [...comparisons, ...growths.flatMap(({ small, large }) => [small, large])];
