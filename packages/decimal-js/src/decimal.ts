// The public types. They name no other package, so that they compile wherever decimal.js's do.
import { createDecimal } from './constructor.js';

/** A decimal, an infinity or NaN. Every function of it is correctly rounded under its constructor's settings. */
export interface Decimal {
  /** The digits, in words of seven that break at the point. It is null for NaN and the infinities. */
  readonly d: number[];
  /** The exponent of the first digit. */
  readonly e: number;
  /** -1 or 1, or NaN. */
  readonly s: number;

  /** The sum, rounded to the precision. */
  plus(y: Decimal.Value): Decimal;
  /** The same as `plus`. */
  add(y: Decimal.Value): Decimal;
  /** The difference, rounded to the precision. */
  minus(y: Decimal.Value): Decimal;
  /** The same as `minus`. */
  sub(y: Decimal.Value): Decimal;
  /** The product, rounded to the precision. */
  times(y: Decimal.Value): Decimal;
  /** The same as `times`. */
  mul(y: Decimal.Value): Decimal;
  /** The quotient, rounded to the precision. */
  div(y: Decimal.Value): Decimal;
  /** The same as `div`. */
  dividedBy(y: Decimal.Value): Decimal;
  /** The quotient without its fraction, rounded to the precision. */
  divToInt(y: Decimal.Value): Decimal;
  /** The same as `divToInt`. */
  dividedToIntegerBy(y: Decimal.Value): Decimal;
  /** What is left after a division in the `modulo` mode, rounded to the precision. */
  mod(y: Decimal.Value): Decimal;
  /** The same as `mod`. */
  modulo(y: Decimal.Value): Decimal;
  /** This to the power y. */
  pow(y: Decimal.Value): Decimal;
  /** The same as `pow`. */
  toPower(y: Decimal.Value): Decimal;
  /** The magnitude, with every digit. */
  abs(): Decimal;
  /** The same as `abs`. */
  absoluteValue(): Decimal;
  /** The same digits with the other sign. */
  neg(): Decimal;
  /** The same as `neg`. */
  negated(): Decimal;
  /** The square root. */
  sqrt(): Decimal;
  /** The same as `sqrt`. */
  squareRoot(): Decimal;
  /** The cube root. */
  cbrt(): Decimal;
  /** The same as `cbrt`. */
  cubeRoot(): Decimal;
  /** e to this power. */
  exp(): Decimal;
  /** The same as `exp`. */
  naturalExponential(): Decimal;
  /** The logarithm to base e. */
  ln(): Decimal;
  /** The same as `ln`. */
  naturalLogarithm(): Decimal;
  /** The logarithm, to base 10 by default. */
  log(base?: Decimal.Value): Decimal;
  /** The same as `log`. */
  logarithm(base?: Decimal.Value): Decimal;
  /** The sine of an angle in radians. */
  sin(): Decimal;
  /** The same as `sin`. */
  sine(): Decimal;
  /** The inverse sine, in radians. */
  asin(): Decimal;
  /** The same as `asin`. */
  inverseSine(): Decimal;
  /** The hyperbolic sine. */
  sinh(): Decimal;
  /** The same as `sinh`. */
  hyperbolicSine(): Decimal;
  /** The inverse hyperbolic sine. */
  asinh(): Decimal;
  /** The same as `asinh`. */
  inverseHyperbolicSine(): Decimal;
  /** The cosine of an angle in radians. */
  cos(): Decimal;
  /** The same as `cos`. */
  cosine(): Decimal;
  /** The inverse cosine, in radians. */
  acos(): Decimal;
  /** The same as `acos`. */
  inverseCosine(): Decimal;
  /** The hyperbolic cosine. */
  cosh(): Decimal;
  /** The same as `cosh`. */
  hyperbolicCosine(): Decimal;
  /** The inverse hyperbolic cosine. */
  acosh(): Decimal;
  /** The same as `acosh`. */
  inverseHyperbolicCosine(): Decimal;
  /** The tangent of an angle in radians. */
  tan(): Decimal;
  /** The same as `tan`. */
  tangent(): Decimal;
  /** The inverse tangent, in radians. */
  atan(): Decimal;
  /** The same as `atan`. */
  inverseTangent(): Decimal;
  /** The hyperbolic tangent. */
  tanh(): Decimal;
  /** The same as `tanh`. */
  hyperbolicTangent(): Decimal;
  /** The inverse hyperbolic tangent. */
  atanh(): Decimal;
  /** The same as `atanh`. */
  inverseHyperbolicTangent(): Decimal;
  /** -1, 0 or 1 as this is below, at or above y; NaN if either is NaN. */
  cmp(y: Decimal.Value): number;
  /** The same as `cmp`. */
  comparedTo(y: Decimal.Value): number;
  /** Whether this has the value of y. */
  eq(y: Decimal.Value): boolean;
  /** The same as `eq`. */
  equals(y: Decimal.Value): boolean;
  /** Whether this is above y. */
  gt(y: Decimal.Value): boolean;
  /** The same as `gt`. */
  greaterThan(y: Decimal.Value): boolean;
  /** Whether this is at least y. */
  gte(y: Decimal.Value): boolean;
  /** The same as `gte`. */
  greaterThanOrEqualTo(y: Decimal.Value): boolean;
  /** Whether this is below y. */
  lt(y: Decimal.Value): boolean;
  /** The same as `lt`. */
  lessThan(y: Decimal.Value): boolean;
  /** Whether this is at most y. */
  lte(y: Decimal.Value): boolean;
  /** The same as `lte`. */
  lessThanOrEqualTo(y: Decimal.Value): boolean;
  /** This value, or the bound that it passes. */
  clamp(min: Decimal.Value, max: Decimal.Value): Decimal;
  /** The same as `clamp`. */
  clampedTo(min: Decimal.Value, max: Decimal.Value): Decimal;
  /** Whether this is neither an infinity nor NaN. */
  isFinite(): boolean;
  /** Whether this is a whole number. */
  isInt(): boolean;
  /** The same as `isInt`. */
  isInteger(): boolean;
  /** Whether this is NaN. */
  isNaN(): boolean;
  /** Whether this is below zero, or -0. */
  isNeg(): boolean;
  /** The same as `isNeg`. */
  isNegative(): boolean;
  /** Whether this is above zero, or +0. */
  isPos(): boolean;
  /** The same as `isPos`. */
  isPositive(): boolean;
  /** Whether this is zero, of either sign. */
  isZero(): boolean;
  /** How many digits follow the point. */
  dp(): number;
  /** The same as `dp`. */
  decimalPlaces(): number;
  /** How many significant digits there are; if asked, with the zeros that end a whole number. */
  sd(withZeros?: boolean | 0 | 1): number;
  /** The same as `sd`. */
  precision(withZeros?: boolean | 0 | 1): number;
  /** Rounds to a whole number, toward +∞. */
  ceil(): Decimal;
  /** Rounds to a whole number, toward -∞. */
  floor(): Decimal;
  /** Rounds to a whole number, toward zero. */
  trunc(): Decimal;
  /** The same as `trunc`. */
  truncated(): Decimal;
  /** Rounds to a whole number, in the `rounding` mode. */
  round(): Decimal;
  /** Rounds to so many places; by default, not at all. */
  toDP(places?: number, rounding?: Decimal.Rounding): Decimal;
  /** The same as `toDP`. */
  toDecimalPlaces(places?: number, rounding?: Decimal.Rounding): Decimal;
  /** Rounds to so many significant digits; by default, to the precision. */
  toSD(digits?: number, rounding?: Decimal.Rounding): Decimal;
  /** The same as `toSD`. */
  toSignificantDigits(digits?: number, rounding?: Decimal.Rounding): Decimal;
  /** Rounds to a multiple of the unit. */
  toNearest(unit: Decimal.Value, rounding?: Decimal.Rounding): Decimal;
  /** The numerator and denominator of the nearest fraction that is allowed. */
  toFraction(maxDenominator?: Decimal.Value): Decimal[];
  /** The nearest double. */
  toNumber(): number;
  /** Every digit, with an exponent from `toExpPos` up and from `toExpNeg` down. */
  toString(): string;
  /** As `toString`, but -0 keeps its sign. */
  valueOf(): string;
  /** The same as `valueOf`. */
  toJSON(): string;
  /** Text with no exponent, rounded or padded to any count of places. */
  toFixed(places?: number, rounding?: Decimal.Rounding): string;
  /** Text with an exponent, rounded or padded to any count of places. */
  toExponential(places?: number, rounding?: Decimal.Rounding): string;
  /** Text that is rounded or padded to any count of significant digits. */
  toPrecision(digits?: number, rounding?: Decimal.Rounding): string;
  /** Binary text, rounded to the precision; or to so many digits, with a binary exponent. */
  toBinary(digits?: number, rounding?: Decimal.Rounding): string;
  /** Octal text, rounded to the precision; or to so many digits, with a binary exponent. */
  toOctal(digits?: number, rounding?: Decimal.Rounding): string;
  /** Hexadecimal text, rounded to the precision; or to so many digits, with a binary exponent. */
  toHex(digits?: number, rounding?: Decimal.Rounding): string;
  /** The same as `toHex`. */
  toHexadecimal(digits?: number, rounding?: Decimal.Rounding): string;
}

/** The types that go with `Decimal`. */
export declare namespace Decimal {
  /** A number or bigint, an instance, or text: decimal, or with a `0x`, `0o` or `0b` prefix. */
  export type Value = string | number | bigint | Decimal;
  /** An instance. */
  export type Instance = Decimal;
  /** One of the `ROUND_` constants. */
  export type Rounding = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
  /** A rounding mode, or `EUCLID`. */
  export type Modulo = Rounding | 9;

  /** What `set` and `clone` take. */
  export interface Config {
    /** The most significant digits in a result, from 1 to 1e9. The default is 20. */
    precision?: number;
    /** The default is `ROUND_HALF_UP`. */
    rounding?: Rounding;
    /** `toString` writes an exponent that is this or lower. The default is -7. */
    toExpNeg?: number;
    /** `toString` writes an exponent that is this or higher. The default is 21. */
    toExpPos?: number;
    /** A value with a lower exponent becomes zero. The default, and the least, is -9e15. */
    minE?: number;
    /** A value with a higher exponent becomes an infinity. The default, and the most, is 9e15. */
    maxE?: number;
    /** How `mod` rounds its quotient. The default is `ROUND_DOWN`. */
    modulo?: Modulo;
    /** Whether `random` uses `crypto.getRandomValues` rather than `Math.random`. The default is false. */
    crypto?: boolean;
    /** Whether the settings that are not given go back to their defaults. */
    defaults?: boolean;
  }

  /** `Decimal` or a clone of it, with its settings. */
  export interface Constructor extends Required<Omit<Config, 'defaults'>> {
    /** Reads a value exactly. */
    new (value: Value): Decimal;
    /** The same without `new`. */
    (value: Value): Decimal;
    /** What all constructors share. */
    prototype: Decimal;
    /** `Decimal` itself, on the first constructor only. */
    readonly Decimal: Constructor;
    /** Likewise. */
    readonly default: Constructor;

    /** Away from zero. */
    readonly ROUND_UP: 0;
    /** Toward zero. */
    readonly ROUND_DOWN: 1;
    /** Toward +∞. */
    readonly ROUND_CEIL: 2;
    /** Toward -∞. */
    readonly ROUND_FLOOR: 3;
    /** To the nearest, ties away from zero. */
    readonly ROUND_HALF_UP: 4;
    /** To the nearest, ties toward zero. */
    readonly ROUND_HALF_DOWN: 5;
    /** To the nearest, ties to an even digit. */
    readonly ROUND_HALF_EVEN: 6;
    /** To the nearest, ties toward +∞. */
    readonly ROUND_HALF_CEIL: 7;
    /** To the nearest, ties toward -∞. */
    readonly ROUND_HALF_FLOOR: 8;
    /** The modulo mode in which no remainder is negative. */
    readonly EUCLID: 9;

    /** `new Decimal(x).abs()`. */
    abs(x: Value): Decimal;
    /** `new Decimal(x).acos()`. */
    acos(x: Value): Decimal;
    /** `new Decimal(x).acosh()`. */
    acosh(x: Value): Decimal;
    /** `new Decimal(x).asin()`. */
    asin(x: Value): Decimal;
    /** `new Decimal(x).asinh()`. */
    asinh(x: Value): Decimal;
    /** `new Decimal(x).atan()`. */
    atan(x: Value): Decimal;
    /** `new Decimal(x).atanh()`. */
    atanh(x: Value): Decimal;
    /** `new Decimal(x).cbrt()`. */
    cbrt(x: Value): Decimal;
    /** `new Decimal(x).ceil()`. */
    ceil(x: Value): Decimal;
    /** `new Decimal(x).cos()`. */
    cos(x: Value): Decimal;
    /** `new Decimal(x).cosh()`. */
    cosh(x: Value): Decimal;
    /** `new Decimal(x).exp()`. */
    exp(x: Value): Decimal;
    /** `new Decimal(x).floor()`. */
    floor(x: Value): Decimal;
    /** `new Decimal(x).ln()`. */
    ln(x: Value): Decimal;
    /** `new Decimal(x).round()`. */
    round(x: Value): Decimal;
    /** `new Decimal(x).sin()`. */
    sin(x: Value): Decimal;
    /** `new Decimal(x).sinh()`. */
    sinh(x: Value): Decimal;
    /** `new Decimal(x).sqrt()`. */
    sqrt(x: Value): Decimal;
    /** `new Decimal(x).tan()`. */
    tan(x: Value): Decimal;
    /** `new Decimal(x).tanh()`. */
    tanh(x: Value): Decimal;
    /** `new Decimal(x).trunc()`. */
    trunc(x: Value): Decimal;
    /** `new Decimal(x).add(y)`. */
    add(x: Value, y: Value): Decimal;
    /** `new Decimal(x).sub(y)`. */
    sub(x: Value, y: Value): Decimal;
    /** `new Decimal(x).mul(y)`. */
    mul(x: Value, y: Value): Decimal;
    /** `new Decimal(x).div(y)`. */
    div(x: Value, y: Value): Decimal;
    /** `new Decimal(x).mod(y)`. */
    mod(x: Value, y: Value): Decimal;
    /** `new Decimal(x).pow(y)`. */
    pow(x: Value, y: Value): Decimal;
    /** `new Decimal(x).clamp(min, max)`. */
    clamp(x: Value, min: Value, max: Value): Decimal;
    /** `new Decimal(x).log(base)`. */
    log(x: Value, base?: Value): Decimal;
    /** The logarithm to base 2. */
    log2(x: Value): Decimal;
    /** The logarithm to base 10. */
    log10(x: Value): Decimal;
    /** The angle of the point (x, y), from -π to π. */
    atan2(y: Value, x: Value): Decimal;
    /** The square root of the sum of the squares, rounded once. */
    hypot(...values: Value[]): Decimal;
    /** The sum, rounded once. */
    sum(...values: Value[]): Decimal;
    /** The greatest value, or NaN if any is NaN. */
    max(...values: Value[]): Decimal;
    /** The least value, or NaN if any is NaN. */
    min(...values: Value[]): Decimal;
    /** -1 or 1, or the value itself for a zero or NaN. */
    sign(x: Value): number;
    /** A value from 0 to below 1, with as many places as the precision by default. */
    random(places?: number): Decimal;
    /** Whether the value is an instance of any Decimal constructor, those of decimal.js included. */
    isDecimal(value: unknown): value is Decimal;
    /** Changes this constructor's settings, and gives it back. */
    set(config: Config): Constructor;
    /** The same as `set`. */
    config(config: Config): Constructor;
    /** A constructor with settings of its own, which start as this one's. */
    clone(config?: Config): Constructor;
    /** Gives this constructor. No global is ever set, so there is none to restore. */
    noConflict(): Constructor;
  }
}

/**
 * The constructor of decimal.js, on the arithmetic of enumbers.
 *
 * @example
 * ```ts
 * new Decimal('0.1').plus('0.2').toString(); // => '0.3'
 * Decimal.clone({ precision: 5 }).div(2, 3).toString(); // => '0.66667'
 * ```
 */
export const Decimal: Decimal.Constructor = /* @__PURE__ */ createDecimal() as Decimal.Constructor;
