import { SIZES, type Size, type TypeName } from '../everyday/operands.js';
import { type Call, TABLE } from '../everyday/table.js';
import { lines } from '../random.js';
import type { Row, Topic } from '../row.js';

function countOf({ heavy, memorable }: Call, size: Size): number {
  if (heavy) return size === 'short' ? 1000 : 250;
  // More than the engine's cache of printed numbers can learn by heart.
  return memorable && size === 'short' ? 10_000 : 2000;
}

function rowOf(type: TypeName, size: Size, name: string, call: Call): Row {
  const { peers, beside, spelling } = TABLE[type];
  return {
    id: `everyday/${type}/${size}/${name}`,
    title: `${type}/${size}/${name}`,
    family: 'everyday',
    operation: `${type}/${name}`,
    precision: size === 'short' ? 20 : 34,
    peers,
    beside,
    target: 0.9,
    spelling: call.spelling ?? spelling,
    approximate: call.approximate,
    agreesTo: call.agreesTo,
    shared: true,
    operands: lines(countOf(call, size), (random) => {
      const earlier: string[] = [];
      for (const { draw } of call.operands) earlier.push(draw(random, { type, size, earlier }));
      return earlier;
    }),
  };
}

const rows: readonly Row[] = (Object.keys(TABLE) as TypeName[]).flatMap((type) =>
  SIZES.flatMap((size) =>
    Object.entries(TABLE[type].calls)
      .filter(([, { sizes = SIZES }]) => sizes.includes(size))
      .map(([name, call]) => rowOf(type, size, name, call)),
  ),
);

export const topics: readonly Topic[] = [
  {
    title: 'Everyday calls',
    about:
      'Every public member of `EDecimal`, `ERational` and `EInteger` that a peer has too, on [three sizes of ' +
      "operand](#the-everyday-calls). A suffix marks a literal as the second operand: `-string` is `'0.75'`, " +
      '`-number` is `0.75` and `-int` is `3`.',
    order: 1,
    summarised: true,
    meanTarget: 2,
    rows,
  },
];
