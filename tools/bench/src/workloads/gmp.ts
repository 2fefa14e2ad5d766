import type { CalculateTypeWithDestroy, GMPFunctions, GMPLib } from 'gmp-wasm';
import { column, type Job, renewing, type Workload } from '../job.js';

// The types that gmp-wasm exports for its objects, and gives to results, are empty. Those of its factories are not.
export type GmpFloat = ReturnType<CalculateTypeWithDestroy['Float']>;
export type GmpInteger = ReturnType<CalculateTypeWithDestroy['Integer']>;
export type GmpRational = ReturnType<CalculateTypeWithDestroy['Rational']>;

export async function initGmp(): Promise<GMPLib> {
  const { default: gmp } = await import('gmp-wasm');
  return gmp.init();
}

/** gmp-wasm's bare bindings, which are faster than its objects. */
export async function loadGmp(): Promise<GMPFunctions> {
  return (await initGmp()).binding;
}

/** Work on gmp-wasm's objects. They are freed only with their context, so that is done between passes, untimed. */
export function onObjects<T>(
  job: Job,
  context: CalculateTypeWithDestroy,
  read: (text: string) => T,
  operate: (x: T, y: T, z: T) => unknown,
  show: (result: T) => string,
): Workload<T> {
  return renewing(
    job,
    job.operands.map(() => read),
    operate as (...operands: T[]) => T,
    show,
    context.destroy,
  );
}

export function newInteger(gmp: GMPFunctions, hex: string = '0'): number {
  const pointer = gmp.mpz_t();
  gmp.mpz_init_set_string(pointer, hex, 16);
  return pointer;
}

/** The address of every operand, as a column for each argument. */
export function pointers(job: Job, allocate: (text: string) => number): Int32Array[] {
  return job.operands.map((_, index) => Int32Array.from(column(job, index), allocate));
}
