/**
 * Correctly rounded elementary functions and constants for EDecimal and EFloat.
 * @packageDocumentation
 */
export { ETrapError } from '@enumbers/context';
export { LimitError, NumberSyntaxError, PrecisionRequiredError } from '@enumbers/core';
export { e, type FloatingType, pi } from './constants.js';
export { exp, expm1 } from './exponential.js';
export { acosh, asinh, atanh, cosh, sinh, tanh } from './hyperbolic.js';
export { acos, asin, atan, atan2 } from './inverse-trigonometric.js';
export { log, log1p, log2, log10 } from './logarithm.js';
export { pow } from './power.js';
export { cbrt, hypot, root, sqrt } from './roots.js';
export { cos, sin, tan } from './trigonometric.js';
