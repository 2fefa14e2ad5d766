import { LimitError, parseJSONNumber } from '@enumbers/cbor-bridge';
import { readParseNumber, suitesFolder } from '@enumbers/conformance-vectors/suites';
import { EDecimal } from '@enumbers/edecimal';
import { EInteger } from '@enumbers/integer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, damaged } from './arbitraries.js';

const root = suitesFolder();
const int = (text) => EInteger.from(text);
const dec = (text) => EDecimal.from(text);
const GRAMMAR = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const MODES = ['full', 'auto', 'double', 'intOrFloat', 'intOrFloatFromDouble', 'decimal128'];

// Around the ends of the reader's fast paths: its head of 9e14, a safe integer, and 64 bits.
const edges = fc
  .tuple(
    fc.constantFrom(9n * 10n ** 14n, 9n * 10n ** 15n, 2n ** 53n, 9n * 10n ** 18n, 2n ** 63n, 2n ** 60n),
    fc.bigInt(-3n, 3n),
  )
  .map(([edge, step]) => `${edge + step}`);
const digits = fc.oneof(
  edges,
  fc.stringMatching(/^[1-9]\d{0,3}0{0,3}$/),
  fc.stringMatching(/^[1-9]\d{13}\d{0,8}$/),
  fc.constant('0'),
);
const texts = fc
  .tuple(
    fc.constantFrom('', '-'),
    digits,
    fc.nat(30),
    fc.stringMatching(/^(|[eE][+-]?\d{1,2}|[eE][+-]?\d{14}\d{0,4})$/),
  )
  .map(([sign, all, places, exponent]) => {
    const padded = all.padStart(places + 1, '0');
    return sign + (places ? `${padded.slice(0, -places)}.${padded.slice(-places)}` : all) + exponent;
  });

describe('modes', () => {
  const huge = '1e400';
  // Columns: full, auto, double, intOrFloat, intOrFloatFromDouble, decimal128.
  test.each([
    ['12', int('12'), 12, 12, int('12'), int('12'), dec('12')],
    ['1.2e1', int('12'), 12, 12, int('12'), int('12'), dec('12')],
    ['1.0', dec('1.0'), dec('1.0'), 1, int('1'), int('1'), dec('1.0')],
    ['1e3', dec('1e3'), dec('1e3'), 1000, int('1000'), int('1000'), dec('1e3')],
    ['0.1', dec('0.1'), 0.1, 0.1, 0.1, 0.1, dec('0.1')],
    ['6.02e23', dec('6.02e23'), 6.02e23, 6.02e23, 6.02e23, 6.02e23, dec('6.02e23')],
    ['-9007199254740991', ...[int, Number, Number, int, int, dec].map((make) => make('-9007199254740991'))],
    ['9007199254740992', ...[int, int, Number, Number, Number, dec].map((make) => make('9007199254740992'))],
    ['10038000307000729', ...[int, int, Number, Number, Number, dec].map((make) => make('10038000307000729'))],
    [
      '0.99999999999999999',
      ...[dec, dec, Number, Number, () => int('1'), dec].map((make) => make('0.99999999999999999')),
    ],
    ['1e-400', dec('1e-400'), dec('1e-400'), 0, 0, int('0'), dec('1e-400')],
    [huge, dec(huge), dec(huge), Infinity, Infinity, Infinity, dec(huge)],
    ['0e999999999', dec('0e999999999'), dec('0e999999999'), 0, int('0'), int('0'), dec('0e6111')],
    ['-1e9999', dec('-1e9999'), dec('-1e9999'), -Infinity, -Infinity, -Infinity, dec('-Infinity')],
  ])('%s', (text, ...expected) => {
    expect(MODES.map((numbers) => parseJSONNumber(text, { numbers }))).toStrictEqual(expected);
  });

  test('decimal128 rounds half to even at 34 digits', () => {
    const read = (last) => parseJSONNumber(`1.${'0'.repeat(32)}${last}`, { numbers: 'decimal128' }).toString();
    expect([read('25'), read('35')]).toEqual([`1.${'0'.repeat(32)}2`, `1.${'0'.repeat(32)}4`]);
  });

  test('a negative zero is positive unless asked for', () => {
    const read = (text, preserveNegativeZero) =>
      MODES.map((numbers) => parseJSONNumber(text, { numbers, preserveNegativeZero }));
    expect(read('-0')).toStrictEqual([int('0'), 0, 0, int('0'), int('0'), dec('0')]);
    expect(read('-0.0')).toStrictEqual([dec('0.0'), dec('0.0'), 0, int('0'), int('0'), dec('0.0')]);
    expect(read('-1e-9999').slice(2)).toStrictEqual([0, 0, int('0'), dec('0e-6176')]);
    expect(read('-0', true)).toStrictEqual([dec('-0'), -0, -0, -0, -0, dec('-0')]);
  });

  test('the fast paths agree with the general readers', () => {
    check(texts, (text) => {
      const read = (numbers) => parseJSONNumber(text, { numbers, preserveNegativeZero: true });
      const exact = EDecimal.fromString(text, 0, text.length);
      expect(EDecimal.from(read('full'))).toStrictEqual(exact);
      expect(EDecimal.from(read('auto'))).toStrictEqual(exact);
      expect(read('double')).toBe(JSON.parse(text));
    });
  });

  test('auto gives a number exactly where its own text has the same digits and exponent', () => {
    const printed = fc.double({ noNaN: true, noDefaultInfinity: true }).map(String);
    const scaled = fc.tuple(digits, fc.integer({ min: -345, max: 5 })).map(([whole, power]) => `${whole}e${power}`);
    const plain = fc.tuple(digits, fc.nat(30)).map(([whole, places]) => dec(`${whole}e-${places}`).toPlainString());
    check(fc.oneof(texts, printed, scaled, plain), (text) => {
      const exact = dec(text);
      const double = Number(text);
      const isPlain = exact.exponent === 0n ? Number.isSafeInteger(double) : dec(String(double)).equals(exact);
      const value = parseJSONNumber(text, { numbers: 'auto', preserveNegativeZero: true });
      if (isPlain) expect(value).toBe(double);
      else expect(dec(value).equals(exact) && typeof value === 'object').toBe(true);
    });
  });

  test.skipIf(!root)('doubles have the bits of the parse-number suite (needs ENUMBERS_SUITES)', () => {
    const cases = readParseNumber(root);
    expect(cases).toHaveLength(52_977);
    const wrong = cases.filter(({ text, double }) => {
      const expected = GRAMMAR.test(text) ? new Float64Array(BigUint64Array.of(double).buffer)[0] : null;
      return parseJSONNumber(text, { numbers: 'double' }) !== expected;
    });
    expect(wrong).toEqual([]);
  });
});

describe('the grammar', () => {
  test.each([
    '',
    '-',
    '+1',
    '01',
    '-01',
    '1.',
    '.5',
    '1e',
    '1e+',
    ' 1',
    '1 ',
    '1\n',
    '0x1',
    '1_0',
    'NaN',
    '−1',
    '١',
    '1\0',
  ])('%j is null', (text) => {
    expect(parseJSONNumber(text)).toBeNull();
    expect(parseJSONNumber(Buffer.from(text))).toBeNull();
  });

  test('damaged text is null exactly when RFC 8259 refuses it', () => {
    check(damaged(texts, fc.constantFrom(...'019.eE+- /:\u0145')), (list) => {
      const text = list.join('');
      expect(parseJSONNumber(text) !== null).toBe(GRAMMAR.test(text));
      expect(parseJSONNumber(Buffer.from(text))).toStrictEqual(parseJSONNumber(text));
    });
  });

  test('integersOnly and positiveOnly', () => {
    const accepted = (options) =>
      ['1', '-1', '-0', '1.0', '1e0', '1e-1'].filter((text) => parseJSONNumber(text, options));
    expect(accepted({ integersOnly: true })).toEqual(['1', '-1', '-0']);
    expect(accepted({ positiveOnly: true })).toEqual(['1', '1.0', '1e0', '1e-1']);
  });
});

describe.each([
  ['a string', (text) => text],
  ['bytes', (text) => Buffer.from(text)],
])('a range of %s', (_, inputOf) => {
  const input = inputOf('[-12.50e1]');

  test('is read and nothing around it', () => {
    expect(parseJSONNumber(input, 1, 6)).toStrictEqual(dec('-12.50'));
    expect(parseJSONNumber(input, 2, 1, null)).toStrictEqual(int('1'));
    expect(parseJSONNumber(input, 1, 8, { numbers: 'double' })).toBe(-125);
    expect([parseJSONNumber(input, 0, 3), parseJSONNumber(input, 10, 0)]).toEqual([null, null]);
  });

  test.each([
    [-1, 1],
    [11, 0],
    [0, -1],
    [5, 6],
    [0.5, 1],
    [0, NaN],
  ])('%d, %d is a RangeError', (offset, count) => {
    expect(() => parseJSONNumber(input, offset, count)).toThrow(RangeError);
  });
});

describe('limits and arguments', () => {
  test('maxDigits counts significant digits, and those of the exponent', () => {
    const read = (text) => parseJSONNumber(text, { maxDigits: 3 });
    expect(read('-0.000123e+000123').toString()).toBe('-1.23E+119');
    for (const text of ['1234', '1.230', '1e1234'])
      expect(() => read(text)).toThrow(/has 4 digits, and maxDigits is 3/);
    expect(read('1234x')).toBeNull();
    expect(() => parseJSONNumber('1'.repeat(10_000_001))).toThrow(LimitError);
  });

  test.each(MODES)('a million digits or leading zeros in the mode %s', (numbers) => {
    const zeros = '0'.repeat(1e6);
    const read = (text) => EDecimal.from(parseJSONNumber(text, { numbers }));
    expect(read(`0.${zeros}25e${zeros}1000001`).eq('2.5')).toBe(true);
    expect(read(`1.${zeros}1`).toDouble()).toBe(1);
  });

  test('null is no number, and other wrong arguments are named', () => {
    expect(parseJSONNumber(null)).toBeNull();
    expect(() => parseJSONNumber(null, 0, 0)).toThrow(TypeError);
    expect(() => parseJSONNumber(12)).toThrow('The input must be a string or a Uint8Array, not 12.');
    expect(() => parseJSONNumber('1', 0)).toThrow('The count must be a number, not undefined.');
    expect(() => parseJSONNumber('1', true)).toThrow('The options must be an object literal, not true.');
    expect(() => parseJSONNumber('1', { number: 'auto' })).toThrow(/no option "number"/);
    expect(() => parseJSONNumber('1', { numbers: 'toString' })).toThrow(/one of full, auto/);
    expect(() => parseJSONNumber('1', { integersOnly: 'yes' })).toThrow(TypeError);
  });
});
