// Usage: npm run runtimes [-- RUNTIME...]
// Runs every conformance vector on the runtimes named, or on all. ENUMBERS_CHROMIUM names a browser not on the PATH.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buildProgram, type FileResult, vectorNames } from './program.js';
import { RUNTIMES, type Runtime } from './runtimes.js';

/** Prints what a runtime makes of the vectors, and tells whether it passed them all. */
function conforms(name: string, runtime: Runtime, script: string): boolean {
  try {
    const version = /\d+(\.\d+)+/.exec(runtime.version(dirname(script)))?.[0];
    const results: FileResult[] = JSON.parse(runtime.run(script));
    const total = (key: 'cases' | 'passed'): number => results.reduce((sum, result) => sum + result[key], 0);
    console.log(
      `${name} (${version}): ${total('passed')} of ${total('cases')} cases passed, in ${results.length} files`,
    );
    const failing = results.filter(({ cases, passed }) => passed === 0 || passed < cases);
    for (const { name: file, cases, passed, failures } of failing) {
      console.log([`  ${file}: ${cases - passed} of ${cases} failed`, ...failures].join('\n    '));
    }
    return failing.length === 0 && results.length === vectorNames().length;
  } catch (error) {
    console.log(`${name}: did not run. ${(error as Error).message}`);
    return false;
  }
}

const chosen: string[] = process.argv.slice(2);
const unknown: string | undefined = chosen.find((name) => !RUNTIMES.has(name));
if (unknown !== undefined) {
  console.error(`There is no runtime ${JSON.stringify(unknown)}. Choose from ${[...RUNTIMES.keys()].join(', ')}.`);
  process.exit(2);
}

const folder: string = mkdtempSync(join(tmpdir(), 'enumbers-'));
try {
  const script = join(folder, 'vectors.js');
  writeFileSync(script, buildProgram());
  for (const [name, runtime] of RUNTIMES) {
    if ((chosen.length === 0 || chosen.includes(name)) && !conforms(name, runtime, script)) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
