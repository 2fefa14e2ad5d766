// Fast paths for terms that are JS numbers. Each gives what arithmetic.ts would, or undefined to leave the work to it.
// That takes twice as long on them, as its helpers are too many for V8 to inline.
import { isSafe, smallGcd } from '@enumbers/core/internal';
import { type Parts, parts } from './parts.js';

/** a + sign × b. */
export function addSmall(a: Parts, b: Parts, sign: 1 | -1): Parts | undefined {
  const { num: n, den: d } = a;
  const { num: m, den: e } = b;
  if (typeof n !== 'number' || typeof d !== 'number' || typeof m !== 'number' || typeof e !== 'number')
    return undefined;
  // This bounds every product below, and is false for NaN and the infinities.
  if (!isSafe(Math.abs(n) * e + Math.abs(m) * d + d * e)) return undefined;
  const shared = smallGcd(d, e);
  if (shared === 1) return parts(n * e + sign * m * d, d * e);
  const sum = n * (e / shared) + sign * m * (d / shared);
  const factor = smallGcd(Math.abs(sum), shared);
  return parts(sum / factor, (d / shared) * (e / factor));
}

export function multiplySmall({ num: n, den: d }: Parts, { num: m, den: e }: Parts): Parts | undefined {
  if (typeof n !== 'number' || typeof d !== 'number' || typeof m !== 'number' || typeof e !== 'number')
    return undefined;
  if (!isSafe(Math.abs(n * m) + d * e)) return undefined;
  const factor = smallGcd(Math.abs(n), e) * smallGcd(Math.abs(m), d);
  return parts((n * m) / factor, (d * e) / factor);
}
