// Whole powers with everyday counts, by multiplying out. The results are those of the general methods.
import { approximateLog2, toBig } from '@enumbers/core/internal';
import { MODEST_PRECISION, magnitudeOf, type Parts, powWhole, precisionOf } from '@enumbers/floating/internal';
import { type Call, finiteOperand } from './call.js';
import { type Ball, ball, negateIf } from './kernel/ball.js';
import { shift } from './kernel/fixed.js';
import { besidePower } from './near-power.js';
import { bitsPerDigit, type Operand, operand, toFixed } from './operand.js';
import { roundBeside, scaled, tryRounding } from './round.js';
import { firstTry } from './triple/first-try.js';
import * as formulas from './triple/formulas.js';

/** Up to here, a count times the error of an operand's `log2` is under 1/2, and times a short exponent is safe. */
const MOST_COUNT = 2 ** 18;
const MOST_EXPONENT = 2 ** 24;

/** Up to this many bits, building the whole power is quicker than enclosing it. */
const EXACT_BITS = 384;

/** Past this many powers of two, the change back to decimal costs more than an exponential. */
const MOST_GROWTH = 3000;

/**
 * x^count for a positive x, as base^|count| with the base x or 1/x. Each factor and product is rounded down to between
 * 2^(length - 1) and 2^(length + 2) units, which loses a share ε < 2^(1 - length) of it; the reciprocal is within 2ε
 * either way. By induction the kth power is within about (3k - 1) ε, which is under 32k units. An x that is
 * itself off by more than a unit raises that at most in proportion.
 */
function byProducts(x: Operand, count: number, precision: number): Ball {
  const factors = Math.abs(count);
  const top = 31 - Math.clz32(factors);
  const length = precision + top;
  const log2 = count < 0 ? -x.log2 : x.log2;
  const baseBits = length - Math.floor(log2);
  const xBits = length - Math.floor(x.log2);
  const { middle, error } = toFixed(x, xBits);
  const base = count < 0 ? shift(1n, xBits + baseBits) / middle : middle;
  let power = base;
  let bits = baseBits;
  for (let place = top - 1; place >= 0; place--) {
    const done = factors >> place;
    const isOdd = (done & 1) === 1;
    const kept = length - Math.floor(done * log2);
    power = shift(isOdd ? power * power * base : power * power, kept - 2 * bits - (isOdd ? baseBits : 0));
    bits = kept;
  }
  return ball(power, toBig(32 * factors) * error, bits);
}

/** x^count for a finite x and a count that are not zero; undefined where another method does better. */
export function shortPower(call: Call, base: Parts, count: number): Parts | undefined {
  const { format, rules } = call;
  const { radix } = format;
  const { expo } = base;
  if (Math.abs(count) > MOST_COUNT || typeof expo !== 'number' || Math.abs(expo) > MOST_EXPONENT) return undefined;
  const precision = precisionOf(rules, radix);
  const length = Math.abs(count) * approximateLog2(magnitudeOf(base));
  const isModest = precision > 0 && precision <= MODEST_PRECISION;
  if (length <= Math.max(EXACT_BITS, isModest ? 2 * precision * bitsPerDigit(radix) : 0))
    return powWhole(format, rules, base, toBig(count));
  if (!isModest) return undefined;
  const first = firstTry(format, rules, formulas.pow, base, format.make(count, 0));
  if (first) return first;
  const x = finiteOperand(call, base);
  const scale = Math.round(x.log2 / bitsPerDigit(radix));
  const nearOne = operand(false, x.magnitude, expo - scale, radix);
  if (radix === 10 && Math.abs(count * nearOne.log2) > MOST_GROWTH) return undefined;
  const negative = x.negative && (count & 1) === 1;
  const rounded = tryRounding(call, (bits) =>
    scaled(negateIf(negative, byProducts(nearOne, count, bits)), scale * count),
  );
  // What is left is on a boundary or a hair from one.
  return rounded ?? roundBeside(call, besidePower(x, operand(count < 0, toBig(Math.abs(count)), 0, radix), negative));
}
