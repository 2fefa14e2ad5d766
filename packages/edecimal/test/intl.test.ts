import { EDecimal, LimitError } from '@enumbers/edecimal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { locale } from './locales.js';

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

  test.each([
    ['1e400', { notation: 'scientific' }, '1E400'],
    ['-9.9999e-999999999', { notation: 'scientific' }, '-1E-999999998'],
    ['1.5e-400', { notation: 'engineering', style: 'percent' }, '15E-399%'],
    ['9.999e-400', { minimumSignificantDigits: 2, maximumSignificantDigits: 3 }, `0.${'0'.repeat(398)}10`],
    ['1e-400', { roundingIncrement: 5, roundingMode: 'ceil' }, '5'],
    [`1${'0'.repeat(40)}.13`, { ...usd, roundingIncrement: 25, useGrouping: false }, `$1${'0'.repeat(40)}.25`],
    [`1${'0'.repeat(400)}.125`, { style: 'percent', useGrouping: false }, `1${'0'.repeat(400)}12.5%`],
    ['Infinity', { maximumFractionDigits: 25 }, '∞'],
    ['1.5', { minimumFractionDigits: '9', maximumFractionDigits: '10' }, '1.500000000'],
  ])('goes beyond Intl: case %#', (text, options, expected) => {
    expect(EDecimal.from(text).toLocaleString('en-US', options)).toBe(expected);
  });

  test('writes a number beyond a double as Intl writes the same bigint', () => {
    const options = fc
      .tuple(
        fc.constantFrom({}, { style: 'percent' }, { ...usd, currencySign: 'accounting' }),
        fc.constantFrom({}, { notation: 'compact' }, { notation: 'scientific' }, { notation: 'engineering' }),
        fc.constantFrom(
          {},
          { maximumFractionDigits: 3 },
          { maximumSignificantDigits: 4 },
          { maximumSignificantDigits: 4, roundingPriority: 'morePrecision' },
          { maximumSignificantDigits: 4, roundingPriority: 'lessPrecision' },
        ),
        fc.constantFrom(
          {},
          { useGrouping: false },
          { roundingMode: 'floor' },
          { trailingZeroDisplay: 'stripIfInteger' },
        ),
      )
      .map((parts) => Object.assign({}, ...parts));
    const tags = fc.constantFrom('en-US', 'en-IN', 'ja', 'ar-EG', 'fr-FR');
    fc.assert(
      fc.property(fc.bigInt(10n ** 310n, 10n ** 330n), fc.boolean(), tags, options, (size, negative, tag, chosen) => {
        const value = negative ? -size : size;
        expect(EDecimal.from(value).toLocaleString(tag, chosen)).toBe(value.toLocaleString(tag, chosen));
      }),
      { numRuns: 300 },
    );
  });

  test('writes millions of digits, up to the limit', () => {
    expect(EDecimal.from('1e2999999').toLocaleString('en') === `100${',000'.repeat(999_999)}`).toBe(true);
    for (const options of [{}, { notation: 'compact' }, { maximumSignificantDigits: 1 }])
      expect(() => EDecimal.from('1e999999999').toLocaleString('en', options)).toThrow(LimitError);
  });

  test('reads inherited options and getters, as Intl does', () => {
    class Percent {
      get style() {
        return 'percent';
      }
    }
    const half = EDecimal.from('0.5');
    expect([{}, new Percent(), Object.create(usd)].map((options) => half.toLocaleString('en', options))).toEqual([
      '0.5',
      '50%',
      '$0.50',
    ]);
  });

  test('keeps the digits together where ICU would not', () => {
    const name = { style: 'currency', currency: 'BZD', currencyDisplay: 'name' };
    expect(EDecimal.from('1234.56').toLocaleString('en-DE', name)).toMatch(/^\D*1\D234\D56\D*$/);
    expect(EDecimal.from('1e123').toLocaleString('ff-Adlm', { notation: 'scientific' })).toMatch(/𞥑𞥒𞥓$/u);
  });
});
