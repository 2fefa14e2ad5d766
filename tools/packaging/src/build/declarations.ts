// Writes the published types: what an entry point reaches, less all that is tagged internal. They are CommonJS, which
// both kinds of module can import, so a program sees one EDecimal type however it loads the package.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { entryPoints, type Package, ROOT } from '../workspace.js';
import { isExternal, type Layout, link } from './layout.js';

const SOURCES: string = join(ROOT, 'packages');
const UNBUNDLED: string = join(ROOT, '.types');

/** Declares each source file in `UNBUNDLED`. */
function declareSources(packages: readonly Package[]): void {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const entries = packages.flatMap(entryPoints);
  const options: ts.CompilerOptions = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    paths: Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [source]])),
    types: [],
    noEmit: false,
    // `npm test` checks the types.
    noCheck: true,
    declaration: true,
    declarationMap: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: SOURCES,
    outDir: UNBUNDLED,
  };
  const sources = entries.map(({ source }) => source);
  const { diagnostics } = ts.createProgram(sources, options).emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/** The types for `import`, which pass on those for `require`. To an ES module, the default of those is all of them. */
function moduleTypes(name: string, commonTypes: string): string {
  const named = /^export \{.*\b(\w+ as default)\b/m.exec(commonTypes)?.[1];
  const from = `from './${name}.cjs';\n`;
  return `export * ${from}${named ? `export { ${named} } ${from}` : ''}`;
}

async function bundleDeclarations(item: Package, layout: Layout): Promise<void> {
  const { output } = layout;
  const entries = entryPoints(item);
  const published = entries.filter(({ name }) => name !== 'internal');
  const input = published.map(({ name, source }) => [
    name,
    join(UNBUNDLED, relative(SOURCES, source)).replace(/ts$/, 'd.ts'),
  ]);
  const bundle = await rollup({
    input: Object.fromEntries(input),
    external: isExternal,
    plugins: [dts({ sourcemap: true })],
    treeshake: { moduleSideEffects: false },
    // A helper that is shaken out may name a type that was stripped.
    shimMissingExports: true,
    logLevel: 'silent',
  });
  const { output: files } = await bundle.write({
    dir: output,
    entryFileNames: '[name].d.cts',
    chunkFileNames: 'shared-[hash].d.cts',
    paths: (specifier) => link(layout, output, specifier, 'cjs'),
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    sourcemap: true,
    sourcemapExcludeSources: true,
  });
  for (const file of files) {
    const leak = file.type === 'chunk' && /^import .*\/internal\b.*/m.exec(file.code);
    if (leak) throw new Error(`The public types of ${item.manifest.name} need internal ones: ${leak[0]}`);
  }
  for (const { name } of entries) {
    const stem = join(output, name);
    if (name === 'internal') writeFileSync(`${stem}.d.cts`, 'export {};\n');
    // A peer may have no types for CommonJS.
    if (name === 'internal' || item.manifest.peerDependencies?.[name]) copyFileSync(`${stem}.d.cts`, `${stem}.d.ts`);
    else writeFileSync(`${stem}.d.ts`, moduleTypes(name, readFileSync(`${stem}.d.cts`, 'utf8')));
  }
}

export async function writeDeclarations(layouts: ReadonlyMap<Package, Layout>): Promise<void> {
  declareSources([...layouts.keys()]);
  for (const [item, layout] of layouts) await bundleDeclarations(item, layout);
  rmSync(UNBUNDLED, { recursive: true });
}
