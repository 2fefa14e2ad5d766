// The default arithmetic: that of formulas, with what decimals have besides. Those are infinities, NaN and signed zeros,
// and exact results up to the size limit of EDecimal.
import { EContext, type ERounding } from '@enumbers/context';
import { LimitError, MAX_DIGITS, PrecisionRequiredError } from '@enumbers/core';
import { EDecimal } from '@enumbers/edecimal';
import {
  type Arithmetic,
  type Binary,
  digitsOf,
  folding,
  isPlainRangeError,
  type ListFunction,
  realArithmetic,
  type Unary,
  wholeDecimal,
  wholeFunctions,
} from '@enumbers/formula/internal';
import { atan2 } from '@enumbers/math';
import { UndecidedError } from '@enumbers/real';
import { E, exactDecimal, isRational, PI, type Real, round, sign, toDecimal, Work } from '@enumbers/real/internal';
import { compare, type NumberType, toBigInt } from './arithmetic.js';
import { floatingOperations } from './rounded.js';

// A rounding that keeps a number on its side of every short one, and so in or out of a domain.
const STAND_IN = EContext.forPrecisionAndRounding(34, 'zeroFiveUp');
// Their exact values run to millions of digits for a short argument. Real numbers round those that are so long.
const FACTORIALS = ['factorial', 'gamma'];
// A function may give one of these back, and they are shared.
const CONSTANTS: readonly Real[] = [PI, E];

function isDecimal(x: Real): x is EDecimal {
  return x instanceof EDecimal;
}

function isSpecial(x: Real): x is EDecimal {
  return isDecimal(x) && !x.isFinite();
}

function isZero(x: Real): boolean {
  return isDecimal(x) && x.isZero();
}

function call<T, C>(table: Pick<Arithmetic<T, C>, 'unary' | 'binary'>, name: string, [a, b]: T[], shared: C): T {
  return b === undefined
    ? (table.unary[name] as Unary<T, C>)(a as T, shared)
    : (table.binary[name] as Binary<T, C>)(a as T, b, shared);
}

function mapNames<T extends object, V>(table: T, make: (name: string) => V): { [Name in keyof T]: V } {
  return Object.fromEntries(Object.keys(table).map((name) => [name, make(name)])) as { [Name in keyof T]: V };
}

/** `ctx` rounds the results that are not exact, and gathers the flags. */
export function decimalArithmetic(ctx: EContext, maxDigits: number): NumberType<Real> {
  const exact = floatingOperations(EDecimal, undefined);
  const rounded = floatingOperations(EDecimal, ctx);
  // One operation on decimals can be rounded however many working digits it takes.
  const singleSteps = new WeakMap<Real, () => EDecimal>();

  // For a value made from long decimals: the digits of the longest, written out.
  const lengths = new WeakMap<Real, number>();
  let statementWork = new Work(maxDigits);

  function lengthOf(x: Real): number {
    const length = isDecimal(x) ? x.precision() + Math.abs(Number(x.exponent)) : (lengths.get(x) ?? 0);
    return length > maxDigits / 10 && length <= MAX_DIGITS ? length : 0;
  }

  /** A whole power of a ratio has about as many digits as its exponent is large. */
  function noteLength(result: Real, name: string, operands: Real[]): void {
    const [, count] = operands;
    const isPower = /^(\^|pow)$/.test(name) && count && isDecimal(count) && isRational(result);
    const grown = isPower && count.abs().lte(MAX_DIGITS) ? Math.abs(count.toDouble()) : 0;
    const length = Math.max(grown, ...operands.map(lengthOf));
    if (length > maxDigits / 10 && !isDecimal(result) && !CONSTANTS.includes(result)) lengths.set(result, length);
  }

  /**
   * Work that is only as large as its operands, such as sin(1e100000) + 1, gets their digits on top of the limit. The steps
   * of a statement share one total, as those of a formula do, unless they are arithmetic on long rationals.
   */
  function workFor(...operands: Real[]): Work {
    const room = Math.max(...operands.map(lengthOf));
    return (room > 0 && operands.every(isRational) ? new Work(maxDigits) : statementWork).ask(0).makeRoom(room);
  }

  /** The exact result, or the error that says why there is none. */
  function exactly(name: string, operands: EDecimal[]): EDecimal | PrecisionRequiredError | LimitError {
    try {
      return call(exact, name, operands, undefined);
    } catch (error) {
      if (error instanceof PrecisionRequiredError || error instanceof LimitError) return error;
      throw error;
    }
  }

  function standIn(x: Real): EDecimal {
    return isDecimal(x) ? x : (exactDecimal(x, workFor(x)) ?? toDecimal(x, STAND_IN, workFor(x)));
  }

  /** A decimal of the same sign. */
  function signOf(x: Real): EDecimal {
    return isDecimal(x) ? x : EDecimal.from(order(x, EDecimal.Zero));
  }

  /** By the rules of decimals, for a special operand or one outside the domain. The context gets the flags. */
  function bySpecialRules(name: string, operands: Real[]): EDecimal {
    // The four operators need only a sign, which can be decided where a rounding may not.
    const decimals = operands.map(/^[-+*/]$/.test(name) ? signOf : standIn);
    const result = exactly(name, decimals);
    return result instanceof EDecimal && result.isFinite() ? result : call(rounded, name, decimals, undefined);
  }

  /** Where a side is a zero or an infinity, the angle is a multiple of π/4, and the signs of the sides say which. */
  function angle(y: Real, x: Real): Real {
    if (![y, x].some((side) => isSpecial(side) || isZero(side))) return apply('atan2', [y, x]);
    const rough = atan2(standIn(y), standIn(x), STAND_IN);
    if (rough.isNaN() || rough.isZero()) return bySpecialRules('atan2', [y, x]);
    return apply('*', [PI, EDecimal.from(Math.round((4 * rough.toDouble()) / Math.PI) / 4)]);
  }

  /** A real number has no negative zero. Where decimals may have one, a zero result becomes a decimal with their sign. */
  function withSignedZero(result: Real, name: string, operands: Real[]): Real {
    const isProduct = /^[*/]$/.test(name) && operands.some(isZero);
    if (!(isProduct || name === '%' || (/^[-+]$/.test(name) && isRational(result)))) return result;
    try {
      if (!isProduct && sign(result, workFor(result)) !== 0) return result;
      if (name === '%') return standIn(result).copySign(signOf(operands[0] as Real));
      return isProduct ? standIn(result).copySign(bySpecialRules(name, operands)) : standIn(result);
    } catch (error) {
      if (error instanceof UndecidedError || error instanceof LimitError) return result;
      throw error;
    }
  }

  function apply(name: string, operands: Real[]): Real {
    const [first] = operands as [Real];
    if (operands.some(isSpecial)) {
      const result = bySpecialRules(name, operands);
      return name === '%' && result.isFinite() ? first : result;
    }
    const decimals = operands.every(isDecimal) && !FACTORIALS.includes(name) ? operands : undefined;
    const outcome = decimals && exactly(name, decimals);
    const known = outcome instanceof EDecimal ? outcome : undefined;
    if (known?.isFinite()) return known;
    // A decimal has no fractional power of a negative base, and a real number may.
    if (known && !(first as EDecimal).lt(0)) return bySpecialRules(name, operands);
    try {
      const result = call(realArithmetic, name, operands, workFor(...operands));
      noteLength(result, name, operands);
      if (decimals && outcome instanceof PrecisionRequiredError)
        singleSteps.set(result, () => call(rounded, name, decimals, undefined));
      return withSignedZero(result, name, operands);
    } catch (error) {
      const result = isPlainRangeError(error) ? bySpecialRules(name, operands) : undefined;
      if (result && !result.isFinite()) return result;
      throw error;
    }
  }

  function order(a: Real, b: Real): number {
    if (!isSpecial(a) && !isSpecial(b)) return realArithmetic.compare(a, b, workFor(a, b));
    return compare(isSpecial(a) ? a : EDecimal.Zero, isSpecial(b) ? b : EDecimal.Zero);
  }

  /** A NaN is passed over. */
  function extreme(name: 'min' | 'max'): ListFunction<Real, undefined> {
    const ofReals = realArithmetic.lists[name] as ListFunction<Real, Work>;
    return folding((a, b) => {
      if (!isSpecial(a) && !isSpecial(b)) return ofReals.call([a, b], workFor(a, b));
      return (isSpecial(a) && a.isNaN()) || order(b, a) === (name === 'min' ? -1 : 1) ? b : a;
    });
  }

  /** For an operand that must be whole. Whatever takes the decimal checks that. */
  function decimalOf(x: Real, name: string): EDecimal {
    return isDecimal(x) ? x : wholeDecimal(x, name, workFor(x));
  }

  function toPlaces(x: Real, places: Real, mode: ERounding): EDecimal {
    const count = decimalOf(places, 'The number of places');
    if (isDecimal(x)) return x.round(count, mode);
    const asked = count.lte(MAX_DIGITS) ? count.toDouble() : 0;
    return round(x, count, mode, workFor(x).makeRoom(asked).ask(asked));
  }

  return {
    begin() {
      statementWork = new Work(maxDigits);
    },
    read: (text) => EDecimal.from(text),
    compare: order,
    constants: realArithmetic.constants,
    unary: {
      ...mapNames(exact.unary, (name) => (x: Real) => apply(name, [x])),
      atan: (x) => (isSpecial(x) ? angle(x, EDecimal.One) : apply('atan', [x])),
      floor: (x) => toPlaces(x, EDecimal.Zero, 'floor'),
      ceil: (x) => toPlaces(x, EDecimal.Zero, 'ceil'),
      round: (x) => toPlaces(x, EDecimal.Zero, ctx.rounding),
    },
    binary: {
      ...mapNames(exact.binary, (name) => (a: Real, b: Real) => apply(name, [a, b])),
      atan2: angle,
      round: (x, places) => toPlaces(x, places, ctx.rounding),
    },
    lists: {
      ...wholeFunctions({
        toBigInt: (x: Real) => toBigInt(decimalOf(x, 'The argument')),
        from: (value) => EDecimal.from(value),
      }),
      min: extreme('min'),
      max: extreme('max'),
    },
    show(x) {
      const single = isDecimal(x) ? undefined : singleSteps.get(x);
      return single ? single().toString() : digitsOf(x, ctx, new Work(maxDigits).makeRoom(lengthOf(x)));
    },
  };
}
