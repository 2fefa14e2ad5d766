// Textbook identities, each of which must be proved, and told from a near miss. mpmath agrees with every row.
import { evaluate } from '@enumbers/formula';
import { expect, test } from 'vitest';

test.each([
  ['asin(sin(10°)) / 1°', '10'],
  ['asin(sin(170°)) / 1°', '10'],
  ['acos(cos(237°)) / 1°', '123'],
  ['atan(tan(112.34°)) / 1°', '-67.66'],
  ['atan(2 - sqrt(3)) / 1°', '15'],
  ['atan(tan(2)) + pi', '2'],
  ['(asin(0.3) + acos(0.3)) / 1°', '90'],
  ['(acos(1/5) + acos(5/7) + acos(19/35)) / 1°', '180'],
  ['(4 * atan(1/5) - atan(1/239)) / pi', '0.25'],
  ['(atan(2) + atan(3) - atan(-1)) / pi', '1'],
  ['(atan(-e) + atan(-1/e)) / pi', '-0.5'],
  ['sin(2 * atan(1/2))', '0.8'],
  ['1 / (1 + e) + 1 / (1 + 1/e)', '1'],
  ['(pi^2 - 1) / (pi - 1) - pi', '1'],
  ['tanh(1) * cosh(1) / sinh(1)', '1'],
  ['sqrt((1 - pi)^2) - pi', '-1'],
  ['sqrt(sin(4)^2) / sin(4)', '-1'],
  ['asinh(sinh(-2))', '-2'],
  ['acosh(cosh(-2))', '2'],
  ['atanh(tanh(2))', '2'],
  ['log(sqrt(2) + 1) + log(sqrt(2) - 1)', '0'],
  ['log(3 + 2 * sqrt(2), 1 + sqrt(2))', '2'],
  ['pi * sqrt(2) + pi * sqrt(3) - pi * sqrt(5 + 2 * sqrt(6))', '0'],
])('%s is %s', (text, value) => {
  expect(evaluate(text).toJSON()).toBe(value);
  expect(evaluate(text).toFixed(3, 'floor')).toBe(Number(value).toFixed(3));
  expect(['+', '-'].map((side) => evaluate(`${text} ${side} 1e-150`).compareTo(value))).toEqual([1, -1]);
});

test.each([
  // The sine of each is zero, and cancellation hides at first that the angle is not.
  'atan(2) + atan(3) + pi/4 + 1e90 * (sqrt(2) + sqrt(3) - sqrt(5 + 2 * sqrt(6)))',
  '1e-90 * (atan(2) + atan(3) + pi/4) + sqrt(2) + sqrt(3) - sqrt(5 + 2 * sqrt(6))',
  // The squares of the two sides are equal.
  '1e-90 * (sqrt((1 - pi)^2) - 1 + pi) + sqrt(2) + sqrt(3) - sqrt(5 + 2 * sqrt(6))',
  'atan(1e90) + atan(2e-90) - pi/2',
  'log(sqrt(2) + 1 + 1e-90) + log(sqrt(2) - 1)',
])('%s is above zero', (text) => {
  expect(evaluate(text).sign).toBe(1);
});
