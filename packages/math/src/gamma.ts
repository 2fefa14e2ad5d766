import type { EContext } from '@enumbers/context';
import { pow2, subtractInts, toBig } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import { buildInfinity, isFiniteParts, isNegativeParts, type Parts, precisionOf } from '@enumbers/floating/internal';
import { factorial } from '@enumbers/integer/bigint';
import { type Call, finiteOperand, outsideDomain, pole, unary, whole } from './call.js';
import { type Exponent, outOfReach, roundGrowing, signedExp } from './growth.js';
import { add, type Ball, ball, doubled, log2Of, negate, ONE, widened, withBits } from './kernel/ball.js';
import { logGammaBall } from './kernel/gamma.js';
import { checkWorkingPrecision, tooLong } from './limits.js';
import { logOf, logOfAbout } from './logarithm.js';
import { bitsPerDigit, type Operand, operand, signed, splitFraction, stripped, toBall } from './operand.js';
import { countOf } from './rational-power.js';
import { isNegligible, type Neighbour, roundInexact, type Scaled, timesOperand } from './round.js';

/** Just over 30,000 digits, which take about a minute. */
const MOST_BITS = 102_000;

/** A number that is not whole, as the nearest whole number and its offset from that. */
type Split = readonly [nearest: bigint, offset: Operand];

function splitOf(x: Operand): Split | undefined {
  const split = x.exponent < 0 ? splitFraction(x, 1n) : undefined;
  return split?.[1].magnitude === 0n ? undefined : split;
}

/** log |Γ(x)|, within about 2^-precision times the greater of 1 and itself. Next to 0, Γ(x) is (1 ± |x|) / x. */
function logGammaOf(call: Call, x: Operand, split: Split | undefined, precision: number): Ball {
  if (isNegligible(x.log2, precision)) return negate(logOfAbout(signed(false, x), precision));
  checkWorkingPrecision(call, precision, MOST_BITS);
  return logGammaBall(toBall(x, precision), precision, x.negative && split ? toBall(split[1], precision) : undefined);
}

/** The logarithm of |Γ(x)| as an exponent. Its size is only right where it is large, which is where it matters. */
function exponentOfGamma(call: Call, x: Operand, split: Split | undefined): Exponent {
  const sized = (negative: boolean, log2: number): Exponent => ({
    negative,
    log2,
    at: (bits) => logGammaOf(call, x, split, bits + Math.max(Math.ceil(log2), 0)),
  });
  if (Math.abs(x.log2) < 7) return sized(false, Math.max(x.log2, 0) + 2);
  // Even the longest offset from a pole is too little to matter beside an x past 2^30.
  if (x.log2 > (x.negative ? 30 : 0)) return sized(x.negative, x.log2 + Math.log2(x.log2 * Math.LN2 - 1));
  const rough = logGammaOf(call, x, split, 60);
  return sized(rough.middle < 0n, log2Of(rough));
}

/**
 * Whether the factorial of about 2^log2 is worth building. If not, it is over 16 times as long as the precision, and under
 * a fifth of it is trailing zeros, so it is neither exact nor a tie.
 */
function isShortFactorial({ format: { radix }, rules }: Call, log2: number): boolean {
  return 2 ** log2 * (log2 - Math.LOG2E) < 16 * precisionOf(rules, radix) * bitsPerDigit(radix) + 600;
}

/**
 * At an offset δ from the whole number n, Γ is (n - 1)! for a positive n, and ±1 / (|n|! δ) otherwise, times about
 * 1 + ψδ. ψ is the digamma function at n or 1 - n: -0.58 at 1, and from 0.42 to 14 at the others up to 2^20.
 */
function besideWhole(call: Call, [nearest, offset]: Split, negative: boolean): Neighbour | undefined {
  const count = nearest > 0n ? nearest - 1n : -nearest;
  if (count >= pow2(20) || !isShortFactorial(call, Math.log2(Number(count) + 1))) return undefined;
  const side = { above: offset.negative === (count === 0n), log2Gap: offset.log2 + 5 };
  if (nearest > 0n) return { value: operand(false, factorial(count), 0, offset.radix), ...side };
  const value = operand(negative, 1n, subtractInts(0, offset.exponent), offset.radix);
  return { value, divisor: factorial(count) * offset.magnitude, ...side };
}

/** Γ(x) for a whole x. The factorial refuses one of up to 2^53 itself, with the size that it would have. */
function wholeGamma(call: Call, x: Operand): Parts {
  if (x.log2 < 53) return whole(call, factorial(countOf(stripped(x)) - 1n));
  throw tooLong(call);
}

function evaluateGamma(call: Call, argument: Parts): Parts {
  if (argument.coef === 0) return pole(call, isNegativeParts(argument));
  if (!isFiniteParts(argument)) return argument.coef > 0 ? argument : outsideDomain(call);
  const x = finiteOperand(call, argument);
  const split = splitOf(x);
  if (!split && x.negative) return outsideDomain(call);
  const t = exponentOfGamma(call, x, split);
  if (!split && (call.rules.precision === 0 || isShortFactorial(call, x.log2))) {
    return outOfReach(call, t, false) ?? wholeGamma(call, x);
  }
  // Below zero, the sign changes at every pole.
  const negative = x.negative && split !== undefined && ((split[0] & 1n) === 0n) === split[1].negative;
  return roundGrowing(
    call,
    t,
    negative,
    signedExp(t, x.radix, negative),
    undefined,
    () => split && besideWhole(call, split, negative),
  );
}

/**
 * log Γ(n + δ) for n of 1 or 2, where it is 0. Its ratio to δ has a slope below 1, so any δ that is negligible beside 1
 * gives that ratio, and one that is barely so cancels the fewest bits.
 */
function besideZero(call: Call, x: Operand, split: Split, precision: number): Scaled {
  const [nearest, offset] = split;
  const places = precision + 2;
  if (offset.log2 > -places) return logGammaOf(call, x, split, precision - Math.floor(offset.log2));
  checkWorkingPrecision(call, precision + places, MOST_BITS);
  const nearby = logGammaBall(ball((nearest << toBig(places)) + 1n, 0n, places), precision + places);
  return timesOperand(offset, widened(withBits(doubled(nearby, places), precision)), precision);
}

function evaluateLogGamma(call: Call, argument: Parts): Parts {
  if (argument.coef === 0) return pole(call, false);
  if (!isFiniteParts(argument)) return buildInfinity(call.format, false);
  const x = finiteOperand(call, argument);
  const split = splitOf(x);
  if (!split && x.negative) return pole(call, false);
  if (!split && x.log2 < 1.5) return whole(call, 0);
  return roundInexact(call, (precision) => {
    if (split?.[0] === 1n || split?.[0] === 2n) return besideZero(call, x, split, precision);
    if (x.negative || !isNegligible(-x.log2, precision)) return logGammaOf(call, x, split, precision);
    // Past the first term of Stirling's series, x (log x - 1), the rest is a share below 1 / x.
    return timesOperand(x, widened(add(logOf(x, precision), negate(ONE), precision)), precision);
  });
}

/**
 * The gamma function, which is (x - 1)! for a whole x. It is infinite at a zero, with the zero's sign, and invalid at a
 * negative whole number.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if it needs more than about 30,000 digits of working precision, or a factorial past the size limit.
 * @example
 * ```ts
 * gamma(EDecimal.from(21)); // => 2432902008176640000
 * gamma(EDecimal.from('0.5'), EContext.forPrecision(10)); // => 1.772453851
 * ```
 */
export function gamma<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('gamma', x, ctx, evaluateGamma);
}

/**
 * The logarithm of the magnitude of `gamma(x)`, like C's `lgamma`. It is Infinity at zero and at a negative whole number.
 * @throws PrecisionRequiredError if the result is not exact and there is no context.
 * @throws LimitError if it needs more than about 30,000 digits of working precision.
 * @example
 * ```ts
 * logGamma(EDecimal.from(1000), EContext.forPrecision(10)); // => 5905.220423
 * ```
 */
export function logGamma<T extends FloatingNumber>(x: T, ctx?: EContext | null): T {
  return unary('logGamma', x, ctx, evaluateLogGamma);
}
