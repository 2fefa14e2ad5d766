// Decimals or binary floats under a context, which rounds every step.
import type { EContext } from '@enumbers/context';
import type { Numeric } from '@enumbers/core';
import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import type { FloatingNumber, Operands } from '@enumbers/floating';
import { type Arithmetic, wholeFunctions } from '@enumbers/formula/internal';
import * as math from '@enumbers/math';
import { compare, ELEMENTARY_FUNCTIONS, type NumberType, toBigInt } from './arithmetic.js';

const FUNCTIONS = [...ELEMENTARY_FUNCTIONS, 'gamma', 'logGamma', 'erf', 'erfc', 'sinPi', 'cosPi', 'tanPi'] as const;

interface FloatingClass<T extends FloatingNumber> extends math.FloatingType<T> {
  from(value: Numeric, ctx?: EContext): T;
  min(...operands: Operands): T;
  max(...operands: Operands): T;
}

/** With no context, each is exact or throws. */
export function floatingOperations<T extends FloatingNumber>(
  type: FloatingClass<T>,
  ctx: EContext | undefined,
): Pick<Arithmetic<T>, 'unary' | 'binary' | 'lists'> {
  const from = (value: bigint): T => type.from(value, ctx);
  const pow = (a: T, b: T): T => math.pow(a, b, ctx);
  const logBase = (x: T, base: T): T => math.logBase(x, base, ctx);
  return {
    unary: {
      // These two do not round, so that -1.25 is read as one number.
      negate: (x) => x.negate(),
      abs: (x) => x.abs(),
      // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the command needs every function
      ...Object.fromEntries(FUNCTIONS.map((name) => [name, (x: T) => math[name](x, ctx)])),
      ln: (x) => math.log(x, ctx),
      // Like any negative whole number, -1 is invalid. Gamma at 0 would take the side of the pole from the sign of the zero.
      factorial: (x) => math.gamma(x.eq(-1) ? x : x.add(1), ctx),
      floor: (x) => x.roundToExponent(0, 'floor'),
      ceil: (x) => x.roundToExponent(0, 'ceil'),
      round: (x) => x.roundToExponent(0, ctx?.rounding),
    },
    binary: {
      '+': (a, b) => a.add(b, ctx),
      '-': (a, b) => a.subtract(b, ctx),
      '*': (a, b) => a.multiply(b, ctx),
      '/': (a, b) => a.divide(b, ctx),
      '%': (a, b) => a.remainder(b, ctx),
      '^': pow,
      pow,
      log: logBase,
      logBase,
      atan2: (y, x) => math.atan2(y, x, ctx),
      hypot: (x, y) => math.hypot(x, y, ctx),
      root: (x, degree) => math.root(x, degree, ctx),
    },
    lists: {
      ...wholeFunctions({ toBigInt, from }),
      min: { least: 1, most: Infinity, call: (values) => type.min(values, ctx) },
      max: { least: 1, most: Infinity, call: (values) => type.max(values, ctx) },
    },
  };
}

function floatingArithmetic<T extends FloatingNumber>(
  type: FloatingClass<T>,
  ctx: EContext,
): Omit<Arithmetic<T>, 'read'> {
  const constants = { pi: () => math.pi(type, ctx), e: () => math.e(type, ctx) };
  return { ...floatingOperations(type, ctx), compare, constants };
}

export function roundedDecimalArithmetic(ctx: EContext): NumberType<EDecimal> {
  const arithmetic = floatingArithmetic(EDecimal, ctx);
  return {
    ...arithmetic,
    binary: { ...arithmetic.binary, round: (x, places) => x.round(places, ctx.rounding) },
    read: (text) => EDecimal.from(text),
    show: (x) => x.roundToPrecision(ctx).toString(),
  };
}

export function binaryArithmetic(ctx: EContext): NumberType<EFloat> {
  // The digits shown are those nearest the result, whichever way the arithmetic rounds.
  const nearest = ctx.withRounding('halfEven');
  return {
    ...floatingArithmetic(EFloat, ctx),
    read: (text) => EFloat.from(text, ctx),
    show: (x) => x.toShortestString(nearest),
  };
}
