import { EInteger, LimitError, NumberSyntaxError } from '@enumbers/integer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const { from } = EInteger;
const text = (value) => String(value);

describe('reading', () => {
  test('a radix in the wrong place is refused, and an index from map is not', () => {
    for (const name of ['from', 'fromString']) {
      expect(() => EInteger[name]('10', 16)).toThrow(/fromRadixString/);
      expect(['10', '11'].map(EInteger[name]).join()).toBe('10,11');
      expect(Array.from(['10', '11'], EInteger[name]).join()).toBe('10,11');
    }
  });

  test('radix text', () => {
    const value = EInteger.fromRadixString('e60f553e42aa44aebf1d6723b0be7541', 16);
    expect(text(value)).toBe('305802052421002911840647389720929531201');
    expect([from(255).toRadixString(16), from(255).toString(16)]).toEqual(['FF', 'ff']);
    expect(text(EInteger.fromRadixSubstring('xx-zz!', 36, 2, 5))).toBe('-1295');
    expect(text(EInteger.fromSubstring(new TextEncoder().encode('a123b'), 1, 4))).toBe('123');
    expect(text(EInteger.fromString(`-${'0'.repeat(11_000_000)}7`))).toBe('-7');
    expect(() => EInteger.fromSubstring('123', 2, 1)).toThrow(/end index/);
    expect(() => EInteger.fromRadixString('1', 37)).toThrow(/radix/);
  });

  test.each([
    ['', 10, 0],
    ['-', 10, 1],
    ['+1', 10, 0],
    [' 1', 10, 0],
    ['1\n', 10, 1],
    ['1.0', 10, 1],
    ['0x1', 16, 1],
    ['102', 2, 2],
    ['ab', 11, 1],
    ['1\u212a', 36, 1],
  ])('the strict grammar refuses %j in radix %i', (input, radix, position) => {
    const read = () => (radix === 10 ? EInteger.fromString(input) : EInteger.fromRadixString(input, radix));
    expect(read).toThrow(expect.objectContaining({ name: 'NumberSyntaxError', position }));
  });

  test('from takes what people type', () => {
    const inputs = [' +1_000 ', '−5', '0xFF', '-0b11', '0o17', '1e3', '2.0', '-0', -0, 7n];
    expect(inputs.map((input) => text(from(input))).join()).toBe('1000,-5,255,-3,15,1000,2,0,0,7');
    expect(() => from('1,234')).toThrow(NumberSyntaxError);
  });

  test('from refuses what is not surely whole', () => {
    for (const bad of [1e29, 2 ** 53, 0.5, '1.5', NaN, Infinity, 'NaN']) expect(() => from(bad)).toThrow(RangeError);
    for (const bad of [null, undefined, {}, true, []]) expect(() => from(bad)).toThrow(TypeError);
    expect([EInteger.tryFrom(1e29), EInteger.tryFrom('x'), EInteger.tryFrom('3')]).toEqual([
      undefined,
      undefined,
      from(3),
    ]);
    expect(text(EInteger.fromDouble(1e29))).toBe('99999999999999991433150857216');
    expect(() => EInteger.fromDouble(0.5)).toThrow(/whole number/);
    expect(() => new EInteger(5)).toThrow(/private/);
  });

  test('the fast paths agree with the general ones', () => {
    fc.assert(
      fc.property(fc.bigInt(), fc.maxSafeInteger(), (a, b) => {
        expect(from(`${a}`)).toEqual(from(` ${a}`));
        expect(from(a).compareTo(b)).toBe(from(a).compareTo(`${b}.0`));
        expect(new BigUint64Array(Float64Array.of(from(a).toDouble()).buffer)[0]).toBe(from(a).toDoubleBits());
      }),
    );
  });

  test.each([
    ['Byte', 0n, 255n],
    ['Int16', -32768n, 32767n],
    ['Int32', -(2n ** 31n), 2n ** 31n - 1n],
    ['Int64', -(2n ** 63n), 2n ** 63n - 1n],
  ])('from%s and its narrowings check the range', (name, least, most) => {
    for (const edge of [least, most]) expect(BigInt(EInteger[`from${name}`](edge)[`to${name}Checked`]())).toBe(edge);
    for (const past of [least - 1n, most + 1n]) expect(() => EInteger[`from${name}`](past)).toThrow(RangeError);
    expect(BigInt(from(most + 1n)[`to${name}Unchecked`]())).toBe(least);
  });
});

test('bytes', () => {
  expect([...from(-52869).toBytes(false)]).toEqual([0xff, 0x31, 0x7b]);
  expect([...from(-450).toBytes(true)]).toEqual([0x3e, 0xfe]);
  const buffer = Buffer.from([0x2c, 0x01]);
  expect(text(EInteger.fromBytes(buffer, true))).toBe('300');
  expect([...buffer]).toEqual([0x2c, 0x01]);
  expect(() => EInteger.fromBytes([1])).toThrow(/Uint8Array/);
  expect(() => from(1).toBytes('little')).toThrow(/littleEndian/);
});

test('66! is exact', () => {
  expect(text(EInteger.factorial(66))).toBe(
    '544344939077443064003729240247842752644293064388798874532860126869671081148416000000000000000',
  );
});

test('predicates, counts and extremes', () => {
  const x = from(-1000);
  expect([x.sign, x.signum(), x.isNegative(), x.isEven(), x.isZero(), EInteger.Zero.sign]).toEqual([
    -1,
    -1,
    true,
    true,
    false,
    0,
  ]);
  expect([x.abs(), x.negate(), EInteger.Ten.powBigIntVar(3n), EInteger.fromBoolean(true)].join()).toBe(
    '1000,1000,1000,1',
  );
  const y = from(-1024);
  const counts = [
    y.getSignedBitLengthAsEInteger(),
    y.getUnsignedBitLengthAsEInteger(),
    y.getDigitCountAsEInteger(),
    y.getLowBitAsEInteger(),
  ];
  expect(counts).toEqual([10, 11, 4, 10].map(from));
  expect([2n ** 31n - 1n, 2n ** 31n].map((value) => from(value).canFitInInt32())).toEqual([true, false]);
  expect([-(2n ** 63n), 2n ** 63n].map((value) => from(value).canFitInInt64())).toEqual([true, false]);
  expect([EInteger.min(3, '-2', 5n), EInteger.max(3, '-2', 5n), x.root(3), from(99).sqrt()].join()).toBe('-2,5,-10,9');
  expect(from('12345678901234567890').toLocaleString('en-US')).toBe('12,345,678,901,234,567,890');
  expect(JSON.stringify(x)).toBe('"-1000"');
});

test('bit operations on a 5,000,000-bit value', () => {
  const top = EInteger.One.shiftLeft(4_999_999n);
  const ones = top.shiftLeft(1).subtract(1);
  expect([ones.unsignedBitLength(), ones.bitCount(), top.lowBit()]).toEqual([5_000_000, 5_000_000, 4_999_999]);
  expect([ones.and(top).equals(top), ones.or(top).equals(ones), top.isPowerOfTwo()]).toEqual([true, true, true]);
  expect(ones.xor(top).not().signedBitLength()).toBe(4_999_999);
  expect([top.getSignedBit(4_999_999n), top.negate().getSignedBit(6e6), top.negate().getUnsignedBit(6e6)]).toEqual([
    true,
    true,
    false,
  ]);
  expect(text(ones.shiftRight(4_999_998n))).toBe('3');
});

describe('huge counts', () => {
  const huge = 10n ** 30n;

  test('cheap answers are given', () => {
    expect([from(-1).pow(huge), from(-1).pow(huge + 1n), from(0).pow(huge), from(0).shiftLeft(huge)].join()).toBe(
      '1,-1,0,0',
    );
    expect(
      [from(5).shiftRight(huge), from(-5).shiftLeft(-huge), from(99).root(huge), from(3).modPow(huge, 2)].join(),
    ).toBe('0,-1,1,1');
    expect([from(-5).getSignedBit(huge), from(5).lt('1e999999999')]).toEqual([true, true]);
  });

  test('oversized results are refused', () => {
    const long = EInteger.One.shiftLeft(17_000_000);
    for (const run of [
      () => from(2).pow(huge),
      () => from(2).pow(10n ** 400n),
      () => from(10).pow(10_000_000),
      () => from(1).shiftLeft(33_219_281),
      () => from(1).shiftRight(-huge),
      () => from(1_723_508).factorial(),
      () => from(10n ** 400n).factorial(),
      () => from('1e999999999'),
      () => long.multiply(long),
      () => EInteger.fromRadixString('z'.repeat(7_000_000), 36),
      () => EInteger.fromBytes(new Uint8Array(5_000_000).fill(1)),
    ]) {
      expect(run, String(run)).toThrow(LimitError);
    }
  });
});
