import { run } from './run.js';

/** Runs the command on this process's streams, and sets its exit status. */
export async function runInProcess(args: readonly string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    process.exit();
  });
  process.exitCode = await run(args, process);
}
