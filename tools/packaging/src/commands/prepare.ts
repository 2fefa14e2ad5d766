// npm runs this when it installs the repository from git. There is no workspace then, and only the root's
// devDependencies, so it compiles enumbers and its dependencies as one package, into dist/<package>/src/.
import { rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { entryPoints, filesBelow, type Package, ROOT, withDependencies } from '../workspace.js';

const SOURCES: string = join(ROOT, 'packages');
const OUTPUT: string = join(ROOT, 'dist');

const packages: Package[] = withDependencies('enumbers');
const sources: Map<string, string> = new Map(
  packages.flatMap(entryPoints).map(({ specifier, source }) => [specifier, source]),
);

/** Turns each import of a sibling package into a relative one. */
function linkSiblings(file: string, text: string): string {
  let linked = text;
  for (const { fileName, pos } of ts.preProcessFile(text).importedFiles.toReversed()) {
    const source = sources.get(fileName);
    if (!source) continue;
    const target = join(OUTPUT, relative(SOURCES, source)).replace(/\.ts$/, '.js');
    const path = relative(dirname(file), target).replaceAll('\\', '/');
    const start = linked.indexOf(fileName, pos);
    linked =
      linked.slice(0, start) + (path.startsWith('.') ? path : `./${path}`) + linked.slice(start + fileName.length);
  }
  return linked;
}

function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  return {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
    rootDir: SOURCES,
    outDir: OUTPUT,
    paths: Object.fromEntries([...sources].map(([specifier, source]) => [specifier, [source]])),
    noEmitOnError: true,
  };
}

const files: string[] = packages.flatMap(({ folder }) =>
  filesBelow(join(folder, 'src'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, 'src', file)),
);
rmSync(OUTPUT, { recursive: true, force: true });
const { diagnostics }: ts.EmitResult = ts
  .createProgram(files, compilerOptions())
  .emit(undefined, (file, text) => ts.sys.writeFile(file, file.endsWith('.map') ? text : linkSiblings(file, text)));
if (diagnostics.length > 0) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  process.exitCode = 1;
}
