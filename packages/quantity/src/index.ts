/**
 * Measured quantities that carry their uncertainty through a calculation.
 * @packageDocumentation
 */
export { LimitError, NumberSyntaxError, type Numeric, PrecisionRequiredError } from '@enumbers/core';
export { FuzzInt } from './fuzz-int.js';
export { MutableNumber } from './mutable-number.js';
export type { ErrorModel } from './propagation/model.js';
export { Quantity, type QuantityParseOptions } from './quantity.js';
export type { BudgetEntry } from './statistics/sources.js';
export { deserializeQuantities } from './storage/deserialize.js';
export { serializeQuantities } from './storage/serialize.js';
export type { QuantityFormatOptions } from './text/format.js';
export { type QuantityLike, UncertainNumber } from './uncertain-number.js';
