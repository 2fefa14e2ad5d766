import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { syncManifests } from './manifests.js';
import { run } from './run.js';
import { copyRepository, type Scratch } from './scratch.js';
import { pack } from './tarballs.js';
import { type Manifest, type Package, ROOT, readPackages } from './workspace.js';

export interface Release {
  /** The manifest as the registry would get it. */
  readonly manifest: Manifest;
  /** The changelog's entry for that version. */
  readonly notes: string;
}

/** Turns the pending changesets into versions and changelogs, and keeps the root package in step. */
export function applyChangesets(root: string): void {
  run(root, process.execPath, join(ROOT, 'node_modules/@changesets/cli/bin.js'), 'version');
  syncManifests(root);
}

function notesOf({ folder, manifest }: Package): string {
  const path = join(folder, 'CHANGELOG.md');
  const entries = existsSync(path) ? readFileSync(path, 'utf8').split(/^## /m) : [];
  const entry = entries.find((text) => text.startsWith(`${manifest.version}\n`)) ?? '';
  return entry.slice(manifest.version.length).trim();
}

/** A copy of the repository in which changesets can be applied and packages packed. */
export function copyForRelease(scratch: Scratch): string {
  const copy = copyRepository(scratch);
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  for (const { folder } of readPackages(copy)) {
    mkdirSync(join(folder, 'dist'));
    mkdirSync(join(folder, 'node_modules'));
    // pnpm reads the version for a `workspace:^` range through this link.
    symlinkSync(join(copy, 'packages'), join(folder, 'node_modules/@enumbers'), 'junction');
  }
  return copy;
}

/** What publishing each package of such a copy would release. */
export function readReleases(copy: string): Release[] {
  return readPackages(copy).map((item) => ({
    manifest: JSON.parse(run(copy, 'tar', '-xzOf', pack(item, copy), 'package/package.json')),
    notes: notesOf(item),
  }));
}
