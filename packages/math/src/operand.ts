// A finite argument, and its way into binary fixed point.
import type { Radix } from '@enumbers/core';
import {
  absolute,
  addInts,
  approximateLog2,
  type Int,
  LOG2_10,
  pow5,
  powerBounds,
  radixPower,
  scaleDown,
  scaleUp,
  trailingZeros,
} from '@enumbers/core/internal';
import { isNegativeParts, magnitudeOf, type Parts } from '@enumbers/floating/internal';
import { add, type Ball, ball, divide, multiply, negateIf, ONE, withBits } from './kernel/ball.js';
import { shift } from './kernel/fixed.js';

/** ± magnitude × radix^exponent. */
export interface Operand {
  readonly negative: boolean;
  readonly magnitude: bigint;
  readonly exponent: Int;
  readonly radix: Radix;
  /** The base-2 logarithm of the absolute value, with the exponent capped; off by under 1e-6 while it is below 10^8. */
  readonly log2: number;
}

/**
 * A number with an exponent past this is beyond every working precision, and so is any other such number. Where its size
 * matters, as in a logarithm, the caller takes the exponent out first.
 */
const EXPONENT_CAP = 2 ** 40;

function capped(exponent: Int): number {
  return exponent > EXPONENT_CAP ? EXPONENT_CAP : exponent < -EXPONENT_CAP ? -EXPONENT_CAP : (exponent as number);
}

export function bitsPerDigit(radix: Radix): number {
  return radix === 2 ? 1 : LOG2_10;
}

export function operand(negative: boolean, magnitude: bigint, exponent: Int, radix: Radix): Operand {
  const log2 = approximateLog2(magnitude) + capped(exponent) * bitsPerDigit(radix);
  return { negative, magnitude, exponent, radix, log2 };
}

export function operandOf(x: Parts, radix: Radix): Operand {
  return operand(isNegativeParts(x), magnitudeOf(x), x.expo, radix);
}

/** ±1. */
export function unit(negative: boolean, radix: Radix): Operand {
  return { negative, magnitude: 1n, exponent: 0, radix, log2: 0 };
}

export function signed(negative: boolean, x: Operand): Operand {
  return { negative, magnitude: x.magnitude, exponent: x.exponent, radix: x.radix, log2: x.log2 };
}

/** The same value, which is not zero, without trailing zeros. */
export function stripped(x: Operand): Operand {
  const zeros = trailingZeros(x.magnitude, x.radix);
  if (zeros === 0) return x;
  return operand(x.negative, scaleDown(x.magnitude, zeros, x.radix), addInts(x.exponent, zeros), x.radix);
}

/** x + step exactly, for x of about the size of 1. */
export function plusUnit(x: Operand, step: 1 | -1): Operand {
  const places = Math.max(-x.exponent as number, 0);
  const whole = scaleUp(x.negative ? -x.magnitude : x.magnitude, (x.exponent as number) + places, x.radix);
  const sum = whole + BigInt(step) * radixPower(x.radix, places);
  return operand(sum < 0n, absolute(sum), 0 - places, x.radix);
}

/** An x with a negative exponent as count / parts + rest exactly, with the nearest whole count. */
export function splitFraction(x: Operand, parts: 1n | 2n): [count: bigint, rest: Operand] {
  if (x.log2 < -3) return [0n, x];
  const step = radixPower(x.radix, -x.exponent as number) / parts;
  const count = (x.magnitude + (step >> 1n)) / step;
  const rest = x.magnitude - count * step;
  return [x.negative ? -count : count, operand(x.negative !== rest < 0n, absolute(rest), x.exponent, x.radix)];
}

/** The sign of |x| - 1. */
export function compareToOne(x: Operand): number {
  if (Math.abs(x.log2) > 1e-3) return Math.sign(x.log2);
  const difference = plusUnit(signed(false, x), -1);
  return difference.magnitude === 0n ? 0 : difference.negative ? -1 : 1;
}

/** magnitude × 10^exponent, from bounds on a power of five that is too long to be worth building. */
function byPowerBounds(magnitude: bigint, exponent: number, precision: number): Ball {
  const { low, high, shift: twos } = powerBounds(5n, BigInt(Math.abs(exponent)), precision, 2);
  const fives = ball(low, high - low, -Number(twos));
  return (exponent < 0 ? divide : multiply)(ball(magnitude, 0n, -exponent), fives, precision);
}

/** x with this many fraction bits. */
export function toFixed(x: Operand, bits: number): Ball {
  const { magnitude } = x;
  const exponent = capped(x.exponent);
  const length = Math.ceil(x.log2) + bits;
  if (length < 0) return ball(0n, 1n, bits);
  let middle: bigint;
  if (x.radix === 2) middle = shift(magnitude, exponent + bits);
  else if (Math.abs(exponent) > 2000 + length) {
    return negateIf(x.negative, withBits(byPowerBounds(magnitude, exponent, length + 8), bits));
  } else if (exponent < 0) middle = shift(magnitude, exponent + bits) / pow5(-exponent);
  else middle = shift(magnitude * pow5(exponent), exponent + bits);
  return ball(x.negative ? -middle : middle, 1n, bits);
}

/** x, which is not zero, with about this many significant bits. */
export function toBall(x: Operand, precision: number): Ball {
  return toFixed(x, precision - Math.floor(x.log2));
}

/** x + step, which is not zero, accurate relative to itself however much cancels. */
export function plusUnitBall(x: Operand, step: 1 | -1, precision: number): Ball {
  if (Math.abs(x.log2) < 1) return toBall(plusUnit(x, step), precision);
  return add(toBall(x, precision), negateIf(step < 0, ONE), precision);
}
