/**
 * A language-neutral format for test vectors, and a runner that takes any implementation.
 * @packageDocumentation
 */
export * from './format.js';
export * from './runner.js';
