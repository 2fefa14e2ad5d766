// The fields of the manifests that follow from others, which `npm run manifest:update` writes.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints, isAlias, type Package, readManifest, readPackages } from './workspace.js';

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
 * How each toolchain finds an entry point. Node takes `module-sync` and bundlers `module`, so each loads one copy
 * whether it is imported or required; Jest takes `require`.
 */
function conditionsOf(name: string): Record<string, string> {
  const module = `./dist/${name}.js`;
  return {
    '@enumbers/source': `./src/${name}.ts`,
    'module-sync': module,
    module,
    import: module,
    require: `./dist/${name}.cjs`,
  };
}

// With this file, a package chooses what `require` gives for it. The file reaches the index as `#index`.
const REQUIRED = './src/require.cjs';

function entryFields(item: Package): Fields {
  const { folder, manifest } = item;
  const exports = { ...manifest.exports };
  for (const { specifier, name } of entryPoints(item)) {
    exports[`.${specifier.slice(manifest.name.length)}`] = conditionsOf(name);
  }
  const index = conditionsOf('index');
  const isWrapped = existsSync(join(folder, REQUIRED));
  const { 'module-sync': _sync, module: _module, ...direct } = index;
  const main = isWrapped ? { ...direct, require: REQUIRED } : index;

  // Classic resolution reads `main`, `types` and `typesVersions`.
  const typesOf = ({ require = '' }: Record<string, string>): string => require.replace(/cjs$/, 'd.cts');
  const subpaths: Record<string, string[]> = {};
  for (const [subpath, target] of Object.entries(exports)) {
    if (typeof target === 'string') continue;
    const conditions = subpath === '.' || isAlias(subpath, target) ? main : target;
    exports[subpath] = conditions;
    if (subpath !== '.') subpaths[subpath.slice('./'.length)] = [typesOf(conditions)];
  }
  return {
    exports,
    imports: isWrapped ? { '#index': index } : undefined,
    main: main.require,
    types: typesOf(main),
    typesVersions: Object.keys(subpaths).length > 0 ? { '*': subpaths } : undefined,
  };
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
