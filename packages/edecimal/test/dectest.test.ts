import { decNumberOnly, readDecTests, suitesFolder } from '@enumbers/conformance-vectors/suites';
import { describe, expect, test } from 'vitest';
import { expectConformance } from '../../conformance-vectors/test/expect-conformance.js';
import { implementation } from './implementation.js';

const root = suitesFolder();

function leaveOut(vector) {
  if (decNumberOnly(vector)) return decNumberOnly(vector);
  if (/^qua53[01]$/.test(vector.id)) return 'it expects an operand to underflow as it is read';
  if (['exp', 'ln', 'log10', 'power'].includes(vector.op)) return 'run by the tests of @enumbers/math';
  if ([...vector.args, vector.result].some((text) => text?.includes('#'))) return 'run by the tests of /encoding';
  return undefined;
}

describe.skipIf(!root)('General Decimal Arithmetic test cases (need ENUMBERS_SUITES)', () => {
  test.each([
    ['dectest', 65_127],
    ['dectest0', 16_164],
  ])('%s', (suite, count) => {
    const cases = readDecTests(root, suite);
    expect(cases).toHaveLength(count);
    expectConformance(suite, cases, implementation, { leaveOut });
  });
});
