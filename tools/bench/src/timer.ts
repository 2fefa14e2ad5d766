import type { Workload } from './job.js';
import { ownCode } from './own-code.js';

type Pass = (step: Workload['step'], count: number, results: unknown[], mask: number) => void;

const PASS: string = '(step, count, results, mask) => { for (let i = 0; i < count; i++) results[i & mask] = step(i); }';
// Each result is stored, so it has to be built. The store is small, so that results die young as they do in programs.
const RING_SIZE: number = 64;
// Where refreshing takes far longer than the work, a sample ends after this many times its length.
const LONGEST_STRETCH: number = 3;

// V8 optimises a function after it has run some thousands of times, and its callers later.
const WARM_CALLS: number = 40_000;

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Times one workload, in a loop that sees no other and so can inline it. */
export class Timer {
  private readonly pass: Pass = ownCode(PASS);
  private ring: unknown[] = [];

  constructor(private readonly workload: Workload) {}

  /** Gives the number of operations that it ran. Processor time is counted, so a busy machine warms up as far. */
  async warmUp(mostMs: number): Promise<number> {
    const start = processorMs();
    let [calls, used] = [0, 0];
    do {
      await this.time(0);
      calls += this.workload.count;
      used = processorMs() - start;
    } while (used < mostMs && (calls < WARM_CALLS || used < mostMs / 10));
    return calls;
  }

  /** Nanoseconds an operation, over whole passes that last at least this long. */
  async time(runForMs: number): Promise<number> {
    const { workload } = this;
    const end = performance.now() + LONGEST_STRETCH * runForMs;
    let [elapsed, steps, now] = [0, 0, 0];
    do {
      workload.refresh?.();
      // Storing into an old array would add the collector's write barrier, some 5 ns, to every operation.
      this.ring = new Array(RING_SIZE).fill(null);
      const start = performance.now();
      this.pass(workload.step, workload.count, this.ring, RING_SIZE - 1);
      if (this.ring[0] instanceof Promise) await this.ring[0];
      now = performance.now();
      elapsed += now - start;
      steps += workload.count;
    } while (elapsed < runForMs && now < end);
    return (elapsed * 1e6) / steps;
  }

  /** The text of every result. */
  async results(): Promise<string[]> {
    const { workload } = this;
    // A pass that fits the ring has left all its results there, which spares repeating the slowest rows.
    const results = this.ring.slice(0, workload.count);
    if (results.length < workload.count) {
      workload.refresh?.();
      this.pass(workload.step, workload.count, results, -1);
    }
    if (results[0] instanceof Promise) results[0] = await results[0];
    return results.map((result) => workload.show(result));
  }
}
