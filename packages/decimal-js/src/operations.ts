// The operations whose rules in decimal.js are not those of the decimal specification. Operands have no trailing zeros.
import { EContext, type ERounding } from '@enumbers/context';
import { HALF, roundsAway, type Tail } from '@enumbers/context/internal';
import { addInts } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { compareValues } from '@enumbers/floating/internal';
import { logBase, pow } from '@enumbers/math';
import { ERational } from '@enumbers/rational';
import { exponentOf, isOrdinary, signOf } from './form.js';
import { CONSTANTS, contextOf, modeOf, type Settings } from './settings.js';

/** -1, 0, 1 or NaN. */
export function compare(x: EDecimal, y: EDecimal): number {
  return compareValues(x, y, 10);
}

/** How many zeros follow the digits of x when it is aligned with y. */
function gapOf(x: EDecimal, y: EDecimal): number {
  return Number(x.expo) - Number(y.expo);
}

export function wholeQuotient(settings: Settings, x: EDecimal, y: EDecimal): EDecimal {
  const context = contextOf(settings);
  // Until it ends, a quotient never has as many zeros in a row as y has digits. So cutting it this far past the precision
  // cannot change how it rounds.
  if (gapOf(x, y) > settings.precision + 2 * y.precision() + 2) return x.divide(y, context);
  return x.divideToInteger(y).roundToPrecision(context);
}

/** Whether x / y, which leaves this much when it is cut, goes away from zero in a modulo mode other than half even. */
function goesAway(settings: Settings, x: EDecimal, y: EDecimal, left: EDecimal): boolean {
  if (settings.modulo === CONSTANTS.EUCLID) return x.isNegative();
  const tail = (HALF + compare(left.add(left).abs(), y.abs())) as Tail;
  return roundsAway(modeOf(settings, settings.modulo), x.isNegative() !== y.isNegative(), 0, tail, 10);
}

/** x - y × q, where q is x / y rounded to a whole number in the modulo mode. */
export function modulo(settings: Settings, x: EDecimal, y: EDecimal): EDecimal {
  const context = contextOf(settings);
  const isNear = settings.modulo === CONSTANTS.ROUND_HALF_EVEN;
  const left = isNear ? x.remainderNear(y) : x.remainder(y);
  if (!isOrdinary(x) || !isOrdinary(y)) return left.roundToPrecision(context);
  // The zero has the sign of any other difference of equal numbers.
  if (left.isZero()) return settings.rounding === CONSTANTS.ROUND_FLOOR ? EDecimal.NegativeZero : EDecimal.Zero;
  const isDone = isNear || settings.modulo === CONSTANTS.ROUND_DOWN || !goesAway(settings, x, y, left);
  return isDone ? left.roundToPrecision(context) : left.subtract(y.copySign(x), context);
}

// Past this gap, finding that x is already a multiple costs less than its quotient.
const WIDE_GAP = 1000;

/** The mode applies to the quotient, so a negative unit turns it round. */
export function nearestMultiple(x: EDecimal, unit: EDecimal, mode: ERounding): EDecimal {
  if (x.isNaN() || unit.isNaN()) return EDecimal.NaN;
  if (!x.isFinite()) return x;
  if (!isOrdinary(unit)) return unit.copySign(x);
  if (gapOf(x, unit) > WIDE_GAP && x.remainder(unit).isZero()) return x;
  return x.divideToPlaces(unit, 0, mode).multiply(unit);
}

/** A double that is on the same side of 1 in size. */
function baseLike(x: EDecimal): number {
  return isOrdinary(x) ? signOf(x) * 2 ** compare(x.abs(), EDecimal.One) : (x.coef as number);
}

/** A double that is likewise odd, even or a fraction. */
function exponentLike(y: EDecimal): number {
  if (!isOrdinary(y)) return y.coef as number;
  return signOf(y) * (y.expo < 0 ? 0.5 : y.expo === 0 && y.mantissa % 2n ? 1 : 2);
}

/** Zeros, infinities and NaNs follow JavaScript. */
export function power(settings: Settings, x: EDecimal, y: EDecimal): EDecimal {
  if (isOrdinary(x) && isOrdinary(y)) return pow(x, y, contextOf(settings));
  return EDecimal.from(baseLike(x) ** exponentLike(y));
}

export function logarithm(settings: Settings, x: EDecimal, base: EDecimal): EDecimal {
  if (!isOrdinary(base) || base.isNegative() || compare(base, EDecimal.One) === 0) return EDecimal.NaN;
  const log = logBase(x, base, contextOf(settings));
  return log.isZero() ? EDecimal.Zero : log;
}

export function hypotenuse(settings: Settings, sides: EDecimal[]): EDecimal {
  if (sides.some((x) => x.isInfinity())) return EDecimal.PositiveInfinity;
  const context = contextOf(settings);
  // The root's rounding turns at squares of up to 2p + 2 digits, and this mode never rounds onto or across one.
  const wide = EContext.forPrecisionAndRounding(2 * settings.precision + 4, 'zeroFiveUp');
  const squares = sides.map((x) => x.multiply(x));
  return EDecimal.sum(squares, wide).sqrt(context);
}

type Terms = [numerator: EDecimal, denominator: EDecimal];

function termsOf({ numerator, denominator }: ERational, sign: EDecimal): Terms {
  return [EDecimal.from(numerator).copySign(sign), EDecimal.from(denominator)];
}

function shifted({ coef, expo }: EDecimal, places: number): EDecimal {
  return EDecimal.format.make(coef, addInts(expo, places));
}

function lowestTerms(x: EDecimal): Terms {
  // A digit holds fewer than four factors of 2 or 5, so the places past these cannot cancel, and need not be built.
  const spare = Math.max(-Number(x.expo) - 4 * x.precision(), 0);
  const [numerator, denominator] = termsOf(ERational.from(shifted(x.abs(), spare)).toLowestTerms(), x);
  return [numerator, shifted(denominator, spare)];
}

/** The nearest fraction to a finite value with a denominator up to `most`. */
export function fraction(x: EDecimal, most: EDecimal | undefined): Terms {
  if (x.expo >= 0) return [x, EDecimal.One];
  if (most === undefined || most.expo >= -x.expo) return lowestTerms(x);
  // Below a tenth of 1 / most, nothing is nearer than zero.
  if (exponentOf(x) + exponentOf(most) < -2) return [EDecimal.Zero.copySign(x), EDecimal.One];
  return termsOf(ERational.from(x.abs()).limitDenominator(most), x);
}
