import { EContext, EFloat } from '@enumbers/efloat';
import { expect, test } from 'vitest';
import { testNearest } from '../../floating/test/nearest-cases.js';

testNearest(EFloat, 2, [53, 54, 55, 64, 113, 128, 256, 1024, 1025]);

test('the simplified arithmetic shortens operands whose product the engine could not hold', () => {
  const bits = 2n ** 29n + 64n;
  const x = EFloat.create((1n << bits) + 1n, 0);
  const square = x.multiply(x, EContext.forPrecision(60).withSimplified(true));
  expect(square).toEqual(EFloat.create(2n ** 59n, 2n * bits - 59n));
});
