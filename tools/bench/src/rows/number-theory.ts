import { lines, type Random } from '../random.js';
import type { Row, Topic } from '../row.js';

const BOTH: readonly string[] = ['gmp-wasm', 'big-integer'];
// Primes, which take the whole test.
const PRIMES: Readonly<Record<number, bigint>> = { 64: 2n ** 64n - 59n, 521: 2n ** 521n - 1n };

function row(operation: string, size: string, count: number, draw: (random: Random) => bigint[], peers = BOTH): Row {
  return {
    id: `numberTheory/${operation}-${size.replace(/\W/g, '')}`,
    title: `${operation}, ${size}`,
    family: 'number-theory',
    operation,
    peers,
    spelling: 'text',
    shared: true,
    beside: 'big-integer',
    operands: lines(count, (random) => draw(random).map((value) => value.toString(16))),
  };
}

const rows: readonly Row[] = [
  ...[64, 521].flatMap((bits) => {
    const prime = PRIMES[bits] as bigint;
    const count = bits > 64 ? 2 : 16;
    return [
      row('isProbablePrime', `a ${bits}-bit prime`, count, () => [prime]),
      row('isProbablePrime', `odd ${bits}-bit numbers`, 20 * count, (random) => [random.bits(bits) | 1n]),
      row('extendedGcd', `${bits} bits`, 16, (random) => [random.bits(bits - 1), prime]),
      row('jacobi', `${bits} bits`, 16, (random) => [random.bits(bits - 1), prime]),
      row('randomBelow', `${bits} bits`, 64, (random) => [random.bits(bits)], ['big-integer']),
    ];
  }),
  row('nextPrime', '64 bits', 8, (random) => [random.bits(64)]),
  row('nextPrime', '256 bits', 2, (random) => [random.bits(256)]),
  row('binomial', '52 choose 5', 16, () => [52n, 5n]),
  row('binomial', '5,000 choose 2,000', 1, () => [5000n, 2000n]),
];

export const topics: readonly Topic[] = [
  {
    title: 'Number theory',
    order: 6,
    about:
      'gmp-wasm is asked for the Baillie–PSW test alone. big-integer makes five Miller–Rabin rounds and draws from ' +
      '`Math.random`; what it lacks is written from its operations in the textbook way. A draw is checked only to be in range.',
    rows,
  },
];
