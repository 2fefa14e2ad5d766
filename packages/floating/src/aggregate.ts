// The arguments of the operations on any number of operands, and the least and greatest of them.
import type { EContext } from '@enumbers/context';
import { NO_CONTEXT, type Rules, rulesKey, rulesOf } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import { roundToPrecision } from './finish.js';
import { operate } from './operation.js';
import { extreme } from './order.js';
import type { Format, Parts } from './parts.js';

/** Values one by one or in one iterable, and then an optional context. */
export type Operands =
  | [values: Iterable<Numeric> & object, ctx?: EContext | null | undefined]
  | [a: Numeric, b: Numeric, ctx?: EContext | null | undefined]
  | [...values: Numeric[], ctx: EContext]
  | Numeric[];

function isList(value: unknown): value is Iterable<Numeric> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** Takes any context off the end of a call's own arguments. */
export function takeRules(args: Operands): Rules {
  const last = args[args.length - 1] as EContext | null | undefined;
  // Anywhere else, `undefined` and `null` are taken for a missing operand.
  const isContext =
    last === undefined || last === null ? args.length === (isList(args[0]) ? 2 : 3) : last[rulesKey] !== undefined;
  return isContext ? rulesOf(args.pop() as EContext) : NO_CONTEXT;
}

/** The values among what `takeRules` has left. */
export function valuesOf(args: Operands): readonly Numeric[] {
  const first = args[0];
  if (args.length !== 1 || !isList(first)) return args as Numeric[];
  return Array.isArray(first) ? first : [...first];
}

/**
 * `min`, `max` and their forms by magnitude.
 * @internal
 */
export function extremeOf<T extends Parts>(format: Format<T>, args: Operands, side: number, byMagnitude: boolean): T {
  const rules = takeRules(args);
  let best: T | undefined;
  for (const value of valuesOf(args)) {
    const x = format.from(value, rules);
    // The simplified arithmetic rounds every step.
    if (rules.simplified)
      best = operate(
        (_, during, a, b) => roundToPrecision(format, during, extreme(format, during, a, b, side, byMagnitude)),
        format,
        rules,
        best ?? x,
        x,
      );
    else best = best ? extreme(format, rules, best, x, side, byMagnitude) : x;
  }
  if (!best) throw new RangeError('min and max need at least one value.');
  return rules.simplified ? best : roundToPrecision(format, rules, best);
}
