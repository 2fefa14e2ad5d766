import { describe } from '@enumbers/core/internal';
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
 */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const reduced = mod(base, modulus);
  // Several bits of the exponent at a time, where it is long enough to pay for the table.
  const width = checkAtLeast(exponent, 'The exponent', 0) > 1e150 ? 5 : exponent > 1e9 ? 3 : 1;
  const radix = 1 << width;
  let result = 1n % modulus;
  const powers = [result, reduced];
  while (powers.length < radix) powers.push(((powers.at(-1) as bigint) * reduced) % modulus);
  for (const digit of exponent.toString(radix)) {
    for (let bit = 0; bit < width; bit++) result = (result * result) % modulus;
    if (digit !== '0') result = (result * (powers[parseInt(digit, 32)] as bigint)) % modulus;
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
