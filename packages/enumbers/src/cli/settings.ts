// From the options to a calculator.
import { EContext, ERounding } from '@enumbers/context';
import { MAX_DIGITS } from '@enumbers/core';
import { attempt, describe } from '@enumbers/core/internal';
import { builtInName, type Step, type Vocabulary } from '@enumbers/formula/internal';
import { DEFAULT_MAX_DIGITS } from '@enumbers/real/internal';
import type { NumberType } from './arithmetic/arithmetic.js';
import { decimalArithmetic } from './arithmetic/decimal.js';
import { integerArithmetic, rationalArithmetic } from './arithmetic/exact.js';
import { quantityArithmetic } from './arithmetic/quantity.js';
import { binaryArithmetic, roundedDecimalArithmetic } from './arithmetic/rounded.js';
import { type Calculator, calculatorFor } from './calculator.js';
import { UsageError } from './errors.js';
import type { Options } from './options.js';

const DEFAULT_DIGITS = 34;

/** The number types, as they are with no other option. */
const TYPES: Readonly<Record<string, () => Vocabulary>> = {
  decimal: () => decimalArithmetic(EContext.forPrecision(DEFAULT_DIGITS), DEFAULT_MAX_DIGITS),
  binary: () => binaryArithmetic(EContext.Binary64),
  integer: () => integerArithmetic,
  rational: () => rationalArithmetic,
  quantity: () => quantityArithmetic,
};

const CONTEXTS: readonly [string, EContext][] = Object.entries(EContext)
  .filter((entry): entry is [string, EContext] => entry[1] instanceof EContext && entry[1].hasMaxPrecision())
  .map(([name, ctx]) => [name.toLowerCase(), ctx]);

/** Finds a choice whatever its case and hyphens, so that `half-even` is `halfEven`. */
function choose<T>(
  option: string,
  given: string,
  choices: readonly [string, T][],
  aliases: readonly [string, T][] = [],
): T {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
  const found = [...choices, ...aliases].find(([name]) => plain(name) === plain(given));
  if (found) return found[1];
  throw new UsageError(
    `--${option} must be one of ${choices.map(([name]) => name).join(', ')}, not ${describe(given)}.`,
  );
}

function countOf(options: Options, name: 'precision' | 'digits' | 'max-digits', most?: number): number | undefined {
  const given = options[name];
  if (given === undefined) return undefined;
  if (/^[1-9]\d{0,14}$/.test(given) && Number(given) <= (most ?? Infinity)) return Number(given);
  throw new UsageError(
    `--${name} must be a whole number from 1 ${most ? `to ${most}` : 'up'}, not ${describe(given)}.`,
  );
}

function contextFor(options: Options, base: EContext): EContext {
  const precision = countOf(options, 'precision') ?? countOf(options, 'digits', MAX_DIGITS);
  let ctx = precision === undefined ? base : base.withPrecision(precision);
  if (options.rounding !== undefined) {
    const modes = Object.values(ERounding).map((mode): [string, ERounding] => [mode, mode]);
    ctx = ctx.withRounding(choose('rounding', options.rounding, modes, Object.entries(ERounding)));
  }
  return ctx.withBlankFlags();
}

function refuse(options: Options, names: readonly (keyof Options)[], reason: string): void {
  const misplaced = names.find((name) => options[name] !== undefined);
  if (misplaced) throw new UsageError(`--${misplaced} ${reason}.`);
}

function has(type: Vocabulary, { kind, text }: Step): boolean {
  if (kind === 'number') return attempt(() => type.read(text)) !== undefined;
  return kind === 'name' ? Object.hasOwn(type.constants, text) : builtInName(type, text) !== undefined;
}

/** Names the types that have a number, constant or function. */
function advise(step: Step): string | undefined {
  const names = Object.entries(TYPES).flatMap(([name, type]) => (has(type(), step) ? [name] : []));
  return names.length > 0 ? `That needs --type ${names.join(', ').replace(/, (?=\w+$)/, ' or ')}.` : undefined;
}

export function calculatorFrom(options: Options): Calculator {
  const calculator = <T>(arithmetic: NumberType<T>, ctx?: EContext): Calculator =>
    calculatorFor({ ...arithmetic, advise }, options.flags ? ctx : undefined);
  const preset = options.context === undefined ? undefined : choose('context', options.context, CONTEXTS);
  const presetType = /^binary/i.test(options.context ?? '') ? 'binary' : 'decimal';
  const type = choose(
    'type',
    options.type ?? presetType,
    Object.keys(TYPES).map((name): [string, string] => [name, name]),
  );
  if (type !== 'decimal') refuse(options, ['digits', 'max-digits'], `is for the type decimal, not ${type}`);
  if (type !== 'decimal' && type !== 'binary') {
    refuse(options, ['precision', 'rounding', 'context', 'flags'], `is for the types decimal and binary, not ${type}`);
    if (type === 'integer') return calculator(integerArithmetic);
    return type === 'rational' ? calculator(rationalArithmetic) : calculator(quantityArithmetic);
  }
  if (preset && type !== presetType) throw new UsageError(`--context ${options.context} is for --type ${presetType}.`);
  const binaryDefault = options.precision === undefined ? EContext.Binary64 : EContext.UnlimitedHalfEven;
  const ctx = contextFor(
    options,
    preset ?? (type === 'binary' ? binaryDefault : EContext.forPrecision(DEFAULT_DIGITS)),
  );
  if (type === 'binary') return calculator(binaryArithmetic(ctx), ctx);
  if (!preset && options.precision === undefined)
    return calculator(decimalArithmetic(ctx, countOf(options, 'max-digits', MAX_DIGITS) ?? DEFAULT_MAX_DIGITS), ctx);
  const reason =
    'is for rounding only the result, while --precision and --context round every step. Give one or the other';
  refuse(options, ['digits', 'max-digits'], reason);
  return calculator(roundedDecimalArithmetic(ctx), ctx);
}
