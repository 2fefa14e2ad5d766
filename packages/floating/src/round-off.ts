// Division of mantissas, rounded to a whole number in any mode.
import type { ERounding } from '@enumbers/context';
import { ABOVE_HALF, BELOW_HALF, EXACT, HALF, roundsAway, type Tail, tailOf } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import {
  absolute,
  compact,
  digitCount,
  type Int,
  LOG2_10,
  lowWord,
  pow10,
  radixPower,
  scaleDown,
  scaleUp,
  toBig,
} from '@enumbers/core/internal';
import { isNegativeMantissa, smallPower } from './mantissa.js';
import { MODEST_PRECISION } from './precision.js';

/** @internal */
export interface Rounded {
  /** A mantissa with its sign. */
  readonly kept: Int;
  readonly inexact: boolean;
}

// Twice a remainder of so many digits fits in 64 signed bits.
const WORD_DIGITS = 18;
const WORD_BITS = 62;
// Up to this count, the powers of ten that `dropMany` needs are stored ones. Filled, its table holds 0.3 MB.
const MOST_RECIPROCAL = 1099;
const reciprocals: bigint[] = /* @__PURE__ */ new Array(MOST_RECIPROCAL + 1);

/** The tail of dropped digits that `below` follows. */
function joinTails(tail: Tail, below: Tail): Tail {
  return below === EXACT ? tail : ((tail | BELOW_HALF) as Tail);
}

function roundShort(negative: boolean, whole: number, tail: Tail, rounding: ERounding, radix: Radix): Rounded {
  const inexact = tail !== EXACT;
  // Which way it goes is added, since a processor cannot predict it.
  const kept = whole + +(inexact && roundsAway(rounding, negative, whole, tail, radix));
  return { kept: negative ? -kept : kept, inexact };
}

function roundLong(negative: boolean, whole: bigint, tail: Tail, rounding: ERounding, radix: Radix): Rounded {
  const inexact = tail !== EXACT;
  const kept = compact(inexact && roundsAway(rounding, negative, whole, tail, radix) ? whole + 1n : whole);
  return { kept: negative ? -kept : kept, inexact };
}

/** The rounded ratio of safe integers never reaches the next whole number, so `whole` is its floor. */
function shortTail(dividend: number, divisor: number, whole: number): Tail {
  const twice = 2 * (dividend - whole * divisor);
  return (+(twice > 0) + +(twice >= divisor) + +(twice > divisor)) as Tail;
}

/** For a divisor up to 2^62. V8 works out what `asIntN(64)` encloses in registers, six times as fast as `tailOf`. */
function wordTail(dividend: bigint, divisor: bigint, whole: bigint): Tail {
  const remainder = BigInt.asIntN(64, dividend - whole * divisor);
  const excess = BigInt.asIntN(64, remainder + remainder - divisor);
  return remainder === 0n ? EXACT : excess === 0n ? HALF : ((1 + 2 * +(excess > 0n)) as Tail);
}

/**
 * Drops at least half of a decimal's digits without dividing, which takes V8 three times as long as multiplying. Gives
 * undefined if what is dropped is on or beside a multiple of a half.
 */
function dropMany(negative: boolean, magnitude: bigint, count: number, rounding: ERounding): Rounded | undefined {
  if (count < 64 && magnitude < pow10(count + 12)) {
    // Three roundings leave a ratio below 2^40 within 2^-11 of the truth.
    const ratio = Number(magnitude) / smallPower(10, count);
    const whole = Math.floor(ratio);
    const past = ratio - whole - 0.5;
    if (Math.abs(Math.abs(past) - 0.25) > 0.249) return undefined;
    return roundShort(negative, whole, (1 + 2 * +(past > 0)) as Tail, rounding, 10);
  }
  if (count > MOST_RECIPROCAL || magnitude >= pow10(2 * count + 1)) return undefined;
  const bits = Math.ceil(count * LOG2_10);
  reciprocals[count] ??= scaleUp(1n, 2 * bits + 38, 2) / pow10(count);
  // The quotient with 32 fraction bits. Cutting the value is worth under 1/2 of the last of them, cutting the reciprocal
  // under 1/4, and cutting their product under 1.
  const quotient = scaleDown(scaleDown(magnitude, bits - 34, 2) * reciprocals[count], bits + 40, 2);
  const fraction = lowWord(quotient);
  if (((fraction + 2) & 0x7ffffffc) === 0) return undefined;
  return roundLong(negative, quotient >> 32n, fraction < 0 ? ABOVE_HALF : BELOW_HALF, rounding, 10);
}

function roundOffLong(coef: bigint, count: Int, rounding: ERounding, radix: Radix, below: Tail): Rounded {
  const negative = coef < 0n;
  const magnitude = negative ? -coef : coef;
  if (count > MODEST_PRECISION && count > digitCount(magnitude, radix))
    return roundShort(negative, 0, BELOW_HALF, rounding, radix);
  const digits = count as number;
  const isMany = digits > (radix === 2 ? WORD_BITS : WORD_DIGITS);
  const quick = isMany && radix === 10 ? dropMany(negative, magnitude, digits, rounding) : undefined;
  if (quick !== undefined) return quick;
  const unit = radixPower(radix, digits);
  const whole = radix === 2 ? scaleDown(magnitude, digits, radix) : magnitude / unit;
  const tail = isMany ? tailOf(magnitude - scaleUp(whole, digits, radix), unit) : wordTail(magnitude, unit, whole);
  return roundLong(negative, whole, joinTails(tail, below), rounding, radix);
}

/**
 * Drops the last `count` digits, 0 or more, of a mantissa that is followed by `below`, and rounds what is left.
 * @internal
 */
export function roundOff(coef: Int, count: Int, rounding: ERounding, radix: Radix, below: Tail = EXACT): Rounded {
  if (count === 0) return roundLong(isNegativeMantissa(coef), absolute(toBig(coef)), below, rounding, radix);
  if (typeof coef === 'bigint') return roundOffLong(coef, count, rounding, radix, below);
  const magnitude = Math.abs(coef);
  const unit = smallPower(radix, count);
  const whole = Math.floor(magnitude / unit);
  return roundShort(
    isNegativeMantissa(coef),
    whole,
    joinTails(shortTail(magnitude, unit, whole), below),
    rounding,
    radix,
  );
}

/** x / y, for a y that is not zero. */
export function roundedRatio(x: Int, y: Int, rounding: ERounding, radix: Radix): Rounded {
  const negative = isNegativeMantissa(x) !== isNegativeMantissa(y);
  if (typeof x !== 'number' || typeof y !== 'number')
    return longRatio(negative, absolute(toBig(x)), absolute(toBig(y)), rounding, radix);
  const whole = Math.floor(Math.abs(x / y));
  return roundShort(negative, whole, shortTail(Math.abs(x), Math.abs(y), whole), rounding, radix);
}

function longRatio(negative: boolean, x: bigint, y: bigint, rounding: ERounding, radix: Radix): Rounded {
  const whole = x / y;
  const tail = y < 0x4000000000000000n ? wordTail(x, y, whole) : tailOf(x - whole * y, y);
  return roundLong(negative, whole, tail, rounding, radix);
}
