/**
 * Errors, size limits and the exact-value protocol that all enumbers types share.
 * @packageDocumentation
 */
export { LimitError, NumberSyntaxError, PrecisionRequiredError } from './errors.js';
export { ExactNumber } from './exact-number.js';
export { MAX_BITS, MAX_DIGITS } from './limits.js';
export type { ExactSource, ExactValue, ForeignNumber, LibraryNumber, Numeric, Radix, ValueKind } from './protocol.js';
export { exactValue } from './protocol.js';
