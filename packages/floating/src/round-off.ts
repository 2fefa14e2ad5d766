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

/** `tailOf` for a unit up to 2^62. V8 works out what `asIntN(64)` encloses in registers, six times as fast. */
function shortTail(magnitude: bigint, kept: bigint, unit: bigint): Tail {
  const remainder = BigInt.asIntN(64, magnitude - kept * unit);
  const excess = BigInt.asIntN(64, remainder + remainder - unit);
  return remainder === 0n ? EXACT : excess < 0n ? BELOW_HALF : excess === 0n ? HALF : ABOVE_HALF;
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
    const digits = count as number;
    kept = scaleDown(magnitude, digits, radix);
    const unit = radixPower(radix, digits);
    dropped =
      digits <= (radix === 2 ? 62 : 18)
        ? shortTail(magnitude, kept, unit)
        : tailOf(magnitude - scaleUp(kept, digits, radix), unit);
    if (tail !== EXACT) dropped = dropped >= HALF ? ABOVE_HALF : BELOW_HALF;
  }
  const inexact = dropped !== EXACT;
  return { kept: inexact && roundsAway(rounding, negative, kept, dropped, radix) ? kept + 1n : kept, inexact };
}
