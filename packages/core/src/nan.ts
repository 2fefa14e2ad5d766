// A NaN's sign, kind and payload in one integer, so that a number type can keep them in a field that a NaN has no use for.
// Between NaNs of one sign and kind, that integer rises with the payload.
import type { Int } from './int.js';
import { compact } from './int.js';

/** @internal */
export interface NaNDetails {
  readonly negative: boolean;
  readonly kind: 'nan' | 'snan';
  readonly payload: bigint;
}

/**
 * 0 for the plain quiet NaN, and 2 for the plain signaling one.
 * @internal
 */
export function packNaN({ negative, kind, payload }: NaNDetails): Int {
  return compact(payload * 4n + (kind === 'snan' ? 2n : 0n) + BigInt(negative));
}

/** @internal */
export function unpackNaN(packed: Int): NaNDetails {
  const bits = BigInt(packed);
  return { negative: (bits & 1n) > 0n, kind: bits & 2n ? 'snan' : 'nan', payload: bits >> 2n };
}
