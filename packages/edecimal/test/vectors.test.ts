import { readTelcoCalls, readVectors, suitesFolder } from '@enumbers/conformance-vectors/suites';
import { EDecimal } from '@enumbers/edecimal';
import { expect, test } from 'vitest';
import { expectConformance } from '../../conformance-vectors/test/expect-conformance.js';
import { implementation } from './implementation.js';

test("agrees with Python's decimal and fractions", () => {
  expectConformance('decimal vectors', readVectors('decimal').cases, implementation);
});

test.skipIf(!suitesFolder())('bills the 20,000 telco calls (needs ENUMBERS_SUITES)', () => {
  const calls = readTelcoCalls(suitesFolder());
  const prices = calls.map((seconds) =>
    EDecimal.from(seconds % 2 ? '0.00894' : '0.0013')
      .multiply(seconds)
      .round(2, 'halfEven'),
  );
  const basic = EDecimal.sum(prices.map((price) => price.multiply('0.0675').round(2, 'trunc')));
  const distance = EDecimal.sum(
    prices.filter((_, i) => calls[i] % 2).map((price) => price.multiply('0.0341').round(2, 'trunc')),
  );
  expect(calls).toHaveLength(20_000);
  expect([EDecimal.sum(prices).add(basic).add(distance), basic, distance].map(String)).toEqual([
    '19923.42',
    '1142.04',
    '496.97',
  ]);
});
