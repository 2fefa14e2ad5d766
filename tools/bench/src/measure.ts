import { checkAgreement } from './agreement.js';
import type { Job } from './job.js';
import { OURS } from './libraries.js';
import { LibraryProcess } from './library-process.js';
import { Random } from './random.js';
import { groupOf, librariesOf, type Row } from './row.js';
import { type Entrant, FRESH_PACE, hurried, SHARED_PACE, sampleFirstCalls, sampleInTurns } from './sampling.js';

// Enough for the engine to note the types that a row brings to the library's code.
const INTRODUCTORY_LINES: number = 50;

export interface Timing {
  readonly library: string;
  readonly nanoseconds: number;
  /** How many results differed, by no more than the row allows. */
  readonly near: number;
}

export interface Measurement {
  readonly row: Row;
  readonly resultCount: number;
  readonly timings: readonly Timing[];
}

/** A row's job, with no more than so many lines of operands. */
export function jobOf(row: Row, most: number = Infinity): Job {
  const { family, operation, precision, rounding, terms, flags, mixed } = row;
  const operands = row.operands(new Random(), most).map((texts) => texts.slice(0, most));
  return { family, operation, precision, rounding, terms, flags, mixed, operands };
}

/** Checks every library's results for a row, and counts for each those that differ by what the row allows. */
export function checkRow(row: Row, job: Job, results: ReadonlyMap<string, string[]>): number[] {
  const expected = row.expected?.(job.operands) ?? results.get(OURS) ?? [];
  return [...results].map(([library, actual]) => {
    const ulpAt = row.approximate?.includes(library) ? (row.agreesTo ?? row.precision) : undefined;
    return checkAgreement(library, expected, actual, { spelling: row.spelling, ulpAt });
  });
}

function entrantOf(process: LibraryProcess, row: Row): Entrant {
  const role = process.library === OURS ? 'ours' : process.library === row.native ? 'native' : 'peer';
  return { process, role, best: Infinity, quickestMs: Infinity, steady: 0 };
}

/** Times rows one after another, and keeps the processes that the rows of a group share. Close it afterwards. */
export class Bench {
  private readonly processes: Map<string, LibraryProcess> = new Map();
  private group: string | undefined;

  constructor(
    private readonly allRows: readonly Row[],
    private readonly isQuick: boolean,
  ) {}

  /** Times a row in each of the libraries that has its operation, and throws unless their results agree. */
  async measure(row: Row, libraries: readonly string[]): Promise<Measurement> {
    if (!row.shared || groupOf(row) !== this.group) await this.close();
    if (row.shared) this.group = groupOf(row);
    try {
      const job = jobOf(row);
      const loaded = await Promise.all(libraries.map((library) => this.load(library, row, job)));
      const entrants = loaded.flatMap((process) => (process === undefined ? [] : [entrantOf(process, row)]));
      return await this.compare(row, job, entrants);
    } catch (error) {
      // A process may have ended, so the next row starts anew.
      await this.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.processes.values()].map((process) => process.close()));
    this.processes.clear();
    this.group = undefined;
  }

  private async load(library: string, row: Row, job: Job): Promise<LibraryProcess | undefined> {
    let process = this.processes.get(library);
    if (process === undefined) {
      process = new LibraryProcess(library);
      this.processes.set(library, process);
      if (row.shared) await this.introduce(process);
    }
    return (await process.load(job)) ? process : undefined;
  }

  // The library first meets every row of the group, so that a row's time does not depend on which were timed before it.
  private async introduce(process: LibraryProcess): Promise<void> {
    for (const row of this.allRows) {
      if (!row.shared || groupOf(row) !== this.group || !librariesOf(row).includes(process.library)) continue;
      if (await process.load(jobOf(row, INTRODUCTORY_LINES))) await process.time(0);
    }
  }

  private async compare(row: Row, job: Job, entrants: readonly Entrant[]): Promise<Measurement> {
    if (!entrants.some(({ role }) => role === 'ours')) throw new Error(`${OURS} has no ${row.operation}.`);
    const fullPace = row.shared ? SHARED_PACE : FRESH_PACE;
    const pace = this.isQuick ? hurried(fullPace) : fullPace;
    try {
      await (row.firstCallOnly ? sampleFirstCalls(entrants, job, pace) : sampleInTurns(entrants, pace));
    } finally {
      for (const { process } of entrants) this.processes.set(process.library, process);
    }
    const results = new Map(
      await Promise.all(entrants.map(async ({ process }) => [process.library, await process.results()] as const)),
    );
    const near = checkRow(row, job, results);
    return {
      row,
      resultCount: results.get(OURS)?.length ?? 0,
      timings: entrants.map(({ process, best }, i) => ({
        library: process.library,
        nanoseconds: best,
        near: near[i] as number,
      })),
    };
  }
}
