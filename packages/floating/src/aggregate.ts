// The arguments of the operations on any number of operands, and the least and greatest of them.
import type { EContext } from '@enumbers/context';
import { NO_CONTEXT, type Rules, rulesKey, rulesOf } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import { roundToPrecision } from './finish.js';
import { type Operation, operate } from './operation.js';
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

function extremeSimplified<T extends Parts>(
  format: Format<T>,
  rules: Rules,
  values: readonly Numeric[],
  side: number,
  byMagnitude: boolean,
): T {
  const operands = Array.from(values, (value) => format.from(value, rules));
  const pick: Operation<T> = (_, during, a, b) =>
    roundToPrecision(format, during, extreme(format, during, a, b, side, byMagnitude));
  return operands.reduce((best, x) => operate(pick, format, rules, best, x), operands[0] as T);
}

/**
 * `min`, `max` and their forms by magnitude.
 * @internal
 */
export function extremeOf<T extends Parts>(format: Format<T>, args: Operands, side: number, byMagnitude: boolean): T {
  const rules = takeRules(args);
  const values = valuesOf(args);
  if (values.length === 0) throw new RangeError('min and max need at least one value.');
  if (rules.simplified) return extremeSimplified(format, rules, values, side, byMagnitude);
  let best = format.from(values[0] as Numeric, rules);
  for (let index = 1; index < values.length; index++)
    best = extreme(format, rules, best, format.from(values[index] as Numeric, rules), side, byMagnitude);
  return roundToPrecision(format, rules, best);
}
