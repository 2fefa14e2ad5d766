import type { EContext } from '@enumbers/context';
import { INEXACT, OVERFLOW, UNDERFLOW } from '@enumbers/context/internal';
import { type ExactValue, exactValue, type Numeric } from '@enumbers/core';
import { describe, exactOf } from '@enumbers/core/internal';
import { EDecimal } from '../edecimal.js';

/** A format that values are stored in. */
export interface Target {
  readonly name: string;
  /** The name of the preset that rounds to the format. */
  readonly preset: string;
  readonly context: EContext;
}

export function decimalOf(value: ExactValue, ctx?: EContext): EDecimal {
  return EDecimal.from({ [exactValue]: () => value }, ctx);
}

export function doesNotFit(value: Numeric, { name }: Target, cause: string): RangeError {
  return new RangeError(`${describe(value)} does not fit in ${name}: ${cause}.`);
}

/** The same value within the format's precision and range. Only trailing zeros are added or dropped on the way. */
export function fit(value: Numeric, target: Target): ExactValue {
  const exact = exactOf(value, 'The value');
  if (exact.kind !== 'finite') return exact;
  const ctx = target.context.withBlankFlags();
  const fitted = decimalOf(exact, ctx);
  if ((ctx.flags & INEXACT) === 0) return fitted[exactValue]();
  if (ctx.flags & OVERFLOW) throw doesNotFit(value, target, 'it is too large');
  const cause = ctx.flags & UNDERFLOW ? 'it has too many decimal places' : 'it has too many digits';
  throw doesNotFit(value, target, `${cause}. To round it, pass EDecimal.from(value, EContext.${target.preset})`);
}
