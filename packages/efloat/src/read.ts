// From text and hardware floats. These have no binary exponent of their own to keep, so equal values get equal parts:
// the exponent comes as near zero as the 53 bits of a double allow.
import { DEFAULT_SETTINGS, leastExponent, makeRules, NO_CONTEXT, type Rules } from '@enumbers/context/internal';
import type { ExactValue } from '@enumbers/core';
import {
  addInts,
  bitLength,
  digitCount,
  LOG2_10,
  lowBit,
  scanDecimal,
  scanPrefixed,
  subtractInts,
  toFloatBits,
} from '@enumbers/core/internal';
import {
  convert,
  exactValueOf,
  type Format,
  greatestExponent,
  isFiniteParts,
  magnitudeOf,
  type Parts,
  stripZeros,
  tryConvert,
} from '@enumbers/floating/internal';

const DOUBLE_BITS = 53;
const SINGLE_BITS = 24;
const LEAST_NORMAL_DOUBLE = -1022;
const LARGEST_EXACT_EXPONENT = 100_000n;

const DOUBLE_PRECISION: Rules = /* @__PURE__ */ makeRules({ ...DEFAULT_SETTINGS, precision: DOUBLE_BITS });

function nearExponentZero<T extends Parts>(format: Format<T>, rules: Rules, x: T): T {
  if (!isFiniteParts(x) || greatestExponent(rules, rules.precision) < 0) return x;
  if (x.expo <= 0) return stripZeros(format, x, 0);
  if (typeof x.coef !== 'number' || rules !== NO_CONTEXT) return x;
  if (x.coef === 0) return format.make(x.coef, 0);
  const count = Math.min(Number(x.expo), DOUBLE_BITS - bitLength(magnitudeOf(x)));
  return format.make(x.coef * 2 ** count, subtractInts(x.expo, count));
}

export function fromBinary<T extends Parts>(format: Format<T>, rules: Rules, value: ExactValue): T {
  return nearExponentZero(format, rules, convert(format, rules, value));
}

/** With two more bits, rounded to odd, a later rounding to `bits` or fewer comes out as if it were the only one. */
function roundToOdd<T extends Parts>(format: Format<T>, value: ExactValue, bits: number): T {
  return convert(format, makeRules({ ...DEFAULT_SETTINGS, precision: bits + 2, rounding: 'odd' }), value);
}

/** Whether x, the value rounded to a double's bits, has landed on a tie of a narrower float that then goes the wrong way. */
function narrowsWrongly(x: Parts, value: ExactValue): boolean {
  const magnitude = magnitudeOf(x);
  const mayBeTie = x.expo < LEAST_NORMAL_DOUBLE || bitLength(magnitude) - lowBit(magnitude) <= SINGLE_BITS + 1;
  const differs = (width: 16 | 32 | 64): boolean =>
    toFloatBits(exactValueOf(x, 2), width) !== toFloatBits(value, width);
  return mayBeTie && (differs(64) || differs(32) || differs(16));
}

/** Decimal text that has no exact binary form, and no context to round it. */
function roundText<T extends Parts>(format: Format<T>, value: ExactValue): T {
  // Decimals of n digits all round to different floats of p bits when 2^(p - 1) exceeds 10^n.
  const bits = Math.ceil(digitCount(value.numerator, 10) * LOG2_10) + 1;
  if (bits > DOUBLE_BITS) return roundToOdd(format, value, bits);
  const nearest = convert(format, DOUBLE_PRECISION, value);
  return narrowsWrongly(nearest, value) ? roundToOdd(format, value, DOUBLE_BITS) : nearest;
}

export function fromText<T extends Parts>(format: Format<T>, rules: Rules, value: ExactValue): T {
  if (rules !== NO_CONTEXT) return fromBinary(format, rules, value);
  return nearExponentZero(format, rules, tryConvert(format, rules, value) ?? roundText(format, value));
}

/** An operand's text: exact if it has a binary form of a modest size, and otherwise rounded to the rules' precision. */
export function fromOperandText<T extends Parts>(format: Format<T>, rules: Rules, value: ExactValue): T {
  if (rules.precision === 0) return fromText(format, NO_CONTEXT, value);
  const exact =
    value.radix === 2 || value.exponent < LARGEST_EXACT_EXPONENT ? tryConvert(format, NO_CONTEXT, value) : undefined;
  if (exact) return exact;
  // The exponent range is for the result, which may be within it when the operand is not.
  const x = convert(format, makeRules({ ...rules, eMin: -Infinity, eMax: Infinity }, rules.context), value);
  // Halfway between two subnormals, it would have a sum or a product with 1 rounded twice.
  const isTie = addInts(x.expo, lowBit(magnitudeOf(x)) + 1) === leastExponent(rules, rules.precision);
  return isTie && rules.rounding.startsWith('half') ? roundToOdd(format, value, rules.precision) : x;
}

/** Hexadecimal text, or the name of an infinity or NaN. */
export function scanHex(text: string): ExactValue | number {
  const [start, zero, prefix] = /^[+-]?(0(x)?)?/i.exec(text) as RegExpExecArray;
  if (prefix) return scanPrefixed(text);
  return zero || /^[+-]?[\d.]/.test(text) ? start.length : scanDecimal(text);
}
