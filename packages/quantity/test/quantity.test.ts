import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { EContext, EDecimal } from '@enumbers/edecimal';
import { LimitError, Quantity } from '@enumbers/quantity';
import { ERational } from '@enumbers/rational';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const q = (text) => Quantity.from(text);
const json = (quantity) => quantity.toJSON();

describe('making', () => {
  test.each([
    [() => Quantity.measured(1.5, 0.1), '1.5 ± 0.1'],
    [() => Quantity.measured('1/3', '0.01', 'uniform'), '1/3 ± 0.01 uniform'],
    [() => Quantity.measured(2, 0, 'uniform'), '2'],
    [() => Quantity.fromDigits('1.50'), '1.5 ± 0.005 uniform'],
    [() => Quantity.fromDigits(EDecimal.from('1.2e3')), '1200 ± 50 uniform'],
    [() => Quantity.fromDigits('0.00'), '0 ± 0.005 uniform'],
    [() => Quantity.fromSignificantFigures(0.001234, 3), '0.001234 ± 0.000005 uniform'],
    [() => Quantity.fromSignificantFigures(1000, 2), '1000 ± 50 uniform'],
    [() => Quantity.fromSingle(0.1), '0.100000001490116119384765625'],
    [() => q(-200).withRelativeBound(0.01), '-200 ± 2'],
    [() => q(0).withAbsoluteBound(3, 'uniform'), '0 ± 3 uniform'],
    [() => q('5[1]').withAbsoluteBound(2), '5 ± 2 uniform'],
    [() => q('5[1]').withModel('gaussian'), '5 ± 1'],
    [() => q('5[1]').withModel('none'), '5'],
    [() => q(200).withModel('uniform').withRelativeBound(0.01), '200 ± 2 uniform'],
    [() => q(100).withModel('uniform').named('x').multiply(2).withAbsoluteBound(2), '200 ± 2 uniform'],
    [() => q('5[1]').withAbsoluteBound(0).withAbsoluteBound(2), '5 ± 2 uniform'],
    [() => q(5).withModel('uniform').withModel('none').withAbsoluteBound(2), '5 ± 2'],
    // Python: statistics.mean and statistics.stdev on Fractions, with the root in decimal.
    [() => Quantity.mean([9.79, 9.82, 9.81, 9.78, 9.85]), '9.81 ± 0.012247448713915890491'],
    [() => Quantity.mean('1e30', 10n ** 30n + 2n), '1000000000000000000000000000001 ± 1'],
    [() => Quantity.mean(new Set([-1, 1])), '0 ± 1'],
    [() => Quantity.mean(3, 3), '3'],
    [() => Quantity.from('999/998 ± 0.01', { maxDigits: 3 }), '999/998 ± 0.01'],
    [() => Quantity.from(4, null).sqrt(null), '2'],
    [() => q(ERational.create(2, 4)), '0.5'],
    [() => q(-0), '0'],
  ])('%s', (make, expected) => {
    expect(json(make())).toBe(expected);
  });

  test('a double is taken at its binary value', () => {
    expect(Quantity.fromDouble(0.1).value.toString()).toBe('3602879701896397/36028797018963968');
  });

  test('relative bounds around zero', () => {
    expect([q('-4(1)'), q('0(1)'), q(0)].map((x) => `${x.relativeBound}`)).toEqual(['0.25', 'Infinity', '0']);
  });

  test.each([
    [() => Quantity.measured(1, -1), RangeError, /not negative/],
    [() => Quantity.measured(1, NaN), RangeError, /finite/],
    [() => Quantity.measured(Infinity, 1), RangeError, /finite/],
    [() => Quantity.measured(1, 1, 'none'), RangeError, /none/],
    [() => Quantity.measured(1, 1, 'normal'), RangeError, /gaussian/],
    [() => Quantity.measured('0.1(6)', 1), RangeError, /no bound of its own/],
    [() => Quantity.measured(q('1(1)'), 1), TypeError, /Quantity/],
    [() => Quantity.measured(1), TypeError, /bound.*undefined/],
    [() => Quantity.fromDigits('4/1'), RangeError, /decimal/],
    [() => Quantity.fromSignificantFigures(0, 2), RangeError, /zero/],
    [() => q(null), TypeError, /null/],
    [() => q(1).add({}), TypeError, /an object/],
    [() => q(2).sqrt(EContext.Basic), TypeError, /digits/],
    [() => q(1).named(' '), RangeError, /name/],
    [() => q(1).root(0), RangeError, /degree/],
    [() => q(1).fold(-1), RangeError, /limit/],
    [() => Quantity.mean([1]), RangeError, /two readings/],
    [() => Quantity.mean(1, NaN), RangeError, /finite/],
    [() => Quantity.mean(1, '2(1)'), RangeError, /has a bound/],
    [() => Quantity.from('1000', { maxDigits: 3 }), LimitError, /maxDigits/],
    [() => Quantity.from(q('1/1000'), { maxDigits: 3 }), LimitError, /maxDigits/],
    [() => Quantity.from('1(1)e-9999999', { maxDigits: 30 }), LimitError, /maxDigits/],
    [() => Quantity.from('1 ± 1e-9000', { maxDigits: 30 }), LimitError, /maxDigits/],
    [() => Quantity.from(`${'0'.repeat(1000)}1`, { maxDigits: 30 }), LimitError, /maxDigits/],
    [() => Quantity.from(1, { maxdigits: 30 }), TypeError, /maxdigits/],
    [() => q('1(1)').toLocaleString('de'), TypeError, /decimalComma/],
    [() => q('1(1)').toLocaleString(undefined, { style: 'percent' }), TypeError, /no local forms/],
    [() => Quantity.min(), RangeError, /at least one/],
    [() => new Quantity(1), TypeError, /from/],
    [() => q(1) + 1, TypeError, /add/],
    [() => EDecimal.from(q('1(1)')), TypeError, /Quantity/],
    [() => q('1(1)').toBigIntIfExact(), RangeError, /bound/],
  ])('refuses %s', (call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });
});

describe('propagation', () => {
  const x = q('1.234(56)');

  test('the pendulum', () => {
    const g = Quantity.Pi.square().multiply(4).multiply('1.000(2)').divide(q('2.006(5)').pow(2));
    expect(`${g}`).toBe('9.811(53)');
  });

  test('a source cancels itself', () => {
    for (const zero of [
      x.subtract(x),
      x.multiply(x).subtract(x.pow(2)),
      x.divide(3).multiply(3).subtract(x),
      x.divide(x).subtract(1),
      x.inverse().inverse().subtract(x.named('x')),
      Quantity.HalfPi.multiply(2).subtract(Quantity.Pi),
    ]) {
      expect(zero).toEqual(Quantity.Zero);
    }
    expect(x.multiply(x)).toEqual(x.pow(2));
    expect(json(x.multiply('1.000000000000000000000000000001').subtract(x))).toBe('1.234e-30 ± 5.6e-32');
  });

  test('models combine', () => {
    expect(json(q('1(3)').add('1(4)'))).toBe('2 ± 5');
    expect(json(q('1.0[1]').subtract('1.0[2]'))).toBe('0 ± 0.3 uniform');
    expect(json(q('0(1)').add('0[3]'))).toBe('0 ± 2');
    expect(json(q('0(3)').add('0[3]').add('0[6]').add('0(1)'))).toBe('0 ± 5');
    expect(json(q('1[2]').add(x).subtract(x))).toBe('1 ± 2 uniform');
  });

  test.each([
    [() => q('1/3').add('1/6'), '0.5'],
    [() => q(1).divide(0), 'Infinity'],
    [() => q('-1(1)').divide(0), '-Infinity'],
    [() => q(0).divide(0), 'NaN'],
    [() => q('1(1)').divide(Infinity), '0'],
    [() => q('1/9').sqrt(), '1/3'],
    [() => q('8/27').pow('-2/3'), '2.25'],
    [() => q('-8.0(12)').cbrt(), '-2 ± 0.1'],
    [() => q('-8').pow('2/3'), '4'],
    [() => q('-4').sqrt(), 'NaN'],
    [() => q('-2').pow(Infinity), 'NaN'],
    [() => q('-1(1)').log(), 'NaN'],
    [() => q(0).log(), '-Infinity'],
    [() => q(0).pow(0), '1'],
    [() => q(0).pow(-1), 'Infinity'],
    [() => q(1000).log10(), '3'],
    [() => q('0.0(1)').exp(), '1 ± 0.1'],
    [() => q('0(10)').pow(2), '0'],
    [() => q('0(10)').pow(1), '0 ± 10'],
    [() => q('0(10)').abs(), '0 ± 10'],
    [() => q('3.0(5)').hypot(4), '5 ± 0.3'],
    [() => x.subtract(x).sqrt(), '0'],
    [() => q('-7(1)').remainder('2.0(0)'), '-1 ± 1'],
    [() => q(7).remainder('2.0[1]'), '1 ± 0.3 uniform'],
    [() => q('540(2)').fold(180), '180 ± 2'],
    [() => q(-180).fold(180), '180'],
    [() => q(-181).fold(180), '179'],
    [() => q(Infinity).fold(180), 'NaN'],
    [() => Quantity.sum(new Set(['1(3)', '2(4)'])), '3 ± 5'],
    [() => Quantity.sum('12'), '12'],
    [() => Quantity.max(NaN, '1(3)', '2(4)'), '2 ± 4'],
    [() => Quantity.min(['1(3)', NaN, '2(4)']), '1 ± 3'],
  ])('%s', (make, expected) => {
    expect(json(make())).toBe(expected);
  });

  test('a slope keeps its digits where the function is flat', () => {
    expect(q('40(1)').tanh().absoluteBound.toDouble() / (4 * Math.exp(-80))).toBeCloseTo(1, 14);
    expect(q('-200(1)').expm1().absoluteBound.toDouble() / Math.exp(-200)).toBeCloseTo(1, 14);
  });

  test('a slope that is not finite is an error', () => {
    for (const call of [() => q('0(1)').sqrt(), () => q('1.0(1)').asin(), () => q(-2).pow('2.0(1)')]) {
      expect(call).toThrow(/no finite slope/);
    }
  });

  test("bounds work beyond a double's range", () => {
    expect(json(q('1e500 ± 3e490').add('0 ± 4e490').multiply('1e-2000'))).toBe('1e-1500 ± 5e-1510');
    expect(json(q('1 ± 3e-999999999').add('1 ± 4e-999999999'))).toBe('2 ± 5e-999999999');
    expect(q('2 ± 1e-400').log().absoluteBound.toString()).toBe('5E-401');
    expect(q('2 ± 1e-3000').log().absoluteBound.toString()).toBe('5E-3001');
    expect(q('1e-400 ± 1e-401').exp().absoluteBound.toString()).toBe('1E-401');
  });

  test('short extreme operands answer or are refused', () => {
    expect(q('1(1)').lt('1e999999999')).toBe(true);
    expect(json(q('-1').pow('1e30'))).toBe('1');
    expect(json(q('1(1)').pow('1e30'))).toBe('1 ± 1e+30');
    expect(json(q(4).sqrt(999_999_999))).toBe('2');
    expect(`${q('1 ± 1e999999999')}`).toBe('0.0(10)e+999999999');
    expect(`${q('1/3 ± 1e-999999999')}`).toBe('1/3 ± 1.0e-999999999');
    expect(q('1/3').toString({ tolerance: '1e999999999', notation: 'ratio' })).toBe('0');
    expect(q('1/3').toString({ tolerance: '1e-999999999', notation: 'ratio' })).toBe('1/3');
    expect(q('0.5').toString({ tolerance: '1e-999999999' })).toBe('0.5');
    for (const call of [
      () => q('1e999999999'),
      () => q('1(1)e-999999999'),
      () => q(2).pow(1e9),
      () => q('1.5(1)').pow('1e30'),
      () => q(1e9).exp(),
      () => q(2).sqrt(999_999_999),
      () => q('1/3').sin(999_999_999),
      () => q('1(1)').toString({ places: 999_999_999 }),
      () => q('1/3').toString({ places: 999_999_999, notation: 'scientific' }),
    ]) {
      expect(call, `${call}`).toThrow(LimitError);
    }
  });
});

test.each(
  Object.entries({
    Zero: '0',
    One: '1',
    MinusOne: '-1',
    Half: '0.5',
    Two: '2',
    Three: '3',
    Six: '6',
    Ten: '10',
    Twelve: '12',
    PositiveInfinity: 'Infinity',
    NegativeInfinity: '-Infinity',
    NaN: 'NaN',
    SpeedOfLight: '299792458',
    StandardGravity: '9.80665',
    KelvinsPerRankine: '5/9',
    FahrenheitOffset: '32',
  }),
)('%s is exactly %s, in lowest terms', (name, text) => {
  expect(Quantity[name].value).toEqual(ERational.from(text).toLowestTerms());
  expect(Quantity[name].model).toBe('none');
});

describe('irrational results', () => {
  // From MPFR at 2,000 bits.
  const TRUE = {
    Pi: '3.141592653589793238462643383279502884197169399375105820974944592307816406286208998628',
    HalfPi: '1.570796326794896619231321691639751442098584699687552910487472296153908203143104499314',
    QuarterPi: '0.7853981633974483096156608458198757210492923498437764552437361480769541015715522496570',
    E: '2.718281828459045235360287471352662497757247093699959574966967627724076630353547594571',
    Log10E: '0.4342944819032518276511289189166050822943970058036665661144537831658646492088707747292',
    Sqrt2: '1.414213562373095048801688724209698078569671875376948073176679737990732478462107038850',
    Sqrt3: '1.732050807568877293527446341505872366942805253810380628055806979451933016908800037081',
    Sqrt5: '2.236067977499789696409173668731276235440618359611525724270897245410520925637804899414',
    Tan15Degrees: '0.2679491924311227064725536584941276330571947461896193719441930205480669830911999629189',
    Tan22_5Degrees: '0.4142135623730950488016887242096980785696718753769480731766797379907324784621070388504',
    Tan30Degrees: '0.5773502691896257645091487805019574556476017512701268760186023264839776723029333456937',
  };

  test.each(Object.entries(TRUE))('%s is within its bound', (name, truth) => {
    const constant = Quantity[name];
    expect(constant.agreesWith(truth)).toBe(true);
    expect(constant.model).toBe('uniform');
    expect(constant.absoluteBound.lt('1e-48')).toBe(true);
  });

  test.each([
    [
      'sin',
      '1000000000000000000000000000000000000000000000000000000000000/3',
      '0.3208267797927414390821157375318967088121875535770081525113357286863479474431744077704',
    ],
    ['sin', '355/113', '-2.667641890624191484063745288734688868221054266212710251192493875921744703150807155037E-7'],
    [
      'log',
      '3000000000000000000000000000001/3000000000000000000000000000000',
      '3.333333333333333333333333333332777777777777777777777777777777901234567901234567901235E-31',
    ],
    [
      'acos',
      '6999999999999999999999999999999/7000000000000000000000000000000',
      '5.345224838248487693691069617595134064709055064537391959834131563341024966159551533759E-16',
    ],
    ['exp', '1000/3', '5.818717881446995999245966993344579243555153790175557639488993965067272840382433377896E+144'],
    ['sqrt', '2/3', '0.8164965809277260327324280249019637973219824935522233761442308557503201258191050088466'],
    ['cbrt', '-2/7', '-0.6586337560083495099535280139915249903569107998588324078433507295152417922042959743590'],
    ['tan', '52174/33215', '-6030857371.821141854660751106302354019632347677695838447275811579053913996030554846927'],
  ])('%s of %s is within a narrow bound', (name, argument, truth) => {
    for (const digits of [undefined, 5, 70]) {
      const result = q(argument)[name](digits);
      expect(result.agreesWith(truth)).toBe(true);
      expect(result.relativeBound.lt(`1e-${(digits ?? 50) - 1}`)).toBe(true);
    }
  });

  test('identities hold within the rounding errors', () => {
    const angle = q('0.7(1)');
    for (const [left, right] of [
      [angle.sin().square().add(angle.cos().square()), 1],
      [angle.tanTheta2().arctanX2(), angle],
      [angle.exp().log(), angle],
      [Quantity.Pi.sin(), 0],
      [Quantity.Pi.multiply(101).fold(Quantity.Pi), Quantity.Pi],
      [Quantity.Sqrt2.square(), 2],
    ]) {
      expect(left.agreesWith(right)).toBe(true);
      expect(left.subtract(right).absoluteBound.lt('1e-47')).toBe(true);
    }
  });

  test('digits that were asked for last through later steps', () => {
    const root = q(2).sqrt(1000);
    const two = root.add(1).subtract(1).square();
    expect(two.agreesWith(2) && two.absoluteBound.lt('1e-997')).toBe(true);
    expect(Quantity.pi(200).sin().absoluteBound.lt('1e-198')).toBe(true);
  });
});

describe('comparing', () => {
  test('order is by value, and agreement allows for bounds and correlation', () => {
    const x = q('1.0(3)');
    expect([x.eq('1(9)'), x.lt(2), x.lte(1), x.gt('1/2'), x.gte(NaN)]).toEqual([true, true, true, true, false]);
    expect([x.compareTo(q(2)), x.compareTo(1n), x.compareTo(NaN)]).toEqual([-1, 0, -1]);
    expect([x.agreesWith('1.5(4)'), x.agreesWith('1.51(40)'), x.agreesWith(x.add(0.01))]).toEqual([true, false, false]);
    expect([q(Infinity).agreesWith(Infinity), q(NaN).agreesWith(NaN)]).toEqual([true, false]);
  });

  test('toEqual is true exactly when equals is', () => {
    const make = () => [q('2 ± 5'), q('2 ± 4'), q('2 ± 5 uniform'), q('3 ± 5'), q(2), q(NaN), q(-Infinity)];
    for (const [i, a] of [...make(), q('1(3)').add('1(4)').named('sum')].entries()) {
      for (const [j, b] of make().entries()) {
        const isSame = i % 7 === j;
        expect(a.equals(b)).toBe(isSame);
        expect(a.hashCode() === b.hashCode()).toBe(isSame);
        (isSame ? expect(a) : expect(a).not).toEqual(b);
        (isSame ? deepStrictEqual : notDeepStrictEqual)(a, b);
      }
    }
  });

  test('predicates', () => {
    expect([q(1).isUnity(), q('1(1)').isUnity(), q(2).isInteger(), q('2(1)').isInteger()]).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect([2n ** 63n - 1n, 2n ** 63n, -(2n ** 63n), 0.5].map((n) => q(n).isLong())).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(['999', '1000', '-1/3', '0.1'].map((n) => q(n).characteristic())).toEqual([2, 3, -1, -1]);
  });
});

describe('names and budgets', () => {
  const length = q('1.000(2)').named('L');
  const period = q('2.006(5)').named('T');
  const g = Quantity.Pi.square().multiply(4).multiply(length).divide(period.square());

  test('identifiers', () => {
    expect(g.identifier).toBe('π^2 * 4 * L / T^2');
    expect(length.subtract(period.add(1)).negate().sqrt().identifier).toBe('sqrt(-(L - (T + 1)))');
    expect(length.divide('1/3').pow(-2).add('1.5[1]').identifier).toBe('(L / (1/3))^(-2) + 1.50[10]');
    expect([g.name, length.name, inspect(length)]).toEqual([undefined, 'L', 'Quantity(L = 1.0000(20))']);
    let doubled = length.named('long name '.repeat(9));
    for (let step = 0; step < 200; step++) doubled = doubled.add(doubled);
    expect(doubled.identifier.length).toBeLessThanOrEqual(120);
  });

  test('a budget', () => {
    const [first, second, ...rest] = g.budget();
    const squares = [(0.01 / 2.006) ** 2, 0.002 ** 2];
    expect([first.name, second.name, rest]).toEqual(['T', 'L', []]);
    expect(first.share).toBeCloseTo(squares[0] / (squares[0] + squares[1]), 14);
    expect(second.contribution.toDouble()).toBeCloseTo(0.002 * g.toDouble(), 14);
    const shares = (x) => x.budget().map(({ name, share }) => [name, share]);
    expect(shares(q('1[1]').subtract('1[3]'))).toEqual([
      ['1.0[30]', 0.75],
      ['1.0[10]', 0.25],
    ]);
    expect(shares(Quantity.Pi.add(Quantity.E))).toEqual([['rounding', 1]]);
    expect(shares(q(1))).toEqual([]);
  });

  test('naming a result leaves the names of its sources', () => {
    const twice = length.multiply(2).named('L');
    expect(twice.absoluteBound.toString()).toBe('0.004');
    expect(twice.named('double').budget()[0].name).toBe('L');
  });

  test('an audit', () => {
    expect(g.audit('g')).toMatch(
      /^g: π\^2 \* 4 \* L \/ T\^2 = 9\.811\(53\)\n.*gaussian.*86\.1% from T.*13\.9% from L/s,
    );
  });
});

describe('correlation', () => {
  const [x, y] = [q('1(3)'), q('2(4)')];

  test('covariance, correlation and sensitivity', () => {
    const sum = x.add(y);
    expect(Quantity.covarianceMatrix([x, sum]).flat().join()).toBe('9,9,9,25');
    expect(Quantity.correlationMatrix([x, sum, y.negate()])).toEqual([
      [1, 0.6, 0],
      [0.6, 1, -0.8],
      [0, -0.8, 1],
    ]);
    expect(x.correlation(1)).toBeNaN();
    expect([x, y, q('1(1)')].map((input) => `${x.multiply(y.pow(3)).sensitivity(input)}`)).toEqual(['8', '12', '0']);
    expect(() => x.sensitivity(sum)).toThrow(/several/);
    expect(q('0[3]').standardDeviation.toDouble()).toBe(Math.sqrt(3));
  });

  test('quantities from a matrix have that matrix, singular or not', () => {
    for (const matrix of [
      [
        [2, 1, -0.5],
        [1, 3, 0.25],
        [-0.5, 0.25, 7],
      ],
      [
        [2, 2, 0],
        [2, 2, 0],
        [0, 0, 0],
      ],
      [
        [3, 0, 3],
        [0, 7, 7],
        [3, 7, 10],
      ],
    ]) {
      const made = Quantity.correlated([1, 2, 3], matrix);
      expect(Quantity.covarianceMatrix(made).flat().join()).toBe(matrix.flat().join());
    }
  });

  test('our own matrix is taken, however unlike its sources are in size', () => {
    const weights = fc.constantFrom('0', '1', '-1/3', '7e-6', '1e-10', '-3e-15', '1e9');
    const rows = fc.array(fc.array(weights, { minLength: 3, maxLength: 3 }), { minLength: 2, maxLength: 6 });
    const nearlySingular = [
      ['1', '0', '0'],
      ['1', '1e-10', '0'],
      ['0', '1e-10', '0'],
    ];
    const property = fc.property(rows, (list) => {
      const sources = ['1(1)', '1(3)', '1[7]'].map(q);
      const mixed = list.map((row) => Quantity.sum(row.map((weight, k) => sources[k].multiply(weight))));
      const matrix = Quantity.covarianceMatrix(mixed);
      const made = Quantity.covarianceMatrix(
        Quantity.correlated(
          mixed.map(({ value }) => value),
          matrix,
        ),
      );
      for (const [i, row] of matrix.entries()) {
        for (const [j, entry] of row.entries()) {
          const slack = 2e-12 * Math.sqrt(matrix[i][i].toDouble() * matrix[j][j].toDouble());
          expect(made[i][j].subtract(entry).abs().toDouble()).toBeLessThanOrEqual(slack);
        }
      }
    });
    fc.assert(property, { numRuns: 300, examples: [[nearlySingular]] });
  });

  test('a matrix that cannot be one is refused', () => {
    for (const matrix of [
      [
        [1, 2],
        [2, 1],
      ],
      [
        [1, 0],
        [0.5, 1],
      ],
      [
        [-1, 0],
        [0, 1],
      ],
      [
        [0, 1],
        [1, 1],
      ],
      [[1], [1]],
      [
        [1, NaN],
        [NaN, 1],
      ],
    ]) {
      expect(() => Quantity.correlated([1, 2], matrix)).toThrow(RangeError);
    }
  });
});

describe('a rounding error where the slope is zero or infinite', () => {
  // It is 1e-60 + 5e-121 + ..., and comes out as 0 with a bound of 5e-50.
  const lost = q('1e-60').exp().subtract(1);

  test.each([
    ['square', () => lost.square(), '1e-120', '1e-98'],
    ['product', () => lost.multiply(lost.negate()), '-1e-120', '1e-98'],
    ['cube', () => lost.pow(3), '1e-180', '1e-147'],
    ['root', () => lost.sqrt(), '1e-30', '1e-24'],
    ['cube root', () => lost.cbrt(), '1e-20', '1e-16'],
    ['hypot', () => lost.hypot(0), '1e-60', '1e-49'],
    ['cos', () => lost.cos().subtract(1), '-5e-121', '1e-49'],
    ['acos', () => q('1e-30').cos().acos(), '1e-30', '1e-24'],
    ['acosh', () => q('1e-30').cosh().acosh(), '1e-30', '1e-24'],
    ['asin', () => Quantity.HalfPi.sin().asin(), Quantity.HalfPi, '1e-24'],
  ])('stays in the bound of a %s', (_, make, truth, most) => {
    expect(make().agreesWith(truth)).toBe(true);
    expect(make().absoluteBound.lt(most)).toBe(true);
  });

  test('is refused if it is wider than the domain', () => {
    expect(() => lost.multiply('1e100').add(1).asin()).toThrow(/no finite slope/);
  });

  test('what is exact stays so', () => {
    expect([lost.multiply(0), lost.subtract(lost).sqrt(), q(0).hypot(0)].map(json)).toEqual(['0', '0', '0']);
    expect(lost.square().equals(lost.pow(2))).toBe(true);
  });

  test('a measurement at the point of hypot is not passed off as exact', () => {
    expect(() => q('0(1)').hypot(0)).toThrow(/no finite slope/);
  });
});
