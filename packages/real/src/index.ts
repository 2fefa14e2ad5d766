/**
 * Real numbers whose every printed digit is right.
 * @packageDocumentation
 */
export { EContext, ERounding, ETrapError } from '@enumbers/context';
export { LimitError, NumberSyntaxError, type Numeric, PrecisionRequiredError } from '@enumbers/core';
export { EDecimal } from '@enumbers/edecimal';
export { EReal, type ERealOptions, type RealOperand } from './ereal.js';
export { UndecidedError } from './errors.js';
