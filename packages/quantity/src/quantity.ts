import { MAX_DIGITS, type Numeric } from '@enumbers/core';
import {
  attempt,
  checkBoolean,
  checkOptions,
  checkRange,
  fromFloat,
  MAX_SAFE,
  outOfRange,
  wholeNumber,
} from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { ERational } from '@enumbers/rational';
import { abs, add, divide, fold, multiply, negate, remainder, subtract } from './operations/arithmetic.js';
import { ATAN2, evaluate, FUNCTIONS, type FunctionName, PI } from './operations/functions.js';
import { hypot, power } from './operations/power.js';
import { DEFAULT_DIGITS, type Estimate, type State } from './propagation/estimate.js';
import type { ErrorModel } from './propagation/model.js';
import { published, times, toWeight } from './propagation/weights.js';
import {
  checkModel,
  constantState,
  exactState,
  labelled,
  measuredState,
  namedState,
  nextModel,
  readValue,
  stateOfReading,
} from './state.js';
import { correlated } from './statistics/correlated.js';
import { mean } from './statistics/mean.js';
import { readExact, readSize, readText } from './text/parse.js';
import { type QuantityLike, stateOf, stateOfArguments, UncertainNumber } from './uncertain-number.js';

/** How `fromString` reads text. */
export interface QuantityParseOptions {
  /** Reads a comma as the decimal point, and refuses a point. */
  readonly decimalComma?: boolean;
}

/**
 * An immutable rational value with an error bound. Errors propagate to first order, and each measurement is tracked as
 * an independent source, so `x - x` is exactly 0.
 *
 * A result that is irrational is rounded, and that error joins its bound. It gets the `digits` passed to the method, or
 * else 50, and more where the bound is finer than that. Where a function has no finite slope, as √x at 0, an uncertain
 * operand gives a RangeError.
 *
 * @example
 * ```ts
 * const length = Quantity.from('1.000(2)');
 * const period = Quantity.from('2.006(5)');
 * Quantity.Pi.square().multiply(4).multiply(length).divide(period.square()); // => 9.811(53)
 * ```
 */
export class Quantity extends UncertainNumber {
  /** Exactly 0. */
  static readonly Zero: Quantity = new Quantity(constantState(ERational.Zero));
  /** Exactly 1. */
  static readonly One: Quantity = new Quantity(constantState(ERational.One));
  /** Exactly -1. */
  static readonly MinusOne: Quantity = new Quantity(constantState(ERational.create(-1, 1)));
  /** Exactly 1/2. */
  static readonly Half: Quantity = new Quantity(constantState(ERational.create(1, 2)));
  /** Exactly 2. */
  static readonly Two: Quantity = new Quantity(constantState(ERational.create(2, 1)));
  /** Exactly 3. */
  static readonly Three: Quantity = new Quantity(constantState(ERational.create(3, 1)));
  /** Exactly 6. */
  static readonly Six: Quantity = new Quantity(constantState(ERational.create(6, 1)));
  /** Exactly 10. */
  static readonly Ten: Quantity = new Quantity(constantState(ERational.Ten));
  /** Exactly 12. */
  static readonly Twelve: Quantity = new Quantity(constantState(ERational.create(12, 1)));
  /** Positive infinity, which is 1/0. */
  static readonly PositiveInfinity: Quantity = new Quantity(constantState(ERational.PositiveInfinity));
  /** Negative infinity. */
  static readonly NegativeInfinity: Quantity = new Quantity(constantState(ERational.NegativeInfinity));
  /** Not a number, which is 0/0. */
  static readonly NaN: Quantity = new Quantity(constantState(ERational.NaN));
  /** The speed of light in metres a second: exactly 299,792,458. */
  static readonly SpeedOfLight: Quantity = new Quantity(constantState(ERational.create(299_792_458, 1))).named('c');
  /** Standard gravity in metres a second squared: exactly 9.80665. */
  static readonly StandardGravity: Quantity = new Quantity(constantState(ERational.create(196_133, 20_000))).named(
    'gₙ',
  );
  /** The size of a degree Rankine or Fahrenheit in kelvins: exactly 5/9. */
  static readonly KelvinsPerRankine: Quantity = new Quantity(constantState(ERational.create(5, 9)));
  /** The Fahrenheit temperature of 0 °C: exactly 32. */
  static readonly FahrenheitOffset: Quantity = new Quantity(constantState(ERational.create(32, 1)));

  /** π. Like each irrational constant it has 50 digits, and its rounding error as a uniform bound. */
  static get Pi(): Quantity {
    return constant('π', () => Quantity.pi(DEFAULT_DIGITS));
  }

  /** π/2. */
  static get HalfPi(): Quantity {
    return constant('π/2', () => Quantity.Pi.half());
  }

  /** π/4. */
  static get QuarterPi(): Quantity {
    return constant('π/4', () => Quantity.HalfPi.half());
  }

  /** e, the base of natural logarithms. */
  static get E(): Quantity {
    return constant('e', () => Quantity.One.exp());
  }

  /** The base-10 logarithm of e. */
  static get Log10E(): Quantity {
    return constant('log10(e)', () => Quantity.Ten.log().inverse());
  }

  /** √2. */
  static get Sqrt2(): Quantity {
    return constant('√2', () => Quantity.Two.sqrt());
  }

  /** √3. */
  static get Sqrt3(): Quantity {
    return constant('√3', () => Quantity.Three.sqrt());
  }

  /** √5. */
  static get Sqrt5(): Quantity {
    return constant('√5', () => Quantity.from(5).sqrt());
  }

  /** The tangent of 15°, 2 − √3. */
  static get Tan15Degrees(): Quantity {
    return constant('tan(15°)', () => Quantity.Two.subtract(Quantity.Sqrt3));
  }

  /** The tangent of 22.5°, √2 − 1. */
  static get Tan22_5Degrees(): Quantity {
    return constant('tan(22.5°)', () => Quantity.Sqrt2.subtract(1));
  }

  /** The tangent of 30°, 1/√3. */
  static get Tan30Degrees(): Quantity {
    return constant('tan(30°)', () => Quantity.Sqrt3.divide(3));
  }

  /**
   * The name of the class.
   * @internal
   */
  get typeName(): string {
    return 'Quantity';
  }

  /**
   * Reads any number. Text may have a bound: `1.234(56)`, `1.5 ± 0.1`, `1.5 +/- 2%` and `(1.5 ± 0.1)e3` are gaussian;
   * `1.5[1]` and `1.5 ± 0.1 uniform` are uniform. Each reading is a new independent measurement. All else, `22/7` too,
   * is exact, and a JS number is the decimal that it prints as.
   * @throws NumberSyntaxError for text that is not a number.
   * @throws LimitError for a value such as `1e999999999`, whose fraction would pass the size limit.
   */
  static from(value: QuantityLike): Quantity;
  /**
   * Reads a number that is not trusted.
   * @throws LimitError, before anything long is built, if the value's numerator or denominator has more than `maxDigits`
   * digits, or the bound is that many places from the point.
   */
  static from(value: QuantityLike, options: { readonly maxDigits?: number | undefined } | null): Quantity;
  static from(value: QuantityLike, ...rest: unknown[]): Quantity {
    // biome-ignore lint/complexity/noThisInStatic: it tells a call from a callback.
    const state = stateOfArguments(this, value, rest[0]);
    return value instanceof Quantity ? value : new Quantity(state);
  }

  /** `from`, but `undefined` where that would throw. */
  static tryFrom(value: unknown): Quantity | undefined {
    return attempt(() => Quantity.from(value as QuantityLike));
  }

  /**
   * Reads text or Latin-1 bytes as `from` does, but with no surrounding white space, `_` or `−`.
   * @throws NumberSyntaxError for anything else.
   */
  static fromString(text: string | Uint8Array, options: QuantityParseOptions = {}): Quantity {
    checkOptions(options, ['decimalComma']);
    const { decimalComma = false } = options;
    return new Quantity(stateOfReading(readText(text, checkBoolean(decimalComma, 'decimalComma'))));
  }

  /**
   * A new independent measurement. The bound is absolute, and is kept to 20 digits.
   * @throws RangeError if the bound is negative or not finite, or is not 0 for the model `none` or a value not finite.
   */
  static measured(value: Numeric, bound: Numeric, model: ErrorModel = 'gaussian'): Quantity {
    // The value can be dear to build, so a bad bound is refused first.
    const size = readSize(bound, 'The bound');
    return new Quantity(measuredState(readValue(value), size, model));
  }

  /**
   * A measurement known to half a unit in its last written digit. Pass text or an EDecimal, which keep trailing zeros.
   * @throws RangeError for anything but a finite decimal.
   * @example
   * ```ts
   * Quantity.fromDigits('1.50').absoluteBound; // => 0.005
   * ```
   */
  static fromDigits(digits: Numeric): Quantity {
    const { kind, type, exponent } = readExact(digits, 'The digits');
    if (kind !== 'finite' || type === 'binary' || type === 'rational') {
      throw outOfRange('The digits', 'a finite decimal', digits);
    }
    return Quantity.measured(digits, EDecimal.create(5, exponent - 1n), 'uniform');
  }

  /**
   * A measurement known to half a unit in the last of so many significant figures. The value is kept as it is given.
   * @throws RangeError for zero, an infinity or NaN, which have no significant figures.
   */
  static fromSignificantFigures(value: Numeric, figures: number): Quantity {
    const exact = Quantity.measured(value, 0);
    const place = exact.characteristic() - checkRange(figures, 'The number of figures', 1, MAX_DIGITS);
    return exact.withAbsoluteBound(EDecimal.create(5, place), 'uniform');
  }

  /** The exact binary value of a JS number, with no bound. */
  static fromDouble(value: number): Quantity {
    return new Quantity(exactState(fromFloat(value, 64)));
  }

  /** The exact value of the single-precision float nearest to a JS number, with no bound. */
  static fromSingle(value: number): Quantity {
    return new Quantity(exactState(fromFloat(value, 32)));
  }

  /** The ratio of two numbers, such as two {@link FuzzInt} counts, with the errors of both. */
  static ratio(numerator: QuantityLike, denominator: QuantityLike): Quantity {
    return Quantity.from(numerator).divide(denominator);
  }

  /**
   * Gaussian quantities with the given covariances, such as the parameters of a fit.
   * @throws RangeError unless the matrix has a row and a column a value, and is symmetric and positive semidefinite.
   */
  static correlated(values: readonly Numeric[], covariances: readonly (readonly Numeric[])[]): Quantity[] {
    return correlated(values, covariances).map((state) => new Quantity(state));
  }

  /** The covariance of each quantity with each other. To store quantities, use `serializeQuantities`. */
  static covarianceMatrix(quantities: Iterable<QuantityLike>): EDecimal[][] {
    const list = readList([quantities]);
    return list.map((a) => list.map((b) => a.covariance(b)));
  }

  /** The correlation coefficient of each quantity with each other. */
  static correlationMatrix(quantities: Iterable<QuantityLike>): number[][] {
    const list = readList([quantities]);
    return list.map((a) => list.map((b) => a.correlation(b)));
  }

  /** The sum of the arguments, or of one list; 0 for none. */
  static sum(...values: QuantityLike[] | [Iterable<QuantityLike>]): Quantity {
    const list = readList(values);
    return list.length === 0 ? Quantity.Zero : list.reduce((sum, next) => sum.add(next));
  }

  /**
   * The mean of repeated readings, given as arguments or as one list. It is a new gaussian measurement, whose bound is the
   * standard error s/√n, where s is the sample standard deviation.
   * @throws RangeError for fewer than two readings, or one that is not finite or has a bound of its own.
   * @example
   * ```ts
   * Quantity.mean([9.79, 9.82, 9.81, 9.78, 9.85]); // => 9.810(12)
   * ```
   */
  static mean(...readings: QuantityLike[] | [Iterable<QuantityLike>]): Quantity {
    return new Quantity(mean(readList(readings).map((reading) => reading.state())));
  }

  /**
   * The one with the least value, of the arguments or of one list. NaN is passed over.
   * @throws RangeError if there are none.
   */
  static min(...values: QuantityLike[] | [Iterable<QuantityLike>]): Quantity {
    return extreme(readList(values), 'lt');
  }

  /**
   * The one with the greatest value, of the arguments or of one list. NaN is passed over.
   * @throws RangeError if there are none.
   */
  static max(...values: QuantityLike[] | [Iterable<QuantityLike>]): Quantity {
    return extreme(readList(values), 'gt');
  }

  /** π to so many digits, for work finer than the 50 of `Quantity.Pi`. */
  static pi(digits?: number | null): Quantity {
    return new Quantity({ ...evaluate(PI, [Quantity.Zero.state()], checkDigits(digits)), label: 'π' });
  }

  /**
   * The same number, with the same sources, under a name. Name a measurement before using it, to see it in budgets.
   * @throws RangeError for a blank name.
   */
  named(name: string): Quantity {
    return new Quantity(namedState(this.state(), name));
  }

  /**
   * A new independent measurement with this value and name, and the given bound.
   * @param model - By default this number's. An exact number has the one that `withModel` gave it, or else gaussian.
   * @throws RangeError as for `measured`.
   */
  withAbsoluteBound(bound: Numeric, model: ErrorModel = nextModel(this.state(), 'gaussian')): Quantity {
    const measured = Quantity.measured(this.value, bound, model);
    return this.name === undefined ? measured : measured.named(this.name);
  }

  /**
   * `withAbsoluteBound`, for a bound given as a share of the value's magnitude. Any share of zero is zero.
   * @throws RangeError as for `measured`.
   */
  withRelativeBound(bound: Numeric, model?: ErrorModel): Quantity {
    const share = readSize(bound, 'The bound');
    return this.withAbsoluteBound(this.isFinite() ? published(times(share, toWeight(this.value).abs())) : share, model);
  }

  /**
   * A new independent measurement with this value, name and bound under another model. `none` drops the bound. An exact
   * number keeps the model for its next bound.
   */
  withModel(model: ErrorModel): Quantity {
    const state = this.withAbsoluteBound(checkModel(model) === 'none' ? 0 : this.absoluteBound, model).state();
    return new Quantity({ ...state, chosenModel: model });
  }

  /** The sum. */
  add(other: QuantityLike): Quantity {
    return applyBinary('+', add, this, other);
  }

  /** The difference. */
  subtract(other: QuantityLike): Quantity {
    return applyBinary('-', subtract, this, other);
  }

  /** The product. */
  multiply(other: QuantityLike): Quantity {
    return applyBinary('*', multiply, this, other);
  }

  /** The quotient. 1/0 is Infinity and 0/0 is NaN, and neither has a bound. */
  divide(divisor: QuantityLike): Quantity {
    return applyBinary('/', divide, this, divisor);
  }

  /** What is left after taking out the divisor a whole number of times. It has this number's sign. */
  remainder(divisor: QuantityLike): Quantity {
    return applyBinary('remainder', remainder, this, divisor);
  }

  /**
   * Adds or takes away whole turns of 2 × `limit`, until -`limit` \< value ≤ `limit`.
   * @throws RangeError unless the limit is positive and finite.
   * @example
   * ```ts
   * Quantity.from('350(2)').fold(180); // => -10.0(20)
   * ```
   */
  fold(limit: QuantityLike): Quantity {
    const range = Quantity.from(limit);
    if (!range.isFinite() || range.lte(0)) throw outOfRange('The limit', 'positive and finite', range.value);
    return applyBinary('fold', fold, this, range);
  }

  /** This number with the other sign. */
  negate(): Quantity {
    return new Quantity(labelled(negate(this.state()), '-', this.state()));
  }

  /** The magnitude. The bound stays as it is, at zero too. */
  abs(): Quantity {
    return new Quantity(labelled(abs(this.state()), 'abs', this.state()));
  }

  /** 1 over this number. */
  inverse(): Quantity {
    return Quantity.One.divide(this);
  }

  /** Half of this number. */
  half(): Quantity {
    return this.divide(Quantity.Two);
  }

  /** This number times itself. */
  square(): Quantity {
    return applyBinary('^', (x) => multiply(x, x), this, Quantity.Two);
  }

  /**
   * This number to any power, which may be a fraction or have a bound. A rational result, such as (8/27)^(2/3), is not
   * rounded. A negative number gives NaN unless the exponent's denominator is odd.
   * @throws LimitError if the result would pass the size limit.
   * @throws RangeError for a negative number to an uncertain power.
   */
  pow(exponent: QuantityLike, digits?: number | null): Quantity {
    return applyBinary('^', (x, y) => power(x, y, checkDigits(digits)), this, exponent);
  }

  /**
   * The root of a whole degree, 1 or more. An odd root of a negative number is negative, and an even one is NaN.
   * @throws RangeError for any other degree.
   */
  root(degree: Numeric, digits?: number | null): Quantity {
    const whole = wholeNumber(degree, 'The degree');
    if (whole < 1) throw outOfRange('The degree', '1 or more', degree);
    return this.pow(ERational.create(1, whole), digits);
  }

  /** The square root; NaN below zero. */
  sqrt(digits?: number | null): Quantity {
    return relabel(this.pow(Quantity.Half, digits), 'sqrt', this);
  }

  /** The cube root. */
  cbrt(digits?: number | null): Quantity {
    return relabel(this.root(3, digits), 'cbrt', this);
  }

  /** √(this² + other²). */
  hypot(other: QuantityLike, digits?: number | null): Quantity {
    return applyBinary('hypot', (a, b) => hypot(a, b, checkDigits(digits)), this, other);
  }

  /** e to this power. */
  exp(digits?: number | null): Quantity {
    return applyFunction('exp', this, digits);
  }

  /** e to this power, less 1. */
  expm1(digits?: number | null): Quantity {
    return applyFunction('expm1', this, digits);
  }

  /** The natural logarithm; NaN below zero. */
  log(digits?: number | null): Quantity {
    return applyFunction('log', this, digits);
  }

  /** The natural logarithm of 1 plus this. */
  log1p(digits?: number | null): Quantity {
    return applyFunction('log1p', this, digits);
  }

  /** The base-2 logarithm. */
  log2(digits?: number | null): Quantity {
    return applyFunction('log2', this, digits);
  }

  /** The base-10 logarithm. */
  log10(digits?: number | null): Quantity {
    return applyFunction('log10', this, digits);
  }

  /** The sine of an angle in radians. */
  sin(digits?: number | null): Quantity {
    return applyFunction('sin', this, digits);
  }

  /** The cosine of an angle in radians. */
  cos(digits?: number | null): Quantity {
    return applyFunction('cos', this, digits);
  }

  /** The tangent of an angle in radians. */
  tan(digits?: number | null): Quantity {
    return applyFunction('tan', this, digits);
  }

  /** The inverse sine, in radians. */
  asin(digits?: number | null): Quantity {
    return applyFunction('asin', this, digits);
  }

  /** The inverse cosine, in radians. */
  acos(digits?: number | null): Quantity {
    return applyFunction('acos', this, digits);
  }

  /** The inverse tangent, in radians. */
  atan(digits?: number | null): Quantity {
    return applyFunction('atan', this, digits);
  }

  /** The hyperbolic sine. */
  sinh(digits?: number | null): Quantity {
    return applyFunction('sinh', this, digits);
  }

  /** The hyperbolic cosine. */
  cosh(digits?: number | null): Quantity {
    return applyFunction('cosh', this, digits);
  }

  /** The hyperbolic tangent. */
  tanh(digits?: number | null): Quantity {
    return applyFunction('tanh', this, digits);
  }

  /** The inverse hyperbolic sine. */
  asinh(digits?: number | null): Quantity {
    return applyFunction('asinh', this, digits);
  }

  /** The inverse hyperbolic cosine. */
  acosh(digits?: number | null): Quantity {
    return applyFunction('acosh', this, digits);
  }

  /** The inverse hyperbolic tangent. */
  atanh(digits?: number | null): Quantity {
    return applyFunction('atanh', this, digits);
  }

  /** The angle in radians, above -π and up to π, of the point whose y is this number. */
  atan2(x: QuantityLike, digits?: number | null): Quantity {
    return applyBinary('atan2', (a, b) => evaluate(ATAN2, [a, b], checkDigits(digits)), this, x);
  }

  /** 2·atan(x), the inverse of `tanTheta2`. */
  arctanX2(digits?: number | null): Quantity {
    return Quantity.Two.multiply(this.atan(digits));
  }

  /** tan(x/2), the inverse of `arctanX2`. */
  tanTheta2(digits?: number | null): Quantity {
    return this.half().tan(digits);
  }
}

const constants: Map<string, Quantity> = /* @__PURE__ */ new Map();

/** Made on first use and then kept, so that every use shares one rounding error. */
function constant(name: string, make: () => Quantity): Quantity {
  if (!constants.has(name)) constants.set(name, make().named(name));
  return constants.get(name) as Quantity;
}

function checkDigits(digits: number | null | undefined): number | undefined {
  return digits === undefined || digits === null ? undefined : checkRange(digits, 'The number of digits', 1, MAX_SAFE);
}

function applyBinary(
  operator: string,
  operation: (a: State, b: State) => Estimate,
  operand: Quantity,
  other: QuantityLike,
): Quantity {
  const state = operand.state();
  const right = stateOf(other);
  return new Quantity(labelled(operation(state, right), operator, state, right));
}

function applyFunction(name: FunctionName, operand: Quantity, digits: number | null | undefined): Quantity {
  const state = operand.state();
  return new Quantity(labelled(evaluate(FUNCTIONS[name], [state], checkDigits(digits)), name, state));
}

function relabel(result: Quantity, operator: string, operand: Quantity): Quantity {
  return new Quantity(labelled(result.state(), operator, operand.state()));
}

/** The arguments, or the items of the only argument if that is a list. */
function readList(values: readonly unknown[]): Quantity[] {
  const [first] = values;
  const isList = values.length === 1 && typeof first === 'object' && first !== null && Symbol.iterator in first;
  return Array.from((isList ? first : values) as Iterable<QuantityLike>, (value) => Quantity.from(value));
}

function extreme(list: readonly Quantity[], beats: 'lt' | 'gt'): Quantity {
  if (list.length === 0) throw new RangeError('There is no least or greatest of no values. Pass at least one.');
  return list.reduce((best, next) => (best.isNaN() || next[beats](best) ? next : best));
}
