// What other code does with an instance.
import { Decimal } from '@enumbers/decimal-js';
import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import { EInteger } from '@enumbers/integer';
import { Quantity } from '@enumbers/quantity';
import { ERational } from '@enumbers/rational';
import { EReal } from '@enumbers/real';
import { Decimal as PrismaDecimal } from '@prisma/client-runtime-utils';
import Real from 'decimal.js';
import { expect, test } from 'vitest';
import { shown } from './cases.js';

const TEXTS = ['0', '-0', 'NaN', 'Infinity', '-Infinity', '-12345.67', '1e-9', '1e7', `${'1234567890'.repeat(5)}e-33`];

test('equal values are deeply equal, however they were reached', () => {
  const groups = [
    [Decimal('0.30'), Decimal(0.1).times(3), Decimal(3).div(10), Decimal(0.09).sqrt(), Decimal('0.304').toDP(2)],
    [Decimal(1000), Decimal('1e3'), Decimal(1000n), Decimal(999).plus(1), Decimal(10).pow(3), Decimal('0x3e8')],
    [Decimal(0), Decimal('0.00'), Decimal(1.5).minus(1.5), Decimal(1).ln(), Decimal('1e-9000000000000001')],
    [Decimal(NaN), Decimal('-NaN'), Decimal(NaN).neg(), Decimal(-1).sqrt(), Decimal(0).div(0)],
  ];
  for (const [first, ...rest] of groups) for (const x of rest) expect(x).toStrictEqual(first);
  expect(Decimal(1)).not.toEqual(Decimal(2));
  expect(Decimal(0)).not.toEqual(Decimal(-0));
});

test.each([Real, PrismaDecimal])('another copy of decimal.js takes ours, and we take its', (Other) => {
  for (const text of TEXTS) {
    const expected = shown(new Other(text));
    expect(shown(new Other(Decimal(text)))).toStrictEqual(expected);
    expect(Decimal(new Other(text))).toStrictEqual(Decimal(text));
  }
  expect([Other.isDecimal(Decimal(1)), Decimal.isDecimal(new Other(1))]).toEqual([true, true]);
  expect([null, undefined, 1, {}, EDecimal.One].filter(Decimal.isDecimal)).toEqual([]);
  expect(`${new Other(1).plus(Decimal(2))} ${Decimal(1).plus(new Other(2))}`).toBe('3 3');
});

test('an object that only claims to be a Decimal is refused', () => {
  const claim = { toStringTag: '[object Decimal]', s: 1, e: 0, d: [5] };
  expect(`${Decimal(claim)}`).toBe('5');
  for (const fault of [{ d: [] }, { d: ['5'] }, { d: [1, 1e7] }, { e: 0.5 }, { s: 2 }, { d: undefined }]) {
    expect(() => Decimal({ ...claim, ...fault })).toThrow('[DecimalError] Invalid argument');
  }
});

test('writing s changes that instance alone', () => {
  const x = Decimal(5);
  const copies = [Decimal(x), x.abs(), x.toDP(2), x.round(), Decimal.max(x), x.clamp(0, 9), x.toFraction()[0]];
  for (const copy of copies) copy.s = -copy.s;
  expect(copies).toStrictEqual(copies.map(() => Decimal(-5)));
  expect(`${x}`).toBe('5');
  x.s = null;
  expect(x).toStrictEqual(Decimal(NaN));
});

test('stored fields can be assigned in any order, to any instance or to a bare object', () => {
  const starts = [...TEXTS.map((text) => () => Decimal(text)), () => Object.create(Decimal.prototype)];
  for (const text of TEXTS) {
    const stored = JSON.parse(JSON.stringify({ ...new Real(text) }));
    for (const start of starts) {
      for (const order of ['sed', 'sde', 'esd', 'eds', 'dse', 'des']) {
        const x = start();
        for (const name of order) x[name] = stored[name];
        expect(shown(x)).toStrictEqual(shown(new Real(text)));
        expect(Decimal(x)).toStrictEqual(Decimal(text));
      }
    }
  }
});

test('stored fields that were given the prototype are an operand', () => {
  const revived = Object.setPrototypeOf({ s: -1, e: 1, d: [15, 5000000] }, Decimal.prototype);
  expect(`${Decimal(revived)} ${Decimal(1).plus(revived)}`).toBe('-15.5 -14.5');
  expect(() => Decimal({ constructor: Decimal })).toThrow('[DecimalError] Invalid argument');
});

test('every property of the prototype can be read, as mocking tools do', () => {
  const { s, e, d } = Decimal.prototype;
  expect([s, e, d]).toStrictEqual([undefined, undefined, undefined]);
});

test('an instance works when frozen, proxied or copied with its prototype', () => {
  const copy = (x) =>
    typeof x === 'object'
      ? Object.assign(
          Object.create(Object.getPrototypeOf(x)),
          Object.fromEntries(Object.entries(x).map(([key, field]) => [key, copy(field)])),
        )
      : x;
  const proxy = (x) => (typeof x === 'object' ? new Proxy(x, { get: (...args) => proxy(Reflect.get(...args)) }) : x);
  const freeze = (x) => (typeof x === 'object' && Object.values(x).map(freeze) ? Object.freeze(x) : x);
  for (const change of [copy, proxy, freeze]) {
    const x = change(Decimal('-2.25'));
    expect([`${x.times(x)}`, `${x.abs().sqrt()}`, x.s, x.e, [...x.d]]).toEqual(['5.0625', '1.5', -1, 0, [2, 2500000]]);
  }
});

test('an instance is an operand of every enumbers type', () => {
  const sums = [EDecimal, EFloat, EInteger, ERational, EReal].map((type) => type.from(1).add(Decimal(200)));
  expect([...sums, Quantity.from(1).add(Decimal(200)).value].map((sum) => sum.eq(201))).toEqual(Array(6).fill(true));
  for (const text of TEXTS) expect(EDecimal.from(Decimal(text))).toEqual(EDecimal.from(new Real(text)));
});
