// The results behind the page, kept so that a run of some rows can be merged with the rest.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { arch, cpus, platform } from 'node:os';
import type { Measurement } from './measure.js';
import type { Memory } from './memory.js';
import type { Row } from './row.js';

export interface Results {
  /** The day, machine and engine of each run that had a part in these. */
  readonly settings: readonly string[];
  readonly measurements: readonly Measurement[];
  readonly memory?: Memory | undefined;
}

/** After a first line with the settings and the memory, the file has one of these a line. */
interface Line {
  readonly id: string;
  readonly results: number;
  readonly nanoseconds: Readonly<Record<string, number>>;
  readonly near?: Readonly<Record<string, number>> | undefined;
}

export const NO_RESULTS: Results = { settings: [], measurements: [] };

export function presentSetting(): string {
  const machine = `${cpus()[0]?.model.trim()} (${cpus().length} cores, ${platform()} ${arch()})`;
  const engine = `Node ${process.versions.node} (V8 ${process.versions.v8})`;
  return `${new Date().toISOString().slice(0, 10)}: ${machine}, ${engine}`;
}

/** The earlier results, with those of the rows that were tried again replaced, or dropped if they failed. */
export function merge(earlier: Results, later: Results, tried: readonly Row[]): Results {
  const kept = earlier.measurements.filter(({ row }) => !tried.includes(row));
  const keepsAny = kept.length > 0 || (later.memory === undefined && earlier.memory !== undefined);
  return {
    settings: [...new Set([...(keepsAny ? earlier.settings : []), ...later.settings])],
    measurements: [...kept, ...later.measurements],
    memory: later.memory ?? earlier.memory,
  };
}

function lineOf({ row, resultCount, timings }: Measurement): Line {
  const inexact = timings.filter(({ near }) => near > 0);
  return {
    id: row.id,
    results: resultCount,
    nanoseconds: Object.fromEntries(timings.map((timing) => [timing.library, +timing.nanoseconds.toPrecision(4)])),
    near: inexact.length === 0 ? undefined : Object.fromEntries(inexact.map(({ library, near }) => [library, near])),
  };
}

export function writeRecord(file: URL, { settings, memory, measurements }: Results): void {
  const lines = measurements.map(lineOf).sort((a, b) => (a.id < b.id ? -1 : 1));
  writeFileSync(file, [{ settings, memory }, ...lines].map((line) => `${JSON.stringify(line)}\n`).join(''));
}

/** The recorded results of those rows that still exist, in their order. */
export function readRecord(file: URL, rows: readonly Row[]): Results {
  if (!existsSync(file)) return NO_RESULTS;
  const [head, ...lines] = readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)) as [Omit<Results, 'measurements'>, ...Line[]];
  const measurements = rows.flatMap((row): Measurement[] => {
    const line = lines.find(({ id }) => id === row.id);
    if (line === undefined) return [];
    const timings = Object.entries(line.nanoseconds).map(([library, nanoseconds]) => ({
      library,
      nanoseconds,
      near: line.near?.[library] ?? 0,
    }));
    return [{ row, resultCount: line.results, timings }];
  });
  return { ...head, measurements };
}
