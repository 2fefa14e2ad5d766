/**
 * Shared by the enumbers packages. Not for applications: it is outside the compatibility promise.
 * @packageDocumentation
 */
export { raise } from './context.js';
export * from './decision.js';
export {
  CLAMPED,
  DIVIDE_BY_ZERO,
  INEXACT,
  INVALID,
  LOST_DIGITS,
  OVERFLOW,
  ROUNDED,
  SUBNORMAL,
  UNDERFLOW,
} from './flags.js';
export { checkRounding } from './rounding.js';
export * from './rules.js';
