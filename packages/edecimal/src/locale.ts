/**
 * Reads numbers as a locale writes them.
 * @packageDocumentation
 */
export { parseLocale } from './locale/parse.js';
