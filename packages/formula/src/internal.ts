/**
 * The parser, and an evaluator for any arithmetic. Not for applications: it is outside the compatibility promise.
 * @packageDocumentation
 */
export {
  type Arithmetic,
  type Binary,
  folding,
  type ListFunction,
  type Table,
  type Unary,
  type Vocabulary,
} from './arithmetic.js';
export { type Digits, digitsOf } from './digits.js';
export { isPlainRangeError, placed } from './errors.js';
export { parse, type Statement, type Step } from './parser.js';
export { Program } from './program.js';
export { realArithmetic, wholeDecimal } from './real.js';
export { builtInName } from './resolve.js';
export type { Token } from './tokens.js';
export { type WholeNumbers, wholeFunctions } from './whole.js';
