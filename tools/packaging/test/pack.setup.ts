// Packs once, for all the test files.
import { createScratch } from '../dist/scratch.js';
import { pack } from '../dist/tarballs.js';
import { readPackages } from '../dist/workspace.js';

export default function setup({ provide }) {
  const scratch = createScratch();
  const tarballs = scratch.folder();
  for (const item of readPackages()) pack(item, tarballs);
  provide('tarballs', tarballs);
  return scratch.remove;
}
