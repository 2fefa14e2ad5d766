// The oldest and the newest version of each peer range, and cbor-x 1.6.6, which meets the end of its input in a way of its own.
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { encodeCBORNumber, NumberSyntaxError, parseJSON, stringifyJSON } from '@enumbers/cbor-bridge';
import { registerNumbers } from '@enumbers/cbor-bridge/cbor-x';
import { EDecimal } from '@enumbers/edecimal';
import { EInteger } from '@enumbers/integer';
import { ERational } from '@enumbers/rational';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { check, errorOf, taggedNumbers } from './arbitraries.js';
import { fromHex, toHex } from './implementation.js';

const edges = [0n, 31n, 32n, 53n, 63n, 64n].flatMap((bits) =>
  [-1n, 0n, 1n].flatMap((step) => [2n ** bits + step, step - 2n ** bits]),
);

describe.each(['cbor-x-oldest', 'cbor-x-1.6.6', 'cbor-x'])('%s', (name) => {
  // codecs.test.ts needs the copy that `import` gives to be untouched.
  const codec = createRequire(import.meta.url)(name);
  registerNumbers(codec);
  const streamed = (...chunks) =>
    Readable.from(chunks.map((hex) => Buffer.from(hex, 'hex')))
      .pipe(new codec.DecoderStream())
      .toArray();

  test('writes the bytes of encodeCBORNumber, and reads them', () => {
    for (const edge of edges.filter((integer) => integer !== -(2n ** 64n))) {
      const value = EDecimal.create(edge, -2);
      expect(toHex(codec.encode(value))).toBe(toHex(encodeCBORNumber(value)));
    }
    check(taggedNumbers, (value) => expect(codec.decode(codec.encode([value]))).toEqual([value]));
  });

  test('under int64AsNumber, every value comes back', () => {
    const encoder = new codec.Encoder({ int64AsNumber: true });
    for (const edge of [...edges, -3_000_000_000n, -5_000_000_000n]) {
      for (const value of [EDecimal.create(edge, -2), EDecimal.create(1, edge)]) {
        expect(encoder.decode(encoder.encode(value))).toEqual(value);
      }
    }
  });

  test('a stream may be cut at any byte of a number', async () => {
    const values = [
      ...['19.90', '-0.25', '2.00e-30', '-0.00', '-sNaN77', '1e99999999999999999999'].map((text) =>
        EDecimal.from(text),
      ),
      ERational.create(1, 200),
      ERational.create(2n ** 70n, 3n ** 50n),
    ];
    for (const value of values) {
      const hex = toHex(encodeCBORNumber(value));
      for (let cut = 2; cut < hex.length; cut += 2) {
        expect(await streamed(`01${hex.slice(0, cut)}`, `${hex.slice(cut)}02`), `${hex} at ${cut}`).toEqual([
          1,
          value,
          2,
        ]);
      }
    }
  });

  test.each(['c401', 'c40001', 'd81e82010001'])('a stream does not wait on the ill-formed %s', async (hex) => {
    await expect(streamed(hex)).rejects.toThrow(NumberSyntaxError);
  });
});

describe.each(['cbor2-oldest', 'cbor2-newest'])('%s', (name) => {
  let codec: object;
  let adapter: object;
  const encode = (value, options) => codec.encode(value, adapter.encodeOptions(options));
  const decode = (bytes, options) => codec.decode(bytes, adapter.decodeOptions(options));

  beforeAll(async () => {
    codec = await import(name);
    vi.resetModules();
    vi.doMock('cbor2', () => codec);
    adapter = await import('../src/cbor2.js');
    vi.doUnmock('cbor2');
    expect(adapter.encodeOptions().types).toBeInstanceOf(codec.TypeEncoderMap);
  });

  test('writes the bytes of encodeCBORNumber, and reads them', () => {
    check(taggedNumbers, (value) => {
      expect(encode(value)).toEqual(encodeCBORNumber(value));
      expect(decode(encode([value]))).toEqual([value]);
    });
  });

  test.each([{ dcbor: true }, { rejectBigInts: true }, { collapseBigInts: false }, { avoidInts: true }])(
    'under %o an EInteger is written as a bigint is',
    (options) => {
      const outcome = (value) => errorOf(() => encode(value, options))?.message ?? toHex(encode(value, options));
      for (const edge of edges) expect(outcome(EInteger.from(edge))).toBe(outcome(edge));
      expect(toHex(encode(EDecimal.from('1.5'), options))).toBe('c482200f');
    },
  );

  test('those options hold within a decimal too', () => {
    const value = EDecimal.create(-(2n ** 63n) - 1n, -(2n ** 63n) - 1n);
    expect(decode(encode(value, { dcbor: true }), { dcbor: true })).toEqual(value);
    expect(() => encode(EDecimal.create(2n ** 64n, 0), { rejectBigInts: true })).toThrow(/unwanted/);
  });

  test.each([{ saveOriginal: true }, { boxed: true }])('%o marks no shared constant', (options) => {
    const padded = 'd9010c8318000002';
    expect(toHex(encode(decode(fromHex(padded), options)))).toBe(padded);
    expect(toHex(encode(EDecimal.PositiveInfinity))).toBe('d9010c83000002');
  });

  test('constructor is an ordinary key', () => {
    const json = '[{"constructor":{"prototype":1.5}},{"constructor":"x"},{"constructor":2.5},{"constructor":null}]';
    expect(stringifyJSON(decode(encode(parseJSON(json))))).toBe(json);
  });

  test.each(['c48220f94500', 'c482fabf80000005', 'c49f20f94500ff', 'd81e8201fb4000000000000000', 'c48220d9d9f7f94500'])(
    'the float in %s is refused',
    (hex) => {
      for (const boxed of [false, true]) expect(() => decode(fromHex(hex), { boxed })).toThrow(/not floats/);
      expect(decode(fromHex(hex), { tags: new Map([4, 30].map((tag) => [tag, () => 'own'])) })).toBe('own');
    },
  );
});
