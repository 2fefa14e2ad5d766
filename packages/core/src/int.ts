import { fromWords, highWord, lowWord } from './words.js';

/**
 * An integer in its one compact form: a number while it is safe, a bigint beyond. The operators `<` and `===` are right
 * on any two of them; sums and products go through this file.
 * @internal
 */
export type Int = number | bigint;

/** @internal */
export const MAX_SAFE = 9007199254740991;

/**
 * False for NaN and the infinities too. A sum or product of safe integers that passes is exact, because rounding never
 * brings a larger result back into the range.
 * @internal
 */
export function isSafe(value: number): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

function compactShort(value: bigint): Int {
  const short = highWord(value) * 0x100000000 + (lowWord(value) >>> 0);
  return value === BigInt.asIntN(64, value) && isSafe(short) ? short : value;
}

/**
 * The one form that an `Int` has.
 * @internal
 */
export function compact(value: bigint): Int {
  // The second word alone rules out nearly every long value, for less than a comparison costs.
  return (highWord(value) + 0x200000) >>> 22 ? value : compactShort(value);
}

/**
 * `BigInt(value)`, without a call into V8's runtime for a safe integer. It does convert a 32-bit one inline.
 * @internal
 */
export function toBig(value: Int): bigint {
  if (typeof value === 'bigint') return value;
  if (value === (value | 0)) return BigInt(value | 0);
  return Number.isSafeInteger(value) ? fromWords(Math.floor(value / 0x100000000), value) : BigInt(value);
}

/** @internal */
export function addInts(a: Int, b: Int): Int {
  return typeof a === 'number' && typeof b === 'number' && isSafe(a + b) ? a + b : compact(toBig(a) + toBig(b));
}

/** @internal */
export function subtractInts(a: Int, b: Int): Int {
  return typeof a === 'number' && typeof b === 'number' && isSafe(a - b) ? a - b : compact(toBig(a) - toBig(b));
}

/** @internal */
export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** @internal */
export function compareInts(a: Int, b: Int): -1 | 0 | 1 {
  return a < b ? -1 : a > b ? 1 : 0;
}

/**
 * The gcd of safe integers that are not negative.
 * @internal
 */
export function smallGcd(a: number, b: number): number {
  // `%` is slow on doubles, and the floor of a quotient of safe integers is exact.
  while (b > 0x7fffffff || (a > 0x7fffffff && b > 0)) {
    const rest = a - Math.floor(a / b) * b;
    a = b;
    b = rest;
  }
  if (b === 0) return a;
  let x = a | 0;
  let y = b | 0;
  while (y !== 0) {
    const rest = (x % y) | 0;
    x = y;
    y = rest;
  }
  return x;
}
