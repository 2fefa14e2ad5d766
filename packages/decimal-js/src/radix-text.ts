// Binary, octal and hexadecimal text.
import type { ERounding } from '@enumbers/context';
import type { EDecimal } from '@enumbers/edecimal';
import { exponentText } from '@enumbers/floating/internal';
import { toRadixString } from '@enumbers/rational';
import { checkDigits } from './errors.js';
import { modeOf, type Settings } from './settings.js';

const BITS = { '0b': 1, '0o': 3, '0x': 4 } as const;

function withoutFractionZeros(text: string): string {
  if (!text.includes('.')) return text;
  let end = text.length;
  while (text[end - 1] === '0') end--;
  return text.slice(0, text[end - 1] === '.' ? end - 1 : end);
}

/** Rounded text without its sign. */
function unsignedText(x: EDecimal, bits: number, precision: number, rounding: ERounding): string {
  return toRadixString(x, 1 << bits, { precision, rounding }).slice(+(x.sign < 0));
}

/** A 1, then `count` - 1 digits of `bits` each, then a binary exponent. */
function exponentialText(x: EDecimal, bits: number, count: number, rounding: ERounding): string {
  const precision = 1 + (count - 1) * bits;
  const [whole = '', fraction = ''] = unsignedText(x, 1, precision, rounding).split('.');
  const all = whole + fraction;
  const first = all.indexOf('1');
  const digits = BigInt(`0b${all.slice(first, first + precision)}`).toString(1 << bits);
  return withoutFractionZeros(`1.${digits.slice(1)}`) + exponentText('p', whole.length - 1 - first);
}

export function radixText(
  settings: Settings,
  x: EDecimal,
  prefix: keyof typeof BITS,
  digits: unknown,
  rounding: unknown,
): string {
  const count = digits === undefined ? undefined : checkDigits(digits, 1);
  const mode = modeOf(settings, count && rounding);
  if (!x.isFinite()) return `${x.coef}`;
  const start = (x.isNegative() ? '-' : '') + prefix;
  if (x.isZero()) return start + (count ? '0p+0' : '0');
  const text = count
    ? exponentialText(x, BITS[prefix], count, mode)
    : withoutFractionZeros(unsignedText(x, BITS[prefix], settings.precision, mode)).toLowerCase();
  return start + text;
}
