// Runs statements in any arithmetic. Names are resolved once, and each value gets a slot, so that a run is one short loop.
import { type Arithmetic, type Binary, type ListFunction, own, type Table, type Unary } from './arithmetic.js';
import { FormulaError, placed } from './errors.js';
import { Inputs } from './inputs.js';
import type { Statement, Step } from './parser.js';
import { calleeOf, readNumber, unknownName } from './resolve.js';

/** Fills `slot` from the slots `a` and `b` by `binary`, or from `a` by `unary`, or else does as `other` says. */
interface Instruction<T, C> {
  readonly position: number;
  readonly slot: number;
  readonly a: number;
  readonly b: number;
  readonly binary: Binary<T, C> | undefined;
  readonly unary: Unary<T, C> | undefined;
  /** Tells whether to jump over the next `skip` instructions. */
  readonly other: ((slots: T[], shared: C) => boolean) | undefined;
  skip: number;
}

/** The state of the expression that is being turned into instructions. */
interface Expression {
  /** The slots of the operands that are waiting. */
  readonly stack: number[];
  /** The slot for a result at each height of the stack. Reusing them lets the intermediate values of a long formula go. */
  readonly results: number[];
  /** For each `if` that is open, the index of its latest jump. */
  readonly jumps: number[];
}

/**
 * Statements that are ready to run in an arithmetic. Making one throws for a bad number, function or assignment.
 * @internal
 */
export class Program<T, C = undefined> {
  /** The names that need a value, in the order of their first use. */
  readonly variables: string[] = [];
  private readonly arithmetic: Arithmetic<T, C>;
  private readonly functions: Table<ListFunction<T, C>>;
  private readonly inputs: Inputs<T> = new Inputs();
  private readonly code: Instruction<T, C>[] = [];
  /** The slots as a run starts, with the formula's numbers in them. */
  private readonly slots: (T | undefined)[] = [];
  private readonly names: Map<string, number> = new Map();
  private readonly assigned: string[] = [];
  private readonly result: number = 0;

  constructor(
    statements: readonly Statement[],
    arithmetic: Arithmetic<T, C>,
    functions: Table<ListFunction<T, C>> = {},
  ) {
    if (statements.length === 0) throw new FormulaError('The formula is empty.', 0);
    this.arithmetic = arithmetic;
    this.functions = functions;
    for (const { target, steps } of statements) {
      if (target && own(arithmetic.constants, target.text))
        throw new FormulaError(`${target.text} is a constant.`, target.position);
      const expression: Expression = { stack: [], results: [], jumps: [] };
      for (const step of steps) this.addStep(step, expression);
      this.result = expression.stack[0] as number;
      if (!target) continue;
      this.names.set(target.text, this.result);
      this.assigned.push(target.text);
    }
  }

  /** The value of the last statement. `from` reads a variable's value, once however often the formula uses it. */
  run<V>(variables: Table<V>, from: (value: V) => T, shared: C): T {
    const { code } = this;
    const slots = this.slots.slice() as T[];
    const missing = this.inputs.fill(slots, variables, from);
    if (missing) throw unknownName(this.arithmetic, missing, [...Object.keys(variables), ...this.assigned]);
    let index = 0;
    try {
      for (; index < code.length; index++) {
        const next = code[index] as Instruction<T, C>;
        if (next.binary !== undefined) slots[next.slot] = next.binary(slots[next.a] as T, slots[next.b] as T, shared);
        else if (next.unary !== undefined) slots[next.slot] = next.unary(slots[next.a] as T, shared);
        else if (next.other?.(slots, shared)) index += next.skip;
      }
    } catch (error) {
      throw placed(error, (code[index] as Instruction<T, C>).position);
    }
    return slots[this.result] as T;
  }

  private addSlot(value?: T): number {
    return this.slots.push(value) - 1;
  }

  private addInstruction({ position }: Step, parts: Partial<Instruction<T, C>>): number {
    // Every instruction has the same fields, so the loop meets one shape.
    const { slot = 0, a = 0, b = 0, binary, unary, other } = parts;
    return this.code.push({ position, slot, a, b, binary, unary, other, skip: 0 }) - 1;
  }

  private addStep(step: Step, expression: Expression): void {
    const { kind, text } = step;
    if (kind === 'number') expression.stack.push(this.addSlot(readNumber(this.arithmetic, step)));
    else if (kind === 'name') expression.stack.push(this.names.get(text) ?? this.addInput(step));
    else if (kind === 'operator' || kind === 'call') this.addCall(step, expression);
    else this.addPartOfChoice(step, expression);
  }

  private addInput(step: Step): number {
    const slot = this.addSlot();
    const constant = own(this.arithmetic.constants, step.text);
    this.inputs.add({ step, slot, constant });
    this.names.set(step.text, slot);
    if (!constant) this.variables.push(step.text);
    return slot;
  }

  private resultSlot({ stack, results }: Expression): number {
    results[stack.length] ??= this.addSlot();
    return results[stack.length] as number;
  }

  private addCall(step: Step, expression: Expression): void {
    const { binary, unary, list } = calleeOf(this.arithmetic, step, this.functions);
    const { stack } = expression;
    const operands = stack.splice(stack.length - step.operands);
    const slot = this.resultSlot(expression);
    const [a = 0, b = 0] = operands;
    const other =
      list &&
      ((slots: T[], shared: C): boolean => {
        slots[slot] = list.call(
          operands.map((operand) => slots[operand] as T),
          shared,
        );
        return false;
      });
    this.addInstruction(step, { slot, a, b, binary, unary, other });
    stack.push(slot);
  }

  /** `then` jumps past the first branch if the test fails, and `else` past the second. Both branches fill one slot. */
  private addPartOfChoice(step: Step, expression: Expression): void {
    const { stack, jumps } = expression;
    const a = stack.pop() as number;
    if (step.kind === 'then') {
      const fails = zeroTest(this.arithmetic);
      jumps.push(this.addInstruction(step, { other: (slots, shared) => fails(slots[a] as T, shared) }));
      return;
    }
    const slot = this.resultSlot(expression);
    const jump = jumps.pop() as number;
    this.addInstruction(step, { slot, a, unary: (x) => x });
    if (step.kind === 'else') jumps.push(this.addInstruction(step, { other: () => true }));
    else stack.push(slot);
    (this.code[jump] as Instruction<T, C>).skip = this.code.length - 1 - jump;
  }
}

function zeroTest<T, C>(arithmetic: Arithmetic<T, C>): (test: T, shared: C) => boolean {
  const zero = arithmetic.read('0');
  return (test, shared) => {
    const order = arithmetic.compare(test, zero, shared);
    if (Number.isNaN(order)) throw new RangeError('The test is NaN, which is neither true nor false.');
    return order === 0;
  };
}
