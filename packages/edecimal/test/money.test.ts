import { exactValue } from '@enumbers/core';
import { EDecimal, LimitError, NumberSyntaxError } from '@enumbers/edecimal';
import { allocate, decimalSchema } from '@enumbers/edecimal/money';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

/** A number of another type, by the protocol that they share. */
function exact(type, numerator, denominator, exponent = 0n) {
  const radix = type === 'binary' ? 2 : 10;
  const value = { kind: 'finite', type, radix, negative: numerator < 0, denominator: BigInt(denominator), exponent };
  return { [exactValue]: () => ({ ...value, numerator: BigInt(Math.abs(numerator)) }) };
}
const ratio = (numerator, denominator) => exact('rational', numerator, denominator);

describe('allocate', () => {
  test.each([
    ['0.02', [24, 2, 49, 25], undefined, '0.00 0.00 0.01 0.01'],
    ['100.00', [1, 1, 1], undefined, '33.34 33.33 33.33'],
    ['-0.02', [1, 1, 1], undefined, '-0.01 -0.01 0.00'],
    [100, [1, 1, 1], undefined, '34 33 33'],
    ['1E+2', [1, 1, 1], undefined, '34 33 33'],
    [100, new Set(['0.5', '2.5e-1', 0]), 2, '66.67 33.33 0.00'],
    ['1.000', [0, '-0', 3], 1, '0.0 0.0 1.0'],
    ['1.00', [ratio(1, 3), ratio(1, 6), '0.5'], undefined, '0.33 0.17 0.50'],
    [1000, [1, 2], -2, '3E+2 7E+2'],
    ['-0e999999999', [1], 2, '0.00'],
    ['0.03', ['1e999999999', '2e999999999', '0e-999999999'], undefined, '0.01 0.02 0.00'],
  ])('splits %s by %j at %s places', (total, weights, places, shares) => {
    expect(allocate(total, weights, places).join(' ')).toBe(shares);
  });

  test.each([
    [1, [], 0, RangeError],
    [1, [0, 0], 0, RangeError],
    [1, [2, -1], 0, RangeError],
    [1, [2, ratio(-1, 3)], 0, RangeError],
    [1, Array.from({ length: 9000 }, (_, i) => ratio(1, i + 1)), 0, LimitError],
    [1, [1, Infinity], 0, RangeError],
    [1, [1, NaN], 0, RangeError],
    [NaN, [1], 0, RangeError],
    ['1.005', [1], 2, RangeError],
    [1, [1], 0.5, RangeError],
    [1, '12', 0, TypeError],
    [1, 3, 0, TypeError],
    [1, null, 0, TypeError],
    [1, [1, undefined], 0, TypeError],
    [1, [1], 1e9, LimitError],
    [1, [1, '1e-999999999'], 0, LimitError],
    ['1e9000000', [1, 1, 1], 0, LimitError],
  ])('refuses case %#', (total, weights, places, kind) => {
    expect(() => allocate(total, weights, places)).toThrow(kind);
  });

  test('shares add up, and no unit could move to a share that lost more', () => {
    const weight = fc.oneof(fc.bigInt(0n, 5n), fc.bigInt(0n, 10n ** 25n));
    const weights = fc.array(weight, { minLength: 1 }).filter((list) => list.some(Boolean));
    fc.assert(
      fc.property(fc.oneof(fc.bigInt(0n, 20n), fc.bigInt(0n, 10n ** 30n)), weights, (cents, list) => {
        const split = (units) => allocate(EDecimal.create(units, -2), list).map((share) => share.mantissa);
        const shares = split(cents);
        const sum = list.reduce((a, b) => a + b);
        expect(shares.reduce((a, b) => a + b)).toBe(cents);
        expect(split(-cents)).toEqual(shares.map((share) => -share));
        // What each share is owed beyond what it got, in parts of a cent of which `sum` make one.
        const owed = shares.map((share, i) => cents * list[i] - share * sum);
        const isFair = (i, j) => owed[i] - owed[j] < sum || (owed[i] - owed[j] === sum && j < i);
        expect(owed.every((_, i) => owed.every((_, j) => isFair(i, j)))).toBe(true);
      }),
      { numRuns: 500 },
    );
  });
});

describe('decimalSchema', () => {
  const cents = { precision: 12, scale: 2 };
  const rounded = { ...cents, rounding: 'halfEven' };

  test.each([
    [cents, '2e2', '200.00'],
    [cents, ' −1.500 ', '-1.50'],
    [cents, '-0', '0.00'],
    [cents, '0e999999999', '0.00'],
    [cents, '-9999999999.99', '-9999999999.99'],
    [cents, 19.9, '19.90'],
    [cents, 5n, '5.00'],
    [cents, EDecimal.from('1E+3'), '1000.00'],
    [rounded, '1.005', '1.00'],
    [rounded, ratio(2, 3), '0.67'],
    [rounded, EDecimal.from(`1.005${'0'.repeat(30)}1`), '1.01'],
    [{ ...cents, rounding: 'ceil' }, exact('binary', 1, 1, -(10n ** 9n)), '0.01'],
    [rounded, 0.1 + 0.2, '0.30'],
    [{ ...rounded, min: 0 }, '-1e-999999999', '0.00'],
    [{ ...cents, min: '0.01', max: '0.01' }, '.01', '0.01'],
    [{ ...cents, locale: 'de-DE' }, '1.234,5', '1234.50'],
    [{ ...cents, locale: 'de-DE' }, 1.5, '1.50'],
    [{ precision: 2, scale: 2 }, '0.99', '0.99'],
    [{}, '1.250', '1.250'],
    [{}, '2e2', '200'],
    [{ precision: 3 }, '1.2500', '1.25'],
  ])('with %j takes %s', (options, input, text) => {
    const { parse, '~standard': standard } = decimalSchema(options);
    expect(parse(input).toString()).toBe(text);
    expect(standard.validate(input)).toEqual({ value: EDecimal.from(text) });
  });

  const notNumber = 'Must be a number, such as 12.50.';
  const tooLarge = 'Must have at most 10 digits before any decimals.';
  test.each([
    ...['inf', 'NaN', '0x10', '1_0', '', '1,000', '$5'].map((text) => [cents, text, NumberSyntaxError, notNumber]),
    ...[null, undefined, true, [1], { coef: 1, expo: 0 }].map((value) => [cents, value, TypeError, notNumber]),
    [cents, Infinity, RangeError, notNumber],
    [cents, '1e999999999', RangeError, tooLarge],
    [cents, `1e${'9'.repeat(80)}`, RangeError, tooLarge],
    [cents, '-10000000000', RangeError, tooLarge],
    [rounded, '9999999999.995', RangeError, tooLarge],
    [cents, '0'.repeat(89), RangeError, 'Must be at most 88 characters long.'],
    [cents, ratio(1, 3), RangeError, 'Must have at most 2 decimal places.'],
    [cents, '1.005', RangeError, 'Must have at most 2 decimal places.'],
    [cents, '1e-999999999', RangeError, 'Must have at most 2 decimal places.'],
    [{ scale: 0 }, '1.5', RangeError, 'Must be a whole number.'],
    [{ precision: 2, scale: 2 }, '1', RangeError, 'Must be above -1 and below 1.'],
    [{ precision: 3 }, '12.25', RangeError, 'Must have at most 3 digits.'],
    [{ ...cents, min: '0.01' }, '0', RangeError, 'Must be at least 0.01.'],
    [{ ...cents, max: '1e3', locale: 'de' }, '1000,01', RangeError, 'Must be at most 1.000.'],
    [{ ...cents, locale: 'de' }, '1.5', NumberSyntaxError, 'Must be a number, such as 12,50.'],
    [{ ...cents, locale: 'de' }, '∞', NumberSyntaxError, 'Must be a number, such as 12,50.'],
  ])('with %j refuses %j', (options, input, kind, message) => {
    const schema = decimalSchema(options);
    expect(() => schema.parse(input)).toThrow(expect.objectContaining({ constructor: kind, message }));
    expect(schema['~standard'].validate(input)).toEqual({ issues: [{ message }] });
  });

  test.each([
    [{ precision: 0 }, RangeError],
    [{ precision: 2, scale: 3 }, RangeError],
    [{ places: 2 }, TypeError],
    [{ rounding: 'ceil' }, TypeError],
    [{ scale: 2, rounding: 'up' }, RangeError],
    [{ min: 2, max: 1 }, RangeError],
    [{ max: NaN }, RangeError],
    [{ locale: 'xx' }, RangeError],
  ])('refuses the options %j', (options, kind) => {
    expect(() => decimalSchema(options)).toThrow(kind);
  });
});
