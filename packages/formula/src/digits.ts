// How a result is shown, for whatever shows it as the calculator does.
import { EContext } from '@enumbers/context';
import { EDecimal } from '@enumbers/edecimal';
import { UndecidedError } from '@enumbers/real';
import { exactDecimal, type Real, toDecimal, type Work } from '@enumbers/real/internal';

// An exact whole number of up to this many digits is written out, so that 100/0.1 is 1000 and not 1.00E+3.
const WRITTEN_OUT = 34;

/** @internal */
export interface Digits {
  readonly text: string;
  /** Whether the text is proved to be the whole value. */
  readonly isExact: boolean;
  /** What the reader must know about a zero that is not proved. */
  readonly note?: string;
}

function exactDigits(x: EDecimal): Digits {
  const isShortWhole = x.exponent > 0n && x.exponent <= WRITTEN_OUT - x.precision();
  return { text: isShortWhole ? x.toPlainString() : x.toString(), isExact: true };
}

/**
 * An exact result whole, and any other rounded once under the context. A value that cannot be told from zero is a zero
 * whose exponent says how small it is at most.
 * @internal
 */
export function digitsOf(x: Real, ctx: EContext, work: Work): Digits {
  const exact = x instanceof EDecimal ? x : exactDecimal(x, work);
  if (exact) return exactDigits(exact);
  const { flags } = ctx;
  try {
    const rounded = toDecimal(x, ctx, work);
    // Rounding may have proved it exact.
    const proved = exactDecimal(x, work);
    if (!proved) return { text: rounded.toString(), isExact: false };
    if (ctx.hasFlags()) ctx.flags = flags;
    return exactDigits(proved);
  } catch (error) {
    if (!(error instanceof UndecidedError && error.near.isZero())) throw error;
    if (ctx.hasFlags()) ctx.flags |= EContext.FlagInexact | EContext.FlagRounded;
    const note = `The value cannot be told from zero: it is within ${error.within} of it.`;
    return { text: EDecimal.create(0, error.within.exponent).toString(), isExact: false, note };
  }
}
