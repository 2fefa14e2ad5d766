/**
 * Shared by the enumbers packages. Not for applications: it is outside the compatibility promise.
 * @packageDocumentation
 */
export * from './arguments.js';
export * from './compare.js';
export * from './describe.js';
export * from './factors.js';
export { magnitudeLog2 } from './fraction.js';
export * from './guard.js';
export * from './ieee.js';
export * from './int.js';
export * from './length.js';
export { checkProduct, checkSize, isShort, maxDigits, padWithZeros } from './limits.js';
export * from './nan.js';
export { type Narrowable, narrow } from './narrow.js';
export * from './operand.js';
export * from './plain.js';
export * from './power-bounds.js';
export * from './powers.js';
export { integerValue, isExactSource, isNaNValue, scaledValue } from './protocol.js';
export * from './scan.js';
export * from './text.js';
export * from './words.js';
export * from './work.js';
