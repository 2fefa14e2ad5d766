// The Jacobi symbol, carried through a gcd (Möller, "Efficient computation of the Jacobi symbol"). Taking a multiple of one
// number from the other changes the symbol by a sign that depends only on the three of them modulo 4, as long as both
// stay positive. So the multiples can be found from leading bits, by recursion, in less than quadratic time.
import { bitLength, compact, lowWord, outOfRange, pow2, toBig } from '@enumbers/core/internal';
import { checkBigInt } from './check.js';
import { combine, type Rows } from './half-gcd.js';
import { mod } from './modular.js';

type Side = 0 | 1;

interface Tracker {
  /** The two whole numbers, modulo 4. */
  readonly residues: [number, number];
  /** Which of them is the odd one below the line. */
  lower: Side;
  /** How many times the sign has changed, modulo 2. */
  flips: number;
}

const WINDOW_BITS = 52;
// Below this, windows that fit a double are faster than recursion.
const LEAST_RECURSION = 2000;

/** Notes that one side loses a multiple of the other. Only the low two bits of `times` count. */
function track(tracker: Tracker, side: Side, times: number): void {
  const { residues } = tracker;
  const own = residues[side];
  const other = residues[1 - side] as number;
  if (other === 2) {
    // This side is the lower one. It alternates between 1 and 3, and the sign changes each time that it leaves 3.
    tracker.flips ^= ((times >> 1) ^ (times & (own >> 1))) & 1;
  } else if (other !== 0 && tracker.lower === side) {
    // Quadratic reciprocity.
    tracker.flips ^= (own & other) >> 1;
    tracker.lower = (1 - side) as Side;
  }
  residues[side] = (own - (times & 3) * other) & 3;
}

/** `reduce` for values that fit a double. Each row is a value, then its cofactors. */
function reduceShort(tracker: Tracker, first: number, second: number, least: number): Rows {
  let [x, y, p, q, r, s] = [first, second, 1, 0, 0, 1];
  while (x >= least && y >= least && Math.abs(x - y) >= least) {
    const times = Math.floor(x > y ? (x - least) / y : (y - least) / x);
    track(tracker, x > y ? 0 : 1, times);
    if (x > y) [x, p, q] = [x - times * y, p - times * r, q - times * s];
    else [y, r, s] = [y - times * x, r - times * p, s - times * q];
  }
  return [
    [toBig(x), toBig(p), toBig(q)],
    [toBig(y), toBig(r), toBig(s)],
  ];
}

/** Takes nearly half the bits off two values, and gives them with their cofactors. */
function halve(tracker: Tracker, x: bigint, y: bigint, bits: number): Rows {
  const floor = (bits >> 1) + 1;
  if (bits <= WINDOW_BITS) return reduceShort(tracker, compact(x) as number, compact(y) as number, 2 ** floor);
  const rows: Rows = [
    [x, 1n, 0n],
    [y, 0n, 1n],
  ];
  return reduce(tracker, rows, floor);
}

/**
 * Takes multiples of each row from the other for as long as both values can stay at 2^floor or above. Halving their top n
 * bits leaves over n / 2 of them and cofactors shorter than that, so the dropped bits cost the values at most one more.
 */
function reduce(tracker: Tracker, start: Rows, floor: number): Rows {
  const least = pow2(floor);
  for (let rows = start; ; ) {
    const [[x], [y]] = rows;
    const side = x > y ? 0 : 1;
    const [larger, smaller] = x > y ? [x, y] : [y, x];
    if (smaller < least || larger - smaller < least) return rows;
    const bits = bitLength(larger);
    if (floor === 0 && bits <= WINDOW_BITS) return reduceShort(tracker, Number(x), Number(y), 1);
    const window = Math.min(bits < LEAST_RECURSION ? WINDOW_BITS : bits >> 1, 2 * (bits - floor) - 1);
    const dropped = toBig(bits - window);
    const top = halve(tracker, x >> dropped, y >> dropped, window);
    if (top[0][2] || top[1][1]) {
      rows = top.map(([, p, q]) => combine(rows, p as bigint, q as bigint)) as Rows;
    } else {
      // The leading bits show no step, as when the quotient is long.
      const times = (larger - least) / smaller;
      track(tracker, side, lowWord(times));
      rows = side === 0 ? [combine(rows, 1n, -times), rows[1]] : [rows[0], combine(rows, -times, 1n)];
    }
  }
}

/**
 * The Jacobi symbol (value / modulus), which is 0 if they share a factor. For a prime modulus, it is 1 for a square and -1
 * for any other value.
 * @throws RangeError unless the modulus is odd and positive.
 */
export function jacobi(value: bigint, modulus: bigint): -1 | 0 | 1 {
  checkBigInt(value);
  if (checkBigInt(modulus, 'The modulus') < 0n || !(lowWord(modulus) & 1)) {
    throw outOfRange('The modulus', 'odd and positive', modulus);
  }
  const upper = mod(value, modulus) || modulus;
  const tracker: Tracker = { residues: [lowWord(upper) & 3, lowWord(modulus) & 3], lower: 1, flips: 0 };
  // Both end as the gcd.
  const [[divisor]] = reduce(tracker, [[upper], [modulus]], 0);
  return divisor > 1n ? 0 : tracker.flips ? -1 : 1;
}
