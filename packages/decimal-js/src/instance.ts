// What an instance holds, and the ways into and out of one.
import { EDecimal } from '@enumbers/edecimal';
import { limited, trimmed } from './form.js';
import { read } from './read.js';
import type { Settings } from './settings.js';

export interface Instance {
  /** An own field, since all constructors share one prototype. */
  constructor: Constructor;
  edecimal: EDecimal;
}

export interface Constructor extends Settings {
  new (value: unknown, mark?: typeof TRIMMED): Instance;
}

/** Tells a constructor that its argument is an EDecimal with no trailing zeros. */
export const TRIMMED: unique symbol = /* @__PURE__ */ Symbol();

function converted(settings: Settings, value: unknown): EDecimal {
  const held = typeof value === 'object' ? (value as Partial<Instance> | null)?.edecimal : undefined;
  return held instanceof EDecimal ? held : trimmed(read(settings, value));
}

/** An argument as an instance of this constructor would hold it. */
export function operand(Decimal: Constructor, value: unknown): EDecimal {
  const isOwn = typeof value === 'object' && value?.constructor === Decimal;
  return limited(Decimal, isOwn ? (value as Instance).edecimal : converted(Decimal, value));
}

/** Wraps a value that is known to have no trailing zeros. */
export function wrap(Decimal: Constructor, x: EDecimal): Instance {
  return new Decimal(x, TRIMMED);
}

export function result(Decimal: Constructor, x: EDecimal): Instance {
  return new Decimal(trimmed(x), TRIMMED);
}

/** A result that stays whole outside minE and maxE, as the terms of a fraction must. */
export function unlimited(Decimal: Constructor, x: EDecimal): Instance {
  const instance = wrap(Decimal, EDecimal.Zero);
  instance.edecimal = trimmed(x);
  return instance;
}
