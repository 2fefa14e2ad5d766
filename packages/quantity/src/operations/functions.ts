// The functions whose results are as a rule irrational. Each is a correctly rounded decimal function and its slopes.
import { EContext } from '@enumbers/context';
import { EDecimal } from '@enumbers/edecimal';
import * as math from '@enumbers/math';
import { linearDeviation } from '../propagation/deviation.js';
import {
  DEFAULT_DIGITS,
  derive,
  type Estimate,
  finenessOf,
  halfUnit,
  nearest,
  roundingInput,
  termLengths,
  toValue,
  wasRounded,
  workingDigits,
} from '../propagation/estimate.js';
import { MINUS_ONE, over, plus, TOTAL, times, WEIGHT } from '../propagation/weights.js';
import { type Dependence, inputsOf } from './arithmetic.js';

/** A function of one or two arguments. For one argument, `y` is a copy of `x`. */
export interface Smooth {
  readonly at: (x: EDecimal, y: EDecimal, ctx: EContext) => EDecimal;
  /** The derivative by each argument, given the function's value too. */
  readonly slopes: readonly ((x: EDecimal, y: EDecimal, value: EDecimal) => EDecimal)[];
}

interface Evaluation {
  readonly value: EDecimal;
  readonly dependences: Dependence[];
  /** The most by which `value` is off from the function of the operands' exact values. */
  readonly error: EDecimal;
}

/** The most that a function moves between x and the ends of its bound, of those in its domain; NaN if neither is. */
function swingOf(at: (x: EDecimal, ctx: EContext) => EDecimal, x: EDecimal, size: EDecimal, digits: number): EDecimal {
  const outward = (rounding: 'floor' | 'ceil'): EContext => EContext.forPrecisionAndRounding(digits, rounding);
  const middle = at(x, nearest(digits));
  let swing = EDecimal.NaN;
  for (const end of [x.subtract(size, outward('floor')), x.add(size, outward('ceil'))]) {
    const ctx = nearest(digits);
    const value = at(end, ctx);
    if (!value.isFinite()) continue;
    const slack = wasRounded(ctx) ? halfUnit(value, digits).multiply(2) : EDecimal.Zero;
    const move = value.subtract(middle, TOTAL).abs().add(slack, TOTAL);
    if (!swing.gte(move)) swing = move;
  }
  return swing;
}

function evaluateAt(f: Smooth, operands: readonly Estimate[], digits: number): Evaluation {
  // A fraction that does not terminate is rounded first. Its numerator's length covers a large magnitude, and its
  // shorter term covers nearness to 1, so that no function here magnifies that rounding into the result's digits.
  let argumentDigits = Math.max(digits, DEFAULT_DIGITS) + 10;
  for (const operand of operands) {
    const [above, below] = termLengths(operand.value);
    argumentDigits += above + Math.min(above, below);
  }
  const contexts = operands.map(() => nearest(argumentDigits));
  const decimals = operands.map(({ value }, index) => EDecimal.fromExactIfPossible(value, contexts[index] as EContext));
  const [x, y = x] = decimals as [EDecimal, EDecimal?];
  const ctx = nearest(digits);
  const value = f.at(x, y, ctx);
  if (!value.isFinite()) return { value, dependences: [], error: EDecimal.Zero };
  let error = wasRounded(ctx) ? halfUnit(value, digits) : EDecimal.Zero;
  // Slopes keep their accuracy when the caller asks for a coarse value.
  const fine = digits < DEFAULT_DIGITS ? f.at(x, y, WEIGHT) : value;
  const dependences = f.slopes.map((slopeAt, index): Dependence => {
    const slope = (): EDecimal => (x.isFinite() && y.isFinite() ? slopeAt(x, y, fine) : EDecimal.Zero);
    if (wasRounded(contexts[index] as EContext)) {
      // Twice the first-order effect, to cover the higher orders.
      const shift = halfUnit(decimals[index] as EDecimal, argumentDigits).multiply(2);
      error = shift.multiplyAndAdd(slope().abs(), error, TOTAL);
    }
    const along = (moved: EDecimal, fineCtx: EContext): EDecimal =>
      index === 0 ? f.at(moved, y, fineCtx) : f.at(x, moved, fineCtx);
    return [
      operands[index] as Estimate,
      slope,
      (size) => swingOf(along, decimals[index] as EDecimal, size, argumentDigits),
    ];
  });
  return { value, dependences, error };
}

/** The digits to start from: those asked for, or else the most that the operands have needed. */
export function startingDigits(operands: readonly Estimate[], digits: number | undefined): number {
  return digits ?? Math.max(DEFAULT_DIGITS, ...operands.map(({ deviation }) => deviation?.digits ?? 0));
}

/** The function's value with the operands' errors and its own, to so many digits or to as many as the bound needs. */
export function evaluate(f: Smooth, operands: readonly Estimate[], askedDigits: number | undefined): Estimate {
  const digits = startingDigits(operands, askedDigits);
  let { value, dependences, error } = evaluateAt(f, operands, digits);
  const inputs = inputsOf(dependences);
  if (error.isZero()) return derive(toValue(value), inputs);
  const needed = workingDigits(value, finenessOf(inputs));
  if (askedDigits === undefined && needed > digits) {
    ({ value, error } = evaluateAt(f, operands, needed));
  }
  if (!error.isZero()) inputs.push(roundingInput(error, askedDigits));
  return { value: toValue(value), deviation: linearDeviation(inputs, finenessOf(inputs)) };
}

type Slope = (x: EDecimal, value: EDecimal) => EDecimal;

function unary(at: (x: EDecimal, ctx: EContext) => EDecimal, slope: Slope): Smooth {
  return { at: (x, _, ctx) => at(x, ctx), slopes: [(x, _, value) => slope(x, value)] };
}

const reciprocal = (x: EDecimal): EDecimal => over(EDecimal.One, x);
const reciprocalRoot = (x: EDecimal): EDecimal => reciprocal(x.sqrt(WEIGHT));
const onePlusSquare = (x: EDecimal): EDecimal => x.multiplyAndAdd(x, 1, WEIGHT);
const oneLessSquare = (x: EDecimal): EDecimal => x.multiplyAndAdd(x.negate(), 1, WEIGHT);
const sumOfSquares = (x: EDecimal, y: EDecimal): EDecimal => plus(times(x, x), times(y, y));

function logarithmSlope(x: EDecimal, base: number): EDecimal {
  return reciprocal(times(x, math.log(EDecimal.from(base), WEIGHT)));
}

export type FunctionName =
  `${'' | 'a'}${'sin' | 'cos' | 'tan'}${'' | 'h'}` | `exp${'' | 'm1'}` | `log${'' | '1p' | '2' | '10'}`;

export const FUNCTIONS: Record<FunctionName, Smooth> = {
  exp: /* @__PURE__ */ unary(math.exp, (_, value) => value),
  expm1: /* @__PURE__ */ unary(math.expm1, (x) => math.exp(x, WEIGHT)),
  log: /* @__PURE__ */ unary(math.log, reciprocal),
  log1p: /* @__PURE__ */ unary(math.log1p, (x) => reciprocal(x.add(1, WEIGHT))),
  log2: /* @__PURE__ */ unary(math.log2, (x) => logarithmSlope(x, 2)),
  log10: /* @__PURE__ */ unary(math.log10, (x) => logarithmSlope(x, 10)),
  sin: /* @__PURE__ */ unary(math.sin, (x) => math.cos(x, WEIGHT)),
  cos: /* @__PURE__ */ unary(math.cos, (x) => math.sin(x, WEIGHT).negate()),
  tan: /* @__PURE__ */ unary(math.tan, (_, value) => onePlusSquare(value)),
  asin: /* @__PURE__ */ unary(math.asin, (x) => reciprocalRoot(oneLessSquare(x))),
  acos: /* @__PURE__ */ unary(math.acos, (x) => reciprocalRoot(oneLessSquare(x)).negate()),
  atan: /* @__PURE__ */ unary(math.atan, (x) => reciprocal(onePlusSquare(x))),
  sinh: /* @__PURE__ */ unary(math.sinh, (x) => math.cosh(x, WEIGHT)),
  cosh: /* @__PURE__ */ unary(math.cosh, (x) => math.sinh(x, WEIGHT)),
  tanh: /* @__PURE__ */ unary(math.tanh, (x) => math.cosh(x, WEIGHT).pow(-2, WEIGHT)),
  asinh: /* @__PURE__ */ unary(math.asinh, (x) => reciprocalRoot(onePlusSquare(x))),
  acosh: /* @__PURE__ */ unary(math.acosh, (x) => reciprocalRoot(oneLessSquare(x).abs())),
  atanh: /* @__PURE__ */ unary(math.atanh, (x) => reciprocal(oneLessSquare(x))),
};

export const ATAN2: Smooth = {
  at: math.atan2,
  slopes: [(y, x) => over(x, sumOfSquares(x, y)), (y, x) => over(times(MINUS_ONE, y), sumOfSquares(x, y))],
};

/** A function of no argument, as one that ignores it. */
export const PI: Smooth = { at: (_x, _y, ctx) => math.pi(EDecimal, ctx), slopes: [] };
