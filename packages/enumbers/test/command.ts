import { PassThrough, Readable } from 'node:stream';
import { run } from '../src/cli/run.js';

/** Runs the command in this process. */
export async function command(args, input = '') {
  const output = { stdout: '', stderr: '' };
  const sink = (name) =>
    Object.assign(new PassThrough(), {
      write: (text) => Boolean(Object.assign(output, { [name]: output[name] + text })),
    });
  const stdin = Readable.from([Buffer.from(input)]);
  const status = await run(args, { stdin, stdout: sink('stdout'), stderr: sink('stderr') });
  return { status, ...output };
}
