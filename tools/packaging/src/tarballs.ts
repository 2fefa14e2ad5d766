import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.js';
import { filesBelow, type Package, sourceOf } from './workspace.js';

/** tsc leaves the output of a source file that has been renamed or removed. */
export function removeStaleOutput(folder: string): void {
  for (const file of filesBelow(join(folder, 'dist'))) {
    if (!existsSync(join(folder, sourceOf(`dist/${file}`)))) rmSync(join(folder, 'dist', file));
  }
}

export function tarballPath({ manifest }: Package, destination: string): string {
  return join(destination, `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`);
}

/** Packs a built package. It takes pnpm to turn `workspace:^` into a range. */
export function pack(item: Package, destination: string): string {
  const tarball = tarballPath(item, destination);
  removeStaleOutput(item.folder);
  run(item.folder, 'pnpm', 'pack', '--out', tarball);
  return tarball;
}
