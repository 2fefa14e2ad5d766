// Fast paths for terms that are JS numbers. Each gives what arithmetic.ts would, or undefined to leave the work to it.
import { isSafe, smallGcd } from '@enumbers/core/internal';
import type { Parts } from './parts.js';

type Make<T> = (num: number, den: number) => T;

/** a + sign × b. */
export function addSmall<T>(make: Make<T>, a: Parts, b: Parts, sign: 1 | -1): T | undefined {
  const { num: n, den: d } = a;
  const { num: m, den: e } = b;
  if (typeof n !== 'number' || typeof d !== 'number' || typeof m !== 'number' || typeof e !== 'number')
    return undefined;
  // This bounds every product below, and is false for NaN and the infinities.
  if (!isSafe(Math.abs(n) * e + Math.abs(m) * d + d * e)) return undefined;
  const shared = smallGcd(d, e);
  if (shared === 1) return make(n * e + sign * m * d, d * e);
  const sum = n * (e / shared) + sign * m * (d / shared);
  const factor = smallGcd(Math.abs(sum), shared);
  return make(sum / factor, (d / shared) * (e / factor));
}

export function multiplySmall<T>(make: Make<T>, { num: n, den: d }: Parts, { num: m, den: e }: Parts): T | undefined {
  if (typeof n !== 'number' || typeof d !== 'number' || typeof m !== 'number' || typeof e !== 'number')
    return undefined;
  if (!isSafe(Math.abs(n * m) + d * e)) return undefined;
  const factor = smallGcd(Math.abs(n), e) * smallGcd(Math.abs(m), d);
  return make((n * m) / factor, (d * e) / factor);
}
