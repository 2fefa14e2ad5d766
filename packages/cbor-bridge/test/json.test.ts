import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import {
  JSONSyntaxError,
  LimitError,
  PrecisionRequiredError,
  parseJSON,
  parseJSONNumber,
  plainDecimals,
  stringifyJSON,
} from '@enumbers/cbor-bridge';
import { readCanada, readJSONSuite, suitesFolder } from '@enumbers/conformance-vectors/suites';
import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import { EInteger } from '@enumbers/integer';
import { ERational } from '@enumbers/rational';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, damaged, decimals, errorOf, Foreign } from './arbitraries.js';

const root = suitesFolder();
const asDoubles = { numbers: 'double' };
const documents = fc.json({
  stringUnit: fc.oneof(fc.constantFrom(...'ab"\\\n'), fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
});
const notOptions = fc.constantFrom(
  ...[
    undefined,
    null,
    true,
    false,
    0,
    3,
    NaN,
    2n,
    '',
    '--',
    Symbol('s'),
    ['a'],
    new Date(0),
    /a/,
    new Map(),
    Object(2),
  ],
  (_, value) => (typeof value === 'string' ? 1 : value),
);
const outcomeOf = (call) => (errorOf(call) ? { isError: true } : { isError: false, result: call() });
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

describe.skipIf(!root)('public suites (need ENUMBERS_SUITES)', () => {
  test('JSONTestSuite', () => {
    const counts = { accept: 0, refuse: 0, either: 0 };
    for (const { name, bytes, verdict } of readJSONSuite(root)) {
      counts[verdict]++;
      if (verdict === 'refuse') {
        expect(() => parseJSON(bytes, { maxDepth: 1e6 }), name).toThrow(JSONSyntaxError);
        expect(() => parseJSON(bytes), name).toThrow(/Cannot read the JSON|nested more than 1000/);
        continue;
      }
      const text = Buffer.from(bytes).toString();
      expect(parseJSON(bytes, asDoubles), name).toStrictEqual(JSON.parse(text));
      expect(parseJSON(stringifyJSON(parseJSON(bytes))), name).toStrictEqual(parseJSON(bytes));
      // Each open case is one number in an array.
      if (verdict === 'either') expect(EDecimal.from(parseJSON(bytes)[0]), name).toEqual(dec(text.trim().slice(1, -1)));
    }
    expect(counts).toEqual({ accept: 95, refuse: 186, either: 20 });
  });

  test.each(['full', 'auto'])('canada.json comes back unchanged in the mode %s', (numbers) => {
    const text = readCanada(root);
    const written = stringifyJSON(parseJSON(text, { numbers }));
    expect(written.match(/[\d.]+/g)).toHaveLength(111_126);
    expect(written === text.replace(/\s/g, '')).toBe(true);
  });
});

function dec(text) {
  return EDecimal.from(text);
}

describe('parseJSON', () => {
  test('damaged documents are read or refused as by JSON.parse', () => {
    check(damaged(documents, fc.constantFrom(...'[]{}:,"\\/u01-+.eEtn \t\n\r\f\0\u00a0\ud800')), (list) => {
      const text = list.join('');
      if (errorOf(() => JSON.parse(text))) return expect(() => parseJSON(text)).toThrow(JSONSyntaxError);
      expect(stringifyJSON(parseJSON(text, asDoubles), finite)).toBe(stringifyJSON(JSON.parse(text), finite));
      expect(parseJSON(stringifyJSON(parseJSON(text)))).toEqual(parseJSON(text));
    });
  });

  const finite = (_, value) => (value === Infinity || value === -Infinity ? `${value}` : value);

  test('damaged bytes give a document or a syntax error', () => {
    const encodings = fc.constantFrom(Buffer.from, (text) => Buffer.from(text, 'utf16le'), utf16be);
    const files = fc.tuple(documents, encodings).map(([text, encode]) => encode(text));
    check(damaged(files, fc.nat(255)), (list) => {
      const error = errorOf(() => parseJSON(Uint8Array.from(list)));
      if (error === undefined) return;
      expect(error).toBeInstanceOf(JSONSyntaxError);
      expect(error.position).toBeLessThanOrEqual(list.length);
    });
  });

  test.each(['7', '""', '"日本"', '{\r\n\r\n"é😀":\t[1.10, -0]\r\n}\r\n'])(
    '%j is the same in every encoding',
    (text) => {
      for (const saved of [text, `\uFEFF${text}`]) {
        const foreignRealm = runInNewContext('Uint8Array').from(Buffer.from(saved));
        for (const input of [saved, Buffer.from(saved), Buffer.from(saved, 'utf16le'), utf16be(saved), foreignRealm]) {
          expect(parseJSON(input, asDoubles)).toEqual(JSON.parse(text));
        }
      }
    },
  );

  test.each([
    ['', 1, 1, 0, /expected a value, but found the end. The input is empty/],
    ['[1,\n 2,]', 2, 4, 7, /expected a value, but found "]". JSON has no trailing commas/],
    ['{\r\n"a":1,\r\n}', 3, 1, 11, /a key in double quotes/],
    ['[1\r2]', 2, 1, 3, /expected "," or "]"/],
    ['{"a" 1}', 1, 6, 5, /expected ":"/],
    ['[NaN]', 1, 2, 1, /found "NaN". JSON numbers are finite/],
    ['[1] // one', 1, 5, 4, /no comments/],
    ['[007]', 1, 3, 2, /leading 0/],
    ['1 2', 1, 3, 2, /expected the end/],
    ['"a\tb"', 1, 3, 2, /U\+0009/],
    ['"C:\\data"', 1, 4, 3, /\\d is not an escape/],
    ['\uFEFF[x]', 1, 2, 2, /"x"/],
    [Buffer.from('\uFEFF[1]', 'utf16le').toString(), 1, 1, 0, /UTF-16 that was decoded as UTF-8/],
    [Buffer.from('\uFEFF["é",x]'), 1, 6, 9, /"x"/],
    [utf16be('[x]'), 1, 2, 2, /"x"/],
    [Buffer.from('[\n"café"]', 'latin1'), 2, 5, 6, /not valid UTF-8/],
    [Buffer.from('22eda08022', 'hex'), 1, 2, 1, /not valid UTF-8/],
    [Buffer.from('31e282', 'hex'), 1, 2, 1, /not valid UTF-8/],
    [Buffer.from('"\ud800"', 'utf16le'), 1, 2, 2, /not valid UTF-16LE/],
    [Buffer.from('310032', 'hex'), 1, 2, 2, /not valid UTF-16LE/],
    [Buffer.from('fffe000031000000', 'hex'), 1, 1, 0, /UTF-32/],
    [Buffer.from('00000031', 'hex'), 1, 1, 0, /UTF-32/],
  ])('error %# has its place and cause', (input, line, column, position, message) => {
    const error = errorOf(() => parseJSON(input));
    expect(error).toBeInstanceOf(JSONSyntaxError);
    expect([error.line, error.column, error.position]).toEqual([line, column, position]);
    expect(error.message).toContain(`line ${line}, column ${column}`);
    expect(error.message).toMatch(message);
  });

  test('numbers keep their digits and the sign of zero', () => {
    expect(parseJSON('[1.10,-0,12]')).toStrictEqual([dec('1.10'), dec('-0'), EInteger.from(12)]);
    expect(parseJSON('-0', { preserveNegativeZero: false })).toStrictEqual(EInteger.from(0));
    expect(() => parseJSON('[1.5]', { integersOnly: true })).toThrow(/column 3.*integersOnly/);
    expect(() => parseJSON('[-1]', { positiveOnly: true })).toThrow(/positiveOnly/);
  });

  test.each(['last', 'first', 'error'])(
    'inherited names are ordinary keys when duplicateKeys is %s',
    (duplicateKeys) => {
      const text = '{"__proto__":{"a":true},"toString":null,"constructor":"c"}';
      for (const reviver of [undefined, (_, value) => value]) {
        const object = parseJSON(text, { duplicateKeys, reviver });
        expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
        expect(Object.getOwnPropertyDescriptors(object).toString).toEqual({
          value: null,
          writable: true,
          enumerable: true,
          configurable: true,
        });
        expect(stringifyJSON(object)).toBe(text);
      }
    },
  );

  test('duplicate keys', () => {
    const read = (duplicateKeys) => parseJSON('{"a":"x","b":{"a":"y"},"\\u0061":"z"}', { duplicateKeys }).a;
    expect([read(undefined), read('last'), read('first')]).toEqual(['z', 'z', 'x']);
    expect(() => read('error')).toThrow(/column 24: the key "a" is repeated/);
  });

  test('a reviver is called as by JSON.parse', () => {
    check(documents, (text) => {
      const run = (parse) => {
        const calls = [];
        const result = parse(text, function (key, value) {
          calls.push([key, JSON.stringify(this), JSON.stringify(value)]);
          return value === null ? undefined : typeof value === 'string' ? [value] : value;
        });
        return [calls, JSON.stringify(result)];
      };
      expect(run((input, reviver) => parseJSON(input, reviver, asDoubles))).toEqual(run(JSON.parse));
    });
  });

  test('a reviver sees a number whole', () => {
    expect(parseJSON('[1.10]', (_, value) => (value instanceof EDecimal ? value.toString() : value))).toEqual(['1.10']);
  });

  test('any text and any reviver are taken as by JSON.parse', () => {
    const texts = fc.oneof(documents, documents.map(Object), notOptions, fc.constant({ toString: () => '[1]' }));
    check(texts, notOptions, notOptions, (text, reviver, extra) => {
      const expected = outcomeOf(() => JSON.stringify(JSON.parse(text, reviver, extra)));
      expect(outcomeOf(() => JSON.stringify(parseJSON(text, reviver, asDoubles)))).toEqual(expected);
      expect(outcomeOf(() => parseJSON(text, reviver, extra)).isError).toBe(expected.isError);
    });
    expect(['1.50', '[]'].map(parseJSON)).toEqual([dec('1.50'), []]);
  });

  test('a map over an object does not pass that object for options', () => {
    const mapValues = (object, convert) => Object.keys(object).map((key) => convert(object[key], key, object));
    expect(mapValues({ price: '1.50', maxDigits: '[]' }, parseJSON)).toEqual([dec('1.50'), []]);
    expect(mapValues({ space: [1], b: 2n }, stringifyJSON)).toEqual(['[1]', '2']);
    expect(() => parseJSON('1', 'key', { number: 'decimal' })).toThrow('There is no option "number"');
  });

  test('keys that repeat, nearly repeat or are inherited', () => {
    const keys = fc.constantFrom(
      'a',
      'ab',
      'aab',
      'abb',
      '',
      'é',
      'è',
      '\x7f',
      'a\\"',
      '\\u0061',
      'a\\\\',
      '__proto__',
      'valueOf',
    );
    const objects = fc.array(keys).map((list) => `{${list.map((key, index) => `"${key}":"${index}"`)}}`);
    check(fc.array(objects), (list) => {
      expect(JSON.stringify(parseJSON(`[${list}]`))).toBe(JSON.stringify(JSON.parse(`[${list}]`)));
    });
  });

  test('a string does not keep its document alive', () => {
    const program = `
      import { parseJSON } from '@enumbers/cbor-bridge';
      const used = () => (gc(), process.memoryUsage().heapUsed);
      const before = used();
      const kept = [12, 13, 36, 500].flatMap((length) => ['', '\\n'].map((end) => {
        const id = 'i'.repeat(length) + end;
        return parseJSON(JSON.stringify([{ [id]: id }, { [id]: id }, 'x'.repeat(4e6)])).slice(0, 2);
      }));
      console.log(used() - before, kept.length);`;
    const output = execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', program]);
    expect(Number.parseInt(output, 10)).toBeLessThan(3e6);
  });

  test('the mode decimal gives only decimals', () => {
    expect(parseJSON('[20,19.90,-0,1e3]', { numbers: 'decimal' })).toStrictEqual(['20', '19.90', '-0', '1e3'].map(dec));
  });

  test('wrong arguments are named', () => {
    expect(() => parseJSON(new ArrayBuffer(1))).toThrow(/Pass a string or a Uint8Array/);
    expect(() => parseJSON('1', { reviver: 'auto' })).toThrow('The reviver must be a function, not "auto".');
    expect(() => parseJSON('1', { depth: 1 })).toThrow(/no option "depth"/);
    expect(() => parseJSON('1', null, { maxDepth: 1.5 })).toThrow(/maxDepth must be a whole number/);
    expect(() => parseJSON('1', { duplicateKeys: 'throw' })).toThrow(/one of last, first, error/);
    expect(() => parseJSON('1', String, { reviver: String })).toThrow(/Give reviver once/);
  });
});

describe('stringifyJSON', () => {
  test('a cycle is found at any depth, and a repeat is not one', () => {
    for (let depth = 0; depth < 40; depth++) {
      const nested = (inner) => Array.from({ length: depth }).reduce((value) => [value], inner);
      const shared = [[]];
      const repeats = nested([shared, shared]);
      expect(stringifyJSON(repeats)).toBe(JSON.stringify(repeats));
      shared[0].push(shared);
      expect(() => stringifyJSON(nested(shared), { maxDepth: depth + 2 })).toThrow(/contains itself/);
    }
  });

  const hasSameText = (value) => typeof value !== 'number' || (Number.isFinite(value) && !Object.is(value, -0));
  const leaves = [fc.string({ unit: 'binary' }), fc.double().filter(hasSameText), fc.boolean()];
  const odd = fc.constantFrom(
    null,
    undefined,
    () => 1,
    Symbol('s'),
    { toJSON: (key) => key },
    { toJSON: () => undefined },
  );
  const values = fc.anything({
    values: [...leaves, odd],
    key: fc.constantFrom('a', 'b', '1', '"\n', '__proto__'),
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
  });
  const replacers = fc.constantFrom(undefined, null, ['b', 1, Object('a'), 'b', null], function (key, value) {
    return key === 'b' ? undefined : typeof value === 'boolean' ? [key, Array.isArray(this) ? 1 : 0] : value;
  });
  const spaces = fc.constantFrom(undefined, null, 0, 2, 1.9, -1, 99, NaN, '', '\t', '0123456789abc', Object(3));

  test('everything but numbers is written as by JSON.stringify', () => {
    check(values, replacers, spaces, (value, replacer, space) => {
      const expected = JSON.stringify(value, replacer, space);
      expect(stringifyJSON(value, replacer, space)).toBe(expected);
      expect(stringifyJSON(value, { replacer, space })).toBe(expected);
    });
  });

  test('any replacer and any indentation are taken as by JSON.stringify', () => {
    const lists = fc.constant([Object.assign(Object(1), { toString: () => 'a' }), true, {}]);
    check(values, fc.oneof(notOptions, lists), fc.oneof(notOptions, fc.constant({})), notOptions, (...given) => {
      expect(stringifyJSON(...given)).toBe(JSON.stringify(...given));
    });
    expect([[1], 'a'].map(stringifyJSON)).toEqual(['[1]', '"a"']);
  });

  test('a box is known by what it holds, and not by what it says', () => {
    const boxes = [
      { [Symbol.toStringTag]: 'Number', a: 1 },
      Object.create(Number.prototype),
      Object.assign(Object(1), { [Symbol.toStringTag]: 'Other' }),
      Object.assign(Object(1), { valueOf: () => 2 }),
      Object.assign(Object(true), { valueOf: () => false }),
      Object.assign(Object('a'), { toString: () => 'b' }),
      runInNewContext('[Object(1), Object("a"), Object(false)]'),
    ];
    expect(stringifyJSON(boxes)).toBe(JSON.stringify(boxes));
  });

  test('numbers of every type', () => {
    const numbers = [-0, 2n ** 64n, Object(5n), EInteger.from(-7), dec('1.10'), dec('-0E+3'), EFloat.from(0.1)];
    expect(stringifyJSON([...numbers, ERational.create(-3, 8), new Foreign(dec('2.50'))])).toBe(
      '[-0,18446744073709551616,5,-7,1.10,-0E+3,0.1000000000000000055511151231257827021181583404541015625,-0.375,2.50]',
    );
  });

  test('every finite decimal returns as it went', () => {
    check(
      decimals.filter((value) => value.isFinite()),
      (value) => expect(EDecimal.from(parseJSON(stringifyJSON(value)))).toStrictEqual(value),
    );
  });

  test('toJSON may give a number, and a replacer is given one itself', () => {
    expect(stringifyJSON([{ toJSON: () => '1.5(2)' }, { toJSON: () => dec('1.50') }])).toBe('["1.5(2)",1.50]');
    expect(stringifyJSON([ERational.create(1, 3)], (_, x) => (x instanceof ERational ? `${x}` : x))).toBe('["1/3"]');
  });

  test('what JSON cannot hold is an error that names its place', () => {
    for (const value of [NaN, -Infinity, dec('sNaN'), EFloat.PositiveInfinity, ERational.NaN]) {
      expect(() => stringifyJSON({ a: [1, value] })).toThrow(`Cannot write ${value} at "$.a[1]" as JSON`);
    }
    expect(() => stringifyJSON(ERational.create(1, 3))).toThrow(PrecisionRequiredError);
    expect(() => stringifyJSON(ERational.create(1, 3))).toThrow(/Cannot write 1\/3 as JSON/);
    expect(() => stringifyJSON(EFloat.create(1, 10n ** 30n))).toThrow(LimitError);
  });

  test('a cycle is refused, and a shared object is not', () => {
    const shared = {};
    expect(stringifyJSON([shared, shared])).toBe('[{},{}]');
    shared.self = [shared];
    expect(() => stringifyJSON(shared)).toThrow(/"\$.self\[0\]" as JSON: it contains itself/);
  });

  test('wrong arguments are named', () => {
    expect(() => stringifyJSON(1, { replacer: 2 })).toThrow(/The replacer must be/);
    expect(() => stringifyJSON(1, { indent: 2 })).toThrow(/no option "indent"/);
  });
});

describe('nonFinite', () => {
  const nonFinite = true;
  // As Python's json.dumps writes it.
  const text = '[NaN, Infinity, -Infinity]';

  test.each(['full', 'decimal', 'decimal128'])('gives decimals in the mode %s', (numbers) => {
    expect(parseJSON(text, { numbers, nonFinite })).toStrictEqual(['NaN', 'Infinity', '-Infinity'].map(dec));
  });

  test.each(['auto', 'double', 'intOrFloat', 'intOrFloatFromDouble'])('gives JS numbers in the mode %s', (numbers) => {
    expect(parseJSON(text, { numbers, nonFinite })).toStrictEqual([NaN, Infinity, -Infinity]);
    expect(parseJSONNumber('-Infinity', { numbers, nonFinite })).toBe(-Infinity);
  });

  test.each(['-NaN', '+Infinity', 'nan', 'inf', 'sNaN', 'NaN1', 'Infinit', 'Infinityy'])('%s is refused', (word) => {
    expect(() => parseJSON(word, { nonFinite })).toThrow(JSONSyntaxError);
    expect(parseJSONNumber(word, { nonFinite })).toBeNull();
  });

  test('the other options still hold', () => {
    expect(() => parseJSON('NaN', { nonFinite, integersOnly: true })).toThrow(/integersOnly/);
    expect(() => parseJSON('-Infinity', { nonFinite, positiveOnly: true })).toThrow(/positiveOnly/);
  });

  test('every type is written', () => {
    const values = [NaN, -Infinity, dec('-sNaN7'), EFloat.PositiveInfinity, ERational.NegativeInfinity];
    expect(stringifyJSON(values, { nonFinite })).toBe('[NaN,-Infinity,NaN,Infinity,-Infinity]');
  });
});

describe('plainDecimals', () => {
  test.each([
    [dec('2E+2'), '"200"', '200'],
    [dec('0E-18'), '"0.000000000000000000"', '0.000000000000000000'],
    [dec('-0.00'), '"0.00"', '0.00'],
    [dec('-0E+3'), '"0"', '0'],
    [dec('-1E-7'), '"-0.0000001"', '-0.0000001'],
    [EFloat.create(1, -20), '"0.00000095367431640625"', '0.00000095367431640625'],
    [ERational.create(1, 10 ** 7), '"1/10000000"', '0.0000001'],
    [EInteger.from(7), '"7"', '7'],
    [-0, '0', '0'],
    ['2E+2', '"2E+2"', '"2E+2"'],
  ])('%s', (value, asString, asNumber) => {
    expect(JSON.stringify({ a: [value] }, plainDecimals)).toBe(`{"a":[${asString}]}`);
    expect(stringifyJSON({ a: [value] }, plainDecimals)).toBe(`{"a":[${asNumber}]}`);
    expect([JSON.stringify(value, plainDecimals), stringifyJSON(value, plainDecimals)]).toEqual([asString, asNumber]);
  });

  test('it leaves what another replacer has made of a number', () => {
    function hiding(key, value) {
      return plainDecimals.call(this, key, key === 'pay' ? 'hidden' : value);
    }
    expect(JSON.stringify({ pay: dec('2E+2'), tax: dec('2E+1') }, hiding)).toBe('{"pay":"hidden","tax":"20"}');
  });

  test('what has no plain digits is not given any', () => {
    expect(JSON.stringify(dec('NaN'), plainDecimals)).toBe('"NaN"');
    expect(() => stringifyJSON(ERational.create(1, 3), plainDecimals)).toThrow(PrecisionRequiredError);
    expect(() => stringifyJSON(dec('1e999999999'), plainDecimals)).toThrow(LimitError);
  });
});

describe.each([
  ['arrays', (depth) => '['.repeat(depth) + ']'.repeat(depth)],
  ['objects', (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`],
])('nested %s', (_, nest) => {
  test('stop at 1,000 by default', () => {
    const deepest = parseJSON(nest(1000), (_key, value) => value);
    expect(stringifyJSON(deepest)).toBe(nest(1000));
    expect(() => parseJSON(nest(1001))).toThrow(LimitError);
    expect(() => stringifyJSON([deepest])).toThrow(LimitError);
  });

  test('use no call stack', () => {
    const options = { maxDepth: 100_000 };
    const value = parseJSON(nest(100_000), (_key, item) => item, options);
    expect(stringifyJSON(value, options) === nest(100_000)).toBe(true);
  });
});

test('a reviver or replacer that nests without end meets the depth limit', () => {
  expect(() => stringifyJSON(1, (_, value) => [value])).toThrow(LimitError);
  function makeCycle(_, value) {
    this[1] = this;
    return value;
  }
  expect(() => parseJSON('[1,2]', makeCycle)).toThrow(LimitError);
});
