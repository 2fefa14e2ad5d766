import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Job } from './child.js';
import type { Operation } from './operations.js';

export interface Caps {
  /** The most calls of one operation with extreme values. */
  readonly most: number;
  /** How long a call may take before it counts as a hang. */
  readonly seconds: number;
  /** Whether the operands are just within the limit on size, rather than short and extreme. */
  readonly long?: boolean;
}

export interface Findings {
  calls: number;
  readonly faults: string[];
}

const HEAP_MB: number = 256;

/** Runs operations in one child until it ends, hangs or dies, and gives how many of them it began. */
async function runChild(job: Job, seconds: number, findings: Findings): Promise<number> {
  const script = fileURLToPath(new URL('child.js', import.meta.url));
  const child = spawn(process.execPath, [`--max-old-space-size=${HEAP_MB}`, script]);
  const closed = once(child, 'close');
  child.stdin.end(JSON.stringify(job));
  let [begun, current, complaint] = [0, 'starting', ''];
  child.stderr.on('data', (text) => {
    complaint += text;
  });
  const watchdog = setTimeout(() => begun > 0 && child.kill('SIGKILL'), seconds * 1000);
  for await (const line of createInterface({ input: child.stdout })) {
    watchdog.refresh();
    if (line === 'operation') begun++;
    else if (line.startsWith('fault ')) findings.faults.push(`${current} ${line.slice('fault '.length)}`);
    else {
      current = line.slice('call '.length);
      findings.calls++;
    }
  }
  clearTimeout(watchdog);
  const [status] = await closed;
  if (begun === 0) throw new Error(`The sweep's child did not start: ${complaint}`);
  if (status !== 0)
    findings.faults.push(
      `${current} ${child.killed ? `takes over ${seconds} s` : `dies: ${/^.*(Error|FATAL).*$/m.exec(complaint)?.[0]}`}`,
    );
  return begun;
}

/** Makes the calls in children with a capped heap. After a hang or a crash, it goes on with the next operation. */
export async function sweep(
  operations: readonly Operation[],
  { most, seconds, long = false }: Caps,
): Promise<Findings> {
  const findings: Findings = { calls: 0, faults: [] };
  for (let done = 0; done < operations.length; ) {
    done += await runChild({ operations: operations.slice(done), most, long }, seconds, findings);
  }
  return findings;
}
