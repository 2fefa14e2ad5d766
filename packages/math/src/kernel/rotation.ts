// Sine and cosine, as the point on the unit circle at an angle. Errors here are distances in the plane, which a rotation
// does not enlarge.
import { pow2 } from '@enumbers/core/internal';
import { sqrtRem } from '@enumbers/integer/bigint';
import { big, estimate, shift } from './fixed.js';
import { COS, HORNER_BITS, SIN, sumOddSeries, sumSeries } from './series.js';
import { burst, sumAtFraction } from './splitting.js';
import { directionNear, TABLE_BITS } from './tables.js';

export type Point = readonly [cos: bigint, sin: bigint];

/** For a small angle, where the cosine hardly depends on the sine: it is within 2 units. */
function pointWithSine(sin: bigint, bits: number): Point {
  return [sqrtRem(pow2(2 * bits) - sin * sin)[0], sin];
}

/** Within 11 units: 6 for the sine and 9 for the cosine. */
function pointAtSmallAngle(angle: bigint, bits: number): Point {
  const sin = sumOddSeries(SIN, angle, bits);
  return bits > HORNER_BITS ? pointWithSine(sin, bits) : [sumSeries(COS, -((angle * angle) >> big(bits)), bits), sin];
}

/**
 * With (x, y) in the direction of about half the angle, (x + iy)² / (x² + y²) is exactly on the circle. The error is 11
 * units for the rest of the angle, 14 for the table and 2 for the divisions.
 */
function pointByTable(angle: bigint, bits: number): Point {
  const half = directionNear(Math.tan(estimate(angle, bits) / 2), bits);
  const [cos, sin] = pointAtSmallAngle(angle - (half.angle << 1n), bits);
  const xx = half.x * half.x;
  const yy = half.y * half.y;
  const real = xx - yy;
  const imaginary = (half.x * half.y) << 1n;
  const norm = xx + yy;
  return [(cos * real - sin * imaginary) / norm, (sin * real + cos * imaginary) / norm];
}

/**
 * The product over the pieces is within 2^8 of its finer units. Each squaring doubles the error and adds 2, which the
 * guard bits absorb, so each coordinate is within 2 units.
 */
function pointByBurst(angle: bigint, bits: number): Point {
  const { halvings, bits: wide, pieces, rest } = burst(angle, bits);
  const point = big(wide);
  let [cos, sin] = pointAtSmallAngle(rest, wide);
  for (const [n, twos] of pieces) {
    const [c, s] = pointWithSine(shift(n * sumAtFraction(SIN, -n * n, 1n, 2 * twos, wide), -twos), wide);
    const shared = c * (cos + sin);
    [cos, sin] = [(shared - sin * (c + s)) >> point, (shared + cos * (s - c)) >> point];
  }
  for (let i = 0; i < halvings; i++) [cos, sin] = [((cos + sin) * (cos - sin)) >> point, (cos * sin) >> (point - 1n)];
  return [shift(cos, bits - wide), shift(sin, bits - wide)];
}

/** For an angle from 0 to π/4, or a little outside, within `KERNEL_ERROR` units. */
export function pointAt(angle: bigint, bits: number): Point {
  return bits <= TABLE_BITS ? pointByTable(angle, bits) : pointByBurst(angle, bits);
}
