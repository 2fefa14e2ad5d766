// Rationals as text.
import { LimitError, MAX_DIGITS } from '@enumbers/core';
import { checkSize, digitCount, pow10, specialText } from '@enumbers/core/internal';
import { gcd, modPow } from '@enumbers/integer/bigint';
import { exactValueOf, type Parts } from './parts.js';
import { splitDenominator } from './round.js';
import { floorDivide } from './terms.js';

/** The sign, then a layout of the magnitudes or the name of a special value. */
export function write(x: Parts, layout: (numerator: bigint, denominator: bigint) => string): string {
  const value = exactValueOf(x);
  if (value.kind !== 'finite') return specialText(value);
  return (value.negative ? '-' : '') + layout(value.numerator, value.denominator);
}

export function fractionText(numerator: bigint, denominator: bigint): string {
  return `${numerator}/${denominator}`;
}

/** The whole part and a proper fraction, leaving out whichever is zero. */
export function mixedText(numerator: bigint, denominator: bigint, space: string, layout: typeof fractionText): string {
  const [whole, rest] = floorDivide(numerator, denominator);
  return rest ? (whole ? whole + space : '') + layout(rest, denominator) : `${whole}`;
}

export function latexLayout(mixed: boolean): typeof fractionText {
  const stacked = (n: bigint, d: bigint): string => `\\frac{${n}}{${d}}`;
  return (n, d) => (mixed || d === 1n ? mixedText(n, d, '', stacked) : stacked(n, d));
}

/** The first `count` decimal places of a proper fraction. */
function places(numerator: bigint, denominator: bigint, count: number): string {
  return `${(numerator * pow10(count)) / denominator}`.padStart(count, '0');
}

/**
 * The period of fractions over a denominator above 1 that is coprime to 10, by baby steps and giant steps. As many
 * digits as the denominator has tell remainders apart, so a string of digits serves as the table of baby steps.
 */
function periodOf(denominator: bigint): number {
  const width = digitCount(denominator, 10);
  // Every coprime numerator has the same period. A scrambled one has no long runs of digits to slow the search.
  let seed = 7n;
  while (gcd(seed, denominator) > 1n) seed++;
  const start = modPow(seed, BigInt(2 * width), denominator);
  for (let reach = 0, stride = 0, table = '', jump = 0n, rest = start; reach < MAX_DIGITS; ) {
    // This stride balances writing the table against the products of the giant steps.
    if (stride < 1000 * Math.sqrt(width)) {
      stride = 3 * stride + width;
      table = places(start, denominator, stride + width - 1);
      jump = pow10(stride) % denominator;
    }
    reach += stride;
    rest = (rest * jump) % denominator;
    // A few digits are much cheaper to write than all, and rule out nearly every step.
    if (width > 20 && !table.includes(places(rest, denominator, 20))) continue;
    const index = table.lastIndexOf(places(rest, denominator, width));
    if (index >= 0) return reach - index;
  }
  throw new LimitError(`The repeating part has more than ${MAX_DIGITS} digits. Round the number first.`);
}

/** A fraction in lowest terms as a decimal, with any repeating digits in parentheses. */
export function repeatingText(numerator: bigint, denominator: bigint): string {
  const [whole, rest] = floorDivide(numerator, denominator);
  if (!rest) return `${whole}`;
  const [fixed, coprime] = splitDenominator(denominator);
  const period = coprime > 1n ? periodOf(coprime) : 0;
  checkSize(fixed + period, 10, 'Round the number first');
  const digits = places(rest, denominator, fixed + period);
  return `${whole}.${period ? `${digits.slice(0, fixed)}(${digits.slice(fixed)})` : digits}`;
}
