import type { EContext } from '@enumbers/context';
import { rulesOf } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import { adjustedExponent } from '@enumbers/floating/internal';
import { EDecimal } from '../edecimal.js';

/** The ten classes of the specification. */
export type NumberClass = 'sNaN' | 'NaN' | `${'+' | '-'}${'Infinity' | 'Normal' | 'Subnormal' | 'Zero'}`;

/** Whether a number is finite, not zero, and below the context's range of normal numbers. */
export function isSubnormal(x: Numeric, ctx?: EContext | null): boolean {
  const value = EDecimal.from(x);
  const { adjustExponent, eMin } = rulesOf(ctx);
  return value.isFinite() && !value.isZero() && (adjustExponent ? adjustedExponent(value, 10) : value.expo) < eMin;
}

/** Whether a number is finite, and neither zero nor subnormal. */
export function isNormal(x: Numeric, ctx?: EContext | null): boolean {
  return numberClass(x, ctx).endsWith('Normal');
}

/** The specification's `class`, which is a reserved word in JavaScript. */
export function numberClass(x: Numeric, ctx?: EContext | null): NumberClass {
  const value = EDecimal.from(x);
  const finiteClass = isSubnormal(value, ctx) ? 'Subnormal' : value.isZero() ? 'Zero' : 'Normal';
  if (value.isNaN()) return value.isQuietNaN() ? 'NaN' : 'sNaN';
  return `${value.isNegative() ? '-' : '+'}${value.isFinite() ? finiteClass : 'Infinity'}`;
}

/** Whether the exponents are equal, or both are infinities, or both are NaNs. */
export function sameQuantum(a: Numeric, b: Numeric): boolean {
  const x = EDecimal.from(a);
  const y = EDecimal.from(b);
  return x.isNaN() === y.isNaN() && x.isInfinity() === y.isInfinity() && x.exponent === y.exponent;
}
