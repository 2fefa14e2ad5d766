import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, build } from 'rolldown';
import { asset, OUTPUT } from './paths.js';

const SCRIPT: BuildOptions['output'] = { format: 'iife', minify: true };

/** The worker is text inside the page's script, so replacing it needs no request, and the page works from a file. */
export async function writePlayground(): Promise<void> {
  const worker = await build({ input: asset('playground/worker/main.ts'), output: SCRIPT, write: false });
  await build({
    input: asset('playground/page/main.ts'),
    transform: { define: { WORKER_SOURCE: JSON.stringify(worker.output[0].code) } },
    output: { ...SCRIPT, file: join(OUTPUT, 'assets/playground.js') },
  });
  copyFileSync(asset('playground/style.css'), join(OUTPUT, 'assets/playground.css'));
}
