import { approximateLog2, checkSize, LOG10_2, MAX_SAFE, toBig } from '@enumbers/core/internal';
import { checkAtLeast, checkBigInt } from './check.js';
import { factorial } from './factorial.js';
import { productOf, productOfRange } from './product.js';
import { primesUpTo } from './sieve.js';

/** About how many digits the coefficient has, for 0 < k ≤ n / 2, by Stirling's formula. */
function digitsOf(n: bigint, k: bigint): number {
  const count = Number(k);
  const logShare = approximateLog2(k) - approximateLog2(n);
  // A share too small for a double changes nothing but would divide by zero.
  const share = Math.max(2 ** logShare, 1e-30);
  const perFactor = -logShare - ((1 - share) / share) * Math.log1p(-share) * Math.LOG2E;
  return (count * perFactor - (approximateLog2(k) + Math.log2(2 * Math.PI * (1 - share))) / 2) * LOG10_2;
}

/**
 * The factors n, n - 1, … with k! divided out of them. Each power q of a prime adds that prime to k! once for each of its
 * multiples up to k, and any k consecutive numbers have at least as many multiples of q.
 */
function cancelledFactors(n: number, k: number): number[] {
  const factors: number[] = [];
  while (factors.length < k) factors.push(n - factors.length);
  for (const prime of primesUpTo(k)) {
    for (let power = prime; power <= k; power *= prime) {
      for (let index = n % power, multiple = power; multiple <= k; index += power, multiple += power) {
        (factors[index] as number) /= prime;
      }
    }
  }
  return factors;
}

/**
 * The number of ways to choose k things from n; 0 if there are fewer than k. A negative n follows the same formula,
 * n × (n - 1) × … × (n - k + 1) / k!.
 * @throws RangeError for a negative k.
 * @throws LimitError if the result is past the size limit.
 */
export function binomial(n: bigint, k: bigint): bigint {
  checkBigInt(n);
  checkAtLeast(k, 'The number chosen', 0);
  if (n < 0n) return (k & 1n ? -1n : 1n) * binomial(k - n - 1n, k);
  const fewer = k + k > n ? n - k : k;
  if (fewer <= 0n) return fewer === 0n ? 1n : 0n;
  const count = Number(fewer);
  if (n > MAX_SAFE || count > 1000) checkSize(digitsOf(n, fewer), 10);
  if (n <= MAX_SAFE) return productOf(cancelledFactors(Number(n), count));
  // The size limit keeps k below 2^20 here, so the numerator is not much longer than the result.
  return productOfRange(0, count, (index) => n - toBig(index)) / factorial(fewer);
}
