/**
 * Every enumbers type under one import.
 * @packageDocumentation
 */
import * as spec from '@enumbers/edecimal/spec';
import * as bigint from '@enumbers/integer/bigint';
import * as math from '@enumbers/math';

export * from '@enumbers/cbor-bridge';
export * from '@enumbers/context';
export { ETrapError } from '@enumbers/context';
export * from '@enumbers/core';
// Several packages export these. Named here, they bring in none of the others.
export { LimitError, NumberSyntaxError, PrecisionRequiredError } from '@enumbers/core';
export { EDecimal } from '@enumbers/edecimal';
export * from '@enumbers/edecimal/encoding';
export * from '@enumbers/edecimal/locale';
export * from '@enumbers/edecimal/money';
export { EFloat } from '@enumbers/efloat';
export * from '@enumbers/floating';
export {
  calc,
  compile,
  evaluate,
  type Formula,
  FormulaError,
  type FormulaFunction,
  type FormulaOptions,
  type FormulaVariables,
} from '@enumbers/formula';
export { EInteger } from '@enumbers/integer';
export * from '@enumbers/quantity';
export { ERational, fromRadixString, type RadixOptions, rootToPlaces, toRadixString } from '@enumbers/rational';
export { EReal, type ERealOptions, type RealOperand, UndecidedError } from '@enumbers/real';
export { bigint, math, spec };
