/**
 * An integer in its one compact form: a number while it is safe, a bigint beyond. The operators `<` and `===` are right
 * on any two of them; sums and products go through this file.
 * @internal
 */
export type Int = number | bigint;

/** @internal */
export const MAX_SAFE = 9007199254740991;

/** @internal */
export function compact(value: bigint): Int {
  return value <= 9007199254740991n && value >= -9007199254740991n ? Number(value) : value;
}

/**
 * False for NaN and the infinities too. A sum or product of safe integers that passes is exact, because rounding never
 * brings a larger result back into the range.
 * @internal
 */
export function isSafe(value: number): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

/** @internal */
export function addInts(a: Int, b: Int): Int {
  return typeof a === 'number' && typeof b === 'number' && isSafe(a + b) ? a + b : compact(BigInt(a) + BigInt(b));
}

/** @internal */
export function subtractInts(a: Int, b: Int): Int {
  return typeof a === 'number' && typeof b === 'number' && isSafe(a - b) ? a - b : compact(BigInt(a) - BigInt(b));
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
 * `BigInt(value)`, which even for a bigint costs a call.
 * @internal
 */
export function toBig(value: Int): bigint {
  return typeof value === 'bigint' ? value : BigInt(value);
}
