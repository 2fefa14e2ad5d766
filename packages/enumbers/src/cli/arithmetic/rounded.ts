// Decimals or binary floats under a context, which rounds every step.
import type { EContext } from '@enumbers/context';
import type { Numeric } from '@enumbers/core';
import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import type { FloatingNumber, Operands } from '@enumbers/floating';
import * as math from '@enumbers/math';
import { type Arithmetic, ELEMENTARY_FUNCTIONS, type Operations } from './arithmetic.js';

interface FloatingClass<T extends FloatingNumber> extends math.FloatingType<T> {
  from(value: Numeric, ctx?: EContext): T;
  min(...operands: Operands): T;
  max(...operands: Operands): T;
}

/** With no context, each is exact or throws. */
export function floatingOperations<T extends FloatingNumber>(
  type: FloatingClass<T>,
  ctx: EContext | undefined,
): Operations<T> {
  return {
    '+': (a, b) => a.add(b, ctx),
    '-': (a, b) => a.subtract(b, ctx),
    '*': (a, b) => a.multiply(b, ctx),
    '/': (a, b) => a.divide(b, ctx),
    '%': (a, b) => a.remainder(b, ctx),
    '^': (a, b) => math.pow(a, b, ctx),
    // These two do not round, so that -1.25 is read as one number.
    negate: (x) => x.negate(),
    abs: (x) => x.abs(),
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the command needs every function
    ...Object.fromEntries(ELEMENTARY_FUNCTIONS.map((name) => [name, (x: T) => math[name](x, ctx)])),
    ln: (x) => math.log(x, ctx),
    pow: (a, b) => math.pow(a, b, ctx),
    atan2: (y, x) => math.atan2(y, x, ctx),
    hypot: (x, y) => math.hypot(x, y, ctx),
    root: (x, degree) => math.root(x, degree, ctx),
    floor: (x) => x.roundToExponent(0, 'floor'),
    ceil: (x) => x.roundToExponent(0, 'ceil'),
    round: (x) => x.roundToExponent(0, ctx?.rounding),
    min: (...values) => type.min(values, ctx),
    max: (...values) => type.max(values, ctx),
  };
}

export function constantsOf<T extends FloatingNumber>(
  type: FloatingClass<T>,
  ctx: EContext,
): Record<'pi' | 'e', () => T> {
  return { pi: () => math.pi(type, ctx), e: () => math.e(type, ctx) };
}

export function roundedDecimalArithmetic(ctx: EContext): Arithmetic<EDecimal> {
  return {
    read: (text) => EDecimal.from(text),
    constants: constantsOf(EDecimal, ctx),
    operations: { ...floatingOperations(EDecimal, ctx), 'round/2': (x, places) => x.round(places, ctx.rounding) },
    show: (x) => x.roundToPrecision(ctx).toString(),
  };
}

export function binaryArithmetic(ctx: EContext): Arithmetic<EFloat> {
  // The digits shown are those nearest the result, whichever way the arithmetic rounds.
  const nearest = ctx.withRounding('halfEven');
  return {
    read: (text) => EFloat.from(text, ctx),
    constants: constantsOf(EFloat, ctx),
    operations: floatingOperations(EFloat, ctx),
    show: (x) => x.toShortestString(nearest),
  };
}
