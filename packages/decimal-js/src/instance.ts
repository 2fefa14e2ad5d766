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

/** Keys a constructor on itself, so that a subclass inherits the way back to it. */
export const BASE: unique symbol = /* @__PURE__ */ Symbol();

export interface Constructor extends Settings {
  readonly [BASE]?: Constructor;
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
  return limited(Decimal, (isOwn ? (value as Partial<Instance>).edecimal : undefined) ?? converted(Decimal, value));
}

/** A subclass may check its argument or take others, so it gets only what a program could give it. */
function wrapInSubclass(Subclass: Constructor, x: EDecimal): Instance {
  const Base = Subclass[BASE];
  return new Subclass(Base ? new Base(x, TRIMMED) : x.toString());
}

/** Wraps a value that is known to have no trailing zeros. */
export function wrap(Decimal: Constructor, x: EDecimal): Instance {
  return Decimal[BASE] === Decimal ? new Decimal(x, TRIMMED) : wrapInSubclass(Decimal, x);
}

export function result(Decimal: Constructor, x: EDecimal): Instance {
  return wrap(Decimal, trimmed(x));
}

/** A result that stays whole outside minE and maxE, as the terms of a fraction must. */
export function unlimited(Decimal: Constructor, x: EDecimal): Instance {
  const instance = wrap(Decimal, EDecimal.Zero);
  instance.edecimal = trimmed(x);
  return instance;
}
