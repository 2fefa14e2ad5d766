import { EContext } from '@enumbers/context';
import { ERational, LimitError, NumberSyntaxError } from '@enumbers/rational';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const { from, create, fromString } = ERational;

test.each([
  ['+006/08', '6/8'],
  ['-0', '-0/1'],
  ['-iNf', '-Infinity'],
  ['-snan0012', '-sNaN12'],
  ['NaN123456789012345678901234567890', 'NaN123456789012345678901234567890'],
])('fromString reads %s, and JSON carries it', (input, expected) => {
  const value = fromString(input);
  expect(String(value)).toBe(expected);
  expect(from(JSON.parse(JSON.stringify(value)))).toEqual(value);
  expect(fromString(new TextEncoder().encode(`..${input}.`), 2, input.length)).toEqual(value);
});

const refusal = (position) => expect.objectContaining({ name: 'NumberSyntaxError', position });

test.each([
  ['', 0],
  ['-', 1],
  ['1/', 2],
  ['/2', 0],
  ['1/0', 2],
  ['1/-2', 2],
  ['1.5', 1],
  [' 1', 0],
  ['1/2/3', 3],
  ['Infinity/2', 8],
])('fromString refuses %j', (input, position) => {
  expect(() => fromString(input)).toThrow(refusal(position));
});

test.each([
  ['0.750', '3/4'],
  [0.1, '1/10'],
  [1e21, '1000000000000000000000/1'],
  [-0, '-0/1'],
  ['0.1(6)', '1/6'],
  ['-.(3)', '-1/3'],
  ['0.(9)', '1/1'],
  ['-1 2/4', '-3/2'],
  [' −1_000 / 4 ', '-1000/4'],
  ['1/-2', '-1/2'],
  ['3⁄4', '3/4'],
  ['3∕4', '3/4'],
  ['¾', '3/4'],
  ['⅒', '1/10'],
  ['−1½', '-3/2'],
  [' 12 ⅞ ', '103/8'],
  ['1 3⁄4', '7/4'],
  ['¹⁵⁄₁₆', '15/16'],
  ['2³/₄', '11/4'],
  ['2³⁄4', '11/4'],
  ['⅟₁₂', '1/12'],
  ['12.', '12/1'],
  ['-0.00', '-0/1'],
  ['-0/5', '-0/5'],
  ['9007199254740993/0009007199254740991', '9007199254740993/9007199254740991'],
  ['0x1.8p-1', '3/4'],
  ['0e999999999', '0/1'],
  ['-0e-999999999', '-0/1'],
])('from reads %j', (input, expected) => {
  expect(String(from(input))).toBe(expected);
});

test.each([
  ['1,234', 1],
  ['1 000/3', 1],
  ['1 500/3', 1],
  ['1 1/-2', 1],
  ['0.(', 3],
  ['0.()', 3],
  ['0.(3)4', 5],
  ['1/00', 2],
  ['1.5/2', 3],
  ['1/', 2],
  ['1/2.5', 3],
  ['2³', 1],
  ['½½', 1],
  ['½2', 1],
  ['1.5½', 3],
  ['1³⁄₂', 1],
  ['¹⁄₀', 2],
])('from refuses %j', (input, position) => {
  expect(() => from(input)).toThrow(refusal(position));
  expect(ERational.tryFrom(input)).toBeUndefined();
});

test('any text gives a value that round-trips, or one of our errors', () => {
  const unit = fc.constantFrom(...'0011279//..()-+ _e', 'NaN', 'inf', '0x');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 7 }), (input) => {
      const value = ERational.tryFrom(input);
      if (value) expect(from(value.toJSON())).toEqual(value);
      else expect(() => from(input)).toThrow(NumberSyntaxError);
    }),
    { numRuns: 3000 },
  );
});

test('a huge exponent is refused as a value, but can be compared with', () => {
  for (const input of ['1e999999999', '1e-999999999', `1e${'9'.repeat(400)}`, '0x1p999999999']) {
    expect(() => from(input)).toThrow(LimitError);
  }
  expect([from('1/3').lt('1e999999999'), from('1/3').gt('1e-999999999'), from('1/3').eq('0.(3)')]).toEqual([
    true,
    true,
    true,
  ]);
});

test('mixed, repeating and LaTeX text', () => {
  const spellings = (x) => [x.toMixedString(), x.toRepeatingString(), x.toLatex(), x.toLatex(true)];
  expect(spellings(from('-14/12'))).toEqual(['-1 1/6', '-1.1(6)', '-\\frac{7}{6}', '-1\\frac{1}{6}']);
  expect(spellings(from('8/2'))).toEqual(['4', '4', '4', '4']);
  expect(spellings(from('0/2'))).toEqual(['0', '0', '0', '0']);
  expect(spellings(from('-inf'))).toEqual(['-Infinity', '-Infinity', '-\\infty', '-\\infty']);
});

test('periods agree with long division', () => {
  for (const denominator of [...Array.from({ length: 500 }, (_, index) => 10 * index + 3), 20_011, 111_111, 999_983]) {
    let period = 1;
    for (let rest = 10 % denominator; rest !== 1; rest = (rest * 10) % denominator) period++;
    expect(create(1, denominator).toRepeatingString().length).toBe('0.()'.length + period);
  }
  // 10^k is -1 modulo 10^k + 1, and its square is the first power that is 1.
  expect(create(1, 10n ** 30n + 1n).toRepeatingString()).toBe(`0.(${'0'.repeat(30)}${'9'.repeat(30)})`);
  expect(create(1, 999_983n * (10n ** 158n - 1n)).toRepeatingString().length).toBe(4 + 999_982);
  expect(create(1, 10n ** 60_000n - 1n).toRepeatingString()).toBe(`0.(${'0'.repeat(59_999)}1)`);
});

test('a period past the size limit is refused', () => {
  // The period of 1/7^k is 6 × 7^(k - 1).
  for (const k of [9n, 40n, 2000n, 100_000n]) expect(() => create(1, 7n ** k).toRepeatingString()).toThrow(LimitError);
});

test('a decimal or binary fraction of any length comes out in lowest terms', () => {
  const count = fc.bigInt(0n, 80n);
  const property = fc.property(fc.bigInt(0n, 999n), count, count, count, (small, twos, fives, places) => {
    const digits = small * 2n ** twos * 5n ** fives;
    expect(from(`${digits}e-${places}`)).toEqual(create(digits, 10n ** places).toLowestTerms());
    expect(from(`0x${digits.toString(16)}p-${places}`)).toEqual(create(digits, 2n ** places).toLowestTerms());
  });
  fc.assert(property, { numRuns: 1000 });
});

test('toFixed pads, and drops the sign of a zero', () => {
  const texts = ['1/2', '-1/1000', '-0', '-inf', 'NaN'].map((text) => from(text).toFixed(2));
  expect(texts).toEqual(['0.50', '0.00', '0.00', '-Infinity', 'NaN']);
  expect(() => from('1/3').toFixed()).toThrow(/places/);
  expect(() => from('1/3').toFixed(2, 'none')).toThrow(/1\/3 is not exact/);
});

test('maxDigits bounds both terms', () => {
  const within = (value, maxDigits) => String(ERational.from(value, { maxDigits }));
  expect(['999/999', '0.500000', '0.(142857)', '2e-3', 'inf'].map((text) => within(text, 3)).join()).toBe(
    '999/999,1/2,1/7,1/500,Infinity',
  );
  const long = '7'.repeat(9_000_000);
  for (const value of ['1000/2', '1/1000', '0.001', '999½', '1e9999999', '1e-9999999', long, 1e300, 'NaN1000']) {
    expect(() => within(value, 3)).toThrow(/too long for maxDigits/);
  }
  for (const ctx of [null, EContext.Decimal128]) expect(ERational.from('1/2', ctx)).toEqual(create(1, 2));
  expect(['1/2', '1/22'].map((text) => ERational.tryFrom(text, { maxDigits: 1 })).join()).toBe('1/2,');
});
