import { ownCode } from './own-code.js';

export type Rounding = 'halfEven' | 'floor' | 'trunc';

/**
 * What a library's process is asked to do. Operands and results travel as text: decimals in the usual way, integers in
 * hexadecimal, rationals as `1/3`, and binary floats as a hexadecimal integer, `p` and a power of two.
 */
export interface Job {
  /** The file in workloads/ whose `preparers` know the operation. */
  readonly family: string;
  readonly operation: string;
  /** One column for each argument; the operation is applied to every line. */
  readonly operands: readonly (readonly string[])[];
  /** Digits or bits, for operations that round. */
  readonly precision?: number;
  /** Half-even, unless given. */
  readonly rounding?: Rounding;
  /** For a sum, how many lines of operands make one. */
  readonly terms?: number;
  /** Whether to record flags, where the library has them. */
  readonly flags?: boolean;
  /** Whether the process first works with other sizes, contexts and radices. */
  readonly mixed?: boolean;
}

/** After a job, a process is sent these, one a line, and answers each with a line of JSON. */
export type Request =
  /** Repeat the work until the engine has compiled it, within this much processor time. */
  | { readonly warmUpMs: number }
  /** Repeat the work for at least this long, and answer with the nanoseconds that one operation took. */
  | { readonly runForMs: number }
  /** Answer with the text of every result. */
  | { readonly results: true };

/** A job made ready for one library. */
export interface Workload<Result = unknown> {
  readonly count: number;
  /** The timed operation. Where the count is 1 it may give a promise, which is waited for. */
  step(index: number): Result;
  show(result: Result): string;
  /** Runs, untimed, before each pass over the operands. */
  refresh?(): void;
}

/** Loads one library, and no other, and makes a job ready for it. Undefined means that it has no such operation. */
export type Preparer = (job: Job) => Promise<Workload | undefined>;

export function entry<T>(table: Readonly<Record<string, T | undefined>>, name: string): T {
  const found = Object.hasOwn(table, name) ? table[name] : undefined;
  if (found === undefined) throw new Error(`There is no "${name}" among ${Object.keys(table).join(', ')}.`);
  return found;
}

export function column(job: Job, index: number): readonly string[] {
  const texts = job.operands[index];
  if (texts === undefined) throw new Error(`${job.operation} needs ${index + 1} columns of operands.`);
  return texts;
}

export function precisionOf(job: Job): number {
  if (job.precision === undefined) throw new Error(`${job.operation} needs a precision.`);
  return job.precision;
}

/** A step that applies an operation to one line of the columns. */
export function stepOver<R>(operate: (...operands: never[]) => R, columns: readonly unknown[][]): (index: number) => R {
  const names = columns.map((_, i) => `column${i}`);
  const source = `(operate, ${names}) => (i) => operate(${names.map((name) => `${name}[i]`)})`;
  return ownCode<(...parts: unknown[]) => (index: number) => R>(source)(operate, ...columns);
}

export function unary<T, R>(
  job: Job,
  read: (text: string) => T,
  operate: (x: T) => R,
  show: (result: R) => string = String,
): Workload<R> {
  const xs = column(job, 0).map((text) => read(text));
  return { count: xs.length, step: stepOver(operate, [xs]), show };
}

export function binary<T, R>(
  job: Job,
  read: (text: string) => T,
  operate: (x: T, y: T) => R,
  show: (result: R) => string = String,
): Workload<R> {
  const xs = column(job, 0).map((text) => read(text));
  const ys = column(job, 1).map((text) => read(text));
  return { count: xs.length, step: stepOver(operate, [xs, ys]), show };
}

/** Work whose operands are read anew, a reader to a column, before every pass and after `release`. */
export function renewing<R>(
  job: Job,
  readers: readonly ((text: string) => unknown)[],
  operate: (...operands: never[]) => R,
  show: (result: R) => string,
  release?: () => void,
): Workload<R> {
  const columns = readers.map((read, i) => column(job, i).map((text) => read(text)));
  const refresh = (): void => {
    release?.();
    readers.forEach((read, i) => {
      const values = columns[i] as unknown[];
      column(job, i).forEach((text, line) => {
        values[line] = read(text);
      });
    });
  };
  return { count: column(job, 0).length, step: stepOver(operate, columns), show, refresh };
}

export function groupsOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}
