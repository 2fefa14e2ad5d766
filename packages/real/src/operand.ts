// From an operand of any other type to a real number.
import { NumberSyntaxError, type Numeric } from '@enumbers/core';
import { absolute, exactOf, outOfRange } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { ERational } from '@enumbers/rational';
import { multiply, quotient } from './arithmetic.js';
import { TWO } from './exact.js';
import { fractionalPower } from './powers.js';
import type { Real } from './term.js';

/** Up to this exponent, a binary number is written out as a decimal at once. */
const MOST_WRITTEN_TWOS = 4096n;

function finite(value: EDecimal, operand: Numeric): EDecimal {
  return Number.isFinite(value.coef) || value.isFinite() ? value : refuse(operand);
}

function refuse(operand: Numeric): never {
  throw outOfRange('A real number', 'finite', operand);
}

function readValue(operand: Numeric): Real {
  const { kind, negative, numerator, denominator, radix, exponent } = exactOf(operand);
  const isDecimal = denominator === 1n && (radix === 10 || absolute(exponent) <= MOST_WRITTEN_TWOS);
  if (kind !== 'finite' || isDecimal) return finite(EDecimal.from(operand), operand);
  const top = EDecimal.create(negative ? -numerator : numerator, radix === 10 ? exponent : 0);
  const scaled = radix === 10 ? top : multiply(top, fractionalPower(TWO, exponent, 1n, EDecimal.from(exponent)));
  return quotient(scaled, EDecimal.from(denominator));
}

function readFraction(text: string, error: unknown): Real {
  const fraction = error instanceof NumberSyntaxError ? ERational.tryFrom(text) : undefined;
  if (!fraction) throw error;
  return readValue(fraction);
}

export function readText(text: string): Real {
  try {
    // Shorter text has no binary exponent that is too large to write out.
    return text.length > 8 && /p/i.test(text) ? readValue(text) : finite(EDecimal.from(text), text);
  } catch (error) {
    return readFraction(text, error);
  }
}

/** For anything but text. */
export function readNumber(operand: Numeric): Real {
  if (typeof operand === 'number') return finite(EDecimal.from(operand), operand);
  return operand instanceof EDecimal ? finite(operand, operand) : readValue(operand);
}
