import { bitLength, countFives, digitCount, lowBit, powerBounds, trailingZeros } from '@enumbers/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const nearPower = (base, most) =>
  fc
    .tuple(fc.nat(most), fc.bigInt(-2n, 2n))
    .map(([count, step]) => base ** BigInt(count) + step + (count < 2 ? 2n : 0n));
const magnitude = fc.oneof(
  nearPower(2n, 70),
  nearPower(2n, 1100),
  nearPower(2n, 40_000),
  nearPower(10n, 320),
  nearPower(10n, 6000),
  fc.bigInt(1n, 2n ** 300n),
);

test('counts agree with the printed digits', () => {
  fc.assert(
    fc.property(magnitude, (value) => {
      fc.pre(value > 0n);
      const binary = value.toString(2);
      expect(bitLength(value)).toBe(binary.length);
      expect(digitCount(value, 10)).toBe(value.toString().length);
      expect(lowBit(-value)).toBe(binary.length - 1 - binary.lastIndexOf('1'));
    }),
    { numRuns: 1500 },
  );
  expect([bitLength(0n), digitCount(0n, 10), digitCount(0n, 2), lowBit(0n)]).toEqual([0, 1, 1, -1]);
});

test('bit lengths are right at every power of two up to the last double', () => {
  for (let bits = 1; bits < 1100; bits++) {
    expect([bitLength(2n ** BigInt(bits) - 1n), bitLength(2n ** BigInt(bits))]).toEqual([bits, bits + 1]);
  }
});

test('factors are counted up to a most', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(1n, 3n, 7n ** 90n),
      fc.nat(400),
      fc.nat(400),
      fc.nat(500),
      (rest, twos, fives, most) => {
        const value = rest * 2n ** BigInt(twos) * 5n ** BigInt(fives);
        expect(countFives(value)).toBe(fives);
        expect(trailingZeros(value, 10, most)).toBe(Math.min(twos, fives, most));
        expect(trailingZeros(value, 2, most)).toBe(Math.min(twos, most));
      },
    ),
  );
});

test('power bounds enclose the power, tightly', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(3n, 5n, 999n, 10n ** 20n + 1n),
      fc.bigInt(0n, 2000n),
      fc.constantFrom(2, 10),
      (base, count, radix) => {
        const { low, high, shift } = powerBounds(base, count, 20, radix);
        const unit = BigInt(radix) ** shift;
        expect(low * unit <= base ** count && base ** count <= high * unit).toBe(true);
        expect((high - low) * BigInt(radix) ** 19n <= low).toBe(true);
      },
    ),
  );
});
