import { EContext, EDecimal, LimitError } from '@enumbers/edecimal';
import { expect, test } from 'vitest';
import { testNearest } from '../../floating/test/nearest-cases.js';

testNearest(EDecimal, 10, [0, 1, 2, 7, 15, 16, 17, 19, 20, 22, 24, 25, 34, 34, 38, 39, 100]);

test('a short factor cannot take an exact product past the size limit', () => {
  // 2^33,219,280 has 10,000,000 digits.
  const longest = EDecimal.create(1n << 33_219_280n, 0);
  for (const long of [longest, longest.negate()]) {
    for (const short of [EDecimal.from(2000), EDecimal.from(10n ** 20n)]) {
      for (const ctx of [undefined, EContext.Unlimited]) {
        expect(() => long.multiply(short, ctx)).toThrow(LimitError);
        expect(() => short.multiply(long, ctx)).toThrow(LimitError);
      }
    }
  }
});
