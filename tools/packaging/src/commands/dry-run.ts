// Usage: npm run release:dry-run
// Shows the versions, ranges and changelogs that the pending changesets give, working on a temporary copy.
import { applyChangesets, copyForRelease, readReleases } from '../release.js';
import { createScratch, type Scratch } from '../scratch.js';
import { packageNamed, ROOT, readManifest } from '../workspace.js';

const scratch: Scratch = createScratch();
try {
  const copy = copyForRelease(scratch);
  applyChangesets(copy);
  for (const { manifest, notes } of readReleases(copy)) {
    console.log(`## ${manifest.name}: ${packageNamed(manifest.name).manifest.version} -> ${manifest.version}\n`);
    for (const [name, range] of Object.entries(manifest.dependencies ?? {})) console.log(`needs ${name} ${range}`);
    console.log(`\n${notes || '(no notes)'}\n`);
  }
  console.log(`## The root package: ${readManifest(ROOT).version} -> ${readManifest(copy).version}`);
} finally {
  scratch.remove();
}
