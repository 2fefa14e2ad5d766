// Approximations held as the sum of three doubles, each some 2^-50 of the one before. They live in one typed array and
// are named by their index, because V8 would box a double that is passed or returned.
//
// With u = 2^-53, a step adds a relative error of a few hundred u^3, or of a few u^2 if it is not `fine` and so leaves out
// the third double. The steps rest on two exact rules: Knuth's for the error of a sum, and Dekker's for that of a product.
import { highWord, type Int, lowWord, pow10 } from '@enumbers/core/internal';

/** The two working values. */
export const X = 0;
export const Y = 3;

/** The greatest power of ten, and of a tenth, that `tenTo` has. */
export const MOST_POWER = 80;

export const WORD = 2 ** 32;
const cells: Float64Array = /* @__PURE__ */ new Float64Array(6 * MOST_POWER + 9);

export const cell = (index: number): number => cells[index] as number;

/** a + b - sum, where sum is their rounded sum. */
function sumError(a: number, b: number, sum: number): number {
  const ofB = sum - a;
  return a - (sum - ofB) + (b - ofB);
}

/** The leading 26 bits. */
function upperHalf(value: number): number {
  const spread = value * 134_217_729;
  return spread - (spread - value);
}

/** a × b - product, where product is their rounded product. */
function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** Takes a mantissa exactly, or as zero if it does not fit in 128 signed bits. */
export function load(at: number, coef: Int): void {
  cells[at + 1] = cells[at + 2] = 0;
  if (typeof coef === 'number') cells[at] = coef;
  else loadLong(at, coef);
}

function loadLong(at: number, coef: bigint): void {
  const low = lowWord(coef) >>> 0;
  const middle = highWord(coef);
  let top = middle * WORD;
  let rest = 0;
  if (coef !== BigInt.asIntN(64, coef)) {
    const high = coef >> 64n;
    cells[at] = 0;
    if (high !== BigInt.asIntN(64, high)) return;
    const first = highWord(high) * WORD ** 3;
    const second = (lowWord(high) >>> 0) * WORD ** 2;
    const both = first + second;
    // Exact, as a multiple of 2^32 below 2^75.
    const third = second - (both - first) + (middle >>> 0) * WORD;
    top = both + third;
    rest = third - (top - both);
  }
  const below = rest + low;
  const sum = top + below;
  cells[at] = sum;
  cells[at + 1] = below - (sum - top);
  cells[at + 2] = low - (below - rest);
}

function fillPower(at: number, count: number): void {
  let rest = (pow10(MOST_POWER + count) << 600n) / pow10(MOST_POWER);
  for (let index = at; index < at + 3; index++) {
    const part = Number(rest);
    cells[index] = part / 2 ** 600;
    rest -= BigInt(part);
  }
}

/** Where 10^count is. */
export function tenTo(count: number): number {
  const at = 3 * (MOST_POWER + count) + 6;
  if (cells[at] === 0) fillPower(at, count);
  return at;
}

/**
 * Multiplies X by the value at `by`. It writes out `productError`, since V8 stops inlining without warning, and each call
 * left would box four doubles.
 */
export function multiplyBy(by: number, fine: boolean): void {
  const a0 = cell(X);
  const a1 = cell(X + 1);
  const b0 = cell(by);
  const b1 = cell(by + 1);
  const a0High = upperHalf(a0);
  const b0High = upperHalf(b0);
  const a0Low = a0 - a0High;
  const b0Low = b0 - b0High;
  const product = a0 * b0;
  const error = a0High * b0High - product + a0High * b0Low + a0Low * b0High + a0Low * b0Low;
  const left = a0 * b1;
  const right = a1 * b0;
  const cross = left + right;
  const second = cross + error;
  let third = 0;
  if (fine) {
    const a1High = upperHalf(a1);
    const b1High = upperHalf(b1);
    const leftError = a0High * b1High - left + a0High * (b1 - b1High) + a0Low * b1High + a0Low * (b1 - b1High);
    const rightError = a1High * b0High - right + a1High * b0Low + (a1 - a1High) * b0High + (a1 - a1High) * b0Low;
    const small = a0 * cell(by + 2) + a1 * b1 + cell(X + 2) * b0;
    third = small + (leftError + rightError) + (sumError(left, right, cross) + sumError(cross, error, second));
  }
  cells[X] = product;
  cells[X + 1] = second;
  cells[X + 2] = third;
}

/** Replaces Y by its reciprocal. With r near that and e = 1 - Y × r, it is r × (1 + e + e^2 + …). */
export function invertY(): void {
  const b0 = cell(Y);
  const b1 = cell(Y + 1);
  const r = 1 / b0;
  // Exact, as what a correctly rounded quotient leaves always is.
  const left = 1 - b0 * r - productError(b0, r, b0 * r);
  const e = left - b1 * r;
  const rest = sumError(left, -b1 * r, e) - productError(b1, r, b1 * r) - cell(Y + 2) * r + e * e;
  cells[Y] = r;
  cells[Y + 1] = r * e;
  cells[Y + 2] = productError(r, e, r * e) + r * rest;
}
