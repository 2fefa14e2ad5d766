/**
 * A small decimal for browsers.
 * @packageDocumentation
 */
export * from '@enumbers/edecimal/lite';
