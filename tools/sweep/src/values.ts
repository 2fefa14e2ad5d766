// The values that the sweep passes, by the name of a parameter's type. The first of each list is an ordinary one.
import { Decimal } from '@enumbers/decimal-js';
import { EContext, EDecimal, EFloat, EInteger, ERational, EReal, FuzzInt, MutableNumber, Quantity } from 'enumbers';
import { LiteDecimal } from 'enumbers/lite';

const BILLION: number = 999_999_999;
const HUGE: bigint = 10n ** 30n;

const EXTREME_TEXT: readonly string[] = [BILLION, -BILLION, HUGE, -HUGE].flatMap((exponent) => [
  `1e${exponent}`,
  `-3.5e${exponent}`,
  `0e${exponent}`,
]);
const EXTREME_FLOATS: readonly EFloat[] = [BILLION, -BILLION, HUGE, -HUGE].flatMap((exponent) => [
  EFloat.create(1, exponent),
  EFloat.create(-3, exponent),
  EFloat.create(0, exponent),
]);
const COUNTS: readonly number[] = [
  2,
  0,
  1,
  -1,
  10,
  64,
  BILLION,
  -BILLION,
  2 ** 53 - 1,
  1e30,
  0.5,
  5e-324,
  NaN,
  Infinity,
];
const BIGINTS: readonly bigint[] = [7n, 0n, 1n, -1n, 2n, BigInt(BILLION), -BigInt(BILLION), HUGE, -HUGE, HUGE + 1n];
const NUMBER_OBJECTS: readonly unknown[] = [
  EDecimal.from('2.5'),
  ...EXTREME_TEXT.map((text) => EDecimal.from(text)),
  ...EXTREME_FLOATS,
  ERational.create(1, 3),
  EInteger.from(HUGE),
];
const NUMERIC: readonly unknown[] = [...COUNTS, ...BIGINTS, ...EXTREME_TEXT, ...NUMBER_OBJECTS];

const WIDE: EContext = EContext.forPrecision(BILLION);
const CONTEXTS: readonly EContext[] = [
  EContext.Decimal128,
  EContext.forPrecisionAndRounding(34, 'ceil'),
  EContext.Unlimited,
  EContext.CliDecimal,
  EContext.BigDecimalJava,
  WIDE,
  WIDE.withRounding('trunc').withExponentRange(-BILLION, BILLION).withExponentClamp(true),
  WIDE.withExponentRange(-99, 99),
  WIDE.withSimplified(true),
  WIDE.withPrecisionInBits(true),
];
const MODES: readonly string[] = ['halfEven', 'expand', 'none'];

const MEASURED_TEXT: readonly string[] = ['2 ± 1', '0 ± 1', `1 ± 1e${BILLION}`, `3 ± 1e-${HUGE}`, `1(5)e${BILLION}`];
const MEASURED: readonly Quantity[] = MEASURED_TEXT.flatMap((text) => Quantity.tryFrom(text) ?? []);

function bytes(hex: string): Uint8Array {
  return Uint8Array.from(Buffer.from(hex, 'hex'));
}

const TEXTS: readonly unknown[] = [
  '12',
  '',
  ...EXTREME_TEXT,
  `[1e${HUGE}]`,
  `0x1p${HUGE}`,
  `1/3e${BILLION}`,
  ...MEASURED_TEXT,
  'x^x + x!',
];
const BYTES: readonly Uint8Array[] = [
  // 2 in CBOR, and a decimal32.
  bytes('1a00000002'),
  bytes('3a000002'),
  bytes(''),
  bytes('ff'.repeat(16)),
  // In CBOR: a bignum and an array that claim to be huge, and a decimal and a binary float with huge exponents.
  bytes('c25b7fffffffffffffff'),
  bytes('c49b7fffffffffffffff'),
  bytes('c4821b7fffffffffffffff01'),
  bytes('c5823b7fffffffffffffff01'),
];

/** Each value that the type accepts, as an instance of it. */
function instancesOf(type: { tryFrom(value: unknown): unknown }, others: readonly unknown[] = []): unknown[] {
  const instances = [...NUMERIC, ...others].map((value) => type.tryFrom(value)).filter((x) => x !== undefined);
  return [...new Map(instances.map((x) => [JSON.stringify(x), x])).values()];
}

/** The same for a type that has no `tryFrom`. */
function acceptedBy<T>(from: (value: never) => T): T[] {
  return NUMERIC.flatMap((value) => {
    try {
      return [from(value as never)];
    } catch {
      return [];
    }
  });
}

const IRRATIONAL: readonly EReal[] = [EReal.Pi, EReal.from(2).sqrt(), EReal.from(-HUGE).exp()];
const FLOATING: readonly unknown[] = [...instancesOf(EDecimal), ...instancesOf(EFloat)];
const QUANTITY_LIKE: readonly unknown[] = [...NUMERIC, ...MEASURED];
const NUMBER_MODES: readonly object[] = [
  'full',
  'auto',
  'double',
  'intOrFloat',
  'intOrFloatFromDouble',
  'decimal128',
  'decimal',
].map((numbers) => ({ numbers }));

const DIGIT_LIMITS: readonly object[] = [{ maxDigits: 100 }, { maxDigits: BILLION }];

const DROP_IN_VALUES: readonly Decimal.Value[] = [
  ...COUNTS,
  HUGE,
  ...EXTREME_TEXT,
  '7e9000000000000000',
  '-7e-9000000000000000',
  `0x1p${HUGE}`,
];
const DROP_IN_CONFIGS: readonly Decimal.Config[] = [
  {},
  { rounding: Decimal.ROUND_UP, modulo: Decimal.EUCLID, toExpNeg: -100, toExpPos: 100 },
  { precision: BILLION, modulo: Decimal.ROUND_HALF_UP },
];

const VALUES: Readonly<Record<string, readonly unknown[]>> = {
  Numeric: NUMERIC,
  'Exclude<Numeric, string>': NUMERIC.filter((value) => typeof value !== 'string'),
  unknown: NUMERIC,
  object: CONTEXTS,
  T: FLOATING,
  'FloatingType<T>': [EDecimal, EFloat],
  number: COUNTS,
  bigint: BIGINTS,
  'bigint | number': [...BIGINTS, ...COUNTS],
  boolean: [false, true],
  string: TEXTS,
  Uint8Array: BYTES,
  'string | Uint8Array': [...TEXTS, ...BYTES],
  'string | number': [2, BILLION],
  'ArrayLike<number>': [[1, 0, 0, 0], [-1, -1, -1, -1], { length: BILLION }],
  EContext: CONTEXTS,
  'EContext | Numeric': CONTEXTS,
  ERounding: MODES,
  'ERounding | EContext': [...MODES, ...CONTEXTS],
  EContextOptions: [{ precision: BILLION }, { eMin: -HUGE, eMax: HUGE }, { precision: `1e${BILLION}` }],
  DecimalWidth: [128, 32],
  'string | Intl.Locale': ['en-US'],
  'Intl.LocalesArgument': ['en-US'],
  'Intl.NumberFormatOptions': [
    {},
    { maximumFractionDigits: 2 },
    { minimumFractionDigits: BILLION },
    { notation: 'compact' },
    { style: 'percent' },
  ],
  BigIntToLocaleStringOptions: [{}],
  DecodeCBOROptions: [{}],
  EncodeCBOROptions: [{}, { floatWidth: 16 }, { untaggedFloats: true }],
  ParseJSONOptions: NUMBER_MODES,
  'JSONNumberOptions<Mode>': [...NUMBER_MODES, { integersOnly: true }],
  StringifyJSONOptions: [{}],
  Reviver: [(_: string, value: unknown): unknown => value],
  Replacer: [(_: string, value: unknown): unknown => value],
  EncodeOptions: [{}],
  DecodeOptions: [{}],
  CBORXModule: [{ addExtension: (): void => undefined, Tag: class {} }],
  QuantityLike: QUANTITY_LIKE,
  UncertainNumber: MEASURED,
  ErrorModel: ['gaussian', 'uniform', 'none'],
  QuantityParseOptions: [{}],
  QuantityFormatOptions: [
    {},
    { places: BILLION },
    { boundDigits: BILLION },
    { tolerance: `1e-${BILLION}` },
    { notation: 'decimal' },
    { notation: 'ratio' },
  ],
  'readonly Numeric[]': NUMERIC.map((value) => [value]),
  'readonly (readonly Numeric[])[]': NUMERIC.map((value) => [[value]]),
  'Iterable<Numeric>': NUMERIC.map((value) => [1, value]),
  'string | number | bigint': [...TEXTS, ...COUNTS, ...BIGINTS],
  '{ readonly maxDigits?: number; }': DIGIT_LIMITS,
  '(count: number) => Uint8Array': [0x55, 0xff].map((byte) => (count: number) => new Uint8Array(count).fill(byte)),
  RadixOptions: [{ places: 2 }, { places: BILLION }, { precision: BILLION }, { precision: 2, rounding: 'none' }],
  DecimalSchemaOptions: [{}, { precision: BILLION, scale: BILLION }, { min: `-1e${HUGE}`, max: `1e-${BILLION}` }],
  Value: DROP_IN_VALUES,
  'Decimal.Value': DROP_IN_VALUES,
  'Decimal.Rounding': [Decimal.ROUND_HALF_UP, Decimal.ROUND_UP],
  'boolean | 0 | 1': [false, true],
  // These would change the constructor for the calls that follow. The receivers have the extreme settings.
  Config: [{}, { precision: -1 }],
  LiteOperand: NUMERIC,
  LiteRounding: ['halfEven', 'expand'],
  RealOperand: [...NUMERIC, ...IRRATIONAL],
  ERealOptions: DIGIT_LIMITS,
  FormulaOptions: DIGIT_LIMITS,
  FormulaVariables: NUMERIC.map((x) => ({ x })),
  TemplateStringsArray: [
    ['', '^', ''],
    ['sin(', ') / ', ''],
  ].map((parts) => Object.assign(parts, { raw: parts })),
  'Iterable<QuantityLike>': QUANTITY_LIKE.map((value) => [value, MEASURED[0]]),
};

const RECEIVERS: Readonly<Record<string, () => readonly unknown[]>> = {
  Decimal: () => DROP_IN_CONFIGS.flatMap((config) => DROP_IN_VALUES.map(Decimal.clone(config))),
  EContext: () => CONTEXTS,
  EDecimal: () => instancesOf(EDecimal),
  EFloat: () => instancesOf(EFloat),
  EInteger: () => instancesOf(EInteger),
  ERational: () => instancesOf(ERational),
  EReal: () => [...acceptedBy(EReal.from), ...IRRATIONAL],
  LiteDecimal: () => acceptedBy(LiteDecimal.from),
  Quantity: () => instancesOf(Quantity, MEASURED),
  FuzzInt: () => instancesOf(FuzzInt, MEASURED),
  MutableNumber: () => instancesOf(MutableNumber, MEASURED),
};

export function valuesOf(type: string): readonly unknown[] {
  const values = VALUES[type];
  if (!values) throw new Error(`The sweep has no values for the type ${type}. Add some to values.ts.`);
  return values;
}

export function receiversOf(className: string): readonly unknown[] {
  const receivers = RECEIVERS[className];
  if (!receivers) throw new Error(`The sweep has no instances of ${className}. Add some to values.ts.`);
  return receivers();
}

/** What plain JavaScript might pass by mistake, which the operation must refuse. */
export function wrongValuesOf(accepted: string): unknown[] {
  // These take anything or any object, or hand it to Intl or to a codec.
  if (
    /\bobject\b|^(unknown|Intl\.|BigIntTo|EncodeOptions|DecodeOptions|string \| number|FormulaVariables)/.test(accepted)
  )
    return [];
  // Beside a value, anything else may stand for a context, or be the index that `map` passes.
  if (/\{ readonly maxDigits/.test(accepted)) return [{ maxDigit: 1 }, { maxDigits: '1' }];
  const wrong: unknown[] = [Symbol('wrong'), { misspelt: 1 }];
  if (!/null/.test(accepted)) wrong.push(null);
  if (!/undefined/.test(accepted)) wrong.push(undefined);
  if (/Rounding|ErrorModel/.test(accepted)) wrong.push('nearest');
  if (!/EContext\b/.test(accepted)) wrong.push(EContext.Basic);
  else if (!/Numeric|number/.test(accepted)) wrong.push(34);
  return wrong;
}
