// Reading the commonest inputs. Each function gives what the general reader would, or undefined to leave the work to it.
import { compact } from '@enumbers/core/internal';
import type { Parts } from '@enumbers/floating/internal';
import { Instance, make } from './instance.js';

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
// Longer text goes to the reader that checks the size limit.
const LONGEST = 2000;

/** Plain text up to `end`, and then a short exponent part, as in `1.5e-7`. */
function parseScientific<T extends Parts>(text: string, end: number): T | undefined {
  const plain = /^e[+-]?\d{1,9}$/i.test(text.slice(end)) ? parsePlain(text.slice(0, end)) : undefined;
  return plain && make(plain.coef, (plain.expo as number) + +text.slice(end + 1));
}

/** Digits with an optional minus sign, point and exponent part, such as `-1234.56`. */
export function parsePlain<T extends Parts>(text: string): T | undefined {
  const { length } = text;
  if (length > LONGEST || length === 0) return undefined;
  // Reading a character is most of the cost, so the sign gets no read of its own. A loop for each side of the point is a
  // tenth faster than one for both.
  let digit = text.charCodeAt(0) - ZERO;
  const start = digit === MINUS - ZERO ? 1 : 0;
  let index = start;
  let value = 0;
  if (digit >>> 0 <= 9) {
    value = digit;
    index = 1;
  }
  for (; index < length; index++) {
    digit = text.charCodeAt(index) - ZERO;
    if (digit >>> 0 > 9) break;
    value = value * 10 + digit;
  }
  const point = index;
  let expo = 0;
  if (point < length) {
    if (digit !== POINT - ZERO || length === start + 1) return parseScientific(text, index);
    for (expo = ++index - length; index < length; index++) {
      digit = text.charCodeAt(index) - ZERO;
      if (digit >>> 0 > 9) return parseScientific(text, index);
      value = value * 10 + digit;
    }
  } else if (length === start) return undefined;
  if (value <= Number.MAX_SAFE_INTEGER) return make(start === 0 ? value : -value, expo);
  return make(BigInt(text.slice(0, point) + text.slice(point + 1)), expo);
}

/**
 * The decimal that a JS number prints as. Decimals of up to 15 digits all have different nearest doubles, so the first
 * one found that gives this double back is the shortest, and printing can be skipped.
 */
export function parseDouble<T extends Parts>(value: number): T | undefined {
  if (Number.isSafeInteger(value)) return make(value, 0);
  if (Math.abs(value) < 1e9) {
    for (let expo = -1, scale = 10; expo >= -6; expo--, scale *= 10) {
      const coef = Math.round(value * scale);
      if (coef / scale === value) return make(coef, expo);
    }
  }
  return parsePlain(String(value));
}

/** Plain text, a JS number, a bigint or a decimal. */
export function readCommon<T extends Parts>(value: unknown): T | undefined {
  if (typeof value === 'string') return parsePlain(value);
  if (typeof value === 'number') return parseDouble(value);
  if (typeof value === 'bigint') return make(compact(value), 0);
  return value instanceof Instance ? (value as T) : undefined;
}
