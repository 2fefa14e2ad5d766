import { EContext } from '@enumbers/context';
import { Program, parse, placed, type Statement, type Step } from '@enumbers/formula/internal';
import type { NumberType } from './arithmetic/arithmetic.js';

/** A line for standard output, and perhaps a remark on it for standard error. */
export interface Answer {
  readonly text: string;
  readonly note?: string | undefined;
}

/** Evaluates one line, and gives what to print as it goes: nothing for an assignment, a comment or a blank line. */
export type Calculator = (line: string) => Iterable<Answer>;

/** A calculator with its own variables. `reportFlagsOf` is the context whose flags to print with each result. */
export function calculatorFor<T>(type: NumberType<T>, reportFlagsOf?: EContext): Calculator {
  const variables: Record<string, T> = Object.create(null);

  function show(value: T, { steps }: Statement): Answer {
    try {
      const shown = type.show(value);
      return typeof shown === 'string' ? { text: shown } : shown;
    } catch (error) {
      throw placed(error, (steps.at(-1) as Step).position);
    }
  }

  return function* (line) {
    type.check?.(line);
    // A comment takes the whole rest of the line, even past a carriage return.
    for (const statement of parse(line.replace(/#.*/s, ''))) {
      const { target } = statement;
      if (reportFlagsOf) reportFlagsOf.flags = 0;
      type.begin?.();
      const result = new Program([statement], type).run(variables, (value) => value, undefined);
      const answer = target ? undefined : show(result, statement);
      variables[target?.text ?? 'ans'] = result;
      if (answer) yield answer;
      if (!reportFlagsOf) continue;
      const flags = EContext.flagNames(reportFlagsOf.flags).join(' ');
      if (!target) yield { text: `flags: ${flags || 'none'}` };
      else if (flags) yield { text: `flags of ${target.text}: ${flags}` };
    }
  };
}
