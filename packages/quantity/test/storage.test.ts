import { deserializeQuantities, FuzzInt, NumberSyntaxError, Quantity, serializeQuantities } from '@enumbers/quantity';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const q = (text) => Quantity.from(text);
const reload = (list) => deserializeQuantities(serializeQuantities(list));
const account = (x) => [
  x.toJSON(),
  x.name,
  x.identifier,
  x
    .budget()
    .map(({ name, contribution }) => `${name} ${contribution}`)
    .sort(),
];

test('a tiny difference and a uniform model survive', () => {
  const a = q('1.0(1)');
  const [x, y, z] = reload([a, a.add('0 ± 1e-12'), FuzzInt.measured(7, 2)]);
  expect([y.subtract(x).toJSON(), z.toJSON()]).toEqual(['0 ± 1e-12', '7 ± 2 uniform']);
  expect(x.covariance(a).isZero()).toBe(true);
});

test('work after a reload gives what it would have before', () => {
  const operations = [
    (a, b) => a.add(b),
    (a, b) => a.subtract(b),
    (a, b) => a.multiply(b),
    (a, b) => a.divide(b),
    (a) => a.atan(),
    (a) => a.negate(),
    (a) => a.named('"é\ud800'),
    (a) => (a.isFinite() ? a.withRelativeBound(0.1) : a),
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...operations), fc.nat(), fc.nat()), { maxLength: 12 });
  const run = (list, chosen) => {
    for (const [operate, i, j] of chosen) list.push(operate(list[i % list.length], list[j % list.length]));
    return list;
  };
  const property = fc.property(steps, steps, (before, after) => {
    const start = ['1.5(1)', '1/3 ± 1e-70 uniform', '-2/7', 'NaN', '-Infinity'].map(q);
    const long = Quantity.sum(Array.from({ length: 20 }, (_, index) => Quantity.measured(1, index + 1)));
    const list = run([...start, long, Quantity.Two.sqrt(80), q(4).withModel('uniform')], before);
    const text = serializeQuantities(list);
    expect(text).toMatch(/^[ -~]*$/);
    expect(run(deserializeQuantities(text), after).map(account)).toEqual(run(list, after).map(account));
  });
  fc.assert(property, { numRuns: 100 });
});

test('residuals from a mean are not stored term by term', () => {
  const count = 1000;
  const readings = Array.from({ length: count }, (_, index) => Quantity.measured(index, 1));
  const mean = Quantity.sum(readings).divide(count);
  const text = serializeQuantities(readings.map((x) => x.subtract(mean)));
  // Each term takes over ten characters.
  expect(text.length).toBeLessThan(2 * count * count);
  const residuals = deserializeQuantities(text);
  expect(Quantity.sum(residuals).toJSON()).toBe('0');
  expect(residuals[7].covariance(residuals[900]).toString()).toBe('-0.001');
});

const sample = serializeQuantities([q('1(3)').add('1[4]')]);

test('text is read as editors save it', () => {
  const saved = `\uFEFF${JSON.stringify(JSON.parse(sample), null, '\t').replaceAll('\n', '\r\n')}\r\n`;
  expect(deserializeQuantities(saved)).toEqual(deserializeQuantities(sample));
  expect(() => deserializeQuantities(Buffer.from(saved, 'utf16le').toString())).toThrow(/UTF-16/);
  expect(() => deserializeQuantities(JSON.parse(sample))).toThrow(TypeError);
  expect(() => serializeQuantities(q(1))).toThrow(/must be a list/);
  expect(reload([])).toEqual([]);
});

test.each([
  [/.*/, '["1 ± 2"]', /not from serializeQuantities/],
  [/.$/, '', /JSON/],
  ['"version":1', '"version":2', /version 2.*Upgrade/],
  ['"error"', '"eror"', /quantities\[0\] has the unknown field "eror"/],
  ['"value":"2"', '"value":2', /quantities\[0\].value must be a string/],
  ['"value":"2"', '"value":"2(1)"', /no bound of its own/],
  ['"value":"2"', '"value":"NaN"', /must be finite/],
  ['"uniform"', '"none"', /sources\[1\].model/],
  ['"id":1', '"id":0', /sources\[1\].model must be one of gaussian,/],
  ['[1,"4"]', '[2,"4"]', /terms\[1\]\[0\] must be the index/],
  ['[1,"4"]', '[0,"4"]', /terms\[1\]\[0\] must be the index/],
  ['[1,"4"]', '[1,"Infinity"]', /finite decimal/],
  ['"sums":[]', '"sums":[[[2,"1"]]]', /sums\[0\]\[0\]\[0\] must be the index/],
  ['{"number":"1.0(30)"}', `${'["-",'.repeat(1000)}"x"${']'.repeat(1000)}`, /nested at most/],
])('damage %# is named', (from, to, message) => {
  const read = () => deserializeQuantities(sample.replace(from, to));
  expect(read).toThrow(NumberSyntaxError);
  expect(read).toThrow(message);
});
