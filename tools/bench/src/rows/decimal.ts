import { readTelcoCalls } from '@enumbers/conformance-vectors/suites';
import type { Rounding } from '../job.js';
import { DECIMAL_PEERS } from '../libraries.js';
import { lines, type Random, withPoint } from '../random.js';
import type { Row, Topic } from '../row.js';
import { suites } from '../suites.js';

type Line = (random: Random) => string[];

// More than a branch predictor or the engine's cache of printed numbers can learn by heart.
const PRICE_COUNT: number = 20_000;

const price: Line = (random) => [random.price()];
const twoPrices: Line = (random) => [random.price(), random.price()];
const twoEvenPrices: Line = (random) => [0, 1].map(() => (random.between(1, 999_999) / 100).toFixed(2));
const priceOrRate: Line = (random) => [random.decimal(random.between(1, 5), random.between(2, 4))];
const order: Line = (random) => [random.price(), String(random.between(1, 99))];
const twoTokenAmounts: Line = (random) => [0, 1].map(() => random.decimal(random.between(1, 7), 18));

function twoLong(digits: number): Line {
  return (random) => [0, 1].map(() => random.sign() + withPoint(random.digits(digits), random.between(1, 6)));
}

/** Operands whose quotient is from 1 to 10, whichever has the greater digits. */
function division(digits: number): Line {
  return (random) => {
    const [x, y, point] = [random.digits(digits), random.digits(digits), random.between(1, 6)];
    return [withPoint(x, x < y ? point + 1 : point), withPoint(y, point)];
  };
}

/** From 1 to 100. */
function oneLong(digits: number): Line {
  return (random) => [withPoint(random.digits(digits), random.between(1, 2))];
}

const DECIMAL = { family: 'decimal', peers: DECIMAL_PEERS, native: 'libmpdec', spelling: 'decimal' } as const;

function exact(id: string, title: string, operation: string, target: number | undefined, line: Line): Row {
  return { ...DECIMAL, id, title, operation, target, operands: lines(PRICE_COUNT, line) };
}

function rounded(precision: number, operation: string, target: number | undefined, count: number, line: Line): Row {
  return {
    ...DECIMAL,
    id: `digits${precision}/${operation}`,
    title: `${precision.toLocaleString('en')} digits: ${operation}`,
    operation,
    precision,
    target,
    operands: lines(count, line),
  };
}

function squareRoot(digits: number, count: number): Row {
  return {
    ...rounded(digits, 'sqrt', 6, count, oneLong(digits)),
    approximate: ['big.js', 'compute-engine', 'exactnumber'],
  };
}

const ELEMENTARY_PEERS: readonly string[] = ['decimal.js', '@yaffle/bigdecimal', 'compute-engine'];

function elementary(digits: number, operation: string, target: number | undefined, count: number): Row {
  const power: Line = (random) => [...oneLong(digits)(random), random.sign() + random.decimal(1, digits - 1)];
  return {
    ...rounded(digits, operation, target, count, operation === 'pow' ? power : oneLong(digits)),
    peers: ELEMENTARY_PEERS,
    native: operation === 'sin' ? undefined : 'libmpdec',
    approximate: [...ELEMENTARY_PEERS, ...(operation === 'pow' ? ['libmpdec'] : [])],
  };
}

function arithmetic(digits: number): Row[] {
  return [
    rounded(digits, 'add', 2, 2000, twoLong(digits)),
    rounded(digits, 'multiply', 3, 2000, twoLong(digits)),
    rounded(digits, 'divide', 2, 1000, division(digits)),
  ];
}

const NEAREST: string = 'enumbers:halfEven';

function directed(row: Row, rounding: Rounding): Row {
  return {
    ...row,
    id: `directed/${rounding}/${row.operation}${row.precision}`,
    title: `${row.title}, ${rounding}`,
    rounding,
    peers: [NEAREST],
    approximate: [NEAREST],
    // A fifth more time.
    target: 1 / 1.2,
  };
}

const commonPrecisions: readonly Row[] = [16, 20, 34].flatMap(arithmetic);

const decimalRows: readonly Row[] = [
  exact('prices/parse', 'prices: parse', 'parse', 2.5, price),
  exact('prices/add', 'prices: add', 'add', 1.5, twoPrices),
  exact('prices/multiply', 'prices: multiply', 'multiply', 1.2, twoEvenPrices),
  exact('prices/multiplyMixed', 'prices: multiply, mixed lengths', 'multiply', undefined, twoPrices),
  { ...exact('prices/compare', 'prices: compare', 'lessThan', 1, twoPrices), spelling: 'text' },
  { ...exact('prices/invoice', 'prices: invoice line', 'invoiceLine', 2, order), spelling: 'text' },
  exact('prices/toString', 'prices: toString', 'print', 1, price),
  { ...exact('prices/toFixed', 'prices: toFixed', 'printCents', 1, priceOrRate), spelling: 'text' },
  exact('prices/fromNumber', 'prices: from a JS number', 'fromNumber', 1, price),
  exact('prices/divide', 'prices: divide to 2 places', 'divideToCents', 1, twoPrices),
  exact('tokens/add', '18-place token amounts: add', 'add', 1, twoTokenAmounts),
  exact('tokens/multiply', '18-place token amounts: multiply', 'multiply', 1, twoTokenAmounts),
  {
    ...DECIMAL,
    id: 'real/telco',
    title: 'telco: bill 20,000 calls',
    operation: 'telco',
    needsSuites: true,
    operands: () => [readTelcoCalls(suites()).map(String)],
    expected: () => ['19923.42 1142.04 496.97'],
  },
  ...commonPrecisions,
  squareRoot(34, 200),
  rounded(1000, 'multiply', 1, 32, twoLong(1000)),
  rounded(1000, 'divide', 1.1, 16, division(1000)),
  squareRoot(1000, 4),
  ...['exp', 'log', 'sin', 'pow'].map((operation) => elementary(34, operation, 4, 64)),
  ...['exp', 'log', 'sin'].map((operation) => elementary(500, operation, undefined, 6)),
  {
    ...exact('mixed/program', 'mixed types: five kinds of work', 'mixedProgram', undefined, order),
    operands: lines(500, (random) => [...order(random), ...division(34)(random)]),
    native: undefined,
    mixed: true,
  },
  { ...exact('mixed/add', 'mixed types: add prices', 'add', undefined, twoPrices), native: undefined, mixed: true },
  {
    ...exact('mixed/invoice', 'mixed types: invoice line', 'invoiceLine', undefined, order),
    spelling: 'text',
    native: undefined,
    mixed: true,
  },
  {
    ...rounded(34, 'add', undefined, PRICE_COUNT, twoPrices),
    id: 'flags/add',
    title: 'with flags: add prices',
    flags: true,
  },
  {
    ...rounded(34, 'multiply', undefined, 2000, twoLong(34)),
    id: 'flags/multiply',
    title: 'with flags: multiply 34 digits',
    flags: true,
  },
];

export const topics: readonly Topic[] = [
  { title: 'Decimals', order: 2, rows: decimalRows },
  {
    title: 'Directed rounding',
    about:
      'The sums, products and quotients at 16, 20 and 34 digits, rounded down and toward zero. Here the ratio is our ' +
      'own time at half-even over our time in the directed mode.',
    order: 3,
    summarised: true,
    aside: true,
    rows: (['floor', 'trunc'] as const).flatMap((mode) => commonPrecisions.map((row) => directed(row, mode))),
  },
];
