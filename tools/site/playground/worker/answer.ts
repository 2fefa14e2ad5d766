import { parse } from '@enumbers/formula/internal';
import { FormulaError } from 'enumbers';
import { quantityArithmetic } from '../../../../packages/enumbers/src/cli/arithmetic/quantity.js';
import type { Answer, Fault, Question, Shown } from '../messages.js';
import { isMeasured, measuredAnswer } from './measured.js';
import { realAnswer } from './real.js';

/** A page is slow to lay out an exact result of a million digits. This is more than can be asked for. */
const LONGEST_SHOWN = 12_000;
const SHOWN_AT_EACH_END = 200;

function shortened({ text, remark }: Shown): Shown {
  if (text.length <= LONGEST_SHOWN) return { text, remark };
  return {
    text: `${text.slice(0, SHOWN_AT_EACH_END)} … ${text.slice(-SHOWN_AT_EACH_END)}`,
    remark: `${remark} It is ${text.length.toLocaleString('en')} characters long, so its middle is left out.`,
  };
}

function faultOf(error: unknown): Fault {
  if (!(error instanceof RangeError)) throw error;
  const message = error instanceof FormulaError ? error.reason : error.message;
  // The playground has no such option.
  const reason = message.replace(/(, or|\.) raise maxDigits[^.]*/i, '');
  return { kind: 'fault', reason, position: 'position' in error ? Number(error.position) : undefined };
}

export function answer({ formula, digits }: Question): Answer {
  try {
    // Any formula here may hold measurements, so +- is as ambiguous as it is for them.
    quantityArithmetic.check?.(formula);
    const statements = parse(formula);
    const whole = isMeasured(statements) ? measuredAnswer(statements) : realAnswer(statements, digits);
    return { ...whole, result: shortened(whole.result) };
  } catch (error) {
    return faultOf(error);
  }
}
