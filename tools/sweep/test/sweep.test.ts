import { join } from 'node:path';
import { expect, test } from 'vitest';
import { publicOperations } from '../dist/operations.js';
import { sweep } from '../dist/sweep.js';

test('every public operation answers or throws one of our errors, within 256 MB', { timeout: 400_000 }, async () => {
  const operations = publicOperations();
  // The cap on time only tells a hang from an answer, so it leaves room for a busy machine.
  const { calls, faults } = await sweep(operations, { most: 400, seconds: 15 });
  console.log(`sweep: ${operations.length} operations, ${calls} calls`);
  expect(faults).toEqual([]);
  expect(operations.map(({ exported, member }) => `${exported}.${member}`)).toEqual(
    expect.arrayContaining([
      'EDecimal.toFixed',
      'EFloat.add',
      'Decimal.toNearest',
      'ERational.toInt32Checked',
      'Quantity.sin',
      'parseJSON.undefined',
    ]),
  );
});

test('arithmetic on operands just within the limit on size stays within it', { timeout: 400_000 }, async () => {
  const members = ['add', 'multiply', 'multiplyAndAdd', 'shiftLeft', 'movePointRight', 'withPrecision'];
  const operations = publicOperations().filter(({ member, kind }) => kind === 'instance' && members.includes(member));
  const { calls, faults } = await sweep(operations, { most: 8, seconds: 60, long: true });
  expect(faults).toEqual([]);
  expect(calls).toBeGreaterThan(100);
});

test.each([
  ['hangs', 'takes over'],
  ['fillsTheHeap', 'dies'],
  ['leaksAnEngineError', 'throws RangeError'],
  ['buildsTooMuch', 'passes the limit'],
  ['takesAnything', 'accepts a wrong type'],
])('an operation that %s is caught', async (exported, fault) => {
  const parameters = [{ type: 'boolean', optional: false, accepted: 'boolean' }];
  const operation = { module: join(import.meta.dirname, 'faulty.mjs'), exported, kind: 'function', parameters };
  const { faults } = await sweep([operation], { most: 1, seconds: exported === 'hangs' ? 1 : 60 });
  expect(faults[0]).toContain(fault);
});
