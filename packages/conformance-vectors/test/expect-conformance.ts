import { runVectors, summarize } from '@enumbers/conformance-vectors';
import { expect } from 'vitest';

/** Runs cases, prints the counts, and fails on any difference or if nothing ran. */
export function expectConformance(name, cases, implementation, options = undefined) {
  const report = runVectors(cases, implementation, options);
  console.log(summarize(name, report));
  expect(report.failures.slice(0, 40).join('\n')).toBe('');
  expect(report.passed).toBeGreaterThan(0);
  return report;
}
