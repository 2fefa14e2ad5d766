// The exact digits of a fraction in a radix, with any that repeat in parentheses.
import { LimitError, MAX_DIGITS } from '@enumbers/core';
import { approximateLog2, checkSize, type Int, pow10, toBig } from '@enumbers/core/internal';
import { gcd } from '@enumbers/integer/bigint';
import { floorDivide } from './terms.js';

/** How many places come before any repeating ones, and the factor of the denominator that is coprime to the radix. */
export type Split = [places: number, rest: bigint];

// Below this, stepping through the remainders is faster than searching.
const LEAST_SEARCHED = 20_000n;
// Longer than 4000! is in any radix.
const LONG_WIDTH = 50_000;
// The search tries this many digits first, and then this many more than the denominator has.
const FEW = 64;

export function powerOf(radix: number, count: number): bigint {
  return radix === 10 ? pow10(count) : toBig(radix) ** toBig(count);
}

/** The first `count` places of a proper fraction. */
function places(numerator: bigint, denominator: bigint, count: number, radix: number): string {
  return ((numerator * powerOf(radix, count)) / denominator).toString(radix).padStart(count, '0');
}

/**
 * The period of fractions over a denominator above 1 that is coprime to the radix, by baby steps and giant steps. As many
 * digits as the denominator has tell remainders apart, so a string of digits serves as the table of baby steps.
 */
function periodOf(denominator: bigint, radix: number): number {
  if (denominator < LEAST_SEARCHED) {
    let period = 1;
    for (let modulus = Number(denominator), rest = radix % modulus; rest > 1; rest = (rest * radix) % modulus) period++;
    return period;
  }
  const width = (approximateLog2(denominator) / Math.log2(radix) + FEW) | 0;
  // The denominator divides radix^period - 1, so the period is at least as long.
  checkSize(width - FEW, 10, 'Round the number first');
  // Powers and long sums have small factors. Their period divides the whole one, and is far quicker to refuse.
  if (width > LONG_WIDTH) {
    let factorial = 1n;
    for (let factor = 4000n; factor; factor--) factorial *= factor;
    periodOf(gcd(factorial, denominator), radix);
  }
  // Every coprime numerator has the same period. A scrambled one has no long runs of digits to slow the search.
  let seed = 37n;
  while (gcd(seed, denominator) > 1n) seed++;
  const start = seed ** toBig(width) % denominator;
  for (let reach = 0, stride = 0, table = '', jump = 0n, rest = start; reach < MAX_DIGITS; ) {
    // This stride balances writing the table against the products of the giant steps.
    if (stride * stride < 1e6 * width) {
      stride = 3 * stride + width;
      table = places(start, denominator, stride + width - 1, radix);
      jump = powerOf(radix, stride) % denominator;
    }
    reach += stride;
    rest = (rest * jump) % denominator;
    // A few digits are much cheaper to write than all, and rule out nearly every step.
    if (table.includes(places(rest, denominator, FEW, radix))) {
      const index = table.lastIndexOf(places(rest, denominator, width, radix));
      if (index >= 0) return reach - index;
    }
  }
  throw new LimitError(`The repeating part has more than ${MAX_DIGITS} digits. Round the number first.`);
}

/** For a fraction in lowest terms. */
export function repeatingText(num: Int, den: Int, radix: number, split: (denominator: bigint) => Split): string {
  const denominator = toBig(den);
  const [whole, rest] = floorDivide(toBig(num), denominator);
  if (!rest) return whole.toString(radix);
  const [fixed, coprime] = split(denominator);
  const period = coprime > 1n ? periodOf(coprime, radix) : 0;
  checkSize(fixed + period, 10, 'Round the number first');
  const digits = places(rest, denominator, fixed + period, radix);
  return `${whole.toString(radix)}.${period ? `${digits.slice(0, fixed)}(${digits.slice(fixed)})` : digits}`;
}
