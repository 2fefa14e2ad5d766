import type { EContext } from '@enumbers/context';
import type { Numeric, Radix } from '@enumbers/core';
import { absolute, addInts, approximateLog2, digitCount, radixPower, scaleUp, toBig } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import { buildInfinity, isFiniteParts, type Parts, propagateNaN, quotient } from '@enumbers/floating/internal';
import { binary, type Call, finiteOperand, itself, needsPrecision, outsideDomain, pole, unary, whole } from './call.js';
import { add, type Ball, ball, constantBall, divide, multiply, widened } from './kernel/ball.js';
import { logOfRadix } from './kernel/constants.js';
import { fillWords } from './kernel/fixed.js';
import { log1pBall, logBall } from './kernel/log.js';
import { rationalLog } from './log-ratio.js';
import { bitsPerDigit, compareToOne, type Operand, operand, plusUnit, plusUnitBall, toBall } from './operand.js';
import { besideArgument, isNegligible, type Neighbour, roundInexact } from './round.js';
import * as formulas from './triple/formulas.js';

/** Closer to 1 than this, in powers of two, a logarithm would lose too many of its guard bits to cancellation. */
const NEAR_ONE = 1 / 64;

/** Past this many powers of two, the exponent is dealt with apart from the digits. */
const FAR_FROM_ONE = 4096;

/** log(x) for a positive x other than 1, accurate relative to itself. */
export function logOf(x: Operand, precision: number): Ball {
  const distance = Math.abs(x.log2);
  if (distance < NEAR_ONE) return log1pBall(plusUnitBall(x, -1, precision), precision);
  if (distance < FAR_FROM_ONE) return logBall(toBall(x, fillWords(precision) - 1), precision);
  const length = digitCount(x.magnitude, x.radix);
  const fraction = logBall(toBall(operand(false, x.magnitude, -length, x.radix), precision), precision);
  const count = ball(BigInt(addInts(x.exponent, length)), 0n, 0);
  return add(fraction, multiply(count, constantBall(logOfRadix(x.radix), precision), precision), precision);
}

/** `logOf(x)`, widened to enclose the logarithm of a number that differs from x by a negligible share. */
export function logOfAbout(x: Operand, precision: number): Ball {
  return widened(logOf(x, precision));
}

/**
 * For an x next to base^k, such as a row of nines. With x / base^k = n / d, the logarithm is within 2|n - d| / d of
 * k. Only a power that is about as short as x is built.
 */
function besideWholeLog(x: Operand, base: Radix): Neighbour | undefined {
  const { magnitude, exponent, radix } = x;
  const length = approximateLog2(magnitude);
  const isRadix = base === radix;
  const rough = (isRadix ? length : x.log2) / bitsPerDigit(base);
  const count = Math.round(rough);
  const k = isRadix ? addInts(exponent, count) : count;
  if (k === 0 || Math.abs(rough - count) > 1e-6 || Math.abs(count) > 2 * length) return undefined;
  const places = isRadix ? 0 : (exponent as number);
  const n = scaleUp(scaleUp(magnitude, Math.max(places, 0), radix), Math.max(-count, 0), base);
  const d = scaleUp(radixPower(radix, Math.max(-places, 0)), Math.max(count, 0), base);
  const log2Gap = approximateLog2(absolute(n - d)) - approximateLog2(d) + 1;
  return { value: operand(k < 0, absolute(BigInt(k)), 0, radix), above: n > d === k > 0, log2Gap };
}

/** The logarithm of a zero, an infinity or a negative number, to a base that is above 1 or below. */
function specialLog(call: Call, x: Parts, baseIsBelowOne: boolean = false): Parts | undefined {
  if (x.coef === 0) return pole(call, !baseIsBelowOne);
  return x.coef < 0
    ? outsideDomain(call)
    : x.coef === Infinity
      ? buildInfinity(call.format, baseIsBelowOne)
      : undefined;
}

function evaluateLog(call: Call, argument: Parts): Parts {
  const special = specialLog(call, argument);
  if (special) return special;
  const x = finiteOperand(call, argument);
  if (Math.abs(x.log2) >= NEAR_ONE) return roundInexact(call, (precision) => logOf(x, precision));
  const excess = plusUnit(x, -1);
  return excess.magnitude === 0n ? whole(call, 0) : roundLog1p(call, excess);
}

/** The logarithm to a positive base other than 1. Where that is 2 or 10, `radix` says so, as its logarithm is at hand. */
function logTo(call: Call, argument: Parts, base: Operand, radix?: Radix): Parts {
  const special = specialLog(call, argument, compareToOne(base) < 0);
  if (special) return special;
  const x = finiteOperand(call, argument);
  if (compareToOne(x) === 0) return whole(call, 0);
  const exact = rationalLog(x, base);
  if (exact) {
    const [n, d] = exact;
    return quotient(call.format, call.rules, n < 0n !== d < 0n, absolute(n), absolute(d), 0) ?? needsPrecision(call);
  }
  const approximate = (precision: number): Ball =>
    divide(logOf(x, precision), radix ? constantBall(logOfRadix(radix), precision) : logOf(base, precision), precision);
  return roundInexact(call, approximate, undefined, () => radix && besideWholeLog(x, radix));
}

function evaluateLogTo(radix: Radix, call: Call, argument: Parts): Parts {
  return logTo(call, argument, operand(false, toBig(radix), 0, call.format.radix), radix);
}

function evaluateLogBase(call: Call, argument: Parts, second: Parts): Parts {
  const nan = propagateNaN(call.format, call.rules, argument, second);
  if (nan) return nan;
  if (!isFiniteParts(second) || second.coef <= 0) return outsideDomain(call);
  const base = finiteOperand(call, second);
  if (compareToOne(base) === 0) return outsideDomain(call);
  const { coef, expo } = second;
  return logTo(call, argument, base, expo === 0 && (coef === 2 || coef === 10) ? coef : undefined);
}

function roundLog1p(call: Call, x: Operand): Parts {
  const approximate = (precision: number): Ball => {
    if (x.log2 < -1) return log1pBall(toBall(x, precision), precision);
    return isNegligible(-x.log2, precision)
      ? logOfAbout(x, precision)
      : logBall(plusUnitBall(x, 1, precision), precision);
  };
  return roundInexact(call, approximate, besideArgument(x, x.negative, 1));
}

function evaluateLog1p(call: Call, argument: Parts): Parts {
  if (argument.coef === -Infinity) return outsideDomain(call);
  if (argument.coef === Infinity || argument.coef === 0) return itself(call, argument);
  const x = finiteOperand(call, argument);
  const side = x.negative ? compareToOne(x) : -1;
  return side < 0 ? roundLog1p(call, x) : side === 0 ? pole(call, true) : outsideDomain(call);
}

/**
 * The natural logarithm. It is -Infinity at zero, and invalid below.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @example
 * ```ts
 * log(EDecimal.from(2), EContext.forPrecision(10)); // => 0.6931471806
 * ```
 */
export function log<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('log', x, ctx, evaluateLog, formulas.log);
}

/**
 * log(1 + x), with every digit right for a small x too. It is -Infinity at -1, and invalid below.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 */
export function log1p<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('log1p', x, ctx, evaluateLog1p, formulas.log1p);
}

/**
 * The logarithm to base 2, exact for a power of two. It is -Infinity at zero, and invalid below.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @example
 * ```ts
 * log2(EDecimal.from('0.125')); // => -3
 * ```
 */
export function log2<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('log2', x, ctx, (call, a) => evaluateLogTo(2, call, a), formulas.log2);
}

/**
 * The logarithm to base 10, exact for a power of ten. It is -Infinity at zero, and invalid below.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @example
 * ```ts
 * log10(EDecimal.from(1000)); // => 3
 * ```
 */
export function log10<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('log10', x, ctx, (call, a) => evaluateLogTo(10, call, a), formulas.log10);
}

/**
 * The logarithm to any base, exact where it is a fraction that the type can write. It is invalid for a negative x, and
 * unless the base is positive, finite and other than 1.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @example
 * ```ts
 * logBase(EDecimal.from(125), 25); // => 1.5
 * logBase(EDecimal.from(2), '1.05', EContext.forPrecision(10)); // => 14.20669908
 * ```
 */
export function logBase<T extends FloatingNumber>(x: T, base: Numeric, ctx?: EContext | null): T {
  return binary('logBase', x, base, ctx, evaluateLogBase, formulas.logBase);
}
