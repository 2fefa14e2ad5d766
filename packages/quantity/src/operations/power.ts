// Powers and roots: exact where the result is rational.
import { absolute, bitLength } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { rootRem } from '@enumbers/integer/bigint';
import * as math from '@enumbers/math';
import { ERational } from '@enumbers/rational';
import { isPlainlyExact } from '../propagation/deviation.js';
import { type Estimate, isSwollen } from '../propagation/estimate.js';
import { over, roughLog10, times, toWeight, WEIGHT } from '../propagation/weights.js';
import { abs, add, multiply, negate, result } from './arithmetic.js';
import { evaluate, type Smooth, startingDigits } from './functions.js';

function slopeByBase(x: EDecimal, y: EDecimal, value: EDecimal): EDecimal {
  if (!x.isZero()) return over(times(y, value), x);
  if (y.isZero() || y.gt(1)) return EDecimal.Zero;
  return y.eq(1) ? EDecimal.One : EDecimal.PositiveInfinity;
}

function slopeByExponent(x: EDecimal, value: EDecimal): EDecimal {
  return value.isZero() ? EDecimal.Zero : times(value, math.log(x, WEIGHT));
}

const POWER: Smooth = {
  at: (x, y, ctx) => (y.eq('0.5') ? x.sqrt(ctx) : math.pow(x, y, ctx)),
  slopes: [slopeByBase, (x, _, value) => slopeByExponent(x, value)],
};

function wholeRoot(magnitude: bigint, degree: bigint): bigint | undefined {
  if (magnitude <= 1n || degree === 1n) return magnitude;
  if (degree > bitLength(magnitude)) return undefined;
  const [root, rest] = rootRem(magnitude, degree);
  return rest === 0n ? root : undefined;
}

/** The power if it is rational, unless it is uncertain and would only be built to be rounded. */
function rationalPower(base: Estimate, exponent: Estimate, digits: number | undefined): ERational | undefined {
  const { numerator: count, denominator: degree } = exponent.value;
  const above = wholeRoot(base.value.unsignedNumerator, degree);
  const below = above === undefined ? above : wholeRoot(base.value.denominator, degree);
  if (above === undefined || below === undefined) return undefined;
  const shorter = above < below ? above : below;
  const length = shorter > 1n ? roughLog10(ERational.from(shorter)) * Number(absolute(count)) : 0;
  const operands = [base, exponent];
  const isLong = isSwollen(length, startingDigits(operands, digits));
  if (isLong && !operands.every(({ deviation }) => isPlainlyExact(deviation))) return undefined;
  return ERational.create(above, below).pow(count);
}

function powerOfMagnitude(base: Estimate, exponent: Estimate, digits: number | undefined): Estimate {
  const value = base.value.isFinite() && exponent.value.isFinite() && rationalPower(base, exponent, digits);
  if (!value) return evaluate(POWER, [base, exponent], digits);
  const swingAtZero = (size: EDecimal): EDecimal =>
    value.isZero() ? math.pow(size, toWeight(exponent.value), WEIGHT) : EDecimal.Zero;
  return result(value, [
    [base, () => slopeByBase(toWeight(base.value), toWeight(exponent.value), toWeight(value)), swingAtZero],
    [exponent, () => slopeByExponent(EDecimal.fromExactIfPossible(base.value, WEIGHT), toWeight(value))],
  ]);
}

export function power(base: Estimate, exponent: Estimate, digits: number | undefined): Estimate {
  if (exponent.value.isZero() && !exponent.deviation) return { value: ERational.One, deviation: undefined };
  if (!base.value.isNegative() || !exponent.value.isFinite()) return powerOfMagnitude(base, exponent, digits);
  // A negative number has a real power only where the exponent has an odd denominator, and so at no interval of them.
  const { numerator, denominator } = exponent.value;
  if (denominator % 2n === 0n) return { value: ERational.NaN, deviation: undefined };
  const fixed = result(exponent.value, [[exponent, () => EDecimal.NaN]]);
  const magnitude = powerOfMagnitude(abs(base), fixed, digits);
  return numerator % 2n === 0n ? magnitude : negate(magnitude);
}

const HALF: Estimate = { value: /* @__PURE__ */ ERational.create(1, 2), deviation: undefined };

export function hypot(a: Estimate, b: Estimate, digits: number | undefined): Estimate {
  if (!a.value.isZero() || !b.value.isZero()) return power(add(multiply(a, a), multiply(b, b)), HALF, digits);
  // At the origin the squares would hide both errors. It is the point of a cone, with no slope.
  return result(
    ERational.Zero,
    [a, b].map((side) => [side, () => EDecimal.NaN, (size) => size]),
  );
}
