// Other libraries' numbers as operands, and objects that are no numbers.
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import { Decimal128 } from 'bson';
import Decimal from 'decimal.js';
import { EContext, EDecimal, EFloat, EInteger, ERational, math, Quantity } from 'enumbers';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';

// Settings that would cut or bloat the libraries' ordinary text.
const decimals = {
  'decimal.js': Decimal.clone({ precision: 2, toExpPos: 9e15, toExpNeg: -9e15 }),
  'big.js': Object.assign(Big(), { DP: 0, strict: true }),
  'bignumber.js': BigNumber.clone({ DECIMAL_PLACES: 0, EXPONENTIAL_AT: 1e9, RANGE: 1e9 }),
};

describe.each(Object.entries(decimals))('%s', (_, Type) => {
  test('is read exactly', () => {
    fc.assert(
      fc.property(fc.bigInt(-(10n ** 60n), 10n ** 60n), fc.integer({ min: -90, max: 90 }), (mantissa, exponent) =>
        EDecimal.from(new Type(`${mantissa}e${exponent}`)).eq(EDecimal.create(mantissa, exponent)),
      ),
    );
  });

  test('reads as the text that a JS number would have', () => {
    const texts = ['1200', '19.9', '-0', '0', '100000000000000000000', '1E+21', '1E+999999999', '1E-999999999'];
    expect(texts.map((text) => EDecimal.from(new Type(text)).toString())).toEqual(texts);
  });
});

test('infinities and NaNs keep their meaning', () => {
  for (const make of [Decimal, (text) => new BigNumber(text), (text) => Decimal128.fromString(text)]) {
    const texts = ['Infinity', '-Infinity', 'NaN'];
    expect(texts.map((text) => EDecimal.from(make(text)).toString())).toEqual(texts);
  }
});

test('a Decimal128 keeps its scale', () => {
  const texts = ['1.50', '-0.00', '1.2E+3', '9.999999999999999999999999999999999E+6144'];
  expect(texts.map((text) => EDecimal.from(Decimal128.fromString(text)).toString())).toEqual(texts);
});

test('a fraction stays exact', () => {
  expect(ERational.from(new Fraction(-1n, 3n ** 50n))).toEqual(ERational.create(-1n, 3n ** 50n));
  expect(() => EDecimal.from(new Fraction(1, 3))).toThrow(expect.objectContaining({ name: 'PrecisionRequiredError' }));
  // Before version 5 its terms were JS numbers, which may have lost digits.
  const old = (n) => ({ s: 1, n, d: 4, toFraction: () => `${n}/4` });
  expect(EDecimal.from(old(1)).toString()).toBe('0.25');
  expect(() => EDecimal.from(old(2 ** 60))).toThrow(TypeError);
});

test('each is an operand of every type', () => {
  for (const two of [new Decimal(2), new Big(2), new BigNumber(2), new Fraction(2), Decimal128.fromString('2')]) {
    for (const type of [EInteger, ERational, EDecimal, EFloat]) {
      const three = type.from(3);
      expect([type.from(two).eq(2), three.add(two).eq(5), three.gt(two), three.pow(two).eq(9)]).not.toContain(false);
    }
    expect(EDecimal.sum(two, two).eq(4)).toBe(true);
    expect(math.pow(EDecimal.Ten, two, EContext.Decimal64).eq(100)).toBe(true);
    expect(Quantity.from(two).add(two).value.eq(4)).toBe(true);
    expect(() => ERational.from(1, two)).toThrow(TypeError);
  }
});

test('any other object is refused', () => {
  const fields = [{ ...new Decimal(2) }, { ...new Big(2) }, { ...new Fraction(2) }, { _bsontype: 'Decimal128' }];
  for (const value of [...fields, Object(2), new Date(2), [2], { toString: () => '2' }, { toExponential: () => '2' }]) {
    for (const type of [EInteger, ERational, EDecimal, EFloat, Quantity])
      expect(() => type.from(value)).toThrow(TypeError);
  }
});

test('the remains of a structuredClone are refused, with the way out', () => {
  const types = [EInteger, ERational, EDecimal, EFloat, Quantity];
  for (const text of ['12', '1234567890123456789012345']) {
    for (const remains of types.map((type) => structuredClone(type.from(text)))) {
      for (const type of types) {
        expect(() => type.from(remains)).toThrow(/toJSON/);
        expect(() => type.from(1).add(remains)).toThrow(/toJSON/);
      }
    }
  }
});

test('Intl is pointed to toLocaleString', () => {
  for (const type of [EInteger, ERational, EDecimal, EFloat, Quantity])
    expect(() => new Intl.NumberFormat().format(type.from(2))).toThrow(/toLocaleString/);
});
