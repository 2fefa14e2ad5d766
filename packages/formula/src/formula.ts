import { checkOptions, wrongType } from '@enumbers/core/internal';
import type { EReal, RealOperand } from '@enumbers/real';
import { checkMaxDigits, DEFAULT_MAX_DIGITS, type Real, realOf, toEReal, Work } from '@enumbers/real/internal';
import type { ListFunction, Table } from './arithmetic.js';
import { parse } from './parser.js';
import { Program } from './program.js';
import { realArithmetic } from './real.js';
import { HOLE } from './tokens.js';

/**
 * An object whose own properties are the variables. Those that the formula uses must be operands, and the others may
 * be anything, so a row of your data will do.
 */
export type FormulaVariables = object;

/** A function that formulas may call, with at least as many arguments as it has parameters. */
export type FormulaFunction = (...operands: EReal[]) => RealOperand;

/** The options of {@link evaluate} and {@link compile}. */
export interface FormulaOptions {
  /** The caller's own functions, by name. They come before built-in ones of the same name. */
  readonly functions?: Readonly<Record<string, FormulaFunction>> | undefined;
  /** The limit on working digits, which also bounds the time that a formula takes. It is 10,000 by default. */
  readonly maxDigits?: number | undefined;
}

/** A formula that has been read, to be evaluated any number of times. */
export interface Formula {
  /** The names that need a value, in the order of their first use. */
  readonly variables: readonly string[];
  /**
   * The value for these variables.
   * @throws FormulaError if a variable is missing or is no number, or if the formula has no value.
   */
  evaluate(variables?: FormulaVariables | null): EReal;
}

const NO_VARIABLES: FormulaVariables = {};
// Arguments go on the stack, which holds about a hundred thousand.
const MOST_ARGUMENTS = 10_000;
// `evaluate` keeps the latest short formulas, as reading one takes many times as long as evaluating it.
const MOST_KEPT = 64;
const LONGEST_KEPT = 1000;
const kept: Map<string, Formula> = /* @__PURE__ */ new Map();
const templates: WeakMap<TemplateStringsArray, Program<Real, Work>> = /* @__PURE__ */ new WeakMap();

function checkTable<T extends object>(table: T, name: string): T {
  if (typeof table === 'object' && !(Symbol.iterator in table)) return table;
  throw wrongType(name, 'an object with a property for each', table);
}

function listFunctions(functions: Table<FormulaFunction>, limit: number): Table<ListFunction<Real, Work>> {
  return Object.fromEntries(
    Object.entries(checkTable(functions, 'The functions')).map(([name, custom]) => {
      if (typeof custom !== 'function') throw wrongType(`functions.${name}`, 'a function', custom);
      const call = (operands: Real[]): Real => realOf(custom(...operands.map((x) => toEReal(x, limit))));
      return [name, { least: custom.length, most: MOST_ARGUMENTS, call }];
    }),
  );
}

/** A limit of 0 stands for none given. */
function run(program: Program<Real, Work>, variables: object, limit: number): EReal {
  return toEReal(program.run(variables as Table<RealOperand>, realOf, new Work(limit || DEFAULT_MAX_DIGITS)), limit);
}

/**
 * Reads a formula once, for evaluating many times.
 * @throws FormulaError if the text is no formula, or calls a function that does not exist.
 *
 * @example
 * ```ts
 * const payment = compile('loan * r / (1 - (1 + r)^-n)');
 * payment.variables; // => ['loan', 'r', 'n']
 * payment.evaluate({ loan: 250_000, r: '0.004', n: 360 }).toFixed(2); // => '1311.66'
 * ```
 */
export function compile(text: string, options?: FormulaOptions | null): Formula {
  if (typeof text !== 'string') throw wrongType('A formula', 'a string', text);
  checkOptions(options ?? {}, ['functions', 'maxDigits']);
  const maxDigits = options?.maxDigits ?? undefined;
  const limit = maxDigits === undefined ? 0 : checkMaxDigits(maxDigits);
  const functions = listFunctions(options?.functions ?? {}, limit);
  const program = new Program(parse(text), realArithmetic, functions);
  return Object.freeze({
    variables: Object.freeze([...program.variables]),
    evaluate: (variables?: FormulaVariables | null): EReal =>
      run(program, checkTable(variables ?? NO_VARIABLES, 'The variables'), limit),
  });
}

function keptFormula(text: string): Formula {
  let formula = kept.get(text);
  if (formula) return formula;
  formula = compile(text);
  if (kept.size === MOST_KEPT) kept.clear();
  if (text.length <= LONGEST_KEPT) kept.set(text, formula);
  return formula;
}

/**
 * The value of a formula, which is safe to take from a stranger.
 * @throws FormulaError if the text is no formula, names what does not exist, or has no value.
 *
 * @example
 * ```ts
 * evaluate('price * qty / 3', { price: '19.99', qty: 2 }).round(2); // => 13.33
 * ```
 */
export function evaluate(text: string, variables?: FormulaVariables | null, options?: FormulaOptions | null): EReal {
  return (options === undefined ? keptFormula(text) : compile(text, options)).evaluate(variables);
}

function compileTemplate(template: TemplateStringsArray): Program<Real, Work> {
  if (!Array.isArray(template?.raw))
    throw new TypeError('calc is the tag of a template: calc`1 + 2`. For text, use evaluate.');
  // A part with a bad escape has only its raw text.
  const parts = template.raw.map((raw, index) => template[index] ?? raw);
  const holes = new Map<number, string>();
  let position = -HOLE.length;
  for (const [index, part] of parts.slice(0, -1).entries()) {
    position += HOLE.length + part.length;
    holes.set(position, String(index));
  }
  const program = new Program(parse(parts.join(HOLE), holes), realArithmetic);
  templates.set(template, program);
  return program;
}

/**
 * The value of a formula in a template. An interpolated value is one operand, and never text of the formula; in the
 * position of an error, it counts as one character.
 *
 * @example
 * ```ts
 * const [net, rate] = ['19.99', 0.2];
 * calc`${net} * (1 + ${rate})`.toFixed(2); // => '23.99'
 * ```
 */
export function calc(template: TemplateStringsArray, ...values: RealOperand[]): EReal {
  return run(templates.get(template) ?? compileTemplate(template), values, 0);
}
