import { createRequire } from 'node:module';
import { encodeCBORNumber, NumberSyntaxError, parseJSON, stringifyJSON } from '@enumbers/cbor-bridge';
import { registerNumbers } from '@enumbers/cbor-bridge/cbor-x';
import { decodeOptions, encodeOptions } from '@enumbers/cbor-bridge/cbor2';
import { readCanada, suitesFolder } from '@enumbers/conformance-vectors/suites';
import { EDecimal } from '@enumbers/edecimal';
import { EInteger } from '@enumbers/integer';
import * as cborX from 'cbor-x';
import * as cbor2 from 'cbor2';
import { describe, expect, test } from 'vitest';
import { check, Foreign, integers, taggedNumbers } from './arbitraries.js';
import { fromHex, toHex } from './implementation.js';

const root = suitesFolder();
const price = EDecimal.from('1.5');

// Taken after the imports, and before anything is registered.
const untouched = { tag4: cborX.decode(fromHex('c482200f')), written: cborX.decode(cborX.encode(price)) };
registerNumbers();

const codecs = {
  cbor2: {
    encode: (value) => cbor2.encode(value, encodeOptions()),
    decode: (bytes) => cbor2.decode(bytes, decodeOptions()),
  },
  'cbor-x': cborX,
};

test('importing the adapters, and using that of cbor2, changes nothing global', () => {
  expect(untouched.tag4).toBe(1.5);
  expect(untouched.written).not.toBeInstanceOf(EDecimal);
  codecs.cbor2.decode(codecs.cbor2.encode(price));
  expect(cbor2.decode(fromHex('c482200f'))).toBeInstanceOf(cbor2.Tag);
  expect(cbor2.decode(cbor2.encode(price))).toBe('1.5');
});

describe.each(Object.entries(codecs))('%s', (_, { encode, decode }) => {
  test('values in a document return as they went, through either codec', () => {
    check(taggedNumbers, (value) => {
      const bytes = encode({ list: [value, 'text', new Foreign(value)] });
      for (const reader of Object.values(codecs))
        expect(reader.decode(bytes)).toEqual({ list: [value, 'text', value] });
      expect(decode(encodeCBORNumber(value))).toStrictEqual(value);
    });
  });

  test('mantissas and exponents where a codec changes from numbers to bigints to bignums', () => {
    const edges = [31n, 32n, 53n, 64n].flatMap((bits) => [-1n, 0n, 1n].map((step) => 2n ** bits + step));
    const values = edges.flatMap((edge) => [EDecimal.create(edge, edge), EDecimal.create(-edge, -edge)]);
    for (const reader of Object.values(codecs)) expect(reader.decode(encode(values))).toEqual(values);
  });

  test('an EInteger is a plain integer or a bignum', () => {
    check(integers, (value) => expect(BigInt(decode(encode([EInteger.from(value)]))[0])).toBe(value));
    expect(toHex(encode([EInteger.from(-500), EInteger.from(2n ** 64n)]))).toBe('823901f3c249010000000000000000');
  });

  test('JSON goes to CBOR and back with no digit lost', () => {
    const json =
      '{"a":[123456789012345678901.23456789012345678901,1.10,-0,-0.0,1E+400,10038000307000729,-18446744073709551617],' +
      '"constructor":{"toJSON":1E-99999999999999999999999},"b":[null,true,"1.5",7]}';
    expect(stringifyJSON(decode(encode(parseJSON(json))))).toBe(json);
  });

  test.skipIf(!root)('so does canada.json (needs ENUMBERS_SUITES)', () => {
    const json = readCanada(root);
    expect(stringifyJSON(decode(encode(parseJSON(json)))) === json.replace(/\s/g, '')).toBe(true);
  });

  test('a million digits', () => {
    const value = EDecimal.create(-(7n ** 1_183_000n), -5);
    expect(decode(encode([value]))[0].equals(value)).toBe(true);
  });

  test.each([
    'c401',
    'c48101',
    'c48201f93e00',
    'c48201fb4340000000000001',
    'c482016131',
    'c482c24901000000000000000001',
    'd81e820100',
    'd9010c83000008',
    'c201',
  ])('the ill-formed %s is refused', (hex) => {
    expect(() => decode(fromHex(hex))).toThrow(NumberSyntaxError);
  });
});

describe('the options of cbor2', () => {
  test('it writes the bytes of encodeCBORNumber', () => {
    check(taggedNumbers, (value) => expect(codecs.cbor2.encode(value)).toEqual(encodeCBORNumber(value)));
  });

  test("the caller's types and tags are kept, and come first", () => {
    const types = new cbor2.TypeEncoderMap();
    types.registerEncoder(EInteger, (value) => [1000, value.toString()]);
    const bytes = cbor2.encode([EInteger.from(7), price], encodeOptions({ types }));
    const tags = new Map([[1000, ({ contents }) => `seen ${contents}`]]);
    expect(cbor2.decode(bytes, decodeOptions({ tags }))).toEqual(['seen 7', price]);
    expect(tags.size).toBe(1);
  });

  test('boxed numbers, sequences and strict modes', () => {
    const long = EDecimal.create(2n ** 600n, -1);
    const wide = EDecimal.create(2n ** 70n, -1);
    for (const value of [price, wide, long]) {
      expect(cbor2.decode(encodeCBORNumber(value), decodeOptions({ boxed: true })).equals(value)).toBe(true);
    }
    expect([...cbor2.decodeSequence(fromHex('c482200f01'), decodeOptions())]).toEqual([price, 1]);
    expect(() => cbor2.decode(encodeCBORNumber(long), decodeOptions({ rejectBigInts: true }))).toThrow(/unwanted/);
    expect(() => encodeOptions(null)).toThrow('The options must be an object, not null.');
  });
});

describe('the options of cbor-x', () => {
  test.each([{ alwaysUseFloat: true }, { largeBigIntToFloat: true }, { useToJSON: true }, { structuredClone: true }])(
    '%o loses nothing',
    (options) => {
      const values = [price, EDecimal.create(2n ** 70n + 1n, -(2n ** 64n)), price];
      const codec = new cborX.Encoder(options);
      expect(codec.decode(codec.encode(values))).toEqual(values);
      expect(codecs.cbor2.decode(codec.encode(values[1]))).toEqual(values[1]);
    },
  );

  test('a mantissa that int64AsNumber has rounded is refused', () => {
    const bytes = encodeCBORNumber(EDecimal.from('100380003070007.29'));
    expect(() => new cborX.Decoder({ int64AsNumber: true }).decode(bytes)).toThrow(/exact integers/);
  });

  test('the copy that require gives can be extended too', () => {
    const copy = createRequire(import.meta.url)('cbor-x');
    registerNumbers(copy);
    expect(copy.decode(copy.encode([price]))).toEqual([price]);
    expect(() => registerNumbers({})).toThrow(/must be the cbor-x module/);
  });
});
