// Node takes longer to find and link a file than to compile ours. So a package with an internal entry point is built
// as that one file, which exports the public names too. Its index passes those on, and other packages skip the index.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Plugin, rolldown } from 'rolldown';
import { type Package, packageNamed, readPackages } from '../workspace.js';
import { isExternal } from './layout.js';

const JOINED: ReadonlySet<string> = new Set(
  readPackages().flatMap(({ manifest }) => (manifest.exports['./internal'] ? [manifest.name] : [])),
);
/** Before a package's name, this is the id of a module that passes on its public names. */
const PUBLIC: string = '\0public:';

async function exportsOf(source: string): Promise<string[]> {
  const bundle = await rolldown({ input: source, external: isExternal, tsconfig: false });
  return (await bundle.generate()).output[0].exports;
}

/** Taking every name of the internal entry point would make it public, so `*` takes the public names by a list. */
function reach(specifier: string, importer: string): { id: string; external: boolean } {
  if (!JOINED.has(specifier)) return { id: specifier, external: true };
  const [star, namespace] = new RegExp(`\\*( as \\w+)? from '${specifier}'`).exec(readFileSync(importer, 'utf8')) ?? [];
  if (star === undefined) return { id: `${specifier}/internal`, external: true };
  return namespace === undefined ? { id: PUBLIC + specifier, external: false } : { id: specifier, external: true };
}

export function oneFile({ folder, manifest }: Package): Plugin {
  const [index, internal] = ['index.ts', 'internal.ts'].map((file) => join(folder, 'src', file)) as [string, string];
  const entries = JOINED.has(manifest.name) ? [index, internal] : [];
  return {
    name: 'one-file',
    resolveId(specifier, importer) {
      if (importer !== undefined) return isExternal(specifier) ? reach(specifier, importer) : null;
      if (!entries.includes(specifier)) return null;
      return specifier === index ? PUBLIC + manifest.name : `\0${internal}`;
    },
    async load(id) {
      if (id === `\0${internal}`) return entries.map((file) => `export * from ${JSON.stringify(file)};`).join('');
      if (!id.startsWith(PUBLIC)) return null;
      const name = id.slice(PUBLIC.length);
      return `export { ${await exportsOf(join(packageNamed(name).folder, 'src/index.ts'))} } from '${name}/internal';`;
    },
  };
}
