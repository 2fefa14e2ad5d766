import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { merge, readRecord, writeRecord } from '../dist/record.js';
import { chart } from '../dist/report/chart.js';
import { growthFigures, standingOf } from '../dist/report/figures.js';
import { resultsMarkdown, withResults } from '../dist/report/markdown.js';

function measurement(times, target, name = 'a < b') {
  return {
    row: { id: `group/${name}`, title: name, peers: ['big.js', 'decimal.js'], native: 'libmpdec', target },
    resultCount: 10,
    timings: Object.entries(times).map(([library, nanoseconds]) => ({ library, nanoseconds, near: 0 })),
  };
}

it("divides the fastest peer's time by ours, leaving out the native library", () => {
  const times = { enumbers: 10, 'big.js': 50, 'decimal.js': 20, libmpdec: 1 };
  expect(standingOf(measurement(times, 2))).toMatchObject({ ratio: 2, isShort: false });
  expect(standingOf(measurement(times, 2.5))).toMatchObject({ ratio: 2, isShort: true });
});

it('gives a growth only where both sizes ran', () => {
  const [small, large] = [measurement({ enumbers: 10 }), measurement({ enumbers: 250 })];
  const growths = [{ small: small.row, large: large.row }];
  expect(growthFigures(growths, [large, small])).toMatchObject([{ factor: 25 }]);
  expect(growthFigures(growths, [large])).toEqual([]);
});

const topicOf = (measurements, more) => ({ title: 'Topic', rows: measurements.map(({ row }) => row), ...more });

it('shows a loss in the table and the chart, beside the ratio to decimal.js', () => {
  const measurements = [measurement({ enumbers: 2000, 'big.js': 500, 'decimal.js': 6000 }, 1)];
  const topics = [topicOf(measurements)];
  const page = resultsMarkdown(topics, { settings: ['a day'], measurements });
  expect(page).toContain('| a < b | 2.00 µs | big.js 500 ns | **0.25×** | 1×, not met | 3.00× |');
  expect(page).toContain('and behind in 1. Rows short of their target: 1.');
  expect(chart(topics, measurements)).toMatch(/a &lt; b.*0\.25×/);
});

it('summarises a topic by its geometric mean, every loss and what was not measured', () => {
  const all = Object.entries({ won: 80, lost: 5, even: 9.5, absent: 1 }).map(([name, time]) =>
    measurement({ enumbers: 10, 'big.js': time }, 0.9, name),
  );
  const topics = [topicOf(all, { summarised: true, meanTarget: 2 })];
  const page = resultsMarkdown(topics, { settings: ['a day'], measurements: all.slice(0, 3) });
  // The cube root of 8 × 0.5 × 0.95.
  expect(page).toContain('of the 3 ratios is **1.56×** (target 2×, not met)');
  expect(page).toContain('| group | big.js | lost 0.50× |');
  expect(page).toContain('Level, at 0.9× to 1×: even.');
  expect(page).toContain('Not measured: 1, in group.');
  expect(page).not.toContain('won');
});

it('lists the losses of a summarised topic under the peer that leads, worst first', () => {
  const measurements = [
    measurement({ enumbers: 10, 'big.js': 20 }, 3, 'short'),
    measurement({ enumbers: 10, 'big.js': 9, 'decimal.js': 8 }, 1, 'other'),
    measurement({ enumbers: 10, 'big.js': 5 }, 1, 'worst'),
  ];
  const page = resultsMarkdown([topicOf(measurements, { summarised: true })], { settings: ['a day'], measurements });
  expect(page).toContain(
    '| group | big.js | worst 0.50×, short 2.00× (target 3×) |\n| group | decimal.js | other 0.80× |',
  );
});

it('merges a later run into the record, and drops a row that failed in it', () => {
  const [kept, redone, failed] = ['kept', 'redone', 'failed'].map((name) => measurement({ enumbers: 10 }, 1, name));
  const again = { ...redone, timings: [{ library: 'enumbers', nanoseconds: 7, near: 2 }] };
  const memory = { prices: [], cacheBytes: 1 };
  const earlier = { settings: ['Monday'], measurements: [kept, redone, failed], memory };
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  try {
    const file = join(folder, 'record.jsonl');
    writeRecord(file, merge(earlier, { settings: ['Friday'], measurements: [again] }, [redone.row, failed.row]));
    const expected = { settings: ['Monday', 'Friday'], measurements: [kept, again], memory };
    expect(readRecord(file, [kept.row, redone.row, failed.row])).toEqual(expected);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

it('rewrites only what is between the markers', () => {
  const page = readFileSync(new URL('../../../docs/performance.md', import.meta.url), 'utf8');
  const rewritten = withResults(withResults(page, 'FIRST'), 'SECOND');
  expect(rewritten).not.toContain('FIRST');
  expect(rewritten.split('\n\nSECOND\n\n')).toEqual([
    page.match(/^.*results:start -->/s)[0],
    page.match(/<!-- results:end.*$/s)[0],
  ]);
  expect(() => withResults('no markers', '')).toThrow(/needs <!-- results:start/);
});
