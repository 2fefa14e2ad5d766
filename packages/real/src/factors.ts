// A positive rational as a product of powers of whole numbers, for its roots and logarithm. Any split is right; the finer
// it is, the more identities show.
import { bitLength } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { rootRem } from '@enumbers/integer/bigint';
import { bottomOf, digitsIn, type Exact, topOf } from './exact.js';
import { type Factor, uniqueName } from './form.js';
import { spend } from './long-exact.js';
import { rationalBound } from './separation.js';
import type { Work } from './work.js';

const TRIAL_BITS = 10;
/** What trial division leaves is tested for being a power, and named by its digits, up to this length. */
const MOST_EXAMINED_BITS = 2048;

let smallPrimes: bigint[] | undefined;

function primes(): bigint[] {
  if (smallPrimes) return smallPrimes;
  smallPrimes = [];
  for (let n = 2n; n < 2 ** TRIAL_BITS; n++) if (smallPrimes.every((prime) => n % prime !== 0n)) smallPrimes.push(n);
  return smallPrimes;
}

/** Divides out all of a factor, by its repeated squares. */
function without(whole: bigint, factor: bigint): [rest: bigint, count: bigint] {
  if (whole % factor !== 0n) return [whole, 0n];
  const [rest, pairs] = without(whole / factor, factor * factor);
  return rest % factor === 0n ? [rest / factor, 2n * pairs + 2n] : [rest, 2n * pairs + 1n];
}

function addFactors(powers: Map<bigint, bigint>, whole: bigint, exponent: bigint, work: Work): void {
  const note = (base: bigint, count: bigint): unknown => powers.set(base, (powers.get(base) ?? 0n) + count * exponent);
  let rest = whole;
  for (const prime of primes()) {
    if (prime * prime > rest) break;
    if (rest % prime !== 0n) continue;
    spend(work, 12, digitsIn(rest));
    const [left, count] = without(rest, prime);
    note(prime, count);
    rest = left;
  }
  spend(work, 100, digitsIn(whole), 0);
  let count = 1n;
  for (const degree of primes()) {
    const bits = bitLength(rest);
    if (bits > MOST_EXAMINED_BITS || degree > bits / TRIAL_BITS) break;
    spend(work, 30, digitsIn(rest));
    for (let [root, left] = rootRem(rest, degree); left === 0n; [root, left] = rootRem(rest, degree)) {
      rest = root;
      count *= degree;
    }
  }
  if (rest > 1n) note(rest, count);
}

export function factorsOf(x: Exact, work: Work): Factor[] {
  const { mantissa, exponent } = topOf(x);
  const powers = new Map([
    [2n, exponent],
    [5n, exponent],
  ]);
  addFactors(powers, mantissa, 1n, work);
  addFactors(powers, bottomOf(x), -1n, work);
  return [...powers]
    .filter(([, count]) => count !== 0n)
    .map(([whole, count]) => ({
      atom: { name: nameOf(whole), isPositive: true, bound: rationalBound(EDecimal.from(whole)), whole },
      power: EDecimal.from(count),
    }));
}

function nameOf(whole: bigint): string {
  return bitLength(whole) > MOST_EXAMINED_BITS ? uniqueName() : `0x${whole.toString(16)}`;
}
