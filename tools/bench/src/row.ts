import type { Spelling } from './agreement.js';
import type { Job } from './job.js';
import { OURS } from './libraries.js';
import type { Random } from './random.js';

/** One line of the results: a job, who runs it, and what is asked of us. */
export interface Row extends Omit<Job, 'operands'> {
  /** `group/name`, where a group may have parts of its own. Any of them selects it on the command line. */
  readonly id: string;
  readonly title: string;
  readonly peers: readonly string[];
  /** The peer whose ratio is given beside the fastest's, if not decimal.js. */
  readonly beside?: string;
  /** The outer reference, run through Python. It takes no part in the ratio. */
  readonly native?: string | undefined;
  /** The least ratio of the fastest peer's time to ours that we aim for. */
  readonly target?: number | undefined;
  readonly spelling: Spelling;
  /** The libraries that do not promise correct rounding here. */
  readonly approximate?: readonly string[];
  /** The digits or bits at which those may be one unit off, if not the precision. */
  readonly agreesTo?: number;
  /** Whether a library runs all such rows of the group in one process, which is far quicker than one for each. */
  readonly shared?: boolean;
  /** Whether the operands come from the public suites. */
  readonly needsSuites?: boolean;
  /** Whether only a process's first call counts, since later ones would be answered from a cache. */
  readonly firstCallOnly?: boolean;
  /** A column for each argument. Lines past `most` will not be used. */
  operands(random: Random, most?: number): string[][];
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

/** A section of the page. Every file in rows/ exports a list of these as `topics`. */
export interface Topic {
  readonly title: string;
  /** Markdown to stand above the figures: what the work is, and how the peers are set up. */
  readonly about?: string;
  readonly rows: readonly Row[];
  /** Where the section stands. Those without it come last. */
  readonly order?: number;
  /** Whether the page gives only each group's geometric mean and the rows that lose, rather than every row. */
  readonly summarised?: boolean;
  /** The least geometric mean of the rows' ratios that we aim for. */
  readonly meanTarget?: number;
  /** Whether the others do different work, so that the rows stay out of the chart and the count of losses. */
  readonly aside?: boolean;
  /** Pairs of the rows, to be shown in their place. */
  readonly growths?: readonly Growth[];
}

export function groupOf({ id }: Row): string {
  return id.slice(0, id.lastIndexOf('/'));
}

export function librariesOf(row: Row): string[] {
  return [OURS, ...row.peers, ...(row.native === undefined ? [] : [row.native])];
}
