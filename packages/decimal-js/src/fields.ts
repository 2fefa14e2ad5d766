// decimal.js's `s`, `e` and `d`, as accessors.
import { EDecimal } from '@enumbers/edecimal';
import { checkWhole, invalidArgument } from './errors.js';
import { exponentOf, isOrdinary, signOf, trimmed } from './form.js';
import type { Instance } from './instance.js';
import { DEFAULTS } from './settings.js';
import { areWords, fromWords, wordsOf } from './words.js';

/** The prototype holds no value, nor does an object that was only created from it. */
type Holder = Partial<Instance>;

interface Fields {
  s: number;
  e: number;
  d: number[] | null;
}

/** Fields are written one at a time, and a NaN, an infinity or a zero on the way cannot hold those written so far. */
const unfinished: WeakMap<Holder, Fields> = /* @__PURE__ */ new WeakMap();

function exponentOrNaN(x: EDecimal): number {
  return x.isFinite() ? exponentOf(x) : NaN;
}

function write(holder: Holder, change: Partial<Fields>): void {
  const x = holder.edecimal ?? EDecimal.NaN;
  const fields = { ...(unfinished.get(holder) ?? { s: signOf(x), e: exponentOrNaN(x), d: wordsOf(x) }), ...change };
  holder.edecimal = trimmed(fromWords(fields.s, fields.e, fields.d) ?? EDecimal.NaN);
  if (isOrdinary(holder.edecimal)) unfinished.delete(holder);
  else unfinished.set(holder, fields);
}

export const fields: PropertyDescriptorMap & ThisType<Holder> = {
  s: {
    get(): number | undefined {
      return this.edecimal && signOf(this.edecimal);
    },
    set(sign: number | null): void {
      const x = this.edecimal;
      if (sign && x && isOrdinary(x)) this.edecimal = x.copySign(sign);
      else write(this, { s: Math.sign(sign ?? NaN) });
    },
  },
  e: {
    get(): number | undefined {
      return this.edecimal && exponentOrNaN(this.edecimal);
    },
    set(exponent: unknown): void {
      // NaN and the infinities have none, which JSON writes as null.
      const isNone = exponent === null || Number.isNaN(exponent);
      write(this, { e: isNone ? NaN : checkWhole(exponent, DEFAULTS.minE, DEFAULTS.maxE) });
    },
  },
  d: {
    get(): number[] | null | undefined {
      return this.edecimal && wordsOf(this.edecimal);
    },
    set(words: unknown): void {
      if (words !== null && !areWords(words)) throw invalidArgument(words);
      write(this, { d: words && [...words] });
    },
  },
};
