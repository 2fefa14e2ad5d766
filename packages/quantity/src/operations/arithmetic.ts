// The operations whose results are rational.
import { describe } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { ERational } from '@enumbers/rational';
import { type Input, readBound, termsOf } from '../propagation/deviation.js';
import { derive, type Estimate, roundingInput } from '../propagation/estimate.js';
import { MINUS_ONE, over, published, times, toWeight } from '../propagation/weights.js';

type Swing = (size: EDecimal) => EDecimal;

/**
 * An operand, and the result's derivative by it, which is only worked out if the operand has an error. Where that can
 * be zero or infinite, `swing` gives the most that the result moves as the operand moves by up to `size`.
 */
export type Dependence = readonly [operand: Estimate, slope: () => EDecimal, swing?: Swing | undefined];

/** The bound of a number that no measurement went into; undefined for any other. */
function roundingBound({ deviation }: Estimate): EDecimal | undefined {
  return deviation?.reach === -Infinity ? readBound(deviation).size : undefined;
}

export function inputsOf(dependences: readonly Dependence[]): Input[] {
  const inputs: Input[] = [];
  for (const [operand, slopeOf, swing] of dependences) {
    const { value, deviation } = operand;
    if (!deviation) continue;
    const slope = slopeOf();
    // First order would lose a rounding error here, or refuse a calculation whose operands were all exact.
    const size = swing && (slope.isZero() || !slope.isFinite()) ? roundingBound(operand) : undefined;
    const halfWidth = size?.gt(0) ? swing?.(size) : size;
    if (halfWidth?.isFinite()) {
      if (!halfWidth.isZero()) inputs.push(roundingInput(halfWidth, deviation.digits));
    } else if (slope.isFinite()) {
      if (!slope.isZero()) inputs.push({ deviation, slope });
    } else if (termsOf(deviation)) {
      throw new RangeError(
        `This operation has no finite slope at ${describe(published(value))}, so the operand's bound cannot be carried through ` +
          'it. Work out the result at each end of the bound instead.',
      );
    }
  }
  return inputs;
}

export function result(value: ERational, dependences: readonly Dependence[]): Estimate {
  return derive(value, value.isFinite() ? inputsOf(dependences) : []);
}

const one = (): EDecimal => EDecimal.One;
const minusOne = (): EDecimal => MINUS_ONE;

export function add(a: Estimate, b: Estimate): Estimate {
  return result(a.value.add(b.value), [
    [a, one],
    [b, one],
  ]);
}

export function subtract(a: Estimate, b: Estimate): Estimate {
  return result(a.value.subtract(b.value), [
    [a, one],
    [b, minusOne],
  ]);
}

export function multiply(a: Estimate, b: Estimate): Estimate {
  const other = a.value.isZero() && b.value.isZero() ? roundingBound(b) : undefined;
  return result(a.value.multiply(b.value), [
    [a, () => toWeight(b.value), other && ((size) => times(size, other))],
    [b, () => toWeight(a.value)],
  ]);
}

export function divide(a: Estimate, b: Estimate): Estimate {
  const quotient = a.value.divide(b.value);
  return result(quotient, [
    [a, () => over(EDecimal.One, toWeight(b.value))],
    [b, () => over(toWeight(quotient), toWeight(b.value)).negate()],
  ]);
}

export function negate(a: Estimate): Estimate {
  return result(a.value.negate(), [[a, minusOne]]);
}

export function abs(a: Estimate): Estimate {
  return a.value.isNegative() ? negate(a) : a;
}

/** a − count × step, for a whole count. */
function stepBack(a: Estimate, step: Estimate, count: ERational): Estimate {
  return result(a.value.subtract(count.multiply(step.value)), [
    [a, one],
    [step, () => toWeight(count).negate()],
  ]);
}

export function remainder(a: Estimate, divisor: Estimate): Estimate {
  if (a.value.isFinite() && divisor.value.isInfinity()) return a;
  const quotient = a.value.divide(divisor.value);
  return stepBack(a, divisor, quotient.isFinite() ? ERational.from(quotient.toBigInt()) : ERational.NaN);
}

/** Steps by twice the limit, which is positive and finite, into (−limit, limit]. */
export function fold(a: Estimate, limit: Estimate): Estimate {
  const turns = a.value.divide(limit.value).subtract(1).divide(2);
  return stepBack(a, limit, turns.isFinite() ? ERational.from(turns.ceil()).multiply(2) : ERational.NaN);
}
