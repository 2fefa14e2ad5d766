import type { ERounding } from '@enumbers/context';
import { ABOVE_HALF, BELOW_HALF, EXACT, HALF, roundsAway, type Tail, tailOf } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import { digitCount, type Int, radixPower, scaleDown, scaleUp } from '@enumbers/core/internal';
import { MODEST_PRECISION } from './precision.js';

/** @internal */
export interface Rounded {
  readonly kept: bigint;
  readonly inexact: boolean;
}

/**
 * Drops the last `count` digits of a magnitude that is followed by `tail`, and rounds what is left.
 * @internal
 */
export function roundOff(
  negative: boolean,
  magnitude: bigint,
  tail: Tail,
  count: Int,
  rounding: ERounding,
  radix: Radix,
): Rounded {
  let kept = magnitude;
  let dropped = tail;
  if (count > MODEST_PRECISION && count > digitCount(magnitude, radix)) {
    kept = 0n;
    dropped = magnitude === 0n && tail === EXACT ? EXACT : BELOW_HALF;
  } else if (count > 0) {
    kept = scaleDown(magnitude, count as number, radix);
    dropped = tailOf(magnitude - scaleUp(kept, count as number, radix), radixPower(radix, count as number));
    if (tail !== EXACT) dropped = dropped >= HALF ? ABOVE_HALF : BELOW_HALF;
  }
  const inexact = dropped !== EXACT;
  return { kept: inexact && roundsAway(rounding, negative, kept, dropped, radix) ? kept + 1n : kept, inexact };
}
