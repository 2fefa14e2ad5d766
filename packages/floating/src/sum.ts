// The sum of a list, rounded once, in time that grows no faster than its terms and its result need.
import { NO_CONTEXT, type Rules } from '@enumbers/context/internal';
import type { Numeric, Radix } from '@enumbers/core';
import { addInts, compareInts, type Int, isShort } from '@enumbers/core/internal';
import { add } from './add.js';
import { type Operands, takeRules, valuesOf } from './aggregate.js';
import { pastRange, roundToPrecision } from './finish.js';
import { operate } from './operation.js';
import {
  adjustedExponent,
  type Format,
  isFiniteParts,
  isNaNParts,
  isNegativeParts,
  kindOf,
  negated,
  type Parts,
  shortGap,
  withSign,
} from './parts.js';
import { precisionOf } from './precision.js';
import { roundToExponent } from './quantize.js';

interface Term<T> extends Parts {
  add(other: T): T;
}

// So many digits cover the carries of any list.
const CARRIES = 64;

/** The exact sum of finite terms. Those near each other go first, while their total is short, then neighbours in pairs. */
function exactSum<T extends Term<T>>(terms: T[]): T {
  let sums: T[] = [];
  let first: T | undefined;
  for (const term of terms.sort((a, b) => compareInts(a.expo, b.expo))) {
    const joins = first && shortGap(term, first) !== undefined && isShort((sums.at(-1) as T).coef);
    sums.push(joins ? (sums.pop() as T).add(term) : term);
    if (!joins) first = term;
  }
  while (sums.length > 1) sums = sums.flatMap((x, at, all) => (at % 2 ? [] : (all[at + 1]?.add(x) ?? x)));
  return sums[0] as T;
}

/**
 * Takes terms off the end of a list sorted by size and adds them to the total, until that is not zero and all that is
 * left lies more than `margin` digits below its first digit.
 */
function addLeading<T extends Term<T>>(start: T, terms: [T, Int][], margin: number, radix: Radix): T {
  let total = start;
  for (let top = terms.at(-1); top; top = terms.at(-1)) {
    const floor = addInts(total.coef === 0 ? top[1] : adjustedExponent(total, radix), -margin);
    if (top[1] < floor) break;
    const taken = [total];
    while (terms.length > 0 && (terms.at(-1) as [T, Int])[1] >= floor) taken.push((terms.pop() as [T, Int])[0]);
    total = exactSum(taken);
  }
  return total;
}

/** The sum of finite terms, some of which are long or far apart. */
function sumApart<T extends Term<T>>(format: Format<T>, rules: Rules, operands: T[]): T {
  const { radix } = format;
  const precision = precisionOf(rules, radix);
  const terms = operands.map((x): [T, Int] => [x, adjustedExponent(x, radix)]).sort((a, b) => compareInts(a[1], b[1]));
  const total = precision
    ? addLeading((terms.pop() as [T, Int])[0], terms, precision + 2 * CARRIES, radix)
    : exactSum(operands);
  if (total.coef === 0 && rules.rounding === 'floor')
    return roundToPrecision(format, rules, withSign(format, total, operands.some(isNegativeParts)));
  if (!precision || terms.length === 0) return roundToPrecision(format, rules, total);
  // The digits that lie well past the precision count only by the sign of their sum with the other terms.
  const head = roundToExponent(format, NO_CONTEXT, total, addInts(adjustedExponent(total, radix), -precision - 3));
  return add(format, rules, head, addLeading(total.add(negated(format, head)), terms, CARRIES, radix));
}

function sumAny<T extends Term<T>>(format: Format<T>, rules: Rules, operands: T[]): T {
  const zero = format.make(0, 0);
  // The simplified arithmetic rounds every step.
  if (rules.simplified) return operands.reduce((total, x) => operate(add, format, rules, total, x), zero);
  const specials = operands.filter((x) => !isFiniteParts(x));
  const [special] = specials;
  if (!special) {
    const work = (under: Rules): T => sumApart(format, under, operands);
    return pastRange(format, rules, work) ?? work(rules);
  }
  if (!rules.context) return operands.map((x) => (isFiniteParts(x) ? zero : x)).reduce((total, x) => total.add(x));
  const nan = specials.find((x) => kindOf(x) === 'snan') ?? specials.find(isNaNParts);
  return add(format, rules, nan ?? special, specials.find((x) => x.coef !== special.coef) ?? special);
}

/** The exact sum of the values, if they are finite and near the first. */
function sumNear<T extends Term<T>>(format: Format<T>, rules: Rules, values: readonly Numeric[]): T | undefined {
  const first = format.from(values[0] as Numeric, rules);
  if (!isFiniteParts(first)) return undefined;
  let total = first;
  for (let index = 1; index < values.length; index++) {
    const term = format.from(values[index] as Numeric, rules);
    // A few additions cost little, however long their terms are.
    if (shortGap(term, first) === undefined || (index > 8 && !isShort(total.coef))) return undefined;
    total = total.add(term);
  }
  return total;
}

/** @internal */
export function sum<T extends Term<T>>(format: Format<T>, args: Operands): T {
  const rules = takeRules(args);
  const values = valuesOf(args);
  if (values.length === 0) return format.make(0, 0);
  const total = rules.simplified ? undefined : sumNear(format, rules, values);
  if (total && !(rules.rounding === 'floor' && total.coef === 0)) return roundToPrecision(format, rules, total);
  return sumAny(
    format,
    rules,
    Array.from(values, (value) => format.from(value, rules)),
  );
}
