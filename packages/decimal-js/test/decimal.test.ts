import { inspect } from 'node:util';
import { LimitError } from '@enumbers/core';
import Default, { Decimal } from '@enumbers/decimal-js';
import Real from 'decimal.js';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { shown } from './cases.js';

afterEach(() => {
  for (const library of [Decimal, Real]) library.set({ defaults: true });
  vi.unstubAllGlobals();
});

/** Runs a program with each library, and expects one outcome. */
function expectSame(program) {
  const [ours, theirs] = [Decimal, Real].map((library) => {
    try {
      return program(library);
    } catch (error) {
      return `${error}`;
    }
  });
  expect(ours, `${program}`).toStrictEqual(theirs);
}

const NAMES = ['precision', 'rounding', 'toExpNeg', 'toExpPos', 'minE', 'maxE', 'modulo', 'crypto'];
const settingsOf = (D) => NAMES.map((name) => D[name]);

describe('the names', () => {
  test("are decimal.js's, with the same aliases and constants", () => {
    const aliasesOf = (owner, names) => names.map((name) => names.filter((other) => owner[other] === owner[name]));
    const methods = Object.keys(Real.prototype).sort();
    expectSame((D) => aliasesOf(D.prototype, methods));
    expectSame((D) => Object.keys(Real).map((name) => (typeof D[name] === 'function' ? 'function' : D[name])));
    expectSame((D) => [
      methods.map((name) => D.prototype[name].length),
      Object.keys(Real).map((name) => D[name].length),
    ]);
    expectSame((D) => [D.name, D.length, D.config === D.set]);
    expect(new Set([Default, Decimal.Decimal, Decimal.default, Decimal.noConflict()])).toEqual(new Set([Decimal]));
  });

  test('show an instance as decimal.js does', () => {
    expectSame((D) => [inspect(D(1.5)), Object.prototype.toString.call(D(1)), JSON.stringify([D(-0), D(NaN)])]);
    expectSame((D) => [+D('1.5'), `${D(-0)}`, D(1) < D(2), D(1) + 1]);
  });
});

describe('settings', () => {
  const values = [
    undefined,
    null,
    true,
    false,
    0,
    -0,
    1,
    -1,
    1.5,
    8,
    9,
    10,
    1e9,
    1e9 + 1,
    9e15,
    -9e15,
    9e15 + 1,
    '5',
    NaN,
  ];

  test.each([...NAMES, 'defaults'])('%s takes and refuses the same values', (name) => {
    for (const value of values) expectSame((D) => settingsOf(D.clone({ precision: 7 }).set({ [name]: value })));
  });

  test('must be an object', () => {
    for (const config of [undefined, null, 1, 'text', Math.abs]) expectSame((D) => D.set(config));
    expectSame((D) => D.clone(null));
  });

  test('belong to one constructor, and may be assigned', () => {
    expectSame((D) => {
      const Five = D.clone({ precision: 5, rounding: 1 });
      const Copy = Five.clone();
      Five.precision = 3;
      const all = [D, Five, Copy, Five.clone({ defaults: true, modulo: 9 })];
      return all.map((C) => [settingsOf(C), `${C(2).div(D(3))}`, C.prototype === D.prototype, C(1).constructor === C]);
    });
  });

  test('that were assigned wrongly are refused when they are used', () => {
    Decimal.precision = 0;
    expect(() => Decimal.div(1, 3)).toThrow('[DecimalError] Invalid argument: precision: 0');
  });

  test('that were assigned undefined count as the defaults', () => {
    Object.assign(Decimal, { precision: undefined, rounding: undefined });
    expect([Decimal.div(2, 3), Decimal.round(2.5)].join()).toBe('0.66666666666666666667,3');
  });

  test.each(['toExpNeg', 'toExpPos'])('have no %s once it is assigned undefined', (name) => {
    expectSame((D) => ['0', '1.5', '1e-30', '1e30'].map(Object.assign(D.clone(), { [name]: undefined })).join());
  });

  test('may be inherited for set, but not for clone', () => {
    const config = () => Object.create({ precision: 5 });
    expectSame((D) => [D.clone(config()).precision, D.set(config()).precision]);
  });

  test('can be the defaults in a clone that is called alone', () => {
    expectSame(({ clone }) => settingsOf(clone({ defaults: true, precision: 5 })));
  });

  test('are not written into the object that clone is given', () => {
    expect(Decimal.clone(Object.freeze({ precision: 3, rounding: undefined })).rounding).toBe(4);
  });
});

describe('a constructor', () => {
  test('reads the same text', () => {
    const texts =
      '+1 --1 +-1 -x -NaN +Infinity nan inf NaN1 1. . .e1 1.e2 1e 1_0 1__0 100_000 1_ 1_.0 1_0.0_1e1_0 1_0x 0x 0x1_0';
    const more = '0xa_b 0x.8 0x1. 0x. 0X1P3 0b1e3 0b2 0o8 -0x0 0x1p −1 ١ 1e9000000000000001 0e99999999999999999999';
    for (const text of [...`${texts} ${more}`.split(' '), '', ' 1', '1 ', '100\n']) expectSame((D) => shown(D(text)));
  });

  test('names a wrong argument in the same words', () => {
    for (const value of [{ valueOf: () => 2 }, { toString: () => 'two' }, [1, 2], new Date(0)])
      expectSame((D) => D(value));
    expectSame((D) => D(1).toSD(D(-0)));
    expect(() => Decimal(Symbol('two'))).toThrow('[DecimalError] Invalid argument: Symbol(two)');
  });

  test('can be extended, by a class or by a function', () => {
    expectSame((D) => {
      class Modern extends D {}
      function Classic(value) {
        return D.call(this, value) || this;
      }
      Classic.prototype = Object.create(D.prototype);
      return [Modern, Classic].map((C) => [new C(2) instanceof C, new C(2).plus(1) instanceof C, `${new C(2).pow(3)}`]);
    });
  });

  test('gives a subclass only arguments that a program could give', () => {
    const programs = [
      (C) => [C.max(1, '$2'), C.min('$1', 2), C.sum('$1', 2), C.hypot('$3', 4), C.log2('$8'), C.atan2('$1', '$2')],
      (C) => [C.sign('$-1'), C.random().lt(1), C.hypot(), C.max(1, 2) instanceof C, C.max(1, 2).currency],
      (C) => [new C(1).plus(2), new C(2).sqrt(), new C(0.5).toFraction(), new C(1).neg().currency],
      (C) => [new C(1).plus(2) instanceof C, C.set({ precision: 3 }).sum(1.2345, 1), C.log2(3), C.hypot(1, 1)],
    ];
    const money = (D, keepsClass) =>
      class Money extends D {
        constructor(value, currency = 'USD') {
          if (typeof value === 'object' && !D.isDecimal(value)) throw new Error('Not an amount');
          super(typeof value === 'string' ? value.replace('$', '') : value);
          Object.assign(this, { currency }, keepsClass && { constructor: Money });
        }
      };
    for (const program of programs) {
      for (const keepsClass of [false, true]) {
        expect(shown(program(money(Decimal, keepsClass)))).toStrictEqual(shown(program(money(Real, keepsClass))));
      }
    }
  });

  test('gives results the prototype that replaced its own', () => {
    const Big = Decimal.clone();
    Big.prototype = Object.assign(Object.create(Big.prototype), { isBig: true });
    const results = [Big(1).plus(Decimal(1)), Big.sin(1), Big.max(Decimal(1)), ...Big(0.5).toFraction(), Decimal(1)];
    expect(results.map((x) => x.isBig)).toEqual([true, true, true, true, true, undefined]);
  });

  test('gives an instance when it is called as a method of one', () => {
    expectSame((D) => shown(D(1).constructor('1.5')));
  });

  test('is not misled by the index that map passes', () => {
    expect(['1.50', 2].map(Decimal).join()).toBe('1.5,2');
  });
});

describe('random', () => {
  test.each([false, true])('fills every place evenly, with crypto %s', (crypto) => {
    const D = Decimal.clone({ crypto, precision: 25 });
    const texts = Array.from({ length: 400 }, () => D.random().toFixed().padEnd(27, '0'));
    expect(texts.filter((text) => !/^0\.\d{25}$/.test(text))).toEqual([]);
    // A fair place misses a digit in 400 draws less than once in 10^17.
    for (let place = 2; place < 27; place++) expect(new Set(texts.map((text) => text[place])).size).toBe(10);
    expect(D.random(3).dp()).toBeLessThanOrEqual(3);
  });

  test('gives the same values from a seeded Math.random', () => {
    const random = vi.spyOn(Math, 'random');
    expectSame((D) => {
      let state = 1;
      random.mockImplementation(() => {
        state = (state * 48271) % 2147483647;
        return state / 2147483647;
      });
      return Array.from({ length: 100 }, (_, index) => shown(D.random(index + 1)));
    });
    random.mockRestore();
  });

  test('leaves Math.random alone under crypto', () => {
    const random = vi.spyOn(Math, 'random');
    Decimal.clone({ crypto: true }).random();
    expect(random).not.toHaveBeenCalled();
    random.mockRestore();
  });

  test('has the same errors', () => {
    for (const places of [0, null, 1.5, '3', 1e9 + 1]) expectSame((D) => D.random(places));
    vi.stubGlobal('crypto', undefined);
    expectSame((D) => D.set({ crypto: true }));
  });
});

// The expected values are from MPFR, mpmath and Python's decimal and fractions.
describe('where decimal.js is wrong or never ends', () => {
  test.each([
    [(D) => D.tan('1.5707963267948966192'), '31926755792808630288'],
    [(D) => D.sinh('1e7'), '3.2961162673092197448e+4342944'],
    [(D) => D.set({ rounding: D.ROUND_DOWN }).tanh(100), '0.99999999999999999999'],
    [(D) => D.set({ minE: -5 }).sin('0.0216354745740028337'), '0.021633786708400011653'],
    [(D) => D.cbrt('1e-8999999999999999'), '2.1544346900318837218e-3000000000000000'],
    [(D) => D.set({ rounding: D.ROUND_CEIL }).atan(-1), '-0.78539816339744830961'],
    [(D) => D.hypot(1.5, 2 ** 32), '4294967296.0000000003'],
    [(D) => D('-5.42028e-8').toFraction(89999999999).join('/'), '-2032/37488838215'],
    [(D) => D.sum(1e100, 1, -1e100), '1'],
    [(D) => D.log(0, 0.5), 'Infinity'],
    [(D) => D.pow('1.000000000000000000000001', Infinity), 'Infinity'],
    [(D) => D.pow(0, '1e-400'), '0'],
    [(D) => D.pow(-0, '9007199254740993'), '-0'],
    [(D) => D('0x1p-30'), '9.31322574615478515625e-10'],
    [(D) => D.set({ rounding: D.ROUND_FLOOR })(0.75).toFraction().join('/'), '3/4'],
    [(D) => D.set({ precision: 1100 }).ln(2).toFixed(1100).slice(-10), '0073719489'],
    [(D) => D('8.80749396212439e-83').toFraction('8.27e86')[0], '16044'],
    [(D) => D('-8192e-9000000000').toFraction().join('/'), '-1/1.220703125e+8999999996'],
    [(D) => D('1e9000000000').mod(7), '1'],
    [(D) => D('1e9000000000').divToInt(7), '1.4285714285714285714e+8999999999'],
  ])('%s', (program, expected) => {
    expect(program(Decimal).valueOf()).toBe(expected);
  });

  test.each([
    (D) => D('1e9000000000').toFixed(),
    (D) => D('1e9000000000').toNearest(7),
    (D) => D('1e9000000000').toHex(),
    (D) => D('3e-9000000000').toFraction('1e8999999999'),
    (D) => D(1).toFixed(1e9),
    (D) => D(1).toPrecision(1e9),
    (D) => D(1).toBinary(1e9),
    (D) => D.random(1e9),
    (D) => D.sin('1e9000000000'),
    (D) => D.set({ precision: 1e9 }).div(1, 3),
    (D) => D.set({ precision: 1e9 }).exp(1),
  ])('%s is past a limit', (program) => {
    expect(() => program(Decimal)).toThrow(LimitError);
  });
});

test.each([
  (D) => D(`0b1.${'1'.repeat(52)}p+1023`),
  (D) => D('0x1p9999999999'),
  (D) => D('0x1p99999999999999999999'),
  (D) => D(`0x1p${'9'.repeat(2000)}`),
  (D) => D(`-0x1p-${'9'.repeat(2000)}`),
  (D) => D.pow(2, '1e9000000000'),
  (D) => D.pow(0.5, '1e9000000000'),
  (D) => D.set({ rounding: D.ROUND_DOWN }).exp('1e9000000000'),
  (D) => D.set({ rounding: D.ROUND_UP }).exp('-1e9000000000'),
  (D) => D.set({ precision: 1e9 }).div(1, 8),
  (D) => D.set({ precision: 1e9 })(1.5).times(3).plus('1e-30').pow(2),
  (D) => D.set({ precision: 1e9 })(7.5).mod(2),
  (D) => D.set({ precision: 1e9 })(7.5).divToInt(2),
  (D) => D('1e9000000000').toFraction(),
  (D) => D('1e-9000000000').toFraction(),
  (D) => D('-1e-9000000000').toFraction(1000),
  (D) => D.set({ maxE: 3 })('9999.9').toFraction(),
  (D) => D('9.9999999999999999999e9000000000000000').plus('1e8999999999999981'),
])('%s is within the limits', (program) => expectSame((D) => shown(program(D))));

describe('under a precision of 1e9', () => {
  const HUGE = '1e9000000000000000';
  const vast = (D, rounding) => D.clone({ precision: 1e9, rounding });

  test.each([
    (D) => D(HUGE).plus(0),
    (D) => D(0).minus('1.5e20000000'),
    (D) => D(HUGE).times(HUGE),
    (D) => D(HUGE).neg().div('1e-9000000000000000'),
    (D) => D('1e20000000').divToInt(-2),
    (D) => D.sum(0, HUGE),
    (D) => D.sum(HUGE, `-${HUGE}`, 0),
    (D) => D.hypot(0, '1e20000000'),
    (D) => D.pow(2, 1e20),
    (D) => D.pow(2, -1e20),
    (D) => D.exp(1e20),
    (D) => D(-0).toHex(),
  ])('%s is short or out of range', (program) => {
    for (let rounding = 0; rounding <= 8; rounding++) expectSame((D) => shown(program(vast(D, rounding))));
  });

  // decimal.js never ends on these.
  test.each([(D) => D.cosh(1e20), (D) => D.sinh(1e20), (D) => D('0x1p99999999999999999999')])(
    '%s overflows',
    (program) => expect(`${program(vast(Decimal, Decimal.ROUND_DOWN))}`).toBe('Infinity'),
  );

  test.each([(D) => D('1e20000000').plus(1), (D) => D('1e20000000').divToInt(3), (D) => D.hypot(1, 1)])(
    '%s is not cut short',
    (program) => expect(() => program(vast(Decimal))).toThrow(LimitError),
  );
});
