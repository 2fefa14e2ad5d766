// Mike Cowlishaw's General Decimal Arithmetic test cases, as vectors.
import { readFileSync } from 'node:fs';
import type { VectorCase, VectorContext } from '../format.js';
import { suiteFiles } from './folder.js';

const ROUNDINGS: ReadonlyMap<string, string> = new Map([
  ['up', 'expand'],
  ['down', 'trunc'],
  ['ceiling', 'ceil'],
  ['floor', 'floor'],
  ['half_up', 'halfExpand'],
  ['half_down', 'halfTrunc'],
  ['half_even', 'halfEven'],
  ['05up', 'zeroFiveUp'],
]);

const FLAGS: ReadonlyMap<string, string> = new Map([
  ['clamped', 'Clamped'],
  ['division_by_zero', 'DivideByZero'],
  ['division_impossible', 'Invalid'],
  ['division_undefined', 'Invalid'],
  ['inexact', 'Inexact'],
  ['insufficient_storage', 'Invalid'],
  ['invalid_context', 'Invalid'],
  ['invalid_operation', 'Invalid'],
  ['lost_digits', 'LostDigits'],
  ['overflow', 'Overflow'],
  ['rounded', 'Rounded'],
  ['subnormal', 'Subnormal'],
  ['underflow', 'Underflow'],
]);

// The specification rounds these half to even, whatever the context says.
const ALWAYS_HALF_EVEN: readonly string[] = ['squareroot', 'exp', 'ln', 'log10'];

const TOKEN = /--.*|'((?:[^']|'')*)'|"((?:[^"]|"")*)"|\S+/g;

function tokensOf(line: string): string[] {
  return [...line.matchAll(TOKEN)]
    .filter(([token]) => !token.startsWith('--'))
    .map(([token, single, double]) => single?.replaceAll("''", "'") ?? double?.replaceAll('""', '"') ?? token);
}

function lookUp(table: ReadonlyMap<string, string>, name: string): string {
  const found = table.get(name.toLowerCase());
  if (found === undefined) throw new SyntaxError(`A decTest file uses the unknown word ${name}.`);
  return found;
}

function withDirective(context: VectorContext, directive: string, value: string): VectorContext {
  switch (directive) {
    case 'precision':
      return { ...context, precision: Number(value) };
    case 'rounding':
      return { ...context, rounding: lookUp(ROUNDINGS, value) };
    case 'maxexponent':
      return { ...context, eMax: Number(value) };
    case 'minexponent':
      return { ...context, eMin: Number(value) };
    case 'clamp':
      return { ...context, clamp: value === '1' };
    case 'extended':
      return { ...context, simplified: value === '0' };
    default:
      return context;
  }
}

function caseOf(tokens: readonly string[], context: VectorContext): VectorCase {
  const arrow = tokens.indexOf('->');
  const [id, operation, ...args] = tokens.slice(0, Math.max(arrow, 0));
  const [result, ...conditions] = tokens.slice(arrow + 1);
  if (id === undefined || operation === undefined || result === undefined) {
    throw new SyntaxError(`A decTest line is neither a directive nor a case: ${tokens.join(' ')}`);
  }
  const op = operation.toLowerCase();
  const given = {
    id,
    op,
    args,
    context: ALWAYS_HALF_EVEN.includes(op) ? { ...context, rounding: 'halfEven' } : context,
  };
  if (conditions.some((name) => name.toLowerCase() === 'conversion_syntax')) return { ...given, result: 'error' };
  return { ...given, result: result === '?' ? null : result, flags: conditions.map((name) => lookUp(FLAGS, name)) };
}

/**
 * The cases in the text of a `.decTest` file. Operations keep the suite's names, in lower case. A conversion-syntax
 * condition becomes the result `error`, and `?` a null result. Operands and results that start with `#` stay as they are.
 */
export function parseDecTest(text: string): VectorCase[] {
  const cases: VectorCase[] = [];
  let context: VectorContext = {};
  for (const line of text.split(/\r?\n/)) {
    const [, directive, value] = /^\s*(\w+):\s*(\S+)/.exec(line.toLowerCase()) ?? [];
    const tokens = tokensOf(line);
    if (directive && value) context = withDirective(context, directive, value);
    else if (tokens.length > 0) cases.push(caseOf(tokens, context));
  }
  return cases;
}

/** Every case in the folder `dectest/` (the full arithmetic) or `dectest0/` (the simplified one) under `root`. */
export function readDecTests(root: string, suite: 'dectest' | 'dectest0'): VectorCase[] {
  return suiteFiles(root, suite, '.decTest').flatMap((path) => parseDecTest(readFileSync(path, 'latin1')));
}

const DECNUMBER_LIMITS = /^((exp|ln|log)x90[1235]|powx(118[34]|400[12358]|401[024]))$/;

/** Why a case speaks only of decNumber, the suite's C library, and not of the specification; undefined for the rest. */
export function decNumberOnly({ id, args }: VectorCase): string | undefined {
  if (args.includes('#')) return 'the operand is a null pointer';
  return DECNUMBER_LIMITS.test(id) ? "it tests decNumber's own limits" : undefined;
}
