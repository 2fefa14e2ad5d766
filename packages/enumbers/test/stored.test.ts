// What released versions wrote. Every later one must read it whole, so lines are added here and never changed.
import { decodeCBORNumber, deserializeQuantities, EDecimal, EFloat, EInteger, ERational, Quantity } from 'enumbers';
import { decodeBID, decodeDotNetDecimal, decodeDPD } from 'enumbers/encoding';
import { expect, test } from 'vitest';

const bytes = (hex) => Uint8Array.from(Buffer.from(hex, 'hex'));

test.each([
  ['-18446744073709551617', 'c349010000000000000000', EInteger.from(-(2n ** 64n) - 1n)],
  ['19.90', 'c482211907c6', EDecimal.create(1990, -2)],
  ['-1.2E+100000000000000000001', 'd9010882c249056bc75e2d631000002b', EDecimal.create(-12, 10n ** 20n)],
  ['-0.00', 'd9010c83210001', EDecimal.create(0, -2).negate()],
  ['-sNaN12', 'd9010c83000c07', EDecimal.createNaN(12, true, true)],
  ['-Infinity', 'd9010c83000003', EDecimal.NegativeInfinity],
  ['-0.75', 'c5822122', EFloat.create(-3, -2)],
  ['0x1.8p+100001', 'c5821a000186a003', EFloat.create(3, 100_000)],
  ['-0', 'd9010d83000001', EFloat.NegativeZero],
  ['NaN5', 'd9010d83000504', EFloat.createNaN(5)],
  ['-5/10', 'd81e82240a', ERational.create(-5, 10)],
  ['-0/1', 'd9010e83000101', ERational.NegativeZero],
  ['Infinity', 'd9010e83000102', ERational.PositiveInfinity],
  ['sNaN7', 'd9010e83070106', ERational.createNaN(7, true, false)],
])('the JSON text %s and the CBOR %s', (text, cbor, value) => {
  const read = value.constructor.from(text);
  // Text keeps the value of a binary float, but not how many zeros end its mantissa.
  expect(read instanceof EFloat ? read.reduce() : read).toStrictEqual(value);
  expect(decodeCBORNumber(bytes(cbor))).toStrictEqual(value);
});

test.each([
  ['1.5 ± 0.02', '3/2', '0.02', 'gaussian'],
  ['1/3 ± 0.001 uniform', '1/3', '0.001', 'uniform'],
  ['6.02e+23 ± 3e+20', '602e21', '3e20', 'gaussian'],
  ['22/7', '22/7', '0', 'none'],
])('the quantity %s', (text, value, bound, model) => {
  const read = Quantity.from(text);
  expect([read.value.eq(ERational.from(value)), read.absoluteBound.eq(bound), read.model]).toEqual([true, true, model]);
});

test('version 1 of a list of quantities', () => {
  const [a, b, c, root, exact] = deserializeQuantities(`{"format":"enumbers-quantities","version":1,
    "sources":[
      {"id":0,"model":"gaussian","label":{"number":"1.00(10)"}},
      {"id":0,"model":"gaussian","label":"\\u03b1"},
      {"id":1,"model":"uniform","label":"drift"},
      {"id":2,"model":"rounding","label":"rounding","level":1}],
    "sums":[[[0,"0.1"],[2,"1E-12"]]],
    "quantities":[
      {"value":"1","label":"\\u03b1","error":{"terms":[[1,"0.1"]],"reach":"-1","digits":50},"isMeasurement":true},
      {"value":"1","label":["+",{"number":"1.00(10)"},"drift"],"error":{"terms":[[4,"1"]],"reach":"-1","digits":50}},
      {"value":"-1/3","label":["-","c"],"error":{"terms":[[2,"-3"]],"reach":"0.47712125471966244","digits":50}},
      {"value":"1.414","label":["sqrt",{"number":"2"}],"error":{"terms":[[3,"0.0005"]],"reach":"-Infinity","digits":4}},
      {"value":"2e+30","label":{"number":"2e+30"},"error":null,"chosenModel":"uniform"}]}`);
  expect([a, b.subtract(a), c, root, exact.withAbsoluteBound(1)].map((x) => x.toJSON())).toEqual([
    '1 ± 0.1',
    '0 ± 1e-12 uniform',
    '-1/3 ± 3 uniform',
    '1.414 ± 0.0005 uniform',
    '2e+30 ± 1 uniform',
  ]);
  expect([a.name, b.identifier, c.identifier, root.identifier]).toEqual(['α', '1.00(10) + drift', '-c', 'sqrt(2)']);
  expect(b.budget().map(({ name }) => name)).toEqual(['1.00(10)', 'drift']);
});

test.each([
  ['c60780b1', 'a230049e'],
  ['c6070000000080b1', 'a23000000000049e'],
  ['c6070000000000000000000000003cb0', 'a207800000000000000000000000049e'],
])('-19.90 as the BID %s and the DPD %s', (bid, dpd) => {
  expect(decodeBID(bytes(bid))).toEqual(EDecimal.create(-1990, -2));
  expect(decodeDPD(bytes(dpd))).toEqual(EDecimal.create(-1990, -2));
});

test('a .NET decimal, and the bytes of an integer', () => {
  expect(decodeDotNetDecimal([1990, 0, 0, -2147352576])).toEqual(EDecimal.create(-1990, -2));
  expect(EInteger.fromBytes(bytes('7fff'), true)).toEqual(EInteger.from(-129));
});
