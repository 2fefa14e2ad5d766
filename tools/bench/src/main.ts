import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { suitesFolder } from '@enumbers/conformance-vectors/suites';
import { DECIMAL_PEERS, OURS, PYTHON, versionOf } from './libraries.js';
import { type Measurement, measure } from './measure.js';
import { measureMemory } from './memory.js';
import { chart } from './report/chart.js';
import { growthFigures } from './report/figures.js';
import { type Results, resultsMarkdown, withResults } from './report/markdown.js';
import { growthLine, memoryLines, terminalLine } from './report/terminal.js';
import { librariesOf } from './row.js';
import { comparisons, growths, rows } from './rows/index.js';
import { MEMORY, type Selection, select } from './selection.js';

const USAGE: string = `Usage: npm run bench -- [row or group ...] [library ...]

  prices                 a group of rows
  sqrt                   the rows of that name in every group
  prices/add big.js      one row, beside one peer
  digits34 ${OURS}      a group, with no peers
  --list                 show the rows and their libraries
  --write                run everything, then rewrite the results in docs/performance.md and its chart`;

const DOCS: URL = new URL('../../../docs/', import.meta.url);

interface Run {
  readonly measurements: Measurement[];
  readonly skipped: Set<string>;
  readonly failed: string[];
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

async function runRows(selection: Selection): Promise<Run> {
  const run: Run = { measurements: [], skipped: new Set(), failed: [] };
  for (const row of selection.rows) {
    if (row.needsSuites && suitesFolder() === undefined) {
      run.skipped.add(`${row.id}: ENUMBERS_SUITES does not name the folder of public data.`);
      continue;
    }
    const wanted = librariesOf(row).filter(selection.includes);
    const missing = wanted.filter((library) => versionOf(library) === undefined);
    for (const library of missing) run.skipped.add(`${library}: ${PYTHON} cannot load it.`);
    try {
      const measurement = await measure(
        row,
        wanted.filter((library) => !missing.includes(library)),
      );
      run.measurements.push(measurement);
      console.log(terminalLine(measurement));
    } catch (error) {
      run.failed.push(row.id);
      console.error(`${row.id} failed. ${messageOf(error)}`);
    }
  }
  return run;
}

function writeDocs(results: Results): void {
  const page = new URL('performance.md', DOCS);
  writeFileSync(page, withResults(readFileSync(page, 'utf8'), resultsMarkdown(results)));
  writeFileSync(new URL('performance.svg', DOCS), chart(results.comparisons));
  console.log('Wrote docs/performance.md and docs/performance.svg.');
}

async function benchmark(words: string[], write: boolean): Promise<void> {
  if (write && words.length > 0) throw new Error(`--write records a whole run. Leave out "${words.join(' ')}".`);
  const selection = select(rows, words);
  console.log("Each line has our time, the fastest peer's time over ours, the target, and the others' times.");
  const { measurements, skipped, failed } = await runRows(selection);
  const grown = growthFigures(growths, measurements);
  for (const figures of grown) console.log(growthLine(figures));
  const memory = selection.memory ? measureMemory([OURS, ...DECIMAL_PEERS].filter(selection.includes)) : undefined;
  if (memory !== undefined) console.log(memoryLines(memory));
  for (const reason of skipped) console.log(`Skipped ${reason}`);
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(', ')}.${write ? ' Nothing was written.' : ''}`);
  if (write && memory !== undefined) {
    const compared = measurements.filter(({ row }) => comparisons.includes(row));
    writeDocs({ comparisons: compared, growths: grown, memory, skipped: [...skipped] });
  }
}

function listing(): string {
  return [...rows.map((row) => `${row.id.padEnd(28)}${librariesOf(row).join(' ')}`), MEMORY].join('\n');
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { help: { type: 'boolean', short: 'h' }, list: { type: 'boolean' }, write: { type: 'boolean' } },
  });
  if (values.help) console.log(USAGE);
  else if (values.list) console.log(listing());
  else await benchmark(positionals, values.write ?? false);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
