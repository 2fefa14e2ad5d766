import type { BigNumber } from 'mathjs';
import { entry, type Job, type Preparer, stepOver, type Workload } from '../job.js';

interface Example {
  readonly text: string;
  /** The variables for a line of operands, each through `read`. */
  scope<T>(read: (text: string) => T, ...operands: string[]): Record<string, T>;
}

const EXAMPLES: Readonly<Record<string, Example>> = {
  invoice: {
    text: 'price * qty * (1 - discount) * (1 + tax) + shipping',
    scope: (read, a, b, c, d, e) => ({
      price: read(a),
      qty: read(b),
      discount: read(c),
      tax: read(d),
      shipping: read(e),
    }),
  },
  loan: {
    text: 'loan * (rate / 12) / (1 - (1 + rate / 12)^(-months))',
    scope: (read, a, b, c) => ({ loan: read(a), rate: read(b), months: read(c) }),
  },
  growth: {
    text: 'spot * exp(-rate * years) + log(spot / strike) / (rate * sqrt(years))',
    scope: (read, a, b, c, d) => ({ spot: read(a), strike: read(b), rate: read(c), years: read(d) }),
  },
};

function workloadOf(
  job: Job,
  operate: (a: string, b: string, c: string, d: string, e: string) => string,
): Workload<string> {
  const columns = job.operands.map((texts) => [...texts]);
  return { count: columns[0]?.length ?? 0, step: stepOver(operate, columns), show: String };
}

async function enumbers(job: Job): Promise<Workload> {
  const { compile } = await import('@enumbers/formula');
  const { text, scope } = entry(EXAMPLES, job.operation);
  const formula = compile(text);
  const read = (operand: string): string => operand;
  return workloadOf(job, (a, b, c, d, e) => formula.evaluate(scope(read, a, b, c, d, e)).toFixed(2));
}

async function byHand(job: Job): Promise<Workload> {
  const { EDecimal } = await import('@enumbers/edecimal');
  const { One } = EDecimal;
  return workloadOf(job, (price, qty, discount, tax, shipping) =>
    EDecimal.from(price).multiply(qty).multiply(One.subtract(discount)).multiply(One.add(tax)).add(shipping).toFixed(2),
  );
}

async function mathjs(job: Job): Promise<Workload> {
  const { all, create } = await import('mathjs');
  const math = create(all ?? {}, { number: 'BigNumber', precision: 34 });
  const { text, scope } = entry(EXAMPLES, job.operation);
  const formula = math.compile(text);
  const read = (operand: string): BigNumber => math.bignumber(operand);
  return workloadOf(job, (a, b, c, d, e) => (formula.evaluate(scope(read, a, b, c, d, e)) as BigNumber).toFixed(2));
}

export const preparers: Record<string, Preparer> = { enumbers, 'enumbers:by-hand': byHand, mathjs };
