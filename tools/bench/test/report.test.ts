import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { chart } from '../dist/report/chart.js';
import { growthFigures, standingOf } from '../dist/report/figures.js';
import { resultsMarkdown, withResults } from '../dist/report/markdown.js';

function measurement(times, target) {
  return {
    row: { title: 'a < b', peers: ['big.js', 'decimal.js'], native: 'libmpdec', target },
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

it('shows a loss in the table and the chart', () => {
  const comparisons = [measurement({ enumbers: 2000, 'big.js': 500 }, 1)];
  const page = resultsMarkdown({
    comparisons,
    growths: [],
    memory: { prices: [], cacheBytes: 0 },
    skipped: ['x: why'],
  });
  expect(page).toContain('| a < b | 2.00 µs | big.js 500 ns | **0.25×** | 1×, not met |');
  expect(page).toContain('Slower than the fastest peer: 1 of 1 rows (a < b).');
  expect(page).toContain('Skipped x: why');
  expect(chart(comparisons)).toMatch(/a &lt; b.*0\.25×/);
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
