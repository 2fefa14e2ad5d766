// The error bounds themselves. Guard bits would hide a bound that is too small from any test of rounded results.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { atanBall } from '../src/kernel/atan.js';
import { add, ball, divide, multiply, squareRoot } from '../src/kernel/ball.js';
import { LN2, LN10, PI } from '../src/kernel/constants.js';
import { expBall, expm1Ball } from '../src/kernel/exp.js';
import { KERNEL_ERROR } from '../src/kernel/fixed.js';
import { log1pBall, logBall } from '../src/kernel/log.js';
import { pointAt } from '../src/kernel/rotation.js';
import { operand, toBall } from '../src/operand.js';

const SPARE = 40;

/** Sums the terms first × ratio(1) × … × ratio(k) one by one, with none of the kernel's reductions or tables. */
function plainSum(first, next) {
  let sum = 0n;
  for (let k = 1n, term = first; term !== 0n && term !== -1n; term = next(term, k++)) sum += term;
  return sum;
}

// Each takes the fraction n / d, and gives the function with `bits` fraction bits.
const plain = {
  exp: (n, d, bits) => plainSum(1n << bits, (term, k) => (term * n) / (d * k)),
  cos: (n, d, bits) => plainSum(1n << bits, (term, k) => (-term * n * n) / (d * d * 2n * k * (2n * k - 1n))),
  sin: (n, d, bits) => plainSum((n << bits) / d, (term, k) => (-term * n * n) / (d * d * 2n * k * (2n * k + 1n))),
  atanh: (n, d, bits) =>
    plainSum((n << bits) / d, (term, k) => (term * n * n * (2n * k - 1n)) / (d * d * (2n * k + 1n))),
  log: (n, d, bits) => 2n * plain.atanh(n - d, n + d, bits),
  atan: (n, d, bits) => {
    const norm = n * n + d * d;
    return plainSum(((n * d) << bits) / norm, (term, k) => (term * n * n * 2n * k) / (norm * (2n * k + 1n)));
  },
};

function expectEncloses({ middle, error, bits }, precision, valueAt) {
  const distance = (middle << BigInt(SPARE)) - valueAt(BigInt(bits + SPARE));
  expect((distance < 0n ? -distance : distance) <= error << BigInt(SPARE)).toBe(true);
  expect(Math.log2(Number(error)) - bits).toBeLessThan(16 - precision);
}

/** A fraction from 0 to 1 whose binary expansion does not end, often next to a step of a table or to zero. */
const fraction = fc
  .tuple(
    fc.bigInt(1n, 256n),
    fc.bigInt(1n, 2n ** 70n),
    fc.integer({ min: 8, max: 70 }),
    fc.constantFrom(0, 0, 7, 15, 41),
  )
  .map(([step, offset, near, small]) => {
    const d = (3n ** 45n) << 8n;
    return [(d * step) / 256n - (offset >> BigInt(near)) - 1n, d << BigInt(small)];
  });

// Both sides of each change of method: table levels, table sizes, Horner's rule, and the end of the tables.
test.each([60, 252, 316, 380, 700, 764, 2556, 10_236, 10_300])('kernels keep their bounds at %i bits', (bits) => {
  fc.assert(
    fc.property(fraction, fc.boolean(), ([n, d], negative) => {
      const at = (top) => ball((top << BigInt(bits + 60)) / d, 1n, bits + 60);
      const signed = negative ? -n : n;
      expectEncloses(expBall(at(5n * signed), bits), bits, (places) => plain.exp(5n * signed, d, places));
      expectEncloses(expm1Ball(at(signed), bits), bits, (places) => plain.exp(signed, d, places) - (1n << places));
      expectEncloses(logBall(at(d / 2n + n), bits), bits, (places) => plain.log(d / 2n + n, d, places));
      expectEncloses(log1pBall(at(signed / 2n), bits), bits, (places) => plain.log(d + signed / 2n, d, places));
      expectEncloses(atanBall(at(n), bits), bits, (places) => plain.atan(n, d, places));
      const angle = (4n * n) / 5n;
      const [cos, sin] = pointAt((angle << BigInt(bits)) / d, bits);
      expectEncloses(ball(cos, KERNEL_ERROR, bits), bits, (places) => plain.cos(angle, d, places));
      expectEncloses(ball(sin, KERNEL_ERROR, bits), bits, (places) => plain.sin(angle, d, places));
    }),
    { numRuns: bits > 1000 ? 6 : 120 },
  );
});

test.each([60, 1000, 300, 20_000, 61])('constants are within 2 units at %i bits, fresh or remembered', (bits) => {
  const machin = (places) => 16n * plain.atan(1n, 5n, places) - 4n * plain.atan(1n, 239n, places);
  expectEncloses(ball(PI(bits), 2n, bits), bits, machin);
  expectEncloses(ball(LN2(bits), 2n, bits), bits, (places) => plain.log(2n, 1n, places));
  expectEncloses(ball(LN10(bits), 2n, bits), bits, (places) => plain.log(10n, 1n, places));
});

/** Whether a ball holds n / d, for a positive d. */
function holds({ middle, error, bits }, n, d) {
  const [top, bottom] = bits < 0 ? [n, d << BigInt(-bits)] : [n << BigInt(bits), d];
  return (middle - error) * bottom <= top && top <= (middle + error) * bottom;
}

test('ball arithmetic holds the result at the ends of its operands', () => {
  const end = fc
    .tuple(
      fc.bigInt(1001n, 2n ** 90n),
      fc.bigInt(0n, 1000n),
      fc.integer({ min: 0, max: 150 }),
      fc.boolean(),
      fc.boolean(),
    )
    .map(([size, error, bits, negative, upper]) => {
      const middle = negative ? -size : size;
      return [ball(middle, error, bits), upper ? middle + error : middle - error, 1n << BigInt(bits)];
    });
  fc.assert(
    fc.property(end, end, fc.integer({ min: 8, max: 200 }), ([a, an, ad], [b, bn, bd], precision) => {
      expect(holds(add(a, b, precision), an * bd + bn * ad, ad * bd)).toBe(true);
      expect(holds(multiply(a, b, precision), an * bn, ad * bd)).toBe(true);
      expect(holds(divide(a, b, precision), (bn < 0n ? -an : an) * bd, (bn < 0n ? -bn : bn) * ad)).toBe(true);
      if (an < 0n) return;
      const { middle, error, bits } = squareRoot(a, precision);
      const [low, high] = [middle > error ? (middle - error) ** 2n : 0n, (middle + error) ** 2n];
      expect(holds(ball(high + low, high - low, 2 * bits + 1), an, ad)).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

test('a decimal is enclosed, whether its power of five is built or only bounded', () => {
  const exponent = fc.integer({ min: -4000, max: 4000 });
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 60n), exponent, fc.integer({ min: 60, max: 400 }), (digits, power, precision) => {
      const enclosure = toBall(operand(true, digits, power, 10), precision);
      const scale = 10n ** BigInt(Math.abs(power));
      expect(power < 0 ? holds(enclosure, -digits, scale) : holds(enclosure, -digits * scale, 1n)).toBe(true);
      expect(enclosure.error).toBeLessThan(8n);
    }),
    { numRuns: 500 },
  );
});
