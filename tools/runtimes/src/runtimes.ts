// How each runtime is started. All but the browser come from the npm registry.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface Runtime {
  /** The version, as the runtime itself gives it. */
  version(folder: string): string;
  /** Runs a script, and gives the JSON that it reports. */
  run(script: string): string;
}

const CHROMIUM: string = process.env.ENUMBERS_CHROMIUM || 'chromium';

function output(folder: string, program: string, args: string[]): string {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  return execFileSync(program, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe', timeout: 600_000 });
}

function fromRegistry(spec: string, ...args: string[]): Runtime {
  return {
    version: (folder: string): string => output(folder, 'npx', ['--yes', spec, '--version']),
    run: (script: string): string => output(dirname(script), 'npx', ['--yes', spec, ...args, script]),
  };
}

function runInChromium(script: string): string {
  const folder = dirname(script);
  const page = join(folder, 'index.html');
  writeFileSync(page, `<!doctype html><meta charset="utf-8"><body><script src="${pathToFileURL(script)}"></script>`);
  const dom = output(folder, CHROMIUM, [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--user-data-dir=${join(folder, 'profile')}`,
    // Chromium does not start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--dump-dom',
    pathToFileURL(page).href,
  ]);
  const report = /<body>([^<]+)/.exec(dom)?.[1];
  if (!report) throw new Error('The script stopped before it wrote its report into the page.');
  return decodeURIComponent(report);
}

export const RUNTIMES: ReadonlyMap<string, Runtime> = new Map([
  ['node20', fromRegistry('node@20')],
  ['node22', fromRegistry('node@22')],
  ['node24', fromRegistry('node@24')],
  ['bun', fromRegistry('bun@1.4.4')],
  ['deno', fromRegistry('deno@2.9.6', 'run')],
  ['chromium', { version: (folder: string): string => output(folder, CHROMIUM, ['--version']), run: runInChromium }],
]);
