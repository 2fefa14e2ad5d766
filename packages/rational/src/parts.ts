// How a rational is stored.
import type { ExactValue, ValueKind } from '@enumbers/core';
import { absolute, compact, type Int, packNaN, toBig, unpackNaN } from '@enumbers/core/internal';

/**
 * Each term is a number while it is safe and a bigint beyond, so a representation has one form.
 *
 * | Value | `num` | `den` |
 * | --- | --- | --- |
 * | finite | the signed numerator, -0 included | the positive denominator |
 * | infinity | ±Infinity | 1 |
 * | NaN | NaN | what `packNaN` gives |
 */
export interface Parts {
  readonly num: Int;
  readonly den: Int;
}

/**
 * Makes every pair of terms. ERational gives it its prototype, so each is a finished number, and all have one shape. V8
 * always inlines a constructor this short, but not the chain of a derived class's.
 */
export const Instance = function (this: Record<string, Int>, num: Int, den: Int): void {
  this.num = num;
  this.den = den;
} as unknown as new (
  num: Int,
  den: Int,
) => Parts;

export function parts(num: Int, den: Int = 1): Parts {
  return new Instance(num, den);
}

export function isFiniteParts({ num }: Parts): boolean {
  return typeof num === 'bigint' || Number.isFinite(num);
}

export function isNaNParts({ num }: Parts): boolean {
  return Number.isNaN(num);
}

export function isNegativeParts(x: Parts): boolean {
  const { num } = x;
  if (typeof num === 'bigint') return num < 0n;
  return isNaNParts(x) ? unpackNaN(x.den).negative : (num || 1 / num) < 0;
}

export function kindOf(x: Parts): ValueKind {
  if (isNaNParts(x)) return unpackNaN(x.den).kind;
  return isFiniteParts(x) ? 'finite' : 'infinity';
}

export function negated(x: Parts): Parts {
  return isNaNParts(x)
    ? parts(NaN, packNaN({ ...unpackNaN(x.den), negative: !isNegativeParts(x) }))
    : parts(-x.num, x.den);
}

export function withSign(x: Parts, negative: boolean): Parts {
  return isNegativeParts(x) === negative ? x : negated(x);
}

/** A value from its magnitudes, or a NaN from its payload. */
export function build(negative: boolean, numerator: bigint, denominator: bigint, kind: ValueKind = 'finite'): Parts {
  if (kind === 'nan' || kind === 'snan') return parts(NaN, packNaN({ negative, kind, payload: numerator }));
  return withSign(kind === 'finite' ? parts(compact(numerator), compact(denominator)) : parts(Infinity), negative);
}

export function exactValueOf(x: Parts): ExactValue {
  const kind = kindOf(x);
  const finite = kind === 'finite';
  return {
    type: 'rational',
    kind,
    negative: isNegativeParts(x),
    // An infinity's 1 unpacks to the 0 that it needs.
    numerator: finite ? absolute(toBig(x.num)) : unpackNaN(x.den).payload,
    denominator: finite ? toBig(x.den) : 1n,
    radix: 10,
    exponent: 0n,
  };
}

/** The quiet NaN that operands hand on, if either is a NaN. A signaling one goes first. */
export function propagateNaN(a: Parts, b: Parts = a): Parts | undefined {
  if (!isNaNParts(a) && !isNaNParts(b)) return undefined;
  const source = kindOf(a) !== 'snan' && (kindOf(b) === 'snan' || !isNaNParts(a)) ? b : a;
  return parts(NaN, packNaN({ ...unpackNaN(source.den), kind: 'nan' }));
}

/** A result that JS arithmetic gave for special operands: a zero, an infinity or NaN. */
export function special(value: number): Parts {
  return parts(value, Number.isNaN(value) ? 0 : 1);
}
