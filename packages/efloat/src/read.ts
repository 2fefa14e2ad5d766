// From text and hardware floats. These have no binary exponent of their own to keep, so equal values get equal parts:
// the exponent comes as near zero as the 53 bits of a double allow.
import { DEFAULT_SETTINGS, makeRules, NO_CONTEXT, type Rules } from '@enumbers/context/internal';
import type { ExactValue } from '@enumbers/core';
import { bitLength, digitCount, LOG2_10, scanDecimal, scanPrefixed, subtractInts } from '@enumbers/core/internal';
import {
  convert,
  type Format,
  greatestExponent,
  isFiniteParts,
  magnitudeOf,
  type Parts,
  stripZeros,
  tryConvert,
} from '@enumbers/floating/internal';

const DOUBLE_BITS = 53;
const LARGEST_EXACT_EXPONENT = 100_000n;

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

export function fromText<T extends Parts>(format: Format<T>, rules: Rules, value: ExactValue): T {
  if (rules !== NO_CONTEXT) return fromBinary(format, rules, value);
  // Decimals of n digits all round to different floats of p bits when 2^(p - 1) exceeds 10^n. Past a double's bits, two
  // more and rounding to odd keep that, and let a later rounding to a double come out as if it were the only one.
  const bits = Math.ceil(digitCount(value.numerator, 10) * LOG2_10) + 1;
  const settings =
    bits > DOUBLE_BITS ? ({ precision: bits + 2, rounding: 'odd' } as const) : { precision: DOUBLE_BITS };
  const x = tryConvert(format, rules, value) ?? convert(format, makeRules({ ...DEFAULT_SETTINGS, ...settings }), value);
  return nearExponentZero(format, rules, x);
}

/** An operand's text: exact if it has a binary form of a modest size, and otherwise rounded to the rules' precision. */
export function fromOperandText<T extends Parts>(format: Format<T>, rules: Rules, value: ExactValue): T {
  if (rules.precision === 0) return fromText(format, NO_CONTEXT, value);
  const exact =
    value.radix === 2 || value.exponent < LARGEST_EXACT_EXPONENT ? tryConvert(format, NO_CONTEXT, value) : undefined;
  // The exponent range is for the result, which may be within it when the operand is not.
  return exact ?? convert(format, makeRules({ ...rules, eMin: -Infinity, eMax: Infinity }, rules.context), value);
}

/** Hexadecimal text, or the name of an infinity or NaN. */
export function scanHex(text: string): ExactValue | number {
  const [start, zero, prefix] = /^[+-]?(0(x)?)?/i.exec(text) as RegExpExecArray;
  if (prefix) return scanPrefixed(text);
  return zero || /^[+-]?[\d.]/.test(text) ? start.length : scanDecimal(text);
}
