import { EContext, EDecimal } from '@enumbers/edecimal';
import { functions } from './implementation.js';

export const HUGE = { precision: 999_999_999 };
export const TINY = `1e-${10n ** 30n}`;
export const VAST = `1e${10n ** 30n}`;

/** The result and flags of a call such as `pow 4 0.5`, on decimals. */
export function outcome(call, options) {
  const [name, first, ...rest] = call.split(' ');
  const ctx = options && EContext.create(options).withBlankFlags();
  const result = functions[name](EDecimal.from(first), ...rest, ctx);
  return [`${result}`, ...EContext.flagNames(ctx?.flags ?? 0)].join(' ');
}
