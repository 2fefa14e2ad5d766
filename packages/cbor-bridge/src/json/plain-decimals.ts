import { exactValue } from '@enumbers/core';
import { isExactSource } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';

/** `JSON.stringify` writes this as the string that it is, and `stringifyJSON` writes it bare. */
export class PlainDigits extends String {}

/**
 * A replacer that writes decimals and binary floats with no exponent, and a zero with no minus. `JSON.stringify` gives them
 * as strings, and `stringifyJSON` as numbers. Another replacer can end with `plainDecimals.call(this, key, value)`.
 * @throws LimitError if a number takes more than 10,000,000 digits.
 *
 * @example
 * ```ts
 * const amounts = ['2E+2', '0E-3', '-0.00'].map((text) => EDecimal.from(text));
 * JSON.stringify(amounts, plainDecimals); // => '["200","0.000","0.00"]'
 * stringifyJSON(amounts, plainDecimals); // => '[200,0.000,0.00]'
 * ```
 */
export function plainDecimals(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (typeof this !== 'object')
    throw new TypeError('Pass plainDecimals as the replacer, or use plainDecimals.call(this, key, value).');
  if (value === 0) return 0;
  // JSON.stringify has called toJSON already, so the number is only in its holder.
  const isText = typeof value === 'string';
  const number = isText ? this[key] : value;
  if (!isExactSource(number) || (isText && (number as { toJSON?(): unknown }).toJSON?.() !== value)) return value;
  const { type, kind } = number[exactValue]();
  if (kind !== 'finite' || type === 'integer' || (type === 'rational' && isText)) return value;
  const decimal = type === 'rational' ? EDecimal.tryFrom(number) : EDecimal.from(number);
  return decimal ? new PlainDigits((decimal.isZero() ? decimal.abs() : decimal).toPlainString()) : value;
}
