// Operations on the digits of a mantissa, seen as a register as wide as the precision.
import type { EContext } from '@enumbers/context';
import { type Rules, rulesOf } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import { checkSize, digitCount, outOfRange, padWithZeros, pow10 } from '@enumbers/core/internal';
import { build, invalid, precisionOf, propagateNaN, USE_SMALLER_PRECISION } from '@enumbers/floating/internal';
import { EDecimal, format } from '../edecimal.js';

function widthOf(rules: Rules): number {
  if (rules.precision === 0) throw outOfRange("The context's precision, which is the number of digits,", 'above 0', 0);
  return precisionOf(rules, 10);
}

/** The digits as bits, if the operand is a logical one: zeros and ones, with no sign and exponent 0. */
function bitsOf(x: Numeric): bigint | undefined {
  const text = EDecimal.from(x).toString();
  return /^[01]+$/.test(text) ? BigInt(`0b${text}`) : undefined;
}

function logical(
  a: Numeric,
  b: Numeric,
  ctx: EContext | null | undefined,
  combine: (x: bigint, y: bigint) => bigint,
): EDecimal {
  const rules = rulesOf(ctx);
  const x = bitsOf(a);
  const y = bitsOf(b);
  if (x === undefined || y === undefined) return invalid(format, rules);
  const digits = combine(x, y).toString(2);
  // With no precision, slice(-0) keeps every digit.
  return EDecimal.from(BigInt(digits.slice(-precisionOf(rules, 10))));
}

/** The digit-wise and of two numbers written with zeros and ones. Any other operand is invalid. */
export function and(a: Numeric, b: Numeric, ctx?: EContext | null): EDecimal {
  return logical(a, b, ctx, (x, y) => x & y);
}

/** The digit-wise or of two numbers written with zeros and ones. Any other operand is invalid. */
export function or(a: Numeric, b: Numeric, ctx?: EContext | null): EDecimal {
  return logical(a, b, ctx, (x, y) => x | y);
}

/** The digit-wise exclusive or of two numbers written with zeros and ones. Any other operand is invalid. */
export function xor(a: Numeric, b: Numeric, ctx?: EContext | null): EDecimal {
  return logical(a, b, ctx, (x, y) => x ^ y);
}

/** Swaps zeros and ones, over as many digits as the precision. Any other digit is invalid. */
export function invert(x: Numeric, ctx: EContext): EDecimal {
  const width = widthOf(rulesOf(ctx));
  checkSize(width, 10, USE_SMALLER_PRECISION);
  return logical(x, 0, ctx, (bits) => BigInt.asUintN(width, ~bits));
}

/** A magnitude split before its last `count` digits. */
function split(magnitude: bigint, count: number): [high: bigint, low: bigint] {
  if (digitCount(magnitude, 10) <= count) return [0n, magnitude];
  const unit = pow10(count);
  return [magnitude / unit, magnitude % unit];
}

function moveDigits(x: Numeric, places: Numeric, ctx: EContext, wraps: boolean): EDecimal {
  const rules = rulesOf(ctx);
  const width = widthOf(rules);
  const value = EDecimal.from(x);
  const count = EDecimal.from(places);
  const nan = propagateNaN(format, rules, value, count);
  if (nan) return nan;
  if (count.expo !== 0 || count.abs().gt(width)) return invalid(format, rules);
  if (value.isInfinity()) return value;
  const left = Number(count.coef);
  const [, register] = split(value.unsignedMantissa, width);
  const cut = left < 0 ? -left : width - left;
  const [high, low] = split(register, cut);
  const raised = wraps || left >= 0 ? padWithZeros(low, width - cut, 10, USE_SMALLER_PRECISION) : 0n;
  return build(format, value.isNegative(), wraps || left < 0 ? raised + high : raised, value.expo);
}

/** Rotates the mantissa's digits, padded to the precision, to the left, or to the right for a negative count. */
export function rotate(x: Numeric, places: Numeric, ctx: EContext): EDecimal {
  return moveDigits(x, places, ctx, true);
}

/** Shifts the mantissa's digits to the left, or to the right for a negative count. Those past the precision are lost. */
export function shift(x: Numeric, places: Numeric, ctx: EContext): EDecimal {
  return moveDigits(x, places, ctx, false);
}
