// Telling whether log(x) / log(base) is a fraction n / d. It is exactly when x^d = base^n, so when each prime occurs n / d
// times as often in x as in the base.
import { approximateLog2, countFives, lowBit, pow5, toBig } from '@enumbers/core/internal';
import type { Operand } from './operand.js';

type Fraction = [n: bigint, d: bigint];

/** 2^twos × 5^fives × rest, with none of the radix's primes in the rest. */
interface Factored {
  readonly twos: bigint;
  readonly fives: bigint;
  readonly rest: bigint;
}

function factored({ magnitude, exponent, radix }: Operand): Factored {
  const twos = toBig(lowBit(magnitude));
  const odd = magnitude >> twos;
  if (radix === 2) return { twos: twos + toBig(exponent), fives: 0n, rest: odd };
  const fives = countFives(odd);
  return { twos: twos + toBig(exponent), fives: toBig(fives) + toBig(exponent), rest: odd / pow5(fives) };
}

/**
 * log(a) / log(b) for whole numbers that are not both 1, by Euclid's algorithm on the logarithms. If they are powers of
 * one number, the greater is a multiple of every power of the lesser that it reaches.
 */
function wholeRatio(a: bigint, b: bigint): Fraction | undefined {
  if (a === 1n) return [0n, 1n];
  if (b === 1n) return [1n, 0n];
  if (a < b) return wholeRatio(b, a)?.reverse() as Fraction | undefined;
  const count = toBig(Math.max(Math.floor(approximateLog2(a) / approximateLog2(b) - 1e-6), 1));
  const power = b ** count;
  const left = a % power === 0n ? wholeRatio(a / power, b) : undefined;
  return left && [left[0] + count * left[1], left[1]];
}

/** log(x) / log(base) for positive numbers other than 1, if it is rational. Either part may be negative. */
export function rationalLog(x: Operand, base: Operand): Fraction | undefined {
  const a = factored(x);
  const b = factored(base);
  const ofRadix: Fraction = b.twos === 0n ? [a.fives, b.fives] : [a.twos, b.twos];
  const [n, d] = (a.rest === 1n && b.rest === 1n ? ofRadix : wholeRatio(a.rest, b.rest)) ?? [0n, 0n];
  return d !== 0n && a.twos * d === b.twos * n && a.fives * d === b.fives * n ? [n, d] : undefined;
}
