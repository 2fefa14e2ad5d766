// A context as arithmetic reads it. The record is plain data under a registered symbol, so that a context works with
// numbers from another installed version; fields may be added to it but not changed.
import { addInts, type Int, subtractInts, wrongType } from '@enumbers/core/internal';
import type { ERounding } from './rounding.js';

/**
 * Where a context keeps its rules.
 * @internal
 */
export const rulesKey: unique symbol = /* @__PURE__ */ Symbol.for('enumbers.context');

/** @internal */
export interface Settings {
  /** 0 for unlimited. */
  readonly precision: number;
  readonly rounding: ERounding;
  /** -Infinity without an exponent range. */
  readonly eMin: Int;
  /** Infinity without an exponent range. */
  readonly eMax: Int;
  readonly clamp: boolean;
  readonly adjustExponent: boolean;
  readonly precisionInBits: boolean;
  readonly simplified: boolean;
  /** Whether a whole result that fits is padded to exponent 0. Most steps of the simplified arithmetic set it. */
  readonly writesOutWhole: boolean;
  readonly traps: number;
  /** Where raised flags gather, in a context that keeps them. */
  readonly status: { flags: number } | undefined;
}

/** @internal */
export interface Rules extends Settings {
  /** The owner, or a stand-in if it traps nothing; undefined for a call without a context, and for a step of a calculation. */
  readonly context: object | undefined;
  /**
   * An exact result that fits the precision, with an exponent from `plainLow` to `plainHigh`, needs no further thought.
   * The range is empty for the rarer kinds of context.
   */
  readonly plainLow: number;
  readonly plainHigh: number;
}

/** @internal */
export const DEFAULT_SETTINGS: Settings = {
  precision: 0,
  rounding: 'halfExpand',
  eMin: -Infinity,
  eMax: Infinity,
  clamp: false,
  adjustExponent: true,
  precisionInBits: false,
  simplified: false,
  writesOutWhole: false,
  traps: 0,
  status: undefined,
};

/** @internal */
export function hasRange(settings: Settings): boolean {
  return settings.eMax !== Infinity;
}

/**
 * The least exponent of a result, subnormals included, where `digits` is the precision in the number's radix.
 * @internal
 */
export function leastExponent(settings: Settings, digits: number): Int {
  if (!hasRange(settings) || !settings.adjustExponent) return settings.eMin;
  return digits === 0 ? -Infinity : subtractInts(settings.eMin, digits - 1);
}

/**
 * The exponent of the greatest finite number, written with all `digits` digits.
 * @internal
 */
export function topExponent(settings: Settings, digits: number): Int {
  return hasRange(settings) && settings.adjustExponent && digits > 0
    ? addInts(settings.eMax, 1 - digits)
    : settings.eMax;
}

/** @internal */
export function makeRules(settings: Settings, context?: object): Rules {
  const { precision, eMin, eMax, adjustExponent, precisionInBits, simplified } = settings;
  const isRare = simplified || precisionInBits || (precision === 0 && hasRange(settings));
  // Every record is built by this one literal, so that all have one shape.
  return Object.freeze({
    precision,
    rounding: settings.rounding,
    eMin,
    eMax,
    clamp: settings.clamp,
    adjustExponent,
    precisionInBits,
    simplified,
    writesOutWhole: settings.writesOutWhole,
    traps: settings.traps,
    status: settings.status,
    context,
    // Within small integers, where comparing is cheapest; a narrower range is always safe.
    plainLow: isRare || eMin > 1e9 ? 1e9 + 1 : Math.max(Number(eMin), -1e9),
    plainHigh: Math.min(Number(topExponent(settings, precision)), 1e9),
  });
}

/**
 * The rules for a call without a context.
 * @internal
 */
export const NO_CONTEXT: Rules = /* @__PURE__ */ makeRules(DEFAULT_SETTINGS);

/** A context as this file knows it, since the class is built on this file. */
type Context = object & { readonly [rulesKey]?: Rules };

function notAContext(value: unknown): never {
  throw wrongType('The context', 'an EContext, such as EContext.forPrecision(34)', value);
}

/**
 * The rules of a context argument that may not be left out.
 * @internal
 */
export function requiredRules(ctx: Context): Rules {
  return (ctx as Context | null)?.[rulesKey] ?? notAContext(ctx);
}

/**
 * The rules of an optional context argument.
 * @internal
 */
export function rulesOf(ctx: Context | null | undefined): Rules {
  return ctx === undefined || ctx === null ? NO_CONTEXT : requiredRules(ctx);
}

/**
 * Rules for one step of a calculation: the same but for `changes`, with no traps and with blank flags of their own.
 * @internal
 */
export function scratchRules(rules: Settings, changes?: Partial<Settings>): Rules & { status: { flags: number } } {
  return makeRules({ ...rules, ...changes, traps: 0, status: { flags: 0 } }) as Rules & { status: { flags: number } };
}
