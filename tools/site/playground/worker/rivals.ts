// The same formula as a program would work it out, rounding at every step.
import { type Arithmetic, folding, Program, type Statement } from '@enumbers/formula/internal';
import { EContext, EDecimal, FormulaError } from 'enumbers';
import { ELEMENTARY_FUNCTIONS } from '../../../../packages/enumbers/src/cli/arithmetic/arithmetic.js';
import { roundedDecimalArithmetic } from '../../../../packages/enumbers/src/cli/arithmetic/rounded.js';
import type { Shown } from '../messages.js';

function factorial(n: number): number {
  let product = Number.isInteger(n) && n >= 0 ? 1 : NaN;
  for (let factor = 2; factor <= n && product < Infinity; factor++) product *= factor;
  return product;
}

/** The operators and `Math`, and the usual lines of JavaScript for a base, a root, places and a factorial. */
const doubles: Arithmetic<number> = {
  read: (text) => EDecimal.from(text).toDouble(),
  compare: (a, b) => (a === b ? 0 : a - b),
  constants: { pi: () => Math.PI, e: () => Math.E },
  unary: {
    ...Object.fromEntries(
      ([...ELEMENTARY_FUNCTIONS, 'abs', 'floor', 'ceil', 'round'] as const).map((name) => [name, Math[name]]),
    ),
    negate: (x) => -x,
    ln: Math.log,
    factorial,
  },
  binary: {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '%': (a, b) => a % b,
    '^': Math.pow,
    pow: Math.pow,
    atan2: Math.atan2,
    hypot: (a, b) => Math.hypot(a, b),
    log: (x, base) => Math.log(x) / Math.log(base),
    root: (x, degree) => x ** (1 / degree),
    round: (x, places) => Math.round(x * 10 ** places) / 10 ** places,
  },
  lists: { min: folding((a, b) => Math.min(a, b)), max: folding((a, b) => Math.max(a, b)) },
};

/** The value, or why there is none. */
function run<T>(statements: readonly Statement[], arithmetic: Arithmetic<T>): T | Shown {
  try {
    const advise = (): string => 'It is not built in.';
    return new Program(statements, { ...arithmetic, advise }).run({}, (x: T) => x, undefined);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { text: '—', remark: error instanceof FormulaError ? error.reason : error.message };
  }
}

export function doubleOf(statements: readonly Statement[]): number | Shown {
  return run(statements, doubles);
}

/** At the precision and rounding that decimal.js has by default. */
export function decimalOf(statements: readonly Statement[]): EDecimal | Shown {
  return run(statements, roundedDecimalArithmetic(EContext.forPrecision(20).withRounding('halfExpand')));
}
