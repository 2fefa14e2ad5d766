// The rules of a call that takes a rounding mode in place of a context.
import type { EContext, ERounding } from '@enumbers/context';
import {
  checkRounding,
  DEFAULT_SETTINGS,
  makeRules,
  NO_CONTEXT,
  type Rules,
  rulesKey,
} from '@enumbers/context/internal';

const modeRules: Partial<Record<ERounding, Rules>> = {};
// A program tends to use one mode at a time, and looking it up would cost half as much as rounding a price.
let recent: Rules = NO_CONTEXT;

function rulesOfMode(rounding: unknown): Rules {
  const mode = checkRounding(rounding);
  modeRules[mode] ??= makeRules({ ...DEFAULT_SETTINGS, rounding: mode });
  recent = modeRules[mode];
  return recent;
}

/** The rules of an argument that is a context, or only a rounding mode. */
export function rulesOfRounding(rounding: EContext | ERounding | null | undefined): Rules {
  if (rounding === undefined || rounding === null) return NO_CONTEXT;
  return rounding === recent.rounding ? recent : ((rounding as EContext)[rulesKey] ?? rulesOfMode(rounding));
}
