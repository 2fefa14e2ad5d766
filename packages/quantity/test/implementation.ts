import { EContext, EDecimal } from '@enumbers/edecimal';
import { Quantity } from '@enumbers/quantity';

const BINARY = ['add', 'subtract', 'multiply', 'divide', 'pow', 'hypot', 'atan2'];

function run(expression, inputs) {
  const stack = [];
  for (const token of expression.split(' ')) {
    if (/^[xyzw]$/.test(token)) stack.push(inputs['xyzw'.indexOf(token)]);
    else if (/^-?\d/.test(token)) stack.push(Quantity.from(token));
    else {
      const [first, ...rest] = stack.splice(BINARY.includes(token) ? -2 : -1);
      stack.push(first[token](...rest));
    }
  }
  return stack.pop();
}

const twelveDigits = (value) => EDecimal.from(value, EContext.forPrecision(12)).toExponential(11);

/** Runs a case of the `quantity` vectors. */
export function implementation({ op, args }) {
  const count = op === 'covariance' ? 2 : 1;
  const inputs = args.slice(count).map((text) => Quantity.from(text));
  const [first, second] = args.slice(0, count).map((expression) => run(expression, inputs));
  if (second) return { result: twelveDigits(first.covariance(second)) };
  return { result: `${twelveDigits(first.value)} ${twelveDigits(first.absoluteBound)} ${first.model}` };
}
