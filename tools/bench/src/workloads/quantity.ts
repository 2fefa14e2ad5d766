import type { Quantity as Measured } from '@enumbers/quantity';
import { column, groupsOf, type Job, type Preparer, type Workload } from '../job.js';

async function enumbers(job: Job): Promise<Workload> {
  const { Quantity } = await import('@enumbers/quantity');
  const bounds = column(job, 1);
  const measurements: Measured[] = column(job, 0).map((value, i) => Quantity.measured(value, bounds[i] as string));
  const sums = groupsOf(measurements, job.terms ?? measurements.length);
  return { count: sums.length, step: (i) => sums[i]?.reduce((sum, x) => sum.add(x)).absoluteBound, show: String };
}

export const preparers: Record<string, Preparer> = { enumbers };
