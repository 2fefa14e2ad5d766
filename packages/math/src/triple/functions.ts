// The elementary functions on triples. Tables bring each argument down to where three steps of its series need more than
// doubles. Doubles choose the entries; a poor choice would leave a large error, not a wrong one.
import { toBig } from '@enumbers/core/internal';
import { atanBall } from '../kernel/atan.js';
import { type Ball, ball, constantBall, negateIf } from '../kernel/ball.js';
import { type Constant, LN2, LN10, PI } from '../kernel/constants.js';
import { expBall } from '../kernel/exp.js';
import { logBall } from '../kernel/log.js';
import { ATANH, COS, coefficientsOf, EXP, LOG1P, type Series, SIN } from '../kernel/series.js';
import { sinBall } from '../kernel/sine.js';
import {
  add,
  divide,
  exactly,
  FAILED,
  hasClearSign,
  MINUS_ONE,
  multiply,
  multiplyAdd,
  rescaled,
  slackOf,
  subtract,
  type Triple,
  triple,
} from './arithmetic.js';
import { ENTRY_BITS, fromBall, powerOfTwo, table } from './tables.js';

function constant(value: Constant): () => Triple {
  let known: Triple | undefined;
  return () => {
    known ??= fromBall(constantBall(value, ENTRY_BITS));
    return known;
  };
}

export const pi: () => Triple = /* @__PURE__ */ constant(PI);
export const ln2: () => Triple = /* @__PURE__ */ constant(LN2);
export const ln10: () => Triple = /* @__PURE__ */ constant(LN10);

/** count / 2^twos × the constant. */
function share(value: Constant, count: number, twos: number): Ball {
  return ball(value(ENTRY_BITS) * toBig(count), toBig(2 * count), ENTRY_BITS + twos);
}

type Coefficients = [Triple, Triple, Triple, Triple, Triple, Triple, Triple, Triple];

/**
 * The sum of a series at |z| < 2^-16. The terms from z^4 up are summed in doubles, divided by z^3. No ratio is above 1, so
 * that part has a slope under twice its first coefficient, and its roundings and the terms left out are under 2^-50 of it.
 */
function summing(series: Series): (z: Triple) => Triple {
  let known: Coefficients | undefined;
  return (z) => {
    known ??= coefficientsOf(series, ENTRY_BITS, 0, 8).map((c) => fromBall(ball(c, 1n, ENTRY_BITS))) as Coefficients;
    const c = known;
    const near = z[0];
    const slack = slackOf(z);
    if (!(Math.abs(near) + slack < 2 ** -16)) return FAILED;
    const late = near * (c[4][0] + near * (c[5][0] + near * (c[6][0] + near * c[7][0])));
    const tail = triple(c[3][0], c[3][1] + late, 0, c[4][0] * (Math.abs(near) * 2 ** -50 + 2 * slack) + 2 ** -100);
    return multiplyAdd(multiplyAdd(multiplyAdd(tail, z, c[2]), z, c[1]), z, c[0]);
  };
}

const expSeries = /* @__PURE__ */ summing(EXP);
const logSeries = /* @__PURE__ */ summing(LOG1P);
const sinSeries = /* @__PURE__ */ summing(SIN);
const cosSeries = /* @__PURE__ */ summing(COS);
const atanSeries = /* @__PURE__ */ summing(ATANH);

const coarsePowers = /* @__PURE__ */ table(0, 1023, (i) => expBall(share(LN2, i, 10), ENTRY_BITS));
const finePowers = /* @__PURE__ */ table(0, 1023, (i) => expBall(share(LN2, i, 20), ENTRY_BITS));

/** 2^(steps / 2^20) × exp of the rest. */
export function exp(x: Triple): Triple {
  if (!(Math.abs(x[0]) < 400)) return FAILED;
  const steps = Math.round(x[0] * Math.LOG2E * 2 ** 20) | 0;
  const rest = multiplyAdd(exactly(-steps * 2 ** -20), ln2(), x);
  const factor = multiply(coarsePowers((steps >> 10) & 1023), finePowers(steps & 1023));
  return multiply(expSeries(rest), rescaled(factor, powerOfTwo(steps >> 20)[0]));
}

const coarseLogs = /* @__PURE__ */ table(724, 1448, (i) => logBall(ball(toBig(i), 0n, 10), ENTRY_BITS));
const fineLogs = /* @__PURE__ */ table(-725, 725, (i) => logBall(ball(toBig(2 ** 20 + i), 0n, 20), ENTRY_BITS));

/** A power of two and two short factors bring x next to 1. Their product is exact in a double. */
export function log(x: Triple): Triple {
  if (!(x[0] > 2 ** -590 && x[0] < 2 ** 590)) return FAILED;
  const twos = Math.round(Math.log2(x[0])) | 0;
  const scale = powerOfTwo(-twos)[0];
  const inverse = 1024 / (x[0] * scale);
  const coarse = Math.round(inverse) | 0;
  const fine = Math.round((inverse / coarse - 1) * 2 ** 20) | 0;
  const excess = multiplyAdd(x, exactly(coarse * (2 ** 20 + fine) * 2 ** -30 * scale), MINUS_ONE);
  const taken = multiplyAdd(exactly(-twos), ln2(), add(coarseLogs(coarse), fineLogs(fine)));
  return multiplyAdd(excess, logSeries(rescaled(excess, -1)), rescaled(taken, -1));
}

const sines = /* @__PURE__ */ table(0, 2047, (i) => sinBall(share(PI, i, 10), ENTRY_BITS));

/** An angle as steps of π/1024, and the sine and cosine of the rest. */
interface Reduced {
  readonly steps: number;
  readonly sin: Triple;
  readonly cos: Triple;
}

function reduce(x: Triple): Reduced {
  // An angle with too many steps for 32 bits leaves a rest that the series refuse.
  const steps = Math.round((x[0] * 1024) / Math.PI) | 0;
  const rest = multiplyAdd(exactly(-steps / 1024), pi(), x);
  const z = multiply(rest, rescaled(rest, -1));
  return { steps, sin: multiply(rest, sinSeries(z)), cos: cosSeries(z) };
}

function turnedSin({ steps, sin, cos }: Reduced, quarterTurns: number): Triple {
  const at = (steps & 2047) + 512 * quarterTurns;
  return multiplyAdd(sines((at + 512) & 2047), sin, multiply(sines(at & 2047), cos));
}

export function sin(x: Triple): Triple {
  return turnedSin(reduce(x), 0);
}

export function cos(x: Triple): Triple {
  return turnedSin(reduce(x), 1);
}

export function tan(x: Triple): Triple {
  const angle = reduce(x);
  return divide(turnedSin(angle, 0), turnedSin(angle, 1));
}

const angles = /* @__PURE__ */ table(-1024, 1024, (i) =>
  negateIf(i < 0, atanBall(ball(toBig(Math.abs(i)), 0n, 10), ENTRY_BITS)),
);

/** atan(rise / run) for a ratio from -1 to 1. Turning back by a tabled angle leaves a small slope. */
function gentleAtan(rise: Triple, run: Triple): Triple {
  const steps = Math.round((rise[0] / run[0]) * 1024) | 0;
  const rest = divide(multiplyAdd(exactly(-steps / 1024), run, rise), multiplyAdd(exactly(steps / 1024), rise, run));
  return multiplyAdd(rest, atanSeries(multiply(rest, rescaled(rest, -1))), angles(steps));
}

export function atan2(y: Triple, x: Triple): Triple {
  if (!hasClearSign(y) || !hasClearSign(x)) return FAILED;
  const side = Math.sign(y[0]);
  if (Math.abs(y[0]) > Math.abs(x[0])) return subtract(rescaled(pi(), side / 2), gentleAtan(x, y));
  return x[0] > 0 ? gentleAtan(y, x) : multiplyAdd(exactly(side), pi(), gentleAtan(y, x));
}
