// Each decimal library behind one vocabulary. Peers round half-even, as their own settings express it.
import type { Rounding } from '../job.js';

type Unary<T> = (x: T) => T;
type Binary<T> = (x: T, y: T) => T;

/** Arithmetic rounded to a number of significant digits. */
export interface Rounded<T> {
  /** Only for a library that takes the precision from the operand's constructor. */
  readonly parse?: (text: string) => T;
  readonly add: Binary<T>;
  readonly multiply: Binary<T>;
  /** For quotients from 1 to 10, where places, which big.js and bignumber.js count, fix the significant digits. */
  readonly divide: Binary<T>;
  /** For roots from 1 to 10, likewise. */
  readonly sqrt: Unary<T>;
  readonly exp?: Unary<T>;
  readonly log?: Unary<T>;
  readonly sin?: Unary<T>;
  readonly pow?: Binary<T>;
}

export interface DecimalLibrary<T> {
  readonly parse: (text: string) => T;
  readonly fromNumber: (value: number) => T;
  readonly add: Binary<T>;
  readonly multiply: Binary<T>;
  readonly lessThan: (x: T, y: T) => boolean;
  readonly print: (x: T) => string;
  readonly printCents: (x: T) => string;
  readonly roundToCents: Unary<T>;
  readonly truncateToCents: Unary<T>;
  readonly divideToCents: Binary<T>;
  /** Only enumbers heeds the flags and the mode. */
  readonly rounded: (digits: number, flags: boolean, rounding?: Rounding) => Rounded<T>;
  /** Works the library's binary floats, if it has any. */
  readonly useBinaryFloats?: () => Promise<void>;
}

/** Hands a library to `use`, which lets one table hold libraries with different number types. */
export type DecimalLoader = <R>(use: <T>(library: DecimalLibrary<T>) => R) => Promise<R>;

const BINARY_PRECISIONS: readonly number[] = [24, 53, 256];
const BINARY_STEPS: number = 2000;

const enumbers: DecimalLoader = async (use) => {
  const { EContext, EDecimal } = await import('@enumbers/edecimal');
  const { exp, log, sin, pow } = await import('@enumbers/math');
  return use<ReturnType<typeof EDecimal.from>>({
    parse: (text) => EDecimal.from(text),
    fromNumber: (value) => EDecimal.from(value),
    add: (x, y) => x.add(y),
    multiply: (x, y) => x.multiply(y),
    lessThan: (x, y) => x.lt(y),
    print: (x) => x.toString(),
    printCents: (x) => x.toFixed(2, 'halfEven'),
    roundToCents: (x) => x.round(2, 'halfEven'),
    truncateToCents: (x) => x.round(2, 'trunc'),
    divideToCents: (x, y) => x.divideToPlaces(y, 2, 'halfEven'),
    rounded: (digits, flags, rounding = 'halfEven') => {
      const ctx = flags
        ? EContext.Decimal128.withPrecision(digits).withBlankFlags()
        : EContext.create({ precision: digits, rounding });
      return {
        add: (x, y) => x.add(y, ctx),
        multiply: (x, y) => x.multiply(y, ctx),
        divide: (x, y) => x.divide(y, ctx),
        sqrt: (x) => x.sqrt(ctx),
        exp: (x) => exp(x, ctx),
        log: (x) => log(x, ctx),
        sin: (x) => sin(x, ctx),
        pow: (x, y) => pow(x, y, ctx),
      };
    },
    useBinaryFloats: async () => {
      const { EFloat } = await import('@enumbers/efloat');
      for (const precision of BINARY_PRECISIONS) {
        const ctx = EContext.create({ precision, rounding: 'halfEven' });
        for (let i = 1, x = EFloat.One; i <= BINARY_STEPS; i++) {
          const y = EFloat.from(i + 0.1);
          if (x.lt(y)) x = x.multiply(y, ctx);
          x = x.add(y, ctx).divide(y, ctx);
        }
      }
    },
  });
};

const decimalJs: DecimalLoader = async (use) => {
  const { Decimal } = await import('decimal.js');
  const rounding = Decimal.ROUND_HALF_EVEN;
  // It rounds every result. Spare precision costs sums and products nothing, but a division works through all of it,
  // so that is given only the digits that prices need.
  const Exact = Decimal.clone({ precision: 100, rounding });
  const Short = Decimal.clone({ precision: 16, rounding });
  return use<InstanceType<typeof Decimal>>({
    parse: (text) => new Exact(text),
    fromNumber: (value) => new Exact(value),
    add: (x, y) => x.plus(y),
    multiply: (x, y) => x.times(y),
    lessThan: (x, y) => x.lt(y),
    print: (x) => x.toString(),
    printCents: (x) => x.toFixed(2),
    roundToCents: (x) => x.toDecimalPlaces(2),
    truncateToCents: (x) => x.toDecimalPlaces(2, Decimal.ROUND_DOWN),
    divideToCents: (x, y) => Short.div(x, y).toDecimalPlaces(2),
    rounded: (precision) => {
      const Limited = Decimal.clone({ precision, rounding });
      return {
        parse: (text) => new Limited(text),
        add: (x, y) => x.plus(y),
        multiply: (x, y) => x.times(y),
        divide: (x, y) => x.div(y),
        sqrt: (x) => x.sqrt(),
        exp: (x) => x.exp(),
        log: (x) => x.ln(),
        sin: (x) => x.sin(),
        pow: (x, y) => x.pow(y),
      };
    },
  });
};

const bigJs: DecimalLoader = async (use) => {
  const { default: Big } = await import('big.js');
  const withPlaces = (places: number): typeof Big => Object.assign(Big(), { DP: places, RM: Big.roundHalfEven });
  const Cents = withPlaces(2);
  return use<InstanceType<typeof Big>>({
    parse: (text) => new Cents(text),
    fromNumber: (value) => new Cents(value),
    add: (x, y) => x.plus(y),
    multiply: (x, y) => x.times(y),
    lessThan: (x, y) => x.lt(y),
    print: (x) => x.toString(),
    printCents: (x) => x.toFixed(2),
    roundToCents: (x) => x.round(2),
    truncateToCents: (x) => x.round(2, Big.roundDown),
    divideToCents: (x, y) => x.div(y),
    rounded: (digits) => {
      const Limited = withPlaces(digits - 1);
      return {
        parse: (text) => new Limited(text),
        add: (x, y) => x.plus(y).prec(digits),
        multiply: (x, y) => x.times(y).prec(digits),
        divide: (x, y) => x.div(y),
        sqrt: (x) => x.sqrt(),
      };
    },
  });
};

const bignumberJs: DecimalLoader = async (use) => {
  const { BigNumber } = await import('bignumber.js');
  const withPlaces = (places: number): typeof BigNumber =>
    BigNumber.clone({ DECIMAL_PLACES: places, ROUNDING_MODE: BigNumber.ROUND_HALF_EVEN });
  const Cents = withPlaces(2);
  return use<InstanceType<typeof BigNumber>>({
    parse: (text) => new Cents(text),
    fromNumber: (value) => new Cents(value),
    add: (x, y) => x.plus(y),
    multiply: (x, y) => x.times(y),
    lessThan: (x, y) => x.lt(y),
    print: (x) => x.toString(),
    printCents: (x) => x.toFixed(2),
    roundToCents: (x) => x.decimalPlaces(2),
    truncateToCents: (x) => x.decimalPlaces(2, BigNumber.ROUND_DOWN),
    divideToCents: (x, y) => x.div(y),
    rounded: (digits) => {
      const Limited = withPlaces(digits - 1);
      return {
        parse: (text) => new Limited(text),
        add: (x, y) => x.plus(y).precision(digits),
        multiply: (x, y) => x.times(y).precision(digits),
        divide: (x, y) => x.div(y),
        sqrt: (x) => x.sqrt(),
      };
    },
  });
};

const bigdecimalJs: DecimalLoader = async (use) => {
  const { Big, MC, RoundingMode } = await import('bigdecimal.js');
  const { HALF_EVEN, DOWN } = RoundingMode;
  return use<ReturnType<typeof Big>>({
    parse: (text) => Big(text),
    fromNumber: (value) => Big(value),
    add: (x, y) => x.add(y),
    multiply: (x, y) => x.multiply(y),
    lessThan: (x, y) => x.compareTo(y) < 0,
    print: (x) => x.toString(),
    // At two places toString never uses an exponent, and it has a fast path that toPlainString lacks.
    printCents: (x) => x.setScale(2, HALF_EVEN).toString(),
    roundToCents: (x) => x.setScale(2, HALF_EVEN),
    truncateToCents: (x) => x.setScale(2, DOWN),
    divideToCents: (x, y) => x.divide(y, 2, HALF_EVEN),
    rounded: (digits) => {
      const context = MC(digits, HALF_EVEN);
      return {
        add: (x, y) => x.add(y, context),
        multiply: (x, y) => x.multiply(y, context),
        divide: (x, y) => x.divideWithMathContext(y, context),
        sqrt: (x) => x.sqrt(context),
      };
    },
  });
};

const yaffle: DecimalLoader = async (use) => {
  const exports = await import('@yaffle/bigdecimal');
  const { BigDecimal } = exports;
  const cents = { maximumFractionDigits: 2, roundingMode: 'half-even' } as const;
  const wholeCents = { maximumFractionDigits: 2, roundingMode: 'down' } as const;
  return use<InstanceType<typeof BigDecimal>>({
    parse: (text) => BigDecimal.BigDecimal(text),
    // It takes only whole numbers directly.
    fromNumber: (value) => BigDecimal.BigDecimal(String(value)),
    add: (x, y) => BigDecimal.add(x, y),
    multiply: (x, y) => BigDecimal.multiply(x, y),
    lessThan: (x, y) => BigDecimal.lessThan(x, y),
    print: (x) => x.toString(),
    printCents: (x) => x.toFixed(2, 'half-even'),
    roundToCents: (x) => BigDecimal.round(x, cents),
    truncateToCents: (x) => BigDecimal.round(x, wholeCents),
    divideToCents: (x, y) => BigDecimal.divide(x, y, cents),
    rounded: (digits) => {
      const rounding = { maximumSignificantDigits: digits, roundingMode: 'half-even' } as const;
      const guarded = { ...rounding, maximumSignificantDigits: digits + 4 };
      return {
        add: (x, y) => BigDecimal.add(x, y, rounding),
        multiply: (x, y) => BigDecimal.multiply(x, y, rounding),
        divide: (x, y) => BigDecimal.divide(x, y, rounding),
        sqrt: (x) => BigDecimal.sqrt(x, rounding),
        exp: (x) => BigDecimal.exp(x, rounding),
        log: (x) => BigDecimal.log(x, rounding),
        sin: (x) => BigDecimal.sin(x, rounding),
        // It has no power function, so this is what its users write.
        pow: (x, y) => BigDecimal.exp(BigDecimal.multiply(y, BigDecimal.log(x, guarded), guarded), rounding),
      };
    },
    useBinaryFloats: async () => {
      // BigFloat has the same members, but is missing from the package's types.
      const { BigFloat } = exports as typeof exports & { BigFloat: typeof BigDecimal };
      for (const maximumSignificantDigits of BINARY_PRECISIONS) {
        const rounding = { maximumSignificantDigits, roundingMode: 'half-even' } as const;
        for (let i = 1, x = BigFloat.BigDecimal(1); i <= BINARY_STEPS; i++) {
          const y = BigFloat.BigDecimal(i + 0.1);
          if (BigFloat.lessThan(x, y)) x = BigFloat.multiply(x, y, rounding);
          x = BigFloat.divide(BigFloat.add(x, y, rounding), y, rounding);
        }
      }
    },
  });
};

const computeEngine: DecimalLoader = async (use) => {
  const { BigDecimal } = await import('@cortex-js/compute-engine');
  type Big = InstanceType<typeof BigDecimal>;
  const [hundred, cent] = [new BigDecimal(100), new BigDecimal('0.01')];
  // Only its toFixed rounds half-even to a number of places.
  const roundToCents = (x: Big): Big => new BigDecimal(x.toFixed(2));
  // Its precision is one global setting.
  const at = (digits: number, x: Big): Big => {
    BigDecimal.precision = digits;
    return x;
  };
  return use<Big>({
    parse: (text) => new BigDecimal(text),
    fromNumber: (value) => new BigDecimal(value),
    add: (x, y) => x.add(y),
    multiply: (x, y) => x.mul(y),
    lessThan: (x, y) => x.lt(y),
    print: (x) => x.toString(),
    printCents: (x) => x.toFixed(2),
    roundToCents,
    truncateToCents: (x) => x.mul(hundred).trunc().mul(cent),
    divideToCents: (x, y) => roundToCents(at(16, x).div(y)),
    rounded: (digits) => ({
      add: (x, y) => x.add(y).toPrecision(digits),
      multiply: (x, y) => x.mul(y).toPrecision(digits),
      divide: (x, y) => at(digits, x).div(y),
      sqrt: (x) => at(digits, x).sqrt(),
      exp: (x) => at(digits, x).exp(),
      log: (x) => at(digits, x).ln(),
      sin: (x) => at(digits, x).sin(),
      pow: (x, y) => at(digits, x).pow(y),
    }),
  });
};

const exactnumber: DecimalLoader = async (use) => {
  const { ExactNumber, RoundingMode, sqrt } = (await import('exactnumber')).default;
  const { NEAREST_TO_EVEN } = RoundingMode;
  return use<ReturnType<typeof ExactNumber>>({
    parse: (text) => ExactNumber(text),
    // It takes only whole numbers directly.
    fromNumber: (value) => ExactNumber(Number.isInteger(value) ? value : String(value)),
    add: (x, y) => x.add(y),
    multiply: (x, y) => x.mul(y),
    lessThan: (x, y) => x.lt(y),
    print: (x) => x.toString(),
    printCents: (x) => x.toFixed(2, NEAREST_TO_EVEN),
    roundToCents: (x) => x.round(2, NEAREST_TO_EVEN),
    truncateToCents: (x) => x.trunc(2),
    divideToCents: (x, y) => x.div(y).round(2, NEAREST_TO_EVEN),
    rounded: (digits) => ({
      add: (x, y) => x.add(y).roundToDigits(digits, NEAREST_TO_EVEN),
      multiply: (x, y) => x.mul(y).roundToDigits(digits, NEAREST_TO_EVEN),
      divide: (x, y) => x.div(y).round(digits - 1, NEAREST_TO_EVEN),
      sqrt: (x) => sqrt(x, digits - 1),
    }),
  });
};

export const decimalLoaders: Readonly<Record<string, DecimalLoader>> = {
  enumbers,
  'decimal.js': decimalJs,
  'big.js': bigJs,
  'bignumber.js': bignumberJs,
  'bigdecimal.js': bigdecimalJs,
  '@yaffle/bigdecimal': yaffle,
  'compute-engine': computeEngine,
  exactnumber,
};
