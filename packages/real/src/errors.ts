import { LimitError } from '@enumbers/core';
import { describe } from '@enumbers/core/internal';
import type { EDecimal } from '@enumbers/edecimal';

/**
 * Thrown when the answer depends on which side of a boundary a value lies, and the value is too close to tell within
 * the limit on working digits. It may be exactly on the boundary.
 */
export class UndecidedError extends RangeError {
  /** The name of the class, which survives minifying. */
  override name: string = 'UndecidedError';

  /** The boundary: zero, a tie between two roundings, or a whole number for `floor`. */
  readonly near: EDecimal;

  /** A power of ten that the distance from the boundary is below. */
  readonly within: EDecimal;

  constructor(subject: string, near: EDecimal, within: EDecimal) {
    super(
      `${subject} is within ${describe(within)} of ${describe(near)}, and the answer depends on whether it is above, ` +
        'below or equal. Round it to nearest first, or raise maxDigits to look further.',
    );
    this.near = near;
    this.within = within;
  }
}

export function beyondLimit(maxDigits: number): LimitError {
  return new LimitError(
    `This needs more digits or more work than a maxDigits of ${maxDigits} allows. Use smaller values, or raise maxDigits.`,
  );
}
