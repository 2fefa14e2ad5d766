/**
 * A decimal for pages where every kilobyte counts.
 * @packageDocumentation
 */
export { LimitError, NumberSyntaxError } from '@enumbers/core';
export { LiteDecimal, type LiteOperand } from './lite/lite-decimal.js';
export type { LiteRounding } from './lite/mantissa.js';
