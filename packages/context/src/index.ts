/**
 * Precision, rounding modes, flags and traps.
 * @packageDocumentation
 */
export { LimitError, NumberSyntaxError } from '@enumbers/core';
export { EContext, ETrapError } from './context.js';
export type { EContextOptions } from './options.js';
export { ERounding } from './rounding.js';
