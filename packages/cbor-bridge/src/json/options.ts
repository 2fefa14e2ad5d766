import { MAX_DIGITS } from '@enumbers/core';
import { checkBoolean, checkChoice, checkOptions, checkRange, MAX_SAFE } from '@enumbers/core/internal';
import { DECIMAL_MODES, type JSONNumber, MODES, type NumberMode, type Token } from './modes.js';

/** How a JSON number is read. */
export interface JSONNumberOptions<Mode extends NumberMode = NumberMode> {
  /** What numbers become; `full` by default. */
  readonly numbers?: Mode | undefined;
  /** Whether a negative zero keeps its sign. By default it does in `parseJSON`, and does not in `parseJSONNumber`. */
  readonly preserveNegativeZero?: boolean | undefined;
  /** Refuses a number with a decimal point or an exponent. */
  readonly integersOnly?: boolean | undefined;
  /** Refuses a number with a minus sign. */
  readonly positiveOnly?: boolean | undefined;
  /** Reads `NaN`, `Infinity` and `-Infinity`, as Python does, though they are not JSON. */
  readonly nonFinite?: boolean | undefined;
  /** The most digits in a number or in its exponent, not counting leading zeros: 10,000,000 by default, and at most. */
  readonly maxDigits?: number | undefined;
}

/** Changes each value after it is read, as in `JSON.parse`. It sees a number whole, and `undefined` deletes a value. */
export type Reviver = (this: Record<string, unknown>, key: string, value: unknown) => unknown;

/** How a JSON document is read. */
export interface ParseJSONOptions extends JSONNumberOptions {
  /** As the argument of `JSON.parse`. */
  readonly reviver?: Reviver | null | undefined;
  /** Which value a repeated key keeps: the `last` (the default, as in `JSON.parse`) or the `first`; or an `error`. */
  readonly duplicateKeys?: 'last' | 'first' | 'error' | undefined;
  /** The deepest nesting of arrays and objects; 1,000 by default. No depth overflows the call stack. */
  readonly maxDepth?: number | undefined;
}

/**
 * Changes each value before it is written, or lists the keys to write, as in `JSON.stringify`. The function is given an
 * enumbers value itself, and not the result of its `toJSON`.
 */
export type Replacer =
  ((this: Record<string, unknown>, key: string, value: unknown) => unknown) | readonly (string | number)[];

/** How a JSON document is written. */
export interface StringifyJSONOptions {
  /** As the argument of `JSON.stringify`. */
  readonly replacer?: Replacer | null | undefined;
  /** The indentation, as in `JSON.stringify`: a count of spaces or a string, cut to ten. */
  readonly space?: string | number | null | undefined;
  /** Writes `NaN`, `Infinity` and `-Infinity`, as Python does, though they are not JSON. Every kind of NaN is `NaN`. */
  readonly nonFinite?: boolean | undefined;
  /** The deepest nesting of arrays and objects; 1,000 by default. No depth overflows the call stack. */
  readonly maxDepth?: number | undefined;
}

/** {@link JSONNumberOptions}, checked and with the defaults filled in. */
export interface NumberSettings {
  readonly convert: (token: Token) => JSONNumber;
  readonly preserveNegativeZero: boolean;
  readonly integersOnly: boolean;
  readonly positiveOnly: boolean;
  readonly nonFinite: boolean;
  /** Whether the mode gives JS numbers for what is not an integer. */
  readonly usesDoubles: boolean;
  readonly maxDigits: number;
}

export const NUMBER_OPTIONS: readonly string[] = [
  'numbers',
  'preserveNegativeZero',
  'integersOnly',
  'positiveOnly',
  'nonFinite',
  'maxDigits',
];

const MODE_NAMES: readonly NumberMode[] = /* @__PURE__ */ Object.keys(MODES) as NumberMode[];

export function numberSettings(options: JSONNumberOptions, keepsNegativeZero: boolean): NumberSettings {
  const {
    numbers = 'full',
    preserveNegativeZero = keepsNegativeZero,
    integersOnly = false,
    positiveOnly = false,
    nonFinite = false,
    maxDigits = MAX_DIGITS,
  } = options;
  return {
    convert: MODES[checkChoice(numbers, 'The option numbers', MODE_NAMES)],
    preserveNegativeZero: checkBoolean(preserveNegativeZero, 'preserveNegativeZero'),
    integersOnly: checkBoolean(integersOnly, 'integersOnly'),
    positiveOnly: checkBoolean(positiveOnly, 'positiveOnly'),
    nonFinite: checkBoolean(nonFinite, 'nonFinite'),
    usesDoubles: !DECIMAL_MODES.includes(numbers),
    maxDigits: checkRange(maxDigits, 'maxDigits', 1, MAX_DIGITS),
  };
}

export function depthLimit(maxDepth: number = 1000): number {
  return checkRange(maxDepth, 'maxDepth', 0, MAX_SAFE);
}

/** The options of a call that may also give some of them as arguments, as the functions of `JSON` take them. */
export function withArguments<T extends object>(options: T | undefined, known: readonly string[], given: T): T {
  if (options === undefined) return given;
  checkOptions(options, known);
  const merged = { ...options };
  for (const name of Object.keys(given) as (keyof T & string)[]) {
    if ((given[name] ?? undefined) === undefined) continue;
    if ((options[name] ?? undefined) !== undefined)
      throw new TypeError(`Give ${name} once: as an argument or an option.`);
    merged[name] = given[name];
  }
  return merged;
}

/** Tells options from whatever else may stand in their place, such as a reviver or the array that `map` passes. */
export function isOptions(argument: unknown): boolean {
  return typeof argument === 'object' && Object.prototype.toString.call(argument) === '[object Object]';
}
