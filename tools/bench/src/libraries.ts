import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

export const OURS: string = 'enumbers';
export const DECIMAL_PEERS: readonly string[] = [
  'decimal.js',
  'big.js',
  'bignumber.js',
  'bigdecimal.js',
  '@yaffle/bigdecimal',
];

export const PYTHON: string = '/usr/bin/python3';

// The native libraries, each with the Python that prints its version.
const NATIVE_PROBES: ReadonlyMap<string, string> = new Map([
  ['libmpdec', 'import _decimal; print(_decimal.__libmpdec_version__)'],
  ['MPFR', 'import gmpy2; print(gmpy2.mpfr_version().split()[1])'],
  ['GMP', 'import gmpy2; print(gmpy2.mp_version().split()[1])'],
]);

const versions: Map<string, string | undefined> = new Map();

export function isNative(library: string): boolean {
  return NATIVE_PROBES.has(library);
}

function findVersion(library: string): string | undefined {
  const probe = NATIVE_PROBES.get(library);
  if (probe !== undefined) {
    const { status, stdout } = spawnSync(PYTHON, ['-c', probe], { encoding: 'utf8' });
    return status === 0 ? stdout.trim() : undefined;
  }
  const name = library === OURS ? '@enumbers/core' : library;
  return JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), 'utf8')).version;
}

/** The installed version, or undefined for a native library that this machine lacks. */
export function versionOf(library: string): string | undefined {
  if (!versions.has(library)) versions.set(library, findVersion(library));
  return versions.get(library);
}
