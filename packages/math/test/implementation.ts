import { EDecimal } from '@enumbers/edecimal';
import { EFloat } from '@enumbers/efloat';
import * as math from '@enumbers/math';
import { outcomeOf } from '../../context/test/vector-context.js';

/** The functions by name, and by their decTest names. */
export const functions = { ...math, ln: math.log, power: math.pow };

function run(vector, type, read, write) {
  const { op, args } = vector;
  return outcomeOf(vector, (ctx) => {
    const operands = args.length === 0 ? [type] : args.map((text, i) => (op === 'root' && i === 1 ? text : read(text)));
    return write(functions[op](...operands, ctx));
  });
}

/** Runs a case of math-decimal or of the decTest suites. */
export function decimalImplementation(vector) {
  return run(vector, EDecimal, (text) => EDecimal.fromString(text), String);
}

/** Runs a case of math-binary. */
export function binaryImplementation(vector) {
  return run(
    vector,
    EFloat,
    (text) => EFloat.fromHexString(text),
    (x) => x.toHexString(),
  );
}

/** Runs a case of either vector file. */
export function implementation(vector) {
  return (vector.id.startsWith('math-binary') ? binaryImplementation : decimalImplementation)(vector);
}
