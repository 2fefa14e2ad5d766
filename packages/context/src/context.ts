// A context, and the error that it throws. Each names the other, so they share a file.
import type { Numeric } from '@enumbers/core';
import { checkBoolean, describe, inspect, wholeNumber } from '@enumbers/core/internal';
import * as flag from './flags.js';
import {
  checkExponentRange,
  checkMask,
  checkPrecision,
  type EContextOptions,
  Status,
  settingsFrom,
} from './options.js';
import { checkRounding, type ERounding } from './rounding.js';
import {
  DEFAULT_SETTINGS,
  hasRange,
  leastExponent,
  makeRules,
  type Rules,
  rulesKey,
  rulesOf,
  type Settings,
} from './rules.js';

/** A copy with some settings changed, and with flags of its own. */
function derive(ctx: EContext, changes: Partial<Settings>): EContext {
  const rules = ctx[rulesKey];
  const settings: Settings = { ...rules, status: rules.status && new Status(rules.status.flags), ...changes };
  return initialize(settings, Object.create(Object.getPrototypeOf(ctx)));
}

/** Gives a new context its settings, for good. */
function initialize(settings: Settings, ctx: EContext): EContext {
  // Only a trap's error needs the owner, and some deep copies cannot follow a cycle.
  (ctx as { [rulesKey]: Rules })[rulesKey] = makeRules(settings, settings.traps ? ctx : {});
  return Object.freeze(ctx);
}

/**
 * The precision, rounding mode and exponent range for an operation, and what happens when its result is not exact.
 * A context is immutable, except that one made by `withBlankFlags` or `withTraps` gathers flags.
 *
 * @example
 * ```ts
 * const ctx = EContext.forPrecision(5).withBlankFlags();
 * EDecimal.from(1).divide(3, ctx); // => 0.33333
 * (ctx.flags & EContext.FlagInexact) !== 0; // => true
 * ```
 */
export class EContext {
  /** The result differs from the exact one. */
  static readonly FlagInexact: number = flag.INEXACT;
  /** Digits were dropped from the result, even if they were all zeros. */
  static readonly FlagRounded: number = flag.ROUNDED;
  /** Before rounding, the result was below the range of normal numbers. */
  static readonly FlagSubnormal: number = flag.SUBNORMAL;
  /** The result is both subnormal and inexact. */
  static readonly FlagUnderflow: number = flag.UNDERFLOW;
  /** The rounded result is too large for the exponent range. */
  static readonly FlagOverflow: number = flag.OVERFLOW;
  /** The exponent was changed to fit the exponent range. */
  static readonly FlagClamped: number = flag.CLAMPED;
  /** The operation has no defined result, or an operand was a signaling NaN. */
  static readonly FlagInvalid: number = flag.INVALID;
  /** A finite number other than zero was divided by zero. */
  static readonly FlagDivideByZero: number = flag.DIVIDE_BY_ZERO;
  /** In the simplified arithmetic, an operand lost digits when it was rounded to the precision. */
  static readonly FlagLostDigits: number = flag.LOST_DIGITS;

  /** No limits; rounds half up. A result that does not terminate is NaN, with the Invalid flag. */
  static readonly Unlimited: EContext = EContext.create({});
  /** No limits; rounds half to even. */
  static readonly UnlimitedHalfEven: EContext = EContext.forRounding('halfEven');
  /** Nine digits, rounding half up, with no exponent range. */
  static readonly Basic: EContext = EContext.forPrecision(9);
  /** IEEE 754 binary16: 11 bits, half to even. */
  static readonly Binary16: EContext = new EContext(11, 'halfEven', -14, 15, true);
  /** IEEE 754 binary32: 24 bits, half to even. */
  static readonly Binary32: EContext = new EContext(24, 'halfEven', -126, 127, true);
  /** IEEE 754 binary64, the format of JS numbers: 53 bits, half to even. */
  static readonly Binary64: EContext = new EContext(53, 'halfEven', -1022, 1023, true);
  /** IEEE 754 binary128: 113 bits, half to even. */
  static readonly Binary128: EContext = new EContext(113, 'halfEven', -16382, 16383, true);
  /** IEEE 754 decimal32: 7 digits, half to even. */
  static readonly Decimal32: EContext = new EContext(7, 'halfEven', -95, 96, true);
  /** IEEE 754 decimal64: 16 digits, half to even. */
  static readonly Decimal64: EContext = new EContext(16, 'halfEven', -383, 384, true);
  /** IEEE 754 decimal128: 34 digits, half to even. */
  static readonly Decimal128: EContext = new EContext(34, 'halfEven', -6143, 6144, true);
  /** Java's `BigDecimal`: unlimited precision, half up, exponents from -(2^31 - 1) to 2^31. */
  static readonly BigDecimalJava: EContext = new EContext(
    0,
    'halfExpand',
    -2147483647,
    2147483648,
    true,
  ).withAdjustExponent(false);
  /** .NET's `decimal`: a mantissa below 2^96, half to even, exponents from -28 to 0. */
  static readonly CliDecimal: EContext = new EContext(96, 'halfEven', -28, 0, true)
    .withPrecisionInBits(true)
    .withAdjustExponent(false);

  /**
   * The settings, as arithmetic reads them.
   * @internal
   */
  declare readonly [rulesKey]: Rules;

  /** The positional form of {@link EContext.create}. */
  constructor(precision: Numeric, rounding: ERounding, eMin: Numeric, eMax: Numeric, clamp: boolean) {
    const required = { precision: checkPrecision(precision), rounding: checkRounding(rounding) };
    const range = { ...checkExponentRange(eMin, eMax), clamp: checkBoolean(clamp, 'clamp') };
    initialize({ ...DEFAULT_SETTINGS, ...required, ...range }, this);
  }

  /**
   * Makes a context from named settings.
   * @throws TypeError or RangeError for an unknown option or a bad value.
   */
  static create(options: EContextOptions = {}): EContext {
    return initialize(settingsFrom(options), Object.create(EContext.prototype));
  }

  /** A context with this precision, rounding half up, with no exponent range. */
  static forPrecision(precision: Numeric): EContext {
    return EContext.Unlimited.withPrecision(precision);
  }

  /** A context with this precision and rounding mode, with no exponent range. */
  static forPrecisionAndRounding(precision: Numeric, rounding: ERounding): EContext {
    return EContext.forPrecision(precision).withRounding(rounding);
  }

  /** A context with this rounding mode and no limits. */
  static forRounding(rounding: ERounding): EContext {
    return EContext.Unlimited.withRounding(rounding);
  }

  /** The names of the flags in a mask, such as `['Inexact', 'Rounded']`. */
  static flagNames(mask: number): string[] {
    return flag.flagNames(checkMask(mask));
  }

  /** The most digits in a result (bits, for EFloat); 0 if unlimited. */
  get precision(): number {
    return this[rulesKey].precision;
  }

  /** How inexact results are rounded. */
  get rounding(): ERounding {
    return this[rulesKey].rounding;
  }

  /** The least exponent of a normal number in scientific notation; 0 without an exponent range. */
  get eMin(): bigint {
    return BigInt(this.hasExponentRange() && this[rulesKey].eMin);
  }

  /** The greatest exponent of a number in scientific notation; 0 without an exponent range. */
  get eMax(): bigint {
    return BigInt(this.hasExponentRange() && this[rulesKey].eMax);
  }

  /** True if `eMin` and `eMax` bound the exponent in scientific notation, false if they bound `exponent` itself. */
  get adjustExponent(): boolean {
    return this[rulesKey].adjustExponent;
  }

  /** Whether exponents above `eMax + 1 - precision` are lowered by padding with zeros; false without a range. */
  get clampNormalExponents(): boolean {
    return this.hasExponentRange() && this[rulesKey].clamp;
  }

  /** The mask of flags that throw an `ETrapError`. */
  get traps(): number {
    return this[rulesKey].traps;
  }

  /** The mask of flags raised so far; 0 if the context keeps none. Setting it then throws a TypeError. */
  get flags(): number {
    return this[rulesKey].status?.flags ?? 0;
  }

  set flags(mask: number) {
    const { status } = this[rulesKey];
    if (!status) throw new TypeError('This context keeps no flags. Use withBlankFlags() for one that does.');
    status.flags = checkMask(mask);
  }

  /** Whether results can overflow and underflow. */
  hasExponentRange(): boolean {
    return hasRange(this[rulesKey]);
  }

  /** Whether the context gathers the flags that operations raise. */
  hasFlags(): boolean {
    return !!this[rulesKey].status;
  }

  /** Whether the context gathers flags, traps any, or both. */
  hasFlagsOrTraps(): boolean {
    return this.hasFlags() || this.traps > 0;
  }

  /** Whether the precision is limited. */
  hasMaxPrecision(): boolean {
    return this.precision > 0;
  }

  /** Whether the precision counts the mantissa's bits, for decimals too. */
  isPrecisionInBits(): boolean {
    return this[rulesKey].precisionInBits;
  }

  /** Whether the context uses the simplified arithmetic of ANSI X3.274: no special operands, subnormals or -0. */
  isSimplified(): boolean {
    return this[rulesKey].simplified;
  }

  /** Whether some number can have this `exponent` here. With unlimited precision, true up to `eMax`. */
  exponentWithinRange(exponent: Numeric): boolean {
    const value = wholeNumber(exponent, 'The exponent');
    const rules = this[rulesKey];
    return value <= rules.eMax && (rules.precision === 0 || value >= leastExponent(rules, rules.precision));
  }

  /** A copy, whose flags start as this one's and then go their own way. */
  copy(): EContext {
    return derive(this, {});
  }

  /** This context if it traps nothing; otherwise a copy with blank flags and no traps, for use with `triggerTraps`. */
  getNontrapping(): EContext {
    return this.traps ? this.withTraps(0).withBlankFlags() : this;
  }

  /**
   * Ends an operation of your own: raises here the flags that gathered in `trappableContext`, and returns `result`.
   * @throws ETrapError if this context traps one of them.
   */
  triggerTraps<T>(result: T, trappableContext: EContext | null | undefined): T {
    return raise(this[rulesKey], rulesOf(trappableContext).status?.flags ?? 0, result);
  }

  /** A copy with another `adjustExponent`. */
  withAdjustExponent(adjustExponent: boolean): EContext {
    return derive(this, { adjustExponent: checkBoolean(adjustExponent, 'adjustExponent') });
  }

  /** The same as `withExponentRange`. */
  withBigExponentRange(eMin: Numeric, eMax: Numeric): EContext {
    return this.withExponentRange(eMin, eMax);
  }

  /** The same as `withPrecision`. */
  withBigPrecision(precision: Numeric): EContext {
    return this.withPrecision(precision);
  }

  /** A copy that gathers flags, with none raised yet. */
  withBlankFlags(): EContext {
    return derive(this, { status: new Status(0) });
  }

  /** A copy with another `clampNormalExponents`. */
  withExponentClamp(clamp: boolean): EContext {
    return derive(this, { clamp: checkBoolean(clamp, 'clamp') });
  }

  /** A copy with this exponent range. */
  withExponentRange(eMin: Numeric, eMax: Numeric): EContext {
    return derive(this, checkExponentRange(eMin, eMax));
  }

  /** A copy that gathers no flags. Its traps still fire. */
  withNoFlags(): EContext {
    return derive(this, { status: undefined });
  }

  /** A copy that gathers no flags and traps none. */
  withNoFlagsOrTraps(): EContext {
    return derive(this, { status: undefined, traps: 0 });
  }

  /** A copy with this precision; 0 is unlimited. */
  withPrecision(precision: Numeric): EContext {
    return derive(this, { precision: checkPrecision(precision) });
  }

  /** A copy whose precision counts bits, or digits of the number's own radix. */
  withPrecisionInBits(inBits: boolean): EContext {
    return derive(this, { precisionInBits: checkBoolean(inBits, 'inBits') });
  }

  /** A copy with this rounding mode. */
  withRounding(rounding: ERounding): EContext {
    return derive(this, { rounding: checkRounding(rounding) });
  }

  /** A copy that uses the simplified arithmetic, or the full one. */
  withSimplified(simplified: boolean): EContext {
    return derive(this, { simplified: checkBoolean(simplified, 'simplified') });
  }

  /** A copy that throws an `ETrapError` for the flags in this mask. It also gathers flags. */
  withTraps(traps: number): EContext {
    return derive(this, { traps: checkMask(traps), status: new Status(this.flags) });
  }

  /** A copy with no exponent range. */
  withUnlimitedExponents(): EContext {
    return derive(this, { eMin: -Infinity, eMax: Infinity });
  }

  /** The settings, for people to read. The form may change. */
  toString(): string {
    const { context, status, plainLow, plainHigh, writesOutWhole, traps, ...settings } = this[rulesKey];
    const shown = { ...settings, traps: flag.flagNames(traps), flags: flag.flagNames(this.flags) };
    const parts = Object.entries(shown).map(([key, value]) => `${key}: ${String(value) || 'none'}`);
    return `EContext { ${parts.join(', ')} }`;
  }

  /**
   * What `console.log` shows.
   * @internal
   */
  [inspect](): string {
    return this.toString();
  }
}

// The presets are shared by every library in a program, so nobody may replace them.
Object.freeze(EContext);

/** Thrown when an operation raises a flag that its context traps. */
export class ETrapError extends Error {
  /** The name of the class, which survives minifying. */
  override name: string = 'ETrapError';

  /** The flags that were both raised and trapped, as a mask of `EContext.Flag…` bits. */
  readonly flags: number;

  /** The context of the operation. Its `flags` already include all that the operation raised. */
  readonly context: EContext;

  /** What the operation would have returned without the trap. */
  readonly result: unknown;

  constructor(flags: number, context: EContext, result: unknown) {
    super(
      `The context traps ${flag.flagNames(flags).join(' and ')}. Without the trap, the result is ${describe(result)}.`,
    );
    this.flags = flags;
    this.context = context;
    this.result = result;
  }
}

/**
 * Records the flags that an operation raised and gives its result, or throws if one of them is trapped. An operation
 * calls it once, as its last step.
 * @internal
 */
export function raise<T>(rules: Rules, flags: number, result: T): T {
  if (rules.status !== undefined) rules.status.flags |= flags;
  if ((flags & rules.traps) !== 0) throw new ETrapError(flags & rules.traps, rules.context as EContext, result);
  return result;
}
