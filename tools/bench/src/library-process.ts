import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Job, Request } from './job.js';
import { isNative, PYTHON } from './libraries.js';

const WORKER: string = fileURLToPath(new URL('worker.js', import.meta.url));
const NATIVE_WORKER: string = fileURLToPath(new URL('../native_worker.py', import.meta.url));
// Otherwise a library could be timed while its code waits for the compiler's thread, or while another's is compiled.
const COMPILE_IN_TURN: string = '--no-concurrent-recompilation';
const PATIENCE_MS: number = 120_000;

/** One library at work, in a process of its own that sleeps between requests. */
export class LibraryProcess {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly lines: AsyncIterator<string>;
  private readonly closed: Promise<unknown>;
  private errors: string = '';

  constructor(readonly library: string) {
    const [program, ...script] = isNative(library)
      ? [PYTHON, NATIVE_WORKER]
      : [process.execPath, COMPILE_IN_TURN, WORKER];
    this.child = spawn(program, [...script, library]);
    this.lines = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
    this.closed = new Promise((resolve) => this.child.on('close', resolve));
    const note = (error: unknown): void => {
      this.errors += String(error);
    };
    this.child.on('error', note).stdin.on('error', note);
    this.child.stderr.on('data', note);
  }

  /** Replaces the job, and tells whether the library has its operation. */
  load(job: Job): Promise<boolean> {
    return this.ask(job);
  }

  async warmUp(warmUpMs: number): Promise<void> {
    await this.ask({ warmUpMs });
  }

  /** Nanoseconds an operation, over whole passes that last at least this long. */
  time(runForMs: number): Promise<number> {
    return this.ask({ runForMs });
  }

  results(): Promise<string[]> {
    return this.ask({ results: true });
  }

  async close(): Promise<void> {
    this.child.kill();
    await this.closed;
  }

  private async ask<Answer>(message: Job | Request): Promise<Answer> {
    this.child.stdin.write(JSON.stringify(message) + '\n');
    const patience = setTimeout(() => this.child.kill(), PATIENCE_MS);
    const line = await this.lines.next();
    clearTimeout(patience);
    if (!line.done) return JSON.parse(line.value);
    await this.closed;
    const reason = this.child.killed ? `It did not finish in ${PATIENCE_MS / 1000} s.` : this.errors.slice(-2000);
    throw new Error(`The process of ${this.library} ended early.\n${reason}`);
  }
}
