import { EContext, EDecimal } from '@enumbers/edecimal';
import {
  decodeBID,
  decodeDotNetDecimal,
  decodeDPD,
  encodeBID,
  encodeDotNetDecimal,
  encodeDPD,
} from '@enumbers/edecimal/encoding';
import { Decimal128, deserialize, serialize } from 'bson';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const runs = { numRuns: Number(process.env.ENUMBERS_FUZZ_RUNS ?? 500) };
const hex = (bytes) => Buffer.from(bytes).toString('hex');

const FORMATS = [
  { width: 32, digits: 7, least: -101, greatest: 90 },
  { width: 64, digits: 16, least: -398, greatest: 369 },
  { width: 128, digits: 34, least: -6176, greatest: 6111 },
];

function finiteText({ digits, least, greatest }) {
  const coefficient = fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 1, maxLength: digits, size: 'max' });
  return fc
    .tuple(fc.constantFrom('', '-'), coefficient, fc.integer({ min: least, max: greatest }))
    .map(([sign, list, exponent]) => `${sign}${list.join('')}E${exponent}`);
}

describe.each([
  ['BID', encodeBID, decodeBID],
  ['DPD', encodeDPD, decodeDPD],
])('%s', (_, encode, decode) => {
  test.each(FORMATS)('every decimal$width value returns as it went', (format) => {
    const nan = fc
      .tuple(fc.constantFrom('NaN', '-NaN', 'sNaN', '-sNaN'), fc.bigInt(0n, 10n ** BigInt(format.digits - 1) - 1n))
      .map((parts) => parts.join(''));
    const texts = fc.oneof(finiteText(format), nan, fc.constantFrom('Infinity', '-Infinity'));
    fc.assert(
      fc.property(texts, (text) => {
        expect(decode(encode(text, format.width))).toEqual(EDecimal.fromString(text));
      }),
      runs,
    );
  });

  test.each(FORMATS)('any bytes are a decimal$width value that round-trips', ({ width }) => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: width / 8, maxLength: width / 8 }), (bytes) => {
        const before = hex(bytes);
        const value = decode(bytes);
        expect(decode(encode(value, width))).toEqual(value);
        expect(hex(bytes)).toBe(before);
      }),
      runs,
    );
  });

  test.each([
    ['1E+96', '1.000000E+96'],
    ['1.00000000000', '1.000000'],
    ['100E-103', '1E-101'],
    ['-0E+1000000000000000000000000000000', '-0E+90'],
    ['0E-999999999', '0E-101'],
    [0.1, '0.1'],
    [10n ** 20n, '1.000000E+20'],
  ])('%s is stored as %s', (value, stored) => {
    expect(decode(encode(value, 32)).toString()).toBe(stored);
  });

  test.each([
    ['12345678', /too many digits.*EContext\.Decimal32/],
    ['1E+97', /too large/],
    ['1E+1000000000000000000000000000000', /too large/],
    ['1E-102', /too many decimal places/],
    ['1E-999999999', /too many decimal places/],
    ['NaN1000000', /payload has more than 6 digits/],
  ])('%s is refused', (value, message) => {
    expect(() => encode(value, 32)).toThrow(RangeError);
    expect(() => encode(value, 32)).toThrow(message);
  });

  test('wrong arguments are named', () => {
    expect(() => encode(1, 16)).toThrow('The width must be 32, 64 or 128, not 16.');
    expect(() => encode(1)).toThrow('The width must be a number, not undefined.');
    expect(() => encode(null, 32)).toThrow(/The value must be .*, not null/);
    expect(() => decode(new Uint8Array(5))).toThrow('The number of bytes must be 4, 8 or 16, not 5.');
    expect(() => decode([0, 0, 0, 0])).toThrow(TypeError);
  });
});

describe('the narrow BID formats', () => {
  // The sign, biased exponent and coefficient, laid out field by field; high byte first.
  test.each([
    ['1', '32800001'],
    ['8388607', '32ffffff'],
    ['8388608', '6ca00000'],
    ['9.999999E+96', '77f8967f'],
    ['-1E-101', '80000001'],
    ['-sNaN5', 'fe000005'],
    ['1', '31c0000000000001'],
    ['9007199254740992', '6c70000000000000'],
    ['9.999999999999999E+384', '77fb86f26fc0ffff'],
    ['-Infinity', 'f800000000000000'],
  ])('%s is %s', (text, bits) => {
    expect(hex(encodeBID(text, bits.length * 4).reverse())).toBe(bits);
    expect(decodeBID(Buffer.from(bits, 'hex').reverse()).toString()).toBe(text);
  });

  test.each([
    ['6cb89680', '0'],
    ['7c0f4240', 'NaN'],
    ['7bffffff', 'Infinity'],
  ])('the non-canonical %s is %s', (bits, text) => {
    expect(decodeBID(Buffer.from(bits, 'hex').reverse()).toString()).toBe(text);
  });
});

test("values cross the bson package's Decimal128 in both directions", () => {
  fc.assert(
    fc.property(finiteText(FORMATS[2]), (text) => {
      const value = EDecimal.fromString(text);
      const { price } = deserialize(serialize({ price: new Decimal128(encodeBID(value, 128)) }));
      expect(price.toString()).toBe(value.toString());
      expect(decodeBID(price.bytes)).toEqual(value);
      expect(decodeBID(Decimal128.fromString(value.toString()).bytes)).toEqual(value);
    }),
    runs,
  );
});

describe('.NET decimal', () => {
  // The coefficient in hexadecimal, low word first; then the places × 2^16, plus 2^31 if negative.
  test.each([
    ['1', [1, 0, 0, 0]],
    ['100000000000000', [0x107a4000, 0x5af3, 0, 0]],
    ['10000000000000000000000000000', [0x10000000, 0x3e250261, 0x204fce5e, 0]],
    ['1.0000000000000000000000000000', [0x10000000, 0x3e250261, 0x204fce5e, 0x1c0000]],
    ['0.123456789', [0x075bcd15, 0, 0, 0x90000]],
    ['79228162514264337593543950335', [-1, -1, -1, 0]],
    ['-7.9228162514264337593543950335', [-1, -1, -1, 0x801c0000 | 0]],
    ['-0.00', [0, 0, 0, 0x80020000 | 0]],
  ])('%s', (text, bits) => {
    expect(encodeDotNetDecimal(text)).toEqual(bits);
    expect(decodeDotNetDecimal(bits)).toEqual(EDecimal.fromString(text));
    expect(decodeDotNetDecimal(Uint32Array.from(bits))).toEqual(EDecimal.fromString(text));
  });

  test.each([
    ['1E+5', '100000'],
    ['7E+28', '70000000000000000000000000000'],
    ['0E+999999999', '0'],
    ['0E-999999999', '0E-28'],
    ['100E-30', '1E-28'],
    ['8.0000000000000000000000000000', '8.000000000000000000000000000'],
    ['79228162514264337593543950335.000', '79228162514264337593543950335'],
  ])('%s is stored as %s', (text, stored) => {
    expect(decodeDotNetDecimal(encodeDotNetDecimal(text)).toString()).toBe(stored);
  });

  test.each([
    '79228162514264337593543950336',
    '8E+28',
    '7.9228162514264337593543950336',
    '1E-29',
    '1E+999999999',
    'NaN',
    '-Infinity',
  ])('%s is refused', (text) => {
    expect(() => encodeDotNetDecimal(text)).toThrow(/does not fit in a \.NET decimal/);
  });

  test('the rounding that the error suggests makes a value fit', () => {
    const rounded = EDecimal.from(`8.${'3'.repeat(40)}`, EContext.CliDecimal);
    expect(decodeDotNetDecimal(encodeDotNetDecimal(rounded)).toString()).toBe(`8.${'3'.repeat(27)}`);
  });

  test('any four integers round-trip if .NET takes their flags, and are refused if not', () => {
    const valid = (flags) => /^[01]0{7}[01]{8}0{16}$/.test((flags >>> 0).toString(2).padStart(32, '0'));
    const likely = fc.tuple(fc.nat(1), fc.nat(31)).map(([sign, places]) => (sign << 31) | (places << 16));
    fc.assert(
      fc.property(fc.tuple(fc.integer(), fc.integer(), fc.integer(), fc.oneof(likely, fc.integer())), (bits) => {
        if (valid(bits[3]) && ((bits[3] >> 16) & 255) <= 28) {
          expect(encodeDotNetDecimal(decodeDotNetDecimal(bits))).toEqual(bits);
        } else expect(() => decodeDotNetDecimal(bits)).toThrow(/The flags must be/);
      }),
      runs,
    );
  });

  test('wrong arguments are named', () => {
    expect(() => decodeDotNetDecimal(null)).toThrow('The bits must be an array, not null.');
    expect(() => decodeDotNetDecimal('1234')).toThrow(TypeError);
    expect(() => decodeDotNetDecimal([1, 2, 3])).toThrow('The number of integers must be 4, not 3.');
    expect(() => decodeDotNetDecimal([0.5, 0, 0, 0])).toThrow(/Integer 0 must be a whole number/);
  });
});
