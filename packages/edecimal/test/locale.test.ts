import { EDecimal, NumberSyntaxError } from '@enumbers/edecimal';
import { parseLocale } from '@enumbers/edecimal/locale';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LOCALES, locale } from './locales.js';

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

describe('parseLocale with options', () => {
  const money = (currency, more) => ({ style: 'currency', currency, ...more });
  const [usd, percent] = [money('USD'), { style: 'percent' }];

  test.each([
    ['$1,234.50', 'en-US', usd, '1234.50'],
    ['($12.00)', 'en-US', usd, '-12.00'],
    [' $ (12.00) ', 'en-US', usd, '-12.00'],
    ['12.00-', 'en-US', usd, '-12.00'],
    ['$-.50', 'en-US', usd, '-0.50'],
    ['USD 5', 'en-US', usd, '5'],
    ['-US$5 usd', 'en-US', money('usd'), '-5'],
    ['5', 'en-US', usd, '5'],
    ['$5', 'en-US', money('CAD', { currencyDisplay: 'narrowSymbol' }), '5'],
    ['1 234,50 $', 'fr-FR', usd, '1234.50'],
    ['1.234,50- €', 'de-DE', money('EUR'), '-1234.50'],
    ['€ 1.234,50', 'de-AT', money('EUR'), '1234.50'],
    ['€ 1 234,50', 'de-AT', money('EUR'), '1234.50'],
    ['12$50', 'pt-CV', money('CVE'), '12.50'],
    ['（￥１，２３４）', 'ja', money('JPY'), '-1234'],
    ['¥1,234', 'ja', money('JPY'), '1234'],
    ['USD $5', 'en-US', usd, '5'],
    ['5,00 $US', 'fr-CA', usd, '5.00'],
    ['5 kr', 'da', money('DKK'), '5'],
    ['1,234円', 'ja', money('JPY'), '1234'],
    ['-2 US dollars', 'en-US', usd, '-2'],
    ['0.70%', 'en-US', percent, '0.0070'],
    ['(0.70%)', 'en-US', percent, '-0.0070'],
    ['5%-', 'en-US', percent, '-0.05'],
    ['－５％', 'ja', percent, '-0.05'],
    ['%12,5', 'tr', percent, '0.125'],
    ['١٢٪', 'en-US', percent, '0.12'],
    ['5%', 'en-US', { style: 'unit', unit: 'percent' }, '5'],
    ['＋１．５', 'en-US', undefined, '1.5'],
    ['\u202a-\u200e1,234\u200f.5\u202c', 'en-US', undefined, '-1234.5'],
    ['5%', 'en-US', Object.create(percent), '0.05'],
    ['$0,000,012.50', 'en-US', money('USD', { minimumIntegerDigits: 7 }), '12.50'],
    ['00,00,012', 'en-IN', { minimumIntegerDigits: 7 }, '12'],
    ['−1,5×10^−3', 'sv', { notation: 'scientific' }, '-0.0015'],
    ['1,5E-3', 'sv', { notation: 'scientific' }, '0.0015'],
    ['१.५E३', 'mr', { notation: 'engineering' }, '1.5E+3'],
  ])('reads %j in %s with %j', (text, tag, options, value) => {
    expect(parseLocale(text, tag, options).toString()).toBe(value);
  });

  test.each([
    ['€5', 'en-US', usd, 0, 'must be USD'],
    ['5 EUR', 'en-US', usd, 2, 'must be USD'],
    ['CA$5', 'en-US', usd, 0, 'must be USD'],
    ['$5', 'en-CA', usd, 0, 'must be USD'],
    ['$5', 'en-US', money('CAD'), 0, 'must be CAD'],
    ['$$5', 'en-US', usd, 1, 'unexpected'],
    ['$5$', 'en-US', usd, 2, 'unexpected'],
    ['%5%', 'en-US', percent, 2, 'unexpected'],
    ['2 Canadian dollars', 'en-US', usd, 2, 'must be USD'],
    ['(-$5)', 'en-US', usd, 1, 'unexpected'],
    ['-5-', 'en-US', usd, 2, 'unexpected'],
    ['($5', 'en-US', usd, 3, 'closing bracket'],
    ['5)', 'en-US', usd, 1, 'unexpected'],
    ['$', 'en-US', usd, 1, 'a digit is missing'],
    ['CHF 12.-', 'de-CH', money('CHF'), 7, 'unexpected'],
    ['Rs.500', 'en-PK', money('PKR'), 2, 'unexpected'],
    ['1.234 567,00', 'de-AT', money('EUR'), 5, 'misplaced'],
    ['0.7', 'en-US', percent, 3, 'percent sign'],
    ['5%', 'en-US', usd, 1, "style: 'percent'"],
    ['5%', 'en-US', undefined, 1, "style: 'percent'"],
    ['\u200e\u200e$5', 'en-US', undefined, 2, "style: 'currency'"],
    ['USD 5', 'en-US', {}, 0, "style: 'currency'"],
    ['(5)', 'en-US', undefined, 0, "style: 'currency'"],
    ['5-', 'en-US', undefined, 1, "style: 'currency'"],
    ['- 5', 'en-US', undefined, 1, 'unexpected'],
    ['5 zł', 'pl', undefined, 1, "style: 'currency'"],
    ['kr 5', 'da', undefined, 0, "style: 'currency'"],
    ['0,125', 'en-US', { minimumIntegerDigits: 2 }, 1, 'misplaced'],
    ['0,125', 'en-US', { minimumIntegerDigits: 7 }, 1, 'misplaced'],
    ['1×10^', 'sv', { notation: 'scientific' }, 1, 'unexpected'],
  ])('refuses %j in %s with %j', (text, tag, options, position, words) => {
    const message = expect.stringContaining(words);
    expect(() => parseLocale(text, tag, options)).toThrow(
      expect.objectContaining({ constructor: NumberSyntaxError, position, message }),
    );
  });

  test('does not blame a currency that is right', () => {
    expect(() => parseLocale('12,- €', 'de-DE', money('EUR'))).toThrow(/at position 3\.$/);
  });

  test('refuses bad options', () => {
    expect(() => parseLocale('1', 'en', { style: 'currency' })).toThrow(TypeError);
    expect(() => parseLocale('1', 'en', 'USD')).toThrow(TypeError);
    expect(() => parseLocale('1K', 'en', money('MMK', { notation: 'compact' }))).toThrow(RangeError);
  });

  test.each([...LOCALES, 'uk', 'el', 'et', 'en-AU'])('reads the exponents that Intl writes in %s', (tag) => {
    for (const style of ['decimal', 'currency', 'percent']) {
      const options = money('EUR', { style, notation: 'scientific', maximumSignificantDigits: 5 });
      const intl = new Intl.NumberFormat(tag, options);
      for (const x of [-1234.5, 0, 0.000125]) expect(parseLocale(intl.format(x), tag, options).toDouble()).toBe(x);
    }
  });

  test('reads back what toLocaleString writes', () => {
    const options = fc.record({
      style: fc.constantFrom('currency', 'currency', 'percent', 'decimal'),
      currency: fc.constantFrom('USD', 'EUR', 'CVE', 'PTE', 'EEK', 'JPY', 'AFA', 'BZD'),
      currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name'),
      currencySign: fc.constantFrom('standard', 'accounting'),
      signDisplay: fc.constantFrom('auto', 'always'),
      minimumIntegerDigits: fc.constantFrom(undefined, 4, 7),
      numberingSystem: fc.option(fc.constantFrom(...Intl.supportedValuesOf('numberingSystem')), {
        nil: undefined,
        freq: 2,
      }),
    });
    // Each of these has a form of its own for money, or a plural that few others have.
    const odd = fc.constantFrom('en-DE', 'pt-PT', 'pt-CV', 'fr-CH', 'et', 'fy', 'luy', 'ro', 'ceb', 'tr-TR', 'cy');
    const values = ['-12345678.25', '0', '1', '2', '6', '20', 'NaN', '-Infinity'].map((text) => EDecimal.from(text));
    fc.assert(
      fc.property(fc.oneof(locale, odd), options, (tag, chosen) => {
        for (const x of values) expect(parseLocale(x.toLocaleString(tag, chosen), tag, chosen).compareTo(x)).toBe(0);
      }),
      { numRuns: 300 },
    );
  });
});
