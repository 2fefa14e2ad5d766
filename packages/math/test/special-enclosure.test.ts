// The error bounds of the gamma and error functions. The vectors hold their values to MPFR's; here a ball must hold the
// value at each end of its argument, worked out with so many more bits that every threshold and count differs.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ball, topOf, withBits } from '../src/kernel/ball.js';
import { stirlingCoefficients } from '../src/kernel/bernoulli.js';
import { erfBall, erfcBall } from '../src/kernel/erf.js';
import { logGammaBall } from '../src/kernel/gamma.js';
import { sinBall } from '../src/kernel/sine.js';

test("Stirling's coefficients are those of the tangent numbers, from a recurrence in whole numbers", () => {
  const count = 200;
  const tangents = [0n, 1n];
  for (let k = 2; k <= count; k++) tangents[k] = BigInt(k - 1) * tangents[k - 1];
  for (let k = 2; k <= count; k++)
    for (let j = k; j <= count; j++) tangents[j] = BigInt(j - k) * tangents[j - 1] + BigInt(j - k + 2) * tangents[j];
  for (const length of [1, 20, count, 1100]) {
    const first = [...stirlingCoefficients(length)].reverse().slice(0, count);
    expect(first).toHaveLength(Math.min(length, count));
    // |B(2k)| is 2k T(k) / (4^k (4^k - 1)).
    const isRight = ({ numerator, denominator }, i) => {
      const power = 4n ** BigInt(i + 1);
      return numerator * power * (power - 1n) * BigInt(2 * i + 1) === denominator * tangents[i + 1];
    };
    expect(first.every(isRight)).toBe(true);
  }
});

test.each([
  ['logGamma', logGammaBall, 12, 0],
  ['erf', erfBall, 5, -Infinity],
  ['erfc', erfcBall, 6, -Infinity],
  ['sin', sinBall, 40, 0],
])('%s keeps its bound', (_, kernel, mostTop, leastScale) => {
  const precision = fc.oneof(fc.integer({ min: 60, max: 330 }), fc.constantFrom(700, 710));
  const top = fc.oneof(fc.integer({ min: -2, max: mostTop }), fc.integer({ min: -70, max: 0 }));
  const error = fc.constantFrom(0n, 1n, 2n ** 30n);
  fc.assert(
    fc.property(
      precision,
      top,
      fc.noBias(fc.bigInt(0n, 2n ** 50n)),
      fc.boolean(),
      error,
      (p, size, lead, negative, off) => {
        const magnitude = ((3n * (2n ** 50n + lead) + 1n) << BigInt(p - 20)) / 3n;
        const x = ball(negative ? -magnitude : magnitude, off, p + 31 - size);
        const result = kernel(x, p);
        for (const end of [x.middle - off, x.middle + off]) {
          const fine = withBits(kernel(ball(end, 0n, x.bits), 2 * p + 200), result.bits + 40);
          const distance = fine.middle - (result.middle << 40n);
          expect((distance < 0n ? -distance : distance) + fine.error <= result.error << 40n).toBe(true);
        }
        const scale = Math.max(topOf(result), leastScale);
        if (off === 0n) expect(Math.log2(Number(result.error)) - result.bits - scale).toBeLessThan(20 - p);
      },
    ),
    { numRuns: 200 },
  );
});
