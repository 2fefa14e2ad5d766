import type { Job } from './job.js';
import { LibraryProcess } from './library-process.js';

/** How long a row is timed. */
export interface Pace {
  /** The most processor time for a warm-up. */
  readonly warmUpMs: number;
  /** Long enough to hold its share of garbage collection, short enough that some samples escape other programs. */
  readonly sampleMs: number;
  readonly rounds: number;
  /** A library whose passes are slow leaves the rounds once it has used this much. */
  readonly allowanceMs: number;
}

export const FRESH_PACE: Pace = { warmUpMs: 150, sampleMs: 4, rounds: 40, allowanceMs: 400 };
/** A process that is shared has already compiled much of the library. */
export const SHARED_PACE: Pace = { warmUpMs: 80, sampleMs: 2, rounds: 25, allowanceMs: 100 };

export function hurried({ warmUpMs, sampleMs, rounds, allowanceMs }: Pace): Pace {
  return { warmUpMs, sampleMs: sampleMs / 2, rounds: rounds / 2, allowanceMs: allowanceMs / 2 };
}

// A library this many times slower than a peer cannot decide the ratio, and gets a fifth of the time.
const FAR_BEHIND: number = 2;
const SHARE_WHEN_BEHIND: number = 1 / 5;
// A library that keeps gaining this much is still being compiled, so it stays in the rounds, for up to SETTLING_MS.
const CLEAR_GAIN: number = 0.85;
const STEADY_SAMPLES: number = 3;
const SETTLING_MS: number = 500;
const FIRST_CALLS: number = 15;

export interface Entrant {
  process: LibraryProcess;
  readonly role: 'ours' | 'peer' | 'native';
  best: number;
  /** The shortest that a request has taken. Allowances are counted in these, so a busy machine costs no samples. */
  quickestMs: number;
  /** How many samples in a row have been no clear gain on the best. */
  steady: number;
}

async function sample(entrant: Entrant, runForMs: number): Promise<void> {
  const start = performance.now();
  const nanoseconds = await entrant.process.time(runForMs);
  entrant.steady = nanoseconds < CLEAR_GAIN * entrant.best ? 0 : entrant.steady + 1;
  entrant.best = Math.min(entrant.best, nanoseconds);
  entrant.quickestMs = Math.min(entrant.quickestMs, performance.now() - start);
}

/** The libraries take turns, so that a slow spell of the machine falls on all of them. */
export async function sampleInTurns(entrants: readonly Entrant[], pace: Pace): Promise<void> {
  const peers = entrants.filter(({ role }) => role === 'peer');
  await Promise.all(entrants.map(({ process }) => process.warmUp(pace.warmUpMs)));
  for (let round = 0; round < pace.rounds; round++) {
    for (const entrant of entrants) {
      const isBehind = entrant.role === 'peer' && peers.some(({ best }) => best * FAR_BEHIND < entrant.best);
      const share = isBehind || entrant.role === 'native' ? SHARE_WHEN_BEHIND : 1;
      const hasTime = round < share * pace.rounds && round * entrant.quickestMs < share * pace.allowanceMs;
      const isSettling = entrant.steady < STEADY_SAMPLES && round * entrant.quickestMs < SETTLING_MS;
      if (round === 0 || hasTime || isSettling) await sample(entrant, pace.sampleMs);
    }
  }
}

/** Every sample is the first pass of a new process. */
export async function sampleFirstCalls(entrants: readonly Entrant[], job: Job, pace: Pace): Promise<void> {
  for (const entrant of entrants) await sample(entrant, 0);
  for (let round = 1; round < FIRST_CALLS; round++) {
    for (const entrant of entrants.filter(({ quickestMs }) => round * quickestMs < pace.allowanceMs)) {
      await entrant.process.close();
      entrant.process = new LibraryProcess(entrant.process.library);
      await entrant.process.load(job);
      await sample(entrant, 0);
    }
  }
}
