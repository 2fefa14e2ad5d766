// A real number as one of the other types.
import { EContext } from '@enumbers/context';
import { rulesOf } from '@enumbers/context/internal';
import { PrecisionRequiredError } from '@enumbers/core';
import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import { ERational } from '@enumbers/rational';
import { exactOf } from './decide.js';
import { type Exact, unsigned } from './exact.js';
import { lowestTerms, withinLimit } from './long-exact.js';
import { toContext } from './rounding.js';
import { known, type Real } from './term.js';
import type { Work } from './work.js';

function exactOrThrow(x: Real, work: Work): Exact {
  const value = exactOf(x, work);
  if (value) return unsigned(value);
  throw new PrecisionRequiredError(
    'This real number is not known to be rational, or is too long to write out under its maxDigits. ' +
      'Round it with toEDecimal(context), round(places) or toFixed(places).',
  );
}

/**
 * The value, if it is proved to be a terminating decimal.
 * @internal
 */
export function exactDecimal(x: Real, work: Work): EDecimal | undefined {
  const value = exactOf(x, work);
  return value instanceof EDecimal ? value : undefined;
}

/** @internal */
export function toDecimal(x: Real, ctx: EContext | null | undefined, work: Work): EDecimal {
  if (ctx && rulesOf(ctx).precision > 0) return toContext(x, EDecimal, ctx, true, work);
  return EDecimal.from(exactOrThrow(x, work), ctx ?? undefined);
}

export function toFloat(x: Real, ctx: EContext | null | undefined, work: Work): EFloat {
  if (ctx && rulesOf(ctx).precision > 0) return toContext(x, EFloat, ctx, true, work);
  return EFloat.from(exactOrThrow(x, work), ctx ?? undefined);
}

export function toRational(x: Real, work: Work): ERational {
  const value = exactOrThrow(x, work);
  return ERational.create(...withinLimit(work, () => lowestTerms(value, work)));
}

const SHOWN_DIGITS = 34;

/** Forms take ten times as long as enclosures, so a long recipe is only searched through if its digits look exact. */
const MOST_FORMS_UNASKED = 5000;

export function toText(x: Real, work: Work): string {
  const value = exactOf(x, work, MOST_FORMS_UNASKED);
  if (value instanceof EDecimal) return `${unsigned(value)}`;
  const rounded = toContext(x, EDecimal, EContext.forPrecision(SHOWN_DIGITS), true, work);
  const proved = known(x);
  return proved instanceof EDecimal ? `${proved}` : `${rounded}`.replace(/(?=E)|$/, '…');
}
