// Each function by its textbook formula. Where that cancels or leaves a domain, the error shows it, and the function's own
// method takes over.
import {
  add,
  divide,
  exactly,
  MINUS_ONE,
  multiply,
  multiplyAdd,
  newtonRoot,
  ONE,
  rescaled,
  subtract,
  type Triple,
} from './arithmetic.js';
import { atan2, cos, exp, ln2, ln10, log, pi, sin, tan } from './functions.js';

export { atan2, cos, exp, log, sin, tan };

export function expm1(x: Triple): Triple {
  return subtract(exp(x), ONE);
}

export function log1p(x: Triple): Triple {
  return log(add(x, ONE));
}

export function log2(x: Triple): Triple {
  return divide(log(x), ln2());
}

export function log10(x: Triple): Triple {
  return divide(log(x), ln10());
}

export function logBase(x: Triple, base: Triple): Triple {
  return divide(log(x), log(base));
}

export function pow(x: Triple, y: Triple): Triple {
  return exp(multiply(y, log(x)));
}

export function cbrt(x: Triple): Triple {
  return newtonRoot(x, 3);
}

export function root(x: Triple, degree: Triple): Triple {
  return exp(divide(log(x), degree));
}

export function hypot(x: Triple, y: Triple): Triple {
  return newtonRoot(multiplyAdd(x, x, multiply(y, y)), 2);
}

export function sinPi(x: Triple): Triple {
  return sin(multiply(x, pi()));
}

export function cosPi(x: Triple): Triple {
  return cos(multiply(x, pi()));
}

export function tanPi(x: Triple): Triple {
  return tan(multiply(x, pi()));
}

function otherLeg(x: Triple): Triple {
  return newtonRoot(multiplyAdd(x, rescaled(x, -1), ONE), 2);
}

export function asin(x: Triple): Triple {
  return atan2(x, otherLeg(x));
}

export function acos(x: Triple): Triple {
  return atan2(otherLeg(x), x);
}

export function atan(x: Triple): Triple {
  return atan2(x, ONE);
}

/** (exp(x) + sign × exp(-x)) / 2. */
function halfSum(x: Triple, sign: number): Triple {
  const power = exp(x);
  return rescaled(add(power, divide(exactly(sign), power)), 0.5);
}

export function sinh(x: Triple): Triple {
  return halfSum(x, -1);
}

export function cosh(x: Triple): Triple {
  return halfSum(x, 1);
}

export function tanh(x: Triple): Triple {
  const power = exp(rescaled(x, 2));
  return divide(subtract(power, ONE), add(power, ONE));
}

export function asinh(x: Triple): Triple {
  const sign = x[0] < 0 ? -1 : 1;
  return rescaled(log(multiplyAdd(x, exactly(sign), newtonRoot(multiplyAdd(x, x, ONE), 2))), sign);
}

export function acosh(x: Triple): Triple {
  return log(add(x, newtonRoot(multiplyAdd(x, x, MINUS_ONE), 2)));
}

export function atanh(x: Triple): Triple {
  return rescaled(log(divide(add(ONE, x), subtract(ONE, x))), 0.5);
}
