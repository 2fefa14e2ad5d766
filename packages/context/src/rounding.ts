import { checkChoice } from '@enumbers/core/internal';

/** The rounding modes. Where `Intl.NumberFormat` has the same mode, the value is its string. */
export const ERounding: {
  /** Away from zero. */
  readonly Up: 'expand';
  /** Toward zero. */
  readonly Down: 'trunc';
  /** Toward positive infinity. */
  readonly Ceiling: 'ceil';
  /** Toward negative infinity. */
  readonly Floor: 'floor';
  /** To the nearest, ties away from zero. The default. */
  readonly HalfUp: 'halfExpand';
  /** To the nearest, ties toward zero. */
  readonly HalfDown: 'halfTrunc';
  /** To the nearest, ties to an even last digit. */
  readonly HalfEven: 'halfEven';
  /** To the nearest, ties toward positive infinity. */
  readonly HalfCeiling: 'halfCeil';
  /** To the nearest, ties toward negative infinity. */
  readonly HalfFloor: 'halfFloor';
  /** No rounding: an inexact result is an invalid operation. */
  readonly None: 'none';
  /** An inexact result gets an odd last digit. */
  readonly Odd: 'odd';
  /** Away from zero only where the last digit kept is 0 or half the radix. */
  readonly ZeroFiveUp: 'zeroFiveUp';
  /** `Odd` in binary and `ZeroFiveUp` in decimal: safe to round again to fewer digits. */
  readonly OddOrZeroFiveUp: 'oddOrZeroFiveUp';
} = /* @__PURE__ */ Object.freeze({
  Up: 'expand',
  Down: 'trunc',
  Ceiling: 'ceil',
  Floor: 'floor',
  HalfUp: 'halfExpand',
  HalfDown: 'halfTrunc',
  HalfEven: 'halfEven',
  HalfCeiling: 'halfCeil',
  HalfFloor: 'halfFloor',
  None: 'none',
  Odd: 'odd',
  ZeroFiveUp: 'zeroFiveUp',
  OddOrZeroFiveUp: 'oddOrZeroFiveUp',
});

/** One of the values of the `ERounding` object, such as `'halfEven'`. */
export type ERounding = (typeof ERounding)[keyof typeof ERounding];

const MODES: readonly ERounding[] = /* @__PURE__ */ Object.values(ERounding);

/** @internal */
export function checkRounding(rounding: unknown): ERounding {
  // The usual modes first: searching the list would cost as much as rounding a price.
  if (rounding === 'halfExpand' || rounding === 'halfEven' || rounding === 'trunc') return rounding;
  return checkChoice(rounding, 'The rounding mode', MODES);
}
