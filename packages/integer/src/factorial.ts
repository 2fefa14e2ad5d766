// n! from its prime factors. Most of them occur many times, and squaring builds those powers for half the work of
// multiplying 1 to n.
import { checkSize, toBig } from '@enumbers/core/internal';
import { checkAtLeast } from './check.js';

/** The product of the factors from index `low` to before `high`. Halves of equal length let fast multiplication work. */
function productOf(factors: number[], low: number, high: number): bigint {
  if (high - low > 2) {
    const middle = (low + high) >> 1;
    return productOf(factors, low, middle) * productOf(factors, middle, high);
  }
  // Within the size limit, factors are below 2^21, so a product of two is exact.
  return toBig(factors.slice(low, high).reduce((product, factor) => product * factor, 1));
}

/** How many times a prime divides count!, by Legendre's formula. */
function multiplicity(prime: number, count: number): number {
  const multiples = Math.floor(count / prime);
  return multiples && multiples + multiplicity(prime, multiples);
}

/**
 * 1 × 2 × … × value; 1 for 0.
 * @throws RangeError for a negative value.
 * @throws LimitError if the result is past the size limit.
 */
export function factorial(value: bigint): bigint {
  const count = Number(checkAtLeast(value, 'The value', 0));
  // Stirling's formula; 0.8 is log10(2π).
  checkSize(count && count * Math.log10(count / Math.E) + (Math.log10(count) + 0.8) / 2, 10);
  const isComposite = new Uint8Array(count + 1);
  // The odd primes, listed under each bit that is set in their multiplicity.
  const byBit: number[][] = [];
  for (let prime = 3; prime <= count; prime += 2) {
    if (isComposite[prime]) continue;
    for (let multiple = prime * prime; multiple <= count; multiple += prime) isComposite[multiple] = 1;
    for (let rest = multiplicity(prime, count), bit = 0; rest > 0; rest >>= 1, bit++) {
      const primes = byBit[bit] ?? [];
      byBit[bit] = primes;
      if (rest & 1) primes.push(prime);
    }
  }
  const odd = byBit.reduceRight((power, primes) => power * power * productOf(primes, 0, primes.length), 1n);
  return odd << toBig(multiplicity(2, count));
}
