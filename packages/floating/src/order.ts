// Comparison of two numbers of one type, and choosing between them.
import type { Rules } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import { compareInts, scaleUp, subtractInts, toBig } from '@enumbers/core/internal';
import { roundToPrecision } from './finish.js';
import {
  adjustedExponent,
  type Format,
  isFiniteParts,
  isNaNParts,
  isNegativeParts,
  kindOf,
  type Parts,
  withSign,
} from './parts.js';
import { propagateNaN } from './specials.js';

/**
 * -1, 0 or 1 by value, or NaN if either is a NaN.
 * @internal
 */
export function compareValues(a: Parts, b: Parts, radix: Radix): number {
  if (isNaNParts(a) || isNaNParts(b)) return NaN;
  const gap = subtractInts(a.expo, b.expo);
  if (gap === 0) return compareInts(a.coef, b.coef);
  const negative = isNegativeParts(a);
  // In all these cases the exponents cannot change the order.
  if (a.coef === 0 || b.coef === 0 || negative !== isNegativeParts(b) || !isFiniteParts(a) || !isFiniteParts(b)) {
    return compareInts(a.coef, b.coef);
  }
  if (gap > 64 || gap < -64) {
    const order = compareInts(adjustedExponent(a, radix), adjustedExponent(b, radix));
    if (order !== 0) return negative ? -order : order;
  }
  if (gap < 0) return compareInts(toBig(a.coef), scaleUp(toBig(b.coef), -gap as number, radix));
  return compareInts(scaleUp(toBig(a.coef), gap as number, radix), toBig(b.coef));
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

/**
 * The greater (`side` 1) or lesser (-1) of the operands, rounded. A quiet NaN loses to any number, and the total order
 * breaks ties.
 * @internal
 */
export function extreme<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  operands: T[],
  side: number,
  byMagnitude: boolean,
): T {
  const numbers = operands.filter((x) => kindOf(x) !== 'nan');
  if (numbers.length === 0 || numbers.some(isNaNParts)) {
    return propagateNaN(format, rules, numbers.find(isNaNParts) ?? (operands[0] as T)) as T;
  }
  const { radix } = format;
  const best = numbers.reduce((a, b) => {
    const byValue = byMagnitude
      ? compareValues(withSign(format, a, false), withSign(format, b, false), radix)
      : compareValues(a, b, radix);
    // The simplified arithmetic keeps the first of two equal values.
    return (byValue || (rules.simplified ? 0 : compareTotal(a, b, radix))) === -side ? b : a;
  });
  return roundToPrecision(format, rules, best);
}
