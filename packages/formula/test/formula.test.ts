import { EDecimal } from '@enumbers/edecimal';
import { calc, compile, EReal, evaluate, FormulaError, LimitError, UndecidedError } from '@enumbers/formula';
import { describe, expect, test } from 'vitest';

function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

test.each([
  ['1.10 * 3', '3.30'],
  ['-2^2 + 2^3^2 - 7 % 4', '505'],
  ['2 ** -1 × 6 ÷ 3 − 0x10 + 1_000', '985.0'],
  ['1/3 * 3', '1'],
  ['5!', '120'],
  ['-3! + 2^3! + 3!^2 + (3!)!', '814'],
  ['200 * 15% + 1', '31'],
  ['15% * 200.00', '30.00'],
  ['100 + 10%', '100.1'],
  ['50%^2', '0.25'],
  ['7% - 3', '-2.93'],
  ...['7 % -3', '7%-3', '7% -3', '7 % - 3', '7%+3', '7 % + 3', '7% 3', '7%(3)'].map((text) => [text, '1']),
  ['sin(30°) + cos(60deg) + tan((40 + 5) deg)', '2.0'],
  ['sin(π)', '0'],
  ['log(8, 2) + LN(1)', '3'],
  ['exp(log(10))', '10'],
  ['sqrt(2) + sqrt(3) - sqrt(5 + 2*sqrt(6))', '0'],
  ['floor(sqrt(1/9) * 3)', '1'],
  ['(-27)^(1/3)', '-3'],
  ['round(2.665, 2) + round(-2.5) + ceil(1/3)', '0.67'],
  ['gcd(12, 18, 1/3 * 27) + lcm(4, 6) + gcd(-100)', '115'],
  ['binomial(52, 5)', '2598960'],
  ['nextPrime(2^64) - 2^64', '13'],
  ['isPrime(2^61 - 1) + isprime(2^67 - 1) + jacobi(2, 7)', '2'],
  ['min(1/3, 0.3, pi) + max(-1)', '-0.7'],
  ['(1 < 2) + (2 < 2) + (2 <= 2) + (2 ≥ 3) + (3 > 2)', '3'],
  ['0.1 + 0.2 == 0.3', '1'],
  ['sqrt(2)^2 != 2', '0'],
  ['3! == 6', '1'],
  ['if(1 > 2, 1/0, 7)', '7'],
  ['1 + if(pi, if(0, 1/0, 2 + 3), 1/0) * IF(0, 1, if(1, 10, 20))', '51'],
  ['2 * if(1, 3, 50%)', '6'],
  ['a = 2 + 1; b = a * a; a = b + a; a - b;', '3'],
  ['deg = 2; if = 3; größe = deg * if', '6'],
  ['1 # one\n + 2 # two', '3'],
])('%s is %s', (text, expected) => {
  expect(evaluate(text).toString()).toBe(expected);
});

// From mpmath.
test.each([
  ['exp(pi * sqrt(163))', '262537412640768743.9999999999992501'],
  ['(1 - cos(1e-20)) / 1e-40', '0.5000000000000000000000000000000000'],
  ['max(sin(1)^2 + cos(1)^2, 1) / 4', '0.2500000000000000000000000000000000'],
  ['cos(1e2000) + sin(1e2000 / 3)', '-0.1461034377902595382741047233094362'],
  // From the first terms of the series.
  ['(1 - cos(1e-99999)) / 1e-199998', '0.5000000000000000000000000000000000'],
  ['(exp(3e-99999) - exp(1e-99999)) / 1e-99999', '2.000000000000000000000000000000000'],
  ['ceil(cos(1e-99999)) + floor(exp(-1e-99999))', '1.000000000000000000000000000000000'],
  ['1 / (1 + exp(-1e999999999))', '1.000000000000000000000000000000000'],
  ['tanh(-1e999999999) + expm1(-1e20000)', '-2.000000000000000000000000000000000'],
  ['floor(tanh(1e20000)) + 1', '1.000000000000000000000000000000000'],
  ['0.5!', '0.8862269254527580136490837416705726'],
  ['erf(1 / sqrt(2))', '0.6826894921370858971704650912640758'],
])('%s is %s to 34 digits', (text, expected) => {
  expect(evaluate(text).toPrecision(34)).toBe(expected);
});

test.each([
  ['', 0, 'empty'],
  ['2pi', 1, 'write 2*pi'],
  ['2 (1 + 3)', 2, 'write 2*('],
  ['2(3)', 1, 'write * before'],
  ['sqrt 2', 5, 'sqrt(…)'],
  ['1 + sqrt', 4, 'sqrt(…)'],
  ['1.5 ± 0.1', 3, 'Write the value alone'],
  ['price ± 1', 6, 'between two numbers'],
  ['1,5', 1, 'comma'],
  ['1 000', 2, 'Group digits with _'],
  ['10 mod 3', 3, 'write %'],
  ['√2', 0, 'sqrt(…)'],
  ['price²', 5, 'write ^'],
  ['[1 + 2] * 3', 0, '( and )'],
  ['1 < 2 && 2 < 3', 6, 'multiply the tests'],
  ['1 ? 2 : 3', 2, 'if(test, a, b)'],
  ['1 + 1.2.3', 7, '"1.2.3"'],
  ['2 * (3 +', 8, 'ends'],
  ['1 < price < 3', 10, 'do not chain'],
  ['if(price = 1, 2, 3)', 9, 'write =='],
  ['3 !== 6', 2, 'Write !='],
  ['5!!', 1, '(n!)!'],
  ['if(1, 2)', 0, '3 arguments'],
  ['if(1, 2, 3, 4)', 0, '3 arguments'],
  ['log(1, 2, 3)', 0, '1 or 2 arguments, not 3'],
  ['max()', 0, 'at least one argument'],
  ['2 * pirce', 4, 'did you mean "price"'],
  ['total = 1; totl', 11, 'did you mean "total"'],
  ['sqr(2)', 0, 'did you mean "sqrt"'],
  ['zzz(2)', 0, 'The functions are abs, acos'],
  ['pi = 3', 0, 'constant'],
  ['1 + inf', 4, 'finite'],
  ['1 + 1/(price - 2)', 5, 'zero'],
  ['1 + sqrt(-1)', 4, '0 or more'],
  ['gcd(1.5, 3)', 0, 'whole'],
  ['isPrime(pi)', 0, 'whole'],
  ...['constructor', '__proto__', 'toString'].flatMap((name) => [
    [name, 0, 'no variable'],
    [`${name}(1)`, 0, 'no function'],
  ]),
])('%j is an error at %i', (text, position, reason) => {
  const error = thrown(() => evaluate(text, { price: 2 }));
  expect(error).toBeInstanceOf(FormulaError);
  expect(error).toMatchObject({ position, reason: expect.stringContaining(reason) });
  expect(error.message).toBe(`At position ${position} of the formula: ${error.reason}`);
});

test('an exact result equals the same value from EReal.from', () => {
  expect([evaluate('1 + 1'), calc`1 / ${3}`]).toEqual([EReal.from(2), EReal.from('1/3')]);
});

test('a limit keeps its class, and gains the position', () => {
  const undecided = thrown(() => evaluate('1 + floor(sin(1)^2 + cos(1)^2)', null, { maxDigits: 100 }));
  expect([undecided instanceof UndecidedError, undecided.position]).toEqual([true, 4]);
  for (const text of ['1 + nextPrime(1e200)', '1 + binomial(1e7, 5e6)', '1 + isPrime(1e9999999)']) {
    const error = thrown(() => evaluate(text));
    expect([error instanceof LimitError, error.position]).toEqual([true, 4]);
  }
  expect(evaluate('nextPrime(1e100) - 1e100', null, { maxDigits: 20_000 }).toString()).toBe('267');
});

describe('variables', () => {
  test('are the names that nothing assigned before', () => {
    expect(compile('t = a * pi; a = t + b; a + c + sin(b)').variables).toEqual(['a', 'b', 'c']);
  });

  test('take any operand', () => {
    const variables = Object.freeze({ a: '0.1', b: 0.2, c: 3n, d: EDecimal.from(4), f: evaluate('1/3') });
    expect(evaluate('a = a + b; a + c + d + 3 * f', variables).toString()).toBe('8.3');
  });

  test('come before constants', () => {
    expect(evaluate('2 * e', { e: 5 }).toString()).toBe('10');
  });

  test('are found in objects of any shape, one after another', () => {
    const formula = compile('a - b * e');
    const many = Object.fromEntries(Array.from({ length: 50 }, (_, i) => [`x${i}`, null]));
    const rows = [
      { a: 7, b: 2, e: 1 },
      { a: 7, b: 2, e: 1 },
      { e: 3, other: null, b: 2, a: 7 },
      Object.defineProperty({ b: 1, e: 1 }, 'a', { value: 7 }),
      Object.assign(Object.create({ e: 5 }), { a: 7, b: 1 }),
      { a: 7, ...many, b: 2, e: 2 },
      { a: 7, b: 2, e: 1 },
    ];
    expect(rows.map((row) => formula.evaluate(row).toFixed(1)).join(' ')).toBe('5.0 5.0 1.0 6.0 4.3 3.0 5.0');
  });
  test('are own properties', () => {
    expect(() => evaluate('x', Object.create({ x: 1 }))).toThrow('no variable');
    expect(evaluate('__proto__ + 1', JSON.parse('{"__proto__": 1}')).toString()).toBe('2');
  });

  test.each([['1 + 1'], [''], [null], [NaN], [true], [{}], [() => 1], [undefined]])('refuse the value %s', (x) => {
    expect(thrown(() => evaluate('1 + x', { x }))).toMatchObject({
      name: 'FormulaError',
      position: 4,
      reason: expect.stringContaining('"x"'),
    });
  });
});

describe("the caller's functions", () => {
  const functions = {
    vat: (net, rate = '0.2') => net.multiply(rate),
    sum: (...values) => values.reduce((a, b) => a.add(b), EReal.from(0)),
    round: (x) => x.round(0, 'halfEven'),
    negate: () => 99,
    inner: () => evaluate('1/0'),
  };

  test('take EReals, give any operand, and replace functions but not operators', () => {
    expect(evaluate('-vat(10) + vat(1/3, 3) + sum() + sum(1, 2) + round(2.5)', {}, { functions }).toString()).toBe(
      '4.0',
    );
  });

  test('are checked and placed', () => {
    expect(() => compile('vat()', { functions })).toThrow('at least one argument');
    expect(() => compile('vta(1)', { functions })).toThrow('did you mean "vat"');
    expect(() => compile(`sum(${'1,'.repeat(10_000)}1)`, { functions })).toThrow('at most 10000');
    expect(thrown(() => evaluate('2 * 3 + inner()', {}, { functions })).position).toBe(8);
  });

  test('may evaluate the formula that calls them', () => {
    const formula = compile('if(n < 2, n, f(n - 1) + f(n - 2))', { functions: { f: (n) => formula.evaluate({ n }) } });
    expect(formula.evaluate({ n: 10 }).toString()).toBe('55');
  });
});

test('calc takes values as operands, and never as text', () => {
  const square = (x) => calc`${x}^2`.toString();
  expect([square(-3), square('0.5'), calc`${1} + ${2} # ${3}`.toString()]).toEqual(['9', '0.25', '3']);
  expect(() => calc`${'1 + 1'} * 2`).toThrow('"1 + 1"');
  expect(() => calc`${undefined}`).toThrow('The interpolated value');
  expect(thrown(() => calc`${10} + 1${0}`).position).toBe(5);
  for (const bad of [() => calc`${1}(2)`, () => calc`${1} = 2`, () => calc`$ + ${1}`, () => calc`${1} + \u`])
    expect(bad).toThrow(FormulaError);
});

test.each([
  () => evaluate(1),
  () => evaluate('x', new Map([['x', 1]])),
  () => evaluate('1', 'x'),
  () => compile('1', { maxdigits: 5 }),
  () => compile('1', { functions: { f: 1 } }),
  () => calc('1 + 1'),
])('%s is a TypeError', (action) => {
  expect(action).toThrow(TypeError);
});

test('long formulas are evaluated, and deep ones refused, without a stack overflow', () => {
  const count = 20_000;
  expect(evaluate(`${'1+'.repeat(count)}1`).toString()).toBe('20001');
  expect(evaluate(`max(${'1,'.repeat(7 * count)}2)`).toString()).toBe('2');
  expect(evaluate(`x = 0; ${'x = x + 1/3;'.repeat(3000)} x`).toString()).toBe('1000');
  expect(evaluate(`${'if(1, abs('.repeat(249)}7${'), 0)'.repeat(249)}`).toString()).toBe('7');
  for (const part of ['(', '-', '2^', 'sin(', 'if(']) expect(() => compile(part.repeat(count))).toThrow('nesting');
});
