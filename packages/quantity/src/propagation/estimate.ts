// A value with its error, and how one is made from a measurement or from other estimates.
import { EContext } from '@enumbers/context';
import { type ExactSource, exactValue } from '@enumbers/core';
import { digitCount, pow10 } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { ERational } from '@enumbers/rational';
import { roundingError } from './bound.js';
import {
  type Deviation,
  type Fineness,
  type Input,
  isPlainlyExact,
  linearDeviation,
  settledDeviation,
} from './deviation.js';
import type { Label } from './label.js';
import type { Bound, ErrorModel } from './model.js';
import { isSource, newSource } from './terms.js';
import { leadingPlace, roughLog10 } from './weights.js';

export interface Estimate {
  /** In lowest terms, with one zero and one NaN. */
  readonly value: ERational;
  /** Undefined for a value that never had an error, and for one that is not finite. */
  readonly deviation: Deviation | undefined;
}

/** An estimate with the words for it: all that a number holds. */
export interface State extends Estimate {
  readonly label: Label;
  /** Whether this is a source itself, and not a result. */
  readonly isMeasurement?: boolean;
  /** The model for the next bound while the number is exact, and so has none of its own. */
  readonly chosenModel?: ErrorModel | undefined;
}

export const DEFAULT_DIGITS = 50;
// Rounding stays this many digits below the measured bound,
const GUARD_DIGITS = 35;
// unless that takes more digits than this: a bound that dies away in an iteration must not make each step dearer.
const MOST_FOLLOWED_DIGITS = 1000;
// A measurement asks for its own digits, and up to this many more.
const MOST_UNWRITTEN_DIGITS = 10_000;
// An uncertain value stays exact until both of its terms are longer than this.
const LONGEST_TERMS = 300;

function canonical(value: ERational): ERational {
  return value.isZero() ? ERational.Zero : value.isNaN() ? ERational.NaN : value;
}

export function toValue(value: ExactSource | number): ERational {
  const ratio = ERational.from(value);
  // Any other type comes out in lowest terms.
  return canonical(
    typeof value !== 'number' && value[exactValue]().type === 'rational' ? ratio.toLowestTerms() : ratio,
  );
}

/** The digits of the numerator and of the denominator. */
export function termLengths(value: ERational): [number, number] {
  return [digitCount(value.unsignedNumerator, 10), digitCount(value.denominator, 10)];
}

function neededDigits(value: ExactSource, reach: number): number {
  return Math.ceil(roughLog10(value) - reach) + GUARD_DIGITS;
}

/** How finely to round a result of about this value. */
export function workingDigits(value: ExactSource, { reach, digits }: Fineness): number {
  const needed = neededDigits(value, reach);
  return needed > digits && needed <= MOST_FOLLOWED_DIGITS ? needed : digits;
}

/** A new independent measurement. The bound is 0 exactly when the model is `none`. */
export function measurement(value: ERational, bound: Bound): State {
  const label = { value, bound };
  if (bound.model === 'none') return { value, deviation: undefined, label };
  const reach = roughLog10(bound.size);
  const needed = neededDigits(value, reach);
  const isFine = needed > DEFAULT_DIGITS && needed <= MOST_UNWRITTEN_DIGITS + Math.max(...termLengths(value));
  const fineness = { reach, digits: isFine ? needed : DEFAULT_DIGITS };
  return {
    value,
    deviation: settledDeviation(newSource(bound.size, bound.model, label), fineness),
    label,
    isMeasurement: true,
  };
}

/** The same number under a name. A measurement passes the name to its source, for budgets. */
export function rename(state: State, name: string): State {
  const { deviation, isMeasurement } = state;
  const terms = deviation?.terms;
  if (!terms || !isMeasurement || !isSource(terms.tree)) return { ...state, label: name };
  const renamed = { weight: terms.weight, tree: { ...terms.tree, label: name } };
  return { ...state, deviation: settledDeviation(renamed, deviation), label: name };
}

export function finenessOf(inputs: readonly Input[], leastDigits: number = DEFAULT_DIGITS): Fineness {
  let reach = -Infinity;
  let digits = leastDigits;
  for (const { deviation, slope } of inputs) {
    const part = deviation.reach + roughLog10(slope);
    const gap = Math.abs(reach - part);
    if (part > reach) reach = part;
    if (gap < 17) reach += Math.log10(1 + 10 ** -gap);
    digits = Math.max(digits, deviation.digits);
  }
  return { reach, digits };
}

/** Half a unit in the last of so many digits. */
export function halfUnit(value: EDecimal, digits: number): EDecimal {
  return EDecimal.create(5, leadingPlace(value) - BigInt(digits));
}

export function roundingInput(halfWidth: EDecimal, digits: number = DEFAULT_DIGITS): Input {
  return { deviation: settledDeviation(roundingError(halfWidth), { reach: -Infinity, digits }), slope: EDecimal.One };
}

/** A context that rounds to nearest and tells whether it had to. */
export function nearest(digits: number): EContext {
  return EContext.forPrecisionAndRounding(digits, 'halfEven').withBlankFlags();
}

export function wasRounded(ctx: EContext): boolean {
  return (ctx.flags & EContext.FlagInexact) !== 0;
}

/** Whether a fraction of so many digits above and below is too long to keep for an uncertain value. */
export function isSwollen(shorterTerm: number, digits: number): boolean {
  return shorterTerm > Math.max(LONGEST_TERMS, 2 * digits);
}

/** A result whose error follows from its operands'. Its value is rounded if it has swollen. */
export function derive(result: ERational, inputs: readonly Input[]): Estimate {
  const value = canonical(result);
  if (inputs.length === 0 || !value.isFinite()) return { value, deviation: undefined };
  const fineness = finenessOf(inputs);
  const deviation = linearDeviation(inputs, fineness);
  const long = pow10(LONGEST_TERMS);
  if (value.denominator < long || value.unsignedNumerator < long) return { value, deviation };
  const digits = workingDigits(value, fineness);
  if (!isSwollen(Math.min(...termLengths(value)), digits)) return { value, deviation };
  if (inputs.every((input) => isPlainlyExact(input.deviation))) return { value, deviation: undefined };
  const rounded = EDecimal.from(value, nearest(digits));
  const withRounding = [...inputs, roundingInput(halfUnit(rounded, digits))];
  return { value: toValue(rounded), deviation: linearDeviation(withRounding, fineness) };
}
