// The methods of an instance, each under one of its names.
import type { EContext, ERounding } from '@enumbers/context';
import { addInts } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import * as math from '@enumbers/math';
import { checkDigits, invalidArgument } from './errors.js';
import { exponentOf, limited, signOf, trimmed } from './form.js';
import { type Instance, operand, result, unlimited, wrap } from './instance.js';
import { compare, fraction, logarithm, modulo, nearestMultiple, power, wholeQuotient } from './operations.js';
import { radixText } from './radix-text.js';
import { contextOf, modeOf, type Settings } from './settings.js';
import { decimalText, fixedText, usualText } from './text.js';
import { isVast, sparingly } from './vast.js';

function order(x: Instance, y: unknown): number {
  return compare(x.edecimal, operand(x.constructor, y));
}

function toPlaces({ constructor: Decimal, edecimal: x }: Instance, places: number, mode: ERounding): Instance {
  return x.expo >= -places ? wrap(Decimal, x) : result(Decimal, x.round(places, mode));
}

function toDigits({ constructor: Decimal, edecimal: x }: Instance, count: number, rounding: unknown): EDecimal {
  const mode = modeOf(Decimal, rounding);
  const excess = x.precision() - count;
  return limited(Decimal, excess > 0 ? trimmed(x.roundToExponent(addInts(x.expo, excess), mode)) : x);
}

type Operation = (settings: Settings, x: EDecimal, y: EDecimal) => EDecimal;

function combined({ constructor: Decimal, edecimal: x }: Instance, value: unknown, operation: Operation): Instance {
  const y = operand(Decimal, value);
  const combination = sparingly(Decimal, (settings) => operation(settings, x, y));
  return result(Decimal, combination);
}

/** Kept out of the four methods, where a closure would cost every call. */
function vastArithmetic(self: Instance, name: 'add' | 'subtract' | 'multiply' | 'divide', value: unknown): Instance {
  return combined(self, value, (settings, x, y) => x[name](y, contextOf(settings)));
}

/** A function that can overflow. */
function unbounded(self: Instance, apply: (x: EDecimal, context: EContext) => EDecimal): Instance {
  const value = sparingly(self.constructor, (settings) => apply(self.edecimal, contextOf(settings)));
  return result(self.constructor, value);
}

export const methods = {
  plus(y: unknown): Instance {
    const Decimal = this.constructor;
    if (isVast(Decimal)) return vastArithmetic(this, 'add', y);
    return result(Decimal, this.edecimal.add(operand(Decimal, y), contextOf(Decimal)));
  },
  minus(y: unknown): Instance {
    const Decimal = this.constructor;
    if (isVast(Decimal)) return vastArithmetic(this, 'subtract', y);
    return result(Decimal, this.edecimal.subtract(operand(Decimal, y), contextOf(Decimal)));
  },
  times(y: unknown): Instance {
    const Decimal = this.constructor;
    if (isVast(Decimal)) return vastArithmetic(this, 'multiply', y);
    return result(Decimal, this.edecimal.multiply(operand(Decimal, y), contextOf(Decimal)));
  },
  div(y: unknown): Instance {
    const Decimal = this.constructor;
    if (isVast(Decimal)) return vastArithmetic(this, 'divide', y);
    return result(Decimal, this.edecimal.divide(operand(Decimal, y), contextOf(Decimal)));
  },
  divToInt(y: unknown): Instance {
    return combined(this, y, wholeQuotient);
  },
  mod(y: unknown): Instance {
    const Decimal = this.constructor;
    return result(Decimal, modulo(Decimal, this.edecimal, operand(Decimal, y)));
  },
  pow(y: unknown): Instance {
    return combined(this, y, power);
  },
  abs(): Instance {
    return wrap(this.constructor, this.edecimal.abs());
  },
  neg(): Instance {
    const x = this.edecimal;
    return wrap(this.constructor, x.isNaN() ? x : x.negate());
  },

  sqrt(): Instance {
    return result(this.constructor, this.edecimal.sqrt(contextOf(this.constructor)));
  },
  sin(): Instance {
    return result(this.constructor, math.sin(this.edecimal, contextOf(this.constructor)));
  },
  cos(): Instance {
    return result(this.constructor, math.cos(this.edecimal, contextOf(this.constructor)));
  },
  tan(): Instance {
    return result(this.constructor, math.tan(this.edecimal, contextOf(this.constructor)));
  },
  asin(): Instance {
    return result(this.constructor, math.asin(this.edecimal, contextOf(this.constructor)));
  },
  acos(): Instance {
    return result(this.constructor, math.acos(this.edecimal, contextOf(this.constructor)));
  },
  atan(): Instance {
    return result(this.constructor, math.atan(this.edecimal, contextOf(this.constructor)));
  },
  sinh(): Instance {
    return unbounded(this, math.sinh);
  },
  cosh(): Instance {
    return unbounded(this, math.cosh);
  },
  tanh(): Instance {
    return result(this.constructor, math.tanh(this.edecimal, contextOf(this.constructor)));
  },
  asinh(): Instance {
    return result(this.constructor, math.asinh(this.edecimal, contextOf(this.constructor)));
  },
  acosh(): Instance {
    return result(this.constructor, math.acosh(this.edecimal, contextOf(this.constructor)));
  },
  atanh(): Instance {
    return result(this.constructor, math.atanh(this.edecimal, contextOf(this.constructor)));
  },
  exp(): Instance {
    return unbounded(this, math.exp);
  },
  cbrt(): Instance {
    return result(this.constructor, math.cbrt(this.edecimal, contextOf(this.constructor)));
  },
  ln(): Instance {
    return result(this.constructor, math.log(this.edecimal, contextOf(this.constructor)));
  },
  log(base?: unknown): Instance {
    const { constructor: Decimal, edecimal: x } = this;
    if (base === undefined || base === null) return result(Decimal, math.log10(x, contextOf(Decimal)));
    return result(Decimal, logarithm(Decimal, x, operand(Decimal, base)));
  },

  cmp(y: unknown): number {
    return order(this, y);
  },
  eq(y: unknown): boolean {
    return order(this, y) === 0;
  },
  gt(y: unknown): boolean {
    return order(this, y) > 0;
  },
  gte(y: unknown): boolean {
    return order(this, y) >= 0;
  },
  lt(y: unknown): boolean {
    return order(this, y) < 0;
  },
  lte(y: unknown): boolean {
    return order(this, y) <= 0;
  },
  clamp(min: unknown, max: unknown): Instance {
    const { constructor: Decimal, edecimal: x } = this;
    const least = operand(Decimal, min);
    const most = operand(Decimal, max);
    const width = compare(most, least);
    if (width < 0) throw invalidArgument(wrap(Decimal, most));
    if (Number.isNaN(width)) return wrap(Decimal, EDecimal.NaN);
    return wrap(Decimal, compare(x, least) < 0 ? least : compare(x, most) > 0 ? most : x);
  },

  isFinite(): boolean {
    return this.edecimal.isFinite();
  },
  isInt(): boolean {
    return this.edecimal.expo >= 0 && this.edecimal.isFinite();
  },
  isNaN(): boolean {
    return this.edecimal.isNaN();
  },
  isNeg(): boolean {
    return signOf(this.edecimal) < 0;
  },
  isPos(): boolean {
    return signOf(this.edecimal) > 0;
  },
  isZero(): boolean {
    return this.edecimal.isZero();
  },
  dp(): number {
    const x = this.edecimal;
    return x.isFinite() ? Math.max(-Number(x.expo), 0) : NaN;
  },
  sd(withZeros?: unknown): number {
    const isFlag = typeof withZeros === 'boolean' || withZeros === 0 || withZeros === 1;
    if (withZeros !== undefined && !isFlag) throw invalidArgument(withZeros);
    const x = this.edecimal;
    if (!x.isFinite()) return NaN;
    return withZeros && x.expo > 0 ? exponentOf(x) + 1 : x.precision();
  },

  ceil(): Instance {
    return toPlaces(this, 0, 'ceil');
  },
  floor(): Instance {
    return toPlaces(this, 0, 'floor');
  },
  trunc(): Instance {
    return toPlaces(this, 0, 'trunc');
  },
  round(): Instance {
    return toPlaces(this, 0, modeOf(this.constructor));
  },
  toDP(places?: unknown, rounding?: unknown): Instance {
    if (places === undefined) return wrap(this.constructor, this.edecimal);
    return toPlaces(this, checkDigits(places, 0), modeOf(this.constructor, rounding));
  },
  toSD(digits?: unknown, rounding?: unknown): Instance {
    const Decimal = this.constructor;
    if (digits === undefined) return result(Decimal, this.edecimal.roundToPrecision(contextOf(Decimal)));
    return wrap(Decimal, toDigits(this, checkDigits(digits, 1), rounding));
  },
  toNearest(unit?: unknown, rounding?: unknown): Instance {
    const Decimal = this.constructor;
    if (unit === undefined || unit === null) return toPlaces(this, 0, modeOf(Decimal));
    return result(Decimal, nearestMultiple(this.edecimal, operand(Decimal, unit), modeOf(Decimal, rounding)));
  },

  toFraction(maxDenominator?: unknown): Instance | Instance[] {
    const { constructor: Decimal, edecimal: x } = this;
    if (!x.isFinite()) return wrap(Decimal, x);
    const most = maxDenominator === undefined || maxDenominator === null ? undefined : operand(Decimal, maxDenominator);
    if (most && !(most.isInteger() && most.sign > 0)) throw invalidArgument(wrap(Decimal, most));
    return fraction(x, most).map((term) => unlimited(Decimal, term));
  },
  toNumber(): number {
    return this.edecimal.toDouble();
  },
  toString(): string {
    return usualText(this.constructor, this.edecimal);
  },
  valueOf(): string {
    return (Object.is(this.edecimal.coef, -0) ? '-' : '') + usualText(this.constructor, this.edecimal);
  },
  toFixed(places?: unknown, rounding?: unknown): string {
    const { constructor: Decimal, edecimal: x } = this;
    if (places === undefined) return x.isZero() ? '0' : x.toPlainString();
    const count = checkDigits(places, 0);
    return fixedText(Decimal, x, count, modeOf(Decimal, rounding));
  },
  toExponential(places?: unknown, rounding?: unknown): string {
    if (places === undefined) return decimalText(this.edecimal, 0, 0);
    const count = checkDigits(places, 0) + 1;
    return decimalText(toDigits(this, count, rounding), 0, 0, count);
  },
  toPrecision(digits?: unknown, rounding?: unknown): string {
    if (digits === undefined) return usualText(this.constructor, this.edecimal);
    const count = checkDigits(digits, 1);
    return decimalText(toDigits(this, count, rounding), this.constructor.toExpNeg, count, count);
  },
  toBinary(digits?: unknown, rounding?: unknown): string {
    return radixText(this.constructor, this.edecimal, '0b', digits, rounding);
  },
  toOctal(digits?: unknown, rounding?: unknown): string {
    return radixText(this.constructor, this.edecimal, '0o', digits, rounding);
  },
  toHex(digits?: unknown, rounding?: unknown): string {
    return radixText(this.constructor, this.edecimal, '0x', digits, rounding);
  },
} satisfies ThisType<Instance>;
