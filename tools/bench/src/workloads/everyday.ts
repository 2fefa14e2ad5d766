import type { Column, ColumnLoader } from '../everyday/column.js';
import { columns as decimal } from '../everyday/decimal-columns.js';
import { columns as integer } from '../everyday/integer-columns.js';
import type { Form, Literal } from '../everyday/operands.js';
import { columns as rational } from '../everyday/rational-columns.js';
import { cellName, TABLE } from '../everyday/table.js';
import { column, entry, type Job, type Preparer, precisionOf, renewing, stepOver, type Workload } from '../job.js';
import { ownCode } from '../own-code.js';

type Operation = (...operands: never[]) => unknown;
type Reader = (text: string) => unknown;

const LOADERS: Readonly<Record<string, Readonly<Record<string, ColumnLoader>>>> = { decimal, rational, integer };

function readBytes(text: string): Uint8Array {
  const hex = BigInt(text).toString(16);
  return Uint8Array.from(Buffer.from(hex.length % 2 === 0 ? hex : `0${hex}`, 'hex'));
}

const READERS: Readonly<Record<Exclude<Form, 'value'>, Reader>> = {
  text: String,
  string: String,
  double: Number,
  number: Number,
  int: Number,
  bigint: BigInt,
  bytes: readBytes,
};

// A library is set up once for all the rows of a process, as it would be in a program.
const loaded: Map<string, Promise<Column<unknown>>> = new Map();

function load(type: string, library: string, precision: number): Promise<Column<unknown>> {
  const key = `${type} ${library} ${precision}`;
  const found = loaded.get(key) ?? entry(entry(LOADERS, type), library)(precision);
  loaded.set(key, found);
  return found;
}

function wrapping(operate: Operation, wrap: Operation): Operation {
  return ownCode<(...parts: Operation[]) => Operation>('(operate, wrap) => (x, y) => operate(x, wrap(y))')(
    operate,
    wrap,
  );
}

async function prepare(library: string, job: Job): Promise<Workload | undefined> {
  const [type = '', name = ''] = job.operation.split('/');
  const { operands, memorable } = entry(entry(TABLE, type).calls, name);
  const { read, setUp, show = String, calls, makers, wrap = {}, release } = await load(type, library, precisionOf(job));
  const cell = new Map<string, Operation>(Object.entries({ ...calls, ...makers })).get(cellName(name));
  if (cell === undefined) return undefined;
  setUp?.(cellName(name));
  const wrapper = wrap[operands[1]?.form as Literal];
  const operate = wrapper === undefined ? cell : wrapping(cell, wrapper);
  const readers = operands.map(({ form }) => (form === 'value' ? read : READERS[form]));
  const text = (result: unknown): string => {
    if (Array.isArray(result) || result instanceof Uint8Array) return Array.from(result, text).join(' ');
    return typeof result === 'object' ? show(result) : String(result);
  };
  if (memorable || release !== undefined) return renewing(job, readers, operate, text, release);
  const values = readers.map((reader, i) => column(job, i).map((operand) => reader(operand)));
  return { count: column(job, 0).length, step: stepOver(operate, values), show: text };
}

export const preparers: Record<string, Preparer> = Object.fromEntries(
  Object.values(LOADERS)
    .flatMap(Object.keys)
    .map((library) => [library, (job: Job) => prepare(library, job)]),
);
