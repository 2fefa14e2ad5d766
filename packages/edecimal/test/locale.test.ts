import { EDecimal, NumberSyntaxError } from '@enumbers/edecimal';
import { parseLocale } from '@enumbers/edecimal/locale';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const LOCALES = [
  'en-US',
  'de-DE',
  'de-CH',
  'de-AT',
  'fr-FR',
  'es',
  'sv',
  'en-IN',
  'ar-EG',
  'ar-MA',
  'fa',
  'he',
  'bn',
  'my',
  'dz',
  'ff-Adlm',
  'zh-u-nu-hanidec',
];
const locale = fc.constantFrom(...LOCALES);

describe('parseLocale', () => {
  test.each([
    ['1,234.56', 'en-US', '1234.56'],
    ['1234.50', 'en-US', '1234.50'],
    [' +.5\r\n', 'en-US', '0.5'],
    ['1.234,56', 'de-DE', '1234.56'],
    ['1.234', 'de-DE', '1234'],
    ['−1,5E−3', 'de-DE', '-0.0015'],
    ['1 234,56', 'fr-FR', '1234.56'],
    ['1\u00a0234\u202f567\u2009890,5', 'fr-FR', '1234567890.5'],
    ["1'234.56", 'de-CH', '1234.56'],
    ['1’234.56', 'de-CH', '1234.56'],
    ['12,34,567.89', 'en-IN', '1234567.89'],
    ['١٬٢٣٤٫٥٦', 'ar-EG', '1234.56'],
    ['1,234.56', 'ar-EG', '1234.56'],
    ['١٬٢٣٤٫٥', 'ar', '1234.5'],
    ['１２３', 'ja', '123'],
    ['-∞', 'en-US', '-Infinity'],
  ])('reads %j in %s', (text, tag, value) => {
    expect(parseLocale(text, tag).toString()).toBe(value);
  });

  test.each([
    ['1,23.4', 'en-US', 1],
    ['1234,567', 'en-US', 4],
    ['0,125', 'en-US', 1],
    [',125', 'en-US', 0],
    ['1,234,', 'en-US', 5],
    ['1.234,5', 'en-US', 5],
    ['1 234', 'en-US', 1],
    ['1.5', 'de-DE', 1],
    ['1.5', 'fr-FR', 1],
    ['1,234,567', 'en-IN', 1],
    ['١2', 'ar-EG', 1],
    ['$5', 'en-US', 0],
    ['-', 'en-US', 1],
    ['', 'en-US', 0],
  ])('refuses %j in %s at %i', (text, tag, position) => {
    expect(() => parseLocale(text, tag)).toThrow(expect.objectContaining({ constructor: NumberSyntaxError, position }));
  });

  test('never falls back to the locale of the machine', () => {
    expect(() => parseLocale('1', 'xx')).toThrow('one that Intl knows');
    expect(() => parseLocale('1')).toThrow('undefined');
    expect(() => parseLocale(1, 'en')).toThrow(TypeError);
  });

  test('reads back what toLocaleString writes', () => {
    const length = fc.oneof(fc.nat(30), fc.nat(1500));
    fc.assert(
      fc.property(fc.bigInt(-(10n ** 30n), 10n ** 30n), length, length, locale, (head, zeros, places, tag) => {
        const x = EDecimal.create(head * 10n ** BigInt(zeros) + head, -places);
        expect(parseLocale(x.toLocaleString(tag), tag)).toEqual(x);
      }),
      { numRuns: 500 },
    );
    for (const tag of LOCALES) {
      for (const x of [EDecimal.NaN, EDecimal.NegativeInfinity])
        expect(parseLocale(x.toLocaleString(tag), tag)).toEqual(x);
    }
  });
});

describe('toLocaleString', () => {
  const usd = { style: 'currency', currency: 'USD' };
  test.each([
    ['12345678901234567890.123456789012345678901234', {}, '12,345,678,901,234,567,890.123456789012345678901234'],
    ['1.50', {}, '1.50'],
    ['1.5E+3', {}, '1,500'],
    ['-1e-25', { signDisplay: 'negative' }, `-0.${'0'.repeat(24)}1`],
    ['1234.5', usd, '$1,234.50'],
    ['1.005', usd, '$1.005'],
    ['1.005', { ...usd, maximumFractionDigits: 2 }, '$1.01'],
    ['0.12345', { style: 'percent' }, '12.345%'],
    ['1.5', { minimumFractionDigits: 25 }, `1.5${'0'.repeat(24)}`],
    ['-0', {}, '0'],
    ['-0.001', { maximumFractionDigits: 2 }, '0'],
    ['-0.001', { ...usd, currencySign: 'accounting', maximumFractionDigits: 2 }, '$0.00'],
    ['-0.01', { ...usd, roundingIncrement: 5 }, '$0.00'],
    ['1.0049999999999999999999', { maximumSignificantDigits: 3 }, '1'],
    ['1234567', { notation: 'compact' }, '1.2M'],
    ['-Infinity', {}, '-∞'],
  ])('%s with %j', (text, options, expected) => {
    expect(EDecimal.from(text).toLocaleString('en-US', options)).toBe(expected);
  });

  test('agrees with Intl where that loses nothing', () => {
    const options = fc.record(
      {
        style: fc.constantFrom('decimal', 'percent', 'currency', 'unit'),
        minimumFractionDigits: fc.nat(2),
        roundingMode: fc.constantFrom('ceil', 'halfEven', 'trunc'),
        trailingZeroDisplay: fc.constantFrom('auto', 'stripIfInteger'),
        useGrouping: fc.boolean(),
      },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(
        fc.bigInt(10n ** 6n, 10n ** 20n),
        fc.boolean(),
        fc.nat(6),
        locale,
        options,
        (m, negative, places, tag, some) => {
          const x = EDecimal.create(negative ? -m : m, -places);
          const all = { currency: 'EUR', unit: 'liter', unitDisplay: 'long', maximumFractionDigits: 3, ...some };
          expect(x.toLocaleString(tag, all)).toBe(new Intl.NumberFormat(tag, all).format(x.toString()));
        },
      ),
      { numRuns: 500 },
    );
  });

  test('keeps numbers that a locale writes as words', () => {
    for (const [value, tag, options] of [
      [1000, 'fr', { notation: 'compact', compactDisplay: 'long' }],
      [-2, 'ar', { style: 'unit', unit: 'day', unitDisplay: 'long', maximumSignificantDigits: 3 }],
      [-1.5, 'en', { ...usd, currencySign: 'accounting', maximumSignificantDigits: 3 }],
      [-1.5, 'en', { signDisplay: 'never', maximumSignificantDigits: 3 }],
    ]) {
      expect(EDecimal.from(value).toLocaleString(tag, options)).toBe(value.toLocaleString(tag, options));
    }
    expect(() => EDecimal.One.toLocaleString('en', { minimumFractionDigits: 30, maximumFractionDigits: 25 })).toThrow(
      RangeError,
    );
  });

  test('refuses what Intl would turn into zero or infinity', () => {
    for (const text of ['1e400', '1e-400'])
      expect(() => EDecimal.from(text).toLocaleString('en', { notation: 'scientific' })).toThrow(RangeError);
  });
});
