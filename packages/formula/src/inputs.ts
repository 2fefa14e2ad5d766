// The names whose values come from outside a formula.
import { NumberSyntaxError } from '@enumbers/core';
import { describe } from '@enumbers/core/internal';
import type { Table } from './arithmetic.js';
import { FormulaError, isPlainRangeError, placed } from './errors.js';
import type { Step } from './parser.js';

interface Input<T> {
  readonly step: Step;
  readonly slot: number;
  /** The value, if no variable has the name. */
  readonly constant: (() => T) | undefined;
}

/** Going through an object takes about a quarter as long, for each key, as looking a name up in it. */
const MOST_KEYS_PER_INPUT = 4;

export class Inputs<T> {
  private readonly list: Input<T>[] = [];
  private readonly byName: Map<string, Input<T>> = new Map();
  /** The keys of the latest variables, in order, each with its input. */
  private readonly layout: { readonly key: string; readonly input: Input<T> | undefined }[] = [];
  /** Going through the keys pays from the second run on, until an object has too many. */
  private scan: 'later' | 'now' | 'never' = 'later';

  add(input: Input<T>): void {
    this.list.push(input);
    this.byName.set(input.step.text, input);
  }

  /** Puts each value in its empty slot, and gives the first name that has none. */
  fill<V>(slots: T[], variables: Table<V>, from: (value: V) => T): Step | undefined {
    const { list, scan } = this;
    if (scan === 'now' && this.fillByLayout(slots, variables, from) === list.length) return undefined;
    if (scan === 'later') this.scan = Array.isArray(variables) ? 'never' : 'now';
    for (let index = 0; index < list.length; index++) {
      const { step, slot, constant } = list[index] as Input<T>;
      if (slots[slot] !== undefined) continue;
      if (Object.hasOwn(variables, step.text)) slots[slot] = readVariable(step, variables[step.text] as V, from);
      else if (constant) slots[slot] = constant();
      else return step;
    }
    return undefined;
  }

  /** A formula that runs again mostly gets an object of the same shape. This gives the count of slots that it filled. */
  private fillByLayout<V>(slots: T[], variables: Table<V>, from: (value: V) => T): number {
    const { layout } = this;
    let position = 0;
    let filled = 0;
    for (const key in variables) {
      let entry = layout[position];
      if (entry === undefined || entry.key !== key) {
        if (position >= MOST_KEYS_PER_INPUT * this.list.length) {
          this.scan = 'never';
          break;
        }
        entry = { key, input: this.byName.get(key) };
        layout[position] = entry;
      }
      position++;
      const { input } = entry;
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 knows the answer inside for-in, but not that of Object.hasOwn.
      if (input === undefined || !Object.prototype.hasOwnProperty.call(variables, key)) continue;
      slots[input.slot] = readVariable(input.step, variables[key] as V, from);
      filled++;
    }
    return filled;
  }
}

function readVariable<T, V>({ text, position }: Step, value: V, from: (value: V) => T): T {
  try {
    return from(value);
  } catch (error) {
    if (!(error instanceof NumberSyntaxError || error instanceof TypeError || isPlainRangeError(error)))
      throw placed(error, position);
    // An interpolated value is named by its index.
    const subject = /^\d/.test(text) ? 'The interpolated value' : `The value of ${describe(text)}`;
    throw new FormulaError(`${subject} cannot be used. ${(error as Error).message}`, position, {
      cause: error,
    });
  }
}
