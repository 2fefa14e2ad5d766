// How an operation is run, in the full arithmetic and in the simplified one.
import { INEXACT, LOST_DIGITS, type Rules, raise, scratchRules } from '@enumbers/context/internal';
import type { Int } from '@enumbers/core/internal';
import { roundToPrecision } from './finish.js';
import { type Format, isFiniteParts, type Parts } from './parts.js';
import { fitsPrecision } from './precision.js';
import { invalid } from './specials.js';

/**
 * An operation of one or two operands, and perhaps of a whole number such as an exponent. It raises its flags once, as
 * its last step.
 * @internal
 */
export type Operation<T extends Parts, B extends T | Int = T> = (
  format: Format<T>,
  rules: Rules,
  a: T,
  b: B,
  c: Int,
) => T;

/**
 * The simplified arithmetic of ANSI X3.274 refuses special operands and rounds long ones before it starts. Its other
 * differences are in the operations that have them.
 */
function operateSimplified<T extends Parts, B extends T | Int>(
  operation: Operation<T, B>,
  format: Format<T>,
  rules: Rules,
  operands: (T | Int)[],
): T {
  if (operands.some((x) => typeof x === 'object' && !isFiniteParts(x))) return invalid(format, rules);
  const before = scratchRules(rules, { simplified: false });
  const rounded = operands.map((x) =>
    typeof x !== 'object' || fitsPrecision(x.coef, rules, format.radix) ? x : roundToPrecision(format, before, x),
  );
  const during = scratchRules(rules, { writesOutWhole: true });
  const result = operation(format, during, ...(rounded as [T, B, Int]));
  const lost = before.status.flags & INEXACT ? LOST_DIGITS : 0;
  return raise(rules, before.status.flags | lost | during.status.flags, result);
}

/** @internal */
export function operate<T extends Parts, B extends T | Int = T>(
  operation: Operation<T, B>,
  format: Format<T>,
  rules: Rules,
  a: T,
  b: B = a as B,
  c: Int = 0,
): T {
  return rules.simplified ? operateSimplified(operation, format, rules, [a, b, c]) : operation(format, rules, a, b, c);
}
