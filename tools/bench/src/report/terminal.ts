import type { Measurement, Timing } from '../measure.js';
import type { Memory } from '../memory.js';
import { formatBytes, formatRatio, formatTime, type GrowthFigures, standingOf } from './figures.js';

function describeTiming({ library, nanoseconds, near }: Timing): string {
  return `${library} ${formatTime(nanoseconds)}${near > 0 ? ` (${near} an ulp off)` : ''}`;
}

export function terminalLine(measurement: Measurement): string {
  const { id, target } = measurement.row;
  const { ours, peers, native, ratio, isShort } = standingOf(measurement);
  return [
    id.padEnd(26),
    formatTime(ours.nanoseconds).padStart(8),
    (ratio === undefined ? '' : formatRatio(ratio)).padStart(7),
    (target === undefined ? '' : `of ${target}×${isShort ? ' SHORT' : ''}`).padEnd(14),
    [...peers, ...(native === undefined ? [] : [native])].map(describeTiming).join(', '),
  ].join(' ');
}

export function growthLine({ growth, factor }: GrowthFigures): string {
  return `${growth.title}: grows ${formatRatio(factor)}${factor > growth.limit ? ` OVER ${growth.limit}×` : ''}`;
}

export function memoryLines({ prices, cacheBytes }: Memory): string {
  const sizes = prices.map(({ library, bytes }) => `${library} ${formatBytes(bytes)}`);
  return `a million prices: ${sizes.join(', ')}\ncaches after huge operations: ${formatBytes(cacheBytes)}`;
}
