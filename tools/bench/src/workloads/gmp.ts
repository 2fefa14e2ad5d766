import type { GMPFunctions } from 'gmp-wasm';
import { column, type Job } from '../job.js';

/** gmp-wasm's bare bindings: its wrapper classes are slower. */
export async function loadGmp(): Promise<GMPFunctions> {
  const { default: gmp } = await import('gmp-wasm');
  return (await gmp.init()).binding;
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
