// These sizes finish in a moment, and would overflow the stack or never finish by a recursive or quadratic method.
import { EContext, EDecimal } from '@enumbers/edecimal';
import { Quantity } from '@enumbers/quantity';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const measurements = (count) => Array.from({ length: count }, (_, index) => Quantity.measured(index, 1));
const digits = (x) => x.value.toString().length;

test('a long sum', () => {
  expect(Quantity.sum(measurements(90_000)).toJSON()).toBe('4049955000 ± 300');
});

test('reading a running sum at each step, and partial sums from the last', () => {
  const list = measurements(10_000);
  const partial = [Quantity.Zero];
  let running = Quantity.Zero;
  for (const [index, x] of list.entries()) {
    running = running.add(x);
    expect(running.absoluteBound.toDouble()).toBeCloseTo(Math.sqrt(index + 1), 11);
    partial.push(partial[index].add(x.negate()));
  }
  for (let count = list.length; count > 0; count--) {
    expect(partial[count].absoluteBound.toDouble()).toBeCloseTo(Math.sqrt(count), 11);
  }
});

test('residuals from a mean', () => {
  const count = 10_000;
  const list = measurements(count);
  const mean = Quantity.sum(list).divide(count);
  const residuals = list.map((x) => x.subtract(mean));
  expect(Quantity.sum(residuals).toJSON()).toBe('0');
  const squares = Quantity.sum(residuals.map((x) => x.square()));
  expect(squares.absoluteBound.toDouble()).toBeCloseTo(2 * Math.sqrt((count ** 3 - count) / 12), 7);
  for (const x of residuals) expect(x.absoluteBound.toDouble()).toBeCloseTo(Math.sqrt(1 - 1 / count), 14);
});

test('a graph with 2^5000 paths', () => {
  let x = Quantity.from('1(3)').add('1(4)');
  for (let step = 0; step < 5000; step++) x = x.add(x).half();
  expect(x.toJSON()).toBe('2 ± 5');
});

test('an iteration keeps its value short and its rounding in its bound', () => {
  const ctx = EContext.forPrecision(500);
  let [measured, rounded] = [Quantity.from('0.2[1]'), Quantity.Sqrt2.half()];
  let [fine, finer] = [EDecimal.from('0.2'), EDecimal.from('0.5').sqrt(ctx)];
  for (let step = 0; step < 1500; step++) {
    [measured, rounded] = [measured, rounded].map((x) => x.multiply('2.9').multiply(x.negate().add(1)));
    [fine, finer] = [fine, finer].map((x) => x.multiply('2.9').multiply(x.negate().add(1), ctx));
    expect(Math.max(digits(measured), digits(rounded))).toBeLessThan(700);
  }
  expect(measured.agreesWith(fine) && measured.absoluteBound.lt('1e-48')).toBe(true);
  expect(rounded.agreesWith(finer) && rounded.absoluteBound.lt('1e-48')).toBe(true);
});

test('exact operands are never rounded', () => {
  const x = Quantity.from('1(1)');
  expect(x.subtract(x).add('2/3').pow(2000).multiply('2/3').toJSON()).toBe(`${2n ** 2001n}/${3n ** 2001n}`);
});

test('a high power of a measurement is not built in full', () => {
  const grown = Quantity.from('1.000000001 ± 1e-15').pow(1e9);
  expect(grown.toString()).toBe('2.7182818(27)');
});

test('rounding errors do not compound in a system of two variables', () => {
  const turn = Quantity.from('0.7');
  const [cos, sin] = [turn.cos(200), turn.sin(200)].map(({ value }) => value);
  let [x, y] = [Quantity.from('1.00(1)'), Quantity.from('0.00(1)')];
  for (let step = 0; step < 1000; step++) {
    [x, y] = [x.multiply(cos).subtract(y.multiply(sin)), x.multiply(sin).add(y.multiply(cos))];
    expect(x.absoluteBound.toString()).toBe('0.01');
  }
  expect(x.toDouble()).toBeCloseTo(Math.cos(700), 12);
});

test('merged rounding errors still bound an iteration with no measurement', () => {
  let x = Quantity.from(3);
  for (let step = 0; step < 3000; step++) x = x.log().exp();
  expect(x.agreesWith(3)).toBe(true);
  expect(x.absoluteBound.lt('1e-44')).toBe(true);
});

test.each(['1(1)', '1[1]'])('merged rounding errors are all there when the measurement %s cancels', (text) => {
  const x = Quantity.from(text);
  let sum = x;
  for (let step = 0; step < 100; step++) {
    sum = sum.add(Quantity.Two.sqrt(28));
    expect(sum.absoluteBound.toString()).toBe('1');
  }
  // Each root is off by up to 5e-28.
  const rest = sum.subtract(x);
  expect(rest.absoluteBound.toString()).toBe('5E-26');
  expect(rest.agreesWith(Quantity.Sqrt2.multiply(100))).toBe(true);
  expect(rest.budget().map(({ name, share }) => [name, share])).toEqual([['rounding', 1]]);
});

test('the rounding part of a bound does not compound from merge to merge', () => {
  const [cos, sin] = ['3/5', '4/5'];
  let [x, y] = [Quantity.from('0(1)'), Quantity.Zero];
  let [exactX, exactY] = [x, y];
  // A bound of 5e-50 about 0. A turn keeps lengths, so 4,000 of them come to about 2/π of 2e-46.
  const rounding = () => Quantity.Two.sqrt().subtract(Quantity.Sqrt2.value);
  for (let step = 0; step < 400; step++) {
    [x, y] = [x.multiply(cos).subtract(y.multiply(sin)), x.multiply(sin).add(y.multiply(cos))];
    [exactX, exactY] = [
      exactX.multiply(cos).subtract(exactY.multiply(sin)),
      exactX.multiply(sin).add(exactY.multiply(cos)),
    ];
    x = x.add(Quantity.sum(Array.from({ length: 10 }, rounding)));
    expect([x.model, y.model]).toEqual(['gaussian', 'gaussian']);
  }
  const { absoluteBound } = x.subtract(exactX);
  expect(absoluteBound.gt('1e-46') && absoluteBound.lt('1e-44')).toBe(true);
});

test('a simulation with no measurement keeps a narrow bound', () => {
  let [angle, speed] = [Quantity.One, Quantity.Zero];
  let [nearAngle, nearSpeed] = [1, 0];
  for (let step = 0; step < 2000; step++) {
    speed = speed.subtract(angle.sin().divide(100));
    angle = angle.add(speed.divide(100));
    nearSpeed -= Math.sin(nearAngle) / 100;
    nearAngle += nearSpeed / 100;
  }
  expect(angle.toDouble()).toBeCloseTo(nearAngle, 11);
  expect(angle.absoluteBound.lt('1e-40')).toBe(true);
});

test('any graph, read in any order, has the bound of its dense coefficients', () => {
  const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(), fc.constantFrom(-1n, 1n, 2n), fc.nat(40)), {
    minLength: 100,
    maxLength: 200,
  });
  const property = fc.property(steps, (list) => {
    const nodes = Array.from({ length: 20 }, (_, index) => ({
      quantity: Quantity.measured(0, 1, 'uniform'),
      row: Array.from({ length: 20 }, (_, column) => BigInt(column === index)),
    }));
    const check = ({ quantity, row }) => {
      const exact = row.reduce((sum, weight) => sum + (weight < 0n ? -weight : weight), 0n);
      expect(quantity.absoluteBound.subtract(exact).abs().multiply('1e19').lte(exact)).toBe(true);
    };
    for (const [back, any, factor, read] of list) {
      const [a, b] = [nodes.at(-1 - back), nodes[any % nodes.length]];
      const row = a.row.map((weight, column) => weight + factor * b.row[column]);
      nodes.push({ quantity: a.quantity.add(b.quantity.multiply(factor)), row });
      if (read === 0) check(b);
    }
    nodes.reverse().forEach(check);
  });
  fc.assert(property, { numRuns: 40 });
});
