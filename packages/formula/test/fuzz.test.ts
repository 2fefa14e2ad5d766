// Any text gives a value or one of our errors, within the limit on work.
import { evaluate, FormulaError, LimitError, UndecidedError } from '@enumbers/formula';
import { realArithmetic } from '@enumbers/formula/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const numRuns = Number(process.env.ENUMBERS_FUZZ_RUNS ?? 1000);

const namesIn = (table) => Object.keys(table).filter((name) => /^\w+$/.test(name));
const NUMBERS = ['0', '1', '2', '9', '0.5', '(-3)', '(1/3)', 'pi', 'x', '1e6', '1e999999', '1e-999999', '0x1p99999999'];

/** The digits, or undefined after checking that the error is ours. */
function outcome(text) {
  try {
    return evaluate(text, { x: '1.5' }, { maxDigits: 100 }).toPrecision(20);
  } catch (error) {
    if (error instanceof LimitError || error instanceof UndecidedError) return undefined;
    expect(error).toBeInstanceOf(FormulaError);
    // The engine's own RangeErrors, for a full stack or a bigint too large, end in no full stop.
    expect(error.reason).toMatch(/\.$/);
    expect(error.position >= 0 && error.position <= text.length).toBe(true);
    return undefined;
  }
}

test('any text', () => {
  const pieces = [...NUMBERS, ...'+-*/%^()(),;=<>!°#±. \n$π\ud800', 'if(', 'max(', 'log(', 'deg', 'nan', '1(2)', 'y ='];
  const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((list) => list.join(''));
  fc.assert(
    fc.property(fc.oneof({ weight: 5, arbitrary: soup }, fc.string({ unit: 'binary' })), (text) => void outcome(text)),
    { numRuns: 2 * numRuns },
  );
});

test('any formula, of extreme operands too', () => {
  const { unary, binary, lists } = realArithmetic;
  const { formula } = fc.letrec((tie) => {
    const call = (names, count) =>
      fc
        .tuple(fc.constantFrom(...names), fc.array(tie('formula'), { minLength: count, maxLength: count }))
        .map(([name, operands]) => `${name}(${operands})`);
    return {
      formula: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...NUMBERS),
        fc.tuple(tie('formula'), fc.constantFrom(...'+-*/%^<'), tie('formula')).map((parts) => `(${parts.join(' ')})`),
        call([...namesIn(unary), 'isPrime', 'nextPrime'], 1),
        call([...namesIn(binary), ...namesIn(lists)], 2),
        call(['if'], 3),
      ),
    };
  });
  let answered = 0;
  fc.assert(
    fc.property(formula, (text) => {
      if (outcome(text) !== undefined) answered++;
    }),
    { numRuns },
  );
  expect(answered).toBeGreaterThan(numRuns / 4);
});

test('precedence and branches agree with JavaScript on small whole numbers', () => {
  const { pair } = fc.letrec((tie) => ({
    pair: fc.oneof(
      { maxDepth: 4 },
      fc.integer({ min: 0, max: 9 }).map((n) => [`${n}`, `${n}n`]),
      fc
        .tuple(tie('pair'), fc.constantFrom(' + ', ' - ', ' * ', ' * -', ' % 7 + '), tie('pair'))
        .map(([a, operator, b]) => [a[0] + operator + b[0], a[1] + operator.replace('7', '7n') + b[1]]),
      fc
        .tuple(tie('pair'), fc.constantFrom('<', '<=', '>', '>=', '==', '!='), tie('pair'))
        .map(([a, operator, b]) => [`(${a[0]} ${operator} ${b[0]})`, `BigInt(${a[1]} ${operator} ${b[1]})`]),
      fc
        .tuple(tie('pair'), tie('pair'), tie('pair'))
        .map(([t, a, b]) => [`if(${t[0]}, ${a[0]}, ${b[0]})`, `((${t[1]}) ? ${a[1]} : ${b[1]})`]),
    ),
  }));
  fc.assert(
    fc.property(pair, ([text, script]) => {
      expect(evaluate(text).toFixed(0)).toBe(String(new Function(`return ${script}`)()));
    }),
    { numRuns },
  );
});
