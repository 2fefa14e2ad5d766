import { ERational, LimitError, PrecisionRequiredError } from '@enumbers/rational';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, multiply, subtract } from '../src/arithmetic.js';

const { from, create } = ERational;
const euclid = (a, b) => (b ? euclid(b, a % b) : a < 0n ? -a : a);

// Terms around 2^53, and around the places where a product or a 32-bit step reaches its edge.
const term = fc.oneof(
  fc.bigInt(1n, 60n),
  fc
    .tuple(fc.constantFrom(26n, 27n, 31n, 32n, 52n, 53n, 54n), fc.bigInt(-4n, 4n))
    .map(([bits, step]) => 2n ** bits + step),
  fc.bigInt(94_906_260n, 94_906_270n),
  fc.bigInt(1n, 2n ** 55n),
  fc.bigInt(1n, 2n ** 90n),
);
const anyTerms = fc
  .tuple(fc.oneof({ weight: 15, arbitrary: term }, fc.constant(0n)), term, fc.boolean())
  .map(([n, d, minus]) => (minus ? create(n, d).negate() : create(n, d)));
const lowest = anyTerms.map((x) => x.toLowestTerms());

const schoolbook = {
  add: (a, b, c, d) => [a * d + c * b, b * d],
  subtract: (a, b, c, d) => [a * d - c * b, b * d],
  multiply: (a, b, c, d) => [a * c, b * d],
  divide: (a, b, c, d) => [a * d, b * c],
  remainder: (a, b, c, d) => [c && (a * d) % (c * b), c && b * d],
};

describe('across the boundary between numbers and bigints', () => {
  const check = (...rest) => fc.assert(fc.property(...rest), { numRuns: 2000 });

  test.each(Object.keys(schoolbook))('%s is exact, with one stored form', (op) => {
    check(anyTerms, anyTerms, (x, y) => {
      const [n, d] = schoolbook[op](x.numerator, x.denominator, y.numerator, y.denominator);
      fc.pre(d !== 0n);
      const result = x[op](y);
      expect(result.numerator * d).toBe(n * result.denominator);
      expect(result).toEqual(ERational.fromString(result.toString()));
    });
  });

  test.each(Object.keys(schoolbook))('%s keeps lowest terms', (op) => {
    check(lowest, lowest, (x, y) => euclid(x[op](y).numerator, x[op](y).denominator) === 1n);
  });

  test.each(Object.entries({ add, subtract, multiply }))(
    'the fast path of %s gives the terms of the general one',
    (op, general) => {
      check(anyTerms, anyTerms, (x, y) => void expect({ ...x[op](y) }).toEqual(general(x, y)));
    },
  );

  test('comparison and toDouble', () => {
    check(anyTerms, anyTerms, (x, y) => {
      expect(x.compareTo(y)).toBe(Math.sign(Number(x.numerator * y.denominator - y.numerator * x.denominator)));
      expect(new BigUint64Array(Float64Array.of(x.toDouble()).buffer)[0]).toBe(x.toDoubleBits());
    });
    expect(create(2 ** 53 - 1, 2 ** 53 - 2).compareTo(create(2 ** 53 - 2, 2 ** 53 - 3))).toBe(-1);
  });
});

describe('special values', () => {
  const values = [0, -0, 2, -2, 1e30, -1e30, Infinity, -Infinity, NaN];
  const operators = {
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => a * b,
    divide: (a, b) => a / b,
    remainder: (a, b) => a % b,
  };

  test.each(Object.keys(operators))('%s follows IEEE 754', (op) => {
    for (const a of values) {
      for (const b of values) {
        expect(ERational.fromDouble(a)[op](ERational.fromDouble(b)).toDouble(), `${a}, ${b}`).toBe(operators[op](a, b));
      }
    }
  });

  test.each([...Object.keys(operators), 'mod', 'pow', 'log', 'gcd', 'lcm'])('%s hands on a NaN, made quiet', (op) => {
    const results = [from('-NaN7')[op](2), from(2)[op]('-sNaN8'), from('NaN1')[op]('sNaN2'), from('NaN1')[op]('NaN2')];
    expect(results.join()).toBe('-NaN7,-NaN8,NaN2,NaN1');
  });
});

test.each([
  ['1/3', 'multiply', [3], '1/1'],
  ['-7/2', 'remainder', [1], '-1/2'],
  ['-7/2', 'mod', [1], '1/2'],
  ['1/2', 'increment', [], '3/2'],
  ['1/2', 'decrement', [], '-1/2'],
  ['-2/3', 'inverse', [], '-3/2'],
  ['-0', 'inverse', [], '-Infinity'],
  ['-sNaN3', 'abs', [], 'sNaN3'],
  ['0/5', 'negate', [], '-0/5'],
  ['-0/5', 'toLowestTerms', [], '-0/1'],
  ['2/4', 'copySign', ['-1e999999999'], '-2/4'],
  ['-8/27', 'pow', ['-2/3'], '9/4'],
  ['-8/27', 'root', [3], '-2/3'],
  ['8/18', 'sqrt', [], '2/3'],
  ['-4', 'sqrt', [], 'NaN'],
  ['0', 'pow', [0], '1/1'],
  ['-0', 'pow', [-3], '-Infinity'],
  ['-Infinity', 'pow', [-2], '0/1'],
  ['-2/2', 'pow', [10n ** 30n + 1n], '-1/1'],
  ['1', 'log', [7], '0/1'],
  ['2', 'log', [1], 'NaN'],
  ['0', 'gcd', ['-2/4'], '1/2'],
  ['0', 'lcm', ['1/2'], '0/1'],
  ['3/2', 'isDivisibleBy', ['1/4'], 'true'],
  ['3/2', 'isDivisibleBy', [0], 'false'],
  ['5/2', 'round', [], '3/1'],
  ['-1/2', 'ceil', [], '0/1'],
  ['-1/3', 'floor', [2], '-17/50'],
  ['2/16', 'round', [10n ** 30n], '1/8'],
  ['999', 'round', [-(10n ** 30n)], '0/1'],
  ['Infinity', 'round', [], 'Infinity'],
  ['0.7', 'roundToMultiple', ['1/16'], '11/16'],
  ['-0.7', 'roundToMultiple', ['-1/16', 'floor'], '-3/4'],
])('%s %s %s is %s', (value, op, args, expected) => {
  expect(String(from(value)[op](...args))).toBe(expected);
});

test('what has no exact or affordable answer throws', () => {
  for (const run of [
    () => from(2).sqrt(),
    () => from('4/3').pow(0.5),
    () => from(10).log(2),
    () => from('9/2').log('3/2'),
  ]) {
    expect(run).toThrow(PrecisionRequiredError);
  }
  expect(() => from(2).root(10n ** 30n)).toThrow(PrecisionRequiredError);
  const long = create(1n << 17_000_000n, 3);
  for (const run of [
    () => from('2/3').pow(1e9),
    () => from('1/3').round(1e9),
    () => from('1/3').ceil(-1e9),
    () => long.multiply(long),
    () => create(1n << 33_219_279n, 3).multiply(1000),
    () => create(3, 1n << 33_219_279n).divide(1000),
    () => create(1n << 33_219_279n, 3).add('1/1000'),
  ]) {
    expect(run).toThrow(LimitError);
  }
  expect(() => from('1/3').round(2, 'none')).toThrow(/1\/3 is not exact/);
  expect(() => from('1/3').round(2, 'halfUp')).toThrow(/rounding mode/);
  expect(() => from('1/3').round(0.5)).toThrow(/places/);
});
