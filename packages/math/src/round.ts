// Correct rounding of a result that is known only by approximations. Callers first take out every result that has a
// finite expansion. What is left is never on a boundary between two roundings, so a tight enough enclosure settles it.
import { ABOVE_HALF, BELOW_HALF } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import {
  absolute,
  addInts,
  approximateLog2,
  checkSize,
  type Int,
  lowWord,
  pow5,
  scaleUp,
} from '@enumbers/core/internal';
import {
  digitsNeeded,
  finish,
  leadingPlace,
  MODEST_PRECISION,
  type Parts,
  precisionOf,
} from '@enumbers/floating/internal';
import { type Call, needsPrecision } from './call.js';
import { type Ball, excludesZero, multiply } from './kernel/ball.js';
import { shift } from './kernel/fixed.js';
import { checkWorkingPrecision, USE_SMALLER_ARGUMENT } from './limits.js';
import { bitsPerDigit, type Operand, operand, toBall } from './operand.js';

/** A ball times radix^scale, for results whose exponent is too large to go through binary. */
export interface Scaled extends Ball {
  readonly scale?: Int;
}

export function scaled({ middle, error, bits }: Ball, scale: Int): Scaled {
  return { middle, error, bits, scale };
}

/** x × factor, for an x with any exponent. */
export function timesOperand(x: Operand, factor: Ball, precision: number): Scaled {
  return scaled(
    multiply(toBall(operand(x.negative, x.magnitude, 0, x.radix), precision), factor, precision),
    x.exponent,
  );
}

/** Whether 2^log2 is under a unit of any ball at this precision, whose bits may have been raised to fill their words. */
export function isNegligible(log2: number, precision: number): boolean {
  return log2 < -precision - 64;
}

/** Encloses the result, aiming at this many correct bits. Falling short costs a retry, never a wrong digit. */
export type Approximate = (precision: number) => Scaled;

/** A short number, value / divisor, that the result may be closer to than any working precision could tell. */
export interface Neighbour {
  readonly value: Operand;
  readonly divisor?: bigint;
  /** Whether the result is the greater in magnitude. It is never equal. */
  readonly above: boolean;
  /** The relative distance is below 2 to this power, whenever that is below 1/16. */
  readonly log2Gap: number;
}

export type SeekNeighbour = () => Neighbour | undefined;

/** The errors take up about a third of these, and the rest make a second try rare. */
const GUARD_BITS = 32;

const LEAST_BITS = 60;

/**
 * With the neighbour scaled to a fraction n / divisor that has digits to spare, a result less than 1 / divisor away has
 * the same whole part as (n ± a little) / divisor.
 */
export function roundBeside({ format, rules }: Call, neighbour: Neighbour | undefined): Parts | undefined {
  if (neighbour === undefined || neighbour.log2Gap >= -4) return undefined;
  const { value, divisor = 1n, above, log2Gap } = neighbour;
  const { radix } = format;
  const lead = leadingPlace(value.magnitude, divisor, radix);
  const places = Math.max(digitsNeeded(rules, radix, addInts(value.exponent, lead)) + 2 - lead, 0);
  if (approximateLog2(value.magnitude) + places * bitsPerDigit(radix) + log2Gap > -1) return undefined;
  const digits = (scaleUp(value.magnitude, places, radix) - (above ? 0n : 1n)) / divisor;
  return finish(format, rules, value.negative, digits, addInts(value.exponent, -places), BELOW_HALF);
}

/** The exponent of the first digit of a positive fixed-point number, or rarely one less. */
function firstPlace(magnitude: bigint, bits: number, radix: Radix): number {
  return Math.floor((approximateLog2(magnitude) - bits) / bitsPerDigit(radix) - 1e-6);
}

/** The whole part of 2 × magnitude / 2^bits × radix^places. */
function halfUnits(magnitude: bigint, bits: number, places: number, radix: Radix): bigint {
  const twos = places + 1 - bits;
  if (radix === 2) return shift(magnitude, twos);
  return places < 0 ? shift(magnitude, twos) / pow5(-places) : shift(magnitude * pow5(places), twos);
}

/** The rounded result, if both ends of the enclosure have the same digits and are on the same side of a half. */
function settle({ format, rules }: Call, enclosure: Scaled, digits: number): Parts | undefined {
  const { middle, error, bits, scale = 0 } = enclosure;
  const { radix } = format;
  const magnitude = absolute(middle);
  const least = magnitude - error;
  if (least <= 0n) return undefined;
  const places = digits - 1 - firstPlace(least, bits, radix);
  const halves = halfUnits(least, bits, places, radix);
  if (halves !== halfUnits(magnitude + error, bits, places, radix)) return undefined;
  const tail = (lowWord(halves) & 1) === 0 ? BELOW_HALF : ABOVE_HALF;
  return finish(format, rules, middle < 0n, halves >> 1n, addInts(scale, 0 - places), tail);
}

function firstPrecision(digits: number, radix: Radix): number {
  return Math.max(Math.ceil(digits * bitsPerDigit(radix)) + GUARD_BITS, LEAST_BITS);
}

function raised(precision: number): number {
  const more = precision + Math.max(precision >> 1, 64);
  checkSize(more, 2, USE_SMALLER_ARGUMENT);
  return more;
}

/** Under a large precision, a first look shows whether an overflow or underflow spares most of the digits. */
function digitsToFind({ format: { radix }, rules }: Call, approximate: Approximate): number {
  if (rules.precision <= MODEST_PRECISION) return precisionOf(rules, radix);
  for (let precision = 2 * LEAST_BITS; ; precision = raised(precision)) {
    const enclosure = approximate(precision);
    const { middle, error, bits, scale = 0 } = enclosure;
    if (!excludesZero({ middle, error: error << 2n, bits })) continue;
    return digitsNeeded(rules, radix, addInts(scale, firstPlace(absolute(middle) - error, bits, radix)));
  }
}

/**
 * Rounds a result that has no finite expansion, raising the working precision until the rounding is certain. A
 * neighbour that takes work to find is only sought once a first try has failed.
 */
export function roundInexact(call: Call, approximate: Approximate, neighbour?: Neighbour, seek?: SeekNeighbour): Parts {
  if (call.rules.precision === 0) return needsPrecision(call);
  const beside = roundBeside(call, neighbour);
  if (beside) return beside;
  const digits = digitsToFind(call, approximate);
  const first = firstPrecision(digits, call.format.radix);
  for (let precision = first; ; precision = raised(precision)) {
    checkWorkingPrecision(call, precision);
    const result = settle(call, approximate(precision), digits) ?? (precision === first && roundBeside(call, seek?.()));
    if (result) return result;
  }
}

/**
 * One try under a modest precision, for a result that may be exact. It must be strictly inside the enclosure, so that
 * one on a boundary is never settled.
 */
export function tryRounding(call: Call, approximate: Approximate): Parts | undefined {
  const { radix } = call.format;
  const digits = precisionOf(call.rules, radix);
  return settle(call, approximate(firstPrecision(digits, radix)), digits);
}

/** For f(x) = x (1 ± δ) with δ < |x|^order. */
export function besideArgument(x: Operand, above: boolean, order: 1 | 2): Neighbour {
  return { value: x, above, log2Gap: order * x.log2 };
}
