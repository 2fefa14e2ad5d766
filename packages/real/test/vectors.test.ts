import { readVectors } from '@enumbers/conformance-vectors/suites';
import * as math from '@enumbers/math';
import { EReal } from '@enumbers/real';
import { expect, test } from 'vitest';
import { expectConformance } from '../../conformance-vectors/test/expect-conformance.js';
import { implementation } from './implementation.js';

const { cases } = readVectors('real');

test('whole formulas agree with mpmath', () => {
  expectConformance('real', cases, implementation);
});

test('every function of math is a method, and has vectors', () => {
  const words = new Set(cases.flatMap(({ args }) => args[0].split(' ')));
  const names = Object.keys(math).filter((name) => !/Error$|^pi$|^e$/.test(name));
  expect(names.filter((name) => !(words.has(name) && name in EReal.prototype))).toEqual([]);
});
