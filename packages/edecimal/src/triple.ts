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

/** What rounding takes from the product of the doubles at these indices. */
function productError(i: number, j: number): number {
  const a = cell(i);
  const b = cell(j);
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** Takes a mantissa exactly, or as NaN if it does not fit in 128 signed bits. */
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
    // Unlike the global NaN, this one does not make V8 box the other branch.
    const first = high === BigInt.asIntN(64, high) ? highWord(high) * WORD ** 3 : Number.NaN;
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

/** Multiplies X by the value at `by`. */
export function multiplyBy(by: number, fine: boolean): void {
  const error = productError(X, by);
  const left = cell(X) * cell(by + 1);
  const right = cell(X + 1) * cell(by);
  const cross = left + right;
  const second = cross + error;
  cells[X + 2] = fine
    ? cell(X) * cell(by + 2) +
      cell(X + 1) * cell(by + 1) +
      cell(X + 2) * cell(by) +
      (productError(X, by + 1) + productError(X + 1, by)) +
      (sumError(left, right, cross) + sumError(cross, error, second))
    : 0;
  cells[X + 1] = second;
  cells[X] = cell(X) * cell(by);
}

/** Replaces Y by its reciprocal, using X. With r near that and e = 1 - Y × r, it is r × (1 + e + e^2 + …). */
export function invertY(): void {
  const r = 1 / cell(Y);
  cells[X] = r;
  // Exact, as what a correctly rounded quotient leaves always is.
  const left = 1 - cell(Y) * r - productError(Y, X);
  const e = left - cell(Y + 1) * r;
  const rest = sumError(left, -cell(Y + 1) * r, e) - productError(Y + 1, X) - cell(Y + 2) * r + e * e;
  cells[Y] = e;
  cells[Y + 2] = productError(Y, X) + r * rest;
  cells[Y + 1] = r * e;
  cells[Y] = r;
}
