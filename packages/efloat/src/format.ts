// The exact value of a binary float as text.
import { NO_CONTEXT } from '@enumbers/context/internal';
import type { ExactValue } from '@enumbers/core';
import { bitLength, checkSize, type Int, LOG10_2, lowBit, specialText } from '@enumbers/core/internal';
import { convert, exponentText, type Format, magnitudeOf, type Parts } from '@enumbers/floating/internal';

/** Bare decimal parts, which spare this package a dependency on EDecimal. They are never operands. */
export const decimalFormat = { radix: 10, make: (coef, expo) => ({ coef, expo }) } as Format<Parts>;

export function decimalText(value: ExactValue, layout: (digits: string, exponent: Int) => string): string {
  if (value.kind !== 'finite') return specialText(value);
  // The digits of 2^e, or of 5^-e.
  const length = Number(value.exponent) * (value.exponent < 0n ? LOG10_2 - 1 : LOG10_2);
  if (value.numerator > 0n) checkSize(length - bitLength(value.numerator), 10, 'Use toShortestString or toHexString');
  const decimal = convert(decimalFormat, NO_CONTEXT, value);
  return (value.negative ? '-' : '') + layout(`${magnitudeOf(decimal)}`, decimal.expo);
}

export function hexText(value: ExactValue): string {
  if (value.kind !== 'finite') return specialText(value);
  const { negative, numerator, exponent } = value;
  const sign = negative ? '-' : '';
  if (numerator === 0n) return `${sign}0x0p+0`;
  const top = bitLength(numerator) - 1;
  const fractionDigits = Math.ceil((top - lowBit(numerator)) / 4);
  const digits = (numerator << BigInt(4 * fractionDigits - top)).toString(16);
  return `${sign}0x1${fractionDigits > 0 ? '.' : ''}${digits.slice(1)}${exponentText('p', exponent + BigInt(top))}`;
}
