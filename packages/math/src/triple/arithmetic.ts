// Ball arithmetic on sums of three doubles: about 150 bits, for a tenth of what bigints cost at that length.
//
// Each operation bounds its own error from the parts that it was given, so nothing rests on their being in order of
// size. An overflow, or an operand outside a domain, leaves an error that is infinite or NaN, which settles nothing. The
// bounds are themselves rounded, by a share of 2^-53 a step, so their user doubles the last one.

/** Some number within `error` of high + middle + low. An array holds doubles unboxed, where an object would not. */
export type Triple = readonly [high: number, middle: number, low: number, error: number];

export function triple(high: number, middle: number, low: number, error: number): Triple {
  return [high, middle, low, error];
}

export function exactly(value: number): Triple {
  return triple(value, 0, 0, 0);
}

// The first is made first, so that the engine lays all of them out as arrays of doubles.
export const FAILED: Triple = /* @__PURE__ */ triple(Number.NaN, 0, 0, Infinity);
const ZERO: Triple = /* @__PURE__ */ exactly(0);
export const ONE: Triple = /* @__PURE__ */ exactly(1);
export const MINUS_ONE: Triple = /* @__PURE__ */ exactly(-1);

/** Far more than underflow can lose in one operation, and far enough from it that errors are seldom subnormal, and slow. */
const UNDERFLOW = 1e-250;

/** a + b - sum exactly, where sum is a + b rounded (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** The leading 26 bits. The rest fit in 26 too (Veltkamp). */
function upperHalf(value: number): number {
  const spread = value * 134_217_729;
  return spread - (spread - value);
}

/** a × b - product exactly, where product is a × b rounded (Dekker). */
function productError(a: number, b: number, product: number): number {
  const aUpper = upperHalf(a);
  const bUpper = upperHalf(b);
  const aLower = a - aUpper;
  const bLower = b - bUpper;
  return aUpper * bUpper - product + aUpper * bLower + aLower * bUpper + aLower * bLower;
}

/** The same sum exactly, with what overlaps moved to the higher parts. */
export function carried(first: number, second: number, third: number, error: number): Triple {
  const high = first + second;
  const rest = sumError(first, second, high);
  const middle = rest + third;
  return triple(high, middle, sumError(rest, third, middle), error);
}

/** How far the number can be from its high part. */
export function slackOf(a: Triple): number {
  return Math.abs(a[1]) + Math.abs(a[2]) + a[3];
}

/** Whether the number is certainly not zero, and has the sign of its high part. */
export function hasClearSign(a: Triple): boolean {
  return Math.abs(a[0]) > 2 * slackOf(a);
}

/** a × factor, where the factor is a power of two or the negative of one. */
export function rescaled(a: Triple, factor: number): Triple {
  return triple(a[0] * factor, a[1] * factor, a[2] * factor, a[3] * Math.abs(factor) + UNDERFLOW);
}

/**
 * a × b + c. The terms of the first and second order are summed exactly, and what that leaves over is under 5 × 2^-53
 * of the second's sizes. Those of the third order go through at most ten roundings, and the three beyond are dropped.
 */
export function multiplyAdd(a: Triple, b: Triple, c: Triple): Triple {
  const a0 = a[0];
  const a1 = a[1];
  const a2 = a[2];
  const b0 = b[0];
  const b1 = b[1];
  const b2 = b[2];
  const product = a0 * b0;
  const first = product + c[0];
  const ofProduct = productError(a0, b0, product);
  const ofFirst = sumError(product, c[0], first);
  const left = a0 * b1;
  const right = a1 * b0;
  const cross = left + right;
  const given = cross + c[1];
  const lost = ofProduct + ofFirst;
  const second = given + lost;
  const leftOver =
    productError(a0, b1, left) +
    productError(a1, b0, right) +
    (sumError(left, right, cross) + sumError(cross, c[1], given)) +
    (sumError(ofProduct, ofFirst, lost) + sumError(given, lost, second));
  const third = a0 * b2 + a1 * b1 + (a2 * b0 + c[2]) + leftOver;

  const secondSizes = Math.abs(left) + Math.abs(right) + Math.abs(c[1]) + Math.abs(ofProduct) + Math.abs(ofFirst);
  const thirdSizes = Math.abs(a0 * b2) + Math.abs(a1 * b1) + Math.abs(a2 * b0) + Math.abs(c[2]);
  const bRest = Math.abs(b1) + Math.abs(b2);
  const dropped = Math.abs(a1 * b2) + Math.abs(a2) * bRest;
  const inherited = (Math.abs(a0) + Math.abs(a1) + Math.abs(a2)) * b[3] + (Math.abs(b0) + bRest + b[3]) * a[3] + c[3];
  return carried(
    first,
    second,
    third,
    secondSizes * 2 ** -100 + thirdSizes * 2 ** -49 + dropped + UNDERFLOW + inherited,
  );
}

export function multiply(a: Triple, b: Triple): Triple {
  return multiplyAdd(a, b, ZERO);
}

export function add(a: Triple, b: Triple): Triple {
  return multiplyAdd(a, ONE, b);
}

export function subtract(a: Triple, b: Triple): Triple {
  return multiplyAdd(b, MINUS_ONE, a);
}

/** Long division, a double at a time. The last is off by what it fails to take from its remainder, over the divisor. */
export function divide(a: Triple, b: Triple): Triple {
  if (!hasClearSign(b)) return FAILED;
  const high = a[0] / b[0];
  const first = multiplyAdd(exactly(-high), b, a);
  const middle = first[0] / b[0];
  const second = multiplyAdd(exactly(-middle), b, first);
  const low = second[0] / b[0];
  const left = slackOf(second) + Math.abs(low) * slackOf(b) + Math.abs(second[0]) * 2 ** -53;
  return triple(high, middle, low, left / (Math.abs(b[0]) - slackOf(b)) + UNDERFLOW);
}

/** a - guess^degree. So much cancels that it takes a second carry to bring the leading bits to the high part. */
function residual(a: Triple, guess: Triple, degree: 2 | 3): Triple {
  const rest = multiplyAdd(rescaled(guess, -1), degree === 2 ? guess : multiply(guess, guess), a);
  return carried(rest[0], rest[1], rest[2], rest[3]);
}

/**
 * The square or cube root, by two Newton steps. The root exceeds a guess by the residual over the slope somewhere between
 * them. A first residual under 2^-49 of the number keeps that slope within a share 2^-48 of the one used.
 */
export function newtonRoot(a: Triple, degree: 2 | 3): Triple {
  const high = degree === 2 ? Math.sqrt(a[0]) : Math.cbrt(a[0]);
  const slope = degree === 2 ? 2 * high : 3 * high * high;
  const first = residual(a, exactly(high), degree);
  if (!(Math.abs(first[0]) + slackOf(first) < Math.abs(a[0]) * 2 ** -49)) return FAILED;
  const middle = first[0] / slope;
  const second = residual(a, triple(high, middle, 0, 0), degree);
  return triple(high, middle, second[0] / slope, (1.01 * slackOf(second) + Math.abs(second[0]) * 2 ** -47) / slope);
}
