import { EContext, EDecimal, EFloat } from 'enumbers';
import type { Double, Neighbourhood } from '../messages.js';

const BIAS = 1023;
const SIGN_BIT = 1n << 63n;
const ROUGHLY: EContext = EContext.forPrecision(6);

const bitsOf = (x: number): bigint => EFloat.fromDouble(x).toDoubleBits();

/** Counts the doubles from zero, which their bits do. */
function rankOf(x: number): bigint {
  const bits = bitsOf(x);
  return bits >= SIGN_BIT ? SIGN_BIT - bits : bits;
}

function fieldsOf(x: number): Double['fields'] {
  const bits = bitsOf(x).toString(2).padStart(64, '0');
  const [sign, exponent, fraction] = [bits.slice(0, 1), bits.slice(1, 12), bits.slice(12)];
  const biased = Number.parseInt(exponent, 2);
  const significand = Math.min(biased, 1) + Number.parseInt(fraction, 2) / 2 ** 52;
  const hasValue = Number.isFinite(x);
  return {
    sign: { text: sign, remark: sign === '1' ? '−' : '+' },
    exponent: { text: exponent, remark: hasValue ? `2^${Math.max(biased, 1) - BIAS}` : 'infinite' },
    fraction: { text: fraction, remark: hasValue ? `× ${significand}` : '' },
  };
}

/** The double nearest to the true value, the one on each side, and JavaScript's result unless that is NaN. */
export function neighbourhoodOf(truth: EDecimal, nearest: number, result: number): Neighbourhood {
  const float = EFloat.fromDouble(nearest);
  const sides = [float.nextMinus(EContext.Binary64).toDouble(), float.nextPlus(EContext.Binary64).toDouble()];
  const offset = (x: EDecimal): EDecimal => x.subtract(EDecimal.fromDouble(nearest), ROUGHLY);
  const gap = Math.max(...sides.filter(Number.isFinite).map((x) => Math.abs(x - nearest)));
  const placeOf = (x: EDecimal): number | undefined =>
    float.isFinite() && x.isFinite() ? offset(x).divide(EDecimal.fromDouble(gap), ROUGHLY).toDouble() : undefined;

  const describe = (x: number): Double => {
    const exactly = EDecimal.fromDouble(x);
    const steps = rankOf(x) - rankOf(nearest);
    const count = steps < 0n ? -steps : steps;
    return {
      label: count === 0n ? 'Nearest' : `${count.toLocaleString('en')} ${steps < 0n ? 'below' : 'above'}`,
      text: String(x),
      exactly: String(exactly),
      fields: fieldsOf(x),
      place: count <= 1n ? placeOf(exactly) : undefined,
      isJavaScripts: x === result,
    };
  };
  const all = [nearest, ...sides, result].filter((x, index, list) => list.indexOf(x) === index);
  return { doubles: all.sort((a, b) => a - b).map(describe), place: placeOf(truth) };
}
