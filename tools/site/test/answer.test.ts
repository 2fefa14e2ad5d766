// Expected values are from mpmath, and Python's decimal, struct and uncertainties.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../playground/page/examples.js';
import { answer } from '../playground/worker/answer.js';

const ask = (formula, digits = 34) => answer({ formula, digits });
const bracketed = ({ text, wrong }) =>
  wrong ? `${text.slice(0, wrong[0])}[${text.slice(...wrong)}]${text.slice(wrong[1])}` : text;

test('every example has an answer', () => {
  expect(EXAMPLES.filter(({ formula }) => ask(formula).kind === 'fault')).toEqual([]);
});

test.each([
  ['0.1 + 0.2', '0.3000000000000000[4]', 'Off by about 4e-17.'],
  ['0.7 + 0.1', '0.[7999999999999999]', 'Off by about 1e-16.'],
  ['0.5 + 0.25', '0.75', 'Right.'],
  ['sqrt(2)', '1.414213562373095[1]', 'Off by about 5.1e-17.'],
  ['2/3', '0.6666666666666666', 'Off by about 6.7e-17.'],
  ['1/6 + 1e-17', '0.1666666666666666[6]', 'Off by about 1.7e-17.'],
  ['0.123456789012345678', '0.12345678901234568', 'Off by about 2e-18.'],
  ['2^64', '1844674407370955[2000]', 'Off by about 380.'],
  ['-(0.1 + 0.2) * 2^-100 * 2^100', '-0.3000000000000000[4]', 'Off by about 4e-17.'],
  ['1.0000000000000000001e30 - 1e30 + 1e22', '1.0000000000[0]e+22', 'Off by about 100000000000.'],
  ['round(1.005, 2)', '1.0[0]', 'Off by about 0.01.'],
  ['1 + 1e-20', '1', 'Off by about 1e-20.'],
  ['1 - 1e-20', '1', 'Off by about 1e-20.'],
  ['1e16 + 1 - 1e16', '[0]', 'Off by about 1.'],
  ['171!', '[Infinity]', 'The true value is a finite number.'],
  ['1 + exp(-200)', '1', 'Right to at least 40 digits.'],
  ['sin(1)^2 + cos(1)^2 - 1', '0', 'Right, as far as can be told.'],
  ['gamma(0.5)', '—', 'There is no function "gamma". It is not built in.'],
])('the double of %s is %s', (formula, marked, remark) => {
  const { double } = ask(formula);
  expect([bracketed(double), double.remark]).toEqual([marked, remark]);
});

test('the marks do not depend on how many digits are asked for', () => {
  for (const digits of [1, 17, 60]) expect(bracketed(ask('sqrt(2)', digits).double)).toBe('1.414213562373095[1]');
});

test('the doubles are those of JavaScript', () => {
  const operand = fc.double({ min: 1e-100, max: 1e100, noNaN: true });
  fc.assert(
    fc.property(operand, operand, operand, (a, b, c) => {
      expect(Number(ask(`(${a} - ${b}) / ${c} * ${a}`).double.text)).toBe(((a - b) / c) * a + 0);
    }),
  );
});

test('the decimals round each step to 20 digits', () => {
  expect(bracketed(ask(EXAMPLES[0].formula).decimal)).toBe('1051271.096334[7447868]');
});

test('the neighbours have their exact values, places and bits', () => {
  const { doubles, place } = ask('0.1 + 0.2').neighbourhood;
  expect(doubles.map(({ label, exactly, isJavaScripts }) => [label, exactly, isJavaScripts])).toEqual([
    ['1 below', '0.29999999999999993338661852249060757458209991455078125', false],
    ['Nearest', '0.299999999999999988897769753748434595763683319091796875', false],
    ['1 above', '0.3000000000000000444089209850062616169452667236328125', true],
  ]);
  expect(place).toBeCloseTo(0.2, 4);
  expect(doubles[2].fields).toEqual({
    sign: { text: '0', remark: '+' },
    exponent: { text: '01111111101', remark: '2^-2' },
    fraction: { text: '0011001100110011001100110011001100110011001100110100', remark: '× 1.2000000000000002' },
  });
});

test.each([
  ['0', ['1 below -5e-324', 'Nearest 0', '1 above 5e-324']],
  ['1e400', ['1 below 1.7976931348623157e+308', 'Nearest Infinity']],
  ['-1e400', ['Nearest -Infinity', '1 above -1.7976931348623157e+308']],
  // Just past a tie, which fifty digits of the value do not show.
  ['1 + 2^-53 + exp(-200)', ['1 below 1', 'Nearest 1.0000000000000002', '1 above 1.0000000000000004']],
  [
    '2^53 + 1 + 1 + 1 + 1',
    ['2 below 9007199254740992', '1 below 9007199254740994', 'Nearest 9007199254740996', '1 above 9007199254740998'],
  ],
])('the doubles around %s', (formula, expected) => {
  expect(ask(formula).neighbourhood.doubles.map(({ label, text }) => `${label} ${text}`)).toEqual(expected);
});

test('a budget names the measurements that have names', () => {
  const { budget } = ask('a = -10 ± 3; b = 20 +/- 4; a + b + 0 ± 12');
  expect(budget.map(({ name, contribution }) => `${name} ${contribution}`)).toEqual(['0(12) 12', 'b 4.0', 'a 3.0']);
  expect(budget[0].share).toBeCloseTo(144 / 169, 10);
  expect(ask('x = 1 ± 0.1; x - x')).toMatchObject({ result: { text: '0' }, budget: [] });
  expect(ask('1 / 0 ± 1').result).toEqual({ text: 'Infinity', remark: 'This has no finite value, and so no bound.' });
});

test('a long result says that it is shortened', () => {
  const { text, remark } = ask('2^100000').result;
  const whole = String(2n ** 100000n);
  expect(text).toBe(`${whole.slice(0, 200)} … ${whole.slice(-200)}`);
  expect(remark).toContain('30,103 characters');
});

test.each([
  ['1 + 2 / 0', 6, /divide by zero/],
  ['1 +- 0.1', 2, /a bound or a sum/],
  ['2 * gamma(1 ± 0.1)', 4, /with measurements has fewer functions/],
  ['1 + floor(sin(1)^2 + cos(1)^2)', 4, /Round it to nearest first\.$/],
])('%s is a fault at %i', (formula, position, reason) => {
  expect(ask(formula)).toEqual({ kind: 'fault', position, reason: expect.stringMatching(reason) });
});
