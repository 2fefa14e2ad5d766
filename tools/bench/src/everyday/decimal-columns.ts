import { type ColumnLoader, columnOf } from './column.js';
import { EXACTNUMBER_CALLS, OUR_CALLS, PLUS_CALLS } from './common-calls.js';

const GROUPED: Intl.NumberFormatOptions = {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
  roundingMode: 'halfEven',
};

const enumbers: ColumnLoader = async (precision) => {
  const { EContext, EDecimal } = await import('@enumbers/edecimal');
  const ctx = EContext.create({ precision, rounding: 'halfEven' });
  const fiveDigits = ctx.withPrecision(5);
  return columnOf({
    read: (text) => EDecimal.from(text),
    makers: {
      from: (text: string) => EDecimal.from(text),
      fromString: (text: string) => EDecimal.fromString(text),
      fromNumber: (value: number) => EDecimal.from(value),
      fromBigInt: (value: bigint) => EDecimal.from(value),
      create: (units: bigint) => EDecimal.create(units, -2),
    },
    calls: {
      ...OUR_CALLS,
      divide: (x, y) => x.divide(y, ctx),
      divideToPlaces: (x, y) => x.divideToPlaces(y, 2, 'halfEven'),
      divideToExponent: (x, y) => x.divideToExponent(y, -2, 'halfEven'),
      divideToInteger: (x, y) => x.divideToInteger(y),
      sqrt: (x) => x.sqrt(ctx),
      sum: (x, y, z) => EDecimal.sum(x, y, z),
      max: (x, y) => EDecimal.max(x, y),
      min: (x, y) => EDecimal.min(x, y),
      clamp: (x, y, z) => x.clamp(y, z),
      floor: (x) => x.floor(),
      ceil: (x) => x.ceil(),
      trunc: (x) => x.trunc(),
      round: (x) => x.round(1),
      roundToExponent: (x) => x.roundToExponent(-1, 'halfEven'),
      roundToPrecision: (x) => x.roundToPrecision(fiveDigits),
      roundToMultiple: (x, y) => x.roundToMultiple(y, 'halfEven'),
      quantize: (x, y) => x.quantize(y, 'halfEven'),
      reduce: (x) => x.reduce(),
      movePointLeft: (x) => x.movePointLeft(2),
      movePointRight: (x) => x.movePointRight(2),
      isInteger: (x) => x.isInteger(),
      isFinite: (x) => x.isFinite(),
      isNaN: (x) => x.isNaN(),
      precision: (x) => x.precision(),
      decimalPlaces: (x) => x.decimalPlaces(),
      mantissa: (x) => x.mantissa,
      exponent: (x) => x.exponent,
      ulp: (x) => x.ulp(),
      toBigInt: (x) => x.toBigInt(),
      toBigIntIfExact: (x) => x.toBigIntIfExact(),
      toMinorUnits: (x) => x.movePointRight(2).toBigInt(),
      toJSON: (x) => x.toJSON(),
      toPlainString: (x) => x.toPlainString(),
      toReducedString: (x) => x.reduce().toPlainString(),
      toEngineeringString: (x) => x.toEngineeringString(),
      toFixed: (x) => x.toFixed(2, 'halfEven'),
      toPrecision: (x) => x.toPrecision(6, 'halfEven'),
      toExponential: (x) => x.toExponential(4, 'halfEven'),
      toLocaleString: (x) => x.toLocaleString('en-US', GROUPED),
    },
  });
};

const decimalJs: ColumnLoader = async (precision) => {
  const { Decimal } = await import('decimal.js');
  const [hundred, cent] = [new Decimal(100), new Decimal('0.01')];
  return columnOf({
    read: (text) => new Decimal(text),
    // It rounds every result. Spare digits cost nothing where the result is exact.
    setUp: (name) =>
      Decimal.set({
        precision: ['divide', 'divideToPlaces', 'divideToExponent', 'sqrt'].includes(name) ? precision : 200,
        rounding: Decimal.ROUND_HALF_EVEN,
        modulo: name === 'mod' ? Decimal.ROUND_FLOOR : Decimal.ROUND_DOWN,
      }),
    makers: {
      from: (text: string) => new Decimal(text),
      fromString: (text: string) => new Decimal(text),
      fromNumber: (value: number) => new Decimal(value),
      fromBigInt: (value: bigint) => new Decimal(value),
      create: (units: bigint) => new Decimal(`${units}e-2`),
    },
    calls: {
      ...PLUS_CALLS,
      divide: (x, y) => x.div(y),
      divideToPlaces: (x, y) => x.div(y).toDecimalPlaces(2),
      divideToExponent: (x, y) => x.div(y).toDecimalPlaces(2),
      divideToInteger: (x, y) => x.divToInt(y),
      mod: (x, y) => x.mod(y),
      sqrt: (x) => x.sqrt(),
      negate: (x) => x.neg(),
      sum: (x, y, z) => Decimal.sum(x, y, z),
      max: (x, y) => Decimal.max(x, y),
      min: (x, y) => Decimal.min(x, y),
      clamp: (x, y, z) => x.clamp(y, z),
      compareTo: (x, y) => x.cmp(y),
      equals: (x, y) => x.equals(y),
      floor: (x) => x.floor(),
      ceil: (x) => x.ceil(),
      trunc: (x) => x.trunc(),
      round: (x) => x.toDecimalPlaces(1, Decimal.ROUND_HALF_UP),
      roundToExponent: (x) => x.toDecimalPlaces(1),
      roundToPrecision: (x) => x.toSignificantDigits(5),
      roundToMultiple: (x, y) => x.toNearest(y),
      movePointLeft: (x) => x.times(cent),
      movePointRight: (x) => x.times(hundred),
      sign: (x) => Decimal.sign(x),
      isZero: (x) => x.isZero(),
      isNegative: (x) => x.isNegative(),
      isInteger: (x) => x.isInteger(),
      isFinite: (x) => x.isFinite(),
      isNaN: (x) => x.isNaN(),
      precision: (x) => x.precision(),
      decimalPlaces: (x) => x.decimalPlaces(),
      toMinorUnits: (x) => BigInt(x.times(hundred).toFixed(0, Decimal.ROUND_DOWN)),
    },
  });
};

const bigJs: ColumnLoader = async () => {
  const { default: Big } = await import('big.js');
  const Cents = Object.assign(Big(), { DP: 2, RM: Big.roundHalfEven });
  return columnOf({
    read: (text) => new Cents(text),
    makers: {
      from: (text: string) => new Cents(text),
      fromString: (text: string) => new Cents(text),
      fromNumber: (value: number) => new Cents(value),
      fromBigInt: (value: bigint) => new Cents(String(value)),
    },
    calls: {
      ...PLUS_CALLS,
      divideToPlaces: (x, y) => x.div(y),
      divideToExponent: (x, y) => x.div(y),
      negate: (x) => x.neg(),
      compareTo: (x, y) => x.cmp(y),
      trunc: (x) => x.round(0, Big.roundDown),
      round: (x) => x.round(1, Big.roundHalfUp),
      roundToExponent: (x) => x.round(1),
      roundToPrecision: (x) => x.prec(5),
    },
  });
};

const bignumberJs: ColumnLoader = async () => {
  const { BigNumber } = await import('bignumber.js');
  return columnOf({
    read: (text) => new BigNumber(text),
    setUp: (name) =>
      BigNumber.config({
        DECIMAL_PLACES: 2,
        ROUNDING_MODE: BigNumber.ROUND_HALF_EVEN,
        MODULO_MODE: name === 'mod' ? BigNumber.ROUND_FLOOR : BigNumber.ROUND_DOWN,
      }),
    makers: {
      from: (text: string) => new BigNumber(text),
      fromString: (text: string) => new BigNumber(text),
      fromNumber: (value: number) => new BigNumber(value),
      fromBigInt: (value: bigint) => new BigNumber(value),
    },
    calls: {
      ...PLUS_CALLS,
      divideToPlaces: (x, y) => x.div(y),
      divideToExponent: (x, y) => x.div(y),
      divideToInteger: (x, y) => x.idiv(y),
      mod: (x, y) => x.mod(y),
      negate: (x) => x.negated(),
      sum: (x, y, z) => BigNumber.sum(x, y, z),
      max: (x, y) => BigNumber.max(x, y),
      min: (x, y) => BigNumber.min(x, y),
      compareTo: (x, y) => x.comparedTo(y),
      floor: (x) => x.integerValue(BigNumber.ROUND_FLOOR),
      ceil: (x) => x.integerValue(BigNumber.ROUND_CEIL),
      trunc: (x) => x.integerValue(BigNumber.ROUND_DOWN),
      round: (x) => x.decimalPlaces(1, BigNumber.ROUND_HALF_UP),
      roundToExponent: (x) => x.decimalPlaces(1),
      roundToPrecision: (x) => x.precision(5),
      movePointLeft: (x) => x.shiftedBy(-2),
      movePointRight: (x) => x.shiftedBy(2),
      isZero: (x) => x.isZero(),
      isNegative: (x) => x.isNegative(),
      isInteger: (x) => x.isInteger(),
      isFinite: (x) => x.isFinite(),
      isNaN: (x) => x.isNaN(),
      precision: (x) => x.precision(),
      decimalPlaces: (x) => x.decimalPlaces(),
      toLocaleString: (x) => x.toFormat(2),
    },
  });
};

const bigdecimalJs: ColumnLoader = async (precision) => {
  const { Big, MC, RoundingMode } = await import('bigdecimal.js');
  const { HALF_EVEN, HALF_UP, FLOOR, CEILING, DOWN } = RoundingMode;
  const [context, fiveDigits] = [MC(precision, HALF_EVEN), MC(5, HALF_EVEN)];
  return columnOf({
    read: (text) => Big(text),
    makers: {
      from: (text: string) => Big(text),
      fromString: (text: string) => Big(text),
      fromNumber: (value: number) => Big(value),
      fromBigInt: (value: bigint) => Big(value),
      create: (units: bigint) => Big(units, 2),
    },
    calls: {
      add: (x, y) => x.add(y),
      subtract: (x, y) => x.subtract(y),
      multiply: (x, y) => x.multiply(y),
      divide: (x, y) => x.divideWithMathContext(y, context),
      divideToPlaces: (x, y) => x.divide(y, 2, HALF_EVEN),
      divideToExponent: (x, y) => x.divide(y, 2, HALF_EVEN),
      divideToInteger: (x, y) => x.divide(y, 0, DOWN),
      remainder: (x, y) => x.remainder(y),
      pow: (x) => x.pow(3),
      sqrt: (x) => x.sqrt(context),
      abs: (x) => x.abs(),
      negate: (x) => x.negate(),
      sum: (x, y, z) => x.add(y).add(z),
      max: (x, y) => x.max(y),
      min: (x, y) => x.min(y),
      clamp: (x, y, z) => x.max(y).min(z),
      compareTo: (x, y) => x.compareTo(y),
      eq: (x, y) => x.sameValue(y),
      equals: (x, y) => x.equals(y),
      lt: (x, y) => x.lt(y),
      lte: (x, y) => x.lte(y),
      gt: (x, y) => x.gt(y),
      gte: (x, y) => x.gte(y),
      floor: (x) => x.setScale(0, FLOOR),
      ceil: (x) => x.setScale(0, CEILING),
      trunc: (x) => x.setScale(0, DOWN),
      round: (x) => x.setScale(1, HALF_UP),
      roundToExponent: (x) => x.setScale(1, HALF_EVEN),
      roundToPrecision: (x) => x.round(fiveDigits),
      quantize: (x, y) => x.setScale(y.scale(), HALF_EVEN),
      reduce: (x) => x.stripTrailingZeros(),
      movePointLeft: (x) => x.movePointLeft(2),
      movePointRight: (x) => x.movePointRight(2),
      sign: (x) => x.signum(),
      precision: (x) => x.precision(),
      mantissa: (x) => x.unscaledValue(),
      exponent: (x) => -x.scale(),
      ulp: (x) => x.ulp(),
      toBigInt: (x) => x.toBigInt(),
      toBigIntIfExact: (x) => x.toBigIntExact(),
      toMinorUnits: (x) => x.movePointRight(2).toBigInt(),
      toDouble: (x) => x.numberValue(),
      toString: (x) => x.toString(),
      toPlainString: (x) => x.toPlainString(),
      toReducedString: (x) => x.stripTrailingZeros().toPlainString(),
      toEngineeringString: (x) => x.toEngineeringString(),
      // At two places toString never uses an exponent, and it has a fast path that toPlainString lacks.
      toFixed: (x) => x.setScale(2, HALF_EVEN).toString(),
    },
  });
};

const yaffle: ColumnLoader = async (precision) => {
  const { BigDecimal } = await import('@yaffle/bigdecimal');
  const digits = { maximumSignificantDigits: precision, roundingMode: 'half-even' } as const;
  const fiveDigits = { ...digits, maximumSignificantDigits: 5 };
  const cents = { maximumFractionDigits: 2, roundingMode: 'half-even' } as const;
  const tenths = { ...cents, maximumFractionDigits: 1 };
  const tenthsHalfUp = { ...tenths, roundingMode: 'half-up' } as const;
  const floor = { maximumFractionDigits: 0, roundingMode: 'floor' } as const;
  const ceil = { ...floor, roundingMode: 'ceil' } as const;
  const down = { ...floor, roundingMode: 'down' } as const;
  return columnOf({
    read: (text) => BigDecimal.BigDecimal(text),
    // It takes only whole JS numbers directly.
    wrap: {
      string: (text: string) => BigDecimal.BigDecimal(text),
      number: (value: number) => BigDecimal.BigDecimal(String(value)),
      int: (value: number) => BigDecimal.BigDecimal(value),
    },
    makers: {
      from: (text: string) => BigDecimal.BigDecimal(text),
      fromString: (text: string) => BigDecimal.BigDecimal(text),
      fromNumber: (value: number) => BigDecimal.BigDecimal(String(value)),
      fromBigInt: (value: bigint) => BigDecimal.BigDecimal(value),
    },
    calls: {
      add: (x, y) => BigDecimal.add(x, y),
      subtract: (x, y) => BigDecimal.subtract(x, y),
      multiply: (x, y) => BigDecimal.multiply(x, y),
      divide: (x, y) => BigDecimal.divide(x, y, digits),
      divideToPlaces: (x, y) => BigDecimal.divide(x, y, cents),
      divideToExponent: (x, y) => BigDecimal.divide(x, y, cents),
      divideToInteger: (x, y) => BigDecimal.divide(x, y, down),
      sqrt: (x) => BigDecimal.sqrt(x, digits),
      abs: (x) => BigDecimal.abs(x),
      negate: (x) => BigDecimal.unaryMinus(x),
      sum: (x, y, z) => BigDecimal.add(BigDecimal.add(x, y), z),
      max: (x, y) => BigDecimal.max(x, y),
      min: (x, y) => BigDecimal.min(x, y),
      eq: (x, y) => BigDecimal.equal(x, y),
      lt: (x, y) => BigDecimal.lessThan(x, y),
      lte: (x, y) => !BigDecimal.greaterThan(x, y),
      gt: (x, y) => BigDecimal.greaterThan(x, y),
      gte: (x, y) => !BigDecimal.lessThan(x, y),
      floor: (x) => BigDecimal.round(x, floor),
      ceil: (x) => BigDecimal.round(x, ceil),
      trunc: (x) => BigDecimal.round(x, down),
      round: (x) => BigDecimal.round(x, tenthsHalfUp),
      roundToExponent: (x) => BigDecimal.round(x, tenths),
      roundToPrecision: (x) => BigDecimal.round(x, fiveDigits),
      sign: (x) => BigDecimal.sign(x),
      toBigIntIfExact: (x) => BigDecimal.toBigInt(x),
      toString: (x) => x.toString(),
      toFixed: (x) => x.toFixed(2, 'half-even'),
      toPrecision: (x) => x.toPrecision(6, 'half-even'),
      toExponential: (x) => x.toExponential(4, 'half-even'),
    },
  });
};

const computeEngine: ColumnLoader = async (precision) => {
  const { BigDecimal } = await import('@cortex-js/compute-engine');
  const [hundred, cent] = [new BigDecimal(100), new BigDecimal('0.01')];
  return columnOf({
    read: (text) => new BigDecimal(text),
    setUp: () => {
      BigDecimal.precision = precision;
    },
    wrap: { string: (text: string) => new BigDecimal(text) },
    makers: {
      from: (text: string) => new BigDecimal(text),
      fromString: (text: string) => new BigDecimal(text),
      fromNumber: (value: number) => new BigDecimal(value),
      fromBigInt: (value: bigint) => new BigDecimal(value),
    },
    calls: {
      add: (x, y) => x.add(y),
      subtract: (x, y) => x.sub(y),
      multiply: (x, y) => x.mul(y),
      divide: (x, y) => x.div(y),
      remainder: (x, y) => x.mod(y),
      // Its pow rounds to the working precision.
      pow: (x) => x.mul(x).mul(x),
      sqrt: (x) => x.sqrt(),
      abs: (x) => x.abs(),
      negate: (x) => x.neg(),
      sum: (x, y, z) => x.add(y).add(z),
      compareTo: (x, y) => x.cmp(y),
      eq: (x, y) => x.eq(y),
      lt: (x, y) => x.lt(y),
      lte: (x, y) => x.lte(y),
      gt: (x, y) => x.gt(y),
      gte: (x, y) => x.gte(y),
      floor: (x) => x.floor(),
      ceil: (x) => x.ceil(),
      trunc: (x) => x.trunc(),
      roundToPrecision: (x) => x.toPrecision(5),
      movePointLeft: (x) => x.mul(cent),
      movePointRight: (x) => x.mul(hundred),
      isZero: (x) => x.isZero(),
      isNegative: (x) => x.isNegative(),
      isInteger: (x) => x.isInteger(),
      isFinite: (x) => x.isFinite(),
      isNaN: (x) => x.isNaN(),
      mantissa: (x) => x.significand,
      exponent: (x) => x.exponent,
      toBigInt: (x) => x.toBigInt(),
      toMinorUnits: (x) => x.mul(hundred).toBigInt(),
      toDouble: (x) => x.toNumber(),
      toString: (x) => x.toString(),
      toFixed: (x) => x.toFixed(2),
    },
  });
};

const exactnumber: ColumnLoader = async (precision) => {
  const { ExactNumber, RoundingMode } = (await import('exactnumber')).default;
  const { NEAREST_TO_EVEN, NEAREST_AWAY_FROM_ZERO } = RoundingMode;
  return columnOf({
    read: (text) => ExactNumber(text),
    // It takes only whole JS numbers directly.
    wrap: { number: String },
    makers: {
      from: (text: string) => ExactNumber(text),
      fromString: (text: string) => ExactNumber(text),
      fromNumber: (value: number) => ExactNumber(String(value)),
      fromBigInt: (value: bigint) => ExactNumber(value),
    },
    calls: {
      ...EXACTNUMBER_CALLS,
      divide: (x, y) => x.div(y).roundToDigits(precision, NEAREST_TO_EVEN),
      divideToPlaces: (x, y) => x.div(y).round(2, NEAREST_TO_EVEN),
      divideToExponent: (x, y) => x.div(y).round(2, NEAREST_TO_EVEN),
      divideToInteger: (x, y) => x.divToInt(y),
      // Its floored mod is left out: it is wrong for decimals of unlike signs.
      max: (x, y) => ExactNumber.max(x, y),
      min: (x, y) => ExactNumber.min(x, y),
      clamp: (x, y, z) => x.clamp(y, z),
      floor: (x) => x.floor(),
      ceil: (x) => x.ceil(),
      trunc: (x) => x.trunc(),
      round: (x) => x.round(1, NEAREST_AWAY_FROM_ZERO),
      roundToExponent: (x) => x.round(1, NEAREST_TO_EVEN),
      roundToPrecision: (x) => x.roundToDigits(5, NEAREST_TO_EVEN),
      reduce: (x) => x.normalize(),
      isInteger: (x) => x.isInteger(),
      toString: (x) => x.toString(),
      toPlainString: (x) => x.toString(),
      toReducedString: (x) => x.toString(),
      toFixed: (x) => x.toFixed(2, NEAREST_TO_EVEN),
      toPrecision: (x) => x.toPrecision(6, NEAREST_TO_EVEN),
      toExponential: (x) => x.toExponential(4, NEAREST_TO_EVEN),
    },
  });
};

export const columns: Readonly<Record<string, ColumnLoader>> = {
  enumbers,
  'decimal.js': decimalJs,
  'big.js': bigJs,
  'bignumber.js': bignumberJs,
  'bigdecimal.js': bigdecimalJs,
  '@yaffle/bigdecimal': yaffle,
  'compute-engine': computeEngine,
  exactnumber,
};
