// Division of mantissas, rounded to a whole number in any mode.
import type { ERounding } from '@enumbers/context';
import { ABOVE_HALF, BELOW_HALF, EXACT, roundsAway, type Tail, tailOf } from '@enumbers/context/internal';
import type { Radix } from '@enumbers/core';
import {
  absolute,
  compact,
  type Int,
  LOG2_10,
  lowBit,
  lowWord,
  pow10,
  scaleDown,
  scaleUp,
  toBig,
} from '@enumbers/core/internal';
import { isNegativeMantissa, lengthOf, smallPower, sumOf } from './mantissa.js';
import { MODEST_PRECISION } from './precision.js';

export interface Rounded {
  /** A mantissa with its sign. */
  readonly kept: Int;
  readonly inexact: boolean;
}

/** A quotient without its fraction, and that fraction. */
interface Cut {
  readonly whole: Int;
  readonly tail: Tail;
}

// Twice a remainder of so many digits fits in 64 signed bits.
const WORD_DIGITS = 18;
// Up to this count, the powers of ten that `cutMany` needs are stored ones. Filled, its table holds 0.3 MB.
const MOST_RECIPROCAL = 1099;
const reciprocals: bigint[] = /* @__PURE__ */ new Array(MOST_RECIPROCAL + 1);

/** For a y above zero. The rounded ratio of safe integers never reaches the next whole number. */
function divideShort(x: number, y: number): Cut {
  const whole = Math.trunc(x / y);
  const twice = 2 * Math.abs(x - whole * y);
  // Comparisons are added up, since a processor cannot predict them.
  return { whole, tail: (+(twice > 0) + +(twice >= y) + +(twice > y)) as Tail };
}

/** For a y above zero. */
function divideLong(x: bigint, y: bigint): Cut {
  const whole = x / y;
  if (y >= 0x4000000000000000n) return { whole: compact(whole), tail: tailOf(absolute(x - whole * y), y) };
  // V8 works out what `asIntN(64)` encloses in registers.
  const twice = BigInt.asIntN(64, (x - whole * y) * 2n);
  const excess = twice < 0n ? BigInt.asIntN(64, -twice - y) : BigInt.asIntN(64, twice - y);
  return { whole: compact(whole), tail: (twice === 0n ? EXACT : 1 + +(excess >= 0n) + +(excess > 0n)) as Tail };
}

/**
 * Drops at least half of a decimal's digits without dividing, which takes V8 three times as long as multiplying. Gives
 * undefined if what is dropped is on or beside a multiple of a half.
 */
function cutMany(coef: bigint, count: number): Cut | undefined {
  const magnitude = absolute(coef);
  if (count > MOST_RECIPROCAL || magnitude >= pow10(2 * count + 1)) return undefined;
  const bits = Math.ceil(count * LOG2_10);
  reciprocals[count] ??= scaleUp(1n, 2 * bits + 38, 2) / pow10(count);
  // The quotient with 32 fraction bits. Cutting the value is worth under 1/2 of the last of them, cutting the reciprocal
  // under 1/4, and cutting their product under 1.
  const quotient = scaleDown(scaleDown(magnitude, bits - 34, 2) * reciprocals[count], bits + 40, 2);
  const fraction = lowWord(quotient);
  if (((fraction + 2) & 0x7ffffffc) === 0) return undefined;
  const whole = quotient >> 32n;
  return { whole: compact(coef < 0n ? -whole : whole), tail: fraction < 0 ? ABOVE_HALF : BELOW_HALF };
}

/** Shifting takes time in proportion to the length, and dividing does not. */
function cutBits(coef: bigint, count: number): Cut {
  const magnitude = absolute(coef);
  const whole = scaleDown(magnitude, count, 2);
  const low = lowBit(magnitude);
  const isUpper = lowWord(scaleDown(magnitude, count - 1, 2)) & 1;
  return { whole: compact(coef < 0n ? -whole : whole), tail: (2 * isUpper + +(low < count - 1)) as Tail };
}

function cutLong(coef: bigint, count: Int, radix: Radix): Cut {
  if (count > MODEST_PRECISION && count > lengthOf(coef, radix)) return { whole: 0, tail: BELOW_HALF };
  const digits = count as number;
  if (radix === 2) return cutBits(coef, digits);
  return (digits > WORD_DIGITS ? cutMany(coef, digits) : undefined) ?? divideLong(coef, pow10(digits));
}

function roundCut(negative: boolean, whole: Int, tail: Tail, rounding: ERounding, radix: Radix): Rounded {
  const inexact = tail !== EXACT;
  const away = inexact && roundsAway(rounding, negative, whole, tail, radix);
  return { kept: (away ? sumOf(whole, negative ? -1 : 1) : whole) || (negative ? -0 : 0), inexact };
}

/** Drops the last `count` digits, 0 or more, of a mantissa that is followed by `below`, and rounds what is left. */
export function roundOff(coef: Int, count: Int, rounding: ERounding, radix: Radix, below: Tail = EXACT): Rounded {
  const negative = isNegativeMantissa(coef);
  if (count === 0) return roundCut(negative, coef, below, rounding, radix);
  const { whole, tail } =
    typeof coef === 'number' ? divideShort(coef, smallPower(radix, count)) : cutLong(coef, count, radix);
  return roundCut(negative, whole, below === EXACT ? tail : ((tail | BELOW_HALF) as Tail), rounding, radix);
}

/** x / y, for a y that is not zero. */
export function roundedRatio(x: Int, y: Int, rounding: ERounding, radix: Radix): Rounded {
  const negative = isNegativeMantissa(x) !== isNegativeMantissa(y);
  const { whole, tail } = divideLong(toBig(isNegativeMantissa(y) ? -x : x), absolute(toBig(y)));
  return roundCut(negative, whole, tail, rounding, radix);
}
