// Fast paths for long binary floats, rounded to the nearest far from the ends of the exponent range. Each gives the parts
// and flags that the general path would, or undefined to leave the work to it.
//
// A bigint operation costs 25 ns or more whatever it does, so these learn what they can from comparisons and low words,
// which cost 5. They share no code with the decimal ones: a radix argument adds a quarter to a 256-bit product.
import { INEXACT, ROUNDED, type Rules, raise } from '@enumbers/context/internal';
import { absolute, addInts, bitLength, compact, lowWord, mayBeProduct, pow2, toBig } from '@enumbers/core/internal';
import { type Format, finish, isPlainExponent, type Parts } from '@enumbers/floating/internal';

// Below the least, a rounded mantissa is a JS number. Past the most, the bigint operations are all that counts.
const LEAST_PRECISION = 54;
const MOST_PRECISION = 1024;

// 2^n, -(2^n) and n, for n up to just over twice the greatest precision met. Filled, they hold 0.7 MB.
const powers: bigint[] = [];
const negativePowers: bigint[] = [];
const counts: bigint[] = [];

// The rules that `prepare` last accepted. Skipping it for them saves a twentieth of a 256-bit product.
let prepared: Rules | undefined;

/** Whether the fast paths serve these rules. If so, it readies the tables for them. */
function prepare(rules: Rules): boolean {
  const { precision, rounding } = rules;
  if (precision < LEAST_PRECISION || precision > MOST_PRECISION || rules.plainLow > rules.plainHigh) return false;
  if (rounding !== 'halfEven' && rounding !== 'halfExpand') return false;
  for (let count = powers.length; count <= 2 * precision + 1; count++) {
    powers.push(pow2(count));
    negativePowers.push(-pow2(count));
    counts.push(BigInt(count));
  }
  prepared = rules;
  return true;
}

function isServed(rules: Rules): boolean {
  return rules === prepared || prepare(rules);
}

/** Undefined for NaN and the infinities. */
function signedMantissa({ coef }: Parts): bigint | undefined {
  return typeof coef === 'bigint' ? coef : Number.isFinite(coef) ? toBig(coef) : undefined;
}

function lengthOf(value: bigint): number {
  return bitLength(absolute(value));
}

/** `lengthOf`, by comparing if it is the guess or one more. */
function lengthNear(value: bigint, guess: number): number {
  if (value < 0n) {
    if (value > (negativePowers[guess] as bigint))
      return value <= (negativePowers[guess - 1] as bigint) ? guess : lengthOf(value);
    return value > (negativePowers[guess + 1] as bigint) ? guess + 1 : lengthOf(value);
  }
  if (value < (powers[guess] as bigint)) return value >= (powers[guess - 1] as bigint) ? guess : lengthOf(value);
  return value < (powers[guess + 1] as bigint) ? guess + 1 : lengthOf(value);
}

/** Rounds off the last `count` bits of value × 2^exponent: none, or up to 31, which the low word shows. */
function roundFew<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  value: bigint,
  exponent: number,
  count: number,
): T | undefined {
  if (!isPlainExponent(rules, exponent, Math.max(count, 0))) return undefined;
  if (count <= 0) return value === 0n ? undefined : format.make(compact(value), exponent);
  const low = lowWord(value);
  const dropped = low << (32 - count);
  const floor = value >> (counts[count] as bigint);
  const isTie = dropped === 1 << 31;
  const goesUp = isTie ? (rules.rounding === 'halfEven' ? (low >> count) & 1 : value > 0n) : dropped < 0;
  const kept = goesUp ? floor + 1n : floor;
  // A carry leaves a power of two that is too long.
  if (lowWord(kept) === 0) return undefined;
  return raise(rules, dropped ? INEXACT | ROUNDED : ROUNDED, format.make(kept, exponent + count));
}

/** Rounds off 32 bits or more, if any of the low 31 shows that they are neither zero nor a half. */
function roundMany<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  value: bigint,
  exponent: number,
  count: number,
): T | undefined {
  if (count > 2 * rules.precision || lowWord(value) << 1 === 0 || !isPlainExponent(rules, exponent, count))
    return undefined;
  const kept = (value + (powers[count - 1] as bigint)) >> (counts[count] as bigint);
  return lowWord(kept) === 0 ? undefined : raise(rules, INEXACT | ROUNDED, format.make(kept, exponent + count));
}

/** a + sign × b. */
export function addNearest<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T, sign: number): T | undefined {
  const { expo: xExpo } = a;
  const { expo: yExpo } = b;
  if (typeof xExpo !== 'number' || typeof yExpo !== 'number' || !isServed(rules)) return undefined;
  const gap = Math.abs(xExpo - yExpo);
  let x = signedMantissa(a);
  let y = signedMantissa(b);
  if (x === undefined || y === undefined || gap > rules.precision) return undefined;
  if (xExpo > yExpo) x <<= counts[gap] as bigint;
  else if (gap > 0) y <<= counts[gap] as bigint;
  const sum = sign > 0 ? x + y : x - y;
  const exponent = Math.min(xExpo, yExpo);
  const count = lengthNear(sum, rules.precision + gap) - rules.precision;
  return count < 32 ? roundFew(format, rules, sum, exponent, count) : roundMany(format, rules, sum, exponent, count);
}

/** a × b. */
export function multiplyNearest<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T | undefined {
  const { coef: x, expo: xExpo } = a;
  const { coef: y, expo: yExpo } = b;
  if (typeof xExpo !== 'number' || typeof yExpo !== 'number' || !isServed(rules)) return undefined;
  const product = typeof x === 'bigint' && typeof y === 'bigint' ? x * y : mixedProduct(a, b);
  const exponent = xExpo + yExpo;
  const count = lengthNear(product, 2 * rules.precision - 1) - rules.precision;
  const rounded =
    count < 32 ? roundFew(format, rules, product, exponent, count) : roundMany(format, rules, product, exponent, count);
  if (rounded || product === 0n) return rounded;
  // The product may be too dear to work out again.
  return finish(format, rules, product < 0n, absolute(product), addInts(xExpo, yExpo));
}

/** A special value gives 0, which is left to the general path. */
function mixedProduct(a: Parts, b: Parts): bigint {
  return (signedMantissa(a) ?? 0n) * (signedMantissa(b) ?? 0n);
}

/** An inexact a / b. */
export function divideNearest<T extends Parts>(format: Format<T>, rules: Rules, a: T, b: T): T | undefined {
  const { expo: xExpo } = a;
  const { expo: yExpo } = b;
  if (typeof xExpo !== 'number' || typeof yExpo !== 'number' || !isServed(rules)) return undefined;
  const x = signedMantissa(a);
  const y = signedMantissa(b);
  if (x === undefined || y === undefined || x === 0n || y === 0n) return undefined;
  const { precision } = rules;
  const xNegative = x < 0n;
  const yNegative = y < 0n;
  const top = xNegative ? -x : x;
  const bottom = yNegative ? -y : y;
  const gap = lengthNear(bottom, precision - 1) - lengthNear(top, precision - 1);
  if (Math.abs(gap) > precision) return undefined;
  const count = counts[Math.abs(gap)] as bigint;
  const startsLower = (gap > 0 ? top << count : top) < (gap < 0 ? bottom << count : bottom);
  // The quotient gets exactly one bit past the precision. At 256 bits, one more would often add a word to the dividend.
  const places = precision + gap + +startsLower;
  const exponent = xExpo - yExpo - places;
  if (!isPlainExponent(rules, exponent, 1)) return undefined;
  const dividend = x << (counts[places] as bigint);
  const digits = dividend / y;
  if (mayBeProduct(dividend, digits, y)) return undefined;
  // With a remainder behind it, a last bit of 1 rounds away from zero.
  const kept = (xNegative === yNegative && lowWord(digits) & 1 ? digits + 1n : digits) >> 1n;
  return lowWord(kept) === 0 ? undefined : raise(rules, INEXACT | ROUNDED, format.make(kept, exponent + 1));
}
