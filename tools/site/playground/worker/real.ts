import { attempt } from '@enumbers/core/internal';
import { type Digits, digitsOf, Program, realArithmetic, type Statement } from '@enumbers/formula/internal';
import { DEFAULT_MAX_DIGITS, realOf, toEReal, Work } from '@enumbers/real/internal';
import { EContext, EDecimal } from 'enumbers';
import type { RealAnswer, Shown } from '../messages.js';
import { neighbourhoodOf } from './neighbours.js';
import { decimalOf, doubleOf } from './rivals.js';
import { judge, TRUTH_DIGITS } from './wrong-digits.js';

function show({ text, isExact, note }: Digits, digits: number): Shown {
  const rounded = `The true value, rounded once to ${digits} digit${digits > 1 ? 's' : ''}.`;
  return { text, remark: note ?? (isExact ? 'Exact, with no rounding.' : rounded) };
}

export function realAnswer(statements: readonly Statement[], digits: number): RealAnswer {
  const x = new Program(statements, realArithmetic).run({}, realOf, new Work(DEFAULT_MAX_DIGITS));
  const read = (count: number): Digits => digitsOf(x, EContext.forPrecision(count), new Work(DEFAULT_MAX_DIGITS));
  const shown = read(digits);
  const { text, isExact } = shown.isExact || shown.note || digits >= TRUTH_DIGITS ? shown : read(TRUTH_DIGITS);
  const truth = { value: EDecimal.from(text), isExact };
  // Rounding the digits again could pick the wrong double. They do only where the value cannot be told from a tie or zero.
  const nearest = (shown.note ? undefined : attempt(() => toEReal(x).toDouble())) ?? truth.value.toDouble();
  const [double, decimal] = [doubleOf(statements), decimalOf(statements)];
  return {
    kind: 'real',
    result: show(shown, digits),
    double: typeof double === 'number' ? judge(String(double), truth) : double,
    decimal: decimal instanceof EDecimal ? judge(String(decimal), truth) : decimal,
    neighbourhood: neighbourhoodOf(truth.value, nearest, typeof double === 'number' ? double : NaN),
  };
}
