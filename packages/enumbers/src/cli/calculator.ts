import { EContext } from '@enumbers/context';
import { NumberSyntaxError } from '@enumbers/core';
import { describe } from '@enumbers/core/internal';
import type { Arithmetic } from './arithmetic/arithmetic.js';
import { ExpressionError } from './errors.js';
import { parse, type Step } from './parser.js';

/** Evaluates one line, and gives what to print for it: nothing for an assignment, a comment or a blank line. */
export type Calculator = (line: string) => string | undefined;

function own<T>(table: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Runs a step, and places there any error that a value can cause. */
function placed<T>({ position }: Step, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (error instanceof NumberSyntaxError) {
      // The caret shows the place, and the library's advice is for programmers.
      throw new ExpressionError(error.message.replace(/ at position \d+.*/s, '.'), position + error.position);
    }
    if (error instanceof RangeError)
      throw new ExpressionError(
        error.message.replace(
          /(Pass a context|Round (it with|the value)|Use @enumbers).*/s,
          'See --precision and --type.',
        ),
        position,
      );
    throw error;
  }
}

/** A calculator with its own variables. `reportFlagsOf` is the context whose flags to print with each result. */
export function calculatorFor<T>(arithmetic: Arithmetic<T>, reportFlagsOf?: EContext): Calculator {
  const { constants, operations } = arithmetic;
  const variables = new Map<string, T>();

  function call({ text, position }: Step, operands: T[]): T {
    const operation = own(operations, `${text}/${operands.length}`) ?? own(operations, text);
    if (!operation) {
      const names = Object.keys(operations).filter((name) => /^\w+$/.test(name));
      throw new ExpressionError(
        `This type has no function ${describe(text)}. It has ${names.sort().join(', ')}.`,
        position,
      );
    }
    const { length } = operation;
    if (length > 0 && length !== operands.length) {
      throw new ExpressionError(
        `${text} takes ${length === 1 ? 'one argument' : `${length} arguments`}, not ${operands.length}.`,
        position,
      );
    }
    return operation(...operands);
  }

  function evaluate(step: Step, stack: T[]): T {
    if (step.kind === 'number') return arithmetic.read(step.text);
    if (step.kind === 'call') return call(step, stack.splice(-step.operands));
    const value = variables.get(step.text) ?? own(constants, step.text)?.();
    if (value === undefined)
      throw new ExpressionError(`There is no variable or constant ${describe(step.text)}.`, step.position);
    return value;
  }

  return (line) => {
    arithmetic.check?.(line);
    const { target, steps } = parse(line);
    const last = steps.at(-1);
    if (!last) return undefined;
    if (target && own(constants, target.text))
      throw new ExpressionError(`${target.text} is a constant.`, target.position);
    if (reportFlagsOf) reportFlagsOf.flags = 0;
    const stack: T[] = [];
    for (const step of steps) stack.push(placed(step, () => evaluate(step, stack)));
    const result = stack[0] as T;
    const shown = target ? undefined : placed(last, () => arithmetic.show(result));
    variables.set(target?.text ?? 'ans', result);
    if (!reportFlagsOf) return shown;
    const flags = EContext.flagNames(reportFlagsOf.flags).join(' ');
    if (shown === undefined) return flags ? `flags of ${target?.text}: ${flags}` : undefined;
    return `${shown}\nflags: ${flags || 'none'}`;
  };
}
