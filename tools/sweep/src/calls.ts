// The calls to make of one operation.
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

/** Every combination of extreme values, or `most` of them spread evenly; then each wrong value among ordinary ones. */
export function* callsOf({ kind, exported, member, parameters }: Operation, most: number): Generator<Call> {
  const receivers = kind === 'instance' ? receiversOf(exported) : [undefined];
  const pools = [
    receivers,
    ...parameters.map(({ type, optional }) => [...valuesOf(type), ...(optional ? [undefined] : [])]),
  ];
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
  const [receiver, ...ordinary] = pools.map(([first]) => first);
  for (const [index, { accepted }] of parameters.entries()) {
    // triggerTraps hands back whatever it is given.
    if (member === 'triggerTraps' && index === 0) continue;
    for (const wrong of wrongValuesOf(accepted)) yield { receiver, args: ordinary.with(index, wrong), mustThrow: true };
  }
}
