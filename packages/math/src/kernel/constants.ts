// π, log 2 and log 10 in fixed point.
import type { Radix } from '@enumbers/core';
import { absolute, bitLength } from '@enumbers/core/internal';
import { sqrtRem } from '@enumbers/integer/bigint';
import { fillWords, shift } from './fixed.js';
import { atanhOfFraction, type ExactTerms, split } from './splitting.js';

/** A constant with this many fraction bits, within 2 units. */
export type Constant = (bits: number) => bigint;

const GUARD = 16;

/** Keeps the longest value so far, up to `mostKept` bits. `compute` may be off by up to 2^GUARD units. */
export function remembered(compute: (bits: number) => bigint, mostKept: number): Constant {
  let known = 0n;
  let knownBits = 0;
  return (bits) => {
    if (bits > mostKept) return shift(compute(bits + GUARD), -GUARD);
    if (bits + GUARD > knownBits) {
      // A little to spare, as the next request is often for slightly more.
      const wider = fillWords(bits + (bits >> 5) + 128);
      known = compute(wider);
      knownBits = wider;
    }
    return shift(known, bits - knownBits);
  };
}

const CHUDNOVSKY: ExactTerms = {
  top: (k) => BigInt((5 - 6 * k) * (2 * k - 1)) * BigInt(6 * k - 1),
  bottom: (k) => BigInt(k * k) * BigInt(k) * 10_939_058_860_032_000n,
  weight: (k) => BigInt(13_591_409 + 545_140_134 * k),
  twos: 0,
};

/**
 * π is 426880 √10005 over the Chudnovskys' series, whose terms alternate and shrink by over 47 bits each. The terms left
 * out, the root, the shortened fraction and the division each cost at most a unit.
 */
function computePi(bits: number): bigint {
  const [sum, bottom] = split(CHUDNOVSKY, 1, Math.ceil(bits / 47) + 2, false);
  const excess = Math.max(bitLength(bottom) - bits - 8, 0);
  const [root] = sqrtRem(shift(10_005n, 2 * bits));
  return (426_880n * root * shift(bottom, -excess)) / shift(sum + 13_591_409n * bottom, -excess);
}

/** The sum of weight × atanh(1 / d), within 3 units for each unit of weight. */
function machin(bits: number, ...terms: [weight: bigint, d: bigint][]): bigint {
  return terms.reduce((sum, [weight, d]) => sum + weight * atanhOfFraction(1n, d, bits), 0n);
}

// Past 32 KB, π costs little beside the function that wants it. The logarithms are dearer, and keep up to 128 KB.
export const PI: Constant = /* @__PURE__ */ remembered(computePi, 262_144);

export const LN2: Constant = /* @__PURE__ */ remembered(
  (bits) => machin(bits, [18n, 26n], [-2n, 4801n], [8n, 8749n]),
  1_048_576,
);

export const LN10: Constant = /* @__PURE__ */ remembered(
  (bits) => machin(bits, [46n, 31n], [34n, 49n], [20n, 161n]),
  1_048_576,
);

export function logOfRadix(radix: Radix): Constant {
  return radix === 2 ? LN2 : LN10;
}

/** count × the constant, within 3 units. */
export function multipleOf(constant: Constant, count: bigint, bits: number): bigint {
  if (count === 0n) return 0n;
  const extra = bitLength(absolute(count));
  return shift(constant(bits + extra) * count, -extra);
}

/**
 * Splits x into count × the constant and a rest, which is within 3 units. For a constant above 1/2, the count is the
 * whole number nearest to a quotient that is off by under 2^-50.
 */
export function reduceBy(constant: Constant, x: bigint, bits: number): [count: bigint, rest: bigint] {
  const extra = Math.max(bitLength(absolute(x)) - bits, 0) + 2;
  const long = constant(bits + extra);
  const short = shift(long, 56 - bits);
  const count = (shift(x, extra + 57 - bits) / short + (x < 0n ? -1n : 1n)) / 2n;
  return [count, x - shift(long * count, -extra)];
}
