import { OURS } from '../libraries.js';
import type { Measurement, Timing } from '../measure.js';
import { type Growth, groupOf, type Topic } from '../row.js';

export interface Standing {
  readonly ours: Timing;
  /** Fastest first. */
  readonly peers: readonly Timing[];
  readonly native: Timing | undefined;
  /** The fastest peer's time over ours, if a peer ran. */
  readonly ratio: number | undefined;
  /** The same for the peer that most people know: decimal.js, unless the row names another. */
  readonly beside: { readonly library: string; readonly ratio: number } | undefined;
  readonly isShort: boolean;
}

export function standingOf({ row, timings }: Measurement): Standing {
  const ours = timings.find(({ library }) => library === OURS);
  if (ours === undefined) throw new Error(`${row.id} has no time for ${OURS}.`);
  const peers = timings.filter(({ library }) => row.peers.includes(library));
  peers.sort((a, b) => a.nanoseconds - b.nanoseconds);
  const ratio = peers[0] === undefined ? undefined : peers[0].nanoseconds / ours.nanoseconds;
  const isShort = ratio !== undefined && row.target !== undefined && ratio < row.target;
  const known = peers.find(({ library }) => library === (row.beside ?? 'decimal.js'));
  const beside = known && { library: known.library, ratio: known.nanoseconds / ours.nanoseconds };
  return { ours, peers, native: timings.find(({ library }) => library === row.native), ratio, beside, isShort };
}

export function geometricMean(ratios: readonly number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

/** The ratios of those rows where a peer ran. */
export function ratiosOf(measurements: readonly Measurement[]): number[] {
  return measurements.flatMap((measurement) => standingOf(measurement).ratio ?? []);
}

export function measurementsOf(topic: Topic, measurements: readonly Measurement[]): Measurement[] {
  return measurements.filter(({ row }) => topic.rows.includes(row));
}

export function byGroup(measurements: readonly Measurement[]): [group: string, members: Measurement[]][] {
  const groups = new Set(measurements.map(({ row }) => groupOf(row)));
  return [...groups].map((group) => [group, measurements.filter(({ row }) => groupOf(row) === group)]);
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

export function formatTarget(target: number): string {
  return `${Number(target.toFixed(2))}×`;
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
