import type { EContext } from '@enumbers/context';
import { INEXACT, ROUNDED, raise, SUBNORMAL, scratchRules, UNDERFLOW } from '@enumbers/context/internal';
import type { Numeric, Radix } from '@enumbers/core';
import { addInts, digitCount, maxDigits, scaleUp } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import {
  build,
  buildInfinity,
  finish,
  isFiniteParts,
  isNaNParts,
  kindOf,
  magnitudeOf,
  type Parts,
  powerLength,
  powWhole,
  precisionOf,
  propagateNaN,
  terminating,
  withoutFractionZeros,
} from '@enumbers/floating/internal';
import { binary, type Call, finiteOperand, needsPrecision, outsideDomain, pole, whole } from './call.js';
import { outOfReach, roundExp } from './growth.js';
import { tooLong } from './limits.js';
import { besidePower } from './near-power.js';
import { compareToOne, type Operand, stripped } from './operand.js';
import { countOf, logOfPower, rationalRoot } from './rational-power.js';
import { shortPower } from './short-power.js';
import { firstTry } from './triple/first-try.js';
import * as formulas from './triple/formulas.js';

/** Past 2 to this power, only a power of the radix has a whole power with few enough digits to be exact. */
const LOG2_LONG_COUNT = 64;

/**
 * Whether a whole power is quicker as an exponential, which it is from about 32 factors at everyday precisions. It must
 * also be too long to be exact; a reciprocal that terminates keeps over a third of the length.
 */
function prefersExponential({ rules }: Call, x: Operand, y: Operand): boolean {
  const { precision } = rules;
  if (precision === 0 || precision > 300 || y.log2 < 5) return false;
  return powerLength(x.magnitude, countOf(y), x.radix) > 3 * (precision + 2);
}

/** x^y for a whole y without trailing zeros. */
function wholePower(call: Call, base: Parts, y: Operand): Parts {
  const { format, rules } = call;
  const isOdd = y.exponent === 0 && (y.magnitude & 1n) === 1n;
  const isLong = y.log2 >= LOG2_LONG_COUNT;
  const x = isFiniteParts(base) && base.coef !== 0 ? stripped(finiteOperand(call, base)) : undefined;
  if (x !== undefined && compareToOne(x) !== 0 && (isLong || prefersExponential(call, x, y))) {
    const t = logOfPower(x, y);
    const negative = x.negative && isOdd;
    if (x.magnitude > 1n && rules.precision > 0) return roundExp(call, t, negative, () => besidePower(x, y, negative));
    if (x.magnitude === 1n) return outOfReach(call, t, negative) ?? powWhole(format, rules, base, countOf(y));
    if (y.negative && !terminating(1n, x.magnitude, x.radix)) return needsPrecision(call);
    throw tooLong(call);
  }
  if (!isLong) return powWhole(format, rules, base, countOf(y));
  // For ±1 and the special values, every long count of one sign and parity gives the same.
  const count = 2n ** BigInt(LOG2_LONG_COUNT) + BigInt(isOdd);
  return powWhole(format, rules, base, y.negative ? -count : count);
}

/**
 * The decimal specification has a power with a fractional exponent fill the precision and count as inexact, whatever
 * its value. That is left out where it would turn an exact result into an error.
 */
function fractionalPower({ format, rules }: Call, root: Parts, count: bigint): Parts {
  const { radix } = format;
  const precision = precisionOf(rules, radix);
  if (radix === 2 || precision === 0 || precision > maxDigits(radix) || rules.rounding === 'none') {
    return powWhole(format, rules, root, count);
  }
  const scratch = scratchRules(rules);
  const power = powWhole(format, scratch, root, count);
  if (!isFiniteParts(power) || scratch.status.flags & INEXACT) return raise(rules, scratch.status.flags, power);
  // The short form may have been clamped, which says nothing about the filled one.
  scratch.status.flags = 0;
  const magnitude = magnitudeOf(power);
  const padding = precision - digitCount(magnitude, radix);
  const filled = finish(format, scratch, false, scaleUp(magnitude, padding, radix), addInts(power.expo, 0 - padding));
  const { flags } = scratch.status;
  return raise(rules, flags | INEXACT | ROUNDED | (flags & SUBNORMAL ? UNDERFLOW : 0), filled);
}

/** x^y for a positive x and a fraction y without trailing zeros, if that is rational. */
function rationalPower(call: Call, x: Operand, y: Operand): Parts | undefined {
  if (compareToOne(x) === 0) return fractionalPower(call, call.format.make(1, 0), 1n);
  const exact = rationalRoot(x, y);
  if (!exact) return undefined;
  const [root, count] = exact;
  if (root.magnitude > 1n && y.log2 >= LOG2_LONG_COUNT) return undefined;
  return fractionalPower(call, build(call.format, false, root.magnitude, root.exponent), count);
}

/** x^y where y is an infinity, or a fraction with x zero or infinite: the limit, which is 0, 1 or infinite. */
function limitPower(call: Call, x: Parts, y: Parts): Parts {
  const { format } = call;
  const side = x.coef === 0 ? -1 : isFiniteParts(x) ? compareToOne(finiteOperand(call, x)) : 1;
  if (side === 0) return fractionalPower(call, format.make(1, 0), 1n);
  if (side > 0 !== y.coef > 0) return format.make(0, 0);
  return x.coef === 0 && isFiniteParts(y) ? pole(call, false) : buildInfinity(format, false);
}

/** An exponent that is plainly whole, as a double. It is exact if it is small. */
function shortCount({ coef, expo }: Parts, radix: Radix): number | undefined {
  return typeof coef === 'number' && expo >= 0 && expo < 20 ? coef * radix ** Number(expo) : undefined;
}

function anyPower(call: Call, base: Parts, exponent: Parts): Parts {
  const { format, rules } = call;
  const isBinary = format.radix === 2;
  if (isNaNParts(exponent)) {
    const isOne = isFiniteParts(base) && base.coef > 0 && compareToOne(finiteOperand(call, base)) === 0;
    if (isBinary && isOne && kindOf(exponent) === 'nan') return whole(call, 1);
    return propagateNaN(format, rules, base, exponent) as Parts;
  }
  if (exponent.coef === 0) return powWhole(format, rules, base, 0n);
  const count = isFiniteParts(base) && base.coef !== 0 ? shortCount(exponent, format.radix) : undefined;
  // A whole power is often short and exact, so it looks for that before its try on triples.
  const short =
    count === undefined ? firstTry(format, rules, formulas.pow, base, exponent) : shortPower(call, base, count);
  if (short) return short;
  const y = isFiniteParts(exponent) ? stripped(finiteOperand(call, exponent)) : undefined;
  if (y && y.exponent >= 0) return wholePower(call, base, y);
  if (isNaNParts(base)) return propagateNaN(format, rules, base) as Parts;
  // IEEE 754 gives limits for a negative base too.
  if (base.coef < 0 && (!isBinary || (y && isFiniteParts(base)))) return outsideDomain(call);
  if (!y || !isFiniteParts(base) || base.coef === 0) return limitPower(call, base, exponent);
  const x = finiteOperand(call, base);
  return rationalPower(call, x, y) ?? roundExp(call, logOfPower(x, y), false, () => besidePower(x, y, false));
}

function evaluatePow(call: Call, base: Parts, exponent: Parts): Parts {
  const result = anyPower(call, base, exponent);
  return call.rules.simplified ? withoutFractionZeros(call.format, call.rules, result) : result;
}

/**
 * x to the power y. For a whole y it is the same as `x.pow(y, ctx)`. Otherwise it is invalid for a negative x, and an
 * EDecimal result under a precision has all its digits and is flagged inexact, as the decimal specification requires.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if the result would have more than 10,000,000 digits, or is inexact with a logarithm past 2^4194304.
 * @example
 * ```ts
 * pow(EDecimal.from('1.05'), '2.5', EContext.forPrecision(10)); // => 1.129726322
 * pow(EDecimal.from(4), '0.5'); // => 2
 * ```
 */
export function pow<T extends FloatingNumber>(x: T, y: Numeric, ctx?: EContext | null): T {
  return binary('pow', x, y, ctx, evaluatePow);
}
