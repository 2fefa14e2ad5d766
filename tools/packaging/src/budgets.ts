// What a browser downloads for one import: minified and gzipped, in bytes. A KB is 1,000 of them.
import { bundle } from './bundle.js';
import { packageNamed } from './workspace.js';

export interface Budget {
  readonly name: string;
  /** Its own package, and then the same name in `enumbers`. */
  readonly from: readonly [own: string, umbrella: string];
  /** What the tests enforce. */
  readonly ceiling: number;
}

export interface Measurement extends Budget {
  readonly specifier: string;
  readonly size: number;
}

export const BUDGETS: readonly Budget[] = [
  { name: 'EDecimal', from: ['@enumbers/edecimal', 'enumbers'], ceiling: 22_500 },
  { name: 'ERational', from: ['@enumbers/rational', 'enumbers'], ceiling: 17_000 },
  { name: 'LiteDecimal', from: ['@enumbers/edecimal/lite', 'enumbers/lite'], ceiling: 3_100 },
  { name: 'gcd', from: ['@enumbers/integer/bigint', 'enumbers/bigint'], ceiling: 2_000 },
];

export function measure(): Measurement[] {
  const { folder } = packageNamed('enumbers');
  return BUDGETS.flatMap((budget) =>
    budget.from.map((specifier) => ({ ...budget, specifier, size: bundle(folder, budget.name, specifier).gzipped })),
  );
}

export function tabulate(measurements: readonly Measurement[]): string {
  const rows = measurements.map((row) => [
    row.name,
    row.specifier,
    row.size,
    row.ceiling,
    row.size > row.ceiling ? 'OVER' : '',
  ]);
  const widths = [12, 25, 6, 8];
  return [['Import', 'From', 'Bytes', 'Ceiling'], ...rows]
    .map((row) =>
      row
        .map((cell, column) => `${cell}`.padEnd(widths[column] ?? 0))
        .join(' ')
        .trimEnd(),
    )
    .join('\n');
}
