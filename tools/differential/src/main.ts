// Usage: node tools/differential/dist/main.js [--cases 1000000] [--seed 1] [--python /usr/bin/python3] [function ...]
// The Python must have gmpy2. It makes the cases and MPFR's answers, and this runs them as they arrive.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { type Outcome, runVectors, type VectorCase } from '@enumbers/conformance-vectors';
import { EContext, type EContextOptions } from '@enumbers/context';
import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import * as math from '@enumbers/math';

type Result = EDecimal | EFloat;

const GENERATOR: string = fileURLToPath(new URL('../../vectors/math_functions.py', import.meta.url));
const functions = new Map(Object.entries(math)) as Map<string, (...args: unknown[]) => Result>;

function evaluate({ id, op, args, context }: VectorCase): Outcome {
  const ctx = EContext.create(context as EContextOptions).withBlankFlags();
  const [first, ...rest] = args as [string, ...string[]];
  const result = functions.get(op)?.((id.startsWith('binary') ? EFloat : EDecimal).from(first), ...rest, ctx);
  return {
    result: result instanceof EFloat ? result.toHexString() : `${result}`,
    flags: EContext.flagNames(ctx.flags),
  };
}

function wholeOption(name: string, text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new RangeError(`--${name} must be a whole number above 0, not "${text}".`);
}

async function main(): Promise<boolean> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      cases: { type: 'string', default: '1000000' },
      seed: { type: 'string', default: '1' },
      python: { type: 'string', default: '/usr/bin/python3' },
    },
  });
  const wanted = wholeOption('cases', values.cases);
  const seed = wholeOption('seed', values.seed);
  const unknown = positionals.find((name) => !functions.has(name));
  if (unknown !== undefined) throw new RangeError(`There is no function named "${unknown}".`);
  const oracle = spawn(values.python, [GENERATOR, `${wanted}`, `${seed}`, ...positionals], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  await once(oracle, 'spawn');
  let count = 0;
  let differences = 0;
  for await (const line of createInterface({ input: oracle.stdout })) {
    for (const failure of runVectors([JSON.parse(line)], evaluate).failures) {
      differences++;
      console.log(failure.length > 2000 ? `${failure.slice(0, 2000)}…` : failure);
    }
    if (++count % 100_000 === 0 && count < wanted) console.error(`${count} cases so far, ${differences} differences`);
  }
  console.log(`${count} cases with seed ${seed}: ${differences} differences from MPFR`);
  if (count < wanted) throw new Error(`${values.python} stopped after ${count} of ${wanted} cases. It needs gmpy2.`);
  return differences === 0;
}

try {
  process.exitCode = (await main()) ? 0 : 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
