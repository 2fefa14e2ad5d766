// Usage: npm run pack [-- PACKAGE...]
// Writes the tarballs of the packages named and of their dependencies, or of all packages, into tarballs/.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pack } from '../tarballs.js';
import { type Package, ROOT, readPackages, withDependencies } from '../workspace.js';

function chosenPackages(names: string[]): Package[] {
  if (names.length === 0) return readPackages();
  const fullNames = names.map((name) => (name === 'enumbers' || name.startsWith('@') ? name : `@enumbers/${name}`));
  return [...new Map(fullNames.flatMap(withDependencies).map((item) => [item.folder, item])).values()];
}

try {
  const packages = chosenPackages(process.argv.slice(2));
  const destination = join(ROOT, 'tarballs');
  rmSync(destination, { recursive: true, force: true });
  mkdirSync(destination);
  for (const item of packages) console.log(pack(item, destination));
  console.log(`\nIn your project, run: npm install ${join(destination, '*.tgz')}`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
