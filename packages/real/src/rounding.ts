// Rounding a real number once. Enclosures narrow until the value is pinned between two neighbouring points of a grid that
// holds every result and every tie. Any number between those points then stands in for it, and the target type rounds that.
import type { EContext, ERounding } from '@enumbers/context';
import { checkRounding, hasRange, rulesOf } from '@enumbers/context/internal';
import { MAX_DIGITS, type Numeric, type Radix } from '@enumbers/core';
import { absolute, LOG10_2, toBig, wholeNumber } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import { ball, excludesZero } from '@enumbers/math/internal';
import { avoidCancellation, differenceFrom, sign, simplify, trySign, undecided } from './decide.js';
import { enclose } from './enclose.js';
import { decimal } from './enclosed-functions.js';
import { type Enclosure, isSharp, multiply, placeBelow, sizeOf, tidy } from './enclosure.js';
import { beyondLimit } from './errors.js';
import { estimatedHalves } from './estimate.js';
import { type Exact, exponentOf, isShort, Ratio, SHORT_DIGITS, shortest, ZERO } from './exact.js';
import { evidentSign } from './form.js';
import { spendOnRounding, withinLimit } from './long-exact.js';
import { formOf, settle } from './simplify.js';
import { type Real, Term, termOf } from './term.js';
import type { Work } from './work.js';

type StandIn = Exact | EFloat;

/** What a rounding can tell apart: halves of a unit in the last place. A finer grid than it needs does no harm. */
interface Grid {
  readonly radix: Radix;
  /** The significant digits of a result; 0 where only `least` limits them. */
  readonly digits: number;
  /** No result has a digit below this exponent. */
  readonly least: bigint | undefined;
  /** A value with a digit above this exponent overflows. */
  readonly greatest?: bigint | undefined;
  /** Whether the result shows more than its value: its scale, the sign of a zero, or flags. */
  readonly showsExactness: boolean;
  roundsAlike(a: EDecimal | EFloat, b: EDecimal | EFloat): boolean;
}

/** The exponent of the last place; undefined while the enclosure does not show the first one. */
function lastPlace(x: Enclosure, { radix, digits, least }: Grid): bigint | undefined {
  if (digits === 0 || !excludesZero(x)) return least;
  const place = placeBelow(absolute(x.middle) - x.error, x, radix) + toBig(1 - digits);
  return least !== undefined && least > place ? least : place;
}

/** Counts of half units, such that the value is above `low` and below `high` + 1. */
function halfUnits(
  x: Enclosure,
  place: bigint,
  radix: Radix,
  precision: number,
  work: Work,
): [low: bigint, high: bigint] | undefined {
  const scale = radix === 10 ? decimal(2n, -place, precision, work.mostBits) : tidy(ball(2n, 0n, 0), -place);
  const halves = scale && multiply(x, scale, precision);
  if (!halves || sizeOf(halves) > precision || halves.bits < 0) return undefined;
  const { middle, error } = halves;
  const point = toBig(halves.twos ? 2 * precision : halves.bits);
  return [(middle - error - 1n) >> point, (middle + error) >> point];
}

function quarterUnits(count: bigint, place: bigint, radix: Radix): EDecimal | EFloat {
  return radix === 10 ? EDecimal.create(25n * count, place - 2n) : EFloat.create(count, place - 2n);
}

/** For a value whose enclosure holds one point of the grid, at this count of half units. */
function standInNear(x: Term, count: bigint, place: bigint, grid: Grid, work: Work): StandIn {
  const [below, point, above] = [-1n, 0n, 1n].map((step) => quarterUnits(2n * count + step, place, grid.radix)) as [
    EDecimal | EFloat,
    EDecimal | EFloat,
    EDecimal | EFloat,
  ];
  const isAlike = grid.roundsAlike(below, above);
  if (isAlike && !grid.showsExactness) return above;
  // In decimal, a binary point has as many digits as its exponent is large.
  if (grid.radix === 2 && count !== 0n && absolute(place) > 2 * work.mostBits) {
    if (isAlike) return above;
    throw beyondLimit(work.maxDigits);
  }
  const near = shortest(EDecimal.from(point)) as EDecimal;
  const difference = differenceFrom(x, near);
  const side = trySign(difference, work, isAlike && count !== 0n);
  if (side === undefined && !isAlike) throw undecided(difference, 'The value', near, work);
  if (side !== 0) return side === -1 ? below : above;
  if (!x.exact) settle(x, near);
  return x.exact as Exact;
}

/** Past this many digits, a first look shows whether an overflow or underflow spares them. */
const MODEST_DIGITS = 1000;

function standInOutOfRange(x: Term, { radix, least, greatest }: Grid, work: Work): StandIn | undefined {
  enclose(x, work.first(), work);
  if (!x.enclosure || !isSharp(x.enclosure)) return undefined;
  const { middle, error } = x.enclosure;
  const place = placeBelow(absolute(middle) - error, x.enclosure, radix);
  const isOutside = (least !== undefined && place < least - 8n) || (greatest !== undefined && place > greatest);
  return isOutside ? quarterUnits(middle < 0n ? -5n : 5n, place, radix) : undefined;
}

/** The exact value, or a number that rounds as it does. */
function standIn(x: Term, grid: Grid, work: Work): StandIn {
  const { radix, least } = grid;
  const digits = grid.digits > 0 ? grid.digits * (radix === 2 ? LOG10_2 : 1) : Math.max(-Number(least), 0);
  const outside = digits > MODEST_DIGITS ? standInOutOfRange(x, grid, work) : undefined;
  if (outside) return outside;
  const first = digits > MAX_DIGITS ? 0 : work.first(digits);
  for (let precision = first; precision > 0; precision = work.next(precision)) {
    if (!enclose(x, precision, work)) break;
    const place = x.enclosure && lastPlace(x.enclosure, grid);
    const ends = place === undefined ? undefined : halfUnits(x.enclosure as Enclosure, place, radix, precision, work);
    if (ends && place !== undefined) {
      const [low, high] = ends;
      if (low === high) return quarterUnits(2n * low + 1n, place, radix);
      if (high - low === 1n) return standInNear(x, high, place, grid, work);
    }
    simplify(x, work);
    if (precision === first) avoidCancellation(x, work);
    if (!x.exact && x.enclosure && place === undefined) sign(x, work);
    if (x.exact) return x.exact;
  }
  simplify(x, work);
  if (x.exact) return x.exact;
  const mayBeZero = x.enclosure && !excludesZero(x.enclosure) && !evidentSign(formOf(x));
  throw mayBeZero ? undecided(x, 'The value', ZERO, work) : beyondLimit(work.maxDigits);
}

function roundExact(x: Exact, places: bigint | number, rounding: ERounding): EDecimal {
  return x instanceof Ratio ? x.top.divideToPlaces(x.bottom, places, rounding) : x.round(places, rounding);
}

function toPlaces(
  x: Real,
  places: number | bigint,
  rounding: ERounding,
  showsExactness: boolean,
  work: Work,
): EDecimal {
  if (!(x instanceof Term) && isShort(x) && places < SHORT_DIGITS) return roundExact(x, places, rounding);
  const halves = x instanceof Term ? estimatedHalves(x.estimate, places as number) : undefined;
  if (halves !== undefined) return EDecimal.create(50 * halves + 25, -2 - (places as number)).round(places, rounding);
  const roundsAlike: Grid['roundsAlike'] = (a, b) =>
    rounding !== 'none' && (a as EDecimal).round(places, rounding).eq((b as EDecimal).round(places, rounding));
  const grid: Grid = { radix: 10, digits: 0, least: -toBig(places), showsExactness, roundsAlike };
  const value = (x instanceof Term ? standIn(x, grid, work) : x) as Exact;
  return withinLimit(work, () => {
    if (!isShort(value) || places >= SHORT_DIGITS) spendOnRounding(value, -Number(places), work);
    return roundExact(value, places, rounding);
  });
}

export function checkPlaces(places: Numeric): number | bigint {
  return wholeNumber(places, 'The number of places');
}

/**
 * Rounds to at most this many decimal places.
 * @internal
 */
export function round(x: Real, places: Numeric, rounding: ERounding, work: Work): EDecimal {
  return toPlaces(x, checkPlaces(places), checkRounding(rounding), true, work);
}

export function toFixed(x: Real, places: number | bigint, rounding: ERounding, work: Work): string {
  const rounded = toPlaces(x, places, checkRounding(rounding), false, work);
  const wholeDigits = rounded.isZero() ? 0 : rounded.precision() + exponentOf(rounded);
  if (!work.allowsLength(wholeDigits)) throw beyondLimit(work.maxDigits);
  return rounded.toFixed(places);
}

interface Target<T> {
  from(value: Numeric, ctx?: EContext): T;
}

/** For a context with a precision. */
export function toContext<T extends EDecimal | EFloat>(
  x: Real,
  type: Target<T>,
  ctx: EContext,
  showsExactness: boolean,
  work: Work,
): T {
  if (!(x instanceof Term) && isShort(x)) return type.from(x, ctx);
  const radix = (type as unknown) === EDecimal ? 10 : 2;
  const rules = rulesOf(ctx);
  const digits = rules.precision;
  work.ask(radix === 2 ? digits * LOG10_2 : digits);
  const least = hasRange(rules) ? BigInt(rules.eMin) - toBig(digits) : undefined;
  const greatest = hasRange(rules) ? BigInt(rules.eMax) + toBig(rules.adjustExponent ? 0 : digits) : undefined;
  const roundsAlike: Grid['roundsAlike'] = (a, b) => {
    const quiet = ctx.withNoFlagsOrTraps();
    return type.from(a, quiet).eq(type.from(b, quiet));
  };
  return type.from(standIn(termOf(x), { radix, digits, least, greatest, showsExactness, roundsAlike }, work), ctx);
}
