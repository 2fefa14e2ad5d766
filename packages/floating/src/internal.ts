/**
 * Shared by the enumbers packages. Not for applications: it is outside the compatibility promise.
 * @packageDocumentation
 */
export * from './add.js';
export { extremeOf, sum } from './aggregate.js';
export * from './convert.js';
export * from './divide.js';
export * from './finish.js';
export { finishProduct } from './multiply.js';
export * from './operation.js';
export * from './order.js';
export * from './parts.js';
export * from './pow.js';
export * from './precision.js';
export { rescale, roundToExponent } from './quantize.js';
export { reduce, stripZeros, withoutFractionZeros } from './reduce.js';
export { modulo } from './remainder.js';
export * from './round-off.js';
export * from './scaled-power.js';
export { roundWithSign } from './sign.js';
export * from './specials.js';
export * from './sqrt.js';
export * from './text.js';
