import { lines, type Random } from '../random.js';
import type { Row, Topic } from '../row.js';
import { ELEMENTARY, EVERYDAY, READING } from '../workloads/drop-in.js';

type Line = (random: Random) => string[];

const TARGETS: ReadonlyMap<string, number> = new Map(Object.entries({ plus: 3, times: 3, div: 3, invoiceLine: 5 }));
// decimal.js takes tens of microseconds over each of these.
const SLOW: readonly string[] = ['sqrt', 'hypot', 'toFraction', 'toBinary', 'toOctal', 'toHex'];

function row(group: string, operation: string, line: Line, count: number = SLOW.includes(operation) ? 50 : 500): Row {
  return {
    id: `drop-in/${group}/${operation}`,
    title: `drop-in, ${group}: ${operation}`,
    family: 'drop-in',
    operation,
    peers: ['decimal.js'],
    spelling: 'text',
    shared: true,
    target: TARGETS.get(operation) ?? 1,
    operands: lines(count, line),
  };
}

const prices: Line = (random) => [random.sign() + random.price(), random.price()];
const order: Line = (random) => [random.price(), `${random.between(1, 50)}`];

function full(random: Random): string {
  const whole = random.between(1, 5);
  return random.decimal(whole, 20 - whole);
}

function everyday(group: string, line: Line): Row[] {
  const positive: Line = (random) => line(random).map((text) => text.replace('-', ''));
  return Object.keys({ ...READING, ...EVERYDAY }).map((name) => row(group, name, name === 'sqrt' ? positive : line));
}

export const topics: readonly Topic[] = [
  {
    title: 'The drop-in for decimal.js',
    about:
      'The same calls of `@enumbers/decimal-js` and of decimal.js, under the default settings, on prices and on operands ' +
      'that fill the 20 digits.',
    summarised: true,
    rows: [
      ...everyday('prices', prices),
      row('prices', 'invoiceLine', order),
      ...everyday('full', (random) => [random.sign() + full(random), full(random)]),
      row('full', 'random', prices),
      // Last, since many constructors slow the calls that follow.
      row('full', 'clone', prices, 50),
      ...Object.keys(ELEMENTARY).map((name) => ({
        ...row(
          'elementary',
          name,
          (random) => [`0.${random.digits(20)}`, `${random.between(2, 9)}.${random.digits(19)}`],
          20,
        ),
        target: 10,
      })),
    ],
  },
];
