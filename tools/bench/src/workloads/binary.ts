import type { EFloat as Float } from '@enumbers/efloat';
import type { GMPFunctions } from 'gmp-wasm';
import { binary, column, entry, type Job, type Preparer, precisionOf, unary, type Workload } from '../job.js';
import { GMP_OBJECTS } from '../libraries.js';
import { readBinary } from '../scaled.js';
import { type GmpFloat, initGmp, loadGmp, newInteger, onObjects, pointers } from './gmp.js';

async function enumbers(job: Job): Promise<Workload> {
  const { EContext, EFloat } = await import('@enumbers/efloat');
  const { exp, log, sin, gamma, erf, erfc, pi } = await import('@enumbers/math');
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
    gamma: () => unary(job, read, (x) => gamma(x, ctx), show),
    erf: () => unary(job, read, (x) => erf(x, ctx), show),
    erfc: () => unary(job, read, (x) => erfc(x, ctx), show),
    pi: () => unary(job, read, () => pi(EFloat, ctx), show),
  };
  return entry(workloads, job.operation)();
}

const NEAREST: number = 0;

function showMpfr(gmp: GMPFunctions, scratch: number, float: number): string {
  const exponent = gmp.mpfr_get_z_2exp(scratch, float);
  return `${gmp.mpz_to_string(scratch, 16)}p${exponent}`;
}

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
    gamma: (result, x) => gmp.mpfr_gamma(result, x, NEAREST),
    erf: (result, x) => gmp.mpfr_erf(result, x, NEAREST),
    erfc: (result, x) => gmp.mpfr_erfc(result, x, NEAREST),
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
    show: (result) => showMpfr(gmp, mantissa, result),
  };
}

async function mpfrObjects(job: Job): Promise<Workload> {
  const { binding: gmp, getContext } = await initGmp();
  const context = getContext({ precisionBits: precisionOf(job) });
  const mantissa = newInteger(gmp);
  const read = (text: string): GmpFloat => {
    const [digits = '', exponent] = text.split('p');
    const x = context.Float(0);
    gmp.mpz_set_string(mantissa, digits, 16);
    gmp.mpfr_set_z_2exp(x.mpfr_t, mantissa, Number(exponent), NEAREST);
    return x;
  };
  const operations: Record<string, (x: GmpFloat, y: GmpFloat) => unknown> = {
    add: (x, y) => x.add(y),
    multiply: (x, y) => x.mul(y),
    divide: (x, y) => x.div(y),
    sqrt: (x) => x.sqrt(),
    exp: (x) => x.exp(),
    log: (x) => x.ln(),
    sin: (x) => x.sin(),
    gamma: (x) => x.gamma(),
    erf: (x) => x.erf(),
    erfc: (x) => x.erfc(),
  };
  return onObjects(job, context, read, entry(operations, job.operation), (x) => showMpfr(gmp, mantissa, x.mpfr_t));
}

async function doubleJs(job: Job): Promise<Workload> {
  const { Double } = await import('double.js/dist/double.esm.js');
  type Pair = InstanceType<typeof Double>;
  const read = (text: string): Pair => {
    const { coefficient, exponent } = readBinary(text);
    const high = Number(coefficient);
    return new Double({ hi: high * 2 ** exponent, lo: Number(coefficient - BigInt(high)) * 2 ** exponent });
  };
  const show = ({ hi, lo }: Pair): string => {
    // Scaled so that the high part is a whole number with as many bits as the precision, which leaves the low to round.
    const shift = precisionOf(job) - 1 - Math.floor(Math.log2(Math.abs(hi)));
    const low = lo * 2 ** shift;
    const nearest = Math.abs(low % 1) === 0.5 ? 2 * Math.round(low / 2) : Math.round(low);
    return `${(BigInt(hi * 2 ** shift) + BigInt(nearest)).toString(16)}p${-shift}`;
  };
  const operations: Record<string, (x: Pair, y: Pair) => Pair> = {
    add: (x, y) => x.add(y),
    multiply: (x, y) => x.mul(y),
    divide: (x, y) => x.div(y),
    sqrt: (x) => x.sqrt(),
  };
  return binary(job, read, entry(operations, job.operation), show);
}

export const preparers: Record<string, Preparer> = {
  enumbers,
  'gmp-wasm': mpfr,
  [GMP_OBJECTS]: mpfrObjects,
  'double.js': doubleJs,
};
