import type { Numeric } from '@enumbers/core';
import { wholeNumber } from '@enumbers/core/internal';
import type { Arithmetic, Binary, Digits, Table, Unary } from '@enumbers/formula/internal';

/** What the calculator needs of a number type. */
export interface NumberType<T> extends Arithmetic<T> {
  /** Refuses a line that is ambiguous for this type. */
  check?(line: string): void;
  /** Called before each statement. */
  begin?(): void;
  show(value: T): string | Digits;
}

interface Ordered<T> {
  isNaN?(): boolean;
  compareTo(other: T): number;
}

interface Operand<T> {
  add(other: T): T;
  subtract(other: T): T;
  multiply(other: T): T;
  divide(other: T): T;
  remainder(other: T): T;
  pow(exponent: T): T;
  negate(): T;
  abs(): T;
}

/** A NaN has no order, though `compareTo` gives it one. */
export function compare<T extends Ordered<T>>(a: T, b: T): number {
  return a.isNaN?.() || b.isNaN?.() ? NaN : a.compareTo(b);
}

export function toBigInt(x: Numeric): bigint {
  return BigInt(wholeNumber(x, 'The argument'));
}

export function signMethods<T extends Operand<T>>(): Table<Unary<T, undefined>, 'negate'> {
  return { negate: (x) => x.negate(), abs: (x) => x.abs() };
}

/** The operators of a type whose methods take no context. */
export function methodOperators<T extends Operand<T>>(): Arithmetic<T>['binary'] {
  const pow: Binary<T, undefined> = (a, b) => a.pow(b);
  return {
    '+': (a, b) => a.add(b),
    '-': (a, b) => a.subtract(b),
    '*': (a, b) => a.multiply(b),
    '/': (a, b) => a.divide(b),
    '%': (a, b) => a.remainder(b),
    '^': pow,
    pow,
  };
}

// biome-ignore format: a table
export const ELEMENTARY_FUNCTIONS = [
  'sqrt', 'cbrt', 'exp', 'expm1', 'log', 'log1p', 'log2', 'log10',
  'sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh',
] as const;
