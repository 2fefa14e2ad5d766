// Powers, and the roots and logarithms that are rational.
import { PrecisionRequiredError } from '@enumbers/core';
import { absolute, approximateLog2, bitLength, compact, describe, type Int, toBig } from '@enumbers/core/internal';
import { pow, rootRem } from '@enumbers/integer/bigint';
import { inverse, lowestTerms } from './arithmetic.js';
import { limitDenominator } from './continued.js';
import {
  isFiniteParts,
  isNaNParts,
  isNegativeParts,
  type Parts,
  parts,
  propagateNaN,
  special,
  withSign,
} from './parts.js';
import { remainderOf } from './terms.js';

/** The result, unless there is none because it is irrational. */
export function rationalOnly(result: Parts | undefined, name: string, x: unknown, y: unknown): Parts {
  if (result) return result;
  throw new PrecisionRequiredError(
    `${name}(${describe(x)}, ${describe(y)}) is irrational. Use @enumbers/math with a context, such as EContext.Decimal128.`,
  );
}

function isOdd(term: Int): boolean {
  return remainderOf(term, 2) !== 0;
}

/** NaN if the root is not whole. */
function exactRoot(term: Int, degree: Int): Int {
  const [root, rest] = rootRem(toBig(term), toBig(degree));
  return rest ? NaN : compact(root);
}

/** Gives undefined for an irrational result. */
export function power(base: Parts, exponent: Parts): Parts | undefined {
  if (isNaNParts(base) || !isFiniteParts(exponent)) return propagateNaN(base, exponent) ?? special(NaN);
  const { num: count, den: degree } = lowestTerms(exponent);
  if (count === 0) return parts(1);
  const negative = isNegativeParts(base);
  if (negative && base.num !== 0 && !isOdd(degree)) return special(NaN);
  let { num, den } = withSign(lowestTerms(count < 0 ? inverse(base) : base), false);
  if (num !== Infinity) {
    if (degree !== 1) [num, den] = [exactRoot(num, degree), exactRoot(den, degree)];
    if (Number.isNaN(num) || Number.isNaN(den)) return undefined;
    const raise = (term: Int): Int => compact(pow(toBig(term), absolute(toBig(count))));
    // The larger term goes first, so that an oversized result is refused before any work.
    if (num > den) [num, den] = [raise(num), raise(den)];
    else [den, num] = [raise(den), raise(num)];
  }
  return parts(negative && isOdd(count) && isOdd(degree) ? -num : num, den);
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
