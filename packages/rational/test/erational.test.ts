import { exactValue } from '@enumbers/core';
import { EInteger, ERational } from '@enumbers/rational';
import { expect, test } from 'vitest';

const { from, create } = ERational;

const ascending = [
  '0/1',
  '0/2',
  '1/2',
  '2/4',
  '1/1',
  `${2n ** 60n}/1`,
  'Infinity',
  'sNaN',
  'sNaN5',
  'NaN',
  'NaN5',
  `NaN${2n ** 60n}`,
];
const totalOrder = [...ascending.map((text) => `-${text}`).reverse(), ...ascending];

test('the total orders, equals, hashCode and toEqual tell the same values apart', () => {
  const magnitudeRank = (text) => ascending.indexOf(text.replace('-', ''));
  for (const [i, a] of totalOrder.entries()) {
    expect(from(a).toJSON()).toBe(a);
    for (const [j, b] of totalOrder.entries()) {
      expect(from(a).compareToTotal(b)).toBe(Math.sign(i - j));
      expect(from(a).compareToTotalMagnitude(b)).toBe(Math.sign(magnitudeRank(a) - magnitudeRank(b)));
      expect([from(a).equals(from(b)), from(a).hashCode() === from(b).hashCode()]).toEqual([i === j, i === j]);
      (i === j ? expect(from(a)) : expect(from(a)).not).toEqual(from(b));
    }
  }
});

test.each([
  ['0', '-0', '-0/1,0/1,-0/1,0/1'],
  ['1/2', '2/4', '1/2,2/4,1/2,2/4'],
  ['-1/2', '-2/4', '-2/4,-1/2,-2/4,-1/2'],
  ['-3', '2', '-3/1,2/1,2/1,-3/1'],
  ['-2/4', '1/2', '-2/4,1/2,-2/4,1/2'],
  ['-NaN', 'Infinity', 'Infinity,-NaN,Infinity,-NaN'],
])('min, max and their magnitude forms of %s and %s', (a, b, expected) => {
  for (const pair of [
    [a, b],
    [b, a],
  ]) {
    expect(['min', 'max', 'minMagnitude', 'maxMagnitude'].map((name) => ERational[name](...pair)).join()).toBe(
      expected,
    );
  }
});

test.each([
  [ERational.Zero, '0 0 1 0', 'Zero Finite Integer'],
  [ERational.NegativeZero, '0 0 1 0', 'Zero Negative Finite Integer'],
  [ERational.Ten, '10 10 1 1', 'Finite Integer'],
  [create(4, -2), '-4 4 2 -1', 'Negative Finite Integer'],
  [create('2', EInteger.from(4)), '2 2 4 1', 'Finite'],
  [ERational.PositiveInfinity, '0 0 1 1', 'Infinity PositiveInfinity'],
  [ERational.NegativeInfinity, '0 0 1 -1', 'Negative Infinity NegativeInfinity'],
  [ERational.SignalingNaN, '0 0 1 1', 'NaN SignalingNaN'],
  [ERational.createNaN(7, false, true), '-7 7 1 -1', 'Negative NaN QuietNaN'],
])('the parts and predicates of %s', (x, parts, truths) => {
  const names = 'Zero Negative Finite Integer Infinity PositiveInfinity NegativeInfinity NaN QuietNaN SignalingNaN';
  expect([x.numerator, x.unsignedNumerator, x.denominator, x.signum()].join(' ')).toBe(parts);
  expect(
    names
      .split(' ')
      .filter((name) => x[`is${name}`]())
      .join(' '),
  ).toBe(truths);
  expect(x.copy()).toEqual(x);
});

test('other types convert and compare through their exact value', () => {
  const scaled = (type, radix, numerator, exponent) => ({
    [exactValue]: () => ({ type, kind: 'finite', negative: false, numerator, denominator: 1n, radix, exponent }),
  });
  const decimal = scaled('decimal', 10, 50n, -2n);
  const binary = scaled('binary', 2, 6n, -3n);
  expect(
    [ERational.fromEDecimal(decimal), ERational.fromEFloat(binary), ERational.fromEInteger(EInteger.Ten)].join(),
  ).toBe('1/2,3/4,10/1');
  const half = from('2/4');
  expect([
    half.compareToDecimal(decimal),
    half.compareToBinary(binary),
    half.compareToValue('NaN'),
    half.compareTo(0),
  ]).toEqual([0, -1, -1, 1]);
  expect([half.eq(NaN), ERational.NaN.gte(1), ERational.NaN.compareTo(1)]).toEqual([false, false, 1]);
});

test('floats, bits and fixed widths come in exactly', () => {
  expect(String(ERational.fromDouble(0.1))).toBe('3602879701896397/36028797018963968');
  expect(String(ERational.fromSingle(0.1))).toBe('13421773/134217728');
  expect(ERational.fromDoubleBits(1n)).toEqual(create(1, 2n ** 1074n));
  expect([ERational.fromSingleBits(0xff800005), ERational.fromHalfBits(0x3e00)].join()).toBe('-sNaN5,3/2');
  expect(from('-sNaN5').toSingleBits()).toBe(0xff800005);
  const widths = [
    ERational.fromBoolean(true),
    ERational.fromByte(255),
    ERational.fromInt16(-1),
    ERational.fromInt32(2),
    ERational.fromInt64(3n),
  ];
  expect(widths.join()).toBe('1/1,255/1,-1/1,2/1,3/1');
  expect(ERational.fromInt64AsUnsigned(-1n).numerator).toBe(2n ** 64n - 1n);
  expect(() => ERational.fromByte(256)).toThrow(RangeError);
});

test('narrowing', () => {
  expect([from('-7/2').toEInteger(), from('8/2').toEIntegerIfExact()]).toEqual([EInteger.from(-3), EInteger.from(4)]);
  expect(
    [from('-17/2').toSizedEInteger(3), from('14/2').toSizedEIntegerIfExact(3), from(-1).toSizedEInteger(0)].join(),
  ).toBe('-8,7,-1');
  expect([from('511/2').toByteChecked(), from('513/2').toByteUnchecked(), ERational.NaN.toInt32Unchecked()]).toEqual([
    255, 0, 0,
  ]);
  for (const run of [
    () => from(8).toSizedEInteger(3),
    () => from(1).toSizedEInteger(-1),
    () => from('1/2').toSizedEIntegerIfExact(9),
    () => from('1/2').toEIntegerIfExact(),
    () => from('1/2').toInt64IfExact(),
    () => ERational.PositiveInfinity.toEInteger(),
  ]) {
    expect(run).toThrow(RangeError);
  }
});

test('misuse is named', () => {
  expect(() => create(1, 0)).toThrow(/denominator/);
  expect(() => create(0.5, 2)).toThrow(/numerator must be a whole number/);
  for (const denominator of [2, 2n, '2', from(2)]) expect(() => ERational.from(1, denominator)).toThrow(/use create/);
  expect(Array.from(new Set(['1/2', 3]), ERational.from).join()).toBe('1/2,3/1');
  expect(() => new ERational(1, 2)).toThrow(/Use create/);
  expect(() => ERational.createNaN(-1)).toThrow(/payload/);
  expect(() => ERational.One.add(null)).toThrow(/not null/);
  expect(() => ERational.min()).toThrow(/not undefined/);
  expect(['1/2', 3].map(from).join()).toBe('1/2,3/1');
});
