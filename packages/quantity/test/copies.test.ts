import { FuzzInt, MutableNumber, Quantity } from '@enumbers/quantity';
import { computed, readonly, ref } from '@vue/reactivity';
import cloneDeep from 'lodash/cloneDeep.js';
import { describe, expect, test } from 'vitest';

function deepFreeze(value) {
  if (Object(value) !== value || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  return value;
}

function copyBy(keysOf) {
  return function copy(value) {
    if (typeof value !== 'object' || value === null) return value;
    const result = Object.create(Object.getPrototypeOf(value));
    for (const key of keysOf(value)) result[key] = copy(value[key]);
    return result;
  };
}

describe.each([
  ['in a Vue ref', (x) => ref(x).value],
  ['behind a read-only proxy', readonly],
  ['deep-frozen', deepFreeze],
  ['copied by lodash', (x) => cloneDeep({ x }).x],
  ['copied by its enumerable keys', copyBy(Object.keys)],
  ['copied by all its keys', copyBy(Reflect.ownKeys)],
])('%s', (_, wrap) => {
  test.each([Quantity, FuzzInt, MutableNumber])('a result that was never read keeps its sources: %#', (type) => {
    const parts = Array.from({ length: 16 }, (_, index) => Quantity.measured(index, 1).named(`x${index}`));
    const sum = Quantity.sum(parts);
    const wrapped = wrap(type.from(sum));
    expect([`${wrapped}`, wrapped.budget().length, wrapped.covariance(parts[3]).toDouble()]).toEqual([
      '120.0(40)',
      16,
      1,
    ]);
    expect(Quantity.from(wrapped).subtract(sum).toJSON()).toBe('0');
    expect(wrapped).toEqual(type.from(sum));
  });
});

test('a copy of a mutable number changes alone, and keeps its chosen model', () => {
  const original = MutableNumber.from(5).setModel('uniform');
  const copy = cloneDeep(original).setAbsoluteBound(1);
  expect([original.toJSON(), copy.toJSON()]).toEqual(['5', '5 ± 1 uniform']);
  expect(copy).toEqual(MutableNumber.from('5[1]'));
});

test('Vue sees a mutable number change', () => {
  const total = ref(MutableNumber.from('1(3)'));
  const text = computed(() => total.value.toJSON());
  expect(text.value).toBe('1 ± 3');
  total.value.add('1(4)');
  expect(text.value).toBe('2 ± 5');
});

test('a copy that cannot have its sources is refused', () => {
  const x = Quantity.from('1(1)');
  expect(() => `${Object.setPrototypeOf(structuredClone(x), Quantity.prototype)}`).toThrow(/lost its sources/);
  expect(() => Object.assign(Object.create(Quantity.prototype), { summary: 'Quantity(7)' })).toThrow(
    /lost its sources/,
  );
});
