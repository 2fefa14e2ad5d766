/**
 * A drop-in for decimal.js.
 * @packageDocumentation
 */
export { Decimal, Decimal as default } from './decimal.js';
