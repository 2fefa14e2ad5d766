import { GMP_OBJECTS } from '../libraries.js';
import { initGmp } from '../workloads/gmp.js';
import { type ColumnLoader, columnOf } from './column.js';
import { EXACTNUMBER_CALLS, OUR_CALLS } from './common-calls.js';

const enumbers: ColumnLoader = async () => {
  const { ERational } = await import('@enumbers/rational');
  return columnOf({
    read: (text) => ERational.from(text),
    makers: {
      from: (text: string) => ERational.from(text),
      fromString: (text: string) => ERational.fromString(text),
      fromNumber: (value: number) => ERational.from(value),
      fromBigInt: (value: bigint) => ERational.from(value),
      create: (numerator: bigint, denominator: bigint) => ERational.create(numerator, denominator),
    },
    calls: {
      ...OUR_CALLS,
      divide: (x, y) => x.divide(y),
      gcd: (x, y) => x.gcd(y),
      lcm: (x, y) => x.lcm(y),
      sqrt: (x) => x.sqrt(),
      root: (x) => x.root(2),
      log: (x, y) => x.log(y),
      inverse: (x) => x.inverse(),
      max: (x, y) => ERational.max(x, y),
      min: (x, y) => ERational.min(x, y),
      compareToValue: (x, y) => x.compareToValue(y),
      floor: (x) => x.floor(),
      ceil: (x) => x.ceil(),
      round: (x) => x.round(2),
      roundToMultiple: (x, y) => x.roundToMultiple(y),
      simplify: (x) => x.simplify(0.0001),
      continuedFraction: (x) => x.continuedFraction(),
      copy: (x) => x.copy(),
      toLowestTerms: (x) => x.toLowestTerms(),
      signum: (x) => x.signum(),
      isInteger: (x) => x.isInteger(),
      isDivisibleBy: (x, y) => x.isDivisibleBy(y),
      numerator: (x) => x.numerator,
      unsignedNumerator: (x) => x.unsignedNumerator,
      denominator: (x) => x.denominator,
      toBigInt: (x) => x.toBigInt(),
      toEInteger: (x) => x.toEInteger(),
      toMixedString: (x) => x.toMixedString(),
      toLatex: (x) => x.toLatex(),
      toRepeatingString: (x) => x.toRepeatingString(),
      toFixed: (x) => x.toFixed(2),
    },
  });
};

const fractionJs: ColumnLoader = async () => {
  const { Fraction } = await import('fraction.js');
  const half = new Fraction(1, 2);
  return columnOf({
    read: (text) => new Fraction(text),
    show: (x) => x.toFraction(),
    makers: {
      from: (text: string) => new Fraction(text),
      fromString: (text: string) => new Fraction(text),
      fromNumber: (value: number) => new Fraction(value),
      fromBigInt: (value: bigint) => new Fraction(value),
      create: (numerator: bigint, denominator: bigint) => new Fraction(numerator, denominator),
    },
    calls: {
      add: (x, y) => x.add(y),
      subtract: (x, y) => x.sub(y),
      multiply: (x, y) => x.mul(y),
      divide: (x, y) => x.div(y),
      remainder: (x, y) => x.mod(y),
      gcd: (x, y) => x.gcd(y),
      lcm: (x, y) => x.lcm(y),
      pow: (x) => x.pow(3),
      sqrt: (x) => x.pow(half),
      root: (x) => x.pow(half),
      log: (x, y) => x.log(y),
      abs: (x) => x.abs(),
      negate: (x) => x.neg(),
      inverse: (x) => x.inverse(),
      compareTo: (x, y) => x.compare(y),
      compareToValue: (x, y) => x.compare(y),
      eq: (x, y) => x.equals(y),
      equals: (x, y) => x.equals(y),
      lt: (x, y) => x.lt(y),
      lte: (x, y) => x.lte(y),
      gt: (x, y) => x.gt(y),
      gte: (x, y) => x.gte(y),
      floor: (x) => x.floor(),
      ceil: (x) => x.ceil(),
      round: (x) => x.round(2),
      roundToMultiple: (x, y) => x.roundTo(y),
      simplify: (x) => x.simplify(0.0001),
      continuedFraction: (x) => x.toContinued(),
      copy: (x) => x.clone(),
      sign: (x) => x.s,
      isDivisibleBy: (x, y) => x.divisible(y),
      numerator: (x) => x.s * x.n,
      unsignedNumerator: (x) => x.n,
      denominator: (x) => x.d,
      toDouble: (x) => x.valueOf(),
      toString: (x) => x.toFraction(),
      toMixedString: (x) => x.toFraction(true),
      toLatex: (x) => x.toLatex(),
      toRepeatingString: (x) => x.toString(18),
    },
  });
};

const exactnumber: ColumnLoader = async () => {
  const { ExactNumber, ModType, RoundingMode } = (await import('exactnumber')).default;
  const { NEAREST_AWAY_FROM_ZERO } = RoundingMode;
  const { EUCLIDEAN } = ModType;
  return columnOf({
    read: (text) => ExactNumber(text),
    show: (x) => x.toFraction(),
    // It takes only whole JS numbers directly.
    wrap: { number: String },
    makers: {
      from: (text: string) => ExactNumber(text),
      fromString: (text: string) => ExactNumber(text),
      fromNumber: (value: number) => ExactNumber(String(value)),
      fromBigInt: (value: bigint) => ExactNumber(value),
      create: (numerator: bigint, denominator: bigint) => ExactNumber(numerator, denominator),
    },
    calls: {
      ...EXACTNUMBER_CALLS,
      divide: (x, y) => x.div(y),
      mod: (x, y) => x.mod(y, EUCLIDEAN),
      inverse: (x) => x.inv(),
      max: (x, y) => ExactNumber.max(x, y),
      min: (x, y) => ExactNumber.min(x, y),
      compareToValue: (x, y) => x.cmp(y),
      floor: (x) => x.floor(),
      ceil: (x) => x.ceil(),
      round: (x) => x.round(2, NEAREST_AWAY_FROM_ZERO),
      toLowestTerms: (x) => x.normalize(),
      signum: (x) => x.sign(),
      isInteger: (x) => x.isInteger(),
      toBigInt: (x) => x.intPart(),
      toEInteger: (x) => x.intPart(),
      toString: (x) => x.toFraction(),
      toRepeatingString: (x) => x.toString(),
      toFixed: (x) => x.toFixed(2, NEAREST_AWAY_FROM_ZERO),
    },
  });
};

const gmpObjects: ColumnLoader = async () => {
  const { Rational, destroy } = (await initGmp()).getContext();
  const fromDecimal = (literal: string | number): unknown => {
    const [whole, places = ''] = String(literal).split('.');
    return Rational(Number(whole + places), 10 ** places.length);
  };
  return columnOf({
    read: (text) => Rational(text),
    release: destroy,
    // It reads no decimal point.
    wrap: { string: fromDecimal, number: fromDecimal },
    makers: { from: (text: string) => Rational(text), fromString: (text: string) => Rational(text) },
    calls: {
      add: (x, y) => x.add(y),
      subtract: (x, y) => x.sub(y),
      multiply: (x, y) => x.mul(y),
      divide: (x, y) => x.div(y),
      abs: (x) => x.abs(),
      negate: (x) => x.neg(),
      inverse: (x) => x.invert(),
      eq: (x, y) => x.isEqual(y),
      lt: (x, y) => x.lessThan(y),
      lte: (x, y) => x.lessOrEqual(y),
      gt: (x, y) => x.greaterThan(y),
      gte: (x, y) => x.greaterOrEqual(y),
      sign: (x) => x.sign(),
      signum: (x) => x.sign(),
      toDouble: (x) => x.toNumber(),
      toString: (x) => x.toString(),
    },
  });
};

export const columns: Readonly<Record<string, ColumnLoader>> = {
  enumbers,
  'fraction.js': fractionJs,
  exactnumber,
  [GMP_OBJECTS]: gmpObjects,
};
