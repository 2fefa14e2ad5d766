import { arch, cpus, platform } from 'node:os';
import { OURS, versionOf } from '../libraries.js';
import type { Measurement, Timing } from '../measure.js';
import type { Memory } from '../memory.js';
import { formatBytes, formatRatio, formatTime, type GrowthFigures, standingOf } from './figures.js';

const START: string = '<!-- results:start -->';
const END: string = '<!-- results:end -->';

export interface Results {
  readonly comparisons: readonly Measurement[];
  readonly growths: readonly GrowthFigures[];
  readonly memory: Memory;
  /** What was left out of the run, and why. */
  readonly skipped: readonly string[];
}

function table(headings: string[], lines: string[][]): string {
  return [headings, headings.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function named(timing: Timing | undefined): string {
  return timing === undefined ? '' : `${timing.library} ${formatTime(timing.nanoseconds)}`;
}

function setting(comparisons: readonly Measurement[]): string {
  const libraries = new Set(comparisons.flatMap(({ timings }) => timings.map(({ library }) => library)));
  const versions = [...libraries].map((library) => `${library} ${versionOf(library)}`);
  const machine = `${cpus()[0]?.model.trim()} (${cpus().length} cores, ${platform()} ${arch()})`;
  const engine = `Node ${process.versions.node} (V8 ${process.versions.v8})`;
  const day = new Date().toISOString().slice(0, 10);
  return `Measured by \`npm run bench -- --write\` on ${day}: ${machine}, ${engine}.\n\nVersions: ${versions.join(', ')}.`;
}

function summary(comparisons: readonly Measurement[]): string {
  const titles = (test: (measurement: Measurement) => boolean): string => {
    const found = comparisons.filter(test).map(({ row }) => row.title);
    return `${found.length} of ${comparisons.length} rows${found.length > 0 ? ` (${found.join('; ')})` : ''}`;
  };
  return [
    `- Slower than the fastest peer: ${titles((measurement) => (standingOf(measurement).ratio ?? 1) < 1)}.`,
    `- Short of the target: ${titles((measurement) => standingOf(measurement).isShort)}.`,
  ].join('\n');
}

function comparisonLine(measurement: Measurement): string[] {
  const { title, target } = measurement.row;
  const { ours, peers, native, ratio, isShort } = standingOf(measurement);
  return [
    title,
    formatTime(ours.nanoseconds),
    named(peers[0]),
    ratio === undefined ? '' : `**${formatRatio(ratio)}**`,
    target === undefined ? '' : `${target}×${isShort ? ', not met' : ''}`,
    named(native),
  ];
}

function otherPeers(comparisons: readonly Measurement[]): string[][] {
  return comparisons
    .map((measurement) => [measurement.row.title, standingOf(measurement).peers.slice(1).map(named).join(', ')])
    .filter(([, others]) => others !== '');
}

function agreement(comparisons: readonly Measurement[]): string {
  const notes = comparisons.flatMap(({ row, timings, resultCount }) =>
    timings
      .filter(({ near }) => near > 0)
      .map(({ library, near }) => `- ${row.title}: ${library}, ${near} of ${resultCount}`),
  );
  if (notes.length === 0) return 'Every result of every library agreed exactly.';
  return `Every result agreed exactly, except these, which were one unit off in the last place:\n\n${notes.join('\n')}`;
}

function growthLine({ growth, small, large, factor }: GrowthFigures): string[] {
  return [
    growth.title,
    formatTime(small.ours.nanoseconds),
    formatTime(large.ours.nanoseconds),
    `**${formatRatio(factor)}**`,
    `${growth.limit}×${factor > growth.limit ? ', not met' : ''}`,
    named(large.peers[0]),
  ];
}

export function resultsMarkdown({ comparisons, growths, memory, skipped }: Results): string {
  return [
    setting(comparisons),
    ...skipped.map((reason) => `Skipped ${reason}`),
    summary(comparisons),
    '![The ratio of each row beside its target](performance.svg)',
    '### Time for one operation',
    table(['Work', OURS, 'Fastest peer', 'Ratio', 'Target', 'Native, through Python'], comparisons.map(comparisonLine)),
    agreement(comparisons),
    '### The other peers',
    table(['Work', 'Times'], otherPeers(comparisons)),
    '### Growth',
    'The size goes from 100,000 to 1,000,000 digits, unless the row gives its own. A quadratic method would grow 100×.',
    table(['Work', 'Smaller', 'Larger', 'Growth', 'Aim, at most', 'Peer at the larger size'], growths.map(growthLine)),
    '### Memory',
    table(
      ['Library', 'Heap for a million prices'],
      memory.prices.map(({ library, bytes }) => [library, formatBytes(bytes)]),
    ),
    `After operations at up to a million digits, the caches of ${OURS} hold ${formatBytes(memory.cacheBytes)}.`,
  ].join('\n\n');
}

/** The page with new text between its markers. */
export function withResults(page: string, results: string): string {
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`The page needs ${START} and, after it, ${END}.`);
  return `${page.slice(0, start)}${START}\n\n${results}\n\n${page.slice(end)}`;
}
