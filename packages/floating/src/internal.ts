/**
 * Shared by the enumbers packages. Not for applications: it is outside the compatibility promise.
 * @packageDocumentation
 */
export { add, subtract } from './add.js';
export { extremeOf } from './aggregate.js';
export * from './convert.js';
export { divide, leadingPlace, quotient, terminating } from './divide.js';
export { deliver, finish, greatestExponent, overflow, roundToPrecision } from './finish.js';
export { isNegativeMantissa, lengthOf, padded, sumOf, TENS } from './mantissa.js';
export { multiply } from './multiply.js';
export * from './operation.js';
export { compareValues } from './order.js';
export {
  adjustedExponent,
  build,
  buildInfinity,
  exactValueOf,
  type Format,
  isFiniteParts,
  isInfiniteParts,
  isNaNParts,
  isNegativeParts,
  isOrdinary,
  kindOf,
  magnitudeOf,
  type Parts,
  withSign,
} from './parts.js';
export { powWhole } from './pow.js';
export {
  digitsNeeded,
  isPlainExponent,
  MODEST_PRECISION,
  precisionOf,
  USE_SMALLER_PRECISION,
} from './precision.js';
export { rescale, roundToExponent } from './quantize.js';
export { stripZeros, withoutFractionZeros } from './reduce.js';
export { powerLength } from './scaled-power.js';
export { roundWithSign } from './sign.js';
export { invalid, nonTerminating, propagateNaN } from './specials.js';
export * from './sqrt.js';
export { sum } from './sum.js';
export * from './text.js';
