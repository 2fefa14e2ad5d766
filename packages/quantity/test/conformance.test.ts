import { readCodata, readVectors, suitesFolder } from '@enumbers/conformance-vectors/suites';
import { EDecimal } from '@enumbers/edecimal';
import { Quantity } from '@enumbers/quantity';
import { describe, expect, test } from 'vitest';
import { expectConformance } from '../../conformance-vectors/test/expect-conformance.js';
import { implementation } from './implementation.js';

test("agrees with Python's uncertainties to 12 digits", () => {
  expect(expectConformance('quantity', readVectors('quantity').cases, implementation).passed).toBe(1108);
});

describe.skipIf(!suitesFolder())('CODATA 2022', () => {
  const decimal = (text) => EDecimal.from(text.replace(/ |\.\.\./g, ''));
  const rows = (keep) => readCodata(suitesFolder()).filter(keep);

  test('has 355 constants', () => {
    expect(rows(() => true)).toHaveLength(355);
  });

  test('measured constants print their published digits, from either form', () => {
    const measured = rows(({ uncertainty }) => uncertainty);
    expect(measured).toHaveLength(274);
    for (const { name, value, uncertainty } of measured) {
      const quantity = Quantity.from(`${value} ± ${uncertainty}`);
      const units = `${decimal(uncertainty).mantissa}`;
      const [, digits, bracket, exponent] = /^(.*)\((\d+)\)(.*)$/.exec(
        quantity.toString({ boundDigits: units.length }),
      );
      expect([EDecimal.from(digits + exponent), bracket], name).toEqual([decimal(value), units]);
      expect(Quantity.from(value.replace(/(?= e)|$/, `(${units})`)), name).toEqual(quantity);
      expect(Quantity.measured(value, uncertainty), name).toEqual(quantity);
      expect(Quantity.from(quantity.toString()), name).toEqual(quantity);
    }
  });

  test('exact constants print their published digits', () => {
    const exact = rows(({ uncertainty }) => !uncertainty);
    expect(exact).toHaveLength(81);
    for (const { name, value } of exact) {
      const quantity = Quantity.from(value);
      expect(quantity.isExact(), name).toBe(!value.includes('...'));
      const printed = EDecimal.from(quantity.toString({ boundDigits: 1 }).replace('[1]', ''));
      expect(quantity.isExact() ? printed.reduce() : printed, name).toEqual(
        quantity.isExact() ? decimal(value).reduce() : decimal(value),
      );
    }
  });
});
