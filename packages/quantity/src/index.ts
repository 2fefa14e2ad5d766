/**
 * Measured quantities that carry their uncertainty through a calculation.
 * @packageDocumentation
 */
export { LimitError, NumberSyntaxError, type Numeric, PrecisionRequiredError } from '@enumbers/core';
export type { ErrorModel } from './bound.js';
export type { QuantityFormatOptions } from './format.js';
export { FuzzInt } from './fuzz-int.js';
export { MutableNumber } from './mutable-number.js';
export { Quantity, type QuantityParseOptions } from './quantity.js';
export type { BudgetEntry } from './statistics.js';
export { type QuantityLike, UncertainNumber } from './uncertain-number.js';
