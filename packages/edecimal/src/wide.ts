// Results that are rounded to at most 38 digits, worked out in doubles. A bigint operation costs 25 ns or more whatever it
// does, and rounding takes several; this way needs them only to read and build a mantissa past 64 bits.
//
// A result is approximated well past its last digit, and is used only if the error cannot change how it rounds. Each
// function gives the parts and flags that the general rules would, or undefined to leave the work to them. Zeros,
// infinities, NaNs and long operands need no test of their own: they fail the test of the result's size.
import { INEXACT, ROUNDED, type Rules, raise, roundsAway, type Tail } from '@enumbers/context/internal';
import { highWord, type Int, isSafe, joinWords, toBig } from '@enumbers/core/internal';
import { isPlainExponent, lengthOf, type Parts, smallPower } from '@enumbers/floating/internal';
import { make } from './instance.js';
import { addY, cell, invertY, load, MOST_POWER, multiplyBy, tenTo, WORD, X, Y } from './triple.js';

// 10^38 fits in 128 signed bits.
const MOST_DIGITS = 38;
// Up to this precision, two doubles are enough.
const COARSE_DIGITS = 24;
// Bounds on the relative error of a whole calculation, with room to spare.
const COARSE_ERROR = 2 ** -94;
const FINE_ERROR = 2 ** -140;

// Small multiples of 2^64, which spare mantissas of up to 21 digits a shift.
const multiples: bigint[] = /* @__PURE__ */ new Array(128);

function isServed({ precision, rounding }: Rules): boolean {
  // These modes need more than the parity of the last digit.
  const isRare = rounding === 'none' || rounding === 'zeroFiveUp' || rounding === 'oddOrZeroFiveUp';
  return precision > 0 && precision <= MOST_DIGITS && !isRare;
}

/** high × 2^64 + low. */
function joinHalves(high: number, carry: number, low: bigint): bigint {
  const top = high + carry;
  if (top === 0) return low;
  if (Math.abs(top) >= 64) return (joinWords(top, (high | 0) + carry) << 64n) + low;
  multiples[top + 64] ??= toBig(top) << 64n;
  return (multiples[top + 64] as bigint) + low;
}

/** Rounds X × 10^exponent. If `isWhole`, X stands for an integer, which may be exact or a tie. */
function round<T extends Parts>(rules: Rules, exponent: number, isWhole: boolean): T | undefined {
  const { precision } = rules;
  const fine = precision > COARSE_DIGITS;
  const unscaled = Math.abs(cell(X)) * (isWhole ? 1 : 1e40);
  if (!(unscaled >= 1 && unscaled < 1e80)) return undefined;
  const count = lengthOf(unscaled, 10) - (isWhole ? 0 : 40) - precision;
  if ((isWhole && count <= 0) || !isPlainExponent(rules, exponent + count)) return undefined;
  multiplyBy(tenTo(0 - count), fine);
  const size = Math.abs(cell(X));
  // Beside a power of ten the count may be wrong, or rounding may carry.
  const limit = smallPower(10, precision);
  if (size < limit * 0.1000000000001 || size > limit * 0.999999999999 - 1) return undefined;

  // The magnitude is first + second + rest, and that is first + second + halves / 2 + a little.
  const negative = cell(X) < 0;
  const sign = 1 - 2 * +negative;
  const first = Math.floor(size);
  const second = Math.floor(sign * cell(X + 1));
  const rest = size - first + (sign * cell(X + 1) - second) + sign * cell(X + 2);
  const error = size * (fine ? FINE_ERROR : COARSE_ERROR) + 2 ** -48;
  const halves = Math.floor(2 * (rest + error));
  const isNear = rest - halves / 2 <= error;
  // A multiple of 10^-count that is this near a multiple of a half is on it.
  if (isNear && !(isWhole && error * smallPower(10, count) < 0.25)) return undefined;
  const third = Math.floor(halves / 2);
  const tail = (2 * (halves - 2 * third) + +!isNear) as Tail;

  const high = Math.floor(first / WORD ** 2 + 0.5);
  const remainder = first - high * WORD ** 2;
  const lowBits = (remainder | 0) + (second | 0) + third;
  const step = +(tail !== 0 && roundsAway(rules.rounding, negative, lowBits & 1, tail, 10));
  let coef: Int = sign * (first + (second + third + step));
  if (!isSafe(coef)) {
    const estimate = sign * (remainder + second + third);
    const low = joinWords(estimate, sign * (lowBits + step));
    coef = joinHalves(sign * high, Math.floor((estimate - highWord(low) * WORD) / WORD ** 2 + 0.5), low);
  }
  return raise(rules, tail === 0 ? ROUNDED : INEXACT | ROUNDED, make<T>(coef, exponent + count));
}

/** a + sign × b. At one exponent, bigints are as quick. */
export function addWide<T extends Parts>(rules: Rules, a: T, b: T, sign: number): T | undefined {
  if (typeof a.expo !== 'number' || typeof b.expo !== 'number' || a.expo === b.expo || !isServed(rules))
    return undefined;
  const gap = Math.abs(a.expo - b.expo);
  const isFirstHigh = a.expo > b.expo;
  const { coef } = isFirstHigh ? a : b;
  const { coef: other } = isFirstHigh ? b : a;
  if (typeof coef === 'number' && typeof other === 'number' && isSafe(coef * smallPower(10, gap))) return undefined;
  if (gap > MOST_POWER) return undefined;
  load(X, coef);
  multiplyBy(tenTo(gap), rules.precision > COARSE_DIGITS);
  load(Y, other);
  addY(isFirstHigh ? 1 : sign, isFirstHigh ? sign : 1);
  return round(rules, Math.min(a.expo, b.expo), true);
}

/** a × b. */
export function multiplyWide<T extends Parts>(
  rules: Rules,
  { coef: x, expo }: T,
  { coef: y, expo: yExpo }: T,
): T | undefined {
  if (typeof x === 'number' && typeof y === 'number' && isSafe(x * y)) return undefined;
  if (typeof expo !== 'number' || typeof yExpo !== 'number' || !isServed(rules)) return undefined;
  load(X, x);
  load(Y, y);
  multiplyBy(Y, rules.precision > COARSE_DIGITS);
  return round(rules, expo + yExpo, true);
}

/** An inexact a / b. */
export function divideWide<T extends Parts>(rules: Rules, a: T, b: T): T | undefined {
  if (typeof a.expo !== 'number' || typeof b.expo !== 'number' || !isServed(rules)) return undefined;
  load(X, a.coef);
  load(Y, b.coef);
  invertY();
  multiplyBy(Y, rules.precision > COARSE_DIGITS);
  return round(rules, a.expo - b.expo, false);
}

/** The nearest double, or NaN to leave the work to the general way. */
export function doubleOf({ coef, expo }: Parts): number {
  if (typeof expo !== 'number' || Math.abs(expo) > MOST_POWER) return NaN;
  // With exact operands, the hardware rounds only once.
  if (typeof coef === 'number' && Math.abs(expo) <= 22)
    return expo < 0 ? coef / smallPower(10, -expo) : coef * smallPower(10, expo);
  load(X, coef);
  multiplyBy(tenTo(expo), false);
  const error = cell(X) * COARSE_ERROR;
  const nearest = cell(X) + (cell(X + 1) + error);
  return nearest !== 0 && nearest === cell(X) + (cell(X + 1) - error) ? nearest : NaN;
}
