// The command: chooses where expressions come from, and where results and errors go.
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { parse } from '@enumbers/formula/internal';
import type { Calculator } from './calculator.js';
import { isFault, pointAt, UsageError } from './errors.js';
import { billingExample } from './example.js';
import { HELP } from './help.js';
import { inspectNumber } from './inspect.js';
import { linesOf } from './lines.js';
import { readOptions } from './options.js';
import { calculatorFrom } from './settings.js';

const SUCCESS = 0;
const BAD_EXPRESSION = 1;
const BAD_USAGE = 2;

export interface Streams {
  readonly stdin: NodeJS.ReadableStream & { readonly isTTY?: boolean; setRawMode?(isRaw: boolean): void };
  readonly stdout: NodeJS.WritableStream;
  readonly stderr: NodeJS.WritableStream;
}

/** Prints a line's result or its error, and tells whether it succeeded. */
function answer(calculate: Calculator, line: string, place: string, { stdout, stderr }: Streams): boolean {
  try {
    for (const { text, note } of calculate(line)) {
      stdout.write(`${text}\n`);
      if (note) stderr.write(`${place}: ${note}\n`);
    }
    return true;
  } catch (error) {
    if (!isFault(error)) throw error;
    stderr.write(pointAt(line, error, place));
    return false;
  }
}

/** Stops at the first error, since later lines may depend on the one that failed. */
function answerAll(
  calculate: Calculator,
  lines: readonly string[],
  file: string | undefined,
  streams: Streams,
): number {
  const place = (index: number): string => (file === undefined ? 'enumbers' : `enumbers: line ${index + 1} of ${file}`);
  return lines.every((line, index) => answer(calculate, line, place(index), streams)) ? SUCCESS : BAD_EXPRESSION;
}

async function answerFile(calculate: Calculator, file: string, streams: Streams): Promise<number> {
  const name = file === '-' ? 'standard input' : file;
  let bytes: Uint8Array;
  try {
    bytes = file === '-' ? await buffer(streams.stdin) : readFileSync(file);
  } catch (error) {
    throw new UsageError(`Cannot read ${name}: ${(error as Error).message}.`);
  }
  return answerAll(calculate, linesOf(bytes, name), name, streams);
}

async function prompt(calculate: Calculator, streams: Streams): Promise<number> {
  const reader = createInterface({ input: streams.stdin, output: streams.stdout, prompt: '> ' });
  let isOpen = true;
  reader.once('close', () => {
    isOpen = false;
  });
  // Ctrl-C drops a half-typed line, and at an empty one it exits.
  reader.on('SIGINT', () => (reader.line === '' ? reader.close() : reader.write(null, { ctrl: true, name: 'u' })));
  reader.prompt();
  for await (const line of reader) {
    if (/^\s*(exit|quit)\s*$/.test(line)) break;
    // In raw mode the terminal sends no signal, and nothing could stop a long calculation.
    if (reader.terminal) streams.stdin.setRawMode?.(false);
    answer(/^\s*help\s*$/.test(line) ? () => [{ text: HELP }] : calculate, line, 'error', streams);
    if (!isOpen) continue;
    if (reader.terminal) streams.stdin.setRawMode?.(true);
    reader.prompt();
  }
  reader.close();
  return SUCCESS;
}

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Arguments are one expression that the shell has split, as in `1/3 -1/6`, unless each is plainly a whole one. */
function expressionsIn(words: readonly string[]): string[] {
  const code = words.map((word) => word.replace(/#.*/s, '').trimEnd());
  const continues = (word: string, index: number): boolean =>
    (index > 0 && /^[-+−]\S*$/.test(words[index] as string)) || !succeeds(() => parse(word));
  const joined = words.join(' ');
  // `7% 3` is a remainder, while `15% 20%` has percentages.
  const isRemainder =
    code.some((word) => word.endsWith('%')) && !code.at(-1)?.endsWith('%') && succeeds(() => parse(joined));
  return (isRemainder || code.some(continues) ? [joined] : words).flatMap((text) => text.split(/\r?\n/));
}

/** A lone argument names a file if there is one by that name, and it is no expression. */
function fileIn(words: readonly string[], calculate: Calculator): string | undefined {
  const [word] = words;
  if (word === undefined || words.length > 1) return undefined;
  return word === '-' || (succeeds(() => statSync(word)) && !succeeds(() => [...calculate(word)])) ? word : undefined;
}

function version(): string {
  return (createRequire(import.meta.url)('enumbers/package.json') as { version: string }).version;
}

async function dispatch(args: readonly string[], streams: Streams): Promise<number> {
  const [options, words] = readOptions(args);
  const [command, ...rest] = words;
  const print = (answerTo: (line: string) => string, line: string = ''): number =>
    answerAll(() => [{ text: answerTo(line) }], [line], undefined, streams);
  if (options.help) return print(() => HELP);
  if (options.version) return print(version);
  if (command === 'example' && rest.length === 0) return print(billingExample);
  if (command === 'inspect') {
    if (rest.length === 0 || Object.keys(options).length > 0)
      throw new UsageError('inspect takes one number, and no options.');
    return print(inspectNumber, rest.join(' '));
  }
  const calculate = calculatorFrom(options);
  if ([words.length > 0, options.file !== undefined, options.interactive].filter(Boolean).length > 1) {
    throw new UsageError('Give only one of expressions, --file and --interactive.');
  }
  const file = options.file ?? fileIn(words, calculatorFrom(options));
  if (file !== undefined) return answerFile(calculate, file, streams);
  if (words.length === 0)
    return options.interactive || streams.stdin.isTTY
      ? prompt(calculate, streams)
      : answerFile(calculate, '-', streams);
  if (words.join('').trim() === '') throw new UsageError('The expression is empty.');
  return answerAll(calculate, expressionsIn(words), undefined, streams);
}

/** Runs the command and gives its exit status. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  try {
    return await dispatch(args, streams);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    streams.stderr.write(`enumbers: ${error.message}\nRun enumbers --help for the usage.\n`);
    return BAD_USAGE;
  }
}
