import type { Measurement, Timing } from '../measure.js';
import type { Memory } from '../memory.js';
import type { Topic } from '../row.js';
import {
  byGroup,
  formatBytes,
  formatRatio,
  formatTarget,
  formatTime,
  type GrowthFigures,
  geometricMean,
  growthFigures,
  measurementsOf,
  ratiosOf,
  standingOf,
} from './figures.js';

function describeTiming({ library, nanoseconds, near }: Timing): string {
  return `${library} ${formatTime(nanoseconds)}${near > 0 ? ` (${near} differ)` : ''}`;
}

export function terminalLine(measurement: Measurement): string {
  const { id, target } = measurement.row;
  const { ours, peers, native, ratio, isShort } = standingOf(measurement);
  return [
    id.padEnd(44),
    formatTime(ours.nanoseconds).padStart(8),
    (ratio === undefined ? '' : formatRatio(ratio)).padStart(7),
    (target === undefined ? '' : `of ${formatTarget(target)}${isShort ? ' SHORT' : ''}`).padEnd(14),
    [...peers, ...(native === undefined ? [] : [native])].map(describeTiming).join(', '),
  ].join(' ');
}

function growthLine({ growth, factor }: GrowthFigures): string {
  return `${growth.title}: grows ${formatRatio(factor)}${factor > growth.limit ? ` OVER ${growth.limit}×` : ''}`;
}

function meanLine(name: string, measurements: readonly Measurement[]): string[] {
  const ratios = ratiosOf(measurements);
  if (ratios.length < 2) return [];
  const short = measurements.filter((measurement) => standingOf(measurement).isShort);
  return [
    `${name}: geometric mean ${formatRatio(geometricMean(ratios))} over ${ratios.length} rows, ${short.length} short`,
  ];
}

/** The growths and the geometric means of what was measured. */
export function closingLines(topics: readonly Topic[], all: readonly Measurement[]): string[] {
  return topics.flatMap((topic) => {
    const measurements = measurementsOf(topic, all);
    if (!topic.summarised) return growthFigures(topic.growths ?? [], measurements).map(growthLine);
    const groups = byGroup(measurements);
    const lines = groups.flatMap(([group, members]) => meanLine(group, members));
    return groups.length > 1 ? [...lines, ...meanLine(topic.title, measurements)] : lines;
  });
}

export function memoryLines({ prices, cacheBytes }: Memory): string {
  const sizes = prices.map(({ library, bytes }) => `${library} ${formatBytes(bytes)}`);
  return `a million prices: ${sizes.join(', ')}\ncaches after huge operations: ${formatBytes(cacheBytes)}`;
}
