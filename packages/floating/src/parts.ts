// How a floating-point number is stored, and how to read and build one.
import type { Rules } from '@enumbers/context/internal';
import type { ExactValue, Numeric, Radix, ValueKind } from '@enumbers/core';
import { absolute, addInts, compact, type Int, packNaN, scaledValue, toBig, unpackNaN } from '@enumbers/core/internal';
import { isNegativeMantissa, lengthOf, SHORT_GAP } from './mantissa.js';

/**
 * The value `coef` × radix ^ `expo`, each in the compact form of `Int`. The special values are the JS ones: `coef` is
 * -0, ±Infinity (with `expo` 0) or NaN. A fast path on numbers thus gets the signs of zeros from the hardware, and its
 * one range check turns away the rest. For a NaN, `expo` is what `packNaN` gives.
 * @internal
 */
export interface Parts {
  readonly coef: Int;
  readonly expo: Int;
}

/**
 * What the shared rules need to know about a number type.
 * @internal
 */
export interface Format<T extends Parts> {
  readonly radix: Radix;
  /** Wraps parts that are already in their compact form. */
  make(coef: Int, expo: Int): T;
  /** Reads an operand by the type's `from`. The rules round only text that the type cannot hold exactly. */
  from(value: Numeric, rules?: Rules): T;
}

/** @internal */
export function isFiniteParts({ coef }: Parts): boolean {
  return typeof coef === 'bigint' || Number.isFinite(coef);
}

/**
 * Finite and not zero.
 * @internal
 */
export function isOrdinary({ coef }: Parts): boolean {
  return typeof coef === 'bigint' || (coef !== 0 && Number.isFinite(coef));
}

/**
 * The exponent of a less that of b, if both numbers are finite and their exponents are near each other;
 * otherwise undefined. This is the one test that the common way of an operation makes.
 */
export function shortGap(a: Parts, b: Parts): number | undefined {
  const { expo } = a;
  const { expo: other } = b;
  if (typeof expo !== 'number' || typeof other !== 'number' || !isFiniteParts(a) || !isFiniteParts(b)) return undefined;
  return Math.abs(expo - other) <= SHORT_GAP ? expo - other : undefined;
}

/** @internal */
export function isNaNParts({ coef }: Parts): boolean {
  return Number.isNaN(coef);
}

/** @internal */
export function isInfiniteParts({ coef }: Parts): boolean {
  return coef === Infinity || coef === -Infinity;
}

/** @internal */
export function kindOf(x: Parts): ValueKind {
  if (isNaNParts(x)) return unpackNaN(x.expo).kind;
  return isFiniteParts(x) ? 'finite' : 'infinity';
}

/**
 * The sign bit, which zeros and NaNs have too.
 * @internal
 */
export function isNegativeParts({ coef, expo }: Parts): boolean {
  return Number.isNaN(coef) ? unpackNaN(expo).negative : isNegativeMantissa(coef);
}

/**
 * The unsigned mantissa: the payload for a NaN, and 0 for an infinity.
 * @internal
 */
export function magnitudeOf({ coef, expo }: Parts): bigint {
  if (typeof coef === 'bigint') return absolute(coef);
  return Number.isFinite(coef) ? toBig(Math.abs(coef)) : unpackNaN(expo).payload;
}

/**
 * The exponent of a finite number's first digit.
 * @internal
 */
export function adjustedExponent(x: Parts, radix: Radix): Int {
  return addInts(x.expo, lengthOf(x.coef, radix) - 1);
}

/** @internal */
export function exactValueOf(x: Parts, radix: Radix): ExactValue {
  const kind = kindOf(x);
  return scaledValue(radix, isNegativeParts(x), magnitudeOf(x), kind === 'finite' ? toBig(x.expo) : 0n, kind);
}

/**
 * A finite number, as given.
 * @internal
 */
export function build<T extends Parts>(format: Format<T>, negative: boolean, magnitude: bigint, exponent: Int): T {
  const unsigned = compact(magnitude);
  return format.make(negative ? -unsigned : unsigned, exponent);
}

/** @internal */
export function buildInfinity<T extends Parts>(format: Format<T>, negative: boolean): T {
  return format.make(negative ? -Infinity : Infinity, 0);
}

export function buildNaN<T extends Parts>(
  format: Format<T>,
  negative: boolean,
  payload: bigint,
  signaling: boolean,
): T {
  return format.make(NaN, packNaN({ negative, kind: signaling ? 'snan' : 'nan', payload }));
}

function negatedNaN(packed: Int): Int {
  const details = unpackNaN(packed);
  return packNaN({ ...details, negative: !details.negative });
}

/** The same number with the other sign bit. */
export function negated<T extends Parts>(format: Format<T>, x: T): T {
  const { coef, expo } = x;
  // Each minus is compiled for the one type that it meets.
  if (typeof coef === 'bigint') return format.make(-coef, expo);
  return format.make(-coef, Number.isNaN(coef) ? negatedNaN(expo) : expo);
}

/**
 * The same number with this sign bit.
 * @internal
 */
export function withSign<T extends Parts>(format: Format<T>, x: T, negative: boolean): T {
  return isNegativeParts(x) === negative ? x : negated(format, x);
}
