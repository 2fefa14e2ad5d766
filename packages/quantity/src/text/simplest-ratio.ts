import type { EDecimal } from '@enumbers/edecimal';
import { ERational } from '@enumbers/rational';
import { roughLog10 } from '../propagation/weights.js';

type Convergents = [above: bigint, lastAbove: bigint, below: bigint, lastBelow: bigint];

/** The last two convergents of a continued fraction. Halves of equal length let fast multiplication work. */
function convergents(terms: readonly bigint[]): Convergents {
  if (terms.length === 1) return [terms[0] as bigint, 1n, 1n, 0n];
  const [a, b, c, d] = convergents(terms.slice(0, terms.length >> 1));
  const [p, q, r, s] = convergents(terms.slice(terms.length >> 1));
  return [a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s];
}

/** The fraction with the least denominator within the tolerance, by the continued fraction that both ends share. */
export function simplestRatio(value: ERational, tolerance: EDecimal): ERational {
  // No other fraction with as small a denominator is nearer than 1 / denominator².
  if (roughLog10(tolerance) < -2 * roughLog10(ERational.from(value.denominator)) - 1) return value;
  if (value.abs().lte(tolerance)) return ERational.Zero;
  const low = value.abs().subtract(tolerance).continuedFraction();
  const high = value.abs().add(tolerance).continuedFraction();
  const last = Math.min(low.length, high.length) - 1;
  const index = low.findIndex((term, at) => at === last || term !== high[at]);
  // Where they part, the least whole number between their tails ends the fraction.
  const ceilings = [low, high].map((terms) => (terms[index] as bigint) + (index < terms.length - 1 ? 1n : 0n));
  const [above, , below] = convergents([...low.slice(0, index), ceilings.reduce((a, b) => (a < b ? a : b))]);
  return ERational.create(value.isNegative() ? -above : above, below);
}
