import type { EDecimal as Decimal } from '@enumbers/edecimal';
import type { EInteger as Integer } from '@enumbers/integer';
import type { BigInteger } from 'big-integer';
import { binary, column, entry, type Job, type Preparer, stepOver, unary, type Workload } from '../job.js';
import { GMP_OBJECTS } from '../libraries.js';
import { readHex } from '../scaled.js';
import { type GmpInteger, initGmp, loadGmp, newInteger, onObjects, pointers } from './gmp.js';

function showHex(value: bigint): string {
  return value.toString(16);
}

async function enumbers(job: Job): Promise<Workload> {
  const { EInteger } = await import('@enumbers/integer');
  const { gcd, modPow } = await import('@enumbers/integer/bigint');
  const { EDecimal } = await import('@enumbers/edecimal');
  const read = (text: string): Integer => EInteger.from(readHex(text));
  const show = (x: Integer): string => showHex(x.toBigInt());
  const readBytes = (text: string): Uint8Array => Buffer.from(text, 'hex');
  const showBytes = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');
  const readDecimal = (text: string): Decimal => EDecimal.create(BigInt(text), 0);
  const workloads: Record<string, () => Workload> = {
    parse10: () => unary(job, String, (text) => EInteger.fromString(text), show),
    parse7: () => unary(job, String, (text) => EInteger.fromRadixString(text, 7), show),
    print10: () => unary(job, read, (x) => x.toString()),
    print7: () => unary(job, read, (x) => x.toRadixString(7)),
    fromBytes: () => unary(job, readBytes, (bytes) => EInteger.fromBytes(bytes, false), show),
    toBytes: () => unary(job, read, (x) => x.toBytes(false), showBytes),
    multiply: () => binary(job, read, (x, y) => x.multiply(y), show),
    divide: () => binary(job, read, (x, y) => x.divide(y), show),
    sqrt: () => unary(job, read, (x) => x.sqrt(), show),
    digitCount: () => unary(job, read, (x) => x.digitCount()),
    stripZeros: () => unary(job, readDecimal, (x) => x.reduce()),
    factorial: () => unary(job, readHex, (n) => EInteger.factorial(n), show),
    gcd: () => binary(job, readHex, gcd, showHex),
    modPow: () => {
      const [xs = [], ys = [], moduli = []] = job.operands.map((texts) => texts.map(readHex));
      const step = (i: number): bigint => modPow(xs[i] as bigint, ys[i] as bigint, moduli[i] as bigint);
      return { count: xs.length, step, show: showHex };
    },
  };
  return entry(workloads, job.operation)();
}

async function bigintGcd(job: Job): Promise<Workload> {
  const { default: gcd } = await import('bigint-gcd');
  return binary(job, readHex, entry({ gcd }, job.operation), showHex);
}

async function gmpWasm(job: Job): Promise<Workload> {
  const gmp = await loadGmp();
  const read = (text: string): number => newInteger(gmp, text);
  const results = Int32Array.from(column(job, 0), () => newInteger(gmp));
  const intoResults = (operate: (result: number, i: number) => unknown): Workload<number> => ({
    count: results.length,
    step: (i) => {
      operate(results[i] as number, i);
      return results[i] as number;
    },
    show: (result) => gmp.mpz_to_string(result, 16),
  });
  const parsing = (radix: number): Workload =>
    intoResults((result, i) => gmp.mpz_set_string(result, column(job, 0)[i] as string, radix));
  const computing = (operate: (result: number, x: number, y: number, z: number) => unknown): Workload => {
    const [xs = results, ys = results, zs = results] = pointers(job, read);
    return intoResults((result, i) => operate(result, xs[i] as number, ys[i] as number, zs[i] as number));
  };
  const workloads: Record<string, () => Workload> = {
    parse10: () => parsing(10),
    parse7: () => parsing(7),
    print10: () => unary(job, read, (x) => gmp.mpz_to_string(x, 10)),
    print7: () => unary(job, read, (x) => gmp.mpz_to_string(x, 7)),
    multiply: () => computing(gmp.mpz_mul),
    divide: () => computing(gmp.mpz_tdiv_q),
    sqrt: () => computing(gmp.mpz_sqrt),
    factorial: () => computing((result, n) => gmp.mpz_fac_ui(result, gmp.mpz_get_ui(n))),
    gcd: () => computing(gmp.mpz_gcd),
    modPow: () => computing(gmp.mpz_powm),
  };
  return entry(workloads, job.operation)();
}

async function gmpObjects(job: Job): Promise<Workload> {
  const context = (await initGmp()).getContext();
  const operations: Record<string, (x: GmpInteger, y: GmpInteger, z: GmpInteger) => unknown> = {
    gcd: (x, y) => x.gcd(y),
    modPow: (x, y, modulus) => x.pow(y, modulus),
  };
  const read = (text: string): GmpInteger => context.Integer(text, 16);
  return onObjects(job, context, read, entry(operations, job.operation), (x) => x.toString(16));
}

async function bigInteger(job: Job): Promise<Workload<BigInteger>> {
  const { default: bigInt } = await import('big-integer');
  const operations: Record<string, (x: BigInteger, y: BigInteger, z: BigInteger) => BigInteger> = {
    gcd: (x, y) => bigInt.gcd(x, y),
    modPow: (x, y, modulus) => x.modPow(y, modulus),
  };
  const columns = job.operands.map((texts) => texts.map((text) => bigInt(readHex(text))));
  const step = stepOver(entry(operations, job.operation), columns);
  return { count: column(job, 0).length, step, show: (x) => showHex(BigInt(x.toString())) };
}

export const preparers: Record<string, Preparer> = {
  enumbers,
  'bigint-gcd': bigintGcd,
  'big-integer': bigInteger,
  'gmp-wasm': gmpWasm,
  [GMP_OBJECTS]: gmpObjects,
};
