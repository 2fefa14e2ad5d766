/**
 * The operations of the General Decimal Arithmetic specification that are not methods of EDecimal.
 * @packageDocumentation
 */
export * from './spec/arithmetic.js';
export * from './spec/classify.js';
export { numberClass as class } from './spec/classify.js';
export * from './spec/digits.js';
export * from './spec/exponents.js';
