// How an operation is run, in the full arithmetic and in the simplified one.
import { INEXACT, LOST_DIGITS, type Rules, raise, scratchRules } from '@enumbers/context/internal';
import { roundToPrecision } from './finish.js';
import { type Format, isFiniteParts, magnitudeOf, type Parts } from './parts.js';
import { fitsPrecision } from './precision.js';
import { invalid } from './specials.js';

/**
 * An operation of one or two operands. It raises its flags once, as its last step.
 * @internal
 */
export type Operation<T extends Parts> = (format: Format<T>, rules: Rules, a: T, b: T) => T;

/**
 * The simplified arithmetic of ANSI X3.274 refuses special operands and rounds long ones before it starts. Its other
 * differences are in the operations that have them.
 */
function operateSimplified<T extends Parts>(
  operation: Operation<T>,
  format: Format<T>,
  rules: Rules,
  operands: T[],
): T {
  if (!operands.every(isFiniteParts)) return invalid(format, rules);
  const before = scratchRules(rules, { simplified: false });
  const [a, b] = operands.map((x) =>
    fitsPrecision(magnitudeOf(x), rules, format.radix) ? x : roundToPrecision(format, before, x),
  );
  const during = scratchRules(rules, { writesOutWhole: true });
  const result = operation(format, during, a as T, b as T);
  const lost = before.status.flags & INEXACT ? LOST_DIGITS : 0;
  return raise(rules, before.status.flags | lost | during.status.flags, result);
}

/** @internal */
export function operate<T extends Parts>(operation: Operation<T>, format: Format<T>, rules: Rules, a: T, b: T = a): T {
  return rules.simplified ? operateSimplified(operation, format, rules, [a, b]) : operation(format, rules, a, b);
}
