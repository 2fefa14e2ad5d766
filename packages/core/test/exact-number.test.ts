import { inspect } from 'node:util';
import { ExactNumber, exactValue, LimitError, NumberSyntaxError } from '@enumbers/core';
import { exactOf, wholeNumber } from '@enumbers/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

/** The least that a number type must do. */
class Sample extends ExactNumber {
  constructor(value) {
    super();
    this.value = typeof value === 'object' ? { ...exactOf(1n), ...value } : exactOf(value);
  }
  [exactValue]() {
    return this.value;
  }
  toString() {
    return 'sample';
  }
}

describe('comparison', () => {
  const value = fc.record({
    negative: fc.boolean(),
    numerator: fc.oneof(fc.bigInt(0n, 12n), fc.bigInt(0n, 10n ** 30n)),
    denominator: fc.oneof(fc.bigInt(1n, 12n), fc.bigInt(1n, 10n ** 30n)),
    radix: fc.constantFrom(2, 10),
    exponent: fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-900n, 900n)),
  });
  const timesScale = (v, other) =>
    (v.negative ? -1n : 1n) *
    v.numerator *
    other.denominator *
    BigInt(v.radix) ** (v.exponent + 900n) *
    BigInt(other.radix) ** 900n;

  test('agrees with cross-multiplying', () => {
    fc.assert(
      fc.property(value, value, (a, b) => {
        const difference = timesScale(a, b) - timesScale(b, a);
        expect(new Sample(a).compareTo(new Sample(b))).toBe(difference < 0n ? -1 : difference > 0n ? 1 : 0);
      }),
      { numRuns: 1000 },
    );
  });

  test('tells apart huge powers of different radices that agree to many digits', () => {
    // By MPFR, 10^(10^9) is 1.8497910921677474804933598750… × 2^3321928094.
    const power = new Sample('1e1000000000');
    const near = (numerator) => new Sample({ numerator, denominator: 10n ** 25n, radix: 2, exponent: 3321928094n });
    expect(power.compareTo(near(18497910921677474804933598n))).toBe(1);
    expect(power.compareTo(near(18497910921677474804933599n))).toBe(-1);
    expect(new Sample({ numerator: 5n ** 3000n, radix: 2, exponent: 3000n }).compareTo('1e3000')).toBe(0);
  });

  test('puts NaN last, and makes the predicates false for it', () => {
    const [nan, one] = [new Sample('-NaN'), new Sample(1)];
    expect([nan.compareTo(Infinity), one.compareTo(NaN), nan.compareTo('sNaN')]).toEqual([1, -1, 0]);
    for (const name of ['eq', 'lt', 'lte', 'gt', 'gte']) expect([nan[name](1), one[name](NaN)]).toEqual([false, false]);
    expect([one.eq('1.0'), one.lt(2), one.lte(1), one.gt('-0'), one.gte(1n)]).not.toContain(false);
  });
});

describe('conversion', () => {
  test('to a double agrees with the engine', () => {
    fc.assert(
      fc.property(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.integer({ min: -350, max: 310 }), (digits, exponent) => {
        expect(new Sample(`${digits}e${exponent}`).toDouble()).toBe(Number(`${digits}e${exponent}`));
      }),
      { numRuns: 2000 },
    );
    expect(new Sample(`1e${10n ** 400n}`).toDouble()).toBe(Infinity);
    expect(new Sample(`-1e-${10n ** 400n}`).toDouble()).toBe(-0);
  });

  test('to a fixed width checks, refuses fractions or wraps', () => {
    expect(new Sample('-2147483648.9').toInt32Checked()).toBe(-2147483648);
    expect(new Sample('-0.5').toByteChecked()).toBe(0);
    expect(() => new Sample('2147483648').toInt32Checked()).toThrow('32 signed bits');
    expect(() => new Sample('1e999999999').toInt64Checked()).toThrow('64 signed bits');
    expect(() => new Sample('1.5').toInt16IfExact()).toThrow('fraction');
    expect(() => new Sample('NaN').toBigInt()).toThrow('not finite');
    expect(() => new Sample('1e10000000').toBigInt()).toThrow(LimitError);
    expect([new Sample(-1).toByteUnchecked(), new Sample(98304).toInt16Unchecked()]).toEqual([255, -32768]);
    expect(new Sample('3e63').toInt64Unchecked()).toBe(-(2n ** 63n));
    expect(new Sample('1e999999999').toInt64Unchecked()).toBe(0n);
  });

  test('by an operator is refused', () => {
    const x = new Sample(1);
    expect(() => x < 2).toThrow(/lt, compareTo/);
    expect([`${x}`, JSON.stringify(x), inspect(x)]).toEqual(['sample', '"sample"', 'Sample(sample)']);
  });
});

describe('operands', () => {
  test.each([
    [' +1_000.5\n', '1000.5'],
    ['\uFEFF−2e−1', '-0.2'],
    ['0xFF_ff', '65535'],
    ['-0b101', '-5'],
    ['0O17', '15'],
    ['0x1.8p+3', '12'],
    ['.5', '0.5'],
    ['5.', '5'],
    ['5.e1', '50'],
  ])('%j is %s', (text, value) => {
    expect(new Sample(text).toDouble()).toBe(Number(value));
  });

  test.each([
    ['', 0],
    ['  ', 2],
    ['1,234', 1],
    [' 1_0_0x', 6],
    ['1__0', 1],
    ['_1', 0],
    ['1_e5', 1],
    ['1e', 2],
    ['.e5', 1],
    ['1.2.3', 3],
    ['0x', 2],
    ['0b12', 3],
    ['0x1p', 4],
    ['--1', 1],
    ['Infinit', 3],
    ['١٢', 0],
  ])('%j is refused at %i', (text, position) => {
    expect(() => exactOf(text)).toThrow(expect.objectContaining({ constructor: NumberSyntaxError, position }));
  });

  test('errors name the cause', () => {
    expect(() => exactOf('1,234')).toThrow(/comma.*parseLocale/);
    expect(() => exactOf(null)).toThrow('not null');
    expect(() => exactOf(Object.create(null))).toThrow('not an object');
    expect(() => exactOf(new Date())).toThrow('an instance of Date');
    expect(() => exactOf(`${'9'.repeat(5000)}x`)).toThrow(/^.{50,150}$/);
    expect(() => exactOf('1'.repeat(10_000_001))).toThrow(LimitError);
    expect(() => wholeNumber(1e29, 'n')).toThrow('past 2^53');
    expect(() => wholeNumber('1.5', 'n')).toThrow('n must be a whole number, not "1.5".');
  });
});
