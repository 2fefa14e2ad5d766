// Seeded calls of every method and function, under varied settings, and what a constructor makes of them.
import fc from 'fast-check';

const whole = (min, max) => fc.integer({ min, max });
const pick = (...values) => fc.constantFrom(...values);
const mostly = (usual, rare, weight = 12) => fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
const run = (characters, minLength, maxLength) =>
  fc.string({ unit: pick(...characters), minLength, maxLength, size: 'max' });

// Runs of zeros and nines, and a last 5, are where rounding goes wrong.
const digits = fc.oneof(
  run('0123456789', 1, 3),
  run('0123456789', 1, 18),
  run('0123456789', 15, 45),
  fc
    .tuple(run('0123456789', 0, 3), pick('0', '9'), whole(0, 25), pick('', '1', '5', '49'))
    .map(([start, repeated, count, end]) => `${start || 1}${repeated.repeat(count)}${end}`),
);
const special = pick(0, -0, '-0', 1, -1, 2, 10, '0.5', NaN, Infinity, '-Infinity');
const scaled = (exponent) =>
  mostly(
    fc.tuple(pick('', '', '-'), digits, exponent).map(([sign, all, e]) => `${sign}${all[0]}.${all.slice(1)}e${e}`),
    special,
    7,
  );
const small = scaled(mostly(whole(-3, 1), whole(-40, 1), 5));
const near = fc.oneof(small, scaled(whole(-30, 30)), scaled(whole(-300, 300)), whole(-20, 20), fc.double());
const edge = fc.tuple(pick(-9e15, -4.5e15, 4.5e15, 9e15), whole(-30, 30)).map(([base, step]) => base + step);
const any = mostly(near, scaled(edge), 6);

const invalid = pick(undefined, null, -1, 1.5, '2', NaN, 1e9 + 1, true, {}, 'x');
const count = mostly(whole(0, 30), invalid, 6);
const mode = mostly(fc.option(whole(0, 8), { nil: undefined }), invalid, 20);
const prefixed = fc
  .tuple(pick('', '-', '+'), pick(['0b', '01'], ['0O', '01234567'], ['0x', '0123456789abcDEF']))
  .chain(([sign, [prefix, set]]) =>
    fc
      .tuple(run(set, 0, 20), pick('', '.'), run(set, 0, 8), pick('', '', 'p0', 'p+7', 'P-12', 'p53'))
      .map((parts) => sign + prefix + parts.join('')),
  );
const text = fc.oneof(any, prefixed, run('0011..eE+-_x ', 0, 6), fc.bigInt(), invalid);

const SHAPES = {
  'abs neg ceil floor round trunc sqrt cbrt dp isFinite isInt isNaN isNeg isPos isZero': [any],
  'toNumber toString valueOf toJSON Decimal.sign Decimal.abs Decimal.ceil Decimal.floor Decimal.round': [any],
  'Decimal.trunc Decimal.sqrt Decimal.cbrt': [any],
  'plus minus times div cmp eq gt gte lt lte Decimal.add Decimal.sub Decimal.mul Decimal.div': [any, mostly(any, text)],
  'divToInt mod Decimal.mod': [near, near],
  'clamp Decimal.clamp Decimal.max Decimal.min': [any, any, any],
  'Decimal.sum Decimal.hypot': [small, small, small],
  'toDP toSD toExponential': [any, count, mode],
  'toFixed toPrecision toBinary toOctal toHex': [near, count, mode],
  toNearest: [near, mostly(near, invalid), mode],
  toFraction: [near, fc.oneof(whole(1, 20), whole(1, 1e9), near, invalid)],
  sd: [any, pick(undefined, true, false, 0, 1, 2, null)],
  'sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh exp': [small],
  'Decimal.sin Decimal.cos Decimal.tan Decimal.sinh Decimal.cosh Decimal.tanh Decimal.exp': [small],
  'Decimal.asin Decimal.acos Decimal.atan Decimal.asinh Decimal.acosh Decimal.atanh': [small],
  'ln Decimal.ln Decimal.log2 Decimal.log10': [any],
  'log Decimal.log': [near, fc.option(near, { nil: undefined })],
  'pow Decimal.pow': [any, fc.oneof(small, whole(-40, 40), scaled(whole(0, 20)))],
  'Decimal.atan2': [small, small],
  Decimal: [text],
};

const settings = fc.record({
  precision: fc.oneof(pick(20), whole(1, 40), whole(1, 100)),
  rounding: whole(0, 8),
  modulo: whole(0, 9),
  toExpNeg: mostly(pick(-7), whole(-40, 0), 2),
  toExpPos: mostly(pick(21), whole(0, 40), 2),
  minE: mostly(pick(-9e15), whole(-30, 0)),
  maxE: mostly(pick(9e15), whole(0, 30)),
});

/** For each name, an arbitrary of `{ name, config, args }`. */
export const CALLS = Object.entries(SHAPES).flatMap(([names, shape]) =>
  names.split(' ').map((name) => [name, fc.record({ name: pick(name), config: settings, args: fc.tuple(...shape) })]),
);

export function call(Decimal, name, args) {
  if (name === 'Decimal') return Decimal(...args);
  if (name.startsWith('Decimal.')) return Decimal[name.slice('Decimal.'.length)](...args);
  return new Decimal(args[0])[name](...args.slice(1));
}

export function shown(value) {
  if (Array.isArray(value)) return value.map(shown);
  return typeof value === 'object' ? { text: value.valueOf(), s: value.s, e: value.e, d: value.d } : value;
}

/** All that a program can see of a call. */
export function outcome(Decimal, { name, config, args }) {
  try {
    return shown(call(Decimal.clone({ ...config }), name, args));
  } catch (error) {
    return { error: `${error}` };
  }
}
