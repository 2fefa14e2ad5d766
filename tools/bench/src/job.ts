/** Which set of workloads knows a job's operation. */
export type Family = 'decimal' | 'binary' | 'integer' | 'rational' | 'json' | 'quantity';

/**
 * What a library's process is asked to do. Operands and results travel as text: decimals in the usual way, integers in
 * hexadecimal, rationals as `1/3`, and binary floats as a hexadecimal integer, `p` and a power of two.
 */
export interface Job {
  readonly family: Family;
  readonly operation: string;
  /** One column for each argument; the operation is applied to every line. */
  readonly operands: readonly (readonly string[])[];
  /** Digits or bits, for operations that round. Rounding is half-even throughout. */
  readonly precision?: number;
  /** For a sum, how many lines of operands make one. */
  readonly terms?: number;
  /** Whether to record flags, where the library has them. */
  readonly flags?: boolean;
  /** Whether the process first works with other sizes, contexts and radices. */
  readonly mixed?: boolean;
}

/** After the job itself, a process is sent these, one a line, and answers each with a line of JSON. */
export type Request =
  /** Repeat the work for at least this long, and answer with the nanoseconds that one operation took. */
  | { readonly runForMs: number }
  /** Answer with the text of every result. */
  | { readonly results: true };

/** A job made ready for one library. */
export interface Workload<Result = unknown> {
  readonly count: number;
  /** The timed operation. */
  step(index: number): Result;
  show(result: Result): string;
  /** Runs, untimed, before each pass over the operands. */
  refresh?(): void;
}

/** Loads one library, and no other, and makes a job ready for it. */
export type Preparer = (job: Job) => Promise<Workload>;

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

export function unary<T, R>(
  job: Job,
  read: (text: string) => T,
  operate: (x: T) => R,
  show: (result: R) => string = String,
): Workload<R> {
  const xs = column(job, 0).map((text) => read(text));
  return { count: xs.length, step: (i) => operate(xs[i] as T), show };
}

export function binary<T, R>(
  job: Job,
  read: (text: string) => T,
  operate: (x: T, y: T) => R,
  show: (result: R) => string = String,
): Workload<R> {
  const xs = column(job, 0).map((text) => read(text));
  const ys = column(job, 1).map((text) => read(text));
  return { count: xs.length, step: (i) => operate(xs[i] as T, ys[i] as T), show };
}

export function groupsOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}
