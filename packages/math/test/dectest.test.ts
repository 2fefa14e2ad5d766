import { decNumberOnly, readDecTests, suitesFolder } from '@enumbers/conformance-vectors/suites';
import { describe, expect, test } from 'vitest';
import { expectConformance } from '../../conformance-vectors/test/expect-conformance.js';
import { decimalImplementation } from './implementation.js';

const root = suitesFolder();

const misrounded = (value, result) => [`its last digit is wrong: the value is ${value}…`, { result }];
const clamped = [
  'it wants Clamped, which exp774 and the powers that also underflow to zero do not',
  { flags: ['Underflow', 'Subnormal', 'Inexact', 'Rounded'] },
];
const range = ["decNumber's logarithms refuse an exponent range past 999999", { result: '0', flags: [] }];
const count = (flags) => [
  'decNumber refuses a ten-digit whole exponent, though the result is in range',
  { result: '1.03337234E+845098040', flags },
];
const room = ['decNumber has no room for guard digits at this precision', { result: '4096', flags: [] }];

// The cases of dectest0 that are left out, each with why, and what it must give instead. The longer values are from
// Python's decimal module.
const CORRECTIONS = new Map(
  Object.entries({
    ln116: misrounded('-8.999999999999987849999E-8', '-8.9999999999999878E-8'),
    rpow068: misrounded('5.565237494E+56', '5.56523749E+56'),
    rpow159: misrounded('-4.2895745949E+726063462', '-4.28957459E+726063462'),
    rpow217: misrounded('7.5880850949E+4582', '7.58808509E+4582'),
    rpow272: misrounded('1.3509692849E+26', '1.35096928E+26'),
    rpow324: misrounded('8.8369000047E-4082971', '8.8369E-4082971'),
    rpow327: misrounded('2.5076234849E-26', '2.50762348E-26'),
    exp048: clamped,
    exp050: clamped,
    exp754: clamped,
    exp755: clamped,
    exp756: clamped,
    exp757: clamped,
    ln903: range,
    ln905: range,
    log903: range,
    log905: range,
    log901: ['its operand is "?", which is not a number', { result: 'error', flags: [] }],
    pow183: count(['Inexact', 'Rounded']),
    pow184: count(['Inexact', 'Rounded', 'LostDigits']),
    pow250: room,
    pow251: room,
    pow252: room,
  }),
);

function casesOf(suite) {
  return readDecTests(root, suite).filter(({ op }) => ['exp', 'ln', 'log10', 'power'].includes(op));
}

describe.skipIf(!root)('exp, ln, log10 and power of the decTest suites (need ENUMBERS_SUITES)', () => {
  test('dectest', () => {
    const cases = casesOf('dectest');
    expect(cases).toHaveLength(6201);
    expect(expectConformance('dectest', cases, decimalImplementation, { leaveOut: decNumberOnly }).passed).toBe(6173);
  });

  test('dectest0', () => {
    const cases = casesOf('dectest0');
    const leaveOut = (vector) => decNumberOnly(vector) ?? CORRECTIONS.get(vector.id)?.[0];
    expect(cases).toHaveLength(2099);
    expect(expectConformance('dectest0', cases, decimalImplementation, { leaveOut }).passed).toBe(2071);
    const corrected = cases.flatMap((vector) =>
      CORRECTIONS.has(vector.id) ? [{ ...vector, ...CORRECTIONS.get(vector.id)[1] }] : [],
    );
    expect(expectConformance('dectest0, corrected', corrected, decimalImplementation).passed).toBe(CORRECTIONS.size);
  });
});
