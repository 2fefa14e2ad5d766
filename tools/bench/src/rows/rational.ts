import { lines, type Random } from '../random.js';
import type { Row } from '../row.js';

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/** In lowest terms, as fraction.js would make it, so that both libraries start from the same terms. */
function smallFraction(random: Random): string {
  const [numerator, denominator] = [random.between(1, 999), random.between(1, 999)];
  const common = gcd(numerator, denominator);
  return `${random.sign()}${numerator / common}/${denominator / common}`;
}

const RATIONAL = { family: 'rational', peers: ['fraction.js'], spelling: 'text' } as const;

export const rationalRows: readonly Row[] = [
  {
    ...RATIONAL,
    id: 'rationals/small',
    title: 'small rationals: multiply and add',
    operation: 'multiplyAndAdd',
    target: 2,
    operands: lines(10_000, (random) => [0, 1, 2].map(() => smallFraction(random))),
  },
  {
    ...RATIONAL,
    id: 'rationals/harmonic',
    title: 'the sum of 1/k to k = 1,500',
    operation: 'harmonicSum',
    target: 100,
    operands: () => [['1500']],
  },
];
