// Rounds a fraction times a power, as whole powers and changes of radix need, without building a power that is much
// longer than the result.
import { BELOW_HALF, type Rules } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import {
  absolute,
  addInts,
  approximateLog2,
  checkSize,
  compact,
  digitCount,
  type Int,
  LOG10_2,
  maxDigits,
  powerBounds,
  scaleUp,
} from '@enumbers/core/internal';
import { leadingPlace, quotient, terminating } from './divide.js';
import { finish, pastRange } from './finish.js';
import type { Format, Parts } from './parts.js';
import { digitsNeeded, MODEST_PRECISION, precisionOf, USE_SMALLER_PRECISION } from './precision.js';

/** ± n / d × base^count × radix^exponent, with n above zero and a base that the radix does not divide. */
export interface ScaledPower {
  readonly negative: boolean;
  readonly n: bigint;
  readonly d: bigint;
  readonly base: bigint;
  readonly count: bigint;
  readonly exponent: Int;
}

/**
 * About how many digits base^|count| has.
 * @internal
 */
export function powerLength(base: bigint, count: bigint, radix: Radix): number {
  return base === 1n ? 0 : approximateLog2(base) * Number(absolute(count)) * (radix === 2 ? 1 : LOG10_2);
}

/** At least `wanted` leading digits of a bound below the value and of one above it, and the exponent of the last. */
function enclose(value: ScaledPower, wanted: number, guard: number, radix: Radix): [bigint, bigint, Int] {
  const { n, d, base, count } = value;
  const { low, high, shift } = powerBounds(base, absolute(count), wanted + guard, radix);
  const [lowN, lowD, highN, highD] = count < 0n ? [n, d * high, n, d * low] : [n * low, d, n * high, d];
  const places = wanted - 1 - leadingPlace(lowN, lowD, radix);
  const digitsOf = (top: bigint, bottom: bigint): bigint =>
    places < 0 ? top / scaleUp(bottom, -places, radix) : scaleUp(top, places, radix) / bottom;
  const exponent = addInts(value.exponent, compact((count < 0n ? -shift : shift) - BigInt(places)));
  return [digitsOf(lowN, lowD), digitsOf(highN, highD), exponent];
}

/** Gives undefined if the value does not terminate and the precision is unlimited. */
export function roundScaledPower<T extends Parts>(format: Format<T>, rules: Rules, value: ScaledPower): T | undefined {
  const { radix } = format;
  const { negative, n, d, base, count, exponent } = value;
  const length = powerLength(base, count, radix);
  let needed = precisionOf(rules, radix);
  if (needed === 0) {
    // A prime of the base that the radix lacks occurs `count` times or more, and n is too short to cancel them all.
    if (-count > digitCount(n, 2) && !terminating(1n, base, radix)) return undefined;
    if (length > MODEST_PRECISION) {
      const beyond = pastRange(format, rules, (under) => roundScaledPower(format, under, value) as T);
      if (beyond) return beyond;
    }
  } else if (needed > MODEST_PRECISION && length > Math.min(2 * needed, maxDigits(radix))) {
    needed = digitsNeeded(rules, radix, enclose(value, 1, 16, radix)[2]);
  }
  // Each retry doubles the guard. A value that is exactly representable never settles, and ends in the exact case.
  for (let guard = 16; needed > 0 && length > 2 * (needed + guard) + 200; guard *= 2) {
    const [low, high, lastPlace] = enclose(value, needed + 1, guard, radix);
    // The bounds are strict, so the value lies inside one unit of a digit that rounding drops.
    if (low === high) return finish(format, rules, negative, low, lastPlace, BELOW_HALF);
  }
  // A short power cannot blow up an operand.
  const size = count > 0n && length > 1000 ? length + powerLength(n, 1n, radix) : length;
  checkSize(size, radix, needed > 0 ? USE_SMALLER_PRECISION : 'Round the value under a context first');
  const power = base === 1n ? 1n : base ** absolute(count);
  return quotient(format, rules, negative, count < 0n ? n : n * power, count < 0n ? d * power : d, exponent);
}
