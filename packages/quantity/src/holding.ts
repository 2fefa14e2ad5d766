// How a number holds its state, so that it can be compared, proxied, frozen and copied.
//
// Reading a bound writes to the state, so that is kept in a closure, where neither a proxy nor a deep freeze reaches it.
// The one enumerable property is a summary of what `equals` compares, so a test runner's `toEqual` agrees with `equals`.
// A deep copy sees only the summary too. It reads that and at once assigns it to a bare instance, which is then given
// the state of the number that was read.
import type { State } from './propagation/estimate.js';

interface Holder {
  readonly typeName: string;
  state(): State;
  toJSON(): string;
}

let lastRead: { readonly summary: string; readonly state: State } | undefined;

const SUMMARY: PropertyDescriptor = {
  enumerable: true,
  get(this: Holder): string {
    const summary = `${this.typeName}(${this.toJSON()})`;
    lastRead = { summary, state: this.state() };
    return summary;
  },
};

export function hold(number: Holder, state: State): void {
  Object.defineProperty(number, 'state', { value: () => state, enumerable: false, writable: true, configurable: true });
  Object.defineProperty(number, 'summary', SUMMARY);
}

export function brokenCopy(): TypeError {
  return new TypeError('This copy of a quantity has lost its sources. Use the original, or serializeQuantities.');
}

export function allowCopies(prototype: Holder): void {
  Object.defineProperty(prototype, 'summary', {
    set(this: Holder, summary: string): void {
      const original = lastRead;
      lastRead = undefined;
      if (original?.summary !== summary) throw brokenCopy();
      hold(this, original.state);
    },
  });
}
