// How close to zero an algebraic number can be without being zero (Burnikel, Funke, Mehlhorn, Schirra and Schmitt, "A
// separation bound for real algebraic expressions").
//
// The number is kept as a quotient α/β of algebraic integers, with bounds u and l on all conjugates of α and of β. If α is
// not zero, the product of its D conjugates is a whole number, so |α| ≥ u^(1 - D) and |α/β| ≥ 1 / (u^(D - 1) × l).
import { LOG2_10 } from '@enumbers/core/internal';
import { gcd, lcm } from '@enumbers/integer/bigint';
import { bottomOf, digitsIn, type Exact, lengthOf, topOf } from './exact.js';

/** A product of roots: for each radicand, by name, the numerator and denominator of its exponent. */
type Radical = ReadonlyMap<string, readonly [numerator: bigint, denominator: bigint]>;

export interface Bound {
  /** At least log2 of u, and not negative. */
  readonly upper: number;
  /** At least log2 of l, and not negative. */
  readonly lower: number;
  /** By name, the radicals that generate a field which holds α and β. */
  readonly radicals: ReadonlyMap<string, Radical>;
}

/** With more radicals than this, the degree is out of reach unless nearly all depend on each other. */
const MOST_RADICALS = 64;

/** A longer rational is not examined, as no bound that it is part of could be reached in reasonable time. */
const MOST_DIGITS = 50_000;

/** Covers the rounding of the logarithms in one step. */
function bound(upper: number, lower: number, radicals: Bound['radicals']): Bound | undefined {
  if (radicals.size > MOST_RADICALS || !(upper + lower < 2 ** 40)) return undefined;
  return { upper: upper * (1 + 1e-12), lower: lower * (1 + 1e-12), radicals };
}

function union(a: Bound['radicals'], b: Bound['radicals']): Bound['radicals'] {
  return a.size === 0 || a === b ? b : b.size === 0 ? a : new Map([...a, ...b]);
}

export function rationalBound(x: Exact): Bound | undefined {
  if (lengthOf(x) > MOST_DIGITS) return undefined;
  // Trailing zeros would count in both terms, and the degree multiplies them.
  const top = topOf(x).reduce();
  const exponent = Number(top.exponent);
  const upper = digitsIn(top.mantissa) + Math.max(exponent, 0);
  return bound(upper * LOG2_10, (digitsIn(bottomOf(x)) + Math.max(-exponent, 0)) * LOG2_10, new Map());
}

/**
 * For cos(kπ/n). Twice that is an algebraic integer with no conjugate above 2, in the field of cos(π/n), whose degree is
 * at most n. Several such fields lie in that of the least common multiple, so they count like roots of one radicand.
 */
export function cosineBound(n: bigint): Bound {
  return { upper: 1, lower: 1, radicals: new Map([[`cos ${n}`, new Map([['cos', [1n, n]]])]]) };
}

export function sumBound(a: Bound, b: Bound): Bound | undefined {
  const [first, second] = [a.upper + b.lower, b.upper + a.lower];
  const upper = Math.max(first, second) + Math.log2(1 + 2 ** -Math.abs(first - second)) + 1e-12;
  return bound(upper, a.lower + b.lower, union(a.radicals, b.radicals));
}

export function productBound(a: Bound, b: Bound): Bound | undefined {
  return bound(a.upper + b.upper, a.lower + b.lower, union(a.radicals, b.radicals));
}

/** With n the exponent q rounded up, (α/β)^q is α^q β^(n - q) / β^n. The caller adds the radical. */
export function powerBound(x: Bound, numerator: bigint, denominator: bigint): Bound | undefined {
  if (numerator < 0n) return powerBound({ ...x, upper: x.lower, lower: x.upper }, -numerator, denominator);
  const whole = (numerator + denominator - 1n) / denominator;
  const share = (part: bigint): number => Number((part << 64n) / denominator + 1n) / 2 ** 64;
  const upper = x.upper * share(numerator) + x.lower * share(whole * denominator - numerator);
  return bound(upper, x.lower * Number(whole), x.radicals);
}

export function withRadical(x: Bound, radical: Radical): Bound | undefined {
  if (radical.size === 0) return x;
  return bound(x.upper, x.lower, union(x.radicals, new Map([[[...radical].join(' '), radical]])));
}

/** Past this, a degree is of no use under any limit. */
const MOST_DEGREE = 2n ** 30n;

/**
 * At least the degree of the field: the order of the group that the radicals generate, when whole powers of the
 * radicands count as 1. So √2, √3 and √6 together have degree 4. It is found by elimination on their exponents, modulo 1.
 */
function degreeOf(radicals: readonly Radical[]): number {
  let modulus = 1n;
  for (const radical of radicals) {
    for (const [, denominator] of radical.values()) {
      modulus = lcm(modulus, denominator);
      if (modulus > MOST_DEGREE) return Infinity;
    }
  }
  const names = [...new Set(radicals.flatMap((radical) => [...radical.keys()]))];
  const reduced = (value: bigint): bigint => ((value % modulus) + modulus) % modulus;
  const rows = radicals.map((radical) =>
    names.map((name) => {
      const [numerator, denominator] = radical.get(name) ?? [0n, 1n];
      return reduced(numerator * (modulus / denominator));
    }),
  );
  let degree = 1n;
  for (let column = 0; column < names.length && degree <= MOST_DEGREE; column++) {
    let pivot: bigint[] = names.map((_, index) => (index === column ? modulus : 0n));
    for (const [index, start] of rows.entries()) {
      let row = start;
      while (row[column] !== 0n) {
        const [taken, times] = [row, (pivot[column] as bigint) / (row[column] as bigint)];
        [pivot, row] = [row, pivot.map((value, at) => reduced(value - times * (taken[at] as bigint)))];
      }
      rows[index] = row;
    }
    degree *= modulus / gcd(pivot[column] as bigint, modulus);
  }
  return degree > MOST_DEGREE ? Infinity : Number(degree);
}

/** A number with this bound is zero if its magnitude is below 2 to the minus this power. */
export function separationOf({ upper, lower, radicals }: Bound): number {
  return (degreeOf([...radicals.values()]) - 1) * (upper + 1e-9) + lower + 1;
}
