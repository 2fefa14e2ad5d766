import { lines, type Random } from '../random.js';
import type { Growth, Row, Topic } from '../row.js';
import { quantityGrowth } from '../summed-measurements.js';
import { bitsIn, gcdOperands } from './integer.js';

type Line = (random: Random, digits: number) => string[];

const SMALL: number = 100_000;
const LARGE: number = 1_000_000;

function growth(
  operation: string,
  title: string,
  line: Line,
  extra: (digits: number) => Partial<Row> = () => ({}),
): Growth {
  const at = (digits: number): Row => ({
    id: `growth/${operation}/${digits}`,
    title: `${title} at ${digits.toLocaleString('en')} digits`,
    family: 'integer',
    operation,
    peers: ['gmp-wasm'],
    spelling: 'text',
    operands: lines(1, (random) => line(random, digits)),
    ...extra(digits),
  });
  return { title, small: at(SMALL), large: at(LARGE), limit: 30 };
}

const one: Line = (random, digits) => [random.bits(bitsIn(digits)).toString(16)];
// Whole bytes with the top bit clear, so that the two's complement form spells the same hexadecimal digits.
const wholeBytes: Line = (random, digits) => [random.bits(8 * Math.ceil(bitsIn(digits) / 8) - 1).toString(16)];
const unchanged = (): Partial<Row> => ({ peers: [], expected: (operands) => operands.flat() });

/** The least n whose factorial has this many digits. */
function factorialArgument(digits: number): number {
  let n = 1;
  for (let logarithm = 0; logarithm < digits - 1; logarithm += Math.log10(n)) n++;
  return n;
}

const growths: readonly Growth[] = [
  growth('parse10', 'parse', (random, digits) => [random.digits(digits)]),
  growth('parse7', 'parse in radix 7', (random, digits) => [random.digits(digits, 7)]),
  growth('print10', 'print', one),
  growth('print7', 'print in radix 7', one),
  growth('fromBytes', 'from bytes', wholeBytes, unchanged),
  growth('toBytes', 'to bytes', wholeBytes, unchanged),
  growth('multiply', 'multiply', (random, digits) => [...one(random, digits), ...one(random, digits)]),
  growth('divide', 'divide (twice the digits by as many)', (random, digits) => [
    ...one(random, 2 * digits),
    ...one(random, digits),
  ]),
  growth('sqrt', 'sqrt', one),
  growth('gcd', 'gcd', gcdOperands),
  growth(
    'digitCount',
    'digit count (all nines, the hardest case)',
    (_, digits) => [(10n ** BigInt(digits) - 1n).toString(16)],
    (digits) => ({ peers: [], firstCallOnly: true, expected: () => [String(digits)] }),
  ),
  growth(
    'stripZeros',
    'strip zeros (half of the digits)',
    (random, digits) => [random.digits(digits / 2 - 1) + '7' + '0'.repeat(digits / 2)],
    (digits) => ({
      peers: [],
      firstCallOnly: true,
      expected: (operands) => operands.flat().map((text) => `${text[0]}.${text.slice(1, digits / 2)}E+${digits - 1}`),
    }),
  ),
  growth('factorial', 'factorial', (_, digits) => [factorialArgument(digits).toString(16)]),
  growth(
    'pi',
    'π',
    () => ['0p0'],
    (digits) => ({ family: 'binary', spelling: 'binary', precision: bitsIn(digits), firstCallOnly: true }),
  ),
  quantityGrowth,
];

export const topics: readonly Topic[] = [
  {
    title: 'Growth',
    about:
      'The size goes from 100,000 to 1,000,000 digits, unless the row gives its own. A quadratic method would grow 100×.',
    order: 10,
    aside: true,
    growths,
    rows: growths.flatMap(({ small, large }) => [small, large]),
  },
];
