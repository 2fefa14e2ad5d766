// Division of mantissas, rounded to a whole number in any mode.
import type { ERounding } from '@enumbers/context';
import { BELOW_HALF, EXACT, roundsAway, type Tail, tailOf } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import {
  absolute,
  compact,
  digitCount,
  type Int,
  LOG2_10,
  lowBit,
  lowWord,
  pow10,
  scaleDown,
  scaleUp,
  toBig,
} from '@enumbers/core/internal';
import { isNegativeMantissa, STORED_POWERS, smallPower } from './mantissa.js';
import { MODEST_PRECISION } from './precision.js';

export interface Rounded {
  /** A mantissa with its sign. */
  readonly kept: Int;
  readonly inexact: boolean;
}

// Twice a remainder of so many digits fits in 64 signed bits.
const WORD_DIGITS = 18;
// Filled, the table holds 0.3 MB.
const MOST_RECIPROCAL = STORED_POWERS >> 1;
const reciprocals: bigint[] = /* @__PURE__ */ new Array(MOST_RECIPROCAL + 1);

/** The magnitude of a quotient without its fraction, and that fraction. */
interface Cut {
  readonly whole: bigint;
  readonly tail: Tail;
}

/** For magnitudes, and a y that is `isWord` if it is below 2^62. V8 works out what `asIntN(64)` encloses in registers. */
function divideLong(x: bigint, y: bigint, isWord: boolean): Cut {
  const whole = x / y;
  if (!isWord) return { whole, tail: tailOf(x - whole * y, y) };
  const twice = BigInt.asIntN(64, (x - whole * y) * 2n);
  const past = BigInt.asIntN(64, twice - y);
  // Comparisons are added up, since a processor cannot predict them.
  return { whole, tail: (+(twice > 0n) + +(past >= 0n) + +(past > 0n)) as Tail };
}

/**
 * Drops at least half of a decimal's digits without dividing, which takes V8 three times as long as multiplying. Gives
 * undefined if what is dropped is on or beside a multiple of a half.
 */
function cutMany(magnitude: bigint, count: number): Cut | undefined {
  if (count > MOST_RECIPROCAL || magnitude >= pow10(2 * count + 1)) return undefined;
  const bits = Math.ceil(count * LOG2_10);
  reciprocals[count] ??= scaleUp(1n, 2 * bits + 38, 2) / pow10(count);
  // The quotient with 32 fraction bits. Cutting the value is worth under 1/2 of the last of them, cutting the reciprocal
  // under 1/4, and cutting their product under 1.
  const quotient = ((magnitude >> toBig(bits - 34)) * reciprocals[count]) >> toBig(bits + 40);
  const fraction = lowWord(quotient);
  if (((fraction + 2) & 0x7ffffffc) === 0) return undefined;
  return { whole: quotient >> 32n, tail: (BELOW_HALF + 2 * (fraction >>> 31)) as Tail };
}

/** A magnitude without its last `count` digits. */
export function cutOff(magnitude: bigint, count: Int, radix: Radix): Cut {
  if (count === 0 || magnitude === 0n) return { whole: magnitude, tail: EXACT };
  if (count > MODEST_PRECISION && count > digitCount(magnitude, radix)) return { whole: 0n, tail: BELOW_HALF };
  const digits = count as number;
  if (radix === 10) {
    const isWord = digits <= WORD_DIGITS;
    return (isWord ? undefined : cutMany(magnitude, digits)) ?? divideLong(magnitude, pow10(digits), isWord);
  }
  const withHalf = scaleDown(magnitude, digits - 1, 2);
  return { whole: withHalf >> 1n, tail: (2 * (lowWord(withHalf) & 1) + +(lowBit(magnitude) < digits - 1)) as Tail };
}

function roundCut(negative: boolean, whole: bigint, tail: Tail, rounding: ERounding, radix: Radix): Rounded {
  const inexact = tail !== EXACT;
  const kept = compact(inexact && roundsAway(rounding, negative, whole, tail, radix) ? whole + 1n : whole);
  return { kept: negative ? -kept : kept, inexact };
}

/** Drops the last `count` digits, 0 or more, of a mantissa that is followed by `below`, and rounds what is left. */
export function roundOff(coef: Int, count: Int, rounding: ERounding, radix: Radix, below: Tail = EXACT): Rounded {
  if (typeof coef === 'number' && count !== 0 && below === EXACT)
    return roundShort(coef, smallPower(radix, count), rounding, radix);
  const negative = isNegativeMantissa(coef);
  const { whole, tail } = cutOff(toBig(negative ? -coef : coef), count, radix);
  return roundCut(negative, whole, count === 0 ? below : ((tail | +(below !== EXACT)) as Tail), rounding, radix);
}

/** x / y, for a y above zero. The rounded ratio of safe integers never reaches the next whole number. */
function roundShort(x: number, y: number, rounding: ERounding, radix: Radix): Rounded {
  const whole = Math.trunc(x / y);
  const twice = 2 * Math.abs(x - whole * y);
  const tail = (1 + +(twice >= y) + +(twice > y)) as Tail;
  const away = twice > 0 && roundsAway(rounding, x < 0, whole, tail, radix);
  return { kept: away ? whole + Math.sign(x) : whole, inexact: twice > 0 };
}

/** x / y, for a y that is not zero. */
export function roundedRatio(x: Int, y: Int, rounding: ERounding, radix: Radix): Rounded {
  const divisor = absolute(toBig(y));
  const { whole, tail } = divideLong(absolute(toBig(x)), divisor, divisor < 0x4000000000000000n);
  return roundCut(isNegativeMantissa(x) !== isNegativeMantissa(y), whole, tail, rounding, radix);
}
