// The fast path for the usual rounding of a long result: to the nearest, far from the ends of the exponent range.
// A bigint operation costs 30 ns or more whatever it does, so this uses three: a conversion to a double for the length,
// adding half a unit, and one shift or division. The general path takes eight or more.
import { INEXACT, ROUNDED, type Rules, raise } from '@enumbers/context/internal';
import { floatBytes, type Int, LOG10_2, pow2, pow10, SMALL_TENS } from '@enumbers/core/internal';
import type { Format, Parts } from './parts.js';

const decimalHalves: bigint[] = /* @__PURE__ */ new Array(310);

/**
 * The digits in an integer, from the nearest double. It is 0 for one near a power of the radix, whose length
 * the double may misjudge or rounding may change, and for one past the range of doubles.
 */
function clearLength(size: number, radix: number): number {
  floatBytes.setFloat64(0, size);
  const high = floatBytes.getUint32(0);
  const bits = (high >>> 20) - 1022;
  if (radix === 2) return ((high + 1) & 0xffffe) === 0 ? 0 : bits;
  const least = Math.floor((bits - 1) * LOG10_2) + 1;
  const ratio = size / (SMALL_TENS[least] as number);
  return ratio < 1 - 1e-12 ? least : ratio > 1 + 1e-12 ? least + 1 : 0;
}

/**
 * Rounds value × radix^exponent, or gives undefined to leave that to the general path.
 * @internal
 */
export function roundNearest<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  value: bigint,
  exponent: Int,
): T | undefined {
  const { radix } = format;
  const { precision, rounding } = rules;
  // From these precisions on, every rounded mantissa is a bigint, and a carry needs a value near a power of the radix.
  if (precision < (radix === 2 ? 54 : 17) || (rounding !== 'halfEven' && rounding !== 'halfExpand')) return undefined;
  const nearest = Number(value);
  const count = clearLength(Math.abs(nearest), radix) - precision;
  if (count <= 0 || typeof exponent !== 'number' || exponent < rules.plainLow || exponent + count > rules.plainHigh)
    return undefined;
  let kept: bigint;
  let half: bigint;
  if (radix === 2) {
    half = pow2(count - 1);
    kept = (value + half) >> BigInt(count);
  } else {
    decimalHalves[count] ??= pow10(count) >> 1n;
    half = decimalHalves[count];
    kept = (nearest < 0 ? value - half : value + half) / pow10(count);
  }
  let flags = INEXACT | ROUNDED;
  // Dropped digits that are zero or a half are a multiple of 2^(count - 1), which the low bits mostly rule out.
  if ((Number(BigInt.asUintN(30, value)) & ((1 << Math.min(count - 1, 30)) - 1)) === 0) {
    const dropped = radix === 2 ? BigInt.asUintN(count, value) : (nearest < 0 ? -value : value) % pow10(count);
    if (dropped === 0n) flags = ROUNDED;
    else if (dropped === half) {
      // The tie went up in binary, and away from zero in decimal.
      const isWrong = rounding === 'halfEven' ? BigInt.asUintN(1, kept) === 1n : radix === 2 && nearest < 0;
      if (isWrong) kept += radix === 10 && nearest < 0 ? 1n : -1n;
    }
  }
  return raise(rules, flags, format.make(kept, exponent + count));
}
