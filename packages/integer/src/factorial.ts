// n! from its prime factors. Most of them occur many times, and squaring builds those powers for half the work of
// multiplying 1 to n.
import { checkSize, toBig } from '@enumbers/core/internal';
import { checkAtLeast } from './check.js';
import { productOf } from './product.js';
import { primesUpTo } from './sieve.js';

// Up to here, finding the primes costs more than it saves.
const MOST_PLAIN = 400;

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
  if (count <= MOST_PLAIN) {
    const factors: number[] = [];
    while (factors.length < count) factors.push(factors.length + 1);
    return productOf(factors);
  }
  // The odd primes, listed under each bit that is set in their multiplicity.
  const byBit: number[][] = [];
  for (const prime of primesUpTo(count).slice(1)) {
    for (let rest = multiplicity(prime, count), bit = 0; rest > 0; rest >>= 1, bit++) {
      const primes = byBit[bit] ?? [];
      byBit[bit] = primes;
      if (rest & 1) primes.push(prime);
    }
  }
  const odd = byBit.reduceRight((power, primes) => power * power * productOf(primes), 1n);
  return odd << toBig(multiplicity(2, count));
}
