// The prototype that all constructors share: the methods under all their names, and decimal.js's fields.
import { inspect } from '@enumbers/core/internal';
import { fields } from './fields.js';
import { methods } from './methods.js';
import { TAG } from './read.js';

const ALIASES: Readonly<Record<string, keyof typeof methods>> = {
  add: 'plus',
  sub: 'minus',
  mul: 'times',
  dividedBy: 'div',
  dividedToIntegerBy: 'divToInt',
  modulo: 'mod',
  toPower: 'pow',
  absoluteValue: 'abs',
  negated: 'neg',
  squareRoot: 'sqrt',
  cubeRoot: 'cbrt',
  naturalExponential: 'exp',
  naturalLogarithm: 'ln',
  logarithm: 'log',
  sine: 'sin',
  inverseSine: 'asin',
  hyperbolicSine: 'sinh',
  inverseHyperbolicSine: 'asinh',
  cosine: 'cos',
  inverseCosine: 'acos',
  hyperbolicCosine: 'cosh',
  inverseHyperbolicCosine: 'acosh',
  tangent: 'tan',
  inverseTangent: 'atan',
  hyperbolicTangent: 'tanh',
  inverseHyperbolicTangent: 'atanh',
  comparedTo: 'cmp',
  equals: 'eq',
  greaterThan: 'gt',
  greaterThanOrEqualTo: 'gte',
  lessThan: 'lt',
  lessThanOrEqualTo: 'lte',
  clampedTo: 'clamp',
  isInteger: 'isInt',
  isNegative: 'isNeg',
  isPositive: 'isPos',
  decimalPlaces: 'dp',
  precision: 'sd',
  truncated: 'trunc',
  toDecimalPlaces: 'toDP',
  toSignificantDigits: 'toSD',
  toJSON: 'valueOf',
  toHexadecimal: 'toHex',
};

export function createPrototype(): object {
  const aliases = Object.fromEntries(Object.entries(ALIASES).map(([alias, name]) => [alias, methods[name]]));
  const tags = { toStringTag: TAG, [Symbol.toStringTag]: 'Decimal', [inspect]: methods.toString };
  return Object.defineProperties({ ...methods, ...aliases, ...tags }, fields);
}
