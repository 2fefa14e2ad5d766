// Fast paths for the commonest inputs. Each gives what the general reader would, or undefined to leave the work to it.
import type { Format, Parts } from '@enumbers/floating/internal';

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
// Longer text goes to the reader that checks the size limit.
const LONGEST = 2000;

/** Digits with an optional minus sign and point, such as `-1234.56`. */
export function parsePlain<T extends Parts>(format: Format<T>, text: string): T | undefined {
  const { length } = text;
  if (length > LONGEST) return undefined;
  let start = 0;
  let point = -1;
  let value = 0;
  // Reading a character is most of the cost, so the sign gets no read of its own.
  for (let index = 0; index < length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit >>> 0 <= 9) value = value * 10 + digit;
    else if (digit === POINT - ZERO && point < 0) point = index;
    else if (digit === MINUS - ZERO && index === 0) start = 1;
    else return undefined;
  }
  if (length - start === (point < 0 ? 0 : 1)) return undefined;
  const expo = point < 0 ? 0 : point + 1 - length;
  if (value <= Number.MAX_SAFE_INTEGER) return format.make(start === 0 ? value : -value, expo);
  return format.make(longMantissa(text, point), expo);
}

function longMantissa(text: string, point: number): bigint {
  return BigInt(point < 0 ? text : text.slice(0, point) + text.slice(point + 1));
}

/**
 * The decimal that a JS number prints as. Decimals of up to 15 digits all have different nearest doubles, so the first
 * one found that gives this double back is the shortest, and printing can be skipped.
 */
export function parseDouble<T extends Parts>(format: Format<T>, value: number): T | undefined {
  if (Number.isSafeInteger(value)) return format.make(value, 0);
  if (Math.abs(value) < 1e9) {
    for (let expo = -1, scale = 10; expo >= -6; expo--, scale *= 10) {
      const coef = Math.round(value * scale);
      if (coef / scale === value) return format.make(coef, expo);
    }
  }
  return parsePlain(format, String(value));
}
