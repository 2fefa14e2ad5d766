// Spells everyday numbers straight into bytes, four digits at a time, in a fraction of the time that a string for each takes.
import { highWord, type Int, lowWord } from '@enumbers/core/internal';

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const ZEROS = 0x30303030;

const GROUP = 1e8;
/** With more zeros than this after the point, a decimal has an exponent. */
const MOST_LEADING_ZEROS = 5;
/** Where the digits end in `digits`. Before them is room for leading zeros, and after them for a read of four bytes. */
const END = 32;

/** The most bytes that `spell` touches. */
export const LONGEST_SPELLING = 32;

const digits: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(END + 4));
/** The characters of 0000 to 9999, each made when it is first used. */
const quads: Int32Array = /* @__PURE__ */ new Int32Array(10_000);

function quadOf(value: number): number {
  if (quads[value] === 0) {
    const text = `${value}`.padStart(4, '0');
    quads[value] = [0, 1, 2, 3].reduce((quad, index) => quad | (text.charCodeAt(index) << (8 * index)), 0);
  }
  return quads[value] as number;
}

function putGroup(end: number, group: number): void {
  const upper = (group / 10_000) | 0;
  digits.setInt32(end - 8, quadOf(upper), true);
  digits.setInt32(end - 4, quadOf(group - upper * 10_000), true);
}

/** Fills `digits` with a magnitude up to 2^63, given a double near it and its low 32 bits. Gives its first digit's index. */
function putMagnitude(near: number, low: number): number {
  let end = END;
  let upper = near;
  for (let bits = low; upper >= GROUP; end -= 8) {
    upper = Math.floor(upper / GROUP);
    // The quotient is off by one at most, so 32 bits hold the remainder.
    const rest = (bits - Math.imul(upper, GROUP)) | 0;
    const excess = rest < 0 ? -1 : rest >= GROUP ? 1 : 0;
    upper += excess;
    bits = upper | 0;
    putGroup(end, rest - excess * GROUP);
  }
  putGroup(end, upper | 0);
  digits.setInt32(end - 12, ZEROS);
  digits.setInt32(end - 16, ZEROS);
  let first = end - (upper < 10_000 ? 4 : 8);
  while (first < END - 1 && digits.getUint8(first) === ZERO) first++;
  return first;
}

/** Copies whole words, so it may write three bytes past the index that it gives. */
function copyDigits(from: number, to: number, bytes: DataView, start: number): number {
  for (let done = 0; done < to - from; done += 4)
    bytes.setInt32(start + done, digits.getInt32(from + done, true), true);
  return start + to - from;
}

/**
 * Writes mantissa / 10^places as `toString` does, and gives the index after it. Gives -1 for what it leaves to `toString`:
 * a mantissa past 64 signed bits or not finite, a negative zero, or a number with an exponent.
 */
export function spell(bytes: DataView, start: number, mantissa: Int, places: number): number {
  let near: number;
  let low: number;
  if (typeof mantissa === 'number') {
    if (!Number.isFinite(mantissa) || Object.is(mantissa, -0)) return -1;
    near = mantissa;
    low = mantissa | 0;
  } else {
    if (BigInt.asIntN(64, mantissa) !== mantissa) return -1;
    low = lowWord(mantissa);
    near = highWord(mantissa) * 2 ** 32 + (low >>> 0);
  }
  const first = putMagnitude(Math.abs(near), near < 0 ? -low | 0 : low);
  const point = END - places;
  if (places < 0 || first - point > MOST_LEADING_ZEROS) return -1;
  bytes.setUint8(start, MINUS);
  const end = copyDigits(Math.min(first, point - 1), point, bytes, near < 0 ? start + 1 : start);
  if (places === 0) return end;
  bytes.setUint8(end, POINT);
  return copyDigits(point, END, bytes, end + 1);
}
