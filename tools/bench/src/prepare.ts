import { entry, type Job, type Preparer } from './job.js';
import { Timer } from './timer.js';

/** Makes a job ready for a library, or gives undefined if the library has no such operation. */
export async function prepare(library: string, job: Job): Promise<Timer | undefined> {
  const family = new URL(`workloads/${job.family}.js`, import.meta.url);
  const { preparers }: { preparers: Record<string, Preparer> } = await import(family.href);
  const workload = await entry(preparers, library)(job);
  return workload && new Timer(workload);
}
