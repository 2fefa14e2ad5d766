// What a browser downloads for one import: minified and gzipped, in bytes. A KB is 1,000 of them.
import { bundle } from './bundle.js';
import { packageNamed } from './workspace.js';

export interface Budget {
  readonly name: string;
  /** Its own package, and then the same name in `enumbers`. */
  readonly from: readonly [own: string, umbrella: string];
  /** What we aim for. */
  readonly target: number;
  /** What the tests enforce. It is above the target only where that is missed. */
  readonly ceiling: number;
}

export interface Measurement extends Budget {
  readonly specifier: string;
  readonly size: number;
}

export const BUDGETS: readonly Budget[] = [
  { name: 'EDecimal', from: ['@enumbers/edecimal', 'enumbers'], target: 12_000, ceiling: 17_500 },
  { name: 'ERational', from: ['@enumbers/rational', 'enumbers'], target: 8_000, ceiling: 15_000 },
  { name: 'gcd', from: ['@enumbers/integer/bigint', 'enumbers/bigint'], target: 2_000, ceiling: 2_000 },
];

export function measure(): Measurement[] {
  const { folder } = packageNamed('enumbers');
  return BUDGETS.flatMap((budget) =>
    budget.from.map((specifier) => ({ ...budget, specifier, size: bundle(folder, budget.name, specifier).gzipped })),
  );
}

function verdict({ size, target, ceiling }: Measurement): string {
  if (size <= target) return 'met';
  return `MISSED by ${size - target}${size > ceiling ? ', OVER THE CEILING' : ''}`;
}

export function tabulate(measurements: readonly Measurement[]): string {
  const rows = measurements.map((row) => [row.name, row.specifier, row.size, row.ceiling, row.target, verdict(row)]);
  const widths = [10, 25, 6, 8, 7];
  return [['Import', 'From', 'Bytes', 'Ceiling', 'Target'], ...rows]
    .map((row) =>
      row
        .map((cell, column) => `${cell}`.padEnd(widths[column] ?? 0))
        .join(' ')
        .trimEnd(),
    )
    .join('\n');
}
