import type { Measurement } from '../measure.js';
import type { Topic } from '../row.js';
import { byGroup, formatRatio, geometricMean, measurementsOf, ratiosOf, standingOf } from './figures.js';

const WIDTH: number = 900;
const PLOT_LEFT: number = 270;
const PLOT_RIGHT: number = 660;
const PLOT_TOP: number = 84;
const LINE_HEIGHT: number = 18;
const FASTER: string = '#2166ac';
const SLOWER: string = '#d6604d';
const INK: string = '#222';
const FAINT_INK: string = '#666';

/** Where a ratio lies across the page. */
type Scale = (ratio: number) => number;

interface Bar {
  readonly title: string;
  readonly ratio: number;
  readonly target: number | undefined;
  readonly peer: string;
}

function label(x: number, y: number, content: string, attributes: string = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

function upright(x: number, top: number, bottom: number, colour: string, width: number): string {
  return `<path d="M${x} ${top}V${bottom}" stroke="${colour}" stroke-width="${width}"/>`;
}

function drawBar({ title, ratio, target, peer }: Bar, top: number, scale: Scale): string {
  const [level, end, baseline] = [scale(1), scale(ratio), top + 13];
  const colour = ratio < 1 ? SLOWER : FASTER;
  return [
    label(PLOT_LEFT - 12, baseline, title, 'text-anchor="end"'),
    `<rect x="${Math.min(level, end)}" y="${top + 4}" width="${Math.abs(end - level)}" height="10" fill="${colour}"/>`,
    target === undefined ? '' : upright(scale(target), top + 2, top + 16, INK, 2),
    label(PLOT_RIGHT + 64, baseline, formatRatio(ratio), `text-anchor="end" font-weight="bold" fill="${colour}"`),
    label(PLOT_RIGHT + 76, baseline, peer, `fill="${FAINT_INK}"`),
  ].join('');
}

function barsOf(topic: Topic, measurements: readonly Measurement[]): Bar[] {
  if (topic.summarised) {
    return byGroup(measurements).flatMap(([title, members]) => {
      const ratios = ratiosOf(members);
      const peer = `mean of ${ratios.length} rows`;
      return ratios.length === 0 ? [] : [{ title, ratio: geometricMean(ratios), target: undefined, peer }];
    });
  }
  return measurements.flatMap((measurement) => {
    const { ratio, peers } = standingOf(measurement);
    const { title, target } = measurement.row;
    return ratio === undefined || peers[0] === undefined ? [] : [{ title, ratio, target, peer: peers[0].library }];
  });
}

/** A bar for each row or summarised group, from 1× to its ratio on a logarithmic scale, with a tick at its target. */
export function chart(topics: readonly Topic[], measurements: readonly Measurement[]): string {
  const bars = topics.flatMap((topic) => (topic.aside ? [] : barsOf(topic, measurementsOf(topic, measurements))));
  const logarithms = bars.flatMap(({ ratio, target = 1 }) => [Math.log10(ratio), Math.log10(target)]);
  const [least, most] = [Math.floor(Math.min(-1, ...logarithms)), Math.ceil(Math.max(1, ...logarithms))];
  const scale: Scale = (ratio) =>
    Math.round(PLOT_LEFT + ((Math.log10(ratio) - least) / (most - least)) * (PLOT_RIGHT - PLOT_LEFT));
  const bottom = PLOT_TOP + bars.length * LINE_HEIGHT;
  const grid = Array.from({ length: most - least + 1 }, (_, i) => Number(`1e${least + i}`)).map(
    (ratio) =>
      upright(scale(ratio), PLOT_TOP, bottom, ratio === 1 ? '#999' : '#e2e2e2', 1) +
      label(scale(ratio), PLOT_TOP - 8, `${ratio}×`, `text-anchor="middle" fill="${FAINT_INK}"`),
  );
  const heading = "How many times faster enumbers is than each row's fastest peer";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 16}" width="${WIDTH}"`,
    ` height="${bottom + 16}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="${INK}">`,
    `<title>${heading}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    label(16, 28, heading, 'font-size="16" font-weight="bold"'),
    label(
      16,
      48,
      'Logarithmic scale. Bars to the left of 1× are losses. A black tick marks the target.',
      `fill="${FAINT_INK}"`,
    ),
    ...grid,
    ...bars.map((bar, i) => drawBar(bar, PLOT_TOP + i * LINE_HEIGHT, scale)),
    '</svg>\n',
  ].join('\n');
}
