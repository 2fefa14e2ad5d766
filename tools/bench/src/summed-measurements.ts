import { groupsOf } from './job.js';
import { OURS } from './libraries.js';
import { lines } from './random.js';
import type { Growth, Row } from './row.js';

/** The root of the sum of squares. In thousandths the sum is a safe integer, so only the last two steps round. */
function combinedBound(bounds: readonly string[]): string {
  const squares = bounds.reduce((sum, bound) => sum + Math.round(Number(bound) * 1000) ** 2, 0);
  return (Math.sqrt(squares) / 1000).toPrecision(15);
}

// Both sizes work through this many in a pass. A shorter pass would have the better chance of missing a collection.
const MEASUREMENTS: number = 100_000;

function sumOf(count: number): Row {
  return {
    id: `growth/measurements/${count}`,
    title: `sum ${count.toLocaleString('en')} measurements`,
    family: 'quantity',
    operation: 'sum',
    terms: count,
    peers: [],
    spelling: 'decimal',
    // The expected bound is worked out in doubles, so it is held to 12 digits.
    precision: 12,
    approximate: [OURS],
    operands: lines(MEASUREMENTS, (random) => [random.price(), `0.${random.digits(3)}`]),
    expected: ([, bounds = []]) => groupsOf(bounds, count).map(combinedBound),
  };
}

export const quantityGrowth: Growth = {
  title: 'sum 10,000, then 100,000 measurements and read the bound',
  small: sumOf(10_000),
  large: sumOf(100_000),
  limit: 15,
};
