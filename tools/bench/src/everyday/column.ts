import type { Literal } from './operands.js';

/** How one library makes the table's calls. It leaves out those that it does not have. */
export interface Column<T> {
  readonly read: (text: string) => T;
  /** Changes the library's global settings for the call of this name. */
  readonly setUp?: (name: string) => void;
  /** The text of one of its own numbers, if that is not what `String` gives. */
  readonly show?: (x: T) => string;
  /** The calls whose operands are its own numbers, or literals. */
  readonly calls: Cells<T>;
  /** The calls that make a number from something else. */
  readonly makers: Readonly<Record<string, (...operands: never[]) => unknown>>;
  /** What its users must wrap a literal in, for the kinds that its methods do not take. This is timed. */
  readonly wrap?: Readonly<Partial<Record<Literal, (literal: never) => unknown>>>;
  /** Frees every value, for a library that needs that. */
  readonly release?: () => void;
}

type Cell<T> = (x: T, y: T, z: T) => unknown;

/** By the name of the call. The two that every object has are named, or they would keep Object's types. */
export type Cells<T> = Readonly<Record<string, Cell<T>> & Partial<Record<'toString' | 'toLocaleString', Cell<T>>>>;

/** Loads one library. Quotients and roots of decimals are rounded half-even to `precision` digits. */
export type ColumnLoader = (precision: number) => Promise<Column<unknown>>;

/** Checks a column against its library's types and then forgets them, so that one table can hold every library. */
export function columnOf<T>(column: Column<T>): Column<unknown> {
  return column as Column<unknown>;
}
