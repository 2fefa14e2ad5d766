// The fields of the manifests that follow from others, which `npm run manifest:update` writes.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints, type Package, readManifest, readPackages } from './workspace.js';

type Fields = Record<string, unknown>;

// An install from git sees only the root package, so its manifest stands in for that of packages/enumbers.
const MIRRORED: readonly string[] = [
  'name',
  'version',
  'description',
  'license',
  'type',
  'sideEffects',
  'engines',
  'bin',
  'peerDependencies',
  'peerDependenciesMeta',
];

/**
 * How each toolchain finds the entry points. Node takes `module-sync` and bundlers `module`, so each loads one copy
 * whether it is imported or required; Jest takes `require`. The last three fields are for classic resolution.
 */
function entryFields(item: Package): Fields {
  const exports = { ...item.manifest.exports };
  const subpaths: Record<string, string[]> = {};
  for (const { specifier, name } of entryPoints(item)) {
    const module = `./dist/${name}.js`;
    exports[`.${specifier.slice(item.manifest.name.length)}`] = {
      '@enumbers/source': `./src/${name}.ts`,
      'module-sync': module,
      module,
      import: module,
      require: `./dist/${name}.cjs`,
    };
    if (name !== 'index') subpaths[name] = [`./dist/${name}.d.cts`];
  }
  const typesVersions = Object.keys(subpaths).length > 0 ? { '*': subpaths } : undefined;
  return { exports, main: './dist/index.cjs', types: './dist/index.d.cts', typesVersions };
}

function rootFields(root: string): Fields {
  const folder = join(root, 'packages/enumbers');
  const manifest = readManifest(folder);
  const mirrored = Object.fromEntries(MIRRORED.map((field) => [field, manifest[field]]));
  const text = JSON.stringify({ ...mirrored, ...entryFields({ folder, manifest }) });
  return JSON.parse(
    text.replaceAll('"./dist/', '"./dist/enumbers/').replaceAll('"./src/', '"./packages/enumbers/src/'),
  );
}

/** The fields that the manifest in each folder must have. */
export function derivedFields(root: string): Map<string, Fields> {
  return new Map(readPackages(root).map((item) => [item.folder, entryFields(item)])).set(root, rootFields(root));
}

export function syncManifests(root: string): void {
  for (const [folder, fields] of derivedFields(root)) {
    writeFileSync(join(folder, 'package.json'), `${JSON.stringify({ ...readManifest(folder), ...fields }, null, 2)}\n`);
  }
}
