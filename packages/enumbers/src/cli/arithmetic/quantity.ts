import { FormulaError } from '@enumbers/formula';
import { Quantity } from '@enumbers/quantity';
import { compare, ELEMENTARY_FUNCTIONS, methodOperators, type NumberType, signMethods } from './arithmetic.js';

export const quantityArithmetic: NumberType<Quantity> = {
  check(line) {
    const sign = line.replace(/#.*/s, '').indexOf('+-');
    if (sign >= 0)
      throw new FormulaError('This could be a bound or a sum. Write +/- for a bound, or + - for a sum.', sign);
  },
  read: (text) => Quantity.from(text),
  compare,
  constants: { pi: () => Quantity.Pi, e: () => Quantity.E },
  unary: {
    ...signMethods<Quantity>(),
    ...Object.fromEntries(ELEMENTARY_FUNCTIONS.map((name) => [name, (x: Quantity) => x[name]()])),
    ln: (x) => x.log(),
  },
  binary: {
    ...methodOperators<Quantity>(),
    atan2: (y, x) => y.atan2(x),
    hypot: (x, y) => x.hypot(y),
    log: (x, base) => x.log().divide(base.log()),
    root: (x, degree) => (degree.isExact() ? x.root(degree.value) : x.pow(degree.inverse())),
  },
  lists: {
    min: { least: 1, most: Infinity, call: (values) => Quantity.min(values) },
    max: { least: 1, most: Infinity, call: (values) => Quantity.max(values) },
  },
  show: String,
};
