// The claims that results rest on, each held against an enclosure of far more digits. The vectors check those.
import { EContext } from '@enumbers/context';
import { EDecimal } from '@enumbers/edecimal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simplify } from '../src/decide.js';
import { enclose } from '../src/enclose.js';
import { add, negate, sizeOf } from '../src/enclosure.js';
import { boundOf, evidentSign, nameOfCall } from '../src/form.js';
import * as real from '../src/internal.js';
import { separationOf } from '../src/separation.js';
import { formOf } from '../src/simplify.js';
import { Term, termOf } from '../src/term.js';

const operations = { ...real };
const RUNS = Number(process.env.ENUMBERS_FUZZ_RUNS ?? 1000);
const FINE = 1020;

function trees(leaves, unary, binary) {
  const names = (text) => fc.constantFrom(...text.split(' '));
  const level = (depth) => {
    if (depth === 0) return names(leaves);
    const below = level(depth - 1);
    return fc.oneof(names(leaves), fc.tuple(names(unary), below), fc.tuple(names(binary), below, below));
  };
  return fc.oneof(fc.tuple(names(unary), level(3)), fc.tuple(names(binary), level(3), level(3)));
}

const UNARY =
  'negate abs sqrt cbrt exp expm1 log log1p log2 sin cos tan sinPi cosPi asin acos atan sinh cosh tanh asinh acosh ' +
  'atanh gamma logGamma erf erfc';
const BINARY = 'add subtract multiply divide add subtract multiply divide pow logBase atan2 hypot';

function build(tree, work) {
  if (typeof tree === 'string') return tree === 'pi' ? new Term('pi', []) : real.realOf(tree);
  return operations[tree[0]](...tree.slice(1).map((branch) => build(branch, work)), work);
}

/** Calls `check` with a maker of fresh terms for each tree that is in its domain, and counts those it could check. */
function countChecked(arbitrary, check) {
  let checked = 0;
  const property = fc.property(arbitrary, (tree) => {
    const work = new real.Work(400);
    const make = () => termOf(build(tree, work));
    try {
      make();
    } catch (error) {
      if (error instanceof RangeError && !/BigInt|stack/.test(error.message)) return;
      throw error;
    }
    if (check(make, work)) checked++;
  });
  fc.assert(property, { numRuns: RUNS });
  return checked;
}

function enclosureOf(term, precision, work) {
  enclose(term, precision, work);
  return term.enclosure;
}

function overlap(a, b) {
  const { middle, error } = add(a, negate(b), 2 * FINE);
  return middle <= error && -middle <= error;
}

test('an enclosure holds its value at any magnitude', () => {
  const leaves =
    '0 1 -1 2 1/3 pi 0.999999999999999999999999999999999999 -7.5 1e30 -1e30 1e-30 1e-45 1e400 -1e-400 1e15 1e-9999999999999';
  const checked = countChecked(trees(leaves, UNARY, BINARY), (make, work) => {
    const [rough, fine] = [124, FINE].map((precision) => enclosureOf(make(), precision, work));
    if (rough && fine) expect(overlap(rough, fine)).toBe(true);
    return rough && fine;
  });
  expect(checked).toBeGreaterThan(RUNS / 4);
});

test('an estimate in doubles holds its value, through cancellation, underflow and overflow', () => {
  const leaves =
    '1 3 -40 360 1/3 1.004 0.1 1e-17 1e150 1e-150 1e-299 1.00000000000000000001 123456789012345678901234567890123/7';
  const arbitrary = trees(leaves, 'negate', 'add subtract multiply divide pow');
  const checked = countChecked(arbitrary, (make, work) => {
    const term = make();
    const { value, error } = term.estimate;
    if (!(error < Infinity)) return false;
    const distance = real
      .toDecimal(term, EContext.forPrecision(60), work)
      .subtract(EDecimal.fromDouble(value), EContext.Decimal128);
    expect(distance.abs().lt(EDecimal.fromDouble(error))).toBe(true);
    return true;
  });
  expect(checked).toBeGreaterThan(RUNS / 4);
});

test('values with one form are equal, and have the sign that it shows', () => {
  const valueByForm = new Map();
  const checked = countChecked(trees('0 1 -1 2 1/2 -1/2 3 4 1/3 1/6 -5/4 8 pi pi', UNARY, BINARY), (make, work) => {
    const value = enclosureOf(make(), FINE, work);
    const term = make();
    simplify(term, work);
    if (!value) return false;
    const name = nameOfCall('', formOf(term));
    const other = term.exact ? enclosureOf(termOf(term.exact), FINE, work) : valueByForm.get(name);
    valueByForm.set(name, value);
    if (other) expect(overlap(value, other)).toBe(true);
    expect(BigInt(evidentSign(formOf(term)) ?? 0) * value.middle + value.error).toBeGreaterThanOrEqual(0n);
    return other;
  });
  expect(checked).toBeGreaterThan(RUNS / 10);
});

test('no algebraic number other than zero is below its separation bound', () => {
  const arbitrary = trees(
    '1 2 3 6 1/2 2/7 1e6 1000001 1e-6',
    'sqrt sqrt cbrt negate sinPi',
    'add subtract subtract multiply divide',
  );
  const checked = countChecked(arbitrary, (make, work) => {
    const value = enclosureOf(make(), FINE, work);
    const term = make();
    simplify(term, work);
    const bound = term.form && boundOf(term.form);
    if (!bound || !value || sizeOf(value) < -FINE / 2) return false;
    expect(sizeOf(value)).toBeGreaterThan(-separationOf(bound));
    return true;
  });
  expect(checked).toBeGreaterThan(RUNS / 10);
});
