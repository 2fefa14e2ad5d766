import { FuzzInt, MutableNumber, Quantity } from '@enumbers/quantity';
import { describe, expect, test } from 'vitest';

describe('FuzzInt', () => {
  const count = FuzzInt.measured(120, 6);

  test.each([
    [() => count.add('30[2]'), '150 ± 8 uniform'],
    [() => count.subtract(count), '0'],
    [() => count.multiply(FuzzInt.measured(10, 1)), '1200 ± 180 uniform'],
    [() => count.scale(-2), '-240 ± 12 uniform'],
    [() => count.negate().abs(), '120 ± 6 uniform'],
    [() => count.pow(2), '14400 ± 1440 uniform'],
    [() => count.factor(8), '15 ± 0.75 uniform'],
    [() => count.withModel('gaussian').withRelativeBound(0.1), '120 ± 12'],
    [() => FuzzInt.from(7).withModel('gaussian').withAbsoluteBound(1), '7 ± 1'],
    [() => FuzzInt.from(7).withAbsoluteBound(1), '7 ± 1 uniform'],
  ])('%s', (make, expected) => {
    expect(make()).toBeInstanceOf(FuzzInt);
    expect(make().toJSON()).toBe(expected);
    expect(FuzzInt.from(expected)).toEqual(make());
  });

  test('a long value is not rounded', () => {
    expect(FuzzInt.measured(3, 1).pow(5000).add(1).toBigInt()).toBe(3n ** 5000n + 1n);
  });

  test('two make a ratio', () => {
    expect(Quantity.ratio(count, FuzzInt.measured(200, 10))).toEqual(Quantity.from('0.60[6]'));
    expect(count.divide(count.named('n'))).toEqual(Quantity.One);
    expect(count.toQuantity()).not.toEqual(count);
  });

  test('refuses what is not whole', () => {
    for (const call of [
      () => FuzzInt.from('1.5(1)'),
      () => FuzzInt.from(1e29),
      () => FuzzInt.from('Infinity'),
      () => FuzzInt.measured(0.5, 1),
      () => count.add(0.5),
      () => count.scale(0.5),
      () => count.pow(-1),
      () => count.factor(7),
      () => count.factor(0),
      () => count.factor(-2),
    ]) {
      expect(call).toThrow(RangeError);
    }
    expect(FuzzInt.tryFrom('1/2')).toBeUndefined();
  });
});

describe('MutableNumber', () => {
  test.each([
    ['add', ['1(0)'], '-3 ± 1'],
    ['subtract', [2], '-6 ± 1'],
    ['multiply', [3], '-12 ± 3'],
    ['divide', [8], '-0.5 ± 0.125'],
    ['scale', [0.5], '-2 ± 0.5'],
    ['negate', [], '4 ± 1'],
    ['invert', [], '-0.25 ± 0.0625'],
    ['raiseToPower', [2], '16 ± 8'],
    ['forcePositive', [], '4 ± 1'],
    ['set', ['22/7'], '22/7'],
    ['setAbsoluteBound', [3], '-4 ± 3'],
    ['setRelativeBound', [0.5, 'uniform'], '-4 ± 2 uniform'],
    ['setModel', ['none'], '-4'],
    ['setIdentifier', ['x'], '-4 ± 1'],
  ])('%s changes only this number, and not a constant', (method, args, expected) => {
    const x = MutableNumber.measured(-4, 1);
    const constant = x.clone().setConstant();
    const made = [x.toQuantity(), Quantity.One.multiply(x), FuzzInt.from(x), x.clone(), constant];
    expect(x[method](...args)).toBe(x);
    expect(x.toJSON()).toBe(expected);
    expect(() => constant[method](...args)).toThrow(/is a constant/);
    for (const other of made) expect([other.toJSON(), other.name]).toEqual(['-4 ± 1', undefined]);
    expect([constant.isMutable(), constant.clone().isMutable()]).toEqual([false, true]);
  });

  test('keeps sources and builds on its name', () => {
    const x = MutableNumber.from('2(1)').setIdentifier('x');
    expect(x.clone().subtract(x).toJSON()).toBe('0');
    expect(x.add(x).identifier).toBe('x + x');
  });

  test('a model may be set before the bound, and a failed change leaves no trace', () => {
    const x = MutableNumber.from(5).setModel('uniform');
    expect(() => x.setModel('flat')).toThrow(RangeError);
    expect(() => x.scale('2(1)')).toThrow(RangeError);
    expect(x.clone().setAbsoluteBound(1).toJSON()).toBe('5 ± 1 uniform');
    expect(x.setAbsoluteBound(1).toJSON()).toBe('5 ± 1 uniform');
  });
});

test.each([FuzzInt, MutableNumber])('from takes maxDigits: %#', (type) => {
  expect(type.from('999[5]', { maxDigits: 3 }).toJSON()).toBe('999 ± 5 uniform');
  expect(() => type.from('1e3', { maxDigits: 3 })).toThrow(/maxDigits/);
});

test.each([Quantity, FuzzInt, MutableNumber])('from refuses a second number, but not an index from map: %#', (type) => {
  for (const bound of [4, '4', 4n, Quantity.Two.absoluteBound]) expect(() => type.from(480, bound)).toThrow(/measured/);
  expect([1, 2].map(type.from).join()).toBe('1,2');
  expect(Array.from([1, 2], type.from).join()).toBe('1,2');
});
