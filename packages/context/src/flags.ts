// The bits of a flag or trap mask. EContext publishes and explains them.

/** @internal */
export const INEXACT = 1;
/** @internal */
export const ROUNDED = 2;
/** @internal */
export const SUBNORMAL = 4;
/** @internal */
export const UNDERFLOW = 8;
/** @internal */
export const OVERFLOW = 16;
/** @internal */
export const CLAMPED = 32;
/** @internal */
export const INVALID = 64;
/** @internal */
export const DIVIDE_BY_ZERO = 128;
/** @internal */
export const LOST_DIGITS = 256;
export const ALL_FLAGS = 511;

const NAMES: readonly string[] = [
  'Inexact',
  'Rounded',
  'Subnormal',
  'Underflow',
  'Overflow',
  'Clamped',
  'Invalid',
  'DivideByZero',
  'LostDigits',
];

/** The names of the flags in a mask, lowest bit first. */
export function flagNames(mask: number): string[] {
  return NAMES.filter((_, bit) => mask & (1 << bit));
}
