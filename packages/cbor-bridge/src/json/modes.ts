// What a JSON number becomes in each mode.
import { EContext } from '@enumbers/context';
import type { Int } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { EInteger } from '@enumbers/integer';

/** The type that each mode reads a JSON number as. */
export interface JSONNumberOfMode {
  /** Exact: an EInteger where the exponent is 0, as in `12` or `1.2e1`, and otherwise an EDecimal. `-0` is a decimal. */
  full: EInteger | EDecimal;
  /** Exact, and always an EDecimal, so that `20` divides as `19.90` does. */
  decimal: EDecimal;
  /**
   * A plain number where that loses nothing: a safe integer, or a decimal such as `0.1` whose double prints with the same
   * digits and exponent. The rest, such as `1.50`, `1e3` and `9007199254740993`, are as in `full`.
   */
  auto: EInteger | EDecimal | number;
  /** The nearest double, as `JSON.parse` gives. */
  double: number;
  /** An EInteger where the written value is a whole number within ±(2^53 - 1), and otherwise the nearest double. */
  intOrFloat: EInteger | number;
  /** The nearest double, as an EInteger if it is a whole number within ±(2^53 - 1). */
  intOrFloatFromDouble: EInteger | number;
  /** Rounded under `EContext.Decimal128`. */
  decimal128: EDecimal;
}

/** How JSON numbers are read. */
export type NumberMode = keyof JSONNumberOfMode;

/** A JSON number in any mode. */
export type JSONNumber = JSONNumberOfMode[NumberMode];

/** A number that has been checked against the grammar. Its readings are only worked out when a mode asks for them. */
export interface Token {
  /** The digits as written, in the compact form that EDecimal stores. */
  coefficient(): Int;
  exponent(): Int;
  nearestDouble(): number;
  written(): string;
}

function decimal(token: Token): EDecimal {
  return EDecimal.format.make(token.coefficient(), token.exponent());
}

function exact(coefficient: Int, exponent: Int): EInteger | EDecimal {
  if (exponent === 0 && !Object.is(coefficient, -0)) return EInteger.from(coefficient);
  return EDecimal.format.make(coefficient, exponent);
}

/** Whether the nearest double prints with the token's digits and exponent. */
function printsAlike(double: number, token: Token, coefficient: Int, exponent: Int): boolean {
  if (typeof exponent === 'number' && exponent < 0 && exponent > -300) {
    // Above the subnormals, any 15 digits come back from a double, but for zeros at the end.
    if (typeof coefficient === 'number' && Math.abs(coefficient) < 1e15) return coefficient % 10 !== 0;
    // Where neither text has an exponent part, comparing them is cheaper than reading one.
    const written = token.written();
    if (Math.abs(double) >= 1e-6 && Math.abs(double) < 1e21 && !written.includes('e') && !written.includes('E'))
      return `${double}` === written;
  }
  const printed = EDecimal.from(double);
  return printed.coef === coefficient && printed.expo === exponent;
}

function auto(token: Token): JSONNumber {
  const coefficient = token.coefficient();
  const exponent = token.exponent();
  if (exponent === 0) return typeof coefficient === 'number' ? coefficient : exact(coefficient, exponent);
  const double = token.nearestDouble();
  return printsAlike(double, token, coefficient, exponent) ? double : exact(coefficient, exponent);
}

// No integer has the sign of -0, so it stays a double.
function isInteger(double: number): boolean {
  return Number.isSafeInteger(double) && !Object.is(double, -0);
}

function intOrFloat(token: Token): JSONNumber {
  const double = token.nearestDouble();
  if (!isInteger(double)) return double;
  return decimal(token).isInteger() ? EInteger.from(double) : double;
}

function intOrFloatFromDouble(token: Token): JSONNumber {
  const double = token.nearestDouble();
  return isInteger(double) ? EInteger.from(double) : double;
}

export const MODES: Readonly<Record<NumberMode, (token: Token) => JSONNumber>> = {
  full: (token) => exact(token.coefficient(), token.exponent()),
  auto,
  double: (token) => token.nearestDouble(),
  intOrFloat,
  intOrFloatFromDouble,
  decimal128: (token) => EDecimal.from(decimal(token), EContext.Decimal128),
  decimal,
};

/** The modes that never give a JS number. */
export const DECIMAL_MODES: readonly NumberMode[] = ['full', 'decimal', 'decimal128'];

/** Whether a result is a zero of either sign, which a number too small for the mode rounds to as well. */
export function isZero(value: JSONNumber): boolean {
  return typeof value === 'number' ? value === 0 : value.isZero();
}
