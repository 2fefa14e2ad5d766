import {
  binomial,
  extendedGcd,
  gcd,
  isProbablePrime,
  jacobi,
  LimitError,
  modPow,
  nextPrime,
  randomBelow,
} from '@enumbers/integer/bigint';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { magnitudes, pairWith, quotients, scrambled } from './arbitraries.js';

const check = (numRuns, ...rest) => fc.assert(fc.property(...rest), { numRuns });

describe('primes', () => {
  const byDivision = (value) => {
    for (let divisor = 2; divisor * divisor <= value; divisor++) if (value % divisor === 0) return false;
    return value > 1;
  };

  test.each([-5, 2 ** 25 - 1500, 2 ** 32 - 1500])('agree with plain division from %i', (start) => {
    let previous = start;
    for (let value = start + 1; value < start + 3000; value++) {
      const isPrime = byDivision(value);
      if (isProbablePrime(BigInt(value)) !== isPrime) expect.fail(`isProbablePrime(${value})`);
      if (!isPrime) continue;
      expect(nextPrime(BigInt(previous))).toBe(BigInt(value));
      previous = value;
    }
  });

  // Every composite Mersenne number with a prime exponent, and every Fermat number, passes the test to base 2.
  test('Mersenne and Fermat numbers', () => {
    const exponents = Array.from({ length: 620 }, (_, exponent) => exponent);
    const found = exponents.filter((exponent) => isProbablePrime(2n ** BigInt(exponent) - 1n));
    expect(found).toEqual([2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607]);
    for (let k = 0n; k < 11n; k++) expect(isProbablePrime(2n ** (2n ** k) + 1n)).toBe(k < 5n);
  });
});

describe('jacobi', () => {
  const byReciprocity = (value, modulus) => {
    let [a, n, sign] = [value % modulus, modulus, 1];
    while (a) {
      for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
      if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
      [a, n] = [n % a, a];
    }
    return n === 1n ? sign : 0;
  };

  test('agrees with the textbook method', () => {
    check(1000, magnitudes(300), magnitudes(300), (a, n) => jacobi(a, n | 1n) === byReciprocity(a, n | 1n));
    check(60, quotients(500), (terms) => {
      const [a, b] = pairWith(terms);
      return a & 1n ? jacobi(b, a) === byReciprocity(b, a) : jacobi(a, b) === byReciprocity(a, b);
    });
  });

  test('is 1 for a square, and -1 for its negative when the modulus leaves 3, at 100,000 bits', () => {
    const modulus = scrambled(100_000, 5) | 3n;
    const root = scrambled(100_000, 6);
    const coprime = root / gcd(root, modulus ** 2n);
    expect([jacobi(coprime ** 2n, modulus), jacobi(-(coprime ** 2n), modulus)]).toEqual([1, -1]);
  });
});

test('extendedGcd gives the least cofactors', () => {
  check(500, magnitudes(500), magnitudes(500), magnitudes(80), (a, b, factor) => {
    const [g, x, y] = extendedGcd(a * factor, -b * factor);
    const isLeast = 2n * g * (x < 0n ? -x : x) <= b * factor;
    return g === gcd(a, b) * factor && (a * x - b * y) * factor === g && isLeast;
  });
});

test("binomial obeys Pascal's rule", () => {
  const top = fc.oneof(fc.bigInt(-50n, 3000n), fc.bigInt(2n ** 53n - 2n, 2n ** 53n + 2n));
  check(200, top, fc.bigInt(1n, 1200n), (n, k) => binomial(n, k) === binomial(n - 1n, k - 1n) + binomial(n - 1n, k));
});

describe('randomBelow', () => {
  test('gives every value equally often when the source gives every draw once', () => {
    let next = 0;
    const source = () => {
      const word = (next++ * 40_503) & 0xffff;
      return Uint8Array.of(word >> 8, word);
    };
    const counts = Array(300).fill(0);
    for (let draw = 0; draw < 300 * 128; draw++) counts[Number(randomBelow(300n, source))]++;
    expect(new Set(counts)).toEqual(new Set([128]));
  });

  test('stays below the limit and fills it, with the default source', () => {
    expect(new Set(Array.from({ length: 5000 }, () => randomBelow(5n)))).toEqual(new Set([0n, 1n, 2n, 3n, 4n]));
    const long = randomBelow(1n << 600_000n);
    expect([long >> 600_000n, long >> 599_900n > 0n, BigInt.asUintN(100, long) > 0n]).toEqual([0n, true, true]);
    expect(randomBelow(1n)).toBe(0n);
  });

  test('names a bad limit or source', () => {
    expect(() => randomBelow(0n)).toThrow(/limit must be 1 or more/);
    expect(() => randomBelow(9n, 5)).toThrow(/must be a function/);
    expect(() => randomBelow(9n, Math.random)).toThrow(/Uint8Array of length 1/);
    expect(() => randomBelow(9n, () => new Uint8Array(2))).toThrow(/Uint8Array of length 1/);
    expect(() => randomBelow(9n, () => Uint8Array.of(255))).toThrow(/not random/);
  });
});

test('work that would take many minutes is refused, and cheap answers are given', () => {
  const huge = 10n ** 99_999n;
  for (const run of [
    () => modPow(3n, huge, huge + 1n),
    () => isProbablePrime(2n ** 86_243n - 1n),
    () => nextPrime(1n << 10_000n),
    () => binomial(10n ** 9n, 10n ** 8n),
    () => binomial(34_000_000n, 17_000_000n),
    () => binomial(huge, 101n),
    () => binomial(huge * huge, huge),
  ]) {
    expect(run).toThrow(LimitError);
  }
  expect([0n, 1n, -1n].map((base) => modPow(base, huge + 1n, huge) === (base + huge) % huge)).not.toContain(false);
  expect([modPow(-1n, huge, huge), modPow(3n, 1000n, huge)]).toEqual([1n, 3n ** 1000n]);
  expect([isProbablePrime(huge + 1n), binomial(huge, huge - 1n) === huge]).toEqual([false, true]);
});
