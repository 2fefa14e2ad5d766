import { absolute, bitLength, checkModularWork, describe } from '@enumbers/core/internal';
import { checkAtLeast, checkBigInt } from './check.js';
import { gcdWithCofactor } from './gcd.js';

/**
 * The remainder from 0 up to the modulus, whatever the sign of the value.
 * @throws RangeError unless the modulus is positive.
 */
export function mod(value: bigint, modulus: bigint): bigint {
  const rest = checkBigInt(value) % checkAtLeast(modulus, 'The modulus', 1);
  return rest < 0n ? rest + modulus : rest;
}

/**
 * base^exponent, reduced as by `mod`. It does not run in constant time.
 * @throws RangeError for a negative exponent, or a modulus that is not positive.
 * @throws LimitError if it would take many minutes, as when the exponent and the modulus both pass 65,536 bits.
 */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const reduced = mod(base, modulus);
  if (checkAtLeast(exponent, 'The exponent', 0) === 0n) return 1n % modulus;
  if (reduced < 2n || reduced + 1n === modulus) return exponent & 1n || !reduced ? reduced : 1n;
  const bits = exponent.toString(2);
  const size = bitLength(modulus);
  // A power that stays below the modulus is cheap however long that is.
  if (exponent > size / bitLength(reduced)) checkModularWork(bits.length, size);
  // A window of several bits at a time, where the exponent is long enough to pay for the table of odd powers.
  const width = bits.length > 700 ? 6 : bits.length > 80 ? 4 : bits.length > 20 ? 3 : 1;
  const square = width > 1 ? (reduced * reduced) % modulus : 0n;
  const powers = [reduced];
  while (powers.length < 1 << (width - 1)) powers.push(((powers.at(-1) as bigint) * square) % modulus);
  let result = reduced;
  for (let index = 1; index < bits.length; ) {
    const last = bits[index] === '0' ? index : bits.lastIndexOf('1', index + width - 1);
    let window = 0;
    for (; index <= last; index++) {
      result = (result * result) % modulus;
      window = 2 * window + (bits.charCodeAt(index) & 1);
    }
    if (window) result = (result * (powers[window >> 1] as bigint)) % modulus;
  }
  return result;
}

/**
 * The x from 0 up to the modulus for which value × x leaves 1.
 * @throws RangeError if the value shares a factor with the modulus, or the modulus is not positive.
 */
export function modInverse(value: bigint, modulus: bigint): bigint {
  const [divisor, cofactor] = gcdWithCofactor(modulus, mod(value, modulus));
  if (divisor === 1n) return mod(cofactor, modulus);
  throw new RangeError(`${describe(value)} has no inverse modulo ${describe(modulus)}: they share a factor.`);
}

/**
 * The greatest common divisor g, and the x and y nearest zero for which a × x + b × y is g. They are the ones that GMP
 * gives, and all three are 0 if a and b are.
 */
export function extendedGcd(a: bigint, b: bigint): [g: bigint, x: bigint, y: bigint] {
  const sign = checkBigInt(a) < 0n ? -1n : 1n;
  const modulus = absolute(checkBigInt(b));
  if (modulus === 0n) return [sign * a, a && sign, 0n];
  const [divisor, cofactor] = gcdWithCofactor(modulus, mod(sign * a, modulus));
  const period = modulus / divisor;
  const least = mod(cofactor, period);
  const x = sign * (least + least > period ? least - period : least);
  return [divisor, x, (divisor - a * x) / b];
}
