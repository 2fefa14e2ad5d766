import type { Decimal } from '@enumbers/decimal-js';
import { column, entry, type Job, type Preparer, stepOver, type Workload } from '../job.js';

type Calls<T = Decimal> = Readonly<Record<string, (x: T, y: T) => unknown>>;

// Both libraries run these very calls. A process loads one of them.
let D: Decimal.Constructor;
let rate: Decimal;

export const READING: Calls<string> = {
  fromText: (x) => new D(x),
  fromNumber: (x) => new D(+x),
};

export const EVERYDAY: Calls = {
  copy: (x) => new D(x),
  plus: (x, y) => x.plus(y),
  minus: (x, y) => x.minus(y),
  times: (x, y) => x.times(y),
  div: (x, y) => x.div(y),
  divToInt: (x, y) => x.divToInt(y),
  mod: (x, y) => x.mod(y),
  cmp: (x, y) => x.cmp(y),
  eq: (x, y) => x.eq(y),
  gt: (x, y) => x.gt(y),
  gte: (x, y) => x.gte(y),
  lt: (x, y) => x.lt(y),
  lte: (x, y) => x.lte(y),
  toNearest: (x, y) => x.toNearest(y),
  plusText: (x) => x.plus('0.75'),
  timesNumber: (x) => x.times(3),
  pow: (x) => x.pow(7),
  clamp: (x) => x.clamp(10, 5000),
  abs: (x) => x.abs(),
  neg: (x) => x.neg(),
  sqrt: (x) => x.sqrt(),
  ceil: (x) => x.ceil(),
  floor: (x) => x.floor(),
  round: (x) => x.round(),
  trunc: (x) => x.trunc(),
  isFinite: (x) => x.isFinite(),
  isInt: (x) => x.isInt(),
  isNaN: (x) => x.isNaN(),
  isNeg: (x) => x.isNeg(),
  isPos: (x) => x.isPos(),
  isZero: (x) => x.isZero(),
  dp: (x) => x.dp(),
  sd: (x) => x.sd(),
  toNumber: (x) => x.toNumber(),
  toString: (x: Decimal) => x.toString(),
  valueOf: (x: Decimal) => x.valueOf(),
  toFraction: (x) => x.toFraction(),
  toBinary: (x) => x.toBinary(),
  toOctal: (x) => x.toOctal(),
  toHex: (x) => x.toHex(),
  toDP: (x) => x.toDP(1),
  toSD: (x) => x.toSD(3),
  toFixed: (x) => x.toFixed(2),
  toExponential: (x) => x.toExponential(5),
  toPrecision: (x) => x.toPrecision(6),
  max: (x, y) => D.max(x, y),
  min: (x, y) => D.min(x, y),
  sum: (x, y) => D.sum(x, y, x),
  hypot: (x, y) => D.hypot(x, y),
  sign: (x) => D.sign(x),
};

export const ELEMENTARY: Calls = {
  cbrt: (x) => x.cbrt(),
  exp: (x) => x.exp(),
  ln: (x) => x.ln(),
  sin: (x) => x.sin(),
  cos: (x) => x.cos(),
  tan: (x) => x.tan(),
  asin: (x) => x.asin(),
  acos: (x) => x.acos(),
  atan: (x) => x.atan(),
  sinh: (x) => x.sinh(),
  cosh: (x) => x.cosh(),
  tanh: (x) => x.tanh(),
  asinh: (x) => x.asinh(),
  atanh: (x) => x.atanh(),
  acosh: (_, y) => y.acosh(),
  log10: (x) => x.log(),
  log2: (x) => D.log2(x),
  logBase: (x, y) => x.log(y),
  fractionalPow: (x, y) => x.pow(y),
  atan2: (x, y) => D.atan2(x, y),
};

const FROM_TEXT: Calls<string> = {
  ...READING,
  invoiceLine: (price, quantity) => {
    const net = new D(price).times(quantity);
    return net.plus(net.times(rate).toDP(2, D.ROUND_HALF_EVEN)).toFixed(2);
  },
  clone: (x, y) => D.clone({ precision: 20 }).div(x, y),
  // Only its being in range can be compared.
  random: () => D.random().lt(1),
};

function workloadOf(job: Job, library: Decimal.Constructor): Workload {
  // Other topics change the settings of decimal.js.
  D = library.set({ defaults: true });
  rate = new D('0.0825');
  const texts = [column(job, 0), column(job, 1)];
  const isText = Object.hasOwn(FROM_TEXT, job.operation);
  const columns = texts.map((list) => list.map((text) => (isText ? text : new D(text))));
  const call = entry<(...operands: never[]) => unknown>({ ...FROM_TEXT, ...EVERYDAY, ...ELEMENTARY }, job.operation);
  return { count: column(job, 0).length, step: stepOver(call, columns), show: String };
}

export const preparers: Record<string, Preparer> = {
  enumbers: async (job) => workloadOf(job, (await import('@enumbers/decimal-js')).Decimal),
  'decimal.js': async (job) => workloadOf(job, (await import('decimal.js')).Decimal as unknown as Decimal.Constructor),
};
