// Bundles a package's entry points, with what they share in chunks. Other packages stay imports.
import { join } from 'node:path';
import { type RolldownBuild, rolldown } from 'rolldown';
import { entryPoints, type Package } from '../workspace.js';
import { type Extension, type Layout, link } from './layout.js';
import { oneFile } from './one-file.js';
import { pureClasses } from './pure-classes.js';

// The calculator's two programs. Nothing imports them, so they need neither CommonJS nor types.
const PROGRAMS: readonly string[] = ['main', 'start'];

async function write(
  item: Package,
  input: Record<string, string>,
  layout: Layout,
  dir: string,
  kinds: Extension[],
): Promise<void> {
  const bundle: RolldownBuild = await rolldown({
    input,
    plugins: [oneFile(item), pureClasses],
    platform: 'node',
    tsconfig: false,
    transform: { target: 'es2022' },
    treeshake: { moduleSideEffects: false },
    preserveEntrySignatures: 'strict',
    experimental: { attachDebugInfo: 'none' },
    checks: { pluginTimings: false },
    onLog: (level, log, handle) => handle(level === 'warn' ? 'error' : level, log),
  });
  for (const extension of kinds) {
    await bundle.write({
      dir,
      format: extension === 'js' ? 'es' : 'cjs',
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name]-[hash].${extension}`,
      paths: (specifier) =>
        specifier === `${item.manifest.name}/internal`
          ? `./internal.${extension}`
          : link(layout, dir, specifier, extension),
      exports: 'named',
      minifyInternalExports: false,
      // Editors read the documentation from the declarations, and the maps lead to the published sources.
      comments: { annotation: true, jsdoc: false },
      sourcemap: true,
      sourcemapExcludeSources: true,
    });
  }
  await bundle.close();
}

export async function writeCode(item: Package, layout: Layout): Promise<void> {
  const entries = entryPoints(item).map(({ name, source }) => [name, source]);
  await write(item, Object.fromEntries(entries), layout, layout.output, ['js', 'cjs']);
  if (!item.manifest.bin) return;
  const programs = PROGRAMS.map((name) => [name, join(item.folder, 'src/cli', `${name}.ts`)]);
  await write(item, Object.fromEntries(programs), layout, join(layout.output, 'cli'), ['js']);
}
