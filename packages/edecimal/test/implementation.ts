import { EDecimal } from '@enumbers/edecimal';
import * as spec from '@enumbers/edecimal/spec';
import { outcomeOf } from '../../context/test/vector-context.js';

const method =
  (name) =>
  (x, ...rest) =>
    x[name](...rest);

/** The operations by their decTest names. Each takes its operands and then the context. */
export const operations = {
  abs: method('abs'),
  add: method('add'),
  and: spec.and,
  canonical: (x) => x,
  class: spec.numberClass,
  compare: spec.compare,
  comparesig: spec.compareSignal,
  comparetotal: spec.compareTotal,
  comparetotmag: spec.compareTotalMagnitude,
  copy: (x) => x,
  copyabs: (x) => x.abs(),
  copynegate: (x) => x.negate(),
  copysign: method('copySign'),
  divide: method('divide'),
  divideint: method('divideToInteger'),
  dividetoplaces: method('divideToPlaces'),
  fma: method('multiplyAndAdd'),
  invert: spec.invert,
  logb: spec.logB,
  max: EDecimal.max,
  maxmag: EDecimal.maxMagnitude,
  min: EDecimal.min,
  minmag: EDecimal.minMagnitude,
  minus: spec.minus,
  multiply: method('multiply'),
  nextminus: method('nextMinus'),
  nextplus: method('nextPlus'),
  nexttoward: method('nextToward'),
  or: spec.or,
  plus: spec.plus,
  quantize: method('quantize'),
  reduce: method('reduce'),
  remainder: method('remainder'),
  remaindernear: method('remainderNear'),
  rescale: spec.rescale,
  rotate: spec.rotate,
  samequantum: (a, b) => Number(spec.sameQuantum(a, b)),
  scaleb: spec.scaleB,
  shift: spec.shift,
  squareroot: method('sqrt'),
  subtract: method('subtract'),
  tointegral: spec.roundToIntegralValue,
  tointegralx: spec.roundToIntegralExact,
  trim: spec.trim,
  xor: spec.xor,
};

export function implementation(vector) {
  const { op, args } = vector;
  return outcomeOf(vector, (ctx) => {
    if (op === 'tosci' || op === 'apply') return EDecimal.fromString(args[0], ctx);
    if (op === 'toeng') return EDecimal.fromString(args[0], ctx).toEngineeringString();
    return operations[op](...args.map((text) => EDecimal.fromString(text)), ctx);
  });
}
