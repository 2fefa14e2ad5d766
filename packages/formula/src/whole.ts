// The functions of whole numbers, for any type that can hold them.
import { binomial, digitCount, gcd, isProbablePrime, jacobi, lcm, nextPrime } from '@enumbers/integer/bigint';
import type { ListFunction, Table } from './arithmetic.js';

/** @internal */
export interface WholeNumbers<T, C> {
  /** Throws unless the value is whole. */
  toBigInt(x: T, shared: C): bigint;
  from(value: bigint): T;
  /** Refuses a call that takes about as long as a function at this many working digits. */
  checkDigits?(digits: number, shared: C): void;
}

/** An upper bound, from C(n, k) ≤ (e n / k)^k. */
function binomialDigits(n: bigint, k: bigint): number {
  const top = n < 0n ? k - n - 1n : n;
  const fewer = k + k > top ? top - k : k;
  return fewer > 0n ? Number(fewer) * Math.min(digitCount(top), Math.log10(Math.E * (Number(top / fewer) + 1))) : 0;
}

/** @internal */
export function wholeFunctions<T, C>({ toBigInt, from, checkDigits }: WholeNumbers<T, C>): Table<ListFunction<T, C>> {
  const entry = (
    count: number,
    compute: (a: bigint, b: bigint) => bigint | number | boolean,
    digitsFor: (a: bigint, b: bigint) => number,
  ): ListFunction<T, C> => ({
    least: count,
    most: count,
    call(operands, shared) {
      const [a = 0n, b = 0n] = operands.map((x) => toBigInt(x, shared));
      checkDigits?.(digitsFor(a, b), shared);
      return from(BigInt(compute(a, b)));
    },
  });
  const common = (combine: (a: bigint, b: bigint) => bigint, start: bigint): ListFunction<T, C> => ({
    least: 1,
    most: Infinity,
    call: (operands, shared) => from(operands.reduce((sofar, x) => combine(sofar, toBigInt(x, shared)), start)),
  });
  // The factors hold each call to a few milliseconds at 10,000 working digits.
  const isPrime = entry(1, isProbablePrime, (n) => 50 * digitCount(n));
  return {
    gcd: common(gcd, 0n),
    lcm: common(lcm, 1n),
    isPrime,
    isProbablePrime: isPrime,
    nextPrime: entry(1, nextPrime, (n) => 100 * digitCount(n)),
    jacobi: entry(2, jacobi, (_, n) => 10 * digitCount(n)),
    binomial: entry(2, binomial, binomialDigits),
  };
}
