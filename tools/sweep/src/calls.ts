// The calls to make of one operation.
import { longValuesOf, partnersOf } from './long-values.js';
import type { Operation } from './operations.js';
import { receiversOf, valuesOf, wrongValuesOf } from './values.js';

export interface Call {
  /** Undefined unless the operation is an instance member. */
  readonly receiver: unknown;
  readonly args: readonly unknown[];
  readonly mustThrow: boolean;
}

// A prime, so that stepping by it through the combinations visits no one twice and varies every argument.
const STRIDE: bigint = 2_147_483_647n;

// triggerTraps hands back whatever it is given. The JSON functions treat a wrong type as the built-in ones do.
const TAKE_ANYTHING: readonly string[] = [
  'triggerTraps 0',
  'parseJSON 0',
  'parseJSON 1',
  'parseJSON 2',
  'stringifyJSON 1',
  'stringifyJSON 2',
  'stringifyJSON 3',
];

type Pool = readonly unknown[];

/** The values for the receiver, and then those for each parameter. */
function poolsOf({ kind, exported, parameters }: Operation): Pool[] {
  return [
    kind === 'instance' ? receiversOf(exported) : [undefined],
    ...parameters.map(({ type, optional, nullable }) => [
      ...valuesOf(type),
      ...(optional ? [undefined] : []),
      ...(nullable ? [null] : []),
    ]),
  ];
}

/** Every combination, or `most` of them spread evenly. */
function* combinations(pools: readonly Pool[], most: number): Generator<Call> {
  const total = pools.reduce((product, pool) => product * BigInt(pool.length), 1n);
  for (let step = 0n; step < total && step < most; step++) {
    let rest = (step * STRIDE) % total;
    const [receiver, ...args] = pools.map((pool) => {
      const value = pool[Number(rest % BigInt(pool.length))];
      rest /= BigInt(pool.length);
      return value;
    });
    yield { receiver, args, mustThrow: false };
  }
}

/** Combinations of extreme values; then each wrong value among ordinary ones. */
export function* extremeCalls(operation: Operation, most: number): Generator<Call> {
  const pools = poolsOf(operation);
  yield* combinations(pools, most);
  // The drop-in overlooks the mistakes that decimal.js does, and its own tests compare the two.
  if (operation.exported === 'Decimal') return;
  const [receiver, ...ordinary] = pools.map(([first]) => first);
  for (const [index, { accepted }] of operation.parameters.entries()) {
    if (TAKE_ANYTHING.includes(`${operation.member ?? operation.exported} ${index}`)) continue;
    for (const wrong of wrongValuesOf(accepted)) yield { receiver, args: ordinary.with(index, wrong), mustThrow: true };
  }
}

/** A value just within the limit on size in each place that takes one, with short values in the others. */
export function* longCalls(operation: Operation, most: number): Generator<Call> {
  const types = [
    operation.kind === 'instance' ? operation.exported : '',
    ...operation.parameters.map(({ type }) => type),
  ];
  // Partners are arguments, which may be left out. A receiver cannot be.
  const pools = poolsOf(operation).map(
    (pool, index) => (index > 0 && partnersOf(types[index] as string)) || pool.slice(0, 1),
  );
  for (const [index, type] of types.entries()) yield* combinations(pools.with(index, longValuesOf(type)), most);
}
