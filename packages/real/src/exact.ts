// Rational numbers that keep a decimal scale, so that 10.00 / 3 × 3 is 10.00. Nothing here checks sizes.
import { type ExactValue, exactValue } from '@enumbers/core';
import {
  absolute,
  approximateLog2,
  countFives,
  LOG10_2,
  lowBit,
  pow5,
  pow10,
  smallGcd,
  toBig,
} from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { gcd } from '@enumbers/integer/bigint';

/** A quotient that does not terminate. The mantissa of `top` shares no prime with `bottom`, other than 2 and 5. */
export class Ratio {
  declare readonly top: EDecimal;
  declare readonly bottom: bigint;

  constructor(top: EDecimal, bottom: bigint) {
    this.top = top;
    this.bottom = bottom;
  }

  [exactValue](): ExactValue {
    return { ...this.top[exactValue](), type: 'rational', denominator: this.bottom };
  }

  toString(): string {
    return `${this.top}/${this.bottom}`;
  }
}

type SmallDecimal = EDecimal & { readonly coef: number; readonly expo: number };

export type Exact = EDecimal | Ratio;

export const ZERO: EDecimal = EDecimal.Zero;
export const ONE: EDecimal = EDecimal.One;
export const MINUS_ONE: EDecimal = /* @__PURE__ */ EDecimal.from(-1);
export const TWO: EDecimal = /* @__PURE__ */ EDecimal.from(2);
export const HALF: EDecimal = /* @__PURE__ */ EDecimal.from('0.5');

/** Up to about here, an exact operation costs no more than one on enclosures. */
export const SHORT_DIGITS = 300;
const SHORT = /* @__PURE__ */ pow10(SHORT_DIGITS);

export function topOf(x: Exact): EDecimal {
  return x instanceof Ratio ? x.top : x;
}

export function bottomOf(x: Exact): bigint {
  return x instanceof Ratio ? x.bottom : 1n;
}

/**
 * Whether this is a short decimal whose mantissa is a JS number, as most are. It and its neighbours read the compact
 * fields, since the getters, or even `instanceof`, would take longer than the operation that they guard.
 */
export function isSmall(x: object): x is SmallDecimal {
  const { coef, expo } = x as EDecimal;
  return typeof coef === 'number' && expo < SHORT_DIGITS && expo > -SHORT_DIGITS;
}

export function isShortDecimal({ coef, expo }: EDecimal): boolean {
  return expo < SHORT_DIGITS && expo > -SHORT_DIGITS && (typeof coef === 'number' || (coef < SHORT && -coef < SHORT));
}

export function isShort(x: Exact): boolean {
  return x instanceof Ratio ? x.bottom < SHORT && isShortDecimal(x.top) : isShortDecimal(x);
}

/** Whether a whole number is small, and has no prime factors but 2 and 5. */
function endsSmallQuotients(divisor: number): boolean {
  const small = Math.abs(divisor) | 0;
  // 5^13 is a multiple of every power of five that is this small.
  return small > 0 && small === Math.abs(divisor) && 1_220_703_125 % (small >> (31 - Math.clz32(small & -small))) === 0;
}

/** The quickest quotients, such as those by 100 or 4. */
export function smallQuotient(a: object, b: object): EDecimal | undefined {
  return isSmall(a) && isSmall(b) && endsSmallQuotients(b.coef) ? a.divide(b) : undefined;
}

/** Whether a positive whole number has no prime factors but 2 and 5. */
function endsQuotients(whole: bigint): boolean {
  if (whole < 2 ** 31) return endsSmallQuotients(Number(whole));
  const odd = whole >> BigInt(lowBit(whole));
  return odd === pow5(countFives(odd));
}

export function digitsIn(whole: bigint): number {
  return whole === 0n ? 0 : approximateLog2(absolute(whole)) * LOG10_2;
}

/** About how many digits the terms have, without the exponent. */
export function lengthOf(x: Exact): number {
  return digitsIn(topOf(x).mantissa) + digitsIn(bottomOf(x));
}

export function exponentOf(x: Exact): number {
  return Number(topOf(x).exponent);
}

export function signOf(x: Exact): -1 | 0 | 1 {
  return topOf(x).sign;
}

export function isOne(x: Exact): boolean {
  return x === ONE || (x instanceof EDecimal && x.eq(ONE));
}

/** top / bottom, for terms that meet the condition of `Ratio`. */
function quotient(top: EDecimal, bottom: bigint): Exact {
  return bottom === 1n ? top : endsQuotients(bottom) ? top.divide(bottom) : new Ratio(top, bottom);
}

function cancelled(top: EDecimal, factor: bigint): EDecimal {
  return factor === 1n || top.isZero() ? top : EDecimal.create(top.mantissa / factor, top.exponent);
}

function commonFactor(top: EDecimal, bottom: bigint): bigint {
  return bottom === 1n ? 1n : gcd(top.mantissa, bottom);
}

export function negated(x: Exact): Exact {
  return x instanceof Ratio ? new Ratio(x.top.negate(), x.bottom) : x.negate();
}

/** A real number has no negative zero, though the decimals that it is made from do. */
export function unsigned<T>(x: T): T | EDecimal {
  return x instanceof EDecimal && x.isZero() ? x.abs() : x;
}

export function magnitudeOf(x: Exact): Exact {
  return topOf(x).isNegative() ? negated(x) : x;
}

/** Only a factor of both bottoms can cancel (Knuth, 4.5.1). */
export function sum(a: Exact, b: Exact): Exact {
  if (!(a instanceof Ratio)) return b instanceof Ratio ? sum(b, a) : a.add(b);
  if (!(b instanceof Ratio)) return new Ratio(a.top.add(b.multiply(a.bottom)), a.bottom);
  const shared = gcd(a.bottom, b.bottom);
  const rest = a.bottom / shared;
  const top = a.top.multiply(b.bottom / shared).add(b.top.multiply(rest));
  if (top.isZero()) return top;
  const factor = commonFactor(top, shared);
  return quotient(cancelled(top, factor), rest * (b.bottom / factor));
}

function productOfTerms(a: Exact, top: EDecimal, bottom: bigint): Exact {
  const first = commonFactor(topOf(a), bottom);
  const second = commonFactor(top, bottomOf(a));
  return quotient(
    cancelled(topOf(a), first).multiply(cancelled(top, second)),
    (bottomOf(a) / second) * (bottom / first),
  );
}

export function product(a: Exact, b: Exact): Exact {
  return a instanceof Ratio || b instanceof Ratio ? productOfTerms(a, topOf(b), bottomOf(b)) : a.multiply(b);
}

/** For a divisor other than zero. */
export function ratio(a: Exact, b: Exact): Exact {
  if (isSmall(a) && isSmall(b) && a.coef !== 0) {
    const factor = smallGcd(Math.abs(a.coef), Math.abs(b.coef)) * Math.sign(b.coef);
    return quotient(EDecimal.create(a.coef / factor, a.expo - b.expo), toBig(b.coef / factor));
  }
  const { mantissa, exponent } = topOf(b);
  return productOfTerms(a, EDecimal.create(mantissa < 0n ? -bottomOf(b) : bottomOf(b), -exponent), absolute(mantissa));
}

/** With the sign of the dividend, for a divisor other than zero. */
export function remainder(a: Exact, b: Exact): Exact {
  if (!(a instanceof Ratio || b instanceof Ratio)) return a.remainder(b);
  const top = topOf(a)
    .multiply(bottomOf(b))
    .remainder(topOf(b).multiply(bottomOf(a)));
  return ratio(top, EDecimal.from(bottomOf(a) * bottomOf(b)));
}

/** For a positive count. */
export function wholePower(x: Exact, count: bigint): Exact {
  return x instanceof Ratio ? new Ratio(x.top.pow(count), x.bottom ** count) : x.pow(count);
}

export function fraction(numerator: bigint, denominator: bigint): Exact {
  return ratio(EDecimal.from(numerator), EDecimal.from(denominator));
}

/** The numerator and denominator in lowest terms, with the exponent multiplied out. */
export function termsOf(x: Exact): [numerator: bigint, denominator: bigint] {
  if (isSmall(x) && x.expo === 0) return [x.mantissa, 1n];
  const { mantissa } = topOf(x);
  if (mantissa === 0n) return [0n, 1n];
  const exponent = exponentOf(x);
  const numerator = exponent > 0 ? mantissa * pow10(exponent) : mantissa;
  const denominator = exponent < 0 ? bottomOf(x) * pow10(-exponent) : bottomOf(x);
  const factor = denominator === 1n ? 1n : gcd(numerator, denominator);
  return [numerator / factor, denominator / factor];
}

/** The most digits to which `shortest` writes out a whole number. */
const WRITTEN_OUT = 34;

/** The same value without the trailing zeros that no decimal operand gave it. */
export function shortest(x: Exact): Exact {
  if (x instanceof Ratio) return isShort(x) ? fraction(...termsOf(x)) : x;
  if (x.isZero()) return ZERO;
  if (x.exponent === 0n) return x;
  const reduced = x.reduce();
  return reduced.exponent > 0n && reduced.exponent <= WRITTEN_OUT - reduced.precision() ? reduced.quantize(1) : reduced;
}
