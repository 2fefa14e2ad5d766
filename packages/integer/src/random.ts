import { bitLength, isBytes, wrongType } from '@enumbers/core/internal';
import { joinBytes } from './bytes.js';
import { checkAtLeast } from './check.js';

type Source = (count: number) => Uint8Array;
interface WebCrypto {
  getRandomValues(bytes: Uint8Array): unknown;
}

// A call of getRandomValues costs as much as thousands of its bytes, so short draws share one.
const POOL_BYTES = 4096;
const MOST_BYTES_A_CALL = 65_536;
// A draw is kept more often than not, so fair bytes fail this many times less than once in 2^128.
const MOST_DRAWS = 128;

let pool: Uint8Array | undefined;
let used = 0;

function secureBytes(count: number): Uint8Array {
  const { crypto } = globalThis as { crypto?: WebCrypto };
  if (!crypto) throw new TypeError('This runtime has no crypto.getRandomValues. Pass a source of random bytes.');
  const bytes = new Uint8Array(count);
  for (let start = 0; start < count; start += MOST_BYTES_A_CALL) {
    crypto.getRandomValues(bytes.subarray(start, start + MOST_BYTES_A_CALL));
  }
  return bytes;
}

/** The value of `count` bytes, of which the first keeps only the bits of the mask. */
function masked(bytes: Uint8Array, start: number, count: number, mask: number): bigint {
  (bytes[start] as number) &= mask;
  return joinBytes(bytes, start, start + count);
}

function drawSecure(count: number, mask: number): bigint {
  if (count > POOL_BYTES) return masked(secureBytes(count), 0, count, mask);
  if (!pool || used + count > POOL_BYTES) [pool, used] = [secureBytes(POOL_BYTES), 0];
  used += count;
  return masked(pool, used - count, count, mask);
}

function drawFrom(source: Source, count: number, mask: number): bigint {
  const bytes = source(count);
  if (!isBytes(bytes) || bytes.length !== count) {
    throw wrongType('What the source gives', `a Uint8Array of length ${count}`, bytes);
  }
  return masked(new Uint8Array(bytes), 0, count, mask);
}

/**
 * A random integer from 0 up to, but not including, the limit. All are equally likely.
 * @param source - Gives as many random bytes as it is asked for, as Node's `randomBytes` does. By default they come from
 * `crypto.getRandomValues`.
 * @throws RangeError unless the limit is positive, or if the source is plainly not random.
 */
export function randomBelow(limit: bigint, source?: (count: number) => Uint8Array): bigint {
  const bits = bitLength(checkAtLeast(limit, 'The limit', 1) - 1n);
  if (source !== undefined && typeof source !== 'function') throw wrongType('The source', 'a function', source);
  if (bits === 0) return 0n;
  const count = (bits + 7) >> 3;
  const mask = 255 >> (8 * count - bits);
  // Drawing again has no bias, which taking a remainder would have.
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const value = source ? drawFrom(source, count, mask) : drawSecure(count, mask);
    if (value < limit) return value;
  }
  throw new RangeError(`The source is not random: ${MOST_DRAWS} of its draws in a row were too large.`);
}
