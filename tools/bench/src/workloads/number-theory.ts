import type { BigInteger } from 'big-integer';
import { binary, column, entry, type Job, type Preparer, unary, type Workload } from '../job.js';
import { readHex } from '../scaled.js';
import { loadGmp, newInteger, pointers } from './gmp.js';

async function enumbers(job: Job): Promise<Workload> {
  const { binomial, extendedGcd, isProbablePrime, jacobi, nextPrime, randomBelow } = await import(
    '@enumbers/integer/bigint'
  );
  const workloads: Record<string, () => Workload> = {
    isProbablePrime: () => unary(job, readHex, isProbablePrime),
    nextPrime: () => unary(job, readHex, nextPrime),
    binomial: () => binary(job, readHex, binomial),
    jacobi: () => binary(job, readHex, jacobi),
    extendedGcd: () => binary(job, readHex, extendedGcd),
    randomBelow: () => unary(job, readHex, (limit) => randomBelow(limit) < limit),
  };
  return entry(workloads, job.operation)();
}

// GMP adds Miller–Rabin rounds only when it is asked for more than this many.
const BAILLIE_PSW: number = 24;

async function gmpWasm(job: Job): Promise<Workload> {
  const gmp = await loadGmp();
  const [xs, ys = xs] = pointers(job, (text) => newInteger(gmp, text)) as [Int32Array, Int32Array?];
  const results = column(job, 0).map(() => [newInteger(gmp), newInteger(gmp), newInteger(gmp)] as const);
  const text = (pointer: number): string => gmp.mpz_to_string(pointer, 10);
  type Operate = (x: number, y: number, result: readonly [number, number, number]) => unknown;
  const each = (operate: Operate): Workload => ({
    count: xs.length,
    step: (i) => operate(xs[i] as number, ys[i] as number, results[i] as [number, number, number]),
    show: String,
  });
  const into = (count: number, operate: Operate): Workload<readonly number[]> => ({
    count: xs.length,
    step: (i) => {
      const result = results[i] as [number, number, number];
      operate(xs[i] as number, ys[i] as number, result);
      return result;
    },
    show: (result) => result.slice(0, count).map(text).join(),
  });
  const workloads: Record<string, () => Workload> = {
    isProbablePrime: () => each((x) => gmp.mpz_probab_prime_p(x, BAILLIE_PSW) > 0),
    nextPrime: () => into(1, (x, _, result) => gmp.mpz_nextprime(result[0], x)),
    binomial: () => into(1, (n, k, result) => gmp.mpz_bin_uiui(result[0], gmp.mpz_get_ui(n), gmp.mpz_get_ui(k))),
    jacobi: () => each((x, y) => gmp.mpz_jacobi(x, y)),
    extendedGcd: () => into(3, (x, y, result) => gmp.mpz_gcdext(result[0], result[1], result[2], x, y)),
  };
  return entry(workloads, job.operation)();
}

async function bigInteger(job: Job): Promise<Workload> {
  const { default: bigInt } = await import('big-integer');
  const read = (text: string): BigInteger => bigInt(readHex(text));
  const nextPrime = (x: BigInteger): BigInteger => {
    let candidate = x.add(x.isEven() ? 1 : 2);
    while (!candidate.isProbablePrime()) candidate = candidate.add(2);
    return candidate;
  };
  const binomial = (n: BigInteger, k: BigInteger): BigInteger => {
    let result = bigInt.one;
    for (let i = 1, count = k.toJSNumber(); i <= count; i++) result = result.multiply(n.subtract(i - 1)).divide(i);
    return result;
  };
  const jacobi = (value: BigInteger, modulus: BigInteger): number => {
    let [a, n, sign] = [value, modulus, 1];
    while (!a.isZero()) {
      const low = n.mod(8).toJSNumber();
      for (; a.isEven(); a = a.divide(2)) if (low === 3 || low === 5) sign = -sign;
      if (low % 4 === 3 && a.mod(4).equals(3)) sign = -sign;
      [a, n] = [n.mod(a), a];
    }
    return n.isUnit() ? sign : 0;
  };
  // The second operand is prime, so the gcd is 1.
  const extendedGcd = (a: BigInteger, b: BigInteger): BigInteger[] => {
    const inverse = a.modInv(b);
    const x = inverse.multiply(2).gt(b) ? inverse.subtract(b) : inverse;
    return [bigInt.one, x, bigInt.one.subtract(a.multiply(x)).divide(b)];
  };
  const workloads: Record<string, () => Workload> = {
    isProbablePrime: () => unary(job, read, (x) => x.isProbablePrime()),
    nextPrime: () => unary(job, read, nextPrime),
    binomial: () => binary(job, read, binomial),
    jacobi: () => binary(job, read, jacobi),
    extendedGcd: () => binary(job, read, extendedGcd),
    randomBelow: () => unary(job, read, (limit) => bigInt.randBetween(0, limit.prev()).lt(limit)),
  };
  return entry(workloads, job.operation)();
}

export const preparers: Record<string, Preparer> = { enumbers, 'big-integer': bigInteger, 'gmp-wasm': gmpWasm };
