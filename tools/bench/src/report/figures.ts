import { OURS } from '../libraries.js';
import type { Measurement, Timing } from '../measure.js';
import type { Growth } from '../row.js';

export interface Standing {
  readonly ours: Timing;
  /** Fastest first. */
  readonly peers: readonly Timing[];
  readonly native: Timing | undefined;
  /** The fastest peer's time over ours, if a peer ran. */
  readonly ratio: number | undefined;
  readonly isShort: boolean;
}

export function standingOf({ row, timings }: Measurement): Standing {
  const ours = timings.find(({ library }) => library === OURS);
  if (ours === undefined) throw new Error(`${row.id} has no time for ${OURS}.`);
  const peers = timings.filter(({ library }) => row.peers.includes(library));
  peers.sort((a, b) => a.nanoseconds - b.nanoseconds);
  const ratio = peers[0] === undefined ? undefined : peers[0].nanoseconds / ours.nanoseconds;
  const isShort = ratio !== undefined && row.target !== undefined && ratio < row.target;
  return { ours, peers, native: timings.find(({ library }) => library === row.native), ratio, isShort };
}

function threeDigits(value: number): string {
  return value >= 99.95 ? value.toFixed(0) : value.toFixed(value >= 9.995 ? 1 : 2);
}

export function formatTime(nanoseconds: number): string {
  const units = ['ns', 'µs', 'ms', 's'];
  const step = Math.max(0, Math.min(units.length - 1, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${threeDigits(nanoseconds / 1000 ** step)} ${units[step]}`;
}

export function formatRatio(ratio: number): string {
  return `${threeDigits(ratio)}×`;
}

export function formatBytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

export interface GrowthFigures {
  readonly growth: Growth;
  readonly small: Standing;
  readonly large: Standing;
  /** Our time at the larger size over our time at the smaller. */
  readonly factor: number;
}

/** The figures of those growths that were measured at both sizes. */
export function growthFigures(growths: readonly Growth[], measurements: readonly Measurement[]): GrowthFigures[] {
  return growths.flatMap((growth) => {
    const [small, large] = [growth.small, growth.large].flatMap((size) =>
      measurements.filter(({ row }) => row === size).map(standingOf),
    );
    if (small === undefined || large === undefined) return [];
    return [{ growth, small, large, factor: large.ours.nanoseconds / small.ours.nanoseconds }];
  });
}
