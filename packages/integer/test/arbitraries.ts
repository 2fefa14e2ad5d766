import fc from 'fast-check';

/** A repeatable value of exactly this many bits, with no pattern in them. */
export function scrambled(bits, seed = 1) {
  let state = seed;
  const words = Array.from({ length: Math.ceil(bits / 16) }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 16).toString(16).padStart(4, '0');
  });
  return BigInt.asUintN(bits, BigInt(`0x${words.join('')}`)) | (1n << BigInt(bits - 1));
}

/** Positive values of any length up to `most` bits: scrambled, or with long runs of equal bits. */
export const magnitudes = (most) =>
  fc
    .tuple(fc.integer({ min: 1, max: most }), fc.integer(), fc.integer({ min: 0, max: 4 }))
    .map(([bits, seed, shape]) => {
      const power = 1n << BigInt(bits);
      const short = scrambled(1 + (Math.abs(seed) % bits), seed);
      return [power + short, power - short, power][shape] ?? scrambled(bits, seed);
    });

/** The terms of continued fractions: mostly short, with some that are too long for a step on leading bits. */
export const quotients = (length) =>
  fc.array(
    fc.oneof(
      { weight: 12, arbitrary: fc.bigInt(1n, 3n) },
      { weight: 3, arbitrary: magnitudes(70) },
      { weight: 1, arbitrary: magnitudes(700) },
    ),
    { minLength: 1, maxLength: length, size: 'max' },
  );

/** The coprime pair on which Euclid's algorithm finds these quotients. */
export const pairWith = (terms) => terms.reduceRight(([a, b], term) => [term * a + b, a], [1n, 0n]);
