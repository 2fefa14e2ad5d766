// Programs set a precision of 1e9 to keep results exact. The decimal specification then pads x + 0 with zeros, and writes an
// overflow toward zero as that many nines. Both are past the size limit, though a Decimal would hold neither.
import { LimitError, MAX_DIGITS } from '@enumbers/core';
import type { EDecimal } from '@enumbers/edecimal';
import { limited } from './form.js';
import { CONSTANTS, type Settings, settingsOf } from './settings.js';

const TRIAL_DIGITS = 1000;

export function isVast(settings: Settings): boolean {
  return settings.precision > MAX_DIGITS;
}

/** What the work gives. If that is past a limit, it is tried again in case the result is short or out of range. */
export function sparingly(settings: Settings, work: (settings: Settings) => EDecimal): EDecimal {
  try {
    return work(settings);
  } catch (error) {
    if (!(error instanceof LimitError) || settings.precision <= TRIAL_DIGITS) throw error;
    const bound = (rounding: number): EDecimal =>
      limited(settings, work({ ...settingsOf(settings), precision: TRIAL_DIGITS, rounding }));
    const [below, above] = [bound(CONSTANTS.ROUND_FLOOR), bound(CONSTANTS.ROUND_CEIL)];
    if (!below.eq(above)) throw error;
    // They can still differ in the sign of a zero.
    return settings.rounding === CONSTANTS.ROUND_FLOOR ? below : above;
  }
}
