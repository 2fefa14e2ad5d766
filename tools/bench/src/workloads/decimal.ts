import { binary, column, entry, type Job, type Preparer, precisionOf, renewing, unary, type Workload } from '../job.js';
import { Random } from '../random.js';
import { type DecimalLibrary, decimalLoaders } from './decimal-libraries.js';

// bigdecimal.js keeps the text of a value once printed, so every pass prints new values.
function printing<T>(job: Job, parse: (text: string) => T, print: (x: T) => string): Workload<string> {
  return renewing(job, [parse], print, String);
}

/** Parse a price and a quantity, multiply, work out the tax to the cent, add it, and print. */
function invoiceLine<T>(library: DecimalLibrary<T>): (price: string, quantity: string) => string {
  const { parse, add, multiply, roundToCents, printCents } = library;
  const rate = parse('0.0825');
  return (price, quantity) => {
    const net = multiply(parse(price), parse(quantity));
    return printCents(add(net, roundToCents(multiply(net, rate))));
  };
}

/** One step bills every call, printing each total as the telco benchmark asks, and gives the three sums. */
function telco<T>(job: Job, library: DecimalLibrary<T>): Workload<string[]> {
  const { parse, fromNumber, add, multiply, roundToCents, truncateToCents, print, printCents } = library;
  const durations = column(job, 0).map(Number);
  const [localRate, distanceRate] = [parse('0.0013'), parse('0.00894')];
  const [basicTaxRate, distanceTaxRate] = [parse('0.0675'), parse('0.0341')];
  const step = (): string[] => {
    const printed: string[] = [];
    let [totals, basicTaxes, distanceTaxes] = [parse('0'), parse('0'), parse('0')];
    for (const duration of durations) {
      const isDistance = duration % 2 === 1;
      const price = roundToCents(multiply(isDistance ? distanceRate : localRate, fromNumber(duration)));
      const basicTax = truncateToCents(multiply(price, basicTaxRate));
      basicTaxes = add(basicTaxes, basicTax);
      let total = add(price, basicTax);
      if (isDistance) {
        const distanceTax = truncateToCents(multiply(price, distanceTaxRate));
        distanceTaxes = add(distanceTaxes, distanceTax);
        total = add(total, distanceTax);
      }
      totals = add(totals, total);
      printed.push(printCents(total));
    }
    printed.push(print(totals), print(basicTaxes), print(distanceTaxes));
    return printed;
  };
  return { count: 1, step, show: (printed) => printed.slice(-3).join(' ') };
}

/** An invoice line, an exact product of long decimals, and arithmetic under three contexts. */
function mixedProgram<T>(job: Job, library: DecimalLibrary<T>): Workload<unknown[]> {
  const bill = invoiceLine(library);
  const [prices, quantities] = [column(job, 0), column(job, 1)];
  const long: Job = { ...job, operands: job.operands.slice(2) };
  const operations = [
    binary(long, library.parse, library.multiply),
    roundedWorkload({ ...long, operation: 'multiply', precision: 16 }, library),
    roundedWorkload({ ...long, operation: 'divide', precision: 34 }, library),
    roundedWorkload({ ...long, operation: 'add', precision: 100 }, library),
  ];
  return {
    count: prices.length,
    step: (i) => [bill(prices[i] as string, quantities[i] as string), operations.map(({ step }) => step(i))],
    show: (results) => results.flat().join(' '),
  };
}

// What the engine learns about a function's operands it never forgets, so running this once is enough.
async function useOtherTypes<T>(library: DecimalLibrary<T>): Promise<void> {
  await library.useBinaryFloats?.();
  const random = new Random();
  for (const digits of [7, 16, 34, 100]) {
    const { parse = library.parse, add, multiply, divide } = library.rounded(digits, digits === 16);
    for (let i = 0; i < 500; i++) {
      const [x, y] = [parse(random.decimal(2, digits - 2)), parse(random.price())];
      const exact = library.add(library.multiply(x, y), x);
      const rounded = divide(add(multiply(x, y), x), y);
      library.print(library.roundToCents(library.lessThan(exact, rounded) ? rounded : exact));
      library.printCents(x);
    }
  }
}

function roundedWorkload<T>(job: Job, library: DecimalLibrary<T>): Workload {
  const { parse = library.parse, ...operations } = library.rounded(precisionOf(job), job.flags ?? false, job.rounding);
  const { sqrt, exp, log, sin, ...binaries } = operations;
  return job.operands.length === 1
    ? unary(job, parse, entry({ sqrt, exp, log, sin }, job.operation))
    : binary(job, parse, entry(binaries, job.operation));
}

async function prepare<T>(job: Job, library: DecimalLibrary<T>): Promise<Workload> {
  if (job.mixed) await useOtherTypes(library);
  if (job.precision !== undefined) return roundedWorkload(job, library);
  const { parse } = library;
  const workloads: Record<string, () => Workload> = {
    parse: () => unary(job, String, parse),
    fromNumber: () => unary(job, Number, library.fromNumber),
    add: () => binary(job, parse, library.add),
    multiply: () => binary(job, parse, library.multiply),
    lessThan: () => binary(job, parse, library.lessThan),
    divideToCents: () => binary(job, parse, library.divideToCents),
    print: () => printing(job, parse, library.print),
    printCents: () => printing(job, parse, library.printCents),
    invoiceLine: () => binary(job, String, invoiceLine(library)),
    telco: () => telco(job, library),
    mixedProgram: () => mixedProgram(job, library),
  };
  return entry(workloads, job.operation)();
}

const libraries: Record<string, Preparer> = Object.fromEntries(
  Object.entries(decimalLoaders).map(([name, load]) => [
    name,
    async (job: Job): Promise<Workload> => await load((library) => prepare(job, library)),
  ]),
);

export const preparers: Record<string, Preparer> = {
  ...libraries,
  'enumbers:halfEven': (job) => entry(libraries, 'enumbers')({ ...job, rounding: 'halfEven' }),
};
