import type { Spelling } from './agreement.js';
import type { Job } from './job.js';
import { OURS } from './libraries.js';
import type { Random } from './random.js';

/** One line of the results: a job, who runs it, and what is asked of us. */
export interface Row extends Omit<Job, 'operands'> {
  /** `group/name`; either part selects it on the command line. */
  readonly id: string;
  readonly title: string;
  readonly peers: readonly string[];
  /** The outer reference, run through Python. It takes no part in the ratio. */
  readonly native?: string | undefined;
  /** The least ratio of the fastest peer's time to ours that we aim for. */
  readonly target?: number | undefined;
  readonly spelling: Spelling;
  /** The libraries that do not promise correct rounding here. */
  readonly approximate?: readonly string[];
  /** Whether the operands come from the public suites. */
  readonly needsSuites?: boolean;
  /** Whether only a process's first call counts, since later ones would be answered from a cache. */
  readonly firstCallOnly?: boolean;
  operands(random: Random): string[][];
  /** The results, where they are known without any of the libraries. Otherwise the others are held against ours. */
  expected?(operands: readonly (readonly string[])[]): string[];
}

/** The same work at two sizes, the second ten times the first. */
export interface Growth {
  readonly title: string;
  readonly small: Row;
  readonly large: Row;
  /** The most that we aim for our time to grow by. */
  readonly limit: number;
}

export function librariesOf(row: Row): string[] {
  return [OURS, ...row.peers, ...(row.native === undefined ? [] : [row.native])];
}
