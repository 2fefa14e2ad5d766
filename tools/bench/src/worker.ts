// The process of one library. It works on one job at a time, and sleeps between requests.
import { createInterface } from 'node:readline';
import type { Job, Request } from './job.js';
import { prepare } from './prepare.js';
import type { Timer } from './timer.js';

let timer: Timer | undefined;

async function answer(request: Job | Request): Promise<boolean | number | string[]> {
  if ('family' in request) {
    timer = await prepare(process.argv[2] ?? '', request);
    return timer !== undefined;
  }
  if (timer === undefined) throw new Error('No job is loaded.');
  if ('warmUpMs' in request) return timer.warmUp(request.warmUpMs);
  return 'runForMs' in request ? timer.time(request.runForMs) : timer.results();
}

for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(await answer(JSON.parse(line))));
}
