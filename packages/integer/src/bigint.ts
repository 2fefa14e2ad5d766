export { modPow } from './modular.js';
export { sqrtRem } from './sqrt.js';
