// The functions of a constructor. Each is written out, since one that took the method's name would be slow to call.
// Arguments go through `new this`, which a subclass may override.
import { EDecimal } from '@enumbers/edecimal';
import { atan2, log2 } from '@enumbers/math';
import { checkDigits, invalidArgument } from './errors.js';
import { signOf } from './form.js';
import { type Constructor, type Instance, result } from './instance.js';
import type { methods } from './methods.js';
import { compare, hypotenuse } from './operations.js';
import { randomFraction } from './random.js';
import { TAG } from './read.js';
import { configure, contextOf, type Settings } from './settings.js';
import { sparingly } from './vast.js';

type Owner = (new (value: unknown) => Instance & typeof methods) & Constructor;

/** The greatest (`side` 1) or least (-1) value, where -0 is below 0. */
function extreme(Decimal: Constructor, values: unknown[], side: number): Instance {
  let best = new Decimal(values[0]);
  for (let index = 1; index < values.length; index++) {
    const next = new Decimal(values[index]);
    const x = next.edecimal;
    const order = compare(x, best.edecimal);
    if (order === side || (order === 0 && signOf(x) === side) || x.isNaN()) best = next;
  }
  return best;
}

function gathered(
  Decimal: Constructor,
  terms: EDecimal[],
  operation: (settings: Settings, terms: EDecimal[]) => EDecimal,
): Instance {
  const total = sparingly(Decimal, (settings) => operation(settings, terms));
  return result(Decimal, total);
}

export const statics = {
  set(config: unknown): Constructor {
    configure(this, config);
    return this;
  },
  noConflict(): Constructor {
    return this;
  },
  isDecimal(value: unknown): boolean {
    return (value as { toStringTag?: unknown } | null | undefined)?.toStringTag === TAG;
  },

  abs(x: unknown): Instance {
    return new this(x).abs();
  },
  acos(x: unknown): Instance {
    return new this(x).acos();
  },
  acosh(x: unknown): Instance {
    return new this(x).acosh();
  },
  asin(x: unknown): Instance {
    return new this(x).asin();
  },
  asinh(x: unknown): Instance {
    return new this(x).asinh();
  },
  atan(x: unknown): Instance {
    return new this(x).atan();
  },
  atanh(x: unknown): Instance {
    return new this(x).atanh();
  },
  cbrt(x: unknown): Instance {
    return new this(x).cbrt();
  },
  ceil(x: unknown): Instance {
    return new this(x).ceil();
  },
  cos(x: unknown): Instance {
    return new this(x).cos();
  },
  cosh(x: unknown): Instance {
    return new this(x).cosh();
  },
  exp(x: unknown): Instance {
    return new this(x).exp();
  },
  floor(x: unknown): Instance {
    return new this(x).floor();
  },
  ln(x: unknown): Instance {
    return new this(x).ln();
  },
  round(x: unknown): Instance {
    return new this(x).round();
  },
  sin(x: unknown): Instance {
    return new this(x).sin();
  },
  sinh(x: unknown): Instance {
    return new this(x).sinh();
  },
  sqrt(x: unknown): Instance {
    return new this(x).sqrt();
  },
  tan(x: unknown): Instance {
    return new this(x).tan();
  },
  tanh(x: unknown): Instance {
    return new this(x).tanh();
  },
  trunc(x: unknown): Instance {
    return new this(x).trunc();
  },
  add(x: unknown, y: unknown): Instance {
    return new this(x).plus(y);
  },
  sub(x: unknown, y: unknown): Instance {
    return new this(x).minus(y);
  },
  mul(x: unknown, y: unknown): Instance {
    return new this(x).times(y);
  },
  div(x: unknown, y: unknown): Instance {
    return new this(x).div(y);
  },
  mod(x: unknown, y: unknown): Instance {
    return new this(x).mod(y);
  },
  pow(x: unknown, y: unknown): Instance {
    return new this(x).pow(y);
  },
  log(x: unknown, y: unknown): Instance {
    return new this(x).log(y);
  },
  log10(x: unknown): Instance {
    return new this(x).log();
  },
  clamp(x: unknown, min: unknown, max: unknown): Instance {
    return new this(x).clamp(min, max);
  },

  log2(x: unknown): Instance {
    const { constructor: Decimal, edecimal } = new this(x);
    return result(Decimal, log2(edecimal, contextOf(Decimal)));
  },
  atan2(y: unknown, x: unknown): Instance {
    const { constructor: Decimal, edecimal } = new this(y);
    return result(Decimal, atan2(edecimal, new this(x).edecimal, contextOf(Decimal)));
  },
  hypot(...values: unknown[]): Instance {
    const sides = values.map((value) => new this(value).edecimal);
    // The settings are those of the instances, which need not be those of a subclass.
    return gathered(new this(0).constructor, sides, hypotenuse);
  },
  sum(...values: unknown[]): Instance {
    if (values.length === 0) throw invalidArgument(undefined);
    const addends = values.map((value) => new this(value).edecimal);
    return gathered(this, addends, (settings, terms) => EDecimal.sum(terms, contextOf(settings)));
  },
  max(...values: unknown[]): Instance {
    return extreme(this, values, 1);
  },
  min(...values: unknown[]): Instance {
    return extreme(this, values, -1);
  },
  sign(value: unknown): number {
    const x = new this(value).edecimal;
    return x.isZero() ? (x.coef as number) : signOf(x);
  },
  random(places?: unknown): Instance {
    return result(this, randomFraction(checkDigits(places === undefined ? this.precision : places, 1), this.crypto));
  },
} satisfies ThisType<Owner>;
