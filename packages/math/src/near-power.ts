// Powers and roots of long operands that are a hair from short ones with a rational result, such as (4 + 10^-100000)^0.5.
// An enclosure would have to be as long as the operands to tell which side the result is on.
import { absolute, addInts, approximateLog2, compact, pow2, radixPower } from '@enumbers/core/internal';
import { bitsPerDigit, compareToOne, type Operand, operand, stripped } from './operand.js';
import { exactRoot, logOfPower, rationalRoot } from './rational-power.js';
import type { Neighbour } from './round.js';

const SHORT_BITS = 1024;

/** An operand as short × (1 ± δ), where δ is about 2^log2Gap. */
interface Shortened {
  readonly short: Operand;
  readonly above: boolean;
  readonly log2Gap: number;
}

function shortened(x: Operand): Shortened {
  const { magnitude, radix } = x;
  if (magnitude < pow2(2 * SHORT_BITS)) return { short: stripped(x), above: false, log2Gap: -Infinity };
  const length = approximateLog2(magnitude);
  const dropped = Math.floor((length - SHORT_BITS) / bitsPerDigit(radix));
  const step = radixPower(radix, dropped);
  const digits = (magnitude + (step >> 1n)) / step;
  const excess = magnitude - digits * step;
  const short = stripped(operand(x.negative, digits, addInts(x.exponent, dropped), radix));
  return { short, above: excess > 0n, log2Gap: approximateLog2(absolute(excess)) - length };
}

/** For a result of ±root^count × exp(t), where |t| is below 2^(log2 + 1), and so |exp(t) - 1| is below twice that. */
function beside(negative: boolean, root: Operand, count: bigint, above: boolean, log2: number): Neighbour | undefined {
  if (log2 === -Infinity || approximateLog2(root.magnitude) * Math.abs(Number(count)) > 4 * SHORT_BITS)
    return undefined;
  const power = root.magnitude === 1n ? 1n : root.magnitude ** absolute(count);
  const value = operand(negative, count > 0n ? power : 1n, compact(BigInt(root.exponent) * count), root.radix);
  return { value, divisor: count > 0n ? 1n : power, above, log2Gap: log2 + 2 };
}

/** The neighbour of the nth root of x. */
export function besideRoot(x: Operand, n: bigint): Neighbour | undefined {
  const { short, above, log2Gap } = shortened(x);
  const root = exactRoot(short, absolute(n));
  return root && beside(x.negative, root, n > 0n ? 1n : -1n, above === n > 0n, log2Gap);
}

/**
 * The neighbour of ±|x|^y. With a and b for the short forms of |x| and y, |x|^y is a^b × exp(t), where t is
 * y log(|x| / a) + (y - b) log(a). The side is known if one term is much the greater, or if they have one sign.
 */
export function besidePower(x: Operand, y: Operand, negative: boolean): Neighbour | undefined {
  const a = shortened(x);
  const b = shortened(y);
  const side = compareToOne(a.short);
  // Next to 1, the size of y log(x) already tells.
  const exact = side !== 0 && y.log2 < 64 ? rationalRoot(a.short, b.short) : undefined;
  if (!exact) return undefined;
  const first = y.log2 + a.log2Gap;
  const second = logOfPower(a.short, y).log2 + b.log2Gap;
  const firstAbove = a.above !== y.negative;
  const secondAbove = (b.above !== y.negative) === side > 0;
  if (firstAbove !== secondAbove && Math.abs(first - second) < 2) return undefined;
  return beside(negative, ...exact, first > second ? firstAbove : secondAbove, Math.max(first, second) + 1);
}
