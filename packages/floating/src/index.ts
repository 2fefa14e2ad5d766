/**
 * Floating-point rules for radix 2 and 10, shared by EDecimal and EFloat.
 * @packageDocumentation
 */
export { ETrapError } from '@enumbers/context';
export { LimitError, NumberSyntaxError, PrecisionRequiredError } from '@enumbers/core';
export type { Operands } from './aggregate.js';
export { FloatingNumber } from './floating-number.js';
