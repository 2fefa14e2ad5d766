// Usage: node tools/turbo.mjs [--quiet] ARGUMENTS-OF-TURBO-RUN
// Installs the dependencies if need be, and runs turbo. It is JavaScript because it runs before there is a compiler.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
const quiet = process.argv[2] === '--quiet';

/**
 * Runs a command with the pinned pnpm on the PATH, and stops if it fails. When quiet, its output is shown only then.
 * @param {...string} args
 */
function run(...args) {
  const { status, stdout, stderr, error } = spawnSync('npx', ['--yes', `--package=${packageManager}`, '--', ...args], {
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
    stdio: quiet ? 'pipe' : 'inherit',
    shell: process.platform === 'win32',
  });
  if (status === 0) return;
  process.stderr.write(`${error?.message ?? ''}${stdout ?? ''}${stderr ?? ''}`);
  process.exit(status ?? 1);
}

/** @returns {boolean} Whether pnpm's copy of the lockfile that it last installed is the present one. */
function isInstalled() {
  const copy = 'node_modules/.pnpm/lock.yaml';
  return existsSync(copy) && readFileSync(copy).equals(readFileSync('pnpm-lock.yaml'));
}

if (!quiet || !isInstalled()) {
  if (quiet) console.error('Installing and building first...');
  run('pnpm', 'install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false');
}
run('turbo', 'run', ...process.argv.slice(quiet ? 3 : 2));
