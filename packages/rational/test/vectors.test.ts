import { readVectors } from '@enumbers/conformance-vectors/suites';
import { test } from 'vitest';
import { expectConformance } from '../../conformance-vectors/test/expect-conformance.js';
import { implementation } from './implementation.js';

test('the rational vectors', () => {
  expectConformance('rational', readVectors('rational').cases, implementation);
});
