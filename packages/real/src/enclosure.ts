// The balls of the math package, made safe for any width and any magnitude. An operation gives undefined when its
// operands are too wide for it to say anything, which a higher precision may cure.
import type { Radix } from '@enumbers/core';
import { absolute, approximateLog2, bitLength, LOG10_2, toBig } from '@enumbers/core/internal';
import * as balls from '@enumbers/math/internal';
import { type Ball, ball, excludesZero, LN2, LN10, withBits } from '@enumbers/math/internal';

/** A ball, times 2^twos where its own count of bits could not say how large or small it is. */
export interface Enclosure extends Ball {
  readonly twos?: bigint;
}

/** Counts of bits stay below this, so that sums of them are exact. No precision comes near it. */
const FAR = 2 ** 40;

/** Drops the bits that the error has swamped, and picks the form for the magnitude. */
export function tidy(x: Ball, twos?: bigint): Enclosure {
  const a = x.error > 0xffffffffn ? withBits(x, x.bits + 16 - bitLength(x.error)) : x;
  if (!twos && Math.abs(a.bits) < FAR) return a;
  const total = (twos ?? 0n) - BigInt(a.bits);
  if (absolute(total) < FAR) return ball(a.middle, a.error, -Number(total));
  return { middle: a.middle, error: a.error, bits: 0, twos: total };
}

/** Every magnitude in the enclosure is below 2 to this power. It is only approximate past 2^53. */
export function sizeOf(x: Enclosure): number {
  return bitLength(absolute(x.middle) + x.error) - x.bits + Number(x.twos ?? 0);
}

/** The error is below 2 to this power. */
export function errorSizeOf(x: Enclosure): number {
  return bitLength(x.error) - x.bits + Number(x.twos ?? 0);
}

/** Whether the first 20 bits are known. */
export function isSharp(x: Enclosure): boolean {
  return absolute(x.middle) > x.error << 20n;
}

/** Its unit is tiny, so that no function takes it for wide. */
export const EXACTLY_ZERO: Enclosure = /* @__PURE__ */ ball(0n, 0n, FAR / 4);

/** For a number too small for any count of bits to say more. */
export const NEXT_TO_ZERO: Enclosure = /* @__PURE__ */ ball(0n, 1n, FAR / 2);

function isZero(x: Enclosure): boolean {
  return x.middle === 0n && x.error === 0n;
}

/** A plain ball for a number that is not huge. A tiny one keeps only its nearness to zero. */
export function plain(x: Enclosure): Ball {
  return x.twos === undefined ? x : NEXT_TO_ZERO;
}

/** Whether the exponent alone is longer than this. Repeated squaring would otherwise lengthen it without end. */
export function isAstronomical({ twos }: Enclosure, mostBits: number): boolean {
  return twos !== undefined && bitLength(absolute(twos)) > mostBits;
}

export function trimmed(x: Enclosure, precision: number): Enclosure {
  const excess = bitLength(absolute(x.middle)) - precision;
  return excess > 0 ? tidy(withBits(x, x.bits - excess), x.twos) : x;
}

export function negate(x: Enclosure): Enclosure {
  return tidy(balls.negate(x), x.twos);
}

export function abs(x: Enclosure): Enclosure {
  return x.middle < 0n ? negate(x) : x;
}

export function add(a: Enclosure, b: Enclosure, precision: number): Enclosure {
  if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
  if (a.twos === b.twos) return tidy(balls.add(a, b, precision), a.twos);
  const gap = Number((b.twos ?? 0n) - (a.twos ?? 0n));
  // A term that far down adds a unit of error and no more, wherever it is.
  return gap > 0
    ? add(b, a, precision)
    : tidy(balls.add(a, balls.doubled(b, Math.max(gap, -4 * FAR)), precision), a.twos);
}

export function multiply(a: Enclosure, b: Enclosure, precision: number): Enclosure {
  return tidy(balls.multiply(a, b, precision), (a.twos ?? 0n) + (b.twos ?? 0n));
}

export function divide(a: Enclosure, b: Enclosure, precision: number): Enclosure | undefined {
  if (!excludesZero(b)) return undefined;
  return isZero(a) ? a : tidy(balls.divide(a, b, precision), (a.twos ?? 0n) - (b.twos ?? 0n));
}

/** For a positive count. */
export function power(x: Enclosure, count: bigint, precision: number): Enclosure {
  let result = x;
  for (const bit of count.toString(2).slice(1)) {
    result = multiply(result, result, precision);
    if (bit === '1') result = multiply(result, x, precision);
  }
  return result;
}

/** For a positive number. */
export function squareRoot(x: Enclosure, precision: number): Enclosure | undefined {
  if (!excludesZero(x)) return undefined;
  const { twos = 0n } = x;
  return tidy(balls.squareRoot(balls.doubled(x, Number(twos & 1n)), precision), twos >> 1n);
}

/** The exponent of a power of the radix that is at most magnitude × the unit of `x`, and within three places of it. */
export function placeBelow(magnitude: bigint, x: Enclosure, radix: Radix): bigint {
  if (radix === 10 && x.twos === undefined) {
    return toBig(Math.floor((approximateLog2(magnitude) - x.bits) * LOG10_2 - 1e-3));
  }
  const twos = toBig(bitLength(magnitude) - 1 - x.bits) + (x.twos ?? 0n);
  if (radix === 2) return twos;
  const bits = bitLength(absolute(twos)) + 16;
  return (twos * LN2(bits)) / LN10(bits) - 2n;
}
