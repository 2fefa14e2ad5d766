// The process of one library on one row. Having only one workload, the loop below stays monomorphic and inlines it.
import { createInterface } from 'node:readline';
import { entry, type Family, type Job, type Preparer, type Request, type Workload } from './job.js';

const FAMILIES: Record<Family, () => Promise<{ preparers: Record<string, Preparer> }>> = {
  decimal: () => import('./workloads/decimal.js'),
  integer: () => import('./workloads/integer.js'),
  rational: () => import('./workloads/rational.js'),
  json: () => import('./workloads/json.js'),
  quantity: () => import('./workloads/quantity.js'),
  binary: () => import('./workloads/binary.js'),
};

// Each result is stored, so it has to be built. The store is small, so that results die young as they do in programs.
const RING_SIZE: number = 64;
let ring: unknown[] = [];

function pass({ count, step }: Workload, results: unknown[], mask: number): void {
  for (let i = 0; i < count; i++) results[i & mask] = step(i);
}

function nanosecondsPerStep(workload: Workload, runForMs: number): number {
  let elapsed = 0;
  let steps = 0;
  do {
    workload.refresh?.();
    // Storing into an old array would add the collector's write barrier, some 5 ns, to every operation.
    ring = new Array(RING_SIZE).fill(null);
    const start = performance.now();
    pass(workload, ring, RING_SIZE - 1);
    elapsed += performance.now() - start;
    steps += workload.count;
  } while (elapsed < runForMs);
  return (elapsed * 1e6) / steps;
}

function shownResults(workload: Workload): string[] {
  // A pass that fits the ring has left all its results there, which spares repeating the slowest rows.
  const results = ring.slice(0, workload.count);
  if (results.length < workload.count) pass(workload, results, -1);
  return results.map((result) => workload.show(result));
}

function answer(workload: Workload, request: Request): number | string[] {
  return 'runForMs' in request ? nanosecondsPerStep(workload, request.runForMs) : shownResults(workload);
}

let workload: Workload | undefined;
for await (const line of createInterface({ input: process.stdin })) {
  if (workload === undefined) {
    const job: Job = JSON.parse(line);
    const { preparers } = await FAMILIES[job.family]();
    workload = await entry(preparers, process.argv[2] ?? '')(job);
    console.log('"ready"');
  } else {
    console.log(JSON.stringify(answer(workload, JSON.parse(line))));
  }
}
