import { Quantity } from '@enumbers/quantity';
import { type Arithmetic, ELEMENTARY_FUNCTIONS, methodOperators } from './arithmetic.js';

export const quantityArithmetic: Arithmetic<Quantity> = {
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
