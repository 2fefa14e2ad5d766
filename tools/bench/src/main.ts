import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { suitesFolder } from '@enumbers/conformance-vectors/suites';
import { DECIMAL_PEERS, OURS, PYTHON, versionOf } from './libraries.js';
import { Bench, type Measurement } from './measure.js';
import { measureMemory } from './memory.js';
import { merge, presentSetting, type Results, readRecord, writeRecord } from './record.js';
import { chart } from './report/chart.js';
import { standingOf } from './report/figures.js';
import { resultsMarkdown, withResults } from './report/markdown.js';
import { closingLines, memoryLines, terminalLine } from './report/terminal.js';
import { librariesOf, type Row } from './row.js';
import { MEMORY, type Selection, select } from './selection.js';
import { rows, topics } from './topics.js';

const USAGE: string = `Usage: npm run bench -- [row or group ...] [library ...] [option ...]

  prices                 a group of rows
  decimal/short          the everyday calls of one type on one size of operand
  'decimal/*/max,min'    two calls on every size
  sqrt                   the rows of that name in every group
  prices/add big.js      one row, beside one peer
  digits34 ${OURS}      a group, with no peers
  --except growth        leave out a row or group
  --quick                time briefly, beside only the peers that led in the recorded results
  --list                 show the rows and their libraries
  --write                merge the results into docs/performance.jsonl, and rewrite the page and its chart
  --page                 rewrite the page and its chart from that file, and time nothing`;

const DOCS: URL = new URL('../../../docs/', import.meta.url);
const RECORD: URL = new URL('performance.jsonl', DOCS);

interface Run {
  readonly measurements: Measurement[];
  readonly skipped: Set<string>;
  readonly failed: Row[];
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Ours, and the peers that took less than half as long again as the fastest, if the row has been recorded. */
function leadersOf(row: Row, recorded: readonly Measurement[]): string[] | undefined {
  const measurement = recorded.find((earlier) => earlier.row === row);
  if (measurement === undefined) return undefined;
  const { peers } = standingOf(measurement);
  const leaders = peers.filter(({ nanoseconds }) => nanoseconds < 1.5 * (peers[0]?.nanoseconds ?? 0));
  return [OURS, ...leaders.map(({ library }) => library)];
}

async function runRows(selection: Selection, isQuick: boolean): Promise<Run> {
  const run: Run = { measurements: [], skipped: new Set(), failed: [] };
  const recorded = isQuick && selection.hasEveryLibrary ? readRecord(RECORD, selection.rows).measurements : [];
  const bench = new Bench(rows, isQuick);
  for (const row of selection.rows) {
    if (row.needsSuites && suitesFolder() === undefined) {
      run.skipped.add(`${row.id}: ENUMBERS_SUITES does not name the folder of public data.`);
      continue;
    }
    const wanted = (leadersOf(row, recorded) ?? librariesOf(row)).filter(selection.includes);
    const missing = wanted.filter((library) => versionOf(library) === undefined);
    for (const library of missing) run.skipped.add(`${library}: ${PYTHON} cannot load it.`);
    try {
      const measurement = await bench.measure(
        row,
        wanted.filter((library) => !missing.includes(library)),
      );
      run.measurements.push(measurement);
      console.log(terminalLine(measurement));
    } catch (error) {
      run.failed.push(row);
      console.error(`${row.id} failed. ${messageOf(error)}`);
    }
  }
  await bench.close();
  return run;
}

function writePage(): void {
  const results = readRecord(RECORD, rows);
  const page = new URL('performance.md', DOCS);
  writeFileSync(page, withResults(readFileSync(page, 'utf8'), resultsMarkdown(topics, results)));
  writeFileSync(new URL('performance.svg', DOCS), chart(topics, results.measurements));
  console.log('Wrote docs/performance.md and docs/performance.svg.');
}

function record(later: Results, tried: readonly Row[]): void {
  writeRecord(RECORD, merge(readRecord(RECORD, rows), later, tried));
  writePage();
}

async function benchmark(selection: Selection, isQuick: boolean, write: boolean): Promise<void> {
  if (write && (isQuick || !selection.hasEveryLibrary)) {
    throw new Error('--write records full timings beside every peer. Leave out --quick and the names of libraries.');
  }
  console.log("Each line has our time, the fastest peer's time over ours, the target, and the others' times.");
  const { measurements, skipped, failed } = await runRows(selection, isQuick);
  for (const line of closingLines(topics, measurements)) console.log(line);
  for (const reason of skipped) console.log(`Skipped ${reason}`);
  const settings = [presentSetting()];
  if (write) record({ settings, measurements }, [...measurements.map(({ row }) => row), ...failed]);
  if (selection.memory) {
    const memory = measureMemory([OURS, ...DECIMAL_PEERS].filter(selection.includes));
    console.log(memoryLines(memory));
    if (write) record({ settings, measurements: [], memory }, []);
  }
  if (failed.length > 0) throw new Error(`Failed: ${failed.map(({ id }) => id).join(', ')}.`);
}

function listing(selection: Selection): string {
  const lines = selection.rows.map((row) => `${row.id.padEnd(48)}${librariesOf(row).join(' ')}`);
  return [...lines, ...(selection.memory ? [MEMORY] : [])].join('\n');
}

try {
  const flag = { type: 'boolean', default: false } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      help: { ...flag, short: 'h' },
      except: { type: 'string', multiple: true },
      quick: flag,
      list: flag,
      write: flag,
      page: flag,
    },
  });
  const selection = select(rows, positionals, values.except);
  if (values.help) console.log(USAGE);
  else if (values.list) console.log(listing(selection));
  else if (values.page) writePage();
  else await benchmark(selection, values.quick, values.write);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
