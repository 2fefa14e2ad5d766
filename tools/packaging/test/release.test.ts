import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { derivedFields } from '../dist/manifests.js';
import { applyChangesets, copyForRelease, readReleases } from '../dist/release.js';
import { createScratch } from '../dist/scratch.js';
import { ROOT, readManifest } from '../dist/workspace.js';

const scratch = createScratch();
afterAll(scratch.remove, 120_000);

test('the manifests have their derived fields (`npm run manifest:update` writes them)', () => {
  for (const [folder, expected] of derivedFields(ROOT)) {
    const manifest = readManifest(folder);
    expect(Object.fromEntries(Object.keys(expected).map((field) => [field, manifest[field]]))).toEqual(expected);
  }
  const root = readManifest(ROOT);
  expect(root.dependencies).toBeUndefined();
  expect(JSON.stringify(root)).not.toContain('workspace:');
});

test('a minor change to one package, with the pending changesets, moves all to the next minor version', () => {
  const copy = copyForRelease(scratch);
  writeFileSync(join(copy, '.changeset/trial.md'), "---\n'@enumbers/rational': minor\n---\n\nA trial change.\n");
  applyChangesets(copy);

  const [major, minor] = readManifest(ROOT).version.split('.').map(Number);
  const next = `${major}.${minor + 1}.0`;
  // Siblings share internal entry points, so a range must admit no other minor version.
  const range = major === 0 ? `^${next}` : `~${next}`;
  const releases = readReleases(copy);
  for (const { manifest } of releases) {
    expect(manifest.version, manifest.name).toBe(next);
    for (const actual of Object.values(manifest.dependencies ?? {})) expect(actual, manifest.name).toBe(range);
  }
  const noted = releases.filter(({ notes }) => notes.includes('A trial change.'));
  expect(noted.map(({ manifest }) => manifest.name)).toEqual(['@enumbers/rational']);
  expect(readManifest(copy).version).toBe(next);
  expect(readManifest(join(copy, 'tools/packaging')).version).toBe('0.0.0');
  expect(readdirSync(join(copy, '.changeset'))).toEqual(['config.json']);
});
