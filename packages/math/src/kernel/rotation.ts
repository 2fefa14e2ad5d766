// Sine and cosine, as the point on the unit circle at an angle. Errors here are distances in the plane, which a rotation
// does not enlarge.
import { pow2, toBig } from '@enumbers/core/internal';
import { sqrtRem } from '@enumbers/integer/bigint';
import { estimate, shift } from './fixed.js';
import { COS, HORNER_BITS, SIN, sumSeries } from './series.js';
import { burst, sumAtFraction } from './splitting.js';
import { directionNear, TABLE_BITS } from './tables.js';

export type Point = readonly [cos: bigint, sin: bigint];

/** For a small angle, where the cosine hardly depends on the sine: it is within 2 units. */
function pointWithSine(sin: bigint, bits: number): Point {
  return [sqrtRem(pow2(2 * bits) - sin * sin)[0], sin];
}

/** Within 11 units: 6 for the sine and 9 for the cosine, the rounding of the square included. */
function pointAtSmallAngle(angle: bigint, bits: number): Point {
  const point = toBig(bits);
  const z = -((angle * angle) >> point);
  const sin = (angle * sumSeries(SIN, z, bits)) >> point;
  return bits > HORNER_BITS ? pointWithSine(sin, bits) : [sumSeries(COS, z, bits), sin];
}

/** The point (cos + i sin) × (real + i imaginary) / norm, left unmultiplied as often only one coordinate is wanted. */
interface Product {
  readonly cos: bigint;
  readonly sin: bigint;
  readonly real: bigint;
  readonly imaginary: bigint;
  readonly norm: bigint;
}

/**
 * With (x, y) in the direction of about half the angle, (x + iy)² / (x² + y²) is exactly on the circle. The error is 11
 * units for the rest of the angle and 14 for the table, and dividing by the norm adds one.
 */
function productByTable(angle: bigint, bits: number): Product {
  const half = directionNear(Math.tan(estimate(angle, bits) / 2), bits);
  const [cos, sin] = pointAtSmallAngle(angle - (half.angle << 1n), bits);
  const xx = half.x * half.x;
  const yy = half.y * half.y;
  return { cos, sin, real: xx - yy, imaginary: (half.x * half.y) << 1n, norm: xx + yy };
}

function coordinateOf({ cos, sin, real, imaginary, norm }: Product, isSine: boolean): bigint {
  return (isSine ? sin * real + cos * imaginary : cos * real - sin * imaginary) / norm;
}

/**
 * The product over the pieces is within 2^8 of its finer units. Each squaring doubles the error and adds 2, which the
 * guard bits absorb, so each coordinate is within 2 units.
 */
function pointByBurst(angle: bigint, bits: number): Point {
  const { halvings, bits: wide, pieces, rest } = burst(angle, bits);
  const point = toBig(wide);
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
  if (bits > TABLE_BITS) return pointByBurst(angle, bits);
  const product = productByTable(angle, bits);
  return [coordinateOf(product, false), coordinateOf(product, true)];
}

/** One coordinate of `pointAt`. */
export function coordinateAt(angle: bigint, bits: number, isSine: boolean): bigint {
  return bits > TABLE_BITS
    ? pointByBurst(angle, bits)[isSine ? 1 : 0]
    : coordinateOf(productByTable(angle, bits), isSine);
}
