// What each number, name and call of a formula means in an arithmetic, or why it means nothing.
import { NumberSyntaxError } from '@enumbers/core';
import { describe } from '@enumbers/core/internal';
import {
  type Arithmetic,
  type Binary,
  type ListFunction,
  own,
  type Table,
  type Unary,
  type Vocabulary,
} from './arithmetic.js';
import { FormulaError, placed } from './errors.js';
import { nearestName } from './nearest.js';
import type { Step } from './parser.js';

/** One of the three kinds of operation. */
export interface Callee<T, C> {
  readonly unary?: Unary<T, C> | undefined;
  readonly binary?: Binary<T, C> | undefined;
  readonly list?: ListFunction<T, C> | undefined;
}

const PRODUCT = 'For a product, write * before the "(".';

const TESTS: Readonly<Record<string, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
};

function sentences(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

function suggestion(name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  return nearest === undefined ? '' : ` (did you mean ${describe(nearest)}?)`;
}

export function readNumber<T, C>(arithmetic: Arithmetic<T, C>, step: Step): T {
  const { text, position } = step;
  try {
    return arithmetic.read(text);
  } catch (error) {
    if (!(error instanceof NumberSyntaxError)) throw placed(error, position);
    const advice = arithmetic.advise?.(step);
    // The message has a position within the number, and advice for programmers.
    let reason = error.message.replace(/ at position \d+.*/s, '.');
    if (/^[\s±+]/.test(text.slice(error.position)))
      reason = sentences(
        `${describe(text)} has an uncertainty.`,
        advice ?? 'Write the value alone, or use a Quantity.',
      );
    else if (text[error.position] === '(') reason = sentences(reason, advice, PRODUCT);
    throw new FormulaError(reason, position + error.position, { cause: error });
  }
}

function functionNames({ unary, binary, lists }: Vocabulary): string[] {
  return [...Object.keys({ ...unary, ...binary, ...lists }), 'if'].filter((name) => /^\w+$/.test(name));
}

/**
 * The name as the arithmetic spells it, if it has a function of that name in any case.
 * @internal
 */
export function builtInName(arithmetic: Vocabulary, name: string): string | undefined {
  if (own(arithmetic.binary, name) ?? own(arithmetic.unary, name) ?? own(arithmetic.lists, name)) return name;
  const lower = name.toLowerCase();
  return functionNames(arithmetic).find((known) => known.toLowerCase() === lower);
}

export function unknownName<T, C>(
  arithmetic: Arithmetic<T, C>,
  step: Step,
  variables: readonly string[],
): FormulaError {
  const { text, position } = step;
  const advice = builtInName(arithmetic, text) ? `For the function, write ${text}(…).` : arithmetic.advise?.(step);
  const nearest = suggestion(text, [...variables, ...Object.keys(arithmetic.constants)]);
  return new FormulaError(sentences(`There is no variable or constant ${describe(text)}${nearest}.`, advice), position);
}

function unknownFunction<T, C>(arithmetic: Arithmetic<T, C>, step: Step, customNames: readonly string[]): FormulaError {
  const names = [...new Set([...customNames, ...functionNames(arithmetic)])];
  const advice = arithmetic.advise?.(step);
  const nearest = advice ? '' : suggestion(step.text, names);
  const list = nearest ? '' : `${PRODUCT} The functions are ${names.sort().join(', ')}.`;
  return new FormulaError(
    sentences(`There is no function ${describe(step.text)}${nearest}.`, advice ?? list),
    step.position,
  );
}

function wrongCount({ text, position, operands }: Step, least: number, most: number): FormulaError {
  const count = (n: number): string => (n === 1 ? 'one argument' : `${n} arguments`);
  let expected = count(least);
  if (most === least + 1) expected = `${least} or ${count(most)}`;
  else if (most > least) expected = operands < least ? `at least ${expected}` : `at most ${count(most)}`;
  return new FormulaError(`${text} takes ${expected}, not ${operands}.`, position);
}

/** The operators that are made from the others. */
function derivedOperator<T, C>(arithmetic: Arithmetic<T, C>, step: Step): Callee<T, C> | undefined {
  const { '*': multiply, '/': divide } = arithmetic.binary;
  const test = own(TESTS, step.text);
  if (test) {
    const [no, yes] = [arithmetic.read('0'), arithmetic.read('1')];
    return { binary: (a, b, shared) => (test(arithmetic.compare(a, b, shared)) ? yes : no) };
  }
  if (step.text === 'x%') {
    const hundred = arithmetic.read('100');
    return { unary: (x, shared) => divide(x, hundred, shared) };
  }
  if (step.text !== '°') return undefined;
  const { pi } = arithmetic.constants;
  if (!pi) {
    const advice = arithmetic.advise?.({ ...step, kind: 'name', text: 'pi' });
    throw new FormulaError(sentences('Degrees need the constant pi.', advice), step.position);
  }
  const halfTurn = arithmetic.read('180');
  return { unary: (x, shared) => multiply(divide(x, halfTurn, shared), pi(), shared) };
}

/** `custom` holds the caller's functions, which come before those of the arithmetic, but never stand for an operator. */
export function calleeOf<T, C>(
  arithmetic: Arithmetic<T, C>,
  step: Step,
  custom: Table<ListFunction<T, C>>,
): Callee<T, C> {
  const { kind, text, operands } = step;
  let list = kind === 'call' ? own(custom, text) : undefined;
  if (!list) {
    const name = (kind === 'call' ? builtInName(arithmetic, text) : undefined) ?? text;
    const unary = own(arithmetic.unary, name);
    const binary = own(arithmetic.binary, name);
    if (unary && operands === 1) return { unary };
    if (binary && operands === 2) return { binary };
    if (unary || binary) throw wrongCount(step, unary ? 1 : 2, binary ? 2 : 1);
    list = own(arithmetic.lists, name);
  }
  if (list && (operands < list.least || operands > list.most)) throw wrongCount(step, list.least, list.most);
  const callee = list ? { list } : derivedOperator(arithmetic, step);
  if (!callee) throw unknownFunction(arithmetic, step, Object.keys(custom));
  return callee;
}
