/**
 * Exact fractions of any size.
 * @packageDocumentation
 */
export { ERounding } from '@enumbers/context';
export { LimitError, NumberSyntaxError, type Numeric, PrecisionRequiredError } from '@enumbers/core';
export { EInteger } from '@enumbers/integer';
export { ERational } from './erational.js';
export { fromRadixString, type RadixOptions, toRadixString } from './radix.js';
export { rootToPlaces } from './root.js';
