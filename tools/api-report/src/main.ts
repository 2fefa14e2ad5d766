// Run in a package's folder. Fails when an entry point differs from its report in api/; --update rewrites the reports.
import { mkdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';

interface Manifest {
  exports: Record<string, string | { types: string }>;
}

function configFor(declarations: string): ExtractorConfig {
  const name = basename(declarations, '.d.ts');
  const ignore = { logLevel: ExtractorLogLevel.None, addToApiReportFile: false };
  const fail = { logLevel: ExtractorLogLevel.Error, addToApiReportFile: false };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: declarations,
      compiler: { tsconfigFilePath: resolve('tsconfig.json') },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve('api'),
        reportTempFolder: resolve('node_modules/.cache/api'),
        includeForgottenExports: false,
      },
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

const update: boolean = process.argv.includes('--update');
const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entryPoints: string[] = Object.values(manifest.exports).flatMap((target) =>
  typeof target === 'string' ? [] : [resolve(target.types)],
);

mkdirSync('api', { recursive: true });
let compilerState: CompilerState | undefined;
for (const entryPoint of entryPoints) {
  const config = configFor(entryPoint);
  compilerState ??= CompilerState.create(config, { additionalEntryPoints: entryPoints });
  const result = Extractor.invoke(config, {
    localBuild: update,
    printApiReportDiff: !update,
    compilerState,
    messageCallback: (message) => {
      // The preamble and the notice about the bundled compiler's version say nothing about the API.
      if (message.logLevel === ExtractorLogLevel.Info) message.handled = true;
    },
  });
  if (result.succeeded) continue;
  if (result.apiReportChanged && !update)
    console.error('If the change is meant, run `npm run api:update` and commit the report.');
  process.exitCode = 1;
}
