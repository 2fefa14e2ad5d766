// Usage: node tools/build.mjs [--calculator | --git]
// Installs the dependencies and builds everything, doing neither if it is up to date. --calculator installs only the
// bundler, and writes no types. --git builds the one package of an install from git, for which npm has done the installing.
// This is JavaScript because it runs before there is a compiler.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const CALCULATOR_LOCK = 'node_modules/.calculator-lock.yaml';
const BUILT_FROM = 'node_modules/.built-from';

/** @type {(path: string) => string | undefined} */
const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);

/** @type {(parent: string) => string[]} */
const foldersWithSources = (parent) =>
  readdirSync(parent)
    .map((name) => join(parent, name))
    .filter((folder) => existsSync(join(folder, 'src')));

/** @type {(folder: string) => string[]} */
const sourcesOf = (folder) =>
  readdirSync(join(folder, 'src'), { recursive: true }).filter((file) => /(?<!\.d)\.[cm]?ts$/.test(file));

/** @param {boolean} calculatorOnly */
function install(calculatorOnly) {
  const lock = read('pnpm-lock.yaml');
  // pnpm keeps the lockfile of what it has installed.
  if (read('node_modules/.pnpm/lock.yaml') === lock || (calculatorOnly && read(CALCULATOR_LOCK) === lock)) return;
  const { packageManager } = JSON.parse(read('package.json'));
  console.error(`Installing ${calculatorOnly ? 'the bundler' : 'the dependencies'} with ${packageManager}...`);
  const args = ['install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'];
  if (calculatorOnly) args.push('--filter={.}', '--filter-prod={packages/enumbers}...');
  const { status, stdout, stderr, error } = spawnSync('npx', ['--yes', packageManager, ...args], {
    shell: process.platform === 'win32',
  });
  if (status !== 0) {
    process.stderr.write(`${error?.message ?? ''}${stdout ?? ''}${stderr ?? ''}`);
    process.exit(status ?? 1);
  }
  writeFileSync(CALCULATOR_LOCK, lock);
}

/** @returns {string} Text that changes when a source or a manifest does, or when output is removed. */
function fingerprint() {
  const lines = ['packages', 'tools'].flatMap(foldersWithSources).flatMap((folder) => {
    const files = ['package.json', ...sourcesOf(folder).map((file) => join('src', file))];
    const times = files.map((file) => `${file} ${statSync(join(folder, file)).ctimeMs}`);
    return [`${folder} ${existsSync(join(folder, 'dist'))}`, ...times];
  });
  return [...lines, statSync('pnpm-lock.yaml').ctimeMs].join('\n');
}

/** Strips the types from the tools, a file at a time, and gives the one that bundles the packages. */
async function buildTools() {
  const { transformSync } = await import('rolldown/utils');
  for (const folder of foldersWithSources('tools')) {
    rmSync(join(folder, 'dist'), { recursive: true, force: true });
    for (const file of sourcesOf(folder)) {
      const [source, target] = [join(folder, 'src', file), join(folder, 'dist', file.replace(/ts$/, 'js'))];
      const { code, errors } = transformSync(source, read(source));
      if (errors.length > 0) throw errors[0];
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, code);
    }
  }
  return import('./packaging/dist/build/index.js');
}

if (process.argv[2] === '--git') await (await buildTools()).buildRootPackage();
else {
  const calculatorOnly = process.argv[2] === '--calculator';
  install(calculatorOnly);
  const mark = calculatorOnly ? '' : '\nwith types';
  if (!read(BUILT_FROM)?.startsWith(`${fingerprint()}${mark}`)) {
    console.error('Building the packages...');
    rmSync(BUILT_FROM, { force: true });
    await (await buildTools()).buildPackages(!calculatorOnly);
    writeFileSync(BUILT_FROM, `${fingerprint()}${mark}`);
  }
}
