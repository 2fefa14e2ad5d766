/**
 * Correctly rounded elementary and special functions, and constants, for EDecimal and EFloat.
 * @packageDocumentation
 */
export { ETrapError } from '@enumbers/context';
export { LimitError, NumberSyntaxError, PrecisionRequiredError } from '@enumbers/core';
export { e, type FloatingType, pi } from './constants.js';
export { erf, erfc } from './error-function.js';
export { exp, expm1 } from './exponential.js';
export { gamma, logGamma } from './gamma.js';
export { cosPi, sinPi, tanPi } from './half-turns.js';
export { acosh, asinh, atanh, cosh, sinh, tanh } from './hyperbolic.js';
export { acos, asin, atan, atan2 } from './inverse-trigonometric.js';
export { log, log1p, log2, log10, logBase } from './logarithm.js';
export { pow } from './power.js';
export { cbrt, hypot, root, sqrt } from './roots.js';
export { cos, sin, tan } from './trigonometric.js';
