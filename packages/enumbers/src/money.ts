/**
 * Splitting amounts, and reading them from forms and APIs.
 * @packageDocumentation
 */
export * from '@enumbers/edecimal/money';
