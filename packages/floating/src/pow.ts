// Powers with whole exponents.
import { DIVIDE_BY_ZERO, type Rules, raise } from '@enumbers/context/internal';
import {
  absolute,
  compact,
  describe,
  digitCount,
  isSafe,
  padWithZeros,
  scaleDown,
  toBig,
  trailingZeros,
} from '@enumbers/core/internal';
import { finishSigned } from './finish.js';
import {
  build,
  buildInfinity,
  type Format,
  isFiniteParts,
  isNegativeParts,
  isOrdinary,
  kindOf,
  magnitudeOf,
  type Parts,
} from './parts.js';
import { precisionOf, USE_SMALLER_PRECISION } from './precision.js';
import { withoutFractionZeros } from './reduce.js';
import { powerLength, roundScaledPower } from './scaled-power.js';
import { invalid, nonTerminating, propagateNaN } from './specials.js';

/**
 * Powers of zero, infinity and NaN. The decimal specification and IEEE 754 differ: in binary, 0^0 and NaN^0 are 1, and
 * a negative power of zero raises DivideByZero.
 */
function specialPower<T extends Parts>(format: Format<T>, rules: Rules, x: T, count: bigint, negative: boolean): T {
  const isBinary = format.radix === 2;
  if (count === 0n && (isBinary || rules.simplified) && kindOf(x) !== 'snan') return format.make(1, 0);
  const nan = propagateNaN(format, rules, x);
  if (nan) return nan;
  if (count === 0n) return x.coef === 0 ? invalid(format, rules) : format.make(1, 0);
  if ((x.coef === 0) === count > 0n) return build(format, negative && !rules.simplified, 0n, 0);
  if (rules.simplified) return invalid(format, rules);
  return raise(rules, isBinary && x.coef === 0 ? DIVIDE_BY_ZERO : 0, buildInfinity(format, negative));
}

/** Up to this many digits, building the whole power is quicker than looking at its zeros or enclosing it. */
const SHORT_POWER = 115;

/** A fast path for a short decimal power with a positive count, such as a square: multiplying out. */
function powShort<T extends Parts>(format: Format<T>, rules: Rules, x: T, count: bigint): T | undefined {
  const { expo } = x;
  const factors = compact(count) as number;
  if (format.radix === 2 || rules.simplified || !isOrdinary(x) || !(factors > 0 && factors < SHORT_POWER))
    return undefined;
  if (typeof expo !== 'number' || !isSafe(expo * factors) || factors * digitCount(magnitudeOf(x), 10) > SHORT_POWER)
    return undefined;
  const base = toBig(x.coef);
  // V8 multiplies much faster than it squares with `**`.
  return finishSigned(format, rules, factors === 2 ? base * base : base ** count, expo * factors);
}

/**
 * x^count, rounded once. An exact result for a positive count has the exponent that repeated multiplication would give,
 * as far as the precision allows.
 * @internal
 */
export function powWhole<T extends Parts>(format: Format<T>, rules: Rules, x: T, count: bigint): T {
  return powShort(format, rules, x, count) ?? powGeneral(format, rules, x, count);
}

/**
 * `powWhole` without its fast path.
 * @internal
 */
export function powGeneral<T extends Parts>(format: Format<T>, rules: Rules, x: T, count: bigint): T {
  const negative = isNegativeParts(x) && (count & 1n) === 1n;
  if (!isFiniteParts(x) || x.coef === 0) return specialPower(format, rules, x, count, negative);
  const { radix } = format;
  const magnitude = magnitudeOf(x);
  const zeros = trailingZeros(magnitude, radix);
  const base = scaleDown(magnitude, zeros, radix);
  const precision = precisionOf(rules, radix);
  const length = powerLength(base, count, radix);
  // The zeros that the result would end in, up to one past the precision, which is enough to raise Rounded. The
  // simplified arithmetic raises it for a negative count too, as it takes the positive power first.
  let padding = (count > 0n || rules.simplified) && radix === 10 ? BigInt(zeros) * absolute(count) : 0n;
  if (precision > 0 && padding > precision + 1 - length)
    padding = BigInt(Math.ceil(Math.max(precision + 1 - length, 0)));
  const n = padWithZeros(1n, compact(padding), radix, USE_SMALLER_PRECISION);
  const exponent = compact((BigInt(x.expo) + BigInt(zeros)) * count - padding);
  const result = roundScaledPower(format, rules, { negative, n, d: 1n, base, count, exponent });
  if (!result) return nonTerminating(format, rules, `${describe(x)} ^ ${describe(count)}`);
  return rules.simplified ? withoutFractionZeros(format, rules, result) : result;
}
