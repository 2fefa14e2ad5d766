/**
 * Arbitrary-precision binary floats with IEEE 754 rounding, flags and special values.
 * @packageDocumentation
 */
export { EContext, type EContextOptions, ERounding, ETrapError } from '@enumbers/context';
export { LimitError, NumberSyntaxError, type Numeric, PrecisionRequiredError } from '@enumbers/core';
export { EFloat } from './efloat.js';
