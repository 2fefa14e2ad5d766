import * as big from '@enumbers/integer/bigint';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { magnitudes, pairWith, quotients, scrambled } from './arbitraries.js';

const check = (numRuns, ...rest) => fc.assert(fc.property(...rest), { numRuns });
const euclid = (a, b) => {
  while (b) [a, b] = [b, a % b];
  return a;
};

describe('gcd and modInverse', () => {
  test("agree with Euclid's algorithm", () => {
    check(3000, magnitudes(400), magnitudes(400), magnitudes(150), (a, b, c) => {
      return big.gcd(a * c, -b * c) === euclid(a, b) * c;
    });
  });

  test.each([
    [60, 1000],
    [600, 100],
    [5000, 12],
  ])('handle any mix of up to %i quotients', (length, runs) => {
    check(runs, quotients(length), magnitudes(200), (terms, factor) => {
      const [a, b] = pairWith(terms);
      const inverse = big.modInverse(b, a);
      return big.gcd(a * factor, b * factor) === factor && (inverse * b) % a === 1n % a && inverse >= 0n && inverse < a;
    });
  });

  test('gcd(2^m - 1, 2^n - 1) is 2^gcd(m, n) - 1', () => {
    const ones = (count) => (1n << count) - 1n;
    check(60, fc.bigInt(1n, 3000n), fc.bigInt(1n, 3000n), fc.bigInt(1n, 50n), (m, n, k) => {
      return big.gcd(ones(m * k), ones(n * k)) === ones(euclid(m, n) * k);
    });
  });

  test.each([2499, 2500, 31_999, 32_001, 60_000, 300_000])('are proven by an inverse at %i bits', (bits) => {
    const factor = scrambled(bits >> 3, 3);
    const [a, b] = [scrambled(bits, 1) * factor, scrambled(bits, 2) * factor];
    const divisor = big.gcd(a, b);
    expect([a % divisor, b % divisor]).toEqual([0n, 0n]);
    expect((big.modInverse(a / divisor, b / divisor) * (a / divisor)) % (b / divisor)).toBe(1n);
  });

  test('Fibonacci numbers, which take the most steps', () => {
    const [a, b] = pairWith(Array(60_000).fill(1n));
    expect(big.gcd(7n * a, 7n * b)).toBe(7n);
  });
});

describe('roots', () => {
  const isRoot = (value, degree, [root, rest]) =>
    rest >= 0n && root ** degree + rest === value && (root + 1n) ** degree > value;

  test('sqrtRem at every length, around squares and powers of two', () => {
    for (let bits = 1; bits < 2700; bits++) {
      const root = scrambled(bits, bits);
      const power = 1n << BigInt(bits);
      for (const value of [root, root * root, root * root - 1n, root * (root + 2n), power, power - 1n]) {
        if (!isRoot(value, 2n, big.sqrtRem(value))) expect.fail(`sqrtRem(${value})`);
      }
    }
    expect(big.sqrt(10n ** 1000n - 1n)).toBe(10n ** 500n - 1n);
  });

  test('sqrtRem of long values', () => {
    check(150, magnitudes(40_000), (value) => isRoot(value, 2n, big.sqrtRem(value)));
  });

  test('rootRem around exact powers', () => {
    check(2000, magnitudes(200), fc.bigInt(1n, 60n), fc.bigInt(-1n, 1n), (root, degree, offset) => {
      const value = root ** degree + offset;
      return isRoot(value, degree, big.rootRem(value, degree));
    });
  });

  test('rootRem of high degrees', () => {
    check(200, magnitudes(40_000), fc.bigInt(3n, 2000n), (value, degree) => {
      return isRoot(value, degree, big.rootRem(value, degree));
    });
  });
});

test("modPow obeys Fermat's little theorem for the prime 2^2203 - 1", () => {
  const prime = 2n ** 2203n - 1n;
  expect(big.modPow(scrambled(2000), prime - 1n, prime)).toBe(1n);
  expect(big.modPow(-5n, prime, prime)).toBe(prime - 5n);
});

test('text and bytes round-trip', () => {
  check(
    400,
    magnitudes(3000),
    fc.boolean(),
    fc.integer({ min: 2, max: 36 }),
    fc.boolean(),
    (size, minus, radix, little) => {
      const value = minus ? -size : size;
      expect(big.fromRadixString(big.toRadixString(value, radix), radix)).toBe(value);
      expect(big.fromBytes(big.toBytes(value, little), little)).toBe(value);
      expect(big.fromUnsignedBytes(big.toUnsignedBytes(size, little), little)).toBe(size);
    },
  );
});

test('a factorial is the one before it times its argument', () => {
  for (const count of [1n, 2n, 1023n, 1024n, 20_001n])
    expect(big.factorial(count)).toBe(big.factorial(count - 1n) * count);
});

test('a factorial is the product of its factors', () => {
  let product = 1n;
  for (let count = 0n; count <= 10_201n; product *= ++count) {
    if (count < 800n || count === 10_201n) expect(big.factorial(count)).toBe(product);
  }
});

test('every function names an argument of the wrong type', () => {
  const functions = Object.entries(big).filter(([name]) => /^[a-z]/.test(name));
  expect(functions).toHaveLength(28);
  for (const [name, run] of functions) {
    for (const bad of [5, null, undefined, {}]) expect(() => run(bad, 3n, 3n), name).toThrow(/must be a/);
  }
  for (const run of [
    big.gcd,
    big.lcm,
    big.mod,
    big.modInverse,
    big.modPow,
    big.pow,
    big.root,
    big.rootRem,
    big.binomial,
    big.jacobi,
    big.extendedGcd,
  ]) {
    expect(() => run(5n, 3, 7n), run.name).toThrow(/must be a bigint, not of type number/);
  }
});
