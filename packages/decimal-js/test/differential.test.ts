// Every call gives what decimal.js gives. Where it does not, decimal.js decides against itself at a far higher precision.
import { isDeepStrictEqual } from 'node:util';
import Ours from '@enumbers/decimal-js';
import Real from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CALLS, call, outcome, shown } from './cases.js';

// For each of a hundred functions, on some of which decimal.js spends milliseconds.
const numRuns = Math.ceil(Number(process.env.ENUMBERS_FUZZ_RUNS ?? 1500) / 50);
const APPROXIMATED = /(sinh?|cosh?|tanh?|atan2|exp|ln|log\d*|pow|cbrt|hypot|sum)$/;
const FULL_RANGE = { minE: -9e15, maxE: 9e15 };

/** Keeps a call clear of decimal.js's hangs, and of the faults that more digits do not cure. */
function within({ name, config, args }) {
  // Its inner steps underflow and overflow, and prefixed text does neither.
  if (APPROXIMATED.test(name) || args.some((arg) => /0[box]/i.test(arg))) config = { ...config, ...FULL_RANGE };
  // It never ends under ROUND_FLOOR.
  if (name === 'toFraction' && config.rounding === 3) config = { ...config, rounding: 1 };
  // It loses the exponent.
  if (/cbrt|pow/.test(name)) fc.pre(!/e-?\d{4}/.test(args[0]));
  // It takes a long exponent for an even one.
  if (/pow/.test(name)) fc.pre(!(Number(args[1]) ** 2 > 2 ** 106));
  // It takes the logarithm of 0 or infinity to have one sign in every base.
  if (/log$/.test(name)) fc.pre(!(Number(args[1]) < 1 && [0, Infinity].includes(Math.abs(args[0]))));
  return { name, config, args };
}

function atHigherPrecision({ name, config, args }) {
  const wide = call(Real.clone({ precision: 400, rounding: Real.ROUND_DOWN }), name, args);
  return shown(new (Real.clone({ ...config }))(wide).toSD());
}

function expectNearer({ args: [x, most] }, ours, theirs) {
  const Wide = Real.clone({ precision: 1500 });
  const distance = ([n, d]) => Wide.div(n.text, d.text).minus(x).abs();
  expect([distance(ours).lt(distance(theirs)), Wide(ours[1].text).lte(most)]).toEqual([true, true]);
}

test.each(CALLS)('%s', (_, calls) => {
  const agrees = (generated) => {
    const given = within(generated);
    const [ours, theirs] = [outcome(Ours, given), outcome(Real, given)];
    const isDisputed = !isDeepStrictEqual(ours, theirs);
    if (isDisputed && given.name === 'toFraction') expectNearer(given, ours, theirs);
    else expect(ours).toStrictEqual(isDisputed && APPROXIMATED.test(given.name) ? atHigherPrecision(given) : theirs);
  };
  fc.assert(fc.property(calls, agrees), { numRuns, unbiased: true, endOnFailure: true });
});

test('every function is compared under one of its names', () => {
  const compared = CALLS.map(([name]) => (name.startsWith('Decimal.') ? Real[name.slice(8)] : Real.prototype[name]));
  const missing = (owner) =>
    Object.keys(owner).filter((name) => typeof owner[name] === 'function' && !compared.includes(owner[name]));
  expect(missing(Real.prototype).filter((name) => name !== 'constructor')).toEqual([]);
  expect(missing(Real).filter((name) => !/^(Decimal|default)$/.test(name))).toEqual([
    'set',
    'config',
    'clone',
    'isDecimal',
    'random',
  ]);
});
