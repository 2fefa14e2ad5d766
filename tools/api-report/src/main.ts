// Usage: node tools/api-report/dist/main.js [--update] [FOLDER...]
// Fails when an entry point of the packages named, or of any, differs from its report in api/. --update rewrites them.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import ts from 'typescript';

interface Manifest {
  name: string;
  exports: Record<string, string | Record<string, string>>;
}

interface EntryPoint {
  readonly folder: string;
  readonly specifier: string;
  readonly declarations: string;
}

const PACKAGES: string = fileURLToPath(new URL('../../../packages', import.meta.url));
// API Extractor takes an import for another package's only if it resolves through node_modules.
const LINK: string = fileURLToPath(new URL('../node_modules/.packages', import.meta.url));

/** The reports show what is internal too, which the published types leave out. So this writes whole ones to .types/. */
function declare(): void {
  const options = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const { config } = ts.readConfigFile(join(PACKAGES, '../tsconfig.json'), ts.sys.readFile);
  const project = ts.parseJsonConfigFileContent({ ...config, include: ['*/src'] }, ts.sys, PACKAGES, options);
  ts.createProgram(project.fileNames, project.options).emit(undefined, (file, text) =>
    ts.sys.writeFile(join(PACKAGES, relative(PACKAGES, file).replace(/(?<=[\\/])src\b/, '.types')), text),
  );
}

function entryPointsOf(folder: string): EntryPoint[] {
  const { name, exports }: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries(exports).flatMap(([subpath, target]) => {
    const stem = subpath.slice('./'.length) || 'index';
    // The others are plain files, or further names for an entry point.
    if (typeof target === 'string' || target['@enumbers/source'] !== `./src/${stem}.ts`) return [];
    return [{ folder, specifier: name + subpath.slice(1), declarations: join(folder, '.types', `${stem}.d.ts`) }];
  });
}

function configFor({ folder, declarations }: EntryPoint, all: readonly EntryPoint[]): ExtractorConfig {
  const name = basename(declarations, '.d.ts');
  const ignore = { logLevel: ExtractorLogLevel.None, addToApiReportFile: false };
  const fail = { logLevel: ExtractorLogLevel.Error, addToApiReportFile: false };
  const paths = Object.fromEntries(
    all.map((entry) => [entry.specifier, [join(LINK, relative(PACKAGES, entry.declarations))]]),
  );
  const compilerOptions = {
    target: 'es2022',
    lib: ['es2023'],
    module: 'nodenext',
    strict: true,
    types: ['node'],
    paths,
  };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(folder, 'api'),
        reportTempFolder: join(folder, '.types'),
        includeForgottenExports: false,
      },
      tsdocMetadata: { enabled: false },
      messages: {
        compilerMessageReporting: { default: fail },
        tsdocMessageReporting: { default: fail },
        extractorMessageReporting: {
          default: fail,
          // Everything is public unless it is tagged internal.
          'ae-missing-release-tag': ignore,
          'ae-internal-missing-underscore': ignore,
          // Often just a type from another entry point of the package, so it is noted in the report and no more.
          'ae-forgotten-export': { logLevel: ExtractorLogLevel.Warning, addToApiReportFile: true },
          'ae-unresolved-link': ignore,
          'ae-undocumented': name === 'internal' ? ignore : fail,
        },
      },
    },
  });
}

const { values, positionals } = parseArgs({ options: { update: { type: 'boolean' } }, allowPositionals: true });
const all: EntryPoint[] = readdirSync(PACKAGES).flatMap((name) => entryPointsOf(join(PACKAGES, name)));
const chosen: EntryPoint[] = all.filter(({ folder }) => !positionals[0] || positionals.includes(basename(folder)));

declare();
if (!existsSync(LINK)) symlinkSync(PACKAGES, LINK, 'junction');
let compilerState: CompilerState | undefined;
for (const entryPoint of chosen) {
  mkdirSync(join(entryPoint.folder, 'api'), { recursive: true });
  const config = configFor(entryPoint, all);
  compilerState ??= CompilerState.create(config, { additionalEntryPoints: chosen.map((entry) => entry.declarations) });
  const result = Extractor.invoke(config, {
    localBuild: values.update,
    printApiReportDiff: !values.update,
    compilerState,
    messageCallback: (message) => {
      // The preamble and the notice about the bundled compiler's version say nothing about the API.
      if (message.logLevel === ExtractorLogLevel.Info) message.handled = true;
    },
  });
  if (result.succeeded) continue;
  if (result.apiReportChanged && !values.update)
    console.error('If the change is meant, run `npm run api:update` and commit the report.');
  process.exitCode = 1;
}
