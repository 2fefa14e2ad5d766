// Comparison of two numbers of one type, and choosing between them.
import type { Rules } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import { compareInts, type Int, scaleUp, subtractInts, toBig } from '@enumbers/core/internal';
import { smallPower } from './mantissa.js';
import { adjustedExponent, type Format, isNaNParts, isNegativeParts, kindOf, type Parts, withSign } from './parts.js';

/** A mantissa as a number that compares rightly with any safe one. */
function roughly(coef: Int): number {
  return typeof coef === 'number' ? coef : coef < 0n ? -1e16 : 1e16;
}

function compareLong(a: Parts, b: Parts, gap: Int, radix: Radix): number {
  const isFar = gap > 64 || gap < -64;
  if (isFar || typeof a.coef === 'number' || typeof b.coef === 'number') {
    const x = roughly(a.coef);
    const y = roughly(b.coef);
    // With different signs, a zero or a special value, the exponents cannot change the order.
    if (gap === 0 || !(x * y > 0 && x * y < Infinity)) return Math.sign(x - y);
    const order = isFar ? compareInts(adjustedExponent(a, radix), adjustedExponent(b, radix)) : 0;
    if (order !== 0) return order * Math.sign(x);
  }
  let x = toBig(a.coef);
  let y = toBig(b.coef);
  if (gap > 0) x = scaleUp(x, gap as number, radix);
  else if (gap < 0) y = scaleUp(y, -gap as number, radix);
  return x === y ? 0 : 1 - 2 * +(x < y);
}

/**
 * -1, 0 or 1 by value, or NaN if either is a NaN.
 * @internal
 */
export function compareValues(a: Parts, b: Parts, radix: Radix): number {
  const gap = subtractInts(a.expo, b.expo);
  let { coef: x } = a;
  let { coef: y } = b;
  if (typeof x !== 'number' || typeof y !== 'number') return compareLong(a, b, gap, radix);
  // A product that is not exact is past the safe integers, and so still compares rightly.
  if (gap > 0) x *= smallPower(radix, gap);
  else if (gap < 0) y *= smallPower(radix, -gap);
  return x === y ? 0 : Math.sign(x - y);
}

const KIND_RANK = { finite: 0, infinity: 0, snan: 1, nan: 2 } as const;

/**
 * The total order of IEEE 754, in which only identical representations are equal.
 * @internal
 */
export function compareTotal(a: Parts, b: Parts, radix: Radix): -1 | 0 | 1 {
  const negative = isNegativeParts(a);
  if (negative !== isNegativeParts(b)) return negative ? -1 : 1;
  const [first, second] = negative ? [b, a] : [a, b];
  // Between NaNs of one kind and sign, `expo` orders the payloads.
  return (compareValues(a, b, radix) ||
    compareInts(KIND_RANK[kindOf(first)], KIND_RANK[kindOf(second)]) ||
    compareInts(first.expo, second.expo)) as -1 | 0 | 1;
}

/** Of two numbers that compare as equal or not at all, a signaling NaN wins and a quiet one loses. */
function breakTie<T extends Parts>(rules: Rules, a: T, b: T, side: number, radix: Radix): T {
  if (isNaNParts(a) || isNaNParts(b)) return kindOf(a) === 'snan' || kindOf(b) === 'nan' ? a : b;
  // The simplified arithmetic keeps the first of two equal values.
  return !rules.simplified && compareTotal(a, b, radix) === -side ? b : a;
}

/** The greater (`side` 1) or lesser (-1) of two numbers. */
export function extreme<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  a: T,
  b: T,
  side: number,
  byMagnitude: boolean,
): T {
  const { radix } = format;
  const order = byMagnitude
    ? compareValues(withSign(format, a, false), withSign(format, b, false), radix)
    : compareValues(a, b, radix);
  if (!order) return breakTie(rules, a, b, side, radix);
  return order === side ? a : b;
}
