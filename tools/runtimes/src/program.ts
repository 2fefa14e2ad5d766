// Builds one script that holds the packages, their adapters and the vectors, and that needs nothing of its host.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** What the script finds for one vector file. */
export interface FileResult {
  readonly name: string;
  readonly cases: number;
  readonly passed: number;
  readonly failures: readonly string[];
}

const PACKAGES: string = fileURLToPath(new URL('../../../packages', import.meta.url));
const VECTORS: string = join(PACKAGES, 'conformance-vectors/vectors');

/** The package whose test/implementation.ts runs each vector file. */
const ADAPTERS: Readonly<Record<string, string>> = {
  binary: 'efloat',
  cbor: 'cbor-bridge',
  decimal: 'edecimal',
  integer: 'integer',
  'math-binary': 'math',
  'math-decimal': 'math',
  quantity: 'quantity',
  rational: 'rational',
  real: 'real',
};

export function vectorNames(): string[] {
  return readdirSync(VECTORS)
    .filter((file) => file.endsWith('.json'))
    .map((file) => basename(file, '.json'));
}

function codeFor(name: string, index: number): string {
  const adapter = ADAPTERS[name];
  if (!adapter) throw new Error(`${name}.json has no adapter. Name one in tools/runtimes/src/program.ts.`);
  return `
    import text${index} from ${JSON.stringify(join(VECTORS, `${name}.json`))};
    import { implementation as adapter${index} } from ${JSON.stringify(join(PACKAGES, adapter, 'test/implementation.ts'))};
    check(${JSON.stringify(name)}, text${index}, adapter${index});`;
}

/** The script. It leaves a `FileResult[]` as JSON in the page if there is one, and otherwise prints it. */
export function buildProgram(): string {
  const contents = `
    import { parseVectors, runVectors } from '@enumbers/conformance-vectors';
    const results = [];
    function check(name, text, implementation) {
      const { cases } = parseVectors(text);
      const { passed, failures } = runVectors(cases, implementation);
      results.push({ name, cases: cases.length, passed, failures: failures.slice(0, 5) });
    }
    ${vectorNames().map(codeFor).join('')}
    if (globalThis.document) document.body.textContent = encodeURIComponent(JSON.stringify(results));
    else console.log(JSON.stringify(results));`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    loader: { '.json': 'text' },
    bundle: true,
    format: 'iife',
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}
