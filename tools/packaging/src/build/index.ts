import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { entryPoints, type Package, ROOT, readPackages, withDependencies } from '../workspace.js';
import { writeCode } from './code.js';
import type { Layout } from './layout.js';

async function build(layouts: ReadonlyMap<Package, Layout>, withTypes: boolean): Promise<void> {
  for (const { output } of layouts.values()) rmSync(output, { recursive: true, force: true });
  await Promise.all([...layouts].map(([item, layout]) => writeCode(item, layout)));
  // Loading the compiler takes longer than all the bundling.
  if (withTypes) await (await import('./declarations.js')).writeDeclarations(layouts);
}

/** Builds each package into its own `dist/`. */
export async function buildPackages(withTypes: boolean): Promise<void> {
  const layoutOf = ({ folder }: Package): Layout => ({ output: join(folder, 'dist'), siblings: new Map() });
  await build(new Map(readPackages().map((item) => [item, layoutOf(item)])), withTypes);
}

/** An install from git has no workspace, so `enumbers` and its dependencies become folders of one package. */
export async function buildRootPackage(): Promise<void> {
  const packages = withDependencies('enumbers');
  const outputOf = ({ folder }: Package): string => join(ROOT, 'dist', basename(folder));
  const siblings = new Map(
    packages.flatMap((item) => entryPoints(item).map(({ specifier, name }) => [specifier, join(outputOf(item), name)])),
  );
  await build(new Map(packages.map((item) => [item, { output: outputOf(item), siblings }])), true);
}
