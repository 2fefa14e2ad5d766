import { column, entry, type Job, type Preparer, renewing, stepOver, unary, type Workload } from '../job.js';
import { GMP_OBJECTS } from '../libraries.js';
import { type GmpRational, initGmp } from './gmp.js';

interface RationalLibrary<T> {
  readonly create: (numerator: number, denominator: number) => T;
  readonly add: (x: T, y: T) => T;
  readonly multiply: (x: T, y: T) => T;
  readonly show: (x: T) => string;
  /** Frees every value, for a library that needs that. */
  readonly release?: () => void;
}

function prepare<T>(job: Job, { create, add, multiply, show, release }: RationalLibrary<T>): Workload {
  const read = (text: string): T => create(...(text.split('/').map(Number) as [number, number]));
  const harmonicSum = (terms: number): T => {
    let sum = create(0, 1);
    for (let k = 1; k <= terms; k++) sum = add(sum, create(1, k));
    return sum;
  };
  const workloads: Record<string, () => Workload> = {
    multiplyAndAdd: () => {
      const operate = (x: T, y: T, z: T): T => add(multiply(x, y), z);
      if (release !== undefined) return renewing(job, [read, read, read], operate, show, release);
      const columns = job.operands.map((texts) => texts.map(read));
      return { count: column(job, 0).length, step: stepOver(operate, columns), show };
    },
    harmonicSum: () => ({ ...unary(job, Number, harmonicSum, show), refresh: release }),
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

async function exactnumber(job: Job): Promise<Workload> {
  const { ExactNumber } = (await import('exactnumber')).default;
  return prepare(job, {
    create: (numerator: number, denominator: number) => ExactNumber(numerator, denominator),
    add: (x, y) => x.add(y),
    multiply: (x, y) => x.mul(y),
    show: (x) => x.toFraction(),
  });
}

async function gmpObjects(job: Job): Promise<Workload> {
  const { Rational, destroy } = (await initGmp()).getContext();
  return prepare(job, {
    create: (numerator: number, denominator: number) => Rational(numerator, denominator),
    add: (x, y) => x.add(y) as GmpRational,
    multiply: (x, y) => x.mul(y) as GmpRational,
    show: (x) => x.toString(),
    release: destroy,
  });
}

export const preparers: Record<string, Preparer> = {
  enumbers,
  'fraction.js': fractionJs,
  exactnumber,
  [GMP_OBJECTS]: gmpObjects,
};
