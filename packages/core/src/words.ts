// Between numbers and the low 64 bits of bigints. `Number()` and `BigInt()` call V8's runtime, at 35 ns or more; going
// through shared memory is compiled inline, and takes 2 to 10.

const long: BigInt64Array = /* @__PURE__ */ BigInt64Array.of(1n);
const words: Int32Array = /* @__PURE__ */ (() => new Int32Array(long.buffer))();
// The index of the low word depends on the machine's byte order.
const LOW: number = /* @__PURE__ */ words.indexOf(1);
const WORD = 0x100000000;

/**
 * Bits 0 to 31 of an integer in two's complement, as a signed number.
 * @internal
 */
export function lowWord(value: bigint): number {
  long[0] = value;
  return words[LOW] as number;
}

/**
 * Bits 32 to 63, likewise.
 * @internal
 */
export function highWord(value: bigint): number {
  long[0] = value;
  return words[1 - LOW] as number;
}

/**
 * Whether a value and a × b have the same low word. If not, they differ, which is nearly always how a quotient is shown to
 * be inexact without a long product.
 * @internal
 */
export function mayBeProduct(value: bigint, a: bigint, b: bigint): boolean {
  return lowWord(value) === Math.imul(lowWord(a), lowWord(b));
}

/**
 * The signed 64-bit integer whose words are the low 32 bits of these whole numbers.
 * @internal
 */
export function fromWords(high: number, low: number): bigint {
  words[LOW] = low;
  words[1 - LOW] = high;
  return long[0] as bigint;
}

/**
 * The integer that ends in the 32 bits of `low` and is within 2^30 of the estimate. It must fit in 64 signed bits.
 * @internal
 */
export function joinWords(estimate: number, low: number): bigint {
  return fromWords(Math.floor((estimate - (low >>> 0)) / WORD + 0.5), low);
}
