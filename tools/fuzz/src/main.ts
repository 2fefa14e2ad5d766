// Usage: npm run fuzz
// Runs each test file that takes its number of cases from ENUMBERS_FUZZ_RUNS. That and ENUMBERS_SEED repeat a run.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url));
const DEFAULT_RUNS = 20_000;

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function setting(name: string, fallback: number): string {
  const text = process.env[name] || `${fallback}`;
  return /^[1-9]\d{0,9}$/.test(text) ? text : fail(`${name} must be a whole number above zero, not "${text}".`);
}

function fuzzTests(folder: string): string[] {
  const names = existsSync(join(folder, 'test')) ? readdirSync(join(folder, 'test')) : [];
  const textOf = (name: string): string => readFileSync(join(folder, 'test', name), 'utf8');
  const sources = names.filter((name) => name.endsWith('.ts'));
  const readers = sources.filter((name) => textOf(name).includes('ENUMBERS_FUZZ_RUNS'));
  const imports = (name: string, other: string): boolean => textOf(name).includes(`'./${other.replace(/ts$/, 'js')}'`);
  return sources
    .filter((name) => name.endsWith('.test.ts') && readers.some((reader) => reader === name || imports(name, reader)))
    .map((name) => `test/${name}`);
}

const seed: string = setting('ENUMBERS_SEED', randomInt(1, 2 ** 31));
const runs: string = setting('ENUMBERS_FUZZ_RUNS', DEFAULT_RUNS);
const command = `ENUMBERS_SEED=${seed} ENUMBERS_FUZZ_RUNS=${runs} npm run fuzz`;
const folders: string[] = readdirSync(join(ROOT, 'packages'))
  .map((name) => join(ROOT, 'packages', name))
  .filter((folder) => fuzzTests(folder).length > 0);
if (folders.length === 0) fail('No test reads ENUMBERS_FUZZ_RUNS.');

console.log(command);
const vitest: string[] = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--config=../../vitest.config.mjs'];
const failed: string[] = folders.filter((folder) => {
  const env = { ...process.env, ENUMBERS_SEED: seed, ENUMBERS_FUZZ_RUNS: runs };
  const args = [...vitest, '--dir=.', '--testTimeout=0', ...fuzzTests(folder)];
  return spawnSync(process.execPath, args, { cwd: folder, env, stdio: 'inherit' }).status !== 0;
});
if (failed.length > 0) fail(`Fuzzing failed in ${failed.join(', ')}.\nTo repeat it: ${command}`);
