// The limits on one question or one formula. Work is estimated from the lengths of the numbers, in units of about a
// microsecond, and never read from a clock, so the same calls have the same outcome on every machine.
import { MAX_DIGITS } from '@enumbers/core';
import { checkRange, LOG2_10 } from '@enumbers/core/internal';
import { fillWords } from '@enumbers/math/internal';

/** @internal */
export const DEFAULT_MAX_DIGITS = 10_000;

/** @internal */
export function checkMaxDigits(value: unknown): number {
  return checkRange(value, 'maxDigits', 1, MAX_DIGITS);
}

/** Two words, which settle most signs and most sums of money. */
const FIRST_PRECISION = 124;
const GUARD_BITS = 40;
/** Work up to this precision is not counted, as it is linear in the size of the recipe. */
export const FREE_PRECISION = 508;
/** What enclosures may cost under the default limit, and exact values as much again. */
const BUDGET = 250_000;
/** No formula of 1,000 characters is deeper. A deeper recipe, as from a recurrence, gets up to ten times the budget. */
export const FORMULA_DEPTH = 2000;
/** What a step of exact work may cost for free, so that only what is more than linear in the recipe is limited. */
const FREE_COST = 30;
/** An exact digit costs far less than one of a function's value, so an exact value may be this many times as long. */
const EXACT_FACTOR = 100;
/** Room adds the work of at most this many times the limit, or a refusal could take an hour. */
const MOST_ROOM = 3;

/** The cost of a product of two numbers of this many bits: Karatsuba's method at first, and then Fourier's. */
export function productCost(bits: number): number {
  const words = bits / 64;
  return Math.min(0.004 * words ** 1.6 + 0.03 * words, words);
}

function precisionFor(digits: number): number {
  return Math.max(fillWords(digits * LOG2_10 + GUARD_BITS), FIRST_PRECISION);
}

/**
 * Counts the work of the calls that it is passed to.
 * @internal
 */
export class Work {
  declare readonly maxDigits: number;
  declare private room: number;
  declare private askedDigits: number;
  declare private spentOnEnclosures: number;
  declare private spentOnExact: number;

  constructor(maxDigits: number) {
    this.maxDigits = maxDigits;
    this.room = 0;
    this.askedDigits = 0;
    this.spentOnEnclosures = 0;
    this.spentOnExact = 0;
  }

  /** Notes that the caller, and not a formula, wants this many digits. They come on top of the limit. */
  ask(digits: number): this {
    this.askedDigits = Math.min(Math.max(digits, 0), MAX_DIGITS);
    return this;
  }

  /** Lets an operand of this many digits come on top of the limit, from now on. */
  makeRoom(digits: number): this {
    this.room = Math.max(this.room, digits);
    return this;
  }

  /** The limit on working digits, with its room. */
  get reach(): number {
    return this.maxDigits + this.room;
  }

  /** The greatest working precision, in bits. */
  get mostBits(): number {
    return precisionFor(this.reach + this.askedDigits);
  }

  /** The precision to try first for this many digits. */
  first(digits: number = 0): number {
    return Math.min(precisionFor(digits), this.mostBits);
  }

  /** The precision to try after this one, or 0 at the limit. Doubling keeps all tries within twice the cost of the last. */
  next(precision: number): number {
    const most = this.mostBits;
    return precision >= most ? 0 : Math.min(2 * precision + 4, most);
  }

  /** Whether there is room for one step of an enclosure, which costs this many products; if so it is counted. */
  affordsStep(precision: number, products: number, depth: number): boolean {
    if (precision <= Math.max(FREE_PRECISION, 2 * precisionFor(this.askedDigits) + 4)) return true;
    // The linear part stands for the memory that the result takes.
    this.spentOnEnclosures += products * productCost(precision) + precision / 1000;
    return this.spentOnEnclosures <= this.budget * Math.min(Math.max(depth / FORMULA_DEPTH, 1), 10);
  }

  /** Whether an exact value may have this many digits. */
  allowsLength(digits: number): boolean {
    const most = Math.max(this.reach * EXACT_FACTOR, DEFAULT_MAX_DIGITS) + this.askedDigits;
    return digits <= Math.min(most, MAX_DIGITS);
  }

  /** Whether there is room for exact work of this cost; if so it is counted. */
  affordsExact(cost: number): boolean {
    const fits = this.spentOnExact + cost <= this.budget;
    // Once even a small cost does not fit, the rest of the recipe is given up at once.
    if (fits || cost < FREE_COST) this.spentOnExact += fits ? cost : Infinity;
    return fits;
  }

  beginExactStep(): void {
    this.spentOnExact -= FREE_COST;
  }

  private get budget(): number {
    const digits = this.maxDigits + Math.min(this.room, MOST_ROOM * this.maxDigits) + this.askedDigits;
    return digits <= DEFAULT_MAX_DIGITS ? BUDGET : BUDGET * (digits / DEFAULT_MAX_DIGITS) ** 1.6;
  }
}
