/**
 * Readers for this package's vectors and for public test suites. They need Node's file system.
 * @packageDocumentation
 */
export * from './suites/bson-decimal128.js';
export * from './suites/cbor.js';
export * from './suites/codata.js';
export * from './suites/dectest.js';
export { suitesFolder } from './suites/folder.js';
export * from './suites/json.js';
export * from './suites/parse-number.js';
export * from './suites/telco.js';
export * from './suites/vectors.js';
