import { EFloat } from '@enumbers/efloat';
import { outcomeOf } from '../../context/test/vector-context.js';

export function implementation(vector) {
  const [first, ...rest] = vector.args;
  return outcomeOf(vector, (ctx) => {
    const result =
      vector.op === 'fromString' ? EFloat.fromString(first, ctx) : EFloat.fromHexString(first)[vector.op](...rest, ctx);
    return result.toHexString();
  });
}
