import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

export const OURS: string = 'enumbers';
export const DECIMAL_PEERS: readonly string[] = [
  'decimal.js',
  'big.js',
  'bignumber.js',
  'bigdecimal.js',
  '@yaffle/bigdecimal',
  'compute-engine',
  'exactnumber',
];
/** What follows a colon names one way of using a library. This is gmp-wasm's ordinary API, which allocates its results. */
export const GMP_OBJECTS: string = 'gmp-wasm:objects';

const PACKAGES: ReadonlyMap<string, string> = new Map([['compute-engine', '@cortex-js/compute-engine']]);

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

export function withoutVariant(library: string): string {
  return library.replace(/:.*/, '');
}

function findVersion(library: string): string | undefined {
  const probe = NATIVE_PROBES.get(library);
  if (probe !== undefined) {
    const { status, stdout } = spawnSync(PYTHON, ['-c', probe], { encoding: 'utf8' });
    return status === 0 ? stdout.trim() : undefined;
  }
  const name = PACKAGES.get(library) ?? library;
  return JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), 'utf8')).version;
}

/** The installed version, or undefined for a native library that this machine lacks. */
export function versionOf(library: string): string | undefined {
  if (!versions.has(library)) versions.set(library, findVersion(withoutVariant(library)));
  return versions.get(library);
}
