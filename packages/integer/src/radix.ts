// Integers as text in radix 2 to 36.
import { checkRange, checkSize, readStrict } from '@enumbers/core/internal';
import { checkBigInt } from './check.js';

export function checkRadix(radix: number): number {
  return checkRange(radix, 'The radix', 2, 36);
}

/** Joins halves by fast multiplication, for the radices that BigInt does not read. */
function joinDigits(digits: string, radix: number, powers: bigint[]): bigint {
  // 36^10 is a safe integer.
  if (digits.length <= 10) return BigInt(parseInt(digits, radix));
  const length = digits.length >> 1;
  powers[length] ??= BigInt(radix) ** BigInt(length);
  const high = joinDigits(digits.slice(0, -length), radix, powers);
  return high * powers[length] + joinDigits(digits.slice(-length), radix, powers);
}

/** Reads `length` characters or bytes from `offset`: digits of the radix after an optional minus sign. */
export function readInteger(text: string | Uint8Array, radix: number, offset?: number, length?: number): bigint {
  const last = (checkRadix(radix) - 1).toString(36);
  const pattern = new RegExp(`^(-?)(0*)([0-${radix > 10 ? '9a-' : ''}${last}]*)`, 'i');
  const scan = (input: string): RegExpExecArray | number => {
    const match = pattern.exec(input) as RegExpExecArray;
    return match[0] === input && input !== match[1] ? match : match[0].length;
  };
  const [, sign, , significant] = readStrict(scan, text, offset, length);
  const digits = significant || '0';
  checkSize(digits.length * Math.log10(radix), 10, 'Pass shorter text');
  const prefix = { 2: '0b', 8: '0o', 10: '', 16: '0x' }[radix];
  const magnitude = prefix === undefined ? joinDigits(digits, radix, []) : BigInt(prefix + digits);
  return sign ? -magnitude : magnitude;
}

/**
 * Reads text, or ASCII bytes, in a radix from 2 to 36: an optional minus sign, then digits and letters of either case.
 * @throws NumberSyntaxError for anything else.
 * @throws LimitError if the value is past the size limit.
 */
export function fromRadixString(text: string | Uint8Array, radix: number): bigint {
  return readInteger(text, radix);
}

/** The value in a radix from 2 to 36, with capital letters. */
export function toRadixString(value: bigint, radix: number): string {
  return checkBigInt(value).toString(checkRadix(radix)).toUpperCase();
}
