// Makes the constructors. They are plain functions: programs call them without `new`, and mathjs replaces their prototype.
import type { EDecimal } from '@enumbers/edecimal';
import { limited } from './form.js';
import { BASE, type Constructor, type Instance, operand, TRIMMED } from './instance.js';
import { createPrototype } from './prototype.js';
import { CONSTANTS, configure, DEFAULTS, type Settings, settingsOf } from './settings.js';
import { statics } from './statics.js';

function createConstructor(prototype: object): Constructor {
  const Self = function Decimal(this: Instance, value: unknown, mark: unknown = undefined): Instance {
    // A subclass that was compiled to ES5 calls it on an instance of its own.
    if (new.target === undefined && !(this instanceof Self)) return new Self(value);
    this.constructor = Self;
    this.edecimal = mark === TRIMMED ? limited(Self, value as EDecimal) : operand(Self, value);
    return this;
  } as unknown as Constructor;
  Self.prototype = prototype;
  return Object.defineProperty(Self, BASE, { value: Self });
}

export function createDecimal(): unknown {
  const prototype = createPrototype();
  const members = {
    ...CONSTANTS,
    ...statics,
    config: statics.set,
    clone(this: Settings | undefined, config?: unknown): Constructor {
      const copy = Object.assign(createConstructor(prototype), settingsOf(this ?? DEFAULTS), members);
      // Unlike `set`, it passes over inherited settings.
      if (config !== undefined) configure(copy, config && typeof config === 'object' ? { ...config } : config);
      return copy;
    },
  };
  const Decimal = createConstructor(prototype);
  Object.assign(prototype, { constructor: Decimal });
  // Assigning so many properties would make V8 keep them in a hash table, which slows every operation by half. Defining
  // them does not, and the clones then follow the same layout.
  const all = { ...settingsOf(DEFAULTS), ...members, Decimal, default: Decimal };
  return Object.defineProperties(Decimal, Object.getOwnPropertyDescriptors(all));
}
