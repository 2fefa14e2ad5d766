/**
 * Arbitrary-precision integers.
 * @packageDocumentation
 */
export { LimitError, NumberSyntaxError, type Numeric } from '@enumbers/core';
export { EInteger } from './einteger.js';
