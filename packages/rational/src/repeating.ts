// The exact digits of a fraction in a radix, with any that repeat in parentheses.
import { LimitError, MAX_DIGITS } from '@enumbers/core';
import { approximateLog2, checkSize, type Int, pow10, toBig } from '@enumbers/core/internal';
import { gcd } from '@enumbers/integer/bigint';
import { floorDivide } from './terms.js';

/** How many places come before any repeating ones, and the factor of the denominator that is coprime to the radix. */
export type Split = [places: number, rest: bigint];

// Below this, stepping through the remainders is faster than searching.
const LEAST_SEARCHED = 20_000n;

export function powerOf(radix: number, count: number): bigint {
  return radix === 10 ? pow10(count) : toBig(radix) ** toBig(count);
}

function periodRefused(): LimitError {
  return new LimitError(`The repeating part has more than ${MAX_DIGITS} digits. Round the number first.`);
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
  const width = Math.ceil(approximateLog2(denominator) / Math.log2(radix) + 1e-6);
  // The denominator divides radix^period - 1, so the period is at least as long.
  if (width > MAX_DIGITS + 1) throw periodRefused();
  const few = Math.ceil(66 / Math.log2(radix));
  // Every coprime numerator has the same period. A scrambled one has no long runs of digits to slow the search.
  let seed = 37n;
  while (gcd(seed, denominator) > 1n) seed++;
  const start = seed ** toBig(width) % denominator;
  for (let reach = 0, stride = 0, table = '', jump = 0n, rest = start; reach < MAX_DIGITS; ) {
    // This stride balances writing the table against the products of the giant steps.
    if (stride < 1000 * Math.sqrt(width)) {
      stride = 3 * stride + width;
      table = places(start, denominator, stride + width - 1, radix);
      jump = powerOf(radix, stride) % denominator;
    }
    reach += stride;
    rest = (rest * jump) % denominator;
    // A few digits are much cheaper to write than all, and rule out nearly every step.
    if (width > few && !table.includes(places(rest, denominator, few, radix))) continue;
    const index = table.lastIndexOf(places(rest, denominator, width, radix));
    if (index >= 0) return reach - index;
  }
  throw periodRefused();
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
