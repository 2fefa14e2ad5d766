// Holds the arithmetic of mantissas, on both sides of each change of method, to plain bigint arithmetic.
import { compact } from '@enumbers/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  endsInZeros,
  lengthOf,
  padded,
  productOf,
  quotientOf,
  remainderOf,
  sumOf,
  unpadded,
  zerosOf,
} from '../src/mantissa.js';
import { roundedRatio, roundOff } from '../src/round-off.js';

const runs = { numRuns: 4000 };
const radix = fc.constantFrom(2, 10);
const sign = fc.constantFrom(1n, -1n);
const step = fc.bigInt(-1n, 1n);
const power = fc.tuple(radix, fc.oneof(fc.nat(20), fc.nat(70))).map(([base, count]) => BigInt(base) ** BigInt(count));
const magnitude = fc.oneof(
  fc.integer({ min: 1, max: 140 }).chain((bits) => fc.bigInt(1n, 1n << BigInt(bits))),
  fc.tuple(power, step).map(([value, by]) => value + by || 1n),
  fc.tuple(power, fc.bigInt(1n, 10n ** 17n)).map(([value, factor]) => value * factor),
);
const mantissa = fc.tuple(sign, magnitude).map(([factor, value]) => factor * value);
const abs = (value) => (value < 0n ? -value : value);

/** The one form of a value, with this sign if it is zero. */
const signed = (value, negative) => compact(value) || (negative ? -0 : 0);

/** What to add to a dividend's magnitude so that truncating rounds it in each mode. */
const BIAS = {
  trunc: () => 0n,
  expand: (unit) => unit - 1n,
  halfExpand: (unit) => unit / 2n,
  halfTrunc: (unit) => (unit - 1n) / 2n,
};
const mode = fc.constantFrom(...Object.keys(BIAS));

function rounded(x, y, rounding) {
  const negative = x < 0n !== y < 0n;
  const kept = (abs(x) + BIAS[rounding](abs(y))) / abs(y);
  return { kept: signed(negative ? -kept : kept, negative), inexact: x % y !== 0n };
}

test('sums, products, quotients and remainders', () => {
  fc.assert(
    fc.property(mantissa, mantissa, mode, (x, y, rounding) => {
      const [a, b] = [compact(x), compact(y)];
      expect([
        sumOf(a, b),
        productOf(a, b),
        quotientOf(a, b),
        remainderOf(a, b),
        roundedRatio(a, b, rounding, 10),
      ]).toEqual([
        compact(x + y),
        compact(x * y),
        signed(x / y, x < 0n !== y < 0n),
        compact(x % y),
        rounded(x, y, rounding),
      ]);
    }),
    runs,
  );
});

test('lengths and zeros', () => {
  fc.assert(
    fc.property(mantissa, radix, fc.nat(110), (x, base, count) => {
      const coef = compact(x);
      const digits = abs(x).toString(base);
      const zeros = Math.min(/0*$/.exec(digits)[0].length, count);
      expect([
        lengthOf(coef, base),
        zerosOf(coef, base, count),
        endsInZeros(coef, count, base),
        unpadded(coef, zeros, base),
        padded(coef, count, base),
      ]).toEqual([
        digits.length,
        zeros,
        zeros === count,
        compact(x / BigInt(base) ** BigInt(zeros)),
        compact(x * BigInt(base) ** BigInt(count)),
      ]);
    }),
    runs,
  );
});

test('dropped digits that are on or beside a multiple of an eighth', () => {
  const count = fc.oneof(fc.nat(24), fc.nat(110), fc.constantFrom(18, 19, 62, 63, 64));
  // The second scale is where an estimate by a reciprocal stops being trusted.
  const scale = fc.constantFrom(1000n, 1n << 32n, 1n << 400n);
  const offset = fc.tuple(fc.bigInt(0n, 8n), fc.bigInt(-3n, 3n), scale);
  fc.assert(
    fc.property(mantissa, radix, count, offset, mode, (head, base, digits, [eighths, by, parts], rounding) => {
      const unit = BigInt(base) ** BigInt(digits);
      const x = head * unit + (eighths * unit) / 8n + by * (unit / parts || 1n);
      expect(roundOff(compact(x), digits, rounding, base)).toEqual(rounded(x, unit, rounding));
    }),
    { numRuns: 10_000 },
  );
});
