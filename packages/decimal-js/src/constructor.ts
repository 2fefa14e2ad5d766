// Makes the constructors. They are plain functions: programs call them without `new`, and mathjs replaces their prototype.
import type { EDecimal } from '@enumbers/edecimal';
import { limited } from './form.js';
import { type Constructor, type Instance, operand, TRIMMED } from './instance.js';
import { createPrototype } from './prototype.js';
import { CONSTANTS, configure, DEFAULTS, type Settings } from './settings.js';
import { statics } from './statics.js';

/** Assigning so many properties would make V8 keep them in a hash table, and look up each setting there. */
function define(target: object, properties: object): void {
  Object.defineProperties(target, Object.getOwnPropertyDescriptors(properties));
}

function createConstructor(prototype: object, settings: Settings): Constructor {
  const Self = function Decimal(this: Instance, value: unknown, mark: unknown = undefined): Instance | undefined {
    // A subclass that was compiled to ES5 calls it on an instance of its own.
    if (new.target === undefined && !(this instanceof Self)) return new Self(value);
    this.constructor = Self;
    this.edecimal = mark === TRIMMED ? limited(Self, value as EDecimal) : operand(Self, value);
    return undefined;
  } as unknown as Constructor;
  function clone(this: Settings, config: unknown = {}): Constructor {
    const copy = createConstructor(prototype, this);
    configure(copy, config);
    return copy;
  }
  const names = Object.keys(DEFAULTS) as (keyof Settings)[];
  define(Self, Object.fromEntries(names.map((name) => [name, settings[name]])));
  define(Self, { ...CONSTANTS, ...statics, config: statics.set, clone });
  Self.prototype = prototype;
  return Self;
}

export function createDecimal(): unknown {
  const prototype = createPrototype();
  const Decimal = createConstructor(prototype, DEFAULTS);
  define(prototype, { constructor: Decimal });
  define(Decimal, { Decimal, default: Decimal });
  return Decimal;
}
