import { approximateLog2, LOG2_10 } from './length.js';
import { scaleUp } from './powers.js';
import type { ExactValue } from './protocol.js';

/**
 * About log2 of a finite value's magnitude: -Infinity for zero, and an infinity for an exponent past a double's range.
 * @internal
 */
export function magnitudeLog2({ numerator, denominator, radix, exponent }: ExactValue): number {
  if (numerator === 0n) return -Infinity;
  return approximateLog2(numerator) - approximateLog2(denominator) + Number(exponent) * (radix === 2 ? 1 : LOG2_10);
}

/** A finite value's magnitude with the exponent multiplied out. The caller has bounded the exponent. */
export function plainFraction({ numerator, denominator, radix, exponent }: ExactValue): [bigint, bigint] {
  const count = Number(exponent);
  if (count < 0) return [numerator, scaleUp(denominator, -count, radix)];
  return [scaleUp(numerator, count, radix), denominator];
}
