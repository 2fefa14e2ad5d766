// Power series at a small argument that is as long as the result.
import { pow2, toBig } from '@enumbers/core/internal';
import { leadingZeros, shift } from './fixed.js';

/** The sum of c(k) z^k, where c(0) is 1 and c(k) is c(k - 1) × top(k) / bottom(k). No ratio is above 1. */
export interface Ratios {
  top(k: number): number;
  bottom(k: number): number;
}

export interface Series extends Ratios {
  /** The coefficients in fixed point, by their fraction bits (up to `HORNER_BITS`) and taper. */
  readonly coefficients: Map<number, bigint[]>;
}

function series(top: (k: number) => number, bottom: (k: number) => number): Series {
  return { top, bottom, coefficients: new Map() };
}

function reciprocals(bottom: (k: number) => number): Series {
  return series(() => 1, bottom);
}

/** exp(z). */
export const EXP: Series = /* @__PURE__ */ reciprocals((k) => k);
/** (exp(z) - 1) / z. */
export const EXPM1: Series = /* @__PURE__ */ reciprocals((k) => k + 1);
/** sin(x) / x, at z = -x². */
export const SIN: Series = /* @__PURE__ */ reciprocals((k) => 2 * k * (2 * k + 1));
/** cos(x), at z = -x². */
export const COS: Series = /* @__PURE__ */ reciprocals((k) => 2 * k * (2 * k - 1));
/** erf(x) × exp(x²) × √π / 2x, at z = 2x². */
export const ERF: Series = /* @__PURE__ */ reciprocals((k) => 2 * k + 1);
/** log(1 + x) / x, at z = -x. */
export const LOG1P: Series = /* @__PURE__ */ series(
  (k) => k,
  (k) => k + 1,
);
/** atanh(x) / x at z = x², and atan(x) / x at z = -x². */
export const ATANH: Series = /* @__PURE__ */ series(
  (k) => 2 * k - 1,
  (k) => 2 * k + 1,
);
/** Euler's form of atan(x) × (1 + x²) / x, at z = x² / (1 + x²), which converges well up to x = 1. */
export const EULER_ATAN: Series = /* @__PURE__ */ series(
  (k) => 2 * k,
  (k) => 2 * k + 1,
);

/** `sumSeries` is within this many units. */
export const SERIES_ERROR = 8n;

/** Up to here a long product costs little more than a short one, so the method with the fewest steps wins. */
export const HORNER_BITS = 704;

/** A number of terms that leaves out at most 2 units, when |z| ≤ 2^-zeros ≤ 1/2: the next term is at most one unit. */
export function termCount({ top, bottom }: Series, zeros: number, bits: number): number {
  let count = 0;
  for (let gained = 0; gained < bits; ) {
    count++;
    gained += zeros + 31 - Math.clz32(Math.min(bottom(count) / top(count), 2 ** 31));
  }
  return count;
}

/** The first term that is under 2^-bits of the one at `start`, where the kth is `gain(k)` bits below the one before. */
export function termsToGain(gain: (k: number) => number, start: number, bits: number): number {
  let k = start;
  // The extra bit covers the rounding of the gains.
  for (let gained = 0; gained < bits + 1; ) gained += gain(++k);
  return k;
}

/** At least `count` coefficients, the kth with bits - k × taper fraction bits and within one of its units. */
export function coefficientsOf(terms: Series, bits: number, taper: number, count: number): bigint[] {
  const key = 128 * bits + taper;
  const known = terms.coefficients.get(key);
  if (known !== undefined && known.length >= count) return known;
  let numerator = pow2(bits);
  let denominator = 1n;
  const list = [numerator];
  for (let k = 1; k < count; k++) {
    numerator *= toBig(terms.top(k));
    denominator *= toBig(terms.bottom(k));
    list.push(shift(numerator / denominator, -k * taper));
  }
  terms.coefficients.set(key, list);
  return list;
}

/**
 * Later terms are scaled by more factors of z, so each keeps `taper` fewer bits. As |z| × 2^taper is at most 1/2, each
 * step still halves the error before it. It adds 2 of its own units, so the sum is within 4.
 */
function byHorner(terms: Series, z: bigint, bits: number, count: number, zeros: number): bigint {
  // Few values, so that few lists of coefficients are stored.
  const taper = Math.min((zeros - 1) & ~15, 64);
  const coefficients = coefficientsOf(terms, bits, taper, count);
  const point = toBig(bits - taper);
  let sum = coefficients[count - 1] as bigint;
  for (let k = count - 2; k >= 0; k--) sum = ((sum * z) >> point) + (coefficients[k] as bigint);
  return sum;
}

/** In a wide row, dividing out a denominator this long costs less than the products that it would lengthen. */
const LONG_DENOMINATOR: bigint = /* @__PURE__ */ pow2(228);

/**
 * Rectangular splitting: with the first `width` powers of z at hand, a row of that many terms takes short products and
 * one long one. A row that z^start will scale drops the bits that this would shift out.
 *
 * In the units of its row, each power is within 3, and joining the later rows adds 8 without enlarging their error. The
 * total, under 16 a term, vanishes in the guard bits, so the sum is within 2.
 *
 * `zeros` may be 0, for up to 2^21 terms. With |z| ≤ 1 the ith power is then within i units, which the guard bits still
 * absorb. With z above 1 nothing is negative or below 1, so the same counts bound the share that is lost: under 2^-bits.
 */
export function byRectangles(terms: Ratios, z: bigint, bits: number, count: number, zeros: number): bigint {
  const guard = 32;
  const wide = bits + guard;
  const width = Math.ceil(Math.sqrt(count / 2));
  const powers = [pow2(wide), z << toBig(guard)];
  for (let i = 2; i <= width; i++) {
    powers.push(((powers[i >> 1] as bigint) * (powers[(i + 1) >> 1] as bigint)) >> toBig(wide));
  }
  let sum = 0n;
  for (let start = count - 1 - ((count - 1) % width); start >= 0; start -= width) {
    const dropped = toBig(start * zeros);
    let numerator = sum && (sum * ((powers[width] as bigint) >> dropped)) >> toBig(wide - (start + width) * zeros);
    let denominator = 1n;
    for (let k = Math.min(start + width, count); k > start; k--) {
      const top = terms.top(k);
      denominator *= toBig(terms.bottom(k));
      if (top !== 1) numerator *= toBig(top);
      numerator += ((powers[k - start - 1] as bigint) >> dropped) * denominator;
      if (denominator < LONG_DENOMINATOR) continue;
      numerator /= denominator;
      denominator = 1n;
    }
    sum = numerator / denominator;
  }
  return sum >> toBig(guard);
}

/** The sum at |z| < 1/2, within `SERIES_ERROR` units. */
export function sumSeries(terms: Series, z: bigint, bits: number): bigint {
  const zeros = leadingZeros(z, bits);
  const count = termCount(terms, zeros, bits);
  return bits <= HORNER_BITS ? byHorner(terms, z, bits, count, zeros) : byRectangles(terms, z, bits, count, zeros);
}
