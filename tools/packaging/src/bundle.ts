import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export interface Bundle {
  /** Bytes when minified. */
  readonly minified: number;
  /** Bytes when minified and gzipped. */
  readonly gzipped: number;
  /** The files that gave it code, sorted. */
  readonly modules: readonly string[];
}

/** Bundles one name for a browser, as a program in `folder` would import it. */
export function bundle(folder: string, name: string, specifier: string): Bundle {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export { ${name} } from '${specifier}';`, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const code = Buffer.concat(outputFiles.map(({ contents }) => contents));
  const modules = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path);
  return { minified: code.length, gzipped: gzipSync(code, { level: 9 }).length, modules: modules.sort() };
}
