// Products and quotients of up to 38 rounded digits, worked out in doubles. A bigint operation costs 25 ns or more whatever
// it does, and rounding takes several; this way needs them only to read and build a mantissa past 64 bits. Mantissas stored
// as decimal limbs would halve the time again, but make exact products a fifth slower, and cost 150 ns wherever a bigint is
// needed.
//
// A result is approximated well past its last digit, and is used only if the error cannot change how it rounds. Each
// function gives the parts and flags that the general rules would, or undefined to leave the work to them. Zeros,
// infinities, NaNs and long operands need no test of their own: they fail the test of the result's size.
import { INEXACT, ROUNDED, type Rules, raise, roundsAway, type Tail } from '@enumbers/context/internal';
import { floatBytes, fromWords } from '@enumbers/core/internal';
import { isPlainExponent, type Parts } from '@enumbers/floating/internal';
import { make } from './instance.js';
import { cell, invertY, load, MOST_POWER, multiplyBy, tenTo, WORD, X, Y } from './triple.js';

// 10^38 fits in 128 signed bits.
const MOST_DIGITS = 38;
// Up to this precision, two doubles are enough.
const COARSE_DIGITS = 24;
// Bounds on the relative error of a whole calculation, with room to spare.
const COARSE_ERROR = 2 ** -94;
const FINE_ERROR = 2 ** -140;

// Small multiples of 2^64, which spare mantissas of up to 21 digits a shift.
const multiples: bigint[] = /* @__PURE__ */ new Array(128);

/** Whether the rules round to at most so many digits, in a mode that needs no more of the last one than its parity. */
export function isServed({ precision, rounding }: Rules, most: number = MOST_DIGITS): boolean {
  return (
    precision > 0 &&
    precision <= most &&
    rounding !== 'none' &&
    rounding !== 'zeroFiveUp' &&
    rounding !== 'oddOrZeroFiveUp'
  );
}

/** Rounds X × 10^exponent. If `isWhole`, X stands for an integer, which may be exact or a tie. */
function round<T extends Parts>(rules: Rules, exponent: number, isWhole: boolean): T | undefined {
  const { precision } = rules;
  const fine = precision > COARSE_DIGITS;
  const unscaled = Math.abs(cell(X));
  if (!(unscaled > 1e-40 && unscaled < 1e78)) return undefined;
  floatBytes.setFloat64(0, unscaled);
  // 1233 / 4096 is about log10(2).
  const decade = ((((floatBytes.getUint32(0) >>> 20) - 1023) * 1233) >> 12) + 1;
  const count = decade + +(unscaled >= cell(tenTo(decade))) - precision;
  if ((isWhole && count <= 0) || !isPlainExponent(rules, exponent + count)) return undefined;
  multiplyBy(tenTo(0 - count), fine);
  const size = Math.abs(cell(X));
  // Beside a power of ten the count may be wrong, or rounding may carry.
  const limit = cell(tenTo(precision));
  if (size < limit * 0.1000000000001 || size > limit * 0.999999999999 - 1) return undefined;

  // The value is first + second + rest, and rest is halves / 2 and a little.
  const first = Math.floor(cell(X));
  const second = Math.floor(cell(X + 1));
  const rest = cell(X) - first + (cell(X + 1) - second) + cell(X + 2);
  const error = size * (fine ? FINE_ERROR : COARSE_ERROR) + 2 ** -48;
  const halves = Math.floor(2 * (rest + error));
  const isNear = rest - halves / 2 <= error;
  // A multiple of 10^-count that is this near a multiple of a half is on it.
  if (isNear && !(isWhole && error * cell(tenTo(count)) < 0.25)) return undefined;
  const third = Math.floor(halves / 2);
  // What lies above the floor. Below zero, the tail is the rest of the unit, and truncating is a step up.
  const above = 2 * (halves & 1) + +!isNear;
  const negative = first < 0;
  const tail = ((above * (1 - 2 * +negative)) & 3) as Tail;

  // Words of 32 bits, each with the carry from the one before.
  const first1 = Math.floor(first / WORD);
  const second1 = Math.floor(second / WORD);
  let word0 = first - first1 * WORD + (second - second1 * WORD) + third;
  const step = +(above > 0 && roundsAway(rules.rounding, negative, (word0 + +negative) & 1, tail, 10) !== negative);
  word0 += step;
  const flags = above > 0 ? INEXACT | ROUNDED : ROUNDED;
  const short = first + (second + third + step);
  if (Math.abs(short) <= Number.MAX_SAFE_INTEGER) return raise(rules, flags, make<T>(short, exponent + count));
  const first2 = Math.floor(first / WORD ** 2);
  const word1 = first1 - first2 * WORD + second1 + Math.floor(word0 / WORD);
  const carry = Math.floor(word1 / WORD);
  const high = first2 + carry;
  let coef = fromWords(word1 | 0, word0 | 0);
  if (high !== word1 >> 31) {
    let top: bigint;
    if (Math.abs(high) < 64) top = multiples[high + 64] ??= BigInt(high) << 64n;
    else {
      const first3 = Math.floor(first / WORD ** 3);
      const word2 = first2 - first3 * WORD + carry;
      top = fromWords(first3 + Math.floor(word2 / WORD), word2 | 0) << 64n;
    }
    coef = top + BigInt.asUintN(64, coef);
  }
  return raise(rules, flags, make<T>(coef, exponent + count));
}

/** a × b. */
export function multiplyWide<T extends Parts>(
  rules: Rules,
  { coef: x, expo }: T,
  { coef: y, expo: yExpo }: T,
): T | undefined {
  if (typeof expo !== 'number' || typeof yExpo !== 'number' || !isServed(rules)) return undefined;
  load(X, x);
  load(Y, y);
  multiplyBy(Y, rules.precision > COARSE_DIGITS);
  return round(rules, expo + yExpo, true);
}

/** An inexact a / b. */
export function divideWide<T extends Parts>(rules: Rules, a: T, b: T): T | undefined {
  if (typeof a.expo !== 'number' || typeof b.expo !== 'number' || !isServed(rules)) return undefined;
  load(Y, b.coef);
  invertY();
  load(X, a.coef);
  multiplyBy(Y, rules.precision > COARSE_DIGITS);
  return round(rules, a.expo - b.expo, false);
}

/** The nearest double, or NaN to leave the work to the general way. */
export function doubleOf({ coef, expo }: Parts): number {
  if (typeof expo !== 'number' || Math.abs(expo) > MOST_POWER) return NaN;
  // With exact operands, the hardware rounds only once.
  if (typeof coef === 'number' && expo <= 0 && expo >= -22) return coef / cell(tenTo(0 - expo));
  load(X, coef);
  multiplyBy(tenTo(expo), false);
  const error = cell(X) * COARSE_ERROR;
  const nearest = cell(X) + (cell(X + 1) + error);
  return nearest !== 0 && nearest === cell(X) + (cell(X + 1) - error) ? nearest : NaN;
}
