import type { EContext } from '@enumbers/context';
import type { Numeric } from '@enumbers/core';
import {
  absolute,
  addInts,
  checkProduct,
  compact,
  digitCount,
  type Int,
  maxDigits,
  outOfRange,
  padWithZeros,
  scaleUp,
  subtractInts,
  toBig,
  wholeNumber,
} from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import {
  build,
  buildInfinity,
  isFiniteParts,
  isInfiniteParts,
  isNegativeParts,
  kindOf,
  type Parts,
  propagateNaN,
  quotient,
  sqrt as squareRootOf,
  withSign,
} from '@enumbers/floating/internal';
import { root as integerRoot, sqrtRem } from '@enumbers/integer/bigint';
import { binary, type Call, finiteOperand, itself, needsPrecision, outsideDomain, pole, unary } from './call.js';
import { roundExp } from './growth.js';
import { add, type Ball, ball, divide, log2Of, multiply, ONE, squareRoot } from './kernel/ball.js';
import { besideRoot } from './near-power.js';
import { type Operand, operand, signed, toBall, toFixed } from './operand.js';
import { exactRoot, timesLog } from './rational-power.js';
import { roundInexact, type Scaled, type SeekNeighbour, scaled } from './round.js';
import { exactly } from './triple/arithmetic.js';
import * as formulas from './triple/formulas.js';

function floorDivide(exponent: Int, degree: bigint): Int {
  const dividend = BigInt(exponent);
  return compact((dividend < 0n ? dividend - degree + 1n : dividend) / degree);
}

/** Up to this degree, an integer root of that many times the working precision beats exp(log(x) / n). */
const MOST_DIRECT_DEGREE = 8;

/**
 * With powers of the radix taken out, x is at least 1, where the root has a slope of at most 1. So the error of x adds
 * under a unit to the one that the integer root drops.
 */
function directRoot(x: Operand, n: number, precision: number): Scaled {
  const degree = Math.abs(n);
  const last = digitCount(x.magnitude, x.radix) - 1;
  const adjusted = addInts(x.exponent, last);
  const scale = floorDivide(adjusted, toBig(degree));
  const left = Number(BigInt(adjusted) - BigInt(scale) * toBig(degree));
  const { middle } = toFixed(operand(x.negative, x.magnitude, left - last, x.radix), degree * precision);
  const result = ball(integerRoot(middle, toBig(degree)), 2n, precision);
  return n > 0 ? scaled(result, scale) : scaled(divide(ONE, result, precision), subtractInts(0, scale));
}

function inexactRoot(call: Call, x: Operand, n: bigint): Parts {
  const seek: SeekNeighbour = () => besideRoot(x, n);
  if (absolute(n) <= MOST_DIRECT_DEGREE && call.rules.precision * Number(absolute(n)) < maxDigits(x.radix)) {
    return roundInexact(
      { ...call, isQuick: true },
      (precision) => directRoot(x, Number(n), precision),
      undefined,
      seek,
    );
  }
  const degree = ball(n, 0n, 0);
  const inverse = { negative: n < 0n, log2: -log2Of(degree), at: (bits: number) => divide(ONE, degree, bits) };
  return roundExp(call, timesLog(inverse, signed(false, x)), x.negative, seek);
}

function evaluateRoot(call: Call, argument: Parts, n: bigint): Parts {
  const { format, rules } = call;
  const degree = absolute(n);
  const isOdd = (degree & 1n) === 1n;
  if (argument.coef < 0 && !isOdd) return outsideDomain(call);
  const negative = isOdd && isNegativeParts(argument);
  if (!isFiniteParts(argument)) return n > 0n ? argument : build(format, negative, 0n, 0);
  // As with a square root, an exact result keeps its share of the trailing zeros.
  const ideal = floorDivide(argument.expo, degree);
  if (argument.coef === 0) return n > 0n ? itself(call, build(format, negative, 0n, ideal)) : pole(call, negative);
  if (n === 2n) return squareRootOf(format, rules, argument);
  const x = finiteOperand(call, argument);
  const exact = exactRoot(x, degree);
  if (!exact) return inexactRoot(call, x, n);
  const digits = scaleUp(exact.magnitude, subtractInts(exact.exponent, ideal) as number, format.radix);
  if (n > 0n) return itself(call, build(format, negative, digits, ideal));
  return quotient(format, rules, negative, 1n, digits, subtractInts(0, ideal)) ?? needsPrecision(call);
}

/** The hypotenuse of two sides that are not zero, and whose exponents are not far apart. */
function rootOfSquares(call: Call, high: Operand, low: Operand): Parts {
  const { format, rules } = call;
  const aligned = padWithZeros(high.magnitude, subtractInts(high.exponent, low.exponent), high.radix);
  const longer = aligned > low.magnitude ? aligned : low.magnitude;
  checkProduct(longer, longer);
  const sum = aligned * aligned + low.magnitude * low.magnitude;
  if (rules.precision === 0 && sqrtRem(sum)[1] !== 0n) return needsPrecision(call);
  return squareRootOf(format, rules, build(format, false, sum, addInts(low.exponent, low.exponent)));
}

/** The hypotenuse where `short` is too far below `long` for it to be exact. It is long × (1 + δ), δ < (short / long)². */
function lopsidedHypot(call: Call, long: Operand, short: Operand): Parts {
  const a = operand(false, long.magnitude, 0, long.radix);
  const b = operand(false, short.magnitude, subtractInts(short.exponent, long.exponent), long.radix);
  const approximate = (precision: number): Scaled => {
    const square = (side: Ball): Ball => multiply(side, side, precision);
    const sum = add(square(toBall(a, precision)), square(toBall(b, precision)), precision);
    return scaled(squareRoot(sum, precision), long.exponent);
  };
  const neighbour = { value: signed(false, long), above: true, log2Gap: 2 * (b.log2 - a.log2) };
  return roundInexact({ ...call, isQuick: true }, approximate, neighbour);
}

function evaluateHypot(call: Call, first: Parts, second: Parts): Parts {
  const { format, rules } = call;
  const sides = [first, second];
  if (sides.some(isInfiniteParts) && !sides.some((x) => kindOf(x) === 'snan')) return buildInfinity(format, false);
  const nan = propagateNaN(format, rules, first, second);
  if (nan) return nan;
  if (first.coef === 0 || second.coef === 0)
    return itself(call, withSign(format, first.coef === 0 ? second : first, false));
  const a = finiteOperand(call, first);
  const b = finiteOperand(call, second);
  const [high, low] = a.exponent < b.exponent ? [b, a] : [a, b];
  // In units of low's last digit, an exact hypotenuse is at least high + 1, which takes low² > 2 × high.
  const mayBeExact = subtractInts(high.exponent, low.exponent) <= 2 * digitCount(low.magnitude, low.radix) + 100;
  return mayBeExact ? rootOfSquares(call, high, low) : lopsidedHypot(call, high, low);
}

/**
 * The square root, the same as `x.sqrt(ctx)`. It is invalid below zero.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 */
export function sqrt<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('sqrt', x, ctx, ({ format, rules }, a) => squareRootOf(format, rules, a));
}

/**
 * The cube root, of a negative number too.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @example
 * ```ts
 * cbrt(EDecimal.from(-27)); // => -3
 * ```
 */
export function cbrt<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('cbrt', x, ctx, (call, a) => evaluateRoot(call, a, 3n), formulas.cbrt);
}

/**
 * The nth root: x to the power 1/n, for a whole n of either sign. It is invalid for a negative x and an even n.
 * @throws RangeError if n is zero or not whole.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @example
 * ```ts
 * root(EDecimal.from(2), 12, EContext.forPrecision(10)); // => 1.059463094
 * ```
 */
export function root<T extends FloatingNumber>(x: T, n: Numeric, ctx?: EContext | null): T {
  const degree = BigInt(wholeNumber(n, 'The degree of a root'));
  if (degree === 0n) throw outOfRange('The degree of a root', 'a whole number other than 0', n);
  const short = compact(degree);
  // The first and second roots have quicker ways.
  const hasFormula = typeof short === 'number' && short !== 1 && short !== 2;
  return unary(
    'root',
    x,
    ctx,
    (call, a) => evaluateRoot({ ...call, args: [a, degree] }, a, degree),
    hasFormula ? (a) => formulas.root(a, exactly(short)) : undefined,
  );
}

/**
 * √(x² + y²), rounded once. It is infinite if either side is, even beside a quiet NaN.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @example
 * ```ts
 * hypot(EDecimal.from(3), 4); // => 5
 * ```
 */
export function hypot<T extends FloatingNumber>(x: T, y: Numeric, ctx?: EContext | null): T {
  return binary('hypot', x, y, ctx, evaluateHypot, formulas.hypot);
}
