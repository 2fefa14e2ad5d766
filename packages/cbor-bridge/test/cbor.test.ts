import { decodeCBORNumber, encodeCBORNumber, LimitError, NumberSyntaxError } from '@enumbers/cbor-bridge';
import { readCBORSuite, readVectors, suitesFolder } from '@enumbers/conformance-vectors/suites';
import { MAX_BITS } from '@enumbers/core';
import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import { EInteger } from '@enumbers/integer';
import { ERational } from '@enumbers/rational';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectConformance } from '../../conformance-vectors/test/expect-conformance.js';
import { allNumbers, check, damaged, errorOf, Foreign, taggedNumbers } from './arbitraries.js';
import { fromHex, implementation, toHex } from './implementation.js';

const root = suitesFolder();
const encoded = (value, options = undefined) => toHex(encodeCBORNumber(value, options));

test("the vectors made by Python's cbor2", () => {
  expectConformance('cbor', readVectors('cbor').cases, implementation);
});

describe.skipIf(!root)("the CBOR working group's vectors (need ENUMBERS_SUITES)", () => {
  test('numbers are read and written, and the rest refused', () => {
    const cases = readCBORSuite(root);
    expect(cases).toHaveLength(1211);
    expect(cases.filter(({ value }) => value !== undefined)).toHaveLength(1001);
    for (const { encoded: bytes, value, roundTrip } of cases) {
      const hex = toHex(bytes);
      if (value === undefined) {
        expect(() => decodeCBORNumber(bytes), hex).toThrow(NumberSyntaxError);
      } else if (typeof value === 'string') {
        expect(decodeCBORNumber(bytes), hex).toBeNaN();
        const shortest = encoded(decodeCBORNumber(bytes, { keepNaNPayloads: true }), { untaggedFloats: true });
        expect(shortest.slice(2), hex).toBe(value);
        expect(shortest === hex, hex).toBe(roundTrip);
      } else {
        expect(decodeCBORNumber(bytes), hex).toEqual(typeof value === 'bigint' ? EInteger.from(value) : value);
        expect(encoded(value) === hex, hex).toBe(roundTrip);
      }
    }
  });
});

describe('round trips', () => {
  test('every value of every type returns as it went', () => {
    check(allNumbers, (value) => expect(decodeCBORNumber(encodeCBORNumber(value))).toStrictEqual(value));
  });

  test('a number of another installed copy is written alike', () => {
    check(taggedNumbers, (value) => expect(encoded(new Foreign(value))).toBe(encoded(value)));
  });

  test.each([
    [EInteger.from(5), { exponent: 2n }, '1901f4'],
    [EDecimal.from(1), { denominator: 4n }, 'c482211819'],
    [EFloat.from(3), { radix: 10, exponent: 1n }, 'c582010f'],
    [ERational.create(1, 3), { exponent: 1n }, 'd81e820a03'],
  ])('a type from outside may describe %s in other terms', (value, changes, hex) => {
    expect(encoded(new Foreign(value, changes))).toBe(hex);
  });

  test('a million digits, and a million leading zeros', () => {
    const value = EDecimal.create(-(7n ** 1_183_000n), -5);
    expect(decodeCBORNumber(encodeCBORNumber(value)).equals(value)).toBe(true);
    expect(decodeCBORNumber(fromHex(`c25a000f4241${'00'.repeat(1e6)}07`)).toString()).toBe('7');
    expect(decodeCBORNumber(fromHex(`c25f${'4100'.repeat(2e5)}4107ff`)).toString()).toBe('7');
  });

  test('bytes in the middle of a buffer', () => {
    expect(decodeCBORNumber(Buffer.from('ffc2420100ff', 'hex').subarray(1, 5)).toString()).toBe('256');
  });
});

describe('floats', () => {
  test.each([
    [1, undefined, 'f93c00'],
    [1.5, 16, 'f93e00'],
    [1.5, 32, 'fa3fc00000'],
    [1.5, 64, 'fb3ff8000000000000'],
    [-0, 32, 'fa80000000'],
    [Math.sqrt(-1), undefined, 'f97e00'],
    [NaN, 64, 'fb7ff8000000000000'],
    [-Infinity, 32, 'faff800000'],
  ])('%s in %s bits', (value, floatWidth, hex) => {
    expect(encoded(value, { floatWidth })).toBe(hex);
  });

  test('every half-precision pattern returns with its bits', () => {
    const changed = [];
    for (let bits = 0; bits < 65536; bits++) {
      const value = decodeCBORNumber(Uint8Array.of(0xf9, bits >> 8, bits), { keepNaNPayloads: true });
      const bytes = encodeCBORNumber(value, { untaggedFloats: true });
      if (bytes.length !== 3 || bytes[1] * 256 + bytes[2] !== bits) changed.push(bits);
    }
    expect(changed).toEqual([]);
  });

  test.each(
    [
      [0.1, 32],
      [65520, 16],
      [2 ** -25, 16],
      [EFloat.create(2n ** 53n + 1n, 0), undefined],
      [EFloat.create(1, 10n ** 30n), undefined],
      [EFloat.create(1, -(10n ** 30n)), undefined],
      [EFloat.createNaN(1), 32],
      [EFloat.createNaN(2n ** 51n), undefined],
      [EFloat.SignalingNaN, undefined],
    ].map(([value, floatWidth]) => ({ value, floatWidth })),
  )('case %# is not rounded to fit', ({ value, floatWidth }) => {
    expect(() => encodeCBORNumber(value, { floatWidth, untaggedFloats: true })).toThrow(/does not fit in a \d\d-bit/);
  });

  test('the options leave other types alone', () => {
    const options = { floatWidth: 64, untaggedFloats: true };
    expect([encoded(1n, options), encoded(EDecimal.from('1.5'), options)]).toEqual(['01', 'c482200f']);
    expect(encoded(EFloat.create(3, -1), { floatWidth: 64 })).toBe('c5822003');
  });
});

describe('bad input', () => {
  test.each([
    ['', 0, /ends before/],
    ['0100', 1, /1 byte follows/],
    ['1c', 0, /no data item starts with the byte 0x1c/],
    ['1f', 0, /0x1f/],
    ['df', 0, /0xdf/],
    ['ff', 0, /0xff/],
    ['f820', 0, /found a simple value/],
    ['6131', 0, /found a text string/],
    ['c101', 0, /found tag 1/],
    ['c25bffffffffffffffff00', 11, /ends before/],
    ['c25f5a7fffffff00', 8, /ends before/],
    ['c25f5f4101ffff', 2, /chunk/],
    ['c25f6131ff', 2, /chunk/],
    ['c49bffffffffffffffff', 1, /must have 2 items/],
    ['c49f01ff', 1, /must have 2 items/],
    ['c49f010203ff', 1, /must have 2 items/],
    ['c49f0102', 4, /ends before/],
    ['c482c2410101', 2, /untagged integer/],
    ['c48201f93c00', 3, /found a float/],
    ['d81e820100', 0, /denominator/],
  ])('%s', (hex, position, message) => {
    const error = errorOf(() => decodeCBORNumber(fromHex(hex)));
    expect(error).toBeInstanceOf(NumberSyntaxError);
    expect(error.message).toMatch(message);
    expect(error.position).toBe(position);
  });

  test('every proper prefix is refused', () => {
    check(allNumbers, fc.nat(), (value, cut) => {
      const bytes = encodeCBORNumber(value);
      expect(() => decodeCBORNumber(bytes.subarray(0, cut % bytes.length))).toThrow(/ends before/);
    });
  });

  test('damaged bytes are refused, or give a value that round-trips', () => {
    const valid = allNumbers.map((value) => encodeCBORNumber(value));
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x5f, 0x9f, 0xff, 0xc2, 0x82, 0x83, 0));
    check(damaged(valid, byte), (list) => {
      const error = errorOf(() => decodeCBORNumber(Uint8Array.from(list)));
      if (error) return expect(error).toBeInstanceOf(NumberSyntaxError);
      const value = decodeCBORNumber(Uint8Array.from(list));
      expect(decodeCBORNumber(encodeCBORNumber(value))).toStrictEqual(value);
    });
  });

  test.each(['c2', 'c482', '9f'])('%s repeated is refused without recursion', (hex) => {
    expect(() => decodeCBORNumber(Buffer.from(hex.repeat(1e6), 'hex'))).toThrow(NumberSyntaxError);
  });

  test('the size limit is the same for writing and reading', () => {
    const tooLong = 1n << BigInt(MAX_BITS);
    expect(() => encodeCBORNumber(tooLong)).toThrow(LimitError);
    const bytes = encodeCBORNumber(tooLong - 1n);
    expect(decodeCBORNumber(bytes).toBigInt() === tooLong - 1n).toBe(true);
    bytes[6]++;
    expect(() => decodeCBORNumber(bytes)).toThrow(LimitError);
  });

  test('wrong arguments are named', () => {
    expect(() => encodeCBORNumber('1')).toThrow('The value must be a number, bigint or enumbers value, not "1".');
    expect(() => encodeCBORNumber(null)).toThrow(/not null/);
    expect(() => encodeCBORNumber(1, { width: 64 })).toThrow(/no option "width"/);
    expect(() => encodeCBORNumber(1, { floatWidth: 128 })).toThrow('floatWidth must be 16, 32 or 64, not 128.');
    expect(() => decodeCBORNumber([1])).toThrow(/must be a Uint8Array/);
    expect(() => decodeCBORNumber(fromHex('01'), { keepNaNPayloads: 1 })).toThrow(TypeError);
  });
});
