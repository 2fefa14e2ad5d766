/**
 * Real numbers as plain functions that share one budget of work, for `@enumbers/formula`. Not for applications: it is
 * outside the compatibility promise.
 * @packageDocumentation
 */

export { abs, add, compare, divide, gcd, lcm, multiply, negate, remainder, subtract } from './arithmetic.js';
export { type Sign, sign } from './decide.js';
export { realOf, toEReal } from './ereal.js';
export * from './functions.js';
export { cbrt, hypot, pow, root, sqrt } from './powers.js';
export { exactDecimal, toDecimal } from './reading.js';
export { round } from './rounding.js';
export { isRational, type Real } from './term.js';
export { checkMaxDigits, DEFAULT_MAX_DIGITS, Work } from './work.js';
