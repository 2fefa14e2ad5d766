import { Quantity } from '@enumbers/quantity';
import { ExpressionError } from '../errors.js';
import { type Arithmetic, ELEMENTARY_FUNCTIONS, methodOperators } from './arithmetic.js';

export const quantityArithmetic: Arithmetic<Quantity> = {
  check(line) {
    const sign = line.replace(/#.*/s, '').indexOf('+-');
    if (sign >= 0)
      throw new ExpressionError('This could be a bound or a sum. Write +/- for a bound, or + - for a sum.', sign);
  },
  read: (text) => Quantity.from(text),
  constants: { pi: () => Quantity.Pi, e: () => Quantity.E },
  operations: {
    ...methodOperators<Quantity>(),
    ...Object.fromEntries(ELEMENTARY_FUNCTIONS.map((name) => [name, (x: Quantity) => x[name]()])),
    ln: (x) => x.log(),
    atan2: (y, x) => y.atan2(x),
    hypot: (x, y) => x.hypot(y),
    root: (x, degree) => (degree.isExact() ? x.root(degree.value) : x.pow(degree.inverse())),
    min: (...values) => Quantity.min(values),
    max: (...values) => Quantity.max(values),
  },
  show: String,
};
