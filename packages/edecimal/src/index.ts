/**
 * Arbitrary-precision decimals that are exact, correctly rounded or a clear error.
 * @packageDocumentation
 */
export { EContext, type EContextOptions, ERounding, ETrapError } from '@enumbers/context';
export { LimitError, NumberSyntaxError, type Numeric, PrecisionRequiredError } from '@enumbers/core';
export { EDecimal } from './edecimal.js';
