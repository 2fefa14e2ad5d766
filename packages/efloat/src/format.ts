// The exact value of a binary float as text.
import { NO_CONTEXT } from '@enumbers/context/internal';
import type { ExactValue } from '@enumbers/core';
import { bitLength, checkSize, type Int, LOG10_2, lowBit, magnitudeLog2, specialText } from '@enumbers/core/internal';
import { convert, exponentText, type Format, magnitudeOf, type Parts, plainText } from '@enumbers/floating/internal';

/** Bare decimal parts, which spare this package a dependency on EDecimal. They are never operands. */
export const decimalFormat = { radix: 10, make: (coef, expo) => ({ coef, expo }) } as Format<Parts>;

export function decimalText(value: ExactValue, layout: (digits: string, exponent: Int) => string): string {
  if (value.kind !== 'finite') return specialText(value);
  if (value.numerator > 0n) {
    // Each bit after the point takes one decimal place. Only plain text writes the zeros that lead a small value.
    const places = Math.max(-Number(value.exponent) - lowBit(value.numerator), 0);
    const whole = magnitudeLog2(value) * LOG10_2;
    const digits = places + (layout === plainText ? Math.max(whole, 0) : whole);
    checkSize(Number.isNaN(digits) ? Infinity : digits, 10, 'Use toShortestString or toHexString');
  }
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
