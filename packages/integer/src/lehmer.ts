// Lehmer's gcd: Euclid's quotients are found from leading bits held in doubles, and applied about 60 bits at a time.
// A matrix of such steps has determinant ±1 whatever the quotients are, so rounding errors cannot change the gcd.
import { bitLength, highWord, joinWords, lowWord, toBig } from '@enumbers/core/internal';

const HALF = 0x100000000;
// Two numbers' leading 128 bits, each as a 52-bit whole part, the next 26 bits and the rest.
const windows: Float64Array = /* @__PURE__ */ new Float64Array(6);

/** Fills one of the windows. False if the value is too long for it. */
function loadWindow(value: bigint, index: number): boolean {
  const top = value >> 64n;
  const second = lowWord(top);
  const third = highWord(value);
  windows[index] = (highWord(top) >>> 0) * 2 ** 20 + (second >>> 12);
  windows[index + 2] = (((second & 4095) << 14) + (third >>> 18)) / 2 ** 26;
  windows[index + 4] = ((third & 262143) * HALF + (lowWord(value) >>> 0)) / 2 ** 76;
  return top <= 0xffffffffffffffffn;
}

/** a × b + c × d exactly, for a result that fits in 64 signed bits. */
function dot(a: number, b: number, c: number, d: number): bigint {
  return joinWords(a * b + c * d, Math.imul(a, b) + Math.imul(c, d));
}

/** From a ≥ b ≥ 0, a pair in the same order and with the same gcd, whose smaller member is below `bound`. */
export function lehmer(a: bigint, b: bigint, bound: bigint): [bigint, bigint] {
  // About the length of a, or 0 when it has to be measured.
  let bits = 0;
  while (b >= bound) {
    bits ||= bitLength(a);
    const shift = toBig(bits - 128);
    if (!loadWindow(a >> shift, 0)) {
      bits = 0;
      continue;
    }
    loadWindow(b >> shift, 1);
    let x = windows[0] as number;
    let y = windows[1] as number;
    let midX = windows[2] as number;
    let midY = windows[3] as number;
    let lowX = windows[4] as number;
    let lowY = windows[5] as number;
    // The matrix of the passes before this one, and of this one.
    let P = 1;
    let Q = 0;
    let R = 0;
    let S = 1;
    let p = 1;
    let q = 0;
    let r = 0;
    let s = 1;
    for (let pass = 0; ; pass++) {
      // A double's quotients hold while the cofactors grow by 24 bits, and the three passes must fit in 63.
      const most =
        pass < 2 ? 2 ** 24 : Math.min(2 ** 24, 2 ** 63 / Math.max(Math.abs(P), Math.abs(Q), Math.abs(R), Math.abs(S)));
      // The ratio has its own recurrence, so that a division need not wait for the remainder before it.
      for (let ratio = x / y; ; ) {
        // The nearest quotient saves three steps in ten. Adding this constant rounds faster than Math.round.
        const quotient = ratio + 3 * 2 ** 51 - 3 * 2 ** 51;
        const nextR = p - quotient * r;
        const nextS = q - quotient * s;
        if (!(Math.abs(nextR) + Math.abs(nextS) < most)) break;
        ratio = 1 / (ratio - quotient);
        const rest = x - quotient * y;
        x = y;
        y = rest;
        p = r;
        q = s;
        r = nextR;
        s = nextS;
      }
      if (pass > 1) break;
      // Lower bits move up into the room that the pass made. Rounding both to one grid keeps the next pass exact.
      const carryX = p * midX + q * midY;
      const carryY = r * midX + s * midY;
      const tailX = p * lowX + q * lowY;
      const tailY = r * lowX + s * lowY;
      const grid = 3 * (Math.abs(x) + Math.abs(carryY));
      const nextX = x + carryX + tailX + grid - grid;
      const nextY = y + carryY + tailY + grid - grid;
      midX = x - nextX + carryX + tailX;
      midY = y - nextY + carryY + tailY;
      x = nextX;
      y = nextY;
      lowX = lowY = 0;
      const nextP = p * P + q * R;
      const nextQ = p * Q + q * S;
      R = r * P + s * R;
      S = r * Q + s * S;
      P = nextP;
      Q = nextQ;
      p = s = 1;
      q = r = 0;
    }
    if (!Q) {
      [a, b, bits] = [b, a % b, 0];
      continue;
    }
    const signX = x < 0 ? -1 : 1;
    const signY = y < 0 ? -1 : 1;
    const nextA = dot(signX * p, P, signX * q, R) * a + dot(signX * p, Q, signX * q, S) * b;
    b = dot(signY * r, P, signY * s, R) * a + dot(signY * r, Q, signY * s, S) * b;
    a = nextA < 0n ? -nextA : nextA;
    if (b < 0n) b = -b;
    // x is the new top of a, off by about 2^-14 at most.
    const top = Math.abs(x) * 2 ** 14 + 1;
    bits = top < HALF ? bits - 34 - Math.clz32(top) : 0;
    if (a < b) [a, b, bits] = [b, a, 0];
  }
  return [a, b];
}
