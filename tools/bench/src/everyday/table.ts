// The everyday calls. Each gives a row for every size of operand, and each library's column says how it makes the call.
import type { Spelling } from '../agreement.js';
import { DECIMAL_PEERS, GMP_OBJECTS } from '../libraries.js';
import {
  drawn,
  given,
  halfLength,
  type Literal,
  literal,
  natural,
  type Operand,
  oftenSame,
  oftenWhole,
  oneOf,
  positive,
  prime,
  type Size,
  signed,
  type TypeName,
  trimmed,
  whole,
} from './operands.js';

export interface Call {
  readonly operands: readonly Operand[];
  /** The public member that it times, if that is not its name. */
  readonly member?: string;
  /** Only these sizes, where the others make no sense. */
  readonly sizes?: readonly Size[];
  readonly spelling?: Spelling;
  /** Whether a library might remember the answer, so that every pass needs new values. */
  readonly memorable?: boolean;
  /** Whether it takes some library microseconds, and so gets fewer operands. */
  readonly heavy?: boolean;
  /** The peers that do not promise correct rounding, and the digits at which they may be a unit off. */
  readonly approximate?: readonly string[];
  readonly agreesTo?: number;
}

export interface NumberType {
  readonly className: string;
  readonly peers: readonly string[];
  /** The most familiar of them. */
  readonly beside: string;
  readonly spelling: Spelling;
  /** A name with a hyphen is the call before the hyphen, on other operands. */
  readonly calls: Readonly<Record<string, Call>>;
}

type Calls = Record<string, Call>;

function each(names: string, call: Call): Calls {
  return Object.fromEntries(names.split(' ').map((name) => [name, call]));
}

function withLiterals(type: TypeName, forms: readonly Literal[]): Calls {
  return Object.fromEntries(
    ['add', 'multiply', 'divide', 'lt'].flatMap((name) =>
      forms.map((form) => [
        `${name}-${form}`,
        { operands: [signed, literal(form, type)], heavy: name === 'divide' && type === 'decimal' },
      ]),
    ),
  );
}

const SHORT: readonly Size[] = ['short'];
const ONE: Call = { operands: [signed] };
const TWO: Call = { operands: [signed, signed] };
const PRINTING: Call = { ...ONE, memorable: true };
const EXACT_PRINTING: Call = { ...PRINTING, spelling: 'text' };

const COMMON: Calls = {
  ...each('from fromString', { operands: [given(signed, 'text')] }),
  fromBigInt: { operands: [given(whole, 'bigint')], member: 'from' },
  ...each('add subtract multiply compareTo lt lte gt gte max min', TWO),
  ...each('eq equals', { operands: [signed, oftenSame] }),
  ...each('abs negate sign isZero isNegative', ONE),
  pow: { ...ONE, heavy: true },
  toString: PRINTING,
};

const decimal: NumberType = {
  className: 'EDecimal',
  peers: DECIMAL_PEERS,
  beside: 'decimal.js',
  spelling: 'decimal',
  calls: {
    ...COMMON,
    fromNumber: { operands: [given(signed, 'double')], member: 'from', sizes: SHORT },
    create: { operands: [given(whole, 'bigint')] },
    ...each('divide divideToPlaces divideToExponent divideToInteger remainder mod', { ...TWO, heavy: true }),
    sqrt: { operands: [positive], heavy: true, approximate: ['compute-engine'] },
    sum: { operands: [signed, signed, signed] },
    clamp: { operands: [signed, drawn((random, place) => `-${positive.draw(random, place)}`), positive] },
    ...each('floor ceil trunc round roundToExponent roundToPrecision movePointLeft movePointRight', ONE),
    quantize: { operands: [signed, oneOf(['0.1', '0.001'])] },
    roundToMultiple: { operands: [signed, oneOf(['0.05', '0.25', '5'])], heavy: true },
    ...each('isFinite isNaN ulp toBigInt', ONE),
    ...each('isInteger reduce', { operands: [oftenWhole] }),
    ...each('precision decimalPlaces mantissa exponent', { operands: [trimmed], memorable: true }),
    toBigIntIfExact: { operands: [whole] },
    toMinorUnits: { ...ONE, member: 'movePointRight' },
    toDouble: { ...PRINTING, approximate: DECIMAL_PEERS, agreesTo: 15 },
    ...each('toJSON toPlainString toEngineeringString toPrecision toExponential', PRINTING),
    toFixed: EXACT_PRINTING,
    toLocaleString: { ...EXACT_PRINTING, heavy: true },
    toReducedString: { ...EXACT_PRINTING, operands: [oftenWhole], member: 'reduce' },
    ...withLiterals('decimal', ['string', 'number', 'int']),
  },
};

const RATIONAL_PEERS: readonly string[] = ['fraction.js', 'exactnumber', GMP_OBJECTS];

const rational: NumberType = {
  className: 'ERational',
  peers: RATIONAL_PEERS,
  beside: 'fraction.js',
  spelling: 'fraction',
  calls: {
    ...COMMON,
    ...each('add subtract multiply divide remainder gcd lcm', { ...TWO, heavy: true }),
    mod: { operands: [signed, positive], heavy: true },
    fromNumber: { operands: [given(literal('number', 'rational'), 'double')], member: 'from', sizes: SHORT },
    create: { operands: [given(whole, 'bigint'), given(natural, 'bigint')], heavy: true },
    'create-numbers': { operands: [given(whole, 'double'), given(natural, 'double')], sizes: SHORT },
    ...each('compareToValue isDivisibleBy', TWO),
    ...each('inverse floor ceil signum isInteger copy toLowestTerms toBigInt toEInteger', ONE),
    ...each('numerator unsignedNumerator denominator', ONE),
    // fraction.js sends a negative tie the other way.
    round: { operands: [positive] },
    roundToMultiple: { operands: [positive, oneOf(['1/16', '1/3', '5/1'])] },
    continuedFraction: { operands: [positive], spelling: 'text', heavy: true },
    simplify: { operands: [positive], heavy: true },
    ...each('sqrt root', { operands: [oneOf(['4/9', '25/16', '1/144', '169/100', '529/841'])], sizes: SHORT }),
    log: { operands: [oneOf(['4/9', '27/8', '16/81', '243/32']), oneOf(['2/3', '9/4'])], sizes: SHORT, heavy: true },
    toDouble: { ...ONE, spelling: 'decimal', approximate: RATIONAL_PEERS, agreesTo: 15 },
    ...each('toMixedString toLatex', EXACT_PRINTING),
    toFixed: { ...EXACT_PRINTING, operands: [positive] },
    // The period of a fraction with long terms is far too long to write.
    toRepeatingString: { ...EXACT_PRINTING, sizes: ['short', 'token'], heavy: true },
    ...withLiterals('rational', ['string', 'number', 'int']),
  },
};

const integer: NumberType = {
  className: 'EInteger',
  peers: ['big-integer', 'exactnumber', GMP_OBJECTS],
  beside: 'big-integer',
  spelling: 'text',
  calls: {
    ...COMMON,
    fromNumber: { operands: [given(signed, 'double')], member: 'from', sizes: SHORT },
    fromRadixString: {
      operands: [drawn((random, place) => BigInt(positive.draw(random, place)).toString(16), 'text')],
      heavy: true,
    },
    fromUnsignedBytes: { operands: [given(positive, 'bytes')] },
    ...each('divide remainder mod divRem', { operands: [signed, halfLength] }),
    ...each('gcd lcm', { operands: [positive, positive], heavy: true }),
    modPow: { operands: [positive, oneOf(['65537']), prime], heavy: true },
    modInverse: { operands: [positive, prime], heavy: true },
    factorial: { operands: [drawn((random) => String(random.between(5, 30)))], sizes: SHORT },
    ...each('and or xor', { operands: [positive, positive], heavy: true }),
    ...each('sqrt root shiftLeft shiftRight getSignedBit getUnsignedBit', { operands: [positive] }),
    ...each('signedBitLength unsignedBitLength toUnsignedBytes', { operands: [positive] }),
    ...each('getSignedBitLengthAsEInteger getUnsignedBitLengthAsEInteger', { operands: [positive] }),
    powBigIntVar: { operands: [signed, oneOf(['2', '3', '5'])], heavy: true },
    ...each('not signum isEven', ONE),
    toDouble: { ...ONE, spelling: 'decimal', approximate: ['exactnumber'], agreesTo: 15 },
    toJSON: PRINTING,
    toRadixString: { ...PRINTING, heavy: true },
    ...withLiterals('integer', ['string', 'int']),
  },
};

export const TABLE: Readonly<Record<TypeName, NumberType>> = { decimal, rational, integer };

/** The name under which the columns have a call. */
export function cellName(name: string): string {
  return name.replace(/-.*/, '');
}
