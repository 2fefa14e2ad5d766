/**
 * Formulas from text, with every digit of the result right.
 * @packageDocumentation
 */
export { LimitError, PrecisionRequiredError } from '@enumbers/core';
export { EReal, type RealOperand, UndecidedError } from '@enumbers/real';
export { FormulaError } from './errors.js';
export {
  calc,
  compile,
  evaluate,
  type Formula,
  type FormulaFunction,
  type FormulaOptions,
  type FormulaVariables,
} from './formula.js';
