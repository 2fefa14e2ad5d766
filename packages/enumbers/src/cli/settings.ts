// From the options to a calculator.
import { EContext, ERounding } from '@enumbers/context';
import { describe } from '@enumbers/core/internal';
import { exactDecimalArithmetic } from './arithmetic/decimal.js';
import { integerArithmetic, rationalArithmetic } from './arithmetic/exact.js';
import { quantityArithmetic } from './arithmetic/quantity.js';
import { binaryArithmetic, roundedDecimalArithmetic } from './arithmetic/rounded.js';
import { type Calculator, calculatorFor } from './calculator.js';
import { UsageError } from './errors.js';
import type { Options } from './options.js';

const DEFAULT_DIGITS = 34;

const UNROUNDED: Readonly<Record<string, () => Calculator>> = {
  integer: () => calculatorFor(integerArithmetic),
  rational: () => calculatorFor(rationalArithmetic),
  quantity: () => calculatorFor(quantityArithmetic),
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

function contextFor({ precision, rounding }: Options, base: EContext): EContext {
  let ctx = base;
  if (precision !== undefined) {
    if (!/^[1-9]\d{0,14}$/.test(precision)) {
      throw new UsageError(`--precision must be a whole number from 1 up, not ${describe(precision)}.`);
    }
    ctx = ctx.withPrecision(precision);
  }
  if (rounding !== undefined) {
    const modes = Object.values(ERounding).map((mode): [string, ERounding] => [mode, mode]);
    ctx = ctx.withRounding(choose('rounding', rounding, modes, Object.entries(ERounding)));
  }
  return ctx.withBlankFlags();
}

export function calculatorFrom(options: Options): Calculator {
  const preset = options.context === undefined ? undefined : choose('context', options.context, CONTEXTS);
  const presetType = /^binary/i.test(options.context ?? '') ? 'binary' : 'decimal';
  const types = ['decimal', 'binary', ...Object.keys(UNROUNDED)].map((name): [string, string] => [name, name]);
  const type = choose('type', options.type ?? presetType, types);
  const unrounded = UNROUNDED[type];
  if (unrounded) {
    const misplaced = (['precision', 'rounding', 'context', 'flags'] as const).find(
      (name) => options[name] !== undefined,
    );
    if (misplaced) throw new UsageError(`--${misplaced} is for the types decimal and binary, not ${type}.`);
    return unrounded();
  }
  if (preset && type !== presetType) throw new UsageError(`--context ${options.context} is for --type ${presetType}.`);
  const binaryDefault = options.precision === undefined ? EContext.Binary64 : EContext.UnlimitedHalfEven;
  const ctx = contextFor(
    options,
    preset ?? (type === 'binary' ? binaryDefault : EContext.forPrecision(DEFAULT_DIGITS)),
  );
  const reported = options.flags ? ctx : undefined;
  if (type === 'binary') return calculatorFor(binaryArithmetic(ctx), reported);
  if (preset || options.precision !== undefined) return calculatorFor(roundedDecimalArithmetic(ctx), reported);
  return calculatorFor(exactDecimalArithmetic(ctx), reported);
}
