import { spawnSync } from 'node:child_process';

// Left by the npm or pnpm script that started us, these would aim a nested npm at this repository, or silence it.
const OF_OUTER_SCRIPT: RegExp = /^(npm_(package|lifecycle)_|npm_config_(local_prefix|loglevel)$|NODE_PATH$)/i;

/** Runs a program to its end and gives its standard output. A failure is an error that holds all it printed. */
export function run(folder: string, program: string, ...args: string[]): string {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_OUTER_SCRIPT.test(name)));
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd: folder, env, encoding: 'utf8' });
  if (status === 0) return stdout;
  throw new Error(`\`${program} ${args.join(' ')}\` failed in ${folder}:\n${error?.message ?? stdout + stderr}`);
}
