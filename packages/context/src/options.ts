// Turns what callers pass into checked settings.
import type { Numeric } from '@enumbers/core';
import { checkBoolean, checkOptions, checkRange, MAX_SAFE, outOfRange, wholeNumber } from '@enumbers/core/internal';
import { ALL_FLAGS } from './flags.js';
import { checkRounding, type ERounding } from './rounding.js';
import { DEFAULT_SETTINGS, type Settings } from './rules.js';

/** The settings that `EContext.create` takes. */
export interface EContextOptions {
  /** The most digits in a result (bits, for EFloat). The default, 0, is unlimited. */
  readonly precision?: Numeric | undefined;
  /** The default is `ERounding.HalfUp`. */
  readonly rounding?: ERounding | undefined;
  /** The least exponent of a normal number in scientific notation. Give it with `eMax`, or neither for no range. */
  readonly eMin?: Numeric | undefined;
  /** The greatest exponent of a number in scientific notation. */
  readonly eMax?: Numeric | undefined;
  /** Whether exponents above `eMax + 1 - precision` are lowered by padding with zeros. The default is false. */
  readonly clamp?: boolean | undefined;
  /** The flags that throw an `ETrapError`, as a mask. A context with traps also keeps flags. */
  readonly traps?: number | undefined;
}

export function checkPrecision(precision: Numeric): number {
  const digits = wholeNumber(precision, 'The precision');
  // Half the safe range, so that sums of a precision and a length stay exact.
  if (digits < 0 || digits > MAX_SAFE / 2) throw outOfRange('The precision', 'from 0 to 2^52 - 1', precision);
  return digits as number;
}

export function checkMask(mask: number): number {
  return checkRange(mask, 'A mask of flags', 0, ALL_FLAGS);
}

export function checkExponentRange(least: Numeric, most: Numeric): Pick<Settings, 'eMin' | 'eMax'> {
  const eMin = wholeNumber(least, 'eMin');
  const eMax = wholeNumber(most, 'eMax');
  if (eMin > eMax) throw outOfRange('eMin', 'at most eMax', least);
  return { eMin, eMax };
}

let frozenFlags: WeakMap<Status, number> | undefined;

/** Where a context gathers flags: in a plain field, which any deep copy takes along, or beside it after a deep freeze. */
export class Status {
  declare private mask: number;

  constructor(flags: number) {
    this.mask = flags;
  }

  get flags(): number {
    return frozenFlags?.get(this) ?? this.mask;
  }

  set flags(mask: number) {
    try {
      this.mask = mask;
    } catch {
      frozenFlags ??= new WeakMap();
      frozenFlags.set(this, mask);
    }
  }
}

export function settingsFrom(options: EContextOptions): Settings {
  checkOptions(options, ['precision', 'rounding', 'eMin', 'eMax', 'clamp', 'traps']);
  const { precision = 0, rounding = 'halfExpand', eMin, eMax, clamp = false, traps = 0 } = options;
  if ((eMin === undefined) !== (eMax === undefined)) throw new TypeError('Give both eMin and eMax, or neither.');
  return {
    ...DEFAULT_SETTINGS,
    precision: checkPrecision(precision),
    rounding: checkRounding(rounding),
    ...(eMin === undefined ? {} : checkExponentRange(eMin, eMax as Numeric)),
    clamp: checkBoolean(clamp, 'clamp'),
    traps: checkMask(traps),
    status: traps ? new Status(0) : undefined,
  };
}
