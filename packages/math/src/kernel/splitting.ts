// Power series at a short fraction, summed exactly by binary splitting so that the products stay balanced.
import { absolute, approximateLog2, bitLength, toBig } from '@enumbers/core/internal';
import { leadingZeros, shift } from './fixed.js';
import { ATANH, type Series, termCount } from './series.js';

/** Term k is weight(k) times the product, for j from 1 to k, of top(j) / (bottom(j) × 2^twos). */
export interface ExactTerms {
  top(k: number): bigint;
  bottom(k: number): bigint;
  weight?(k: number): bigint;
  readonly twos: number;
}

/**
 * For the terms from `start` up to `end`, with their products begun at `start`: the sum is
 * sum / (bottom × 2^(twos × (end - start))). `top` is only worked out where later terms need it.
 */
export function split(
  terms: ExactTerms,
  start: number,
  end: number,
  needsTop: boolean,
): [sum: bigint, bottom: bigint, top: bigint] {
  if (end - start === 1) {
    const top = terms.top(start);
    return [terms.weight ? top * terms.weight(start) : top, terms.bottom(start), top];
  }
  const middle = (start + end) >> 1;
  const [earlySum, earlyBottom, earlyTop] = split(terms, start, middle, true);
  const [lateSum, lateBottom, lateTop] = split(terms, middle, end, needsTop);
  const sum = shift(earlySum * lateBottom, terms.twos * (end - middle)) + earlyTop * lateSum;
  return [sum, earlyBottom * lateBottom, needsTop ? earlyTop * lateTop : 0n];
}

/**
 * The series at z = n / (d × 2^twos), with 0 < |z| ≤ 1/2. It is within 5 units: 2 for the terms left out, and under 3
 * for shortening the fraction and dividing.
 */
export function sumAtFraction(series: Series, n: bigint, d: bigint, twos: number, bits: number): bigint {
  const zeros = approximateLog2(d) + twos - approximateLog2(absolute(n)) - 1e-6;
  const count = termCount(series, zeros, bits);
  const terms: ExactTerms = { top: (k) => n * toBig(series.top(k)), bottom: (k) => d * toBig(series.bottom(k)), twos };
  const [sum, bottom] = split(terms, 1, count + 1, false);
  const excess = Math.max(bitLength(bottom) - bits - 8, 0);
  return shift(1n, bits) + shift(sum, bits - twos * count - excess) / shift(bottom, -excess);
}

/** atanh(n / d) for 0 < n / d ≤ 1/3, within 3 units. */
export function atanhOfFraction(n: bigint, d: bigint, bits: number): bigint {
  return (sumAtFraction(ATANH, n * n, d * d, 0, bits) * n) / d;
}

/** Halving costs a long product a bit, and pays until the argument has this many leading zeros. */
const HALVED_ZEROS = 12;

/** A series this short is quicker at the whole rest than in pieces. From 128 to 256 there is little in it. */
const REST_TERMS = 192;

/** An argument as 2^halvings × (the pieces + the rest), where the rest has `bits` fraction bits. */
export interface Burst {
  readonly halvings: number;
  readonly bits: number;
  readonly pieces: readonly (readonly [numerator: bigint, twos: number])[];
  readonly rest: bigint;
}

/**
 * Prepares |x| < 1 for a function with an addition formula. It is halved until it is small, and then fewer than 20
 * pieces are cut from its front, each twice as long and twice as far down as the one before (the bit-burst method).
 * The result has 16 guard bits, and one more for each halving.
 */
export function burst(x: bigint, bits: number): Burst {
  const halvings = Math.max(HALVED_ZEROS - leadingZeros(x, bits), 0);
  const wide = bits + halvings + 16;
  const pieces: [bigint, number][] = [];
  let rest = x << 16n;
  while (leadingZeros(rest, wide) * REST_TERMS < wide) {
    const twos = 2 * leadingZeros(rest, wide);
    const numerator = shift(rest, twos - wide);
    pieces.push([numerator, twos]);
    rest -= shift(numerator, wide - twos);
  }
  return { halvings, bits: wide, pieces, rest };
}
