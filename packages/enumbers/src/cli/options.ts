import { parseArgs } from 'node:util';
import { UsageError } from './errors.js';

const OPTIONS = {
  type: { type: 'string', short: 't' },
  digits: { type: 'string' },
  'max-digits': { type: 'string' },
  precision: { type: 'string', short: 'p' },
  rounding: { type: 'string', short: 'r' },
  context: { type: 'string', short: 'c' },
  file: { type: 'string', short: 'f' },
  flags: { type: 'boolean' },
  interactive: { type: 'boolean', short: 'i' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export type Options = {
  readonly [Name in keyof typeof OPTIONS]?: (typeof OPTIONS)[Name]['type'] extends 'string' ? string : boolean;
};

// Any other argument that starts with a hyphen, such as `-1 + 2` or `-pi`, is an expression.
const OPTION = /^(--[a-z][-a-z]+(=.*)?|-[tprcfihv]|-p\d+)$/s;

function takesValue(option: string): boolean {
  return Object.entries(OPTIONS).some(
    ([name, spec]) =>
      spec.type === 'string' && (option === `--${name}` || ('short' in spec && option === `-${spec.short}`)),
  );
}

/** The options, and the other arguments in their order. */
export function readOptions(args: readonly string[]): [options: Options, words: string[]] {
  const optionArgs: string[] = [];
  const words: string[] = [];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') words.push(...rest.splice(0));
    else if (!OPTION.test(arg)) words.push(arg);
    else optionArgs.push(arg, ...rest.splice(0, takesValue(arg) ? 1 : 0));
  }
  try {
    return [parseArgs({ args: optionArgs, options: OPTIONS }).values, words];
  } catch (error) {
    throw new UsageError(`${(error as Error).message.replace(/\.?(\n.*)?$/s, '')}.`);
  }
}
