/**
 * Ball arithmetic and the kernels, for `@enumbers/real`. Not for applications: it is outside the compatibility promise.
 * @packageDocumentation
 */
export { atanBall } from './kernel/atan.js';
export {
  add,
  type Ball,
  ball,
  constantBall,
  divide,
  doubled,
  excludesZero,
  multiply,
  negate,
  ONE,
  squareRoot,
  withBits,
} from './kernel/ball.js';
export { LN2, LN10, multipleOf, PI, reduceBy } from './kernel/constants.js';
export { ERF_SLOPE, erfBall, erfcBall, tailBall } from './kernel/erf.js';
export { expBall, expm1Ball } from './kernel/exp.js';
export { fillWords } from './kernel/fixed.js';
export { logGammaBall } from './kernel/gamma.js';
export { log1pBall, logBall } from './kernel/log.js';
export { sinBall } from './kernel/sine.js';
export { operand, toBall } from './operand.js';
