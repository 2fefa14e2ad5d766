// The Baillie–PSW test: a strong test to base 2, then an extra strong Lucas test with Baillie's parameters. Every
// composite below 2^64 that passes the first is known, and none of them passes the second.
import { LimitError } from '@enumbers/core';
import { bitLength, checkModularWork, compact, describe, lowBit, toBig } from '@enumbers/core/internal';
import { checkBigInt } from './check.js';
import { jacobi } from './jacobi.js';
import { modPow } from './modular.js';
import { primesUpTo } from './sieve.js';
import { sqrtRem } from './sqrt.js';

// Below this, dividing by every prime up to the root is faster than the tests.
const LEAST_TESTED = 0x2000000;
// The table of primes stops here, at 0.7 MB.
const MOST_DIVISOR = 0x100000;
// A search from here tries some 300 candidates, which takes a few minutes.
const MOST_SEARCHED_BITS = 10_000;

let table: number[] = [];
let tableBound = 0;

/** The primes up to the bound, and perhaps more. */
function divisors(bound: number): number[] {
  if (bound > tableBound) {
    tableBound = Math.min(2 * bound, MOST_DIVISOR);
    table = primesUpTo(tableBound);
  }
  return table;
}

/** Visits the odd primes up to a bound with the value modulo each, until `visit` gives true. Says whether it did. */
function someResidue(value: bigint, wanted: number, visit: (prime: number, residue: number) => boolean): boolean {
  const bound = Math.min(Math.ceil(wanted), MOST_DIVISOR);
  const primes = divisors(bound);
  const short = compact(value);
  for (let index = 1; (primes[index] as number) <= bound; ) {
    // One long division serves as many primes as have a safe product.
    let end = index;
    let product = 1;
    while ((primes[end] as number) <= bound && product < 2 ** 53 / bound) product *= primes[end++] as number;
    const rest = typeof short === 'number' ? short : (compact(value % toBig(product)) as number);
    for (; index < end; index++) {
      const prime = primes[index] as number;
      if (visit(prime, rest - Math.floor(rest / prime) * prime)) return true;
    }
  }
  return false;
}

function passesStrongTest(value: bigint): boolean {
  const last = value - 1n;
  const twos = lowBit(last);
  let power = modPow(2n, last >> toBig(twos), value);
  if (power === 1n) return true;
  for (let step = 1; step < twos && power !== last; step++) power = (power * power) % value;
  return power === last;
}

/** The sequences have Q = 1, and the first P from 3 for which (P² - 4 / value) is -1. */
function passesLucasTest(value: bigint): boolean {
  // A square has no such P.
  if (sqrtRem(value)[1] === 0n) return false;
  let p = 3n;
  for (let symbol = jacobi(5n, value); symbol !== -1; symbol = jacobi(p * p - 4n, value)) {
    if (symbol === 0) return false;
    p++;
  }
  const twos = lowBit(value + 1n);
  // V(k) and V(k + 1), as k takes on the bits of the odd part of value + 1. Either may be a little below zero.
  let low = 2n;
  let high = p;
  for (const bit of ((value + 1n) >> toBig(twos)).toString(2)) {
    const between = (low * high - p) % value;
    if (bit === '1') [low, high] = [between, (high * high - 2n) % value];
    else [low, high] = [(low * low - 2n) % value, between];
  }
  // U(k) is 0 just when 2 V(k + 1) is P V(k).
  const isPlusOrMinusTwo = (low - 2n) % value === 0n || (low + 2n) % value === 0n;
  if (isPlusOrMinusTwo && (2n * high - p * low) % value === 0n) return true;
  for (let step = 1; step < twos; step++, low = (low * low - 2n) % value) if (low === 0n) return true;
  return false;
}

/** For an odd value from `LEAST_TESTED` up. */
function passesTests(value: bigint): boolean {
  return passesStrongTest(value) && passesLucasTest(value);
}

/**
 * Whether the value is prime, by trial division and the Baillie–PSW test. The answer is certain below 2^64, and no
 * composite is known to pass above that. It is false for every value below 2.
 * @throws LimitError for a value of more than 65,536 bits that has no small factor.
 */
export function isProbablePrime(value: bigint): boolean {
  if (checkBigInt(value) < 3n || lowBit(value) > 0) return value === 2n;
  const isShort = value < LEAST_TESTED;
  const bits = bitLength(value);
  // A division is worth its time while its chance of saving the tests is, but must stay cheap on a value that is refused.
  const bound = isShort ? Math.floor(Math.sqrt(Number(value))) : 200 + Math.min(bits ** 2 / 64, 2 ** 34 / bits);
  if (someResidue(value, bound, (_, residue) => residue === 0)) return false;
  checkModularWork(bits, bits);
  return isShort || passesTests(value);
}

/**
 * The least prime above the value, as `isProbablePrime` judges them; 2 for any value below that.
 * @throws LimitError for a value of more than 10,000 bits.
 */
export function nextPrime(value: bigint): bigint {
  if (checkBigInt(value) < 2n) return 2n;
  const bits = bitLength(value);
  if (bits > MOST_SEARCHED_BITS) {
    throw new LimitError(
      `The search for a prime above ${describe(value)} would take too long: the limit is ${MOST_SEARCHED_BITS} bits.`,
    );
  }
  let start = (value + 1n) | 1n;
  for (; start < LEAST_TESTED; start += 2n) if (isProbablePrime(start)) return start;
  // A window of this many odd numbers spans three average gaps.
  for (; ; start += toBig(2 * bits)) {
    const hasFactor = new Uint8Array(bits);
    someResidue(start, bits ** 2 / 4, (prime, residue) => {
      // The first odd multiple is an even distance away.
      const distance = residue && (residue & 1 ? prime : 2 * prime) - residue;
      for (let index = distance >> 1; index < bits; index += prime) hasFactor[index] = 1;
      return false;
    });
    const found = hasFactor.findIndex((mark, index) => !mark && passesTests(start + toBig(2 * index)));
    if (found >= 0) return start + toBig(2 * found);
  }
}
