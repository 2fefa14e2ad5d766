import { join } from 'node:path';
import { run } from './run.js';
import type { Package } from './workspace.js';

export function tarballPath({ manifest }: Package, destination: string): string {
  return join(destination, `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`);
}

/** Packs a built package. It takes pnpm to turn `workspace:^` into a range. */
export function pack(item: Package, destination: string): string {
  const tarball = tarballPath(item, destination);
  run(item.folder, 'pnpm', 'pack', '--out', tarball);
  return tarball;
}
