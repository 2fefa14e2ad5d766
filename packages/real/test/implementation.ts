import { EReal, LimitError, UndecidedError } from '@enumbers/real';
import { outcomeOf } from '../../context/test/vector-context.js';

const BINARY = ['add', 'subtract', 'multiply', 'divide', 'remainder', 'pow', 'root', 'logBase', 'atan2', 'hypot'];

/** Runs a program in the postfix form of real.md. */
export function run(program, options?) {
  const stack = [];
  const names = new Map([
    ['pi', EReal.Pi],
    ['e', EReal.E],
  ]);
  for (const word of program.split(' ')) {
    if (word[0] === '=') names.set(`$${word.slice(1)}`, stack.pop());
    else if (names.has(word) || !/^[a-z]/.test(word)) stack.push(EReal.from(names.get(word) ?? word, options));
    else {
      const operands = BINARY.includes(word) ? [stack.pop()] : [];
      stack.push(stack.pop()[word](...operands));
    }
  }
  return stack.pop();
}

function spelt(x, letter) {
  const { mantissa, exponent } = x.reduce();
  return `${mantissa}${letter}${exponent}`;
}

function ask({ op, args: [program, places, rounding] }, ctx) {
  const x = run(program);
  if (op === 'sign') return x.sign;
  return op === 'round' ? spelt(x.round(places, rounding), 'e') : spelt(x[op](ctx), op === 'toEFloat' ? 'p' : 'e');
}

/** Runs a case of the real vectors. Giving up is not the `error` of a value outside a domain. */
export function implementation(vector) {
  return outcomeOf(vector, (ctx) => {
    try {
      return ask(vector, ctx);
    } catch (error) {
      if (error instanceof UndecidedError || error instanceof LimitError) return error.name;
      throw error;
    }
  });
}
