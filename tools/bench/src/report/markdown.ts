import { OURS, versionOf, withoutVariant } from '../libraries.js';
import type { Measurement, Timing } from '../measure.js';
import type { Memory } from '../memory.js';
import type { Results } from '../record.js';
import { groupOf, type Topic } from '../row.js';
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

const START: string = '<!-- results:start -->';
const END: string = '<!-- results:end -->';
/** From this ratio up to 1, the difference is within the noise of a run. */
const LEVEL: number = 0.9;

/** Leaves out the columns that are empty. */
function table(headings: string[], lines: string[][]): string {
  if (lines.length === 0) return '';
  const isUsed = (_: string, i: number): boolean => lines.some((cells) => cells[i] !== '');
  return [headings, headings.map(() => '---'), ...lines]
    .map((cells) => `| ${cells.filter(isUsed).join(' | ')} |`)
    .join('\n');
}

function named(timing: Timing | undefined): string {
  return timing === undefined ? '' : `${timing.library} ${formatTime(timing.nanoseconds)}`;
}

function aim(target: number | undefined, isMissed: boolean): string {
  return target === undefined ? '' : `${formatTarget(target)}${isMissed ? ', not met' : ''}`;
}

function ratioOf(measurement: Measurement): number {
  return standingOf(measurement).ratio ?? Infinity;
}

function setting({ settings, measurements }: Results): string[] {
  const libraries = new Set(
    measurements.flatMap(({ timings }) => timings.map(({ library }) => withoutVariant(library))),
  );
  const versions = [...libraries].map((library) => `${library} ${versionOf(library) ?? ''}`.trim());
  return [
    `Measured by \`npm run bench -- --write\` on ${settings.join('; and on ')}.`,
    `Versions: ${versions.join(', ')}.`,
  ];
}

function overview(topics: readonly Topic[], all: readonly Measurement[]): string {
  const compared = topics.flatMap((topic) => (topic.aside ? [] : measurementsOf(topic, all)));
  const ratios = ratiosOf(compared);
  const [faster, slower] = [
    ratios.filter((ratio) => ratio >= 1).length,
    ratios.filter((ratio) => ratio < LEVEL).length,
  ];
  const short = all.filter((measurement) => standingOf(measurement).isShort).length;
  const missing = topics.flatMap(({ rows }) => rows).filter((row) => !all.some((measured) => measured.row === row));
  return [
    `Of ${ratios.length} rows, ${OURS} is ahead of the fastest peer in ${faster}, level (${LEVEL}× to 1×) in`,
    `${ratios.length - faster - slower} and behind in ${slower}. Rows short of their target: ${short}.`,
    missing.length === 0 ? '' : `Not measured: ${missing.length}, in ${[...new Set(missing.map(groupOf))].join(', ')}.`,
  ]
    .join(' ')
    .trim();
}

/** The name of the peer that a set of rows is also held against, if any. */
function besideIn(measurements: readonly Measurement[]): string | undefined {
  const libraries = new Set(measurements.flatMap((measurement) => standingOf(measurement).beside?.library ?? []));
  return libraries.size === 1 ? [...libraries][0] : undefined;
}

function rowTable(measurements: readonly Measurement[]): string {
  const known = besideIn(measurements);
  const lines = measurements.map((measurement) => {
    const { ours, peers, native, ratio, beside, isShort } = standingOf(measurement);
    const isRepeat = measurement.row.peers.length === 1;
    return [
      measurement.row.title,
      formatTime(ours.nanoseconds),
      named(peers[0]),
      ratio === undefined ? '' : `**${formatRatio(ratio)}**`,
      aim(measurement.row.target, isShort),
      beside === undefined || isRepeat ? '' : `${formatRatio(beside.ratio)}${known ? '' : ` ${beside.library}`}`,
      named(native),
    ];
  });
  const against = known === undefined ? 'Against the familiar peer' : `Against ${known}`;
  return table(['Work', OURS, 'Fastest peer', 'Ratio', 'Target', against, 'Native, through Python'], lines);
}

function meanLine(name: string, measurements: readonly Measurement[]): string[] {
  const ratios = ratiosOf(measurements);
  const known = besideIn(measurements);
  const besides = measurements.flatMap((measurement) => standingOf(measurement).beside?.ratio ?? []);
  return [
    name,
    String(ratios.length),
    `**${formatRatio(geometricMean(ratios))}**`,
    `${formatRatio(Math.min(...ratios))} to ${formatRatio(Math.max(...ratios))}`,
    known === undefined ? '' : `${formatRatio(geometricMean(besides))} ${known}`,
  ];
}

function loss(measurement: Measurement): string {
  const { id, target = 1 } = measurement.row;
  const name = id.slice(groupOf(measurement.row).length + 1);
  return `${name} ${formatRatio(ratioOf(measurement))}${target > 1 ? ` (target ${formatTarget(target)})` : ''}`;
}

/** A line for each group and each peer that leads in it, with the worst row first. */
function lossTable(losses: readonly Measurement[]): string {
  const leaderOf = (measurement: Measurement): string => standingOf(measurement).peers[0]?.library ?? '';
  const lines = byGroup(losses).flatMap(([group, members]) => {
    const worstFirst = [...members].sort((a, b) => ratioOf(a) - ratioOf(b));
    return [...new Set(worstFirst.map(leaderOf))].map((leader) => {
      const led = worstFirst.filter((measurement) => leaderOf(measurement) === leader);
      return [group, leader, led.map(loss).join(', ')];
    });
  });
  return table(['Group', 'Fastest peer', 'Rows, and their ratios'], lines);
}

function summary({ meanTarget, aside }: Topic, measurements: readonly Measurement[]): string[] {
  const groups = byGroup(measurements).map(([group, members]) => meanLine(group, members));
  const mean = geometricMean(ratiosOf(measurements));
  const target = meanTarget === undefined ? '' : ` (target ${aim(meanTarget, mean < meanTarget)})`;
  const isLoss = (measurement: Measurement): boolean =>
    standingOf(measurement).isShort || (!aside && ratioOf(measurement) < LEVEL);
  const losses = measurements.filter(isLoss);
  const level = measurements.filter((measurement) => !aside && !isLoss(measurement) && ratioOf(measurement) < 1);
  return [
    `The geometric mean of the ${measurements.length} ratios is **${formatRatio(mean)}**${target}.`,
    table(['Group', 'Rows', 'Geometric mean', 'Range', 'Against the familiar peer'], groups),
    losses.length === 0 ? 'No row falls short.' : `These fall short:\n\n${lossTable(losses)}`,
    level.length === 0 ? '' : `Level, at ${LEVEL}× to 1×: ${level.map(({ row }) => row.title).join('; ')}.`,
  ];
}

/** The results that were allowed to differ and did. A variant of ours differs by design. */
function differences(measurements: readonly Measurement[]): string {
  const notes = measurements.flatMap(({ row, timings, resultCount }) => {
    const inexact = timings.filter(({ library, near }) => near > 0 && withoutVariant(library) !== OURS);
    const counts = inexact.map(({ library, near }) => `${library} ${near}`).join(', ');
    return counts === '' ? [] : [`${row.title} (${counts} of ${resultCount})`];
  });
  return notes.length === 0 ? '' : `Results that differ from ours in the last digits: ${notes.join('; ')}.`;
}

function growthLine({ growth, small, large, factor }: GrowthFigures): string[] {
  return [
    growth.title,
    formatTime(small.ours.nanoseconds),
    formatTime(large.ours.nanoseconds),
    `**${formatRatio(factor)}**`,
    aim(growth.limit, factor > growth.limit),
    named(large.peers[0]),
  ];
}

function figures(topic: Topic, measurements: readonly Measurement[]): string[] {
  if (topic.growths === undefined) return topic.summarised ? summary(topic, measurements) : [rowTable(measurements)];
  const headings = ['Work', 'Smaller', 'Larger', 'Growth', 'Aim, at most', 'Peer at the larger size'];
  return [table(headings, growthFigures(topic.growths, measurements).map(growthLine))];
}

function section(topic: Topic, measurements: readonly Measurement[]): string[] {
  if (measurements.length === 0) return [];
  return [`### ${topic.title}`, topic.about ?? '', ...figures(topic, measurements), differences(measurements)];
}

function memorySection({ prices, cacheBytes }: Memory): string[] {
  return [
    '### Memory',
    `The heap for a million prices: ${prices.map(({ library, bytes }) => `${library} ${formatBytes(bytes)}`).join(', ')}.`,
    `After operations at up to a million digits, the caches of ${OURS} hold ${formatBytes(cacheBytes)}.`,
  ];
}

export function resultsMarkdown(topics: readonly Topic[], results: Results): string {
  const { measurements, memory } = results;
  return [
    ...setting(results),
    overview(topics, measurements),
    '![The ratio of each row beside its target](performance.svg)',
    ...topics.flatMap((topic) => section(topic, measurementsOf(topic, measurements))),
    ...(memory === undefined ? [] : memorySection(memory)),
  ]
    .filter((block) => block !== '')
    .join('\n\n');
}

/** The page with new text between its markers. */
export function withResults(page: string, results: string): string {
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`The page needs ${START} and, after it, ${END}.`);
  return `${page.slice(0, start)}${START}\n\n${results}\n\n${page.slice(end)}`;
}
