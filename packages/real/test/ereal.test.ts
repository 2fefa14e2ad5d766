import { inspect } from 'node:util';
import { EFloat } from '@enumbers/efloat';
import { ERational } from '@enumbers/rational';
import {
  EContext,
  EDecimal,
  EReal,
  ETrapError,
  LimitError,
  NumberSyntaxError,
  PrecisionRequiredError,
  UndecidedError,
} from '@enumbers/real';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from './implementation.js';

const R = EReal.from;
const HIDDEN_ONE = '1 sin 2 pow 1 cos 2 pow add';
const NESTED_ZERO = '2 sqrt 3 sqrt add 5 2 6 sqrt multiply add sqrt subtract';
const hiddenOne = () => run(HIDDEN_ONE, { maxDigits: 200 });

function caught(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

describe('exact results', () => {
  test.each([
    ['1.10 3 multiply', '3.30'],
    ['10.00 3 divide 3 multiply', '10.00'],
    ['1.0 3 divide 2/3 add', '1.0'],
    ['4.00 sqrt', '2.0'],
    ['0.0000 sqrt', '0.00'],
    ['0 -1 multiply', '0'],
    ['-7.5 2 remainder', '-1.5'],
    ['1e40 1/3 remainder', '0'],
    ['1e400 1/3 remainder', '0'],
    ['2 100000 pow 7 remainder', '2'],
    ['10 -999999 pow', '1E-999999'],
    ['0 0 pow', '1'],
    ['-1 1e30 pow', '1'],
    ['-27 1/3 pow', '-3'],
    ['-32 -0.4 pow', '0.25'],
    ['-8 -3 root', '-0.5'],
    ['1/9 sqrt 3 multiply floor', '1'],
    [NESTED_ZERO, '0'],
    [`${NESTED_ZERO} exp`, '1'],
    [`${NESTED_ZERO} pi multiply`, '0'],
    ['2 sqrt 3 sqrt add 5 2 6 sqrt multiply add sqrt divide 4 divide', '0.25'],
    ['pi sin', '0'],
    ['pi tan', '0'],
    ['pi 6 divide sin', '0.5'],
    ['pi -2.5 multiply cos', '0'],
    ['1e999999 sinPi', '0'],
    ['0.75 tanPi', '-1'],
    ['1/7 sinPi 2 pow 1/7 cosPi 2 pow add', '1'],
    ['1 pi 3 multiply add sin 1 sin add', '0'],
    ['-1 -1 atan2 pi divide', '-0.75'],
    ['0.3 asin sin', '0.3'],
    ['2 atan tan', '2'],
    ['8 2 logBase', '3'],
    ['125 25 logBase', '1.5'],
    ['1e999999 log10', '999999'],
    ['10 log exp', '10'],
    ['10 7 log10 pow', '7'],
    ['1000003 log 1000033 log add 1000036000099 log subtract', '0'],
    ['e pi pow pi exp subtract', '0'],
    ['2 log sinh', '0.75'],
    ['2 asinh sinh', '2'],
    ['pi 1 add pi 2 multiply 2 add divide', '0.5'],
    ['21 gamma', '2432902008176640000'],
    ['-0.5 gamma 2 pow pi divide', '4'],
    ['2 logGamma', '0'],
    ['1.5 erf 1.5 erfc add', '1'],
    ['3.3 gamma 2.3 gamma divide', '2.3'],
    ['0 sinh', '0'],
    ['0 cosh', '1'],
    ['10 2.5 log10 pow', '2.5'],
    ['0.3 acos 2 multiply cos', '-0.82'],
  ])('%s is %s', (program, text) => {
    expect(run(program).toString()).toBe(text);
  });

  test('arithmetic on decimals is that of EDecimal, at any length', () => {
    const decimals = fc
      .tuple(
        fc.oneof(fc.bigInt(1n, 9999n), fc.bigInt(1n, 10n ** 400n)),
        fc.boolean(),
        fc.integer({ min: -350, max: 350 }),
      )
      .map(([mantissa, negative, exponent]) => EDecimal.create(negative ? -mantissa : mantissa, exponent));
    fc.assert(
      fc.property(decimals, decimals, (a, b) => {
        for (const name of ['add', 'subtract', 'multiply']) expect(R(a)[name](b).toEDecimal()).toEqual(a[name](b));
        expect(R(a).multiply(b).divide(b).toEDecimal()).toEqual(a);
        expect(R(a).remainder(b).toEDecimal().abs()).toEqual(a.remainder(b).abs());
        expect(R(a).remainder(b).sign).toBe(a.remainder(b).sign);
        expect(R(a).divide(b).toERational()).toEqual(ERational.from(a).divide(b));
        expect(
          R(a)
            .divide(b)
            .round(3, 'ceil')
            .eq(a.divideToPlaces(b, 3, 'ceil')),
        ).toBe(true);
      }),
    );
  });

  test('a tie behind a long power is found, though doubles come first', () => {
    const tie = R('1.004').pow(360).multiply('0.125').divide(R('1.004').pow(360));
    expect(['halfEven', 'halfExpand', 'none'].map((mode) => tie.toFixed(mode === 'none' ? 3 : 2, mode))).toEqual([
      '0.12',
      '0.13',
      '0.125',
    ]);
  });
});

describe('reading', () => {
  test('an inexact value is marked, and never passes for exact', () => {
    const root = R(2).sqrt();
    expect(`${root} ${R('2/3')} ${R('1e-40').divide(3)}`).toBe(
      '1.414213562373095048801688724209698… 0.6666666666666666666666666666666667… 3.333333333333333333333333333333333…E-41',
    );
    for (const name of ['toEDecimal', 'toEFloat', 'toERational', 'toJSON']) {
      expect(() => root[name]()).toThrow(PrecisionRequiredError);
    }
    expect(() => R('1/3').toEDecimal(null)).toThrow(PrecisionRequiredError);
    expect(() => root.toFixed(2, 'none')).toThrow(/inexact/);
    expect(() => root.toPrecision(2, 'none')).toThrow(/inexact/);
    expect(() => root.toLocaleString('de')).toThrow(/round it first/);
    expect(() => +root).toThrow(TypeError);
    expect(JSON.stringify([root.pow(2), R('1.50')])).toBe('["2","1.50"]');
    expect(inspect(root.pow(4))).toBe('EReal(4)');
  });

  test('doubles are rounded once, at the ends of their range too', () => {
    const values = [EReal.Pi, EReal.E, R(2).sqrt(), R(710).exp(), R(-745).exp(), R('-1e30').exp().negate(), R(-0)];
    expect(values.map((x) => x.toDouble())).toEqual([Math.PI, Math.E, Math.SQRT2, Infinity, 5e-324, -0, 0]);
    expect(R(2).sqrt().pow(2).add(R(2).pow(-52)).toDouble()).toBe(2);
  });

  test("a context's range, flags and traps apply", () => {
    const flagsOf = (x) => {
      const ctx = EContext.Decimal32.withBlankFlags();
      return `${x.toEDecimal(ctx)} ${EContext.flagNames(ctx.flags).sort()}`;
    };
    expect(flagsOf(R(2).sqrt().pow(2))).toBe('2 ');
    expect(flagsOf(R(300).exp())).toBe('Infinity Inexact,Overflow,Rounded');
    expect(flagsOf(R(-230).exp())).toBe('1.3E-100 Inexact,Rounded,Subnormal,Underflow');
    expect(() => EReal.Pi.toEDecimal(EContext.Decimal32.withTraps(EContext.FlagInexact))).toThrow(ETrapError);
  });

  test('places may be negative, and floor and ceil take them', () => {
    const x = EReal.Pi.multiply(-1000);
    expect([x.round(-2), x.floor(), x.ceil(1), x.toFixed(-1), x.toPrecision(2)].map(String)).toEqual([
      '-3.1E+3',
      '-3142',
      '-3141.5',
      '-3140',
      '-3.1e+3',
    ]);
  });

  test('digits that are asked for come on top of the limit', () => {
    // The last digits are mpmath's.
    expect(R(EReal.Pi, { maxDigits: 10 }).exp().toPrecision(20_000).slice(-12)).toBe('099088902743');
  });
});

describe('operands', () => {
  test('any finite number is read exactly', () => {
    const values = [0.1, 10n ** 25n, ' 1_000 ', '1 1/2', '0x1.8p1', ERational.from('3/4'), EFloat.from(0.5), R(7)];
    expect(values.map(EReal.from).join(' ')).toBe('0.1 10000000000000000000000000 1000 1.5 3 0.75 0.5 7');
    expect(R('0x1p99999999').log2().toString()).toBe('99999999');
  });

  test('anything else is refused', () => {
    for (const value of [NaN, 'Infinity', EFloat.NaN, ERational.NegativeInfinity])
      expect(() => R(value)).toThrow(/finite/);
    for (const value of ['', '1/0', 'pi']) expect(() => R(1).add(value)).toThrow(NumberSyntaxError);
    for (const value of [undefined, null, {}, true]) expect(() => R(1).multiply(value)).toThrow(TypeError);
    expect(() => EReal.from(1, 3)).toThrow(TypeError);
    expect(() => EReal.from(1, { maxDigit: 3 })).toThrow(/no option/);
    expect(() => EReal.from(1, { maxDigits: 0 })).toThrow(RangeError);
    expect(() => new EReal(1)).toThrow(/private/);
  });

  test.each([
    '1 pi sin divide',
    `1 ${NESTED_ZERO} remainder`,
    '0 -1 pow',
    '-8 pi pow',
    '-8 0.5 pow',
    '3 pi subtract sqrt',
    '4 1.5 root',
    '4 0 root',
    '1 log log',
    '2 e log logBase',
    '-1 log1p',
    'pi 2 divide tan',
    '1.0000000000000000000000000000000000000000001 asin',
    '0.5 acosh',
    '2 sqrt 2 pow 2 divide atanh',
    '0 gamma',
    '4 sqrt negate logGamma',
  ])('%s is outside a domain, at that call', (program) => {
    expect(caught(() => run(program)).constructor).toBe(RangeError);
  });

  test('a value works when it is frozen, copied or proxied', () => {
    const freeze = (x) => {
      if (Object(x) === x) Object.values(x).forEach(freeze);
      return Object.freeze(x);
    };
    const copy = (x) => Object.assign(Object.create(Object.getPrototypeOf(x)), x);
    for (const wrap of [freeze, copy, (x) => new Proxy(x, { set: () => false })]) {
      expect(
        wrap(R(2).sqrt())
          .multiply(wrap(R(8).sqrt()))
          .add(wrap(R('1/3')))
          .toFixed(50),
      ).toBe(`4.${'3'.repeat(50)}`);
    }
  });
});

describe('what cannot be decided', () => {
  test('a hidden whole number rounds to nearest, and compares with a tolerance', () => {
    expect(hiddenOne().toFixed(5)).toBe('1.00000');
    expect(hiddenOne().toDouble()).toBe(1);
    expect(hiddenOne().subtract(1).abs().lt('1e-100')).toBe(true);
  });

  test.each([
    ['floor', (x) => x.floor(), '1'],
    ['a comparison', (x) => x.eq(1), '0'],
    ['a tie', (x) => x.divide(8).toFixed(2), '0.125'],
    ['a divisor', (x) => R(1).divide(x.subtract(1)), '0'],
    ['the digits of a zero', (x) => x.subtract(1).toPrecision(5), '0'],
  ])('%s is reported, with how far the search went', (_, ask, near) => {
    const error = caught(() => ask(hiddenOne()));
    expect(error).toBeInstanceOf(UndecidedError);
    expect(`${error.near}`).toBe(near);
    expect(error.within.lt('1e-200') && error.within.gt('1e-300')).toBe(true);
  });

  test('a higher limit sees a nearer miss', () => {
    const miss = hiddenOne().subtract('1e-500');
    expect(() => miss.floor()).toThrow(UndecidedError);
    expect(`${R(miss, { maxDigits: 600 }).floor()}`).toBe('0');
  });

  test('a near miss of an algebraic identity is not taken for it', () => {
    // The best approximations of √2 are as near as the separation bound lets any fraction be.
    let [p, q] = [1n, 1n];
    for (let i = 0; i < 400; i++) {
      expect(R(2).sqrt().multiply(q).compareTo(p)).toBe(i % 2 ? -1 : 1);
      [p, q] = [p + 2n * q, p + q];
    }
  });

  test.each(['100 erf', '1e30 tanh', '1 -1e30 exp subtract'])('%s is below 1 by its form', (program) => {
    expect(run(program).toFixed(3, 'floor')).toBe('0.999');
  });
});

describe('size', () => {
  // The digits are mpmath's.
  test.each([
    ['1 1e-20 add 1e20 pow', '2.7182818284590452353e+0'],
    ['9 9 9 pow pow', '4.2812477317574704804e+369693099'],
    ['-1e30 exp sin', '2.4826626213488660444e-434294481903251827651128918917'],
    ['1e30 exp sqrt log', '5.0000000000000000000e+29'],
    ['1e999999999 3 divide 1 add', '3.3333333333333333333e+999999998'],
    ['1000001 gamma', '8.2639316883312400624e+5565708'],
    ['1e400 logGamma', '9.2003403719761827361e+402'],
    ['1e-400 gamma', '1.0000000000000000000e+400'],
    ['1 100 erf subtract', '6.4059614249217320390e-4346'],
    ['1 1e10 tanh subtract', '1.7218425769019090337e-8685889638'],
    ['1e10 cosh 1e10 sinh subtract', '9.2785844203248725781e-4342944820'],
    ['1e20000 pi add 1e20000 subtract', '3.1415926535897932385e+0'],
    ['1e10 erfc', '4.3504398860242971116e-43429448190325182776'],
  ])('%s is %s', (program, text) => {
    expect(run(program).toEDecimal(EContext.forPrecision(20)).toExponential(19)).toBe(text);
  });

  test.each(['9 9 9 9 pow pow pow', '1e999999 sin', '1e9 exp', '1e9999999'])('%s is refused', (program) => {
    expect(() => run(program, { maxDigits: 500 }).toFixed(2)).toThrow(LimitError);
  });

  test('the exponential of a long exact argument', () => {
    // The digits, and the last ones of the exponents, are mpmath's.
    const shown = (program) => run(program).toEDecimal(EContext.forPrecision(20)).toString();
    expect(shown('1e2000 exp')).toMatch(/^2\.7586742558154759571E\+\d{1990}5817769579$/);
    expect(shown('-1e2000 exp')).toMatch(/^3\.6249296120842498873E-\d{1990}5817769580$/);
  });

  test('a value too small for any exponent has a sign and places, and is refused its digits', () => {
    const tiny = R('-1e999999999').exp();
    expect([tiny.sign, tiny.toFixed(2), tiny.toFixed(2, 'ceil')]).toEqual([1, '0.00', '0.01']);
    expect(() => tiny.toPrecision(5)).toThrow(LimitError);
  });

  test('under a huge precision, an overflow or underflow takes no digits, and anything else is refused', () => {
    const ctx = EContext.forPrecision(999_999_999).withExponentRange(-99, 99);
    expect(R('-1e30').exp().toEDecimal(ctx).isZero()).toBe(true);
    expect(R(100).exp().negate().toEFloat(ctx).isNegativeInfinity()).toBe(true);
    expect(`${R(4).sqrt().toEDecimal(ctx)}`).toBe('2');
    expect(() => EReal.Pi.toEDecimal(ctx)).toThrow(LimitError);
  });

  test('a chaotic map is followed for as long as the digits last', () => {
    const logistic = (steps) => `0.3 =x ${'1 $x subtract $x multiply 3.9 multiply =x '.repeat(steps)}$x`;
    // The digits are mpmath's.
    expect(run(logistic(1000)).toFixed(10)).toBe('0.9664662205');
    expect(() => run(logistic(1000), { maxDigits: 100 }).toFixed(10)).toThrow(LimitError);
  });

  test('a sum of 100,000 terms is rounded, and proved exact', () => {
    const root = R(2).sqrt();
    let sum = R(0);
    for (let i = 0; i < 100_000; i++) sum = sum.add(root);
    expect(sum.toFixed(10)).toBe('141421.3562373095');
    expect(`${sum.divide(root)}`).toBe('100000');
  });

  test('the last steps of a chain cancel, though its exact value is too long', () => {
    let balance = R(1000);
    for (let i = 0; i < 20_000; i++) balance = balance.add(balance.multiply('0.05').divide(12));
    expect(`${balance.add(1).subtract(balance).floor()}`).toBe('1');
  });

  test('an earlier step of a long chain is read after its enclosure has been let go', () => {
    const sums = [R(0)];
    for (let i = 1; i <= 3000; i++) sums.push(sums[i - 1].add(R(i).sqrt()));
    // The nine digits after the thousandth place, from mpmath.
    expect([3000, 2500].map((i) => sums[i].toFixed(1009, 'floor').slice(-9))).toEqual(['168533129', '021912200']);
  });

  test('a chain that asks a question at each of 20,000 steps', () => {
    let x = EReal.Pi;
    for (let i = 0; i < 20_000; i++) x = R(1).divide(x).add(1);
    expect(x.toFixed(30)).toBe('1.618033988749894848204586834366');
  });

  test('a shared subexpression is worked out once', () => {
    let x = EReal.Pi;
    for (let i = 0; i < 200; i++) x = x.add(x);
    expect(x.divide(2n ** 200n).toFixed(5)).toBe('3.14159');
    expect(x.eq(EReal.Pi.multiply(2n ** 200n))).toBe(true);
  });

  test('interest compounds for 360 months', () => {
    let balance = R(1000);
    for (let i = 0; i < 360; i++) balance = balance.add(balance.multiply('0.05').divide(12));
    expect(balance.toFixed(2)).toBe('4467.74');
    expect(balance.toERational()).toEqual(ERational.create(241, 240).pow(360).multiply(1000));
  });
});
