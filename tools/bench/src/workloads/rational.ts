import { column, entry, type Job, type Preparer, unary, type Workload } from '../job.js';

interface RationalLibrary<T> {
  readonly create: (numerator: number, denominator: number) => T;
  readonly add: (x: T, y: T) => T;
  readonly multiply: (x: T, y: T) => T;
  readonly show: (x: T) => string;
}

function prepare<T>(job: Job, { create, add, multiply, show }: RationalLibrary<T>): Workload {
  const read = (text: string): T => create(...(text.split('/').map(Number) as [number, number]));
  const harmonicSum = (terms: number): T => {
    let sum = create(0, 1);
    for (let k = 1; k <= terms; k++) sum = add(sum, create(1, k));
    return sum;
  };
  const workloads: Record<string, () => Workload> = {
    multiplyAndAdd: () => {
      const [xs = [], ys = [], zs = []] = [0, 1, 2].map((index) => column(job, index).map(read));
      return { count: xs.length, step: (i) => add(multiply(xs[i] as T, ys[i] as T), zs[i] as T), show };
    },
    harmonicSum: () => unary(job, Number, harmonicSum, show),
  };
  return entry(workloads, job.operation)();
}

async function enumbers(job: Job): Promise<Workload> {
  const { ERational } = await import('@enumbers/rational');
  return prepare(job, {
    create: (numerator: number, denominator: number) => ERational.create(numerator, denominator),
    add: (x, y) => x.add(y),
    multiply: (x, y) => x.multiply(y),
    show: (x) => `${x.numerator}/${x.denominator}`,
  });
}

async function fractionJs(job: Job): Promise<Workload> {
  const { Fraction } = await import('fraction.js');
  return prepare(job, {
    create: (numerator: number, denominator: number) => new Fraction(numerator, denominator),
    add: (x, y) => x.add(y),
    multiply: (x, y) => x.mul(y),
    show: (x) => `${x.s * x.n}/${x.d}`,
  });
}

export const preparers: Record<string, Preparer> = { enumbers, 'fraction.js': fractionJs };
