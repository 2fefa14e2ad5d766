import { Program, type Statement } from '@enumbers/formula/internal';
import type { Quantity } from 'enumbers';
import { quantityArithmetic } from '../../../../packages/enumbers/src/cli/arithmetic/quantity.js';
import type { MeasuredAnswer } from '../messages.js';

/** Whether any number is written with a bound, as 1.5 ± 0.1, 1.5 +/- 0.1, 1.50(10) and 1.5[1] are. */
export function isMeasured(statements: readonly Statement[]): boolean {
  return statements.some(({ steps }) => steps.some(({ kind, text }) => kind === 'number' && /[±/([]/.test(text)));
}

function run(statement: Statement, variables: Record<string, Quantity>): Quantity {
  const { target, steps } = statement;
  // A measurement that is assigned by itself goes by the variable's name in the budget.
  const isAlone = steps.filter(({ operands }) => operands === 0).length === 1;
  const read = (text: string): Quantity => {
    const value = quantityArithmetic.read(text);
    return target && isAlone ? value.named(target.text) : value;
  };
  const advise = (): string => 'A formula with measurements has fewer functions than one without.';
  const result = new Program([statement], { ...quantityArithmetic, read, advise }).run(variables, (x) => x, undefined);
  if (target) variables[target.text] = result;
  return result;
}

function remarkOn(x: Quantity): string {
  if (!x.isFinite()) return 'This has no finite value, and so no bound.';
  if (x.isExact()) return 'To first order, no uncertainty is left.';
  return `The bound is ${x.model === 'uniform' ? 'the half-width of its range' : 'one standard deviation'}, to first order.`;
}

export function measuredAnswer(statements: readonly Statement[]): MeasuredAnswer {
  const variables: Record<string, Quantity> = Object.create(null);
  const x = statements.map((statement) => run(statement, variables)).at(-1) as Quantity;
  return {
    kind: 'measured',
    result: { text: x.toString({ form: 'plusMinus' }), remark: remarkOn(x) },
    budget: x.budget().map(({ name, contribution, share }) => ({
      name,
      contribution: contribution.toPrecision(2),
      share,
    })),
  };
}
