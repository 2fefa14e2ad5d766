// What a formula needs of a number type. `T` is a value, and `C` whatever the operations of one run share.
import type { Step } from './parser.js';

/** @internal */
export type Unary<T, C> = (x: T, shared: C) => T;

/** @internal */
export type Binary<T, C> = (a: T, b: T, shared: C) => T;

/**
 * A function that takes its operands as a list, since engines limit the arguments of a call.
 * @internal
 */
export interface ListFunction<T, C> {
  readonly least: number;
  readonly most: number;
  call(operands: T[], shared: C): T;
}

/** @internal */
export type Table<Entry, Required extends string = never> = Readonly<Record<Required, Entry> & Record<string, Entry>>;

/**
 * Comparisons and `if` are made from `compare`. So are `x%` and `°` from the operators, unless `unary` has them.
 * @internal
 */
export interface Arithmetic<T, C = undefined> {
  /** The value of a number in a formula. */
  read(text: string): T;
  /** Negative, zero or positive; NaN if the two have no order. */
  compare(a: T, b: T, shared: C): number;
  readonly constants: Table<() => T>;
  readonly unary: Table<Unary<T, C>, 'negate'>;
  readonly binary: Table<Binary<T, C>, '+' | '-' | '*' | '/' | '%' | '^'>;
  readonly lists: Table<ListFunction<T, C>>;
  /** A sentence on where else to find a number, constant or function that this arithmetic lacks. */
  advise?(step: Step): string | undefined;
}

/**
 * What an arithmetic can read and call, whatever its values are.
 * @internal
 */
export interface Vocabulary extends Readonly<Record<'constants' | 'unary' | 'binary' | 'lists', Table<unknown>>> {
  read(text: string): unknown;
}

/**
 * A function of one operand or more, from its rule for two.
 * @internal
 */
export function folding<T, C>(combine: Binary<T, C>): ListFunction<T, C> {
  return {
    least: 1,
    most: Infinity,
    // A lone operand meets itself, so that gcd(-4) is 4.
    call: (operands, shared) =>
      (operands.length > 1 ? operands : [...operands, ...operands]).reduce((a, b) => combine(a, b, shared)),
  };
}

/** A table's own entry, so that `constructor` and `__proto__` name nothing. */
export function own<Entry>(table: Table<Entry>, name: string): Entry | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
