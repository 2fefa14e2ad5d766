// Node takes longer to find and link a file than to compile ours. So a package with an internal entry point is built
// as that one file, which exports the public names too. Its index passes those on, and other packages skip the index.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Plugin, rolldown } from 'rolldown';
import { type Package, readPackages } from '../workspace.js';
import { isExternal } from './layout.js';

const JOINED: ReadonlySet<string> = new Set(
  readPackages().flatMap(({ manifest }) => (manifest.exports['./internal'] ? [manifest.name] : [])),
);

async function exportsOf(source: string): Promise<string[]> {
  const bundle = await rolldown({ input: source, external: isExternal, tsconfig: false });
  return (await bundle.generate()).output[0].exports;
}

/** Taking every name of the internal entry point would make it public. */
function takesEveryName(importer: string, specifier: string): boolean {
  return new RegExp(`\\*( as \\w+)? from '${specifier}'`).test(readFileSync(importer, 'utf8'));
}

export function oneFile({ folder, manifest }: Package): Plugin {
  const [index, internal] = ['index.ts', 'internal.ts'].map((file) => join(folder, 'src', file)) as [string, string];
  const entries = JOINED.has(manifest.name) ? [index, internal] : [];
  return {
    name: 'one-file',
    resolveId(specifier, importer) {
      if (importer === undefined) return entries.includes(specifier) ? `\0${specifier}` : null;
      if (!isExternal(specifier)) return null;
      const skipsIndex = JOINED.has(specifier) && !takesEveryName(importer, specifier);
      return { id: skipsIndex ? `${specifier}/internal` : specifier, external: true };
    },
    async load(id) {
      if (id === `\0${index}`) return `export { ${await exportsOf(index)} } from '${manifest.name}/internal';`;
      return id === `\0${internal}` ? entries.map((file) => `export * from ${JSON.stringify(file)};`).join('') : null;
    },
  };
}
