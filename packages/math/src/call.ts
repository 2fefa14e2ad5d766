// What every function does before its mathematics: checking arguments, NaNs, and the results that need no rounding loop.
import type { EContext } from '@enumbers/context';
import { DIVIDE_BY_ZERO, type Rules, raise, rulesOf } from '@enumbers/context/internal';
import type { Numeric } from '@enumbers/core';
import { absolute, describe, type Int } from '@enumbers/core/internal';
import type { FloatingNumber } from '@enumbers/floating';
import {
  buildInfinity,
  type Format,
  finish,
  invalid,
  isNaNParts,
  nonTerminating,
  operate,
  type Parts,
  propagateNaN,
  roundToPrecision,
} from '@enumbers/floating/internal';
import { type Operand, operandOf } from './operand.js';
import { type Formula, firstTry } from './triple/first-try.js';

/** One call of a function: the type of its result, its rules, and how to name it in an error. */
export interface Call {
  readonly format: Format<Parts>;
  readonly rules: Rules;
  readonly name: string;
  readonly args: readonly unknown[];
  /** Set where the method is so quick that only the size limit bounds its precision. */
  readonly isQuick?: boolean;
}

/** The format of an EDecimal or EFloat, from any installed version; undefined for anything else. */
export function tryFormatOf(x: unknown): Format<Parts> | undefined {
  const format = (x as { format?: Format<Parts> } | null | undefined)?.format;
  return typeof format?.make === 'function' ? format : undefined;
}

function formatOf(name: string, x: unknown): Format<Parts> {
  const format = tryFormatOf(x);
  if (format) return format;
  throw new TypeError(
    `The first argument of ${name} must be an EDecimal or an EFloat, not ${describe(x)}. ` +
      'Convert it with EDecimal.from or EFloat.from; the result has the same type.',
  );
}

/** Runs a function of one argument, by its formula on triples if that is enough. `evaluate` never sees a NaN. */
export function unary<T extends FloatingNumber>(
  name: string,
  x: T,
  ctx: EContext | null | undefined,
  evaluate: (call: Call, x: Parts) => Parts,
  formula?: Formula,
): T {
  const run = (format: Format<Parts>, rules: Rules, a: Parts): Parts =>
    (formula && firstTry(format, rules, formula, a)) ??
    (isNaNParts(a) ? (propagateNaN(format, rules, a) as Parts) : evaluate({ format, rules, name, args: [a] }, a));
  return operate(run, formatOf(name, x), rulesOf(ctx), x) as T;
}

/** Runs a function of two arguments. `evaluate` deals with NaNs, which do not always win. */
export function binary<T extends FloatingNumber>(
  name: string,
  first: T,
  second: Numeric,
  ctx: EContext | null | undefined,
  evaluate: (call: Call, a: Parts, b: Parts) => Parts,
  formula?: Formula,
): T {
  const type = formatOf(name, first);
  const run = (format: Format<Parts>, rules: Rules, a: Parts, b: Parts): Parts =>
    (formula && firstTry(format, rules, formula, a, b)) ?? evaluate({ format, rules, name, args: [a, b] }, a, b);
  const given = rulesOf(ctx);
  return operate(run, type, given, first, type.from(second, given)) as T;
}

export function finiteOperand(call: Call, x: Parts): Operand {
  return operandOf(x, call.format.radix);
}

/** An exact whole result. */
export function whole({ format, rules }: Call, value: Int): Parts {
  return finish(format, rules, value < 0, absolute(BigInt(value)), 0);
}

/** The argument as the result, as for the sine of a zero. */
export function itself({ format, rules }: Call, x: Parts): Parts {
  return roundToPrecision(format, rules, x);
}

export function outsideDomain({ format, rules }: Call): Parts {
  return invalid(format, rules);
}

/** An infinity from a finite argument. IEEE 754 raises DivideByZero for it, and the decimal specification nothing. */
export function pole({ format, rules }: Call, negative: boolean): Parts {
  if (rules.simplified) return invalid(format, rules);
  return raise(rules, format.radix === 2 ? DIVIDE_BY_ZERO : 0, buildInfinity(format, negative));
}

export function describeCall({ name, args }: Call): string {
  return args.length > 0 ? `${name}(${args.map(describe).join(', ')})` : name;
}

/** The outcome of a result that does not terminate, when the precision is unlimited. */
export function needsPrecision(call: Call): Parts {
  return nonTerminating(call.format, call.rules, describeCall(call));
}
