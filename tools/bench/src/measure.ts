import { checkAgreement } from './agreement.js';
import type { Job } from './job.js';
import { OURS } from './libraries.js';
import { LibraryProcess } from './library-process.js';
import { Random } from './random.js';
import type { Row } from './row.js';

const WARM_UP_MS: number = 120;
// Long enough to hold its share of garbage collection, short enough that some samples escape other programs.
const SAMPLE_MS: number = 4;
const ROUNDS: number = 150;
const FIRST_CALLS: number = 3;
// A library whose passes are slow leaves the rounds once it has used this much.
const ALLOWANCE_MS: number = 1200;
// A peer this many times slower than another cannot decide the ratio, and gets half of that.
const FAR_BEHIND: number = 3;

export interface Timing {
  readonly library: string;
  readonly nanoseconds: number;
  /** How many results were one unit off in the last place. */
  readonly near: number;
}

export interface Measurement {
  readonly row: Row;
  readonly resultCount: number;
  readonly timings: readonly Timing[];
}

interface Entrant {
  process: LibraryProcess;
  best: number;
  /** The shortest that a request has taken. Allowances are counted in these, so a busy machine costs no samples. */
  quickestMs: number;
}

export function jobOf(row: Row): Job {
  const { family, operation, precision, terms, flags, mixed } = row;
  return { family, operation, precision, terms, flags, mixed, operands: row.operands(new Random()) };
}

/** Checks every library's results for a row, and counts for each those that are a unit off. */
export function checkRow(row: Row, job: Job, results: ReadonlyMap<string, string[]>): number[] {
  const expected = row.expected?.(job.operands) ?? results.get(OURS) ?? [];
  return [...results].map(([library, actual]) => {
    const ulpAt = row.approximate?.includes(library) ? row.precision : undefined;
    return checkAgreement(library, expected, actual, { spelling: row.spelling, ulpAt });
  });
}

async function sample(entrant: Entrant, runForMs: number): Promise<void> {
  const start = performance.now();
  entrant.best = Math.min(entrant.best, await entrant.process.time(runForMs));
  entrant.quickestMs = Math.min(entrant.quickestMs, performance.now() - start);
}

function allowanceMs(round: number, isBehind: boolean): number {
  // The warm-up's one pass of slow work also filled the caches, so it never stands alone.
  if (round === 0) return Infinity;
  if (isBehind) return ALLOWANCE_MS / 2;
  return round < 4 ? 3 * ALLOWANCE_MS : ALLOWANCE_MS;
}

// The libraries take turns, so that a slow spell of the machine falls on all of them.
async function sampleInTurns(entrants: readonly Entrant[], row: Row): Promise<void> {
  const peers = entrants.filter(({ process }) => row.peers.includes(process.library));
  for (const entrant of entrants) await sample(entrant, WARM_UP_MS);
  for (let round = 0; round < ROUNDS; round++) {
    for (const entrant of entrants) {
      const isBehind = peers.includes(entrant) && peers.some(({ best }) => best * FAR_BEHIND < entrant.best);
      if ((round + 1) * entrant.quickestMs < allowanceMs(round, isBehind)) await sample(entrant, SAMPLE_MS);
    }
  }
}

async function sampleFirstCalls(entrants: readonly Entrant[], job: Job): Promise<void> {
  for (const entrant of entrants) {
    await sample(entrant, 0);
    for (let round = 1; round < FIRST_CALLS && round * entrant.quickestMs < ALLOWANCE_MS; round++) {
      await entrant.process.close();
      entrant.process = new LibraryProcess(entrant.process.library);
      await entrant.process.load(job);
      await sample(entrant, 0);
    }
  }
}

/** Times a row in each library, and throws unless their results agree. */
export async function measure(row: Row, libraries: readonly string[]): Promise<Measurement> {
  const job = jobOf(row);
  const entrants = libraries.map((library) => ({
    process: new LibraryProcess(library),
    best: Infinity,
    quickestMs: Infinity,
  }));
  try {
    await Promise.all(entrants.map(({ process }) => process.load(job)));
    await (row.firstCallOnly ? sampleFirstCalls(entrants, job) : sampleInTurns(entrants, row));
    const results = new Map<string, string[]>();
    for (const { process } of entrants) results.set(process.library, await process.results());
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
  } finally {
    await Promise.all(entrants.map(({ process }) => process.close()));
  }
}
