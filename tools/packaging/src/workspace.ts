// The published packages, as their manifests describe them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, string | Record<string, string>>;
  bin?: Record<string, string>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  [field: string]: unknown;
}

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

export interface EntryPoint {
  /** What a program imports, such as `@enumbers/edecimal/spec`. */
  readonly specifier: string;
  /** Its files' name, without an extension: `spec`, or `index` for the package itself. */
  readonly name: string;
  /** The path of the TypeScript file behind it. */
  readonly source: string;
}

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url));

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export function readPackages(root: string = ROOT): Package[] {
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }));
}

export function packageNamed(name: string): Package {
  const packages = readPackages();
  const found = packages.find(({ manifest }) => manifest.name === name);
  if (found) return found;
  const names = packages.map(({ manifest }) => manifest.name).join(', ');
  throw new RangeError(`There is no package ${JSON.stringify(name)}. The packages are ${names}.`);
}

/** A package and all that it depends on, directly or not. */
export function withDependencies(name: string): Package[] {
  const names = new Set([name]);
  for (const next of names) {
    for (const dependency of Object.keys(packageNamed(next).manifest.dependencies ?? {})) names.add(dependency);
  }
  return [...names].map(packageNamed);
}

/** Whether a subpath is another name for the package itself. */
export function isAlias(subpath: string, target: Manifest['exports'][string]): boolean {
  return subpath !== '.' && typeof target !== 'string' && target['@enumbers/source'] === './src/index.ts';
}

export function entryPoints({ folder, manifest }: Package): EntryPoint[] {
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    if (typeof target === 'string' || isAlias(subpath, target)) return [];
    const name = subpath.slice('./'.length) || 'index';
    return [{ specifier: manifest.name + subpath.slice(1), name, source: join(folder, 'src', `${name}.ts`) }];
  });
}

/** The files below a folder, relative to it and with forward slashes. */
export function filesBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesBelow(join(folder, entry.name)).map((file) => `${entry.name}/${file}`) : [entry.name],
  );
}
