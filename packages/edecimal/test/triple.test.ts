// Holds the approximations to exact fractions, well inside the bounds that wide.ts relies on.
import { compact } from '@enumbers/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cell, invertY, load, multiplyBy, tenTo, X, Y } from '../src/triple.js';

const SCALE = 620;
const abs = (value) => (value < 0n ? -value : value);
const scaled = () => [0, 1, 2].reduce((sum, index) => sum + BigInt(Math.round(cell(X + index) * 2 ** SCALE)), 0n);

const mantissa = fc
  .oneof(
    fc.integer({ min: 1, max: 127 }).chain((bits) => fc.noBias(fc.bigInt(1n, (1n << BigInt(bits)) - 1n))),
    fc.tuple(fc.bigInt(3n, 126n), fc.bigInt(-3n, 3n)).map(([bits, by]) => (1n << bits) + by),
  )
  .chain((value) => fc.constantFrom(value, -value));

test('a mantissa is taken exactly, or as NaN', () => {
  fc.assert(
    fc.property(mantissa, (value) => {
      load(X, compact(value));
      expect(scaled()).toBe(value << BigInt(SCALE));
    }),
    { numRuns: 3000 },
  );
  load(X, 1n << 127n);
  expect(cell(X)).toBeNaN();
});

test.each([
  [false, 94n + 6n],
  [true, 140n + 6n],
])('a scaled product or quotient (fine: %s) is right to %i bits', (fine, bits) => {
  fc.assert(
    fc.property(mantissa, mantissa, fc.boolean(), fc.integer({ min: -78, max: 0 }), (x, y, divides, count) => {
      load(Y, compact(y));
      if (divides) invertY();
      load(X, compact(x));
      multiplyBy(Y, fine);
      const places = divides ? -count : count;
      multiplyBy(tenTo(places), fine);
      const unit = 10n ** BigInt(Math.abs(places));
      const top = (x * (divides ? 1n : y) * (places > 0 ? unit : 1n)) << BigInt(SCALE);
      const exact = top / ((divides ? y : 1n) * (places < 0 ? unit : 1n));
      expect(abs(scaled() - exact) << bits).toBeLessThan(abs(exact));
    }),
    { numRuns: 4000 },
  );
});
