// Continued fractions, and the approximations that come from them.
import { absolute, bitLength, compact, toBig } from '@enumbers/core/internal';
import { type Parts, parts } from './parts.js';
import { floorDivide, quotientOf, remainderOf } from './terms.js';

/** A remainder of Euclid's algorithm on (a, b), and the p and q for which it is p × a + q × b. */
type Row = [remainder: bigint, p: bigint, q: bigint];
type Rows = [previous: Row, latest: Row];

// Plain steps are faster for taking off fewer bits than this.
const LEAST_RECURSION = 200;

function combine([first, second]: Rows, p: bigint, q: bigint): Row {
  return [p * first[0] + q * second[0], p * first[1] + q * second[1], p * first[2] + q * second[2]];
}

function takeStep(rows: Rows, terms: bigint[]): Rows {
  const term = rows[0][0] / rows[1][0];
  terms.push(term);
  return [rows[1], combine(rows, 1n, -term)];
}

function undoStep(rows: Rows, terms: bigint[]): Rows {
  return [combine(rows, terms.pop() as bigint, 1n), rows[0]];
}

/**
 * Runs Euclid's algorithm on a > b until a remainder is `count` bits shorter than a, and adds the quotients to `terms`.
 * Runs of quotients are guessed from leading bits. A guess is right when it leaves positive remainders in falling order.
 */
function expand(a: bigint, b: bigint, count: number, terms: bigint[]): Rows {
  let rows: Rows = [
    [a, 1n, 0n],
    [b, 0n, 1n],
  ];
  const stop = Math.max(bitLength(a) - count, 0);
  while (bitLength(rows[1][0]) > stop) {
    rows = takeStep(rows, terms);
    const [[x], [y]] = rows;
    const bits = bitLength(x);
    const step = Math.min(count >> 1, bits - stop, bits >> 2);
    if (step < LEAST_RECURSION) continue;
    const dropped = BigInt(bits - 2 * step - 32);
    const known = terms.length;
    rows = expand(x >> dropped, y >> dropped, step, terms).map(([, p, q]) => combine(rows, p, q)) as Rows;
    while (terms.length > known && !(rows[0][0] > rows[1][0] && rows[1][0] > 0n)) rows = undoStep(rows, terms);
  }
  return rows;
}

/** The floor of a finite value, and Euclid's algorithm on the rest. A row's convergent is floor - p/q. */
function start(x: Parts, count: number, terms: bigint[]): [floor: bigint, rows: Rows] {
  const [floor, rest] = floorDivide(toBig(x.num), toBig(x.den));
  return [floor, expand(toBig(x.den), rest, count, terms)];
}

function fractionOf(floor: bigint, [, p, q]: Row): Parts {
  return parts(compact(floor * absolute(q) + absolute(p)), compact(absolute(q)));
}

export function continuedFraction(x: Parts): bigint[] {
  const den = toBig(x.den);
  const [floor, first] = floorDivide(toBig(x.num), den);
  const terms = [floor];
  const bits = bitLength(den);
  if (bits > 8 * LEAST_RECURSION) expand(den, first, bits, terms);
  else {
    // Short terms need no cofactors.
    for (let a = x.den, b = compact(first); b; [a, b] = [b, remainderOf(a, b)]) terms.push(toBig(quotientOf(a, b)));
  }
  return terms;
}

/** The nearest fraction to a finite value whose denominator is at most `limit`. */
export function limitDenominator(x: Parts, limit: bigint): Parts {
  const terms: bigint[] = [];
  // A remainder this short means that the next convergent's denominator is past the limit.
  let [floor, rows] = start(x, bitLength(limit) + 2, terms);
  while (absolute(rows[1][2]) > limit) rows = undoStep(rows, terms);
  // The answer is the last convergent, or the last fraction that fits on the way to the next one.
  const [previous, latest] = rows;
  const between = combine(rows, 1n, (absolute(previous[2]) - limit) / absolute(latest[2]));
  return fractionOf(floor, latest[0] * absolute(between[2]) <= between[0] * absolute(latest[2]) ? latest : between);
}

/** The first convergent of a finite value that is within n/d of it. */
export function firstWithin(x: Parts, n: bigint, d: bigint): Parts {
  const terms: bigint[] = [];
  // Remainders r and then s leave an error below 2rs / denominator², so half the bits of the tolerance are enough once
  // both are that short, which takes one more step.
  const count = n ? Math.max(bitLength(d) - bitLength(n), 0) >> 1 : bitLength(toBig(x.den));
  let [floor, rows] = start(x, count + 4, terms);
  if (rows[1][0]) rows = takeStep(rows, terms);
  while (terms.length > 0 && rows[0][0] * d <= n * toBig(x.den) * absolute(rows[0][2])) rows = undoStep(rows, terms);
  return fractionOf(floor, rows[1]);
}
