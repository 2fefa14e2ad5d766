// The prototype that all constructors share: the methods under all their names, and decimal.js's fields.
import { inspect } from '@enumbers/core/internal';
import { EDecimal } from '@enumbers/edecimal';
import { checkWhole, invalidArgument } from './errors.js';
import { exponentOf, signOf, trimmed } from './form.js';
import type { Instance } from './instance.js';
import { methods } from './methods.js';
import { TAG } from './read.js';
import { DEFAULTS } from './settings.js';
import { fromWords, wordsOf } from './words.js';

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

const fields: PropertyDescriptorMap & ThisType<Instance> = {
  s: {
    get(): number {
      return signOf(this.edecimal);
    },
    set(sign: number | null): void {
      const x = this.edecimal;
      this.edecimal = !sign || x.isNaN() ? EDecimal.NaN : x.copySign(sign);
    },
  },
  e: {
    get(): number {
      return this.edecimal.isFinite() ? exponentOf(this.edecimal) : NaN;
    },
    set(exponent: number | null): void {
      const x = this.edecimal;
      // NaN and the infinities have none, which JSON writes as null.
      if (!x.isFinite() || exponent === null || Number.isNaN(exponent)) return;
      this.edecimal = EDecimal.format.make(
        x.coef,
        checkWhole(exponent, DEFAULTS.minE, DEFAULTS.maxE) + 1 - x.precision(),
      );
    },
  },
  d: {
    get(): number[] | null {
      return wordsOf(this.edecimal);
    },
    set(words: unknown): void {
      const x = fromWords(signOf(this.edecimal), exponentOf(this.edecimal), words);
      if (x === undefined) throw invalidArgument(words);
      this.edecimal = trimmed(x);
    },
  },
};

export function createPrototype(): object {
  const aliases = Object.fromEntries(Object.entries(ALIASES).map(([alias, name]) => [alias, methods[name]]));
  const tags = { toStringTag: TAG, [Symbol.toStringTag]: 'Decimal', [inspect]: methods.toString };
  return Object.defineProperties({ ...methods, ...aliases, ...tags }, fields);
}
