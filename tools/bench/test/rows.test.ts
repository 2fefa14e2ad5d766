import { suitesFolder } from '@enumbers/conformance-vectors/suites';
import { describe, expect, it } from 'vitest';
import { LibraryProcess } from '../dist/library-process.js';
import { Bench, checkRow, jobOf } from '../dist/measure.js';
import { prepare } from '../dist/prepare.js';
import { select } from '../dist/selection.js';
import { rows, topics } from '../dist/topics.js';

const rowNamed = (id) => rows.find((row) => row.id === id);

async function resultsInThisProcess(row, job) {
  const results = new Map();
  for (const library of ['enumbers', ...row.peers]) {
    const timer = await prepare(library, job);
    if (timer !== undefined) results.set(library, await timer.results());
  }
  return results;
}

function shortJob(row) {
  if (row.family === 'json') return { ...jobOf(row), operands: [['{"line":[[-65.613616999999977,43.42],[7,0.5]]}']] };
  const count = row.needsSuites ? Infinity : row.precision > 300 ? 1 : 20;
  return { ...jobOf(row, count), mixed: false };
}

describe('every library does the same work', () => {
  const large = topics.flatMap(({ growths = [] }) => growths.map((growth) => growth.large));
  for (const row of rows.filter((row) => !large.includes(row) && !(row.precision > 10_000 && row.native))) {
    it.skipIf(row.needsSuites && !suitesFolder())(row.id, async () => {
      const job = shortJob(row);
      const results = await resultsInThisProcess(row, job);
      expect(checkRow(row, job, results).length).toBeGreaterThan(row.peers.length === 0 ? 0 : 1);
    });
  }
});

describe('a row', () => {
  it('has its own id, and something to be checked against', () => {
    expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
    expect(rows.filter((row) => row.peers.length === 0 && row.expected === undefined)).toEqual([]);
  });

  it('has the same varied operands in every run', () => {
    const { operands } = jobOf(rowNamed('prices/add'));
    expect(jobOf(rowNamed('prices/add')).operands).toEqual(operands);
    expect(new Set(operands[0]).size).toBeGreaterThan(10_000);
  });

  it('fails when a library works at another precision', async () => {
    const row = rowNamed('digits34/multiply');
    const job = shortJob(row);
    const results = await resultsInThisProcess(row, job);
    results.set('big.js', (await resultsInThisProcess(row, { ...job, precision: 33 })).get('big.js'));
    expect(() => checkRow(row, job, results)).toThrow(/big.js disagrees/);
  });
});

describe("a library's process", () => {
  async function resultsOf(job) {
    const process = new LibraryProcess('enumbers');
    try {
      await process.load({ family: 'decimal', ...job });
      return await process.results();
    } finally {
      await process.close();
    }
  }

  it('gives back every result', async () => {
    const numbers = Array.from({ length: 100 }, (_, i) => String(i));
    const sums = await resultsOf({ operation: 'add', operands: [numbers, numbers] });
    expect(sums).toEqual(numbers.map((n) => String(2 * n)));
  });

  it('passes on why it ended', async () => {
    await expect(resultsOf({ operation: 'juggle', operands: [] })).rejects.toThrow(/no "juggle"/);
  });
});

it('times rows that share a process, beside only the peers that have the call', async () => {
  const shared = ['everyday/integer/short/add', 'everyday/integer/short/sqrt'].map(rowNamed);
  const bench = new Bench(shared, true);
  try {
    const timed = [];
    for (const row of shared) timed.push((await bench.measure(row, ['enumbers', 'big-integer'])).timings);
    expect(timed.map((timings) => timings.map(({ library }) => library))).toEqual([
      ['enumbers', 'big-integer'],
      ['enumbers'],
    ]);
    expect(timed.flat().every(({ nanoseconds }) => nanoseconds > 0 && nanoseconds < Infinity)).toBe(true);
  } finally {
    await bench.close();
  }
});

describe('select', () => {
  const ids = (...words) => select(rows, words).rows.map(({ id }) => id);

  it('finds groups, names and single rows', () => {
    expect(ids('tokens')).toEqual(['tokens/add', 'tokens/multiply']);
    expect(ids('invoice', 'real/telco')).toEqual([
      'prices/invoice',
      'real/telco',
      'mixed/invoice',
      'formulas/invoice',
      'lite/invoice',
    ]);
    expect(ids('growth/gcd')).toEqual(['growth/gcd/100000', 'growth/gcd/1000000']);
    expect(ids('big.js')).toHaveLength(rows.length);
    expect(select(rows, ['memory'])).toMatchObject({ rows: [], memory: true });
  });

  it('takes wildcards, choices and exceptions', () => {
    expect(ids('integer/*/gcd')).toEqual(['short', 'token', 'long'].map((size) => `everyday/integer/${size}/gcd`));
    expect(ids('prices/add,parse')).toEqual(['prices/parse', 'prices/add']);
    expect(select(rows, ['tokens'], ['add']).rows).toEqual([rowNamed('tokens/multiply')]);
  });

  it('keeps enumbers beside the libraries named', () => {
    expect(['enumbers', 'big.js', 'decimal.js'].filter(select(rows, ['big.js']).includes)).toEqual([
      'enumbers',
      'big.js',
    ]);
  });

  it('refuses an unknown word', () => {
    expect(() => ids('pricse')).toThrow(/"pricse" is not a row/);
  });
});
