import type { Row } from '../row.js';
import { binaryRows } from './binary.js';
import { decimalRows } from './decimal.js';

export const rows: readonly Row[] = [...decimalRows, ...binaryRows];
