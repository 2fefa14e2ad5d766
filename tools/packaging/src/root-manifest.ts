// An install from git sees only the root package, so its manifest stands in for that of packages/enumbers.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest } from './workspace.js';

const SHARED_FIELDS: readonly string[] = [
  'name',
  'version',
  'description',
  'license',
  'type',
  'sideEffects',
  'engines',
  'exports',
  'bin',
  'peerDependencies',
  'peerDependenciesMeta',
];

/** The fields that the root manifest must have, with paths into the output of `prepare`. */
export function mirroredFields(root: string): Record<string, unknown> {
  const manifest = readManifest(join(root, 'packages/enumbers'));
  const fields = Object.fromEntries(SHARED_FIELDS.map((field) => [field, manifest[field]]));
  return JSON.parse(JSON.stringify(fields).replaceAll('"./dist/', '"./dist/enumbers/src/'));
}

export function syncRootManifest(root: string): void {
  const manifest = { ...readManifest(root), ...mirroredFields(root) };
  writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
