/** An operator or function. Its number of parameters is its number of operands, and none means one or more. */
export type Operation<T> = (...operands: T[]) => T;

/** The operations of a type by name, with those that every type has. `name/2` is a form of `name` for two operands. */
export type Operations<T> = Record<'+' | '-' | '*' | '/' | '%' | '^' | 'negate' | (string & {}), Operation<T>>;

/** What the calculator needs of a number type. */
export interface Arithmetic<T> {
  /** Refuses a line that is ambiguous for this type. */
  check?(line: string): void;
  read(text: string): T;
  readonly constants: Readonly<Record<string, () => T>>;
  readonly operations: Readonly<Operations<T>>;
  show(value: T): string;
}

interface Operand<T> {
  add(other: T): T;
  subtract(other: T): T;
  multiply(other: T): T;
  divide(other: T): T;
  remainder(other: T): T;
  pow(exponent: T): T;
  negate(): T;
  abs(): T;
}

/** The operators of a type whose methods take no context. */
export function methodOperators<T extends Operand<T>>(): Operations<T> {
  return {
    '+': (a, b) => a.add(b),
    '-': (a, b) => a.subtract(b),
    '*': (a, b) => a.multiply(b),
    '/': (a, b) => a.divide(b),
    '%': (a, b) => a.remainder(b),
    '^': (a, b) => a.pow(b),
    negate: (x) => x.negate(),
    abs: (x) => x.abs(),
  };
}

// biome-ignore format: a table
export const ELEMENTARY_FUNCTIONS = [
  'sqrt', 'cbrt', 'exp', 'expm1', 'log', 'log1p', 'log2', 'log10',
  'sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh',
] as const;
