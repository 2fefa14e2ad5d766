// Lehmer's gcd: Euclid's quotients are found from leading bits held in doubles, and applied about 50 bits at a time.
// A matrix of such steps has determinant ±1 whatever the quotients are, so rounding errors cannot change the gcd.
import { bitLength } from '@enumbers/core/internal';

const WORD: number = 2 ** 52;

function lowWord(value: bigint): number {
  return Number(BigInt.asUintN(52, value));
}

/** From a ≥ b ≥ 0, a pair in the same order and with the same gcd, whose smaller member is below `bound`. */
export function lehmer(a: bigint, b: bigint, bound: bigint): [bigint, bigint] {
  // The length of a, or 0 when it has to be measured.
  let bits = 0;
  while (b >= bound) {
    bits ||= bitLength(a);
    const shift = BigInt(bits - 104);
    const topA = a >> shift;
    const topB = b >> shift;
    let x = Number(topA >> 52n);
    let y = Number(topB >> 52n);
    let p = 1;
    let q = 0;
    let r = 0;
    let s = 1;
    // A double's quotients hold until the cofactors grow by 26 bits. The first pass is exact, so the next 52 bits can
    // then be brought in for a second. Rounding quotients to the nearest saves three steps in ten.
    for (let pass = 0; ; pass++) {
      const most = pass ? (Math.abs(r) + Math.abs(s)) * 2 ** 25 : 2 ** 26;
      for (;;) {
        const quotient = Math.floor(x / y + 0.5);
        const nextR = p - quotient * r;
        const nextS = q - quotient * s;
        if (!(Math.abs(nextR) + Math.abs(nextS) < most)) break;
        const rest = x - quotient * y;
        x = y;
        y = rest;
        p = r;
        q = s;
        r = nextR;
        s = nextS;
      }
      if (pass || !q) break;
      const lowA = lowWord(topA);
      const lowB = lowWord(topB);
      x = x * WORD + (p * lowA + q * lowB);
      y = y * WORD + (r * lowA + s * lowB);
    }
    if (!q) {
      [a, b, bits] = [b, a % b, 0];
      continue;
    }
    const signX = x < 0 ? -1 : 1;
    const signY = y < 0 ? -1 : 1;
    const nextA = BigInt(signX * p) * a + BigInt(signX * q) * b;
    b = BigInt(signY * r) * a + BigInt(signY * s) * b;
    a = nextA < 0n ? -nextA : nextA;
    if (b < 0n) b = -b;
    // x is near the new top of a. Its logarithm is only a hint: a window that is a bit out costs a bit of progress.
    bits += Math.ceil(Math.log2(Math.abs(x))) - 104;
    if (a < b || !(bits > 0)) [a, b, bits] = a < b ? [b, a, 0] : [a, b, 0];
  }
  return [a, b];
}
