// Prints the bytes of heap that one piece of work leaves in use. It needs --expose-gc and a process to itself.
import { entry } from './job.js';
import { Random } from './random.js';
import { decimalLoaders } from './workloads/decimal-libraries.js';

// Past this, exp and log would take most of the run.
const LARGEST_ELEMENTARY: number = 10_000;

function heapInUse(): number {
  if (globalThis.gc === undefined) throw new Error('Run this with --expose-gc.');
  // The engine keeps the last text that a regular expression matched.
  /./.test('.');
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function millionPrices(library: string): Promise<number> {
  return entry(
    decimalLoaders,
    library,
  )(({ parse }) => {
    const random = new Random();
    const prices: unknown[] = new Array(1_000_000).fill(null);
    const before = heapInUse();
    for (let i = 0; i < prices.length; i++) prices[i] = parse(random.price());
    const used = heapInUse() - before;
    // Reading the array here keeps it alive through the collections.
    if (prices.includes(null)) throw new Error(`${library} did not parse every price.`);
    return used;
  });
}

async function caches(): Promise<number> {
  const { EContext, EDecimal } = await import('@enumbers/edecimal');
  const { EFloat } = await import('@enumbers/efloat');
  const { exp, log, pi } = await import('@enumbers/math');
  const work = (digits: number): void => {
    const ctx = EContext.forPrecision(digits);
    const root = EDecimal.from(2).sqrt(ctx);
    EFloat.from(root.divide(7, ctx), ctx).toDouble();
    pi(EDecimal, ctx);
    if (digits <= LARGEST_ELEMENTARY) exp(log(root, ctx), ctx);
  };
  work(20);
  const before = heapInUse();
  for (const digits of [1000, 10_000, 100_000, 1_000_000]) work(digits);
  return heapInUse() - before;
}

const [work, library = ''] = process.argv.slice(2);
console.log(await (work === 'caches' ? caches() : millionPrices(library)));
