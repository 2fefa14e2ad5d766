/**
 * Real numbers as plain functions that share one budget of work, for `@enumbers/formula`. Not for applications: it is
 * outside the compatibility promise.
 * @packageDocumentation
 */
export {
  abs,
  add,
  cbrt,
  compare,
  divide,
  gcd,
  hypot,
  lcm,
  multiply,
  negate,
  pow,
  remainder,
  root,
  sqrt,
  subtract,
} from './arithmetic.js';
export { sign } from './decide.js';
export { realOf, toEReal } from './ereal.js';
export * from './functions.js';
export { exactDecimal, toDecimal } from './reading.js';
export { round } from './rounding.js';
export type { Real } from './term.js';
export { checkMaxDigits, DEFAULT_MAX_DIGITS, Work } from './work.js';
