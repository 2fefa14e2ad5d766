// Powers, and the roots and logarithms that are rational.
import { PrecisionRequiredError } from '@enumbers/core';
import { absolute, approximateLog2, bitLength, compact, describe } from '@enumbers/core/internal';
import { pow, rootRem } from '@enumbers/integer/bigint';
import { inverse, lowestTerms } from './arithmetic.js';
import { limitDenominator } from './continued.js';
import { isFiniteParts, isNegativeParts, type Parts, parts, propagateNaN, special, withSign } from './parts.js';

/** The result, unless there is none because it is irrational. */
export function rationalOnly(result: Parts | undefined, name: string, x: unknown, y: unknown): Parts {
  if (result) return result;
  throw new PrecisionRequiredError(
    `${name}(${describe(x)}, ${describe(y)}) is irrational. Use @enumbers/math with a context, such as EContext.Decimal128.`,
  );
}

function termsOf({ num, den }: Parts): [bigint, bigint] {
  return [BigInt(num), BigInt(den)];
}

/** Gives undefined for an irrational result. */
export function power(base: Parts, exponent: Parts): Parts | undefined {
  const nan = propagateNaN(base, exponent);
  if (nan || !isFiniteParts(exponent)) return nan ?? special(NaN);
  const [count, degree] = termsOf(lowestTerms(exponent));
  if (count === 0n) return parts(1);
  if (base.num < 0 && degree % 2n === 0n) return special(NaN);
  let result = withSign(lowestTerms(count < 0n ? inverse(base) : base), false);
  if (isFiniteParts(result)) {
    const roots = termsOf(result).map((term) => rootRem(term, degree));
    if (roots.some(([, rest]) => rest !== 0n)) return undefined;
    // The larger term goes first, so that an oversized result is refused before any work.
    const isLarge = result.num > result.den;
    const [first, second] = (isLarge ? roots : roots.reverse()).map(([root]) => compact(pow(root, absolute(count))));
    result = isLarge ? parts(first as bigint, second) : parts(second as bigint, first);
  }
  return withSign(result, isNegativeParts(base) && (count & degree & 1n) > 0n);
}

/** Gives undefined for an irrational result. */
export function logarithm(x: Parts, base: Parts): Parts | undefined {
  if (![x, base].every((value) => isFiniteParts(value) && value.num > 0) || base.num === base.den) {
    return propagateNaN(x, base) ?? special(NaN);
  }
  const [a, b] = [x, base].map((value) => lowestTerms(value.num < value.den ? inverse(value) : value)) as [
    Parts,
    Parts,
  ];
  // For a logarithm of i/j, the numerators are g^i and g^j. So j is below the length of the second, and the ratio of
  // their logarithms is near enough to single out i/j, which is then checked.
  const ratio = approximateLog2(BigInt(a.num)) / approximateLog2(BigInt(b.num));
  const estimate = parts(compact(BigInt(Math.round(ratio * 2 ** 60))), 1n << 60n);
  const log = limitDenominator(estimate, BigInt(bitLength(BigInt(b.num))));
  const check = power(b, log);
  if (check?.num !== a.num || check.den !== a.den) return undefined;
  return withSign(log, log.num !== 0 && x.num < x.den !== base.num < base.den);
}
