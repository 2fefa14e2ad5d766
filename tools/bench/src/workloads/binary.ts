import type { EFloat as Float } from '@enumbers/efloat';
import { binary, column, entry, type Job, type Preparer, precisionOf, unary, type Workload } from '../job.js';
import { readBinary } from '../scaled.js';
import { loadGmp, newInteger, pointers } from './gmp.js';

async function enumbers(job: Job): Promise<Workload> {
  const { EContext, EFloat } = await import('@enumbers/efloat');
  const { exp, log, sin, pi } = await import('@enumbers/math');
  const ctx = EContext.create({ precision: precisionOf(job), rounding: 'halfEven' });
  const read = (text: string): Float => {
    const { coefficient, exponent } = readBinary(text);
    return EFloat.create(coefficient, exponent);
  };
  const show = (x: Float): string => `${x.mantissa.toString(16)}p${x.exponent}`;
  const workloads: Record<string, () => Workload> = {
    add: () => binary(job, read, (x, y) => x.add(y, ctx), show),
    multiply: () => binary(job, read, (x, y) => x.multiply(y, ctx), show),
    divide: () => binary(job, read, (x, y) => x.divide(y, ctx), show),
    sqrt: () => unary(job, read, (x) => x.sqrt(ctx), show),
    exp: () => unary(job, read, (x) => exp(x, ctx), show),
    log: () => unary(job, read, (x) => log(x, ctx), show),
    sin: () => unary(job, read, (x) => sin(x, ctx), show),
    pi: () => unary(job, read, () => pi(EFloat, ctx), show),
  };
  return entry(workloads, job.operation)();
}

const NEAREST: number = 0;

async function mpfr(job: Job): Promise<Workload<number>> {
  const gmp = await loadGmp();
  const allocate = (text: string): number => {
    const { coefficient, exponent } = readBinary(text);
    const pointer = gmp.mpfr_t();
    gmp.mpfr_init2(pointer, precisionOf(job));
    gmp.mpfr_set_z_2exp(pointer, newInteger(gmp, coefficient.toString(16)), exponent, NEAREST);
    return pointer;
  };
  const results = Int32Array.from(column(job, 0), () => allocate('0p0'));
  const [xs = results, ys = results] = pointers(job, allocate);
  const operations: Record<string, (result: number, x: number, y: number) => unknown> = {
    add: (result, x, y) => gmp.mpfr_add(result, x, y, NEAREST),
    multiply: (result, x, y) => gmp.mpfr_mul(result, x, y, NEAREST),
    divide: (result, x, y) => gmp.mpfr_div(result, x, y, NEAREST),
    sqrt: (result, x) => gmp.mpfr_sqrt(result, x, NEAREST),
    exp: (result, x) => gmp.mpfr_exp(result, x, NEAREST),
    log: (result, x) => gmp.mpfr_log(result, x, NEAREST),
    sin: (result, x) => gmp.mpfr_sin(result, x, NEAREST),
    pi: (result) => gmp.mpfr_const_pi(result, NEAREST),
  };
  const operate = entry(operations, job.operation);
  const mantissa = newInteger(gmp);
  return {
    count: results.length,
    step: (i) => {
      const result = results[i] as number;
      operate(result, xs[i] as number, ys[i] as number);
      return result;
    },
    show: (result) => {
      const exponent = gmp.mpfr_get_z_2exp(mantissa, result);
      return `${gmp.mpz_to_string(mantissa, 16)}p${exponent}`;
    },
  };
}

export const preparers: Record<string, Preparer> = { enumbers, 'gmp-wasm': mpfr };
