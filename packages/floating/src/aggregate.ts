// Operations on any number of operands.
import type { EContext } from '@enumbers/context';
import { DEFAULT_SETTINGS, type Rules, rulesKey, rulesOf, scratchRules } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import { addInts, compareInts, type Int } from '@enumbers/core/internal';
import { add } from './add.js';
import { roundToPrecision } from './finish.js';
import { operate } from './operation.js';
import { extreme } from './order.js';
import { adjustedExponent, type Format, isFiniteParts, isNaNParts, kindOf, type Parts } from './parts.js';
import { precisionOf } from './precision.js';

/** Values one by one or in one iterable, and then an optional context. */
export type Operands =
  | [values: Iterable<Numeric> & object, ctx?: EContext | null | undefined]
  | [a: Numeric, b: Numeric, ctx?: EContext | null | undefined]
  | [...values: Numeric[], ctx: EContext]
  | Numeric[];

function readOperands<T extends Parts>(format: Format<T>, args: Operands): [T[], Rules] {
  const [first] = args;
  const isList = typeof first === 'object' && first !== null && Symbol.iterator in first;
  const last = (args.at(-1) ?? undefined) as EContext | undefined;
  // Anywhere else, `undefined` and `null` are taken for a missing operand.
  const endsInContext = last === undefined ? args.length === (isList ? 2 : 3) : last[rulesKey] !== undefined;
  const rules = rulesOf(endsInContext ? last : undefined);
  const values = endsInContext ? args.slice(0, -1) : args;
  return [
    Array.from((isList && values.length === 1 ? first : values) as Iterable<Numeric>, (x) => format.from(x, rules)),
    rules,
  ];
}

/**
 * `min`, `max` and their forms by magnitude.
 * @internal
 */
export function extremeOf<T extends Parts>(format: Format<T>, args: Operands, side: number, byMagnitude: boolean): T {
  const [operands, rules] = readOperands(format, args);
  if (operands.length === 0) throw new RangeError('min and max need at least one value.');
  if (!rules.simplified) return extreme(format, rules, operands, side, byMagnitude);
  return operands.reduce(
    (best, x) =>
      operate((_, during, a, b) => extreme(format, during, [a, b], side, byMagnitude), format, rules, best, x),
    operands[0] as T,
  );
}

/**
 * Takes terms off the end of a list sorted by size and adds them exactly, until the sum is not zero and all that is left
 * lies more than `margin` digits below its last digit.
 */
function takeLeading<T extends Parts>(
  format: Format<T>,
  exact: Rules,
  terms: [T, Int][],
  margin: number,
): T | undefined {
  let total = terms.pop()?.[0];
  for (let term = terms.at(-1); total && term; term = terms.at(-1)) {
    if (total.coef !== 0 && addInts(term[1], margin) < total.expo) break;
    total = add(format, exact, total, term[0]);
    terms.pop();
  }
  return total;
}

/**
 * The exact sum, rounded once.
 * @internal
 */
export function sum<T extends Parts & { add(other: T): T }>(format: Format<T>, args: Operands): T {
  const [operands, rules] = readOperands(format, args);
  if (operands.length === 0) return format.make(0, 0);
  if (!rules.context) return operands.reduce((total, x) => total.add(x));
  // The simplified arithmetic rounds every step.
  if (rules.simplified) return operands.reduce((total, x) => operate(add, format, rules, total, x), format.make(0, 0));
  const specials = operands.filter((x) => !isFiniteParts(x));
  const [special] = specials;
  if (special) {
    const nan = specials.find((x) => kindOf(x) === 'snan') ?? specials.find(isNaNParts);
    return add(format, rules, nan ?? special, specials.find((x) => x.coef !== special.coef) ?? special);
  }
  const { radix } = format;
  const exact = scratchRules(DEFAULT_SETTINGS, { rounding: rules.rounding });
  const terms = operands.map((x): [T, Int] => [x, adjustedExponent(x, radix)]).sort((a, b) => compareInts(a[1], b[1]));
  // Under a precision, terms far below the leading ones count only by the sign of their sum. 64 digits cover the carries
  // of any list, so neither group can reach the one above it.
  const margin = rules.precision === 0 ? Number.MAX_SAFE_INTEGER : precisionOf(rules, radix) + 64;
  const head = takeLeading(format, exact, terms, margin) as T;
  const rest = takeLeading(format, exact, terms, 64);
  return rest ? add(format, rules, head, rest) : roundToPrecision(format, rules, head);
}
