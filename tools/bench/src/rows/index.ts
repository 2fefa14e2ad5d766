import type { Growth, Row } from '../row.js';
import { binaryRows } from './binary.js';
import { decimalRows } from './decimal.js';
import { digitGrowths } from './growth.js';
import { integerRows } from './integer.js';

/** The rows that are compared with peers. */
export const comparisons: readonly Row[] = [...decimalRows, ...binaryRows, ...integerRows];

export const growths: readonly Growth[] = [...digitGrowths];

export const rows: readonly Row[] = [...comparisons, ...growths.flatMap(({ small, large }) => [small, large])];
