// Makes the calls, and tells the parent of each before it starts, so that one which hangs or dies can be named.
import { readFileSync, writeSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { EReal, MutableNumber } from 'enumbers';
import { type Call, extremeCalls, longCalls } from './calls.js';
import { isLong } from './long-values.js';
import type { Operation } from './operations.js';
import { isOversized } from './size.js';

export interface Job {
  readonly operations: readonly Operation[];
  readonly most: number;
  readonly long: boolean;
}

type Callable = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => unknown);

const names: Map<unknown, string> = new Map();

function nameOf(value: unknown): string {
  // Printing one takes seconds.
  if (isLong(value)) return `long ${typeof value === 'bigint' ? 'bigint' : (value as object).constructor.name}`;
  const name =
    names.get(value) ?? inspect(value, { breakLength: Infinity, depth: 1 }).replace(/\s+/g, ' ').slice(0, 200);
  names.set(value, name);
  return name;
}

function invoke({ kind, member }: Operation, exported: Callable, { receiver, args }: Call): unknown {
  if (kind === 'function') return exported(...args);
  if (kind === 'constructor') return new exported(...args);
  const target = kind === 'static' ? exported : receiver instanceof MutableNumber ? receiver.clone() : receiver;
  const property: unknown = Reflect.get(target as object, member as string);
  return typeof property === 'function' ? property.apply(target, args) : property;
}

/** Our messages are sentences. Those of the engine, such as "Maximum BigInt size exceeded", have no full stop. */
function isOurs(error: unknown): boolean {
  if (error instanceof Error && error.message.startsWith('[DecimalError] ')) return true;
  return (
    (error instanceof RangeError || error instanceof TypeError || error instanceof SyntaxError) &&
    error.message.endsWith('.')
  );
}

function faultOf(operation: Operation, exported: Callable, call: Call): string | undefined {
  try {
    const result = invoke(operation, exported, call);
    // Its work waits until it is read.
    if (result instanceof EReal && !call.mustThrow) result.toPrecision(20);
    if (isOversized(result)) return 'passes the limit on size';
    return call.mustThrow ? 'accepts a wrong type' : undefined;
  } catch (error) {
    return isOurs(error) ? undefined : `throws ${String(error)}`;
  }
}

function tell(line: string): void {
  writeSync(1, `${line}\n`);
}

const { operations, most, long }: Job = JSON.parse(readFileSync(0, 'utf8'));
for (const operation of operations) {
  const exported: Callable = (await import(pathToFileURL(operation.module).href))[operation.exported];
  tell('operation');
  for (const call of (long ? longCalls : extremeCalls)(operation, most)) {
    const owner = operation.kind === 'instance' ? nameOf(call.receiver) : operation.exported;
    tell(`call ${owner}${operation.member ? `.${operation.member}` : ''}(${call.args.map(nameOf).join(', ')})`);
    const fault = faultOf(operation, exported, call);
    if (fault) tell(`fault ${fault}`);
  }
}
