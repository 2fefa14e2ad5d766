// The default arithmetic: exact decimals. A quotient that does not terminate is carried as a ratio and rounded once, when
// it is shown, so 1/3*3 is 1. Only an irrational function value is rounded on the way.
import { EContext } from '@enumbers/context';
import { PrecisionRequiredError } from '@enumbers/core';
import { EDecimal } from '@enumbers/edecimal';
import type { Arithmetic, Operation, Operations } from './arithmetic.js';
import { constantsOf, floatingOperations } from './rounded.js';

// A ratio that is the argument of a function starts with this many digits past the precision, and may get up to the most.
const GUARD_DIGITS = 20;
const MOST_DIGITS = 5000;

interface Ratio {
  readonly top: EDecimal;
  /** Positive and finite. It is `EDecimal.One` itself for a value that terminates. */
  readonly bottom: EDecimal;
  /** Whether the value depends on one that was rounded, so that its later digits mean nothing. */
  readonly isRounded: boolean;
}

function whole(top: EDecimal, isRounded: boolean = false): Ratio {
  return { top, bottom: EDecimal.One, isRounded };
}

function ifExact(compute: () => EDecimal): EDecimal | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof PrecisionRequiredError) return undefined;
    throw error;
  }
}

function ratio(top: EDecimal, bottom: EDecimal, ...sources: Ratio[]): Ratio {
  const isRounded = sources.some((source) => source.isRounded);
  const quotient = ifExact(() => top.divide(bottom));
  if (quotient) return whole(quotient, isRounded);
  return { top: bottom.isNegative() ? top.negate() : top, bottom: bottom.abs(), isRounded };
}

/** The value itself if it terminates, and otherwise the decimals of this length on either side of it. */
function endsOf({ top, bottom }: Ratio, digits: number): EDecimal[] {
  if (bottom === EDecimal.One) return [top];
  return (['floor', 'ceil'] as const).map((mode) => top.divide(bottom, EContext.forPrecisionAndRounding(digits, mode)));
}

/** `ctx` rounds what does not terminate, and gathers the flags. */
export function exactDecimalArithmetic(ctx: EContext): Arithmetic<Ratio> {
  const exact = floatingOperations(EDecimal, undefined);
  const rounded = floatingOperations(EDecimal, ctx);
  const probing = floatingOperations(EDecimal, ctx.withNoFlags());

  /** Decimals for the operands, so long that the function rounds the same way with each of them rounded down or up. */
  function standIns(name: string, operands: Ratio[]): EDecimal[] {
    for (let digits = ctx.precision + GUARD_DIGITS; digits <= MOST_DIGITS; digits *= 2) {
      const corners = operands.reduce<EDecimal[][]>(
        (lists, x) => lists.flatMap((list) => endsOf(x, digits).map((end) => [...list, end])),
        [[]],
      );
      const results =
        corners.length > 1 ? corners.map((values) => (probing[name] as Operation<EDecimal>)(...values)) : [];
      if (results.every((result) => result.compareTo(results[0] as EDecimal) === 0)) return corners[0] as EDecimal[];
    }
    throw new RangeError(
      `${MOST_DIGITS} digits of this argument do not settle how the result rounds. See --precision.`,
    );
  }

  /** Any function: exactly if it can be, and otherwise rounded. */
  function apply(name: string, operands: Ratio[]): Ratio {
    const values = standIns(name, operands);
    const isExact = operands.every(({ bottom, isRounded }) => bottom === EDecimal.One && !isRounded);
    const result = isExact ? ifExact(() => (exact[name] as Operation<EDecimal>)(...values)) : undefined;
    // A special result is worked out again under the context, for its flags.
    return result?.isFinite() ? whole(result) : whole((rounded[name] as Operation<EDecimal>)(...values), !result);
  }

  /** An operator, by its rule for ratios unless an operand is special or the divisor is zero. */
  function operator(name: string, rule: (a: Ratio, b: Ratio) => Ratio | undefined): Operation<Ratio> {
    return (a, b) => (a.top.isFinite() && b.top.isFinite() ? rule(a, b) : undefined) ?? apply(name, [a, b]);
  }

  function overCommonBottom(name: '+' | '-' | '%'): Operation<Ratio> {
    return operator(name, (a, b) => {
      if (name === '%' && b.top.isZero()) return undefined;
      return ratio(exact[name](a.top.multiply(b.bottom), b.top.multiply(a.bottom)), a.bottom.multiply(b.bottom), a, b);
    });
  }

  const power = operator('^', (a, b) => {
    if (a.isRounded || a.top.isZero() || b.bottom !== EDecimal.One || !b.top.isInteger()) return undefined;
    const [top, bottom] = [a.top.pow(b.top.abs()), a.bottom.pow(b.top.abs())];
    return b.top.isNegative() ? ratio(bottom, top, b) : ratio(top, bottom, b);
  });

  function toPlaces({ top, bottom, isRounded }: Ratio, places: EDecimal, rounding: EContext['rounding']): Ratio {
    return whole(
      bottom === EDecimal.One ? top.round(places, rounding) : top.divideToPlaces(bottom, places, rounding),
      isRounded,
    );
  }

  function extreme(side: number): Operation<Ratio> {
    return (...values) =>
      values.reduce((a, b) =>
        a.top.isNaN() || (!b.top.isNaN() && b.top.multiply(a.bottom).compareTo(a.top.multiply(b.bottom)) === side)
          ? b
          : a,
      );
  }

  const functions = Object.entries(exact).map(([name, { length }]): [string, Operation<Ratio>] => [
    name,
    length === 1 ? (x) => apply(name, [x]) : (x, y) => apply(name, [x, y]),
  ]);
  const operations: Operations<Ratio> = {
    ...Object.fromEntries(functions),
    '+': overCommonBottom('+'),
    '-': overCommonBottom('-'),
    '%': overCommonBottom('%'),
    '*': operator('*', (a, b) => ratio(a.top.multiply(b.top), a.bottom.multiply(b.bottom), a, b)),
    '/': operator('/', (a, b) =>
      b.top.isZero() ? undefined : ratio(a.top.multiply(b.bottom), a.bottom.multiply(b.top), a, b),
    ),
    '^': power,
    pow: power,
    negate: (x) => ({ ...x, top: x.top.negate() }),
    abs: (x) => ({ ...x, top: x.top.abs() }),
    floor: (x) => toPlaces(x, EDecimal.Zero, 'floor'),
    ceil: (x) => toPlaces(x, EDecimal.Zero, 'ceil'),
    round: (x) => toPlaces(x, EDecimal.Zero, ctx.rounding),
    'round/2': (x, places) => toPlaces(x, places.top.divide(places.bottom), ctx.rounding),
    min: extreme(-1),
    max: extreme(1),
  };
  const { pi, e } = constantsOf(EDecimal, ctx);
  return {
    read: (text) => whole(EDecimal.from(text)),
    constants: { pi: () => whole(pi(), true), e: () => whole(e(), true) },
    operations,
    show: ({ top, bottom, isRounded }) => {
      if (isRounded) ctx.flags |= EContext.FlagInexact | EContext.FlagRounded;
      return written(
        isRounded || bottom !== EDecimal.One ? top.divide(bottom, ctx) : top,
        isRounded ? 0 : ctx.precision,
      );
    },
  };
}

/** An exact whole number of up to `digits` digits is written out, so that 100/0.1 is 1000 and not 1.00E+3. */
function written(x: EDecimal, digits: number): string {
  return x.exponent > 0n && x.exponent <= digits - x.precision() ? x.toPlainString() : x.toString();
}
