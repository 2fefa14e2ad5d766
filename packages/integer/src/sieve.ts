/** The primes up to a bound below 2^31, in order, by the sieve of Eratosthenes. */
export function primesUpTo(bound: number): number[] {
  const primes = bound < 2 ? [] : [2];
  const isComposite = new Uint8Array((bound >> 1) + 1);
  for (let odd = 3; odd <= bound; odd += 2) {
    if (isComposite[odd >> 1]) continue;
    primes.push(odd);
    for (let multiple = odd * odd; multiple <= bound; multiple += 2 * odd) isComposite[multiple >> 1] = 1;
  }
  return primes;
}
