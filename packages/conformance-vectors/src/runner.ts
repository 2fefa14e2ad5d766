import type { VectorCase } from './format.js';

/** What an implementation made of a case. */
export interface Outcome {
  /** The result as text, or `error` if the call failed in the way that the implementation documents. */
  readonly result: string;
  /** The names of the flags raised. */
  readonly flags?: readonly string[];
}

/** Runs one case. An exception counts as a failure, even where the case expects `error`. */
export type Implementation = (vector: VectorCase) => Outcome;

/** The settings of a run. */
export interface RunOptions {
  /** The reason to leave a case out, or undefined to run it. */
  readonly leaveOut?: (vector: VectorCase) => string | undefined;
}

/** The results of a run. */
export interface Report {
  /** How many cases gave the right result and flags. */
  readonly passed: number;
  /** A line for each case that did not. */
  readonly failures: readonly string[];
  /** How many cases were left out, by reason. */
  readonly leftOut: ReadonlyMap<string, number>;
}

function spell(vector: VectorCase, result: string | null, flags: readonly string[] = []): string {
  const checked = vector.flags ? flags.filter((flag) => !vector.ignoreFlags?.includes(flag)) : [];
  return [vector.result === null ? '(any)' : result, ...[...new Set(checked)].sort()].join(' ');
}

function failureOf(vector: VectorCase, implementation: Implementation): string | undefined {
  const expected = spell(vector, vector.result, vector.flags);
  let actual: string;
  try {
    const { result, flags } = implementation(vector);
    actual = spell(vector, result, flags);
  } catch (error) {
    actual = `a thrown ${String(error)}`;
  }
  if (actual === expected) return undefined;
  const context = vector.context ? ` under ${JSON.stringify(vector.context)}` : '';
  return `${vector.id}: ${vector.op}(${vector.args.join(', ')})${context} should be ${expected}, but is ${actual}`;
}

/**
 * Runs cases against any implementation, comparing results as text and flags as sets.
 *
 * @example
 * ```ts
 * const cases = [{ id: 'sum', op: 'add', args: ['1', '2'], result: '3' }];
 * runVectors(cases, ({ args }) => ({ result: `${BigInt(args[0]) + BigInt(args[1])}` })).passed; // => 1
 * ```
 */
export function runVectors(
  cases: Iterable<VectorCase>,
  implementation: Implementation,
  options: RunOptions = {},
): Report {
  let passed = 0;
  const failures: string[] = [];
  const leftOut = new Map<string, number>();
  for (const vector of cases) {
    const reason = options.leaveOut?.(vector);
    if (reason !== undefined) {
      leftOut.set(reason, (leftOut.get(reason) ?? 0) + 1);
      continue;
    }
    const failure = failureOf(vector, implementation);
    if (failure === undefined) passed++;
    else failures.push(failure);
  }
  return { passed, failures, leftOut };
}

/** The passed, failed and left-out counts of a report, with a line for each reason to leave cases out. */
export function summarize(name: string, { passed, failures, leftOut }: Report): string {
  const total = [...leftOut.values()].reduce((sum, count) => sum + count, 0);
  const reasons = [...leftOut].map(([reason, count]) => `\n  ${count} left out: ${reason}`);
  return `${name}: ${passed} passed, ${failures.length} failed, ${total} left out${reasons.join('')}`;
}
