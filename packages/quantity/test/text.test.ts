import { LimitError, NumberSyntaxError, PrecisionRequiredError, Quantity } from '@enumbers/quantity';
import { ERational } from '@enumbers/rational';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const q = (text) => Quantity.from(text);
const numRuns = Number(process.env.ENUMBERS_FUZZ_RUNS ?? 2000);

describe('reading', () => {
  test.each([
    ['1.234(56)', '1.234 ± 0.056'],
    ['6.67430(15)e-11', '6.6743e-11 ± 1.5e-15'],
    ['6.674 30(15) e-11', '6.6743e-11 ± 1.5e-15'],
    ['6.674\u200930(15) × 10⁻¹¹', '6.6743e-11 ± 1.5e-15'],
    ['6.67430 (15) x 10^−11', '6.6743e-11 ± 1.5e-15'],
    ['6.674 30 e-11 ± 0.000 15 e-11', '6.6743e-11 ± 1.5e-15'],
    ['1.5[1]', '1.5 ± 0.1 uniform'],
    ['12.3(1.2)', '12.3 ± 1.2'],
    ['12.3(12)', '12.3 ± 1.2'],
    ['1200(50)', '1200 ± 50'],
    ['1.5(0)', '1.5'],
    ['1.5±0.1', '1.5 ± 0.1'],
    ['\ufeff −1.5\u00a0+/-  .1\r\n', '-1.5 ± 0.1'],
    ['+1.5+-0.1', '1.5 ± 0.1'],
    ['-200 ± 1.5 %', '-200 ± 3'],
    ['(1.5 ± 0.1)e3', '1500 ± 100'],
    ['-( 1.5 ± 0.1 )E+3 uniform', '-1500 ± 100 uniform'],
    ['1.5 ± 0.1e3', '1.5 ± 100'],
    ['1_000.5(2)', '1000.5 ± 0.2'],
    ['299 792 458', '299792458'],
    ['2.897 771... e-3', '0.002897771 ± 1e-9 uniform'],
    ['22/7', '22/7'],
    ['-1 1/2', '-1.5'],
    ['1 100/200', '1.5'],
    ['22/7 ± 1/8', '22/7 ± 0.125'],
    ['1.234(5)(12)', '1.234 ± 0.013'],
    ['1.234(3)stat(4)syst(12)e3', '1234 ± 13'],
    ['1.234[5][12]', '1.234 ± 0.017 uniform'],
    ['10(1)[3]', '10 ± 2'],
    ['10[3](0)', '10 ± 3 uniform'],
    ['125.1 ± 0.3 (stat.) ± 0.4 (syst.)', '125.1 ± 0.5'],
    ['9.81 (±0.02)', '9.81 ± 0.02'],
    ['9.81(±.02)', '9.81 ± 0.02'],
    ['9.81 (+/- 2)', '9.81 ± 2'],
    ['-1.5e3 [± 20]', '-1500 ± 20 uniform'],
    ['6.674e-11 (1.5e-15)', '6.674e-11 ± 1.5e-15'],
    ['200 (1.5%)', '200 ± 3'],
    ['-1¾ ± ⅛', '-1.75 ± 0.125'],
    ['2 1⁄3', '7/3'],
    ['2 1∕3', '7/3'],
    ['²²⁄₇', '22/7'],
    ['1 ¹⁵⁄₁₆ ± ⅟₃₂', '1.9375 ± 0.03125'],
    ['3↉', '3'],
    ['0x10', '16'],
    ['-inf', '-Infinity'],
  ])('%j', (text, expected) => {
    expect(q(text).toJSON()).toBe(expected);
  });

  test.each([
    ['', 0],
    ['1,5(1)', 1],
    ['1.5(', 4],
    ['1.5(1]', 5],
    ['1.5(-1)', 4],
    ['1.5 ± ', 6],
    ['1.5 ± -1', 6],
    ['1.5(1) ± 1', 6],
    ['1.5e3(2)', 5],
    ['1(1/2)', 1],
    ['1.234(±5)', 5],
    ['1.5 ± 0.1 (7%)', 9],
    ['1.5(1)(', 6],
    ['(1 ± 3 ± 4) uniform', 11],
    ['1.5¾', 3],
    ['10²/2', 2],
    ['¹⁄₀', 0],
    ['1(¹⁄₂)', 1],
    ['1 2', 1],
    ['1234 567', 4],
    ['0.12 345', 4],
    ['1.5/2', 3],
    ['1/0', 2],
    ['(1.5)', 4],
    ['1.5(1)e', 7],
    ['1.5(1) m', 6],
    ['1.5 uniform', 3],
    ['Infinity ± 1', 8],
    ['2 x 103', 1],
    ['1.5(.1 )', 6],
    ['1\t000', 1],
    ['(1 ± 1 gaussian) uniform', 16],
  ])('refuses %j at %i', (text, position) => {
    expect(() => q(text)).toThrow(expect.objectContaining({ name: 'NumberSyntaxError', position }));
    expect(Quantity.tryFrom(text)).toBeUndefined();
  });

  test('a decimal comma is read only when asked for', () => {
    expect(Quantity.fromString('1,5 ± 0,1', { decimalComma: true }).toJSON()).toBe('1.5 ± 0.1');
    expect(() => Quantity.fromString('1.500', { decimalComma: true })).toThrow(NumberSyntaxError);
    expect(() => q('1,5 ± 0,1')).toThrow(/decimalComma/);
    expect(() => Quantity.fromString(' 1')).toThrow(NumberSyntaxError);
  });

  test('long text is read in one pass', () => {
    const million = 1_000_000;
    expect(q(`${'0'.repeat(million)}1.5(1)`).toJSON()).toBe('1.5 ± 0.1');
    expect(q(`1${' '.repeat(million)}±${' '.repeat(million)}2`).toJSON()).toBe('1 ± 2');
    expect(Quantity.tryFrom(`0.${'000 '.repeat(million / 4)}?`)).toBeUndefined();
  });
});

describe('writing', () => {
  test.each([
    ['1.5[1]', {}, '1.50[10]'],
    ['6.67430(15)e-11', {}, '6.67430(15)e-11'],
    ['1.23456 ± 0.0996', {}, '1.23(10)'],
    ['9.9996e-9 ± 2e-11', {}, '1.0000(20)e-8'],
    ['123456 ± 789', {}, '1.2346(79)e+5'],
    ['123456 ± 789', { notation: 'decimal' }, '123460(790)'],
    ['123456 ± 789', { form: 'plusMinus' }, '(1.2346 ± 0.0079)e+5'],
    ['-0.001 ± 10', {}, '0(10)'],
    ['1 ± 1000', {}, '0.0(10)e+3'],
    ['1.5[1]', { form: 'plusMinus', decimalComma: true }, '1,50 ± 0,10 uniform'],
    ['1.2345(12)', { places: 2 }, '1.23(1)'],
    ['1.2(3)', { places: 3 }, '1.200(300)'],
    ['1234.5(12)', { places: 3, notation: 'scientific' }, '1.235(1)e+3'],
    ['1.23456(123)', { tolerance: 0.0005 }, '1.235(1)'],
    ['0.75(1)', { notation: 'ratio' }, '3/4 ± 0.010'],
    ['22/7', {}, '22/7'],
    ['22/7', { places: 3 }, '3.143'],
    ['22/7', { places: 2, notation: 'scientific' }, '3.14e+0'],
    ['22/7', { tolerance: 0.003 }, '3.14'],
    ['22/7', { tolerance: 0.002 }, '3.143'],
    ['-0.001', { places: 2 }, '0.00'],
    ['-3.14159265', { notation: 'ratio', tolerance: 1e-6 }, '-355/113'],
    ['6.02214076e23', {}, '6.02214076e+23'],
    ['100000', {}, '100000'],
  ])('%s with %j', (text, options, expected) => {
    expect(q(text).toString(options)).toBe(expected);
  });

  test('toFixed gives the value alone', () => {
    expect([q('9.815(12)').toFixed(2), q('2/3').toFixed(3, 'trunc'), q('-0.001(5)').toFixed(1)]).toEqual([
      '9.82',
      '0.666',
      '0.0',
    ]);
  });

  test('refuses bad options', () => {
    expect(() => q(1).toString({ place: 2 })).toThrow(/no option "place"/);
    expect(() => q(1).toString({ places: 2, tolerance: 1 })).toThrow(TypeError);
    expect(() => q(1).toString({ boundDigits: 0 })).toThrow(RangeError);
    expect(() => q('1/3').toString({ notation: 'decimal' })).toThrow(PrecisionRequiredError);
  });

  const scaled = (least) =>
    fc.tuple(fc.integer({ min: least, max: 99999 }), fc.integer({ min: -30, max: 30 })).map((parts) => parts.join('e'));
  const values = fc.tuple(scaled(-99999), fc.integer({ min: 1, max: 12 })).map(([n, d]) => ERational.from(n).divide(d));
  const quantities = fc
    .tuple(values, scaled(1), fc.constantFrom('uniform', 'gaussian'))
    .map((args) => Quantity.measured(...args));

  test('every form reads back to within its rounding', () => {
    const options = fc.record({
      form: fc.constantFrom('bracket', 'plusMinus'),
      notation: fc.constantFrom('auto', 'decimal', 'scientific', 'ratio'),
      decimalComma: fc.boolean(),
    });
    const property = fc.property(quantities, options, (x, chosen) => {
      const back = Quantity.fromString(x.toString(chosen), { decimalComma: chosen.decimalComma });
      const slack = back.absoluteBound.multiply('0.05');
      expect(back.model).toBe(x.model);
      expect(back.value.subtract(x.value).abs().lte(slack)).toBe(true);
      expect(back.absoluteBound.subtract(x.absoluteBound).abs().lte(slack)).toBe(true);
    });
    fc.assert(property, { numRuns });
  });

  test('JSON keeps the value, bound and model of a result', () => {
    const property = fc.property(quantities, quantities, (x, y) => {
      const result = x.multiply(y).add(x.atan());
      expect(q(JSON.parse(JSON.stringify(result))).equals(result)).toBe(true);
    });
    fc.assert(property, { numRuns: numRuns / 4 });
  });

  test('a tolerance is kept', () => {
    const property = fc.property(values, scaled(1), fc.constantFrom('auto', 'ratio'), (value, tolerance, notation) =>
      q(q(value).toString({ tolerance, notation })).value.subtract(value).abs().lte(tolerance),
    );
    fc.assert(property, { numRuns });
  });
});

test('fuzzed text gives a value that round-trips, or one of our errors', () => {
  const pieces = [
    ...'0123456789.()[]±+-−eE/_ ,%x⁻³…\u2009\ud800',
    '+/-',
    '...',
    ' 000',
    '×10^',
    'e999999999',
    ' uniform',
    'NaN',
  ];
  const seeds = ['', '1.234(56)e-3', '1.5[1]', '(1.5 ± 0.1)e3', '1 1/2 +/- 2%', '6.674 30 e-11 ± 0.000 15 e-11'];
  const edits = fc.array(fc.tuple(fc.nat(30), fc.nat(1), fc.constantFrom('', ...pieces)), { maxLength: 4 });
  let accepted = 0;
  const property = fc.property(fc.constantFrom(...seeds), edits, (seed, changes) => {
    const text = changes.reduce((now, [at, cut, piece]) => now.slice(0, at) + piece + now.slice(at + cut), seed);
    // Exponents just under the size limit are valid, and take seconds.
    fc.pre(!/(?<!\d)\d{5,7}(?!\d)/.test(text.replace(/^[^eE^]*|_/g, '')));
    let quantity: Quantity;
    try {
      quantity = q(text);
    } catch (error) {
      return error instanceof LimitError || (error instanceof NumberSyntaxError && error.position <= text.length);
    }
    accepted++;
    return q(quantity.toJSON()).equals(quantity) && q(quantity.toString()).model === quantity.model;
  });
  fc.assert(property, { numRuns: numRuns * 5 });
  expect(accepted).toBeGreaterThan(numRuns / 2);
});

test.each(['1 000/3', '1 500/3', '1 001/300', '2 ± 1 3/2'])('%s is not taken for a mixed number', (text) => {
  expect(() => q(text)).toThrow(NumberSyntaxError);
});

test('a ratio within a tolerance is the first that a search by denominator finds', () => {
  const ratios = (least) => fc.tuple(fc.bigInt(least, 60n), fc.bigInt(1n, 60n)).map(([n, d]) => ERational.create(n, d));
  const property = fc.property(ratios(0n), fc.integer({ min: 1, max: 2000 }), (value, thousandths) => {
    const tolerance = ERational.create(thousandths, 1000);
    const [low, high] = [ERational.max(value.subtract(tolerance), 0), value.add(tolerance)];
    let below = 1;
    while (low.multiply(below).ceil().gt(high.multiply(below))) below++;
    const found = q(value).toString({ notation: 'ratio', tolerance });
    expect(ERational.from(found)).toEqual(ERational.create(low.multiply(below).ceil(), below));
  });
  fc.assert(property, { numRuns });
});

test('a ratio with long terms is found within a tolerance', () => {
  const ratio = ERational.create(3n ** 20_000n, 7n ** 11_291n);
  const text = q(ratio.add('1e-30000')).toString({ notation: 'ratio', tolerance: '1e-29999' });
  expect(text === ratio.toString()).toBe(true);
});
