import { compact, highWord, joinWords, lowWord, toBig } from '@enumbers/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const runs = { numRuns: 5000 };
const nearPower = fc
  .tuple(fc.constantFrom(1n, -1n), fc.constantFrom(0n, 31n, 32n, 52n, 53n, 54n, 63n, 64n, 128n), fc.bigInt(-2n, 2n))
  .map(([sign, bits, step]) => sign * 2n ** bits + step);
const integer = fc.oneof(nearPower, fc.bigInt(-(2n ** 54n), 2n ** 54n), fc.bigInt(-(2n ** 200n), 2n ** 200n));

test('words are those of the two’s complement', () => {
  fc.assert(
    fc.property(integer, (value) => {
      expect([lowWord(value), highWord(value)]).toEqual([value, value >> 32n].map((x) => Number(BigInt.asIntN(32, x))));
    }),
    runs,
  );
});

test('an integer is a number exactly while it is safe, and converts back', () => {
  fc.assert(
    fc.property(integer, (value) => {
      expect(compact(value)).toBe(Number.isSafeInteger(Number(value)) ? Number(value) : value);
      expect(toBig(compact(value))).toBe(value);
    }),
    runs,
  );
  expect(toBig(-0)).toBe(0n);
});

test('an estimate and a low word give the integer', () => {
  fc.assert(
    fc.property(integer, fc.integer({ min: -(2 ** 30), max: 2 ** 30 }), (long, error) => {
      const value = BigInt.asIntN(64, long);
      expect(joinWords(Number(value) + error, Number(BigInt.asIntN(32, value)))).toBe(value);
    }),
    runs,
  );
});
