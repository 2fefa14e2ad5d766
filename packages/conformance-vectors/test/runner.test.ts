import { parseVectors, runVectors, summarize } from '@enumbers/conformance-vectors';
import {
  decNumberOnly,
  parseDecTest,
  readDecTests,
  readVectors,
  vectorNames,
} from '@enumbers/conformance-vectors/suites';
import { describe, expect, test } from 'vitest';

const vector = { id: 'a', op: 'add', args: ['1', '2'], result: '3', flags: ['Rounded', 'Inexact'] };

describe('runVectors', () => {
  test('passes the right result with the right flags in any order', () => {
    expect(runVectors([vector], () => ({ result: '3', flags: ['Inexact', 'Rounded'] })).passed).toBe(1);
  });

  test.each([
    ['a wrong result', () => ({ result: '3.0', flags: vector.flags })],
    ['a missing flag', () => ({ result: '3', flags: ['Inexact'] })],
    ['an extra flag', () => ({ result: '3', flags: [...vector.flags, 'Clamped'] })],
    ['an exception', () => JSON.parse('{')],
  ])('fails %s', (_, implementation) => {
    const report = runVectors([vector], implementation);
    expect([report.passed, report.failures.length]).toEqual([0, 1]);
    expect(report.failures[0]).toContain('a: add(1, 2) should be 3 Inexact Rounded');
  });

  test('checks only the flags of a case with no result, and not ignored ones', () => {
    const open = { ...vector, result: null, ignoreFlags: ['Rounded'] };
    expect(runVectors([open], () => ({ result: 'x', flags: ['Inexact'] })).passed).toBe(1);
    expect(runVectors([open], () => ({ result: 'x' })).passed).toBe(0);
  });

  test('counts what is left out, by reason', () => {
    const report = runVectors([vector, vector], () => ({ result: '' }), { leaveOut: () => 'why' });
    expect(summarize('set', report)).toBe('set: 0 passed, 0 failed, 2 left out\n  2 left out: why');
  });
});

describe('vector files', () => {
  const file = { format: 1, type: 't', oracle: 'o', cases: [vector] };

  test('are read with or without a byte-order mark', () => {
    expect(parseVectors(`\uFEFF${JSON.stringify(file)}`)).toEqual(file);
  });

  test('are refused with the cause', () => {
    expect(() => parseVectors(JSON.stringify({ ...file, format: 2 }))).toThrow('the file has 2');
    expect(() => parseVectors(JSON.stringify({ ...file, cases: [{ ...vector, args: [1] }] }))).toThrow('Case 1');
    expect(() => readVectors('../package')).toThrow(RangeError);
  });

  test.each(vectorNames())('%s has cases with distinct ids', (name) => {
    const { cases } = readVectors(name);
    expect(cases.length).toBeGreaterThan(0);
    expect(new Set(cases.map(({ id }) => id)).size).toBe(cases.length);
  });
});

describe('decTest files', () => {
  test('have directives, quotes, comments and conditions', () => {
    const text = [
      '-- a comment',
      'Precision: 5 -- another',
      'rounding: half_down',
      "t1 toSci '--1''' -> NaN Conversion_syntax",
      't2 SquareRoot "2" -> ? Division_impossible -- why',
    ].join('\r\n');
    expect(parseDecTest(text)).toEqual([
      { id: 't1', op: 'tosci', args: ["--1'"], context: { precision: 5, rounding: 'halfTrunc' }, result: 'error' },
      {
        id: 't2',
        op: 'squareroot',
        args: ['2'],
        context: { precision: 5, rounding: 'halfEven' },
        result: null,
        flags: ['Invalid'],
      },
    ]);
  });

  test('are not passed over when they are wrong or missing', () => {
    expect(() => parseDecTest('t1 add 1 1 2')).toThrow(SyntaxError);
    expect(() => parseDecTest('t1 add 1 1 -> 2 Surprise')).toThrow('Surprise');
    expect(() => readDecTests(import.meta.dirname, 'dectest')).toThrow();
    expect(decNumberOnly({ ...vector, id: 'powx4004' })).toBeUndefined();
  });
});
