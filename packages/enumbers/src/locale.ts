/**
 * Reads numbers as a locale writes them.
 * @packageDocumentation
 */
export * from '@enumbers/edecimal/locale';
