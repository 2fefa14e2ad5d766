// Usage: npm run docs
// Writes the API reference into reference/. A warning, such as for a broken link, is a failure.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Application, type ProjectReflection } from 'typedoc';

interface Manifest {
  name: string;
  exports: Record<string, string | { types: string }>;
}

const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url));
const OUTPUT: string = join(ROOT, 'reference');

/** The declaration file of each entry point of a package, from the root, and what a program imports for it. */
function entryPointsOf(folder: string): [file: string, specifier: string][] {
  const { name, exports }: Manifest = JSON.parse(readFileSync(join(ROOT, 'packages', folder, 'package.json'), 'utf8'));
  return Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === 'string' ? [] : [[`${folder}/${target.types.slice('./'.length)}`, name + subpath.slice(1)]],
  );
}

// enumbers re-exports all that is public in the other packages.
const specifiers: Map<string, string> = new Map(['enumbers', 'conformance-vectors'].flatMap(entryPointsOf));

const app: Application = await Application.bootstrapWithPlugins({
  name: 'enumbers',
  entryPoints: [...specifiers.keys()].map((file) => join(ROOT, 'packages', file)),
  tsconfig: fileURLToPath(new URL('../tsconfig.reference.json', import.meta.url)),
  readme: 'none',
  excludeInternal: true,
  excludeProtected: true,
  disableSources: true,
  logLevel: 'Warn',
});
const project: ProjectReflection | undefined = await app.convert();
if (project) {
  for (const entry of project.children ?? []) {
    entry.name = specifiers.get(`${entry.name}.d.ts`) ?? specifiers.get(`${entry.name}/index.d.ts`) ?? entry.name;
  }
  app.validate(project);
  await app.generateDocs(project, OUTPUT);
  console.log(join(OUTPUT, 'index.html'));
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
